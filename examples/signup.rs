//! Validates a good and a bad request, each in one chain.

use sguard::{Guard, GuardError};

pub struct Signup {
    username: String,
    age: u8,
    password: String,
    tags: Vec<String>,
}

#[rustfmt::skip]
pub fn validate(req: &Signup) -> Result<(), GuardError> {
    Guard::that(&req.username, "username").not_blank().length(3..=20)
        .and(&req.age, "age").between(13, 130)
        .and(&req.password, "password").sensitive().length(8..)
        .and(&req.tags, "tags").each(|tag| tag.not_blank())
        .ensure()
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
