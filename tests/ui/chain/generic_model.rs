use sguard::{GuardError, Validate};

fn check<T: Validate>(model: &T) -> Result<(), GuardError> {
    model.validate()
}

fn main() {}
