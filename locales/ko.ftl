# Korean. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = 올바르지 않습니다
sguard-because = {" "}({ $text })

## Presence and comparisons

required = 필수 항목입니다
not_empty = 비워 둘 수 없습니다
empty = 비어 있어야 합니다
not_blank = 공백이 아닌 문자를 입력해야 합니다
not_default = 기본값일 수 없습니다
between = { $min } 이상 { $max } 이하여야 합니다
    .bare = 허용 범위를 벗어났습니다
between_exclusive = { $min }보다 크고 { $max }보다 작아야 합니다
    .bare = 허용 범위를 벗어났습니다
not_between = { $min }부터 { $max }까지의 값은 사용할 수 없습니다
    .bare = 허용되지 않는 값입니다
less_than = { $max }보다 작아야 합니다
less_than_or_equal = { $max } 이하여야 합니다
greater_than = { $min }보다 커야 합니다
greater_than_or_equal = { $min } 이상이어야 합니다
equal_to = { $other } 값과 같아야 합니다
    .bare = 일치하지 않습니다
not_equal_to = { $other } 값과 달라야 합니다
    .bare = 허용되지 않는 값입니다
one_of = 다음 중 하나여야 합니다: { $values }
    .bare = 허용되지 않는 값입니다
none_of = 다음 값은 사용할 수 없습니다: { $values }
    .bare = 허용되지 않는 값입니다
finite = 유한한 숫자여야 합니다
multiple_of = { $factor }의 배수여야 합니다
decimal_places =
    { $limit ->
        [min] 소수점 이하가 { $min }자리 이상이어야 합니다
       *[max] 소수점 이하가 { $max }자리 이하여야 합니다
    }
    .bare = 소수점 이하 자릿수가 올바르지 않습니다

## Length

min_length =
    { $unit ->
        [bytes] { $min }바이트 이상이어야 합니다
       *[characters] { $min }자 이상이어야 합니다
    }
max_length =
    { $unit ->
        [bytes] { $max }바이트 이하여야 합니다
       *[characters] { $max }자 이하여야 합니다
    }
min_count = 항목이 { $min }개 이상이어야 합니다
max_count = 항목이 { $max }개 이하여야 합니다
too_deep = { $max }단계보다 깊게 중첩되어 있습니다

## Collections and text

any = 조건을 만족하는 항목이 있어야 합니다
all = 모든 항목이 조건을 만족해야 합니다
none = 조건에 해당하는 항목이 없어야 합니다
unique = 중복된 항목이 없어야 합니다
contains = { $expected }을(를) 포함해야 합니다
    .bare = 필요한 부분이 빠져 있습니다
not_contains = { $expected }을(를) 포함할 수 없습니다
    .bare = 허용되지 않는 부분이 있습니다
contains_key = { $expected } 키가 있어야 합니다
    .bare = 필요한 키가 빠져 있습니다
starts_with = { $expected }(으)로 시작해야 합니다
    .bare = 시작 부분이 올바르지 않습니다
ends_with = { $expected }(으)로 끝나야 합니다
    .bare = 끝부분이 올바르지 않습니다
ascii = ASCII 문자만 사용할 수 있습니다
alphanumeric = 문자와 숫자만 사용할 수 있습니다
no_control_chars = 제어 문자는 사용할 수 없습니다
matches = 형식이 올바르지 않습니다
not_normalized = 정규화할 수 없어 검사할 수 없습니다
invalid_pattern = 패턴이 잘못되어 검사할 수 없습니다

## Formats

email = 올바른 이메일 주소여야 합니다{ $because }
html_email = 올바른 이메일 주소여야 합니다{ $because }
url = 올바른 URL이어야 합니다{ $because }
url_with_schemes = 올바른 URL이어야 합니다{ $because }
phone = 올바른 전화번호여야 합니다{ $because }
e164 = 국제 형식의 전화번호여야 합니다{ $because }
credit_card = 올바른 카드 번호여야 합니다{ $because }
ip = 올바른 IP 주소여야 합니다{ $because }
ipv4 = 올바른 IPv4 주소여야 합니다{ $because }
ipv6 = 올바른 IPv6 주소여야 합니다{ $because }
uuid = 올바른 UUID여야 합니다{ $because }
hostname = 올바른 호스트 이름이어야 합니다{ $because }
date = 2030-12-31 형식의 날짜여야 합니다{ $because }
time = 23:59:00Z 형식의 시각이어야 합니다{ $because }
date_time = 2030-12-31T23:59:00Z 형식의 날짜와 시각이어야 합니다{ $because }
local_time = 23:59 형식의 시각이어야 합니다{ $because }
local_date_time = 2030-12-31T23:59 형식의 날짜와 시각이어야 합니다{ $because }

reason-empty = 값이 비어 있음
reason-whitespace = 불필요한 공백이 있음
reason-too_short = 너무 짧음
reason-too_long = 너무 김
reason-bad_character = 허용되지 않는 문자가 있음
reason-missing_at = @ 기호가 없음
reason-bad_local_part = @ 앞부분이 올바르지 않음
reason-bad_domain = 도메인이 올바르지 않음
reason-missing_scheme = https:// 같은 스킴이 없음
reason-bad_scheme = 허용되지 않는 스킴임
reason-bad_host = 호스트가 없거나 올바르지 않음
reason-missing_plus = 맨 앞에 + 기호가 없음
reason-bad_brackets = 괄호의 짝이 맞지 않음
reason-bad_checksum = 잘못된 숫자가 있음
reason-bad_date = 존재하지 않는 날짜임
reason-bad_time = 존재하지 않는 시각임
reason-missing_offset = 시간대 오프셋이 없음

## Requests

wrong_type =
    { $expected ->
        [integer] 정수여야 합니다
        [number] 숫자여야 합니다
        [text] 문자열이어야 합니다
        [boolean] true 또는 false여야 합니다
        [list] 목록이어야 합니다
        [object] 객체여야 합니다
        [file] 파일이어야 합니다
        [date] 날짜여야 합니다
        [time] 시간이어야 합니다
        [date_time] 날짜와 시간이어야 합니다
        [uuid] 올바른 UUID여야 합니다
        [url] 올바른 URL이어야 합니다
        [ip] 올바른 IP 주소여야 합니다
        [ipv4] 올바른 IPv4 주소여야 합니다
        [ipv6] 올바른 IPv6 주소여야 합니다
       *[other] 유형이나 형식이 잘못되었습니다
    }
    .bare = 유형이나 형식이 잘못되었습니다
out_of_range = { $min } 이상 { $max } 이하여야 합니다
    .bare = 허용 범위를 벗어났습니다
unknown_field = 알 수 없는 필드입니다
duplicate_field = 한 번만 지정할 수 있습니다
bad_syntax = 요청의 { $line }행 { $column }열에 구문 오류가 있습니다
    .bare = 요청을 읽을 수 없습니다
content_type = 콘텐츠 유형은 { $expected } 형식이어야 합니다
encoding = 요청은 { $encoding } 대신 UTF-8로 인코딩해야 합니다
    .bare = 요청은 UTF-8로 인코딩해야 합니다
body_too_large = 요청이 너무 큽니다
lookup_failed = 요청을 확인할 수 없습니다
min_size = { $size } { $size_unit } 이상이어야 합니다
    .bare = 너무 작습니다
max_size = { $size } { $size_unit } 이하여야 합니다
    .bare = 너무 큽니다
media_type = 다음 형식 중 하나의 파일이어야 합니다: { $values }
    .bare = 허용되지 않는 파일 형식입니다

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] 정확히 { $min }바이트여야 합니다
       *[characters] 정확히 { $min }자여야 합니다
    }
sguard-exact_count = 항목이 정확히 { $min }개여야 합니다
sguard-any_character = 조건을 만족하는 문자가 있어야 합니다
sguard-all_characters = 모든 문자가 조건을 만족해야 합니다
sguard-no_character = 조건에 해당하는 문자가 없어야 합니다
sguard-positive = 양수여야 합니다
sguard-negative = 음수여야 합니다
sguard-not_negative = 음수일 수 없습니다
sguard-not_zero = 양수 또는 음수여야 합니다
sguard-is_true = 동의해야 합니다
sguard-is_false = 선택하지 않아야 합니다
sguard-absent = 지정할 수 없습니다
sguard-within = { $min } 이상 { $max } 미만이어야 합니다
    .bare = 허용 범위를 벗어났습니다
sguard-within_above = { $min } 초과 { $max } 이하여야 합니다
    .bare = 허용 범위를 벗어났습니다
sguard-not_matches = 허용되지 않는 형식입니다
sguard-each_unique = 앞의 항목과 중복되지 않아야 합니다
sguard-exactly_one_of = 다음 중 하나만 입력해야 합니다: { $fields }
sguard-at_least_one_of = 다음 중 하나 이상을 입력해야 합니다: { $fields }
sguard-document_syntax = 문서의 { $line }행 { $column }열에 구문 오류가 있습니다
    .bare = 문서를 읽을 수 없습니다
sguard-document_encoding = 문서는 { $encoding } 대신 UTF-8로 인코딩해야 합니다
    .bare = 문서는 UTF-8로 인코딩해야 합니다
sguard-document_too_large = 문서가 너무 큽니다
sguard-unknown_field_closest = 알 수 없는 필드입니다 (가장 비슷한 것: { $suggestion })
    .bare = 알 수 없는 필드입니다
sguard-one_of_closest = 다음 중 하나여야 합니다: { $values } (가장 비슷한 것: { $suggestion })
    .bare = 허용되지 않는 값입니다
sguard-either = { $first }. 또는 { $second }
    .bare = 어느 조건도 만족하지 않습니다
