//! Shows one failed request in several languages, with one message replaced and Swedish added.
//!
//! Give it the path of an `.ftl` file to use that for Swedish.

use std::process::ExitCode;

use sguard::Guard;
use sguard::i18n::Catalog;

const GERMAN: &str = "
not_blank = bitte { $field } ausfüllen
field-name = den Namen
";

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run() -> Result<(), Box<dyn std::error::Error>> {
    let swedish = match std::env::args_os().nth(1) {
        Some(path) => std::fs::read(path)?,
        None => include_bytes!("sv.ftl").into(),
    };
    let catalog = Catalog::builtin().with_messages("de", GERMAN)?.with_messages("sv", swedish)?;
    sguard::messages::install(catalog)?;

    let result = Guard::that("", "name")
        .not_blank()
        .and(&7, "age")
        .between(13, 130)
        .and("hunter2", "password")
        .sensitive()
        .length(8..)
        .ensure();
    let error = result.expect_err("this request is bad on purpose");

    for language in ["en", "de-CH,de;q=0.9", "ru_RU.UTF-8", "zh-TW", "sv"] {
        println!("{language}");
        for failure in &error {
            println!("  {}: {}", failure.path(), failure.localized(language));
        }
    }
    Ok(())
}
