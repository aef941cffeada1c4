use sguard::{Text, guard};

struct Name(String);

impl Text for Name {
    fn as_text(&self) -> &str {
        &self.0
    }
}

fn main() {
    let (age, terms, name) = (Some(7_u8), Some(true), Name("ada".into()));
    let _ = guard!(age).positive().check();
    let _ = guard!(terms).is_true().check();
    let _ = guard!(name).all(char::is_alphabetic).check();
    let _ = guard!(name).custom(|it| it.0.parse::<u8>().map(drop)).check();
}
