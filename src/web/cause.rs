//! What keeps a request from being read.

use crate::error::Rule;
use crate::input::fault::{Fault, Status};

/// A type of body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Media {
    /// `application/json`, or a type that ends in `+json`.
    Json,
    /// `application/x-www-form-urlencoded`.
    Form,
    /// `multipart/form-data`.
    Multipart,
}

impl Media {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Json => "application/json",
            Self::Form => "application/x-www-form-urlencoded",
            Self::Multipart => "multipart/form-data",
        }
    }
}

/// Why a framework could not hand over a part of a request, for [`Headers::refuse`](super::Headers::refuse).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// The body did not arrive whole: 400.
    Broken,
    /// The body has a syntax error at this line and column: 400.
    Syntax(usize, usize),
    /// The body is not UTF-8: 400.
    Encoding,
    /// The body is past the framework's limit: 413.
    TooLarge,
    /// The body is not of this type: 415.
    Expected(Media),
    /// The application lacks something that the extractor needs, such as a context: 500.
    Miswired,
}

impl From<Cause> for Fault {
    fn from(cause: Cause) -> Self {
        const EXPECTED: Rule = Rule::new("content_type", &["expected"]);
        match cause {
            Cause::Broken => Self::syntax(None),
            Cause::Syntax(line, column) => Self::syntax(Some((line, column))),
            Cause::Encoding => Self::encoding(Status::Malformed, None),
            Cause::TooLarge => Self::too_large(),
            Cause::Expected(media) => {
                Self::new(Status::Unsupported, &EXPECTED, |it| _ = it.param(media.name()))
            }
            Cause::Miswired => Self::miswired(),
        }
    }
}
