//! Validates a good and a bad request, each with one answer.

use sguard::{Collector, Guard, GuardError};

pub struct Signup {
    username: String,
    age: u8,
    password: String,
    tags: Vec<String>,
}

pub fn validate(req: &Signup) -> Result<(), GuardError> {
    let mut all = Collector::new();
    all.merge(Guard::that(&req.username, "username").length(3..=20));
    all.merge(Guard::that(&req.age, "age").between(13, 130));
    all.merge(Guard::that(&req.password, "password").sensitive().length(8..));
    all.merge(Guard::that(&req.tags, "tags").each(|tag| tag.not_blank()));
    all.ensure()
}

fn good_request() -> Signup {
    let tags = vec!["maths".into()];
    Signup { username: "ada".into(), age: 36, password: "correct horse".into(), tags }
}

pub fn bad_request() -> Signup {
    let tags = vec!["maths".into(), " ".into()];
    Signup { username: "al".into(), age: 7, password: "hunter2".into(), tags }
}

fn main() {
    for (name, request) in [("good", good_request()), ("bad", bad_request())] {
        match validate(&request) {
            Ok(()) => println!("The {name} request is valid."),
            Err(error) => println!("The {name} request has {} failures:\n{error}", error.len()),
        }
    }
}
