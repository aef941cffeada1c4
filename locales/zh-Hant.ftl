# Traditional Chinese. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = 無效
sguard-because = （{ $text }）

## Presence and comparisons

required = 為必填欄位
not_empty = 不能為空
empty = 必須為空
not_blank = 不能為空白
not_default = 不能是預設值
between = 必須介於 { $min } 和 { $max } 之間
    .bare = 超出允許的範圍
between_exclusive = 必須大於 { $min } 且小於 { $max }
    .bare = 超出允許的範圍
not_between = 不能介於 { $min } 和 { $max } 之間
    .bare = 不是允許的值
less_than = 必須小於 { $max }
less_than_or_equal = 不能大於 { $max }
greater_than = 必須大於 { $min }
greater_than_or_equal = 不能小於 { $min }
equal_to = 必須等於 { $other }
    .bare = 不相符
not_equal_to = 不能等於 { $other }
    .bare = 不是允許的值
one_of = 必須是下列其中一個值：{ $values }
    .bare = 不是允許的值
none_of = 不能是下列任何值：{ $values }
    .bare = 不是允許的值
finite = 必須是有限的數值
multiple_of = 必須是 { $factor } 的倍數
decimal_places =
    { $limit ->
        [min] 至少應有 { $min } 位小數
       *[max] 最多只能有 { $max } 位小數
    }
    .bare = 小數位數不正確

## Length

min_length =
    { $unit ->
        [bytes] 至少需要 { $min } 個位元組
       *[characters] 至少需要 { $min } 個字元
    }
max_length =
    { $unit ->
        [bytes] 不能超過 { $max } 個位元組
       *[characters] 不能超過 { $max } 個字元
    }
min_count = 至少需要 { $min } 個項目
max_count = 不能超過 { $max } 個項目
too_deep = 巢狀結構超過 { $max } 層

## Collections and text

any = 必須有一個項目符合條件
all = 所有項目都必須符合條件
none = 不能有符合該條件的項目
unique = 不能有重複的項目
contains = 必須包含 { $expected }
    .bare = 缺少必要的部分
not_contains = 不能包含 { $expected }
    .bare = 包含不允許的部分
contains_key = 必須包含鍵 { $expected }
    .bare = 缺少必要的鍵
starts_with = 必須以 { $expected } 開頭
    .bare = 開頭不符合要求
ends_with = 必須以 { $expected } 結尾
    .bare = 結尾不符合要求
ascii = 只能包含 ASCII 字元
alphanumeric = 只能包含文字和數字
no_control_chars = 不能包含控制字元
matches = 格式不符合要求
not_normalized = 無法正規化，因此無法驗證
invalid_pattern = 比對模式無效，無法驗證

## Formats

email = 必須是有效的電子郵件地址{ $because }
html_email = 必須是有效的電子郵件地址{ $because }
url = 必須是有效的網址{ $because }
url_with_schemes = 必須是有效的網址{ $because }
phone = 必須是有效的電話號碼{ $because }
e164 = 必須是國際格式的電話號碼{ $because }
credit_card = 必須是有效的卡號{ $because }
ip = 必須是有效的 IP 位址{ $because }
ipv4 = 必須是有效的 IPv4 位址{ $because }
ipv6 = 必須是有效的 IPv6 位址{ $because }
uuid = 必須是有效的 UUID{ $because }
hostname = 必須是有效的主機名稱{ $because }
date = 必須是如 2030-12-31 的日期{ $because }
time = 必須是如 23:59:00Z 的時間{ $because }
date_time = 必須是如 2030-12-31T23:59:00Z 的日期和時間{ $because }
local_time = 必須是如 23:59 的時間{ $because }
local_date_time = 必須是如 2030-12-31T23:59 的日期和時間{ $because }

reason-empty = 內容為空
reason-whitespace = 含有多餘的空白字元
reason-too_short = 內容過短
reason-too_long = 內容過長
reason-bad_character = 含有不允許的字元
reason-missing_at = 缺少 @
reason-bad_local_part = @ 之前的部分無效
reason-bad_domain = 網域無效
reason-missing_scheme = 缺少通訊協定，例如 https://
reason-bad_scheme = 不允許使用該通訊協定
reason-bad_host = 主機缺漏或無效
reason-missing_plus = 開頭缺少 +
reason-bad_brackets = 括號不成對
reason-bad_checksum = 有數字輸入錯誤
reason-bad_date = 該日期不存在
reason-bad_time = 該時間不存在
reason-missing_offset = 缺少時區偏移

## Requests

wrong_type =
    { $expected ->
        [integer] 必須是整數
        [number] 必須是數字
        [text] 必須是文字
        [boolean] 必須是 true 或 false
        [list] 必須是清單
        [object] 必須是物件
        [file] 必須是檔案
        [date] 必須是日期
        [time] 必須是時間
        [date_time] 必須是日期和時間
        [uuid] 必須是有效的 UUID
        [url] 必須是有效的網址
        [ip] 必須是有效的 IP 位址
        [ipv4] 必須是有效的 IPv4 位址
        [ipv6] 必須是有效的 IPv6 位址
       *[other] 類型或格式不正確
    }
    .bare = 類型或格式不正確
out_of_range = 必須介於 { $min } 和 { $max } 之間
    .bare = 超出允許的範圍
unknown_field = 是未知的欄位
duplicate_field = 只能提供一次
bad_syntax = 請求的第 { $line } 行第 { $column } 個字元有語法錯誤
    .bare = 無法讀取請求
content_type = 內容類型必須是 { $expected }
encoding = 請求必須使用 UTF-8 編碼，而不是 { $encoding }
    .bare = 請求必須使用 UTF-8 編碼
body_too_large = 請求過大
lookup_failed = 無法檢查該請求
min_size = 不能小於 { $size } { $size_unit }
    .bare = 檔案過小
max_size = 不能大於 { $size } { $size_unit }
    .bare = 檔案過大
media_type = 必須是下列其中一種類型的檔案：{ $values }
    .bare = 不是允許的檔案類型

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] 必須正好是 { $min } 個位元組
       *[characters] 必須正好是 { $min } 個字元
    }
sguard-exact_count = 必須正好是 { $min } 個項目
sguard-any_character = 必須有一個字元符合條件
sguard-all_characters = 所有字元都必須符合條件
sguard-no_character = 不能有符合該條件的字元
sguard-positive = 必須為正數
sguard-negative = 必須為負數
sguard-not_negative = 不能為負數
sguard-not_zero = 不能為零
sguard-is_true = 必須同意
sguard-is_false = 不能啟用
sguard-absent = 不能填寫
sguard-within = 必須不小於 { $min } 且小於 { $max }
    .bare = 超出允許的範圍
sguard-within_above = 必須大於 { $min } 且不大於 { $max }
    .bare = 超出允許的範圍
sguard-not_matches = 不允許使用此格式
sguard-each_unique = 不能與前面的項目重複
sguard-exactly_one_of = 必須且只能填寫下列其中一項：{ $fields }
sguard-at_least_one_of = 必須至少填寫下列其中一項：{ $fields }
sguard-document_syntax = 文件的第 { $line } 行第 { $column } 個字元有語法錯誤
    .bare = 無法讀取文件
sguard-document_encoding = 文件必須使用 UTF-8 編碼，而不是 { $encoding }
    .bare = 文件必須使用 UTF-8 編碼
sguard-document_too_large = 文件過大
sguard-unknown_field_closest = 是未知的欄位；最接近的是 { $suggestion }
    .bare = 是未知的欄位
sguard-one_of_closest = 必須是下列其中一個值：{ $values }；最接近的是 { $suggestion }
    .bare = 不是允許的值
sguard-either = { $first }，或{ $second }
    .bare = 不符合任何一種要求
