//! Other crates' formats, through `from_deserializer`.

use std::collections::BTreeMap;
use std::net::IpAddr;

use serde::{Deserialize, Serialize};
use sguard::input::from_deserializer;
use sguard::testing::assert_failures;
use sguard::{GuardError, Valid, Validate};

#[derive(Debug, PartialEq, Serialize, Deserialize, Validate)]
struct Node {
    id: uuid::Uuid,
    address: IpAddr,
    #[guard(between(1024, 49151))]
    port: u16,
    limit: f64,
    #[guard(each_value(not_blank))]
    codes: BTreeMap<u16, String>,
    role: Role,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
enum Role {
    Leader,
    Follower { of: u8 },
}

fn node() -> Node {
    let codes = [(404, "gone".into())].into();
    let (id, address) = (uuid::Uuid::from_u128(7), [192, 0, 2, 1].into());
    Node { id, address, port: 2000, limit: f64::INFINITY, codes, role: Role::Follower { of: 1 } }
}

fn yaml(text: &str) -> Result<Valid<Node>, GuardError> {
    from_deserializer(serde_norway::Deserializer::from_str(text))
}

#[test]
fn yaml_has_tags_and_keys_that_are_numbers() {
    assert_eq!(*yaml(&serde_norway::to_string(&node()).unwrap()).unwrap(), node());
    let bad = yaml(
        "id: 7\nport: 80\nlimit: .nan\ncodes: {404: ' ', x: a}\nrole: !Follower {of: 300}\n1: 2",
    );
    let expected = [
        ("id", "wrong_type"),
        ("codes.x", "wrong_type"),
        ("role.Follower.of", "out_of_range"),
        ("address", "required"),
        ("port", "between"),
        ("codes.404", "not_blank"),
    ];
    assert_failures(&bad, &expected);
    assert_eq!(
        yaml("a: 1\n b: SECRET").unwrap_err().to_string(),
        "the document has a syntax error at line 2, column 3"
    );
}

#[test]
fn message_pack_has_bytes_and_is_not_for_people() {
    let read =
        |bytes: Vec<u8>| from_deserializer::<Node>(&mut rmp_serde::Deserializer::new(&bytes[..]));
    for bytes in [rmp_serde::to_vec(&node()), rmp_serde::to_vec_named(&node())] {
        assert_eq!(*read(bytes.unwrap()).unwrap(), node());
    }
    let bad = read(rmp_serde::to_vec_named(&BTreeMap::from([("port", 80)])).unwrap()).unwrap_err();
    let paths: Vec<_> = bad.iter().map(|it| it.path().to_string()).collect();
    assert_eq!(paths, ["id", "address", "limit", "codes", "role", "port"]);
    assert_eq!(read(vec![0x91; 100_000]).unwrap_err().first().code(), "too_deep");
}

#[derive(Debug, Deserialize, Validate)]
struct Server {
    #[guard(not_blank)]
    host: String,
    #[guard(between(1024, 49151))]
    port: u16,
    #[guard(positive)]
    workers: u8,
}

const MISTAKES: [(&str, &str); 3] =
    [("workers", "wrong_type"), ("host", "required"), ("port", "between")];

#[test]
fn what_figment_has_merged() {
    let merged =
        figment::Figment::from(("port", 2000)).merge(("port", 80)).merge(("workers", "many"));
    assert_failures(&from_deserializer::<Server>(&merged.find_value("").unwrap()), &MISTAKES);
}

#[test]
fn what_config_has_merged() {
    let file = config::File::from_str("port = 2000\nworkers = 'many'", config::FileFormat::Toml);
    let merged =
        config::Config::builder().add_source(file).set_override("port", 80).unwrap().build();
    assert_failures(&from_deserializer::<Server>(merged.unwrap()), &MISTAKES);
}
