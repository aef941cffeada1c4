//! The examples `config` and `import`.

#[path = "../../examples/config.rs"]
#[expect(dead_code, reason = "its `main` only prints")]
mod config;
#[path = "../../examples/import/main.rs"]
#[expect(dead_code, reason = "its `main` only prints")]
mod import;

const TOML: &str = include_str!("../../examples/app.toml");
const CSV: &str = include_str!("../../examples/products.csv");

fn load(text: &str, variables: &[(&str, &str)]) -> Result<String, String> {
    let variables = variables.iter().map(|(name, value)| (name.to_string(), value.to_string()));
    config::load("app.toml", text.as_bytes(), variables.collect()).map(|it| format!("{it:?}"))
}

#[test]
fn a_variable_is_what_its_field_wants() {
    let variables = [
        ("APP_SERVER__PORT", "9000"),
        ("APP_DATABASE__PASSWORD", "00123456"),
        ("APP_NAME", "true"),
        ("HOME", "/"),
    ];
    let config = load(&TOML.replace("8080", "1"), &variables).unwrap();
    assert!(
        ["port: 9000", "\"00123456\"", "\"true\""].iter().all(|it| config.contains(it)),
        "{config}"
    );
}

#[test]
fn each_mistake_has_its_line_or_its_variable() {
    let text = TOML.replace("workers = 4", "# none").replace("\"info\"", "\"inof\"");
    let variables = [
        ("APP_SERVER__PORT", "80"),
        ("APP_DATABASE__PASSWORD", "SECRET"),
        ("APP_DATABASE__TIMEOUT", "soon"),
        ("APP_SERVR__HOST", "a"),
    ];
    let expected = r#"app.toml:2:7: log: must be one of: debug, info, warn; the closest is info
app.toml:4:1: server.workers: is required
APP_DATABASE__TIMEOUT: database.timeout: must be a number
APP_SERVR__HOST: servr: is not a known field; the closest is server
APP_SERVER__PORT: server.port: must be between 1024 and 49151, got 80
APP_DATABASE__PASSWORD: database.password: must have at least 8 characters"#;
    assert_eq!(load(&text, &variables).unwrap_err(), expected);
    assert_eq!(
        load(&TOML.replace("8080", "1"), &[("APP_NAME__X", "1")]).unwrap_err(),
        "app.toml:6:8: server.port: must be between 1024 and 49151, got 1\nAPP_NAME__X: name is not a table"
    );
    assert!(load("a = ", &variables).unwrap_err().starts_with("app.toml:1:5: "));
}

/// The products, and the failures.
fn import(file: impl AsRef<[u8]>) -> (Vec<String>, Vec<String>) {
    let (mut products, mut failures) = (Vec::new(), Vec::new());
    let keep = |it| {
        products.push(format!("{it:?}"));
        Ok(())
    };
    let ended =
        import::import(file.as_ref(), keep, |line, it| failures.push(format!("{line}: {it}")));
    failures.extend(ended.err().map(|it| it.to_string()));
    (products, failures)
}

#[test]
fn an_ordinary_file_gives_what_the_clean_one_does() {
    let clean = import(CSV);
    assert_eq!((clean.0.len(), clean.1.len()), (3, 0));
    let separated = |by: &str| CSV.replace(", ", "\0").replace(',', by).replace('\0', ", ");
    for file in [
        separated(";"),
        separated("\t"),
        separated(", "),
        format!("sep=;\r\n{}", separated("; ").replace('\n', "\r\n")),
        CSV.replace("sku,name,unit_price,stock", "\u{feff}\"SKU\", Name ,Unit Price,STOCK"),
        CSV.replace('\n', "\n\n,,,\n  \n"),
        CSV.replace('\n', ",,\r").trim_end().into(),
        format!("Products by name, 2030\n\n{CSV}"),
    ] {
        assert_eq!(import(&file), clean, "{file:?}");
    }
}

#[test]
fn a_bad_row_is_named_by_its_line_and_the_report_goes_on() {
    let file = "Title\n\nsku,name,unit_price,stock\nx,\"two\nlines\",1,\n\nabc,a,1,234.50,1\nabc,a,\"1,234.50\",1\nabc,a,1,1\nabc,a,,-1";
    for file in [file.into(), file.replace('\n', "\r\n")] {
        let (products, failures) = import(file);
        let starts = [
            "4: sku: must have at least 3",
            "7: the header has 4 cells, and this row has 5",
            "8: unit_price: must be a number, got \"1,234.50\"; write only digits",
            "10: unit_price: is required",
            "10: stock: must be between 0 and",
        ];
        assert!(
            failures.len() == 5 && failures.iter().zip(starts).all(|it| it.0.starts_with(it.1)),
            "{failures:#?}"
        );
        assert_eq!(products.len(), 1);
    }
    let shifted = import("sku,name,unit_price,stock\nabc,a,1,234,");
    assert!(
        shifted.0.is_empty() && shifted.1[0].starts_with("2: the header has 4 cells"),
        "{shifted:?}"
    );
    assert_eq!(import(CSV.replace("unit_price", "cost")).1, ["the column unit_price is missing"]);
}

#[test]
fn the_memory_of_an_import_does_not_grow_with_its_rows() {
    let peak = |rows: usize| {
        let file = CSV.to_owned() + &"abc,a,1,1\nabc,a,0,1\n".repeat(rows / 2);
        allocation_counter::measure(|| {
            import::import(file.as_bytes(), |_| Ok(()), |_, _| ()).unwrap()
        })
        .bytes_max
    };
    assert_eq!(peak(8_000), peak(40_000));
}

#[test]
fn a_quote_is_one_only_at_the_start_of_a_cell_and_must_be_closed() {
    let rows = |rows| import(format!("sku,name,unit_price,stock,notes\n{rows}"));
    let (products, failures) = rows("abc,Pipe 12\"\" long,1,1,\ndef,\"Tea, \"\"a, b\"\"\",1,1,");
    assert!(failures.is_empty() && products[1].contains(r#""Tea, \"a, b\"""#), "{products:?}");
    let (products, failures) = rows("abc,a,1,1,\ndef,a,1,1,\"see below\nghi,a,1,1,\n");
    assert_eq!(
        (products.len(), &failures[..]),
        (1, &["the quote in line 3 is not closed".into()][..])
    );
}
