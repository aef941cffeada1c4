//! The example's gRPC service.

use sguard::Guard;
use sguard_servers::grpc::{Address, Line, Order, Shop, order::Contact, orders_server::Orders};
use tonic::{Code, Request, Status};
use tonic_types::{FieldViolation, StatusExt};

fn place(order: Order, language: &str) -> Result<u64, Status> {
    let mut request = Request::new(order);
    request.metadata_mut().insert("accept-language", language.parse().unwrap());
    pollster::block_on(Shop.place(request)).map(|it| it.get_ref().items)
}

fn order() -> Order {
    Order {
        address: Some(Address { city: "Ulm".into(), postcode: "89073".into() }),
        lines: vec![Line { sku: "tea".into(), quantity: 2 }],
        contact: Some(Contact::Email("bob@example.org".into())),
    }
}

fn violations(status: &Status) -> Vec<FieldViolation> {
    assert_eq!(status.code(), Code::InvalidArgument);
    status.get_details_bad_request().unwrap().field_violations
}

/// As HTTP/2 counts them.
fn trailer_bytes(status: &Status) -> usize {
    let mut headers = axum::http::HeaderMap::new();
    status.add_header(&mut headers).unwrap();
    headers.iter().map(|(name, value)| name.as_str().len() + value.len() + 32).sum()
}

#[test]
fn violations_have_the_names_of_the_proto_file_and_the_callers_language() {
    assert_eq!(place(order(), "de").unwrap(), 2);
    let mut bad = Order { contact: Some(Contact::Phone("SECRET".into())), ..order() };
    bad.address.as_mut().unwrap().postcode = "SECRET".into();
    bad.lines[0].quantity = 0;
    let status = place(bad, "de-AT").unwrap_err();
    let all = violations(&status);
    assert_eq!(
        all.iter().map(|it| (&*it.field, &*it.reason)).collect::<Vec<_>>(),
        [("address.postcode", "MATCHES"), ("lines[0].quantity", "BETWEEN"), ("phone", "E164")]
    );
    let localized = all[1].localized_message.as_ref().unwrap();
    assert_eq!((&*localized.locale, &*localized.message), ("de", "muss zwischen 1 und 100 liegen"));
    assert_eq!(all[1].description, localized.message);
    assert_eq!(status.message(), "the request is not valid");
    assert!(!String::from_utf8_lossy(status.details()).contains("SECRET"));
}

#[test]
fn a_missing_oneof_is_named() {
    let all = violations(&place(Order::default(), "en").unwrap_err());
    assert_eq!(
        all.iter().map(|it| &*it.field).collect::<Vec<_>>(),
        ["address", "lines", "contact"]
    );
}

#[test]
fn a_status_fits_the_trailers_and_says_what_was_left_out() {
    for language in sguard::i18n::Catalog::builtin().languages() {
        let status =
            place(Order { lines: vec![Line::default(); 500], ..order() }, language).unwrap_err();
        let listed = violations(&status).len();
        assert!(listed > 10 && trailer_bytes(&status) <= 7 * 1024, "{language}");
        assert!(status.message().ends_with(&format!("after the first {listed} were left out")));
    }
    let long = "é".repeat(9000);
    let error =
        Guard::that(&1, &long).satisfies(&long, |_| false).message(&long).ensure().unwrap_err();
    let status = Status::from(error);
    assert!(violations(&status).len() == 1 && trailer_bytes(&status) <= 7 * 1024);
}

#[test]
fn reasons_and_the_error_info_are_as_google_rpc_asks() {
    use sguard::tonic::{ErrorDomain, Language};
    let mut request = tonic::Request::new(());
    request.extensions_mut().insert(ErrorDomain::new("orders.example.com"));
    let long = format!("{}_b", "a".repeat(62));
    for (code, reason) in [
        ("ip", "INVALID_IP"),
        ("2fa", "INVALID_2FA"),
        ("_too-big!", "TOO_BIG"),
        ("é", "INVALID"),
        (&long, &"A".repeat(62)),
    ] {
        let status = Language::of(&request).reject(sguard::Violation::new(code).into());
        assert_eq!(violations(&status)[0].reason, reason);
        let info = status.get_details_error_info().unwrap();
        assert_eq!((&*info.reason, &*info.domain), ("VALIDATION_FAILED", "orders.example.com"));
    }
}
