//! What the derive knows of `Guard`'s methods. Any other name is a rule of the user's own.

/// What a method can do with the value and with its arguments.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Changes the failures of the rule before it.
    Modifier,
    /// Steers the chain, and judges nothing.
    Control,
    /// Judges whether there is a value.
    Presence,
    /// Orders the value against bounds.
    Ordering,
    /// Equates the value with its argument, or with one in a list.
    Equality,
    /// Looks for its argument in the value.
    Search,
    /// Any other built-in rule that takes no closure.
    Test,
    /// Gives the value to a predicate.
    Predicate,
    /// Runs more rules, from a list or a closure.
    Scope,
    Nested,
    /// Can do anything, and put a failure on any path.
    Free,
}

pub fn kind(name: &str) -> Kind {
    match name {
        "message" | "message_with" | "code" | "rename_code" | "key" | "param" => Kind::Modifier,
        "sensitive" | "bail" | "fail_fast" | "max_failures" | "max_depth" | "optional"
        | "collate" => Kind::Control,
        "required" | "required_if" | "absent" | "exactly_one_of" | "at_least_one_of"
        | "not_empty" | "empty" => Kind::Presence,
        "between"
        | "between_exclusive"
        | "not_between"
        | "within"
        | "less_than"
        | "less_than_or_equal"
        | "greater_than"
        | "greater_than_or_equal" => Kind::Ordering,
        "equal_to" | "not_equal_to" | "one_of" | "none_of" => Kind::Equality,
        "contains" | "not_contains" | "contains_key" | "starts_with" | "ends_with" | "matches"
        | "not_matches" => Kind::Search,
        "not_blank" | "not_default" | "finite" | "multiple_of" | "decimal_places" | "length"
        | "byte_length" | "utf16_length" | "grapheme_length" | "unique" | "ascii"
        | "alphanumeric" | "no_control_chars" | "email" | "html_email" | "url"
        | "url_with_schemes" | "phone" | "e164" | "credit_card" | "ip" | "ipv4" | "ipv6"
        | "uuid" | "hostname" | "date" | "time" | "date_time" | "local_time"
        | "local_date_time" | "positive" | "negative" | "not_negative" | "not_zero" | "is_true"
        | "is_false" | "each_unique" => Kind::Test,
        "satisfies" | "any" | "all" | "none" | "unique_by" | "each_unique_by" => Kind::Predicate,
        "each" | "each_key" | "each_value" | "when" | "either" => Kind::Scope,
        "nested" | "nested_with" => Kind::Nested,
        _ => Kind::Free,
    }
}

/// The rules that `sguard` also has as plain functions, in `src/private/plain.rs`. That only makes
/// builds faster, so a new rule need not be here.
pub fn is_plain(name: &str) -> bool {
    matches!(
        name,
        "length" | "between" | "not_blank" | "ascii" | "alphanumeric" | "no_control_chars"
    ) || matches!(
        name,
        "less_than" | "less_than_or_equal" | "greater_than" | "greater_than_or_equal"
    ) || matches!(name, "phone" | "uuid" | "email" | "url")
        || (cfg!(feature = "regex") && name == "matches")
}

/// How sguard says what `validator` or `garde` calls `name`.
pub fn our_form(name: &str) -> Option<&'static str> {
    Some(match name {
        "dive" => "`nested`",
        "range" => "`between(1, 10)`, `greater_than_or_equal(1)` or `less_than_or_equal(10)`",
        "regex" | "pattern" => "`matches(\"[a-z]+\")` or `matches(REGEX)`",
        "inner" => "`each(..)`",
        "must_match" => "`equal_to(self.other)`",
        "prefix" => "`starts_with(..)`",
        "suffix" => "`ends_with(..)`",
        "does_not_contain" => "`not_contains(..)`",
        "non_control_character" => "`no_control_chars`",
        "phone_number" => "`phone`",
        "schema" => "`bail, custom(function)` on the type",
        _ => return None,
    })
}
