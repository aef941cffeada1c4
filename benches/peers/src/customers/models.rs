//! The same customer for each contender that takes part.

use std::sync::LazyLock;

use regex::Regex;
use serde::de::DeserializeOwned;

use crate::contenders::Contender;

pub trait Models: Contender {
    type Customer: DeserializeOwned + Send + Sync;
    type Batch: DeserializeOwned + Send + Sync;

    fn customer(customer: &Self::Customer) -> Result<(), Self::Error>;
    fn batch(batch: &Self::Batch) -> Result<(), Self::Error>;
}

macro_rules! models {
    ($name:ident, |$model:ident| $validate:expr) => {
        impl super::Models for crate::contenders::$name {
            type Customer = Customer;
            type Batch = Batch;

            #[inline(always)]
            fn customer($model: &Customer) -> Result<(), Self::Error> {
                $validate
            }

            #[inline(always)]
            fn batch($model: &Batch) -> Result<(), Self::Error> {
                $validate
            }
        }
    };
}

static SLUG: LazyLock<Regex> = LazyLock::new(|| Regex::new("^[a-z0-9]+(-[a-z0-9]+)*$").unwrap());
static POSTCODE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new("^([0-9]{5}(-[0-9]{4})?|[A-Z]{1,2}[0-9][A-Z0-9]? ?[0-9][A-Z]{2})$").unwrap()
});

mod derive {
    use sguard::Validate;

    #[derive(serde::Deserialize, Validate)]
    pub struct Customer {
        #[guard(length(1..=50))]
        name: String,
        #[guard(length(..=300))]
        text: String,
        #[guard(matches("[a-z0-9]+(-[a-z0-9]+)*"))]
        slug: String,
        #[guard(matches("[0-9]{5}(-[0-9]{4})?|[A-Z]{1,2}[0-9][A-Z0-9]? ?[0-9][A-Z]{2}"))]
        postcode: String,
        #[guard(email)]
        email: String,
        #[guard(url)]
        site: Option<String>,
        #[guard(between(13, 130))]
        age: u8,
    }

    #[derive(serde::Deserialize, Validate)]
    pub struct Batch {
        #[guard(nested)]
        customers: Vec<Customer>,
    }

    models!(Derive, |it| it.validate());
}

mod garde {
    use garde::Validate;

    #[derive(serde::Deserialize, Validate)]
    pub struct Customer {
        #[garde(length(chars, min = 1, max = 50))]
        name: String,
        #[garde(length(chars, max = 300))]
        text: String,
        #[garde(pattern(super::SLUG))]
        slug: String,
        #[garde(pattern(super::POSTCODE))]
        postcode: String,
        #[garde(email)]
        email: String,
        #[garde(url)]
        site: Option<String>,
        #[garde(range(min = 13, max = 130))]
        age: u8,
    }

    #[derive(serde::Deserialize, Validate)]
    pub struct Batch {
        #[garde(dive)]
        customers: Vec<Customer>,
    }

    models!(Garde, |it| it.validate());
}

mod validator {
    use validator::Validate;

    #[derive(serde::Deserialize, Validate)]
    pub struct Customer {
        #[validate(length(min = 1, max = 50))]
        name: String,
        #[validate(length(max = 300))]
        text: String,
        #[validate(regex(path = *super::SLUG))]
        slug: String,
        #[validate(regex(path = *super::POSTCODE))]
        postcode: String,
        #[validate(email)]
        email: String,
        #[validate(url)]
        site: Option<String>,
        #[validate(range(min = 13, max = 130))]
        age: u8,
    }

    #[derive(serde::Deserialize, Validate)]
    pub struct Batch {
        #[validate(nested)]
        customers: Vec<Customer>,
    }

    models!(Validator, |it| it.validate());
}

mod validify {
    use validify::Validate;

    use super::{POSTCODE, SLUG};

    #[derive(serde::Deserialize, Validate)]
    pub struct Customer {
        #[validate(length(min = 1, max = 50))]
        name: String,
        #[validate(length(max = 300))]
        text: String,
        #[validate(regex(SLUG))]
        slug: String,
        #[validate(regex(POSTCODE))]
        postcode: String,
        #[validate(email)]
        email: String,
        #[validate(url)]
        site: Option<String>,
        #[validate(range(min = 13., max = 130.))]
        age: u8,
    }

    #[derive(serde::Deserialize, Validate)]
    pub struct Batch {
        #[validate]
        customers: Vec<Customer>,
    }

    models!(Validify, |it| it.validate());
}
