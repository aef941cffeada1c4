//! Faults are planted in valid documents for the types of other crates. `--nocapture` prints the
//! share that is found.

mod support;

use std::collections::BTreeMap;
use std::net::IpAddr;
use std::time::Duration;

use serde::Deserialize;
use serde_with::formats::CommaSeparator;
use serde_with::{
    BoolFromInt, DisplayFromStr, DurationSeconds, NoneAsEmptyString, OneOrMany, PickFirst, Seq,
    StringWithSeparator, base64::Base64, hex::Hex, json::JsonString, serde_as, with_prefix,
};
use sguard::{Validate, input};
use support::{Found, plant, without_a_panic};

#[test]
fn lsp_types() {
    let opaque = ["/workDoneToken", "/capabilities/textDocument/semanticTokens/requests/full"];
    plant::<lsp_types::InitializeParams>(
        "lsp-types",
        include_str!("../documents/lsp.json"),
        &opaque,
        Found::of(99),
    );
}

#[test]
fn cargo_metadata() {
    plant::<cargo_metadata::Metadata>(
        "cargo_metadata",
        include_str!("../documents/cargo.json"),
        &[],
        Found::ALL,
    );
}

#[test]
fn jsonwebtoken() {
    plant::<jsonwebtoken::jwk::JwkSet>(
        "jsonwebtoken",
        include_str!("../documents/jwks.json"),
        &[],
        Found::ALL,
    );
}

#[test]
fn openapiv3() {
    let opaque = ["/paths/*", "/components/*/*"];
    plant::<openapiv3::OpenAPI>(
        "openapiv3",
        include_str!("../documents/openapi.json"),
        &opaque,
        Found::of(92),
    );
}

#[test]
fn geojson() {
    // These are read by hand, or put together by a `try_from`.
    let opaque = ["/features/*/geometry", "/features/*/id"];
    plant::<geojson::FeatureCollection>(
        "geojson",
        include_str!("../documents/geo.json"),
        &opaque,
        Found::of(93),
    );
    plant::<geojson::GeoJson>(
        "geojson, as GeoJson",
        include_str!("../documents/geo.json"),
        &[""],
        Found { anywhere: 93, outside_opaque: None },
    );
}

#[test]
fn json_patch() {
    plant::<json_patch::Patch>(
        "json-patch",
        include_str!("../documents/patch.json"),
        &[],
        Found::ALL,
    );
}

#[test]
fn gltf_json() {
    plant::<gltf_json::Root>("gltf-json", include_str!("../documents/gltf.json"), &[], Found::ALL);
}

#[test]
fn serde_with() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Address {
        city: String,
        zip: u32,
    }
    with_prefix!(home "home_");
    #[serde_as]
    #[derive(Debug, PartialEq, Deserialize)]
    struct Config {
        #[serde_as(as = "DisplayFromStr")]
        port: u16,
        #[serde_as(as = "Hex")]
        hash: [u8; 3],
        #[serde_as(as = "Base64")]
        blob: Vec<u8>,
        #[serde_as(as = "DurationSeconds<u64>")]
        wait: Duration,
        #[serde_as(as = "StringWithSeparator<CommaSeparator, u32>")]
        ids: Vec<u32>,
        #[serde_as(as = "NoneAsEmptyString")]
        note: Option<String>,
        #[serde_as(as = "OneOrMany<_>")]
        tags: Vec<String>,
        #[serde_as(as = "Seq<(_, _)>")]
        pairs: BTreeMap<u8, String>,
        #[serde_as(as = "BTreeMap<_, DisplayFromStr>")]
        hosts: BTreeMap<String, IpAddr>,
        #[serde_as(as = "JsonString")]
        inner: Vec<u8>,
        #[serde(default, with = "serde_with::rust::double_option")]
        limit: Option<Option<u8>>,
        #[serde_as(as = "BoolFromInt")]
        flag: bool,
        #[serde(flatten, with = "home")]
        home: Address,
        #[serde_as(as = "PickFirst<(_, DisplayFromStr)>")]
        size: u32,
    }
    let opaque = ["/tags", "/home_city", "/home_zip"];
    plant::<Config>(
        "serde_with",
        include_str!("../documents/with.json"),
        &opaque,
        Found { anywhere: 88, outside_opaque: Some(99) },
    );
}

#[derive(Debug, PartialEq, serde_repr::Deserialize_repr)]
#[repr(u8)]
enum Level {
    Low = 10,
    High = 20,
}

#[derive(Debug, Deserialize, Validate)]
#[expect(dead_code, reason = "the fields only have to deserialize")]
struct Values {
    at: time::OffsetDateTime,
    #[serde(with = "time::serde::rfc3339")]
    sent: time::OffsetDateTime,
    day: time::Date,
    zoned: jiff::Zoned,
    span: jiff::Span,
    net: ipnet::IpNet,
    six: ipnet::Ipv6Net,
    id: ulid::Ulid,
    level: Level,
    version: semver::Version,
}

#[test]
fn time_jiff_ipnet_ulid_semver_and_serde_repr() {
    let opaque = ["/*/at", "/*/day"];
    plant::<Vec<Values>>(
        "time, jiff and others",
        include_str!("../documents/values.json"),
        &opaque,
        Found::ALL,
    );
}

#[test]
fn the_usual_types_have_a_stand_in_without_the_document_s_help() {
    #[derive(Debug, Deserialize, Validate)]
    #[serde(tag = "kind")]
    enum Tagged {
        A(#[guard(nested)] Values),
    }
    let plain = input::from_json::<Values>("{}").unwrap_err();
    assert_eq!((plain.len(), plain.is_truncated()), (10, false));
    assert_eq!(input::from_json::<Tagged>(r#"{"kind":"A"}"#).unwrap_err(), plain);
}

#[test]
fn a_type_that_reads_a_value_twice_is_shown_only_json() {
    #[derive(Debug, Deserialize, Validate)]
    #[expect(dead_code, reason = "it only has to deserialize")]
    struct Body(openapiv3::ReferenceOr<openapiv3::Response>);
    let text = r#"{"content":{"a":{"schema":{"type":"string"}}}}"#;
    let error = without_a_panic(|| input::from_json::<Body>(text)).unwrap_err();
    assert_eq!(error.to_string(), "description: is required");
}
