//! Loads a TOML file with overrides from the environment, and prints every mistake with its place.
//!
//! `APP_SERVER__PORT=80 cargo run --example config --features derive,toml examples/app.toml`

use std::process::ExitCode;

use serde::Deserialize;
use sguard::{Failure, Valid, Validate, input};
use toml::{Table, Value};

#[derive(Debug, Deserialize, Validate)]
#[serde(deny_unknown_fields)]
pub struct Config {
    #[guard(not_blank)]
    name: String,
    log: Level,
    #[guard(nested)]
    server: Server,
    #[guard(nested)]
    database: Database,
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Level {
    Debug,
    Info,
    Warn,
}

#[derive(Debug, Deserialize, Validate)]
#[serde(deny_unknown_fields)]
struct Server {
    #[guard(hostname)]
    host: String,
    #[guard(between(1024, 49151))]
    port: u16,
    #[guard(between(1, 64))]
    workers: u32,
}

#[derive(Debug, Deserialize, Validate)]
#[serde(deny_unknown_fields)]
struct Database {
    #[guard(not_blank)]
    user: String,
    #[guard(sensitive, length(8..))]
    password: String,
    #[guard(positive, finite)]
    timeout: f64,
}

/// `APP_SERVER__PORT` overrides `server.port`.
struct Override {
    variable: String,
    path: String,
    value: Value,
}

impl Override {
    /// Whether `failure` is on this value, in it, or on a table that only the variable's name has made.
    fn has(&self, failure: Failure<'_>, file: &Table) -> bool {
        let path = failure.path().to_string();
        let is_under = |inner: &str, outer| {
            inner.strip_prefix(outer).is_some_and(|it| it.is_empty() || it.starts_with(['.', '[']))
        };
        let mut keys = path.split('.');
        let first = keys.next().and_then(|it| file.get(it));
        let is_in_file = keys.fold(first, |value, key| value?.get(key)).is_some();
        is_under(&path, &*self.path) || (is_under(&self.path, &*path) && !is_in_file)
    }

    fn apply(&self, mut table: &mut Table) -> Result<(), String> {
        let (outer, last) = self.path.rsplit_once('.').unwrap_or(("", &self.path));
        for key in outer.split_terminator('.') {
            let inner = table.entry(key).or_insert(Table::new().into()).as_table_mut();
            table = inner.ok_or_else(|| format!("{}: {key} is not a table", self.variable))?;
        }
        table.insert(last.into(), self.value.clone());
        Ok(())
    }
}

/// The configuration, or a line for each mistake.
pub fn load(
    name: &str,
    bytes: &[u8],
    variables: Vec<(String, String)>,
) -> Result<Valid<Config>, String> {
    let overrides = variables.into_iter().filter_map(|(variable, text)| {
        let path = variable.strip_prefix("APP_")?.to_lowercase().replace("__", ".");
        Some(Override { variable, path, value: text.into() })
    });
    let mut overrides: Vec<_> = overrides.collect();
    let text = str::from_utf8(bytes).ok().filter(|_| !overrides.is_empty());
    let Some((text, Ok(file))) = text.map(|it| (it, it.parse::<Table>())) else {
        let config = input::from_toml(bytes).map_err(|it| it.in_file(name).to_string())?;
        return if overrides.is_empty() {
            Ok(config)
        } else {
            Err(format!("{name}: a number is too large to merge"))
        };
    };
    // The configuration, and a line for each variable that has no place in it.
    let read = |overrides: &[Override]| {
        let mut merged = file.clone();
        let strays: Vec<_> =
            overrides.iter().filter_map(|it| it.apply(&mut merged).err()).collect();
        (input::from_toml::<Config>(merged.to_string()), strays)
    };
    // A variable is text, so a password of digits stays one. It is TOML only where its field takes no text.
    if let (Err(error), _) = read(&overrides) {
        for it in
            overrides.iter_mut().filter(|it| error.at(&it.path).any(|it| it.code() == "wrong_type"))
        {
            let parsed = it.value.as_str().and_then(|text| text.trim().parse().ok());
            it.value = parsed.unwrap_or(it.value.clone());
        }
    }
    let (error, strays) = match read(&overrides) {
        (Ok(config), strays) if strays.is_empty() => return Ok(config),
        (Ok(_), strays) => return Err(strays.join("\n")),
        (Err(error), strays) => (error.with_toml_lines(text), strays),
    };
    let line = |failure: Failure<'_>| {
        let [line, column] =
            ["line", "column"].map(|it| failure.param(it).and_then(|it| it.as_u128()).unwrap_or(1));
        match overrides.iter().find(|it| it.has(failure, &file)) {
            Some(it) => (u128::MAX, format!("{}: {failure}", it.variable)),
            None => (line, format!("{name}:{line}:{column}: {failure}")),
        }
    };
    let mut lines: Vec<_> = error.iter().map(line).collect();
    lines.sort_by_key(|it| it.0);
    let more = error.is_truncated().then(|| format!("{name}: there may be more failures"));
    Err(lines.into_iter().map(|it| it.1).chain(strays).chain(more).collect::<Vec<_>>().join("\n"))
}

fn run() -> Result<String, String> {
    let name = std::env::args().nth(1).unwrap_or("app.toml".into());
    let bytes = std::fs::read(&name).map_err(|error| format!("{name}: {error}"))?;
    let ours = std::env::vars_os().filter_map(|(name, value)| {
        let name = name.into_string().ok().filter(|it| it.starts_with("APP_"))?;
        Some(
            value
                .into_string()
                .map(|it| (name.clone(), it))
                .or(Err(format!("{name}: is not UTF-8"))),
        )
    });
    let Config { name, log, server, database } =
        load(&name, &bytes, ours.collect::<Result<_, _>>()?)?.into_inner();
    Ok(format!("{name} at {log:?}: {server:?}, as {} within {} s", database.user, database.timeout))
}

fn main() -> ExitCode {
    let shown =
        run().map(|config| println!("{config}")).map_err(|mistakes| eprintln!("{mistakes}"));
    shown.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
