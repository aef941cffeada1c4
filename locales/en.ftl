# English. It must say exactly what src/messages/english.rs says.
#
# An entry is named after a failure's code, and its variables are the failure's parameters.
# Those of the last section belong to a rule, and come before this file's entry for the rule's code.
# `.bare` is used where a variable is missing, such as one that is sensitive or in Rust's syntax.
# `$because` is `sguard-because` around the entry for the failure's reason, or nothing.

sguard-invalid = is not valid
sguard-because = {" "}({ $text })

## Presence and comparisons

required = is required
not_empty = must not be empty
empty = must be empty
not_blank = must not be blank
not_default = must not be the default value
between = must be between { $min } and { $max }
    .bare = is out of range
between_exclusive = must be greater than { $min } and less than { $max }
    .bare = is out of range
not_between = must not be between { $min } and { $max }
    .bare = is not an allowed value
less_than = must be less than { $max }
less_than_or_equal = must be at most { $max }
greater_than = must be greater than { $min }
greater_than_or_equal = must be at least { $min }
equal_to = must be equal to { $other }
    .bare = does not match
not_equal_to = must not be equal to { $other }
    .bare = is not an allowed value
one_of = must be one of: { $values }
    .bare = is not an allowed value
none_of = must not be any of: { $values }
    .bare = is not an allowed value
finite = must be a finite number
multiple_of = must be a multiple of { $factor }
decimal_places =
    { $limit ->
        [min] { $min ->
            [one] must have at least { $min } decimal place
           *[other] must have at least { $min } decimal places
        }
       *[max] { $max ->
            [one] must have at most { $max } decimal place
           *[other] must have at most { $max } decimal places
        }
    }
    .bare = has the wrong number of decimal places

## Length

min_length =
    { $unit ->
        [bytes] { $min ->
            [one] must have at least { $min } byte
           *[other] must have at least { $min } bytes
        }
       *[characters] { $min ->
            [one] must have at least { $min } character
           *[other] must have at least { $min } characters
        }
    }
max_length =
    { $unit ->
        [bytes] { $max ->
            [one] must have at most { $max } byte
           *[other] must have at most { $max } bytes
        }
       *[characters] { $max ->
            [one] must have at most { $max } character
           *[other] must have at most { $max } characters
        }
    }
min_count =
    { $min ->
        [one] must have at least { $min } item
       *[other] must have at least { $min } items
    }
max_count =
    { $max ->
        [one] must have at most { $max } item
       *[other] must have at most { $max } items
    }
too_deep =
    { $max ->
        [one] is nested deeper than { $max } level
       *[other] is nested deeper than { $max } levels
    }

## Collections and text

any = must have an item that meets the condition
all = must have only items that meet the condition
none = must have no item that meets the condition
unique = must not have duplicates
contains = must contain { $expected }
    .bare = lacks a required part
not_contains = must not contain { $expected }
    .bare = has a part that is not allowed
contains_key = must have the key { $expected }
    .bare = lacks a required key
starts_with = must start with { $expected }
    .bare = does not start as required
ends_with = must end with { $expected }
    .bare = does not end as required
ascii = must have only ASCII characters
alphanumeric = must have only letters and digits
no_control_chars = must not have control characters
matches = is not in the required format
not_normalized = cannot be checked because it could not be normalized
invalid_pattern = cannot be checked because its pattern is invalid

## Formats

email = must be a valid email address{ $because }
html_email = must be a valid email address{ $because }
url = must be a valid URL{ $because }
url_with_schemes = must be a valid URL{ $because }
phone = must be a valid phone number{ $because }
e164 = must be a phone number in international format{ $because }
credit_card = must be a valid card number{ $because }
ip = must be a valid IP address{ $because }
ipv4 = must be a valid IPv4 address{ $because }
ipv6 = must be a valid IPv6 address{ $because }
uuid = must be a valid UUID{ $because }
hostname = must be a valid host name{ $because }
date = must be a date like 2030-12-31{ $because }
time = must be a time like 23:59:00Z{ $because }
date_time = must be a date and time like 2030-12-31T23:59:00Z{ $because }
local_time = must be a time like 23:59{ $because }
local_date_time = must be a date and time like 2030-12-31T23:59{ $because }

reason-empty = it is empty
reason-whitespace = it contains stray white space
reason-too_short = it is too short
reason-too_long = it is too long
reason-bad_character = it contains a character that is not allowed
reason-missing_at = the @ is missing
reason-bad_local_part = the part before the @ is not valid
reason-bad_domain = the domain is not valid
reason-missing_scheme = the scheme, such as https://, is missing
reason-bad_scheme = the scheme is not allowed
reason-bad_host = the host is missing or not valid
reason-missing_plus = the leading + is missing
reason-bad_brackets = the brackets do not match
reason-bad_checksum = a digit is wrong
reason-bad_date = there is no such day
reason-bad_time = there is no such time
reason-missing_offset = the time zone offset is missing

## Requests

wrong_type =
    { $expected ->
        [integer] must be a whole number
        [number] must be a number
        [text] must be text
        [boolean] must be true or false
        [list] must be a list
        [object] must be an object
        [file] must be a file
        [date] must be a date
        [time] must be a time
        [date_time] must be a date and time
        [uuid] must be a valid UUID
        [url] must be a valid URL
        [ip] must be a valid IP address
        [ipv4] must be a valid IPv4 address
        [ipv6] must be a valid IPv6 address
       *[other] has the wrong type or form
    }
    .bare = has the wrong type or form
out_of_range = must be between { $min } and { $max }
    .bare = is out of range
unknown_field = is not a known field
duplicate_field = must be given only once
bad_syntax = the request has a syntax error at line { $line }, column { $column }
    .bare = the request cannot be read
content_type = the content type must be { $expected }
encoding = the request must be encoded as UTF-8, not { $encoding }
    .bare = the request must be encoded as UTF-8
body_too_large = the request is too large
lookup_failed = the request could not be checked
min_size = must be at least { $size } { $size_unit }
    .bare = is too small
max_size = must be at most { $size } { $size_unit }
    .bare = is too large
media_type = must be a file of one of these types: { $values }
    .bare = is not an allowed type of file

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] { $min ->
            [one] must have exactly { $min } byte
           *[other] must have exactly { $min } bytes
        }
       *[characters] { $min ->
            [one] must have exactly { $min } character
           *[other] must have exactly { $min } characters
        }
    }
sguard-exact_count =
    { $min ->
        [one] must have exactly { $min } item
       *[other] must have exactly { $min } items
    }
sguard-any_character = must have a character that meets the condition
sguard-all_characters = must have only characters that meet the condition
sguard-no_character = must have no character that meets the condition
sguard-positive = must be positive
sguard-negative = must be negative
sguard-not_negative = must not be negative
sguard-not_zero = must not be zero
sguard-is_true = must be accepted
sguard-is_false = must not be set
sguard-absent = must not be given
sguard-within = must be at least { $min } and less than { $max }
    .bare = is out of range
sguard-within_above = must be greater than { $min } and at most { $max }
    .bare = is out of range
sguard-not_matches = is in a format that is not allowed
sguard-each_unique = must not repeat an earlier item
sguard-exactly_one_of = must have exactly one of: { $fields }
sguard-at_least_one_of = must have at least one of: { $fields }
sguard-document_syntax = the document has a syntax error at line { $line }, column { $column }
    .bare = the document cannot be read
sguard-document_encoding = the document must be encoded as UTF-8, not { $encoding }
    .bare = the document must be encoded as UTF-8
sguard-document_too_large = the document is too large
sguard-unknown_field_closest = is not a known field; the closest is { $suggestion }
    .bare = is not a known field
sguard-one_of_closest = must be one of: { $values }; the closest is { $suggestion }
    .bare = is not an allowed value
sguard-either = { $first }, or { $second }
    .bare = meets none of the alternatives
