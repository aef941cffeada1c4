//! Generates the gRPC messages with their rules. `protox` parses them, so no `protoc` is needed.

const RULES: &[(&str, &str)] = &[
    ("Order.address", "required, nested"),
    ("Order.lines", "not_empty, nested"),
    ("Order.contact", "nested"),
    ("Order.contact.email", "email"),
    ("Order.contact.phone", "e164"),
    ("Address.city", "not_blank"),
    ("Address.postcode", r#"matches("[0-9]{5}")"#),
    ("Line.sku", "length(3..=20)"),
    ("Line.quantity", "between(1, 100)"),
];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=proto");
    let mut builder = tonic_prost_build::configure()
        .build_client(false)
        .type_attribute(".shop", "#[derive(serde::Deserialize, sguard::Validate)]")
        // Paths have serde's names, and these make a `oneof`'s those of the `.proto` file.
        .type_attribute("Order.contact", r#"#[serde(rename_all = "snake_case")]"#)
        .field_attribute("Order.contact", "#[serde(flatten)]")
        // A flattened field has no path of its own.
        .message_attribute(
            "Order",
            r#"#[guard(field("contact", |it| &it.contact, |it| it.required()))]"#,
        );
    for (field, rules) in RULES {
        builder = builder.field_attribute(field, format!("#[guard({rules})]"));
    }
    Ok(builder.compile_fds(protox::compile(["shop.proto"], ["proto"])?)?)
}
