# Simplified Chinese. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = 无效
sguard-because = （{ $text }）

## Presence and comparisons

required = 为必填项
not_empty = 不能为空
empty = 必须为空
not_blank = 不能为空白
not_default = 不能是默认值
between = 必须介于 { $min } 和 { $max } 之间
    .bare = 超出允许的范围
between_exclusive = 必须大于 { $min } 且小于 { $max }
    .bare = 超出允许的范围
not_between = 不能介于 { $min } 和 { $max } 之间
    .bare = 不是允许的值
less_than = 必须小于 { $max }
less_than_or_equal = 不能大于 { $max }
greater_than = 必须大于 { $min }
greater_than_or_equal = 不能小于 { $min }
equal_to = 必须等于 { $other }
    .bare = 不匹配
not_equal_to = 不能等于 { $other }
    .bare = 不是允许的值
one_of = 必须是以下值之一：{ $values }
    .bare = 不是允许的值
none_of = 不能是以下任何值：{ $values }
    .bare = 不是允许的值
finite = 必须是有限的数值
multiple_of = 必须是 { $factor } 的倍数
decimal_places =
    { $limit ->
        [min] 至少应有 { $min } 位小数
       *[max] 最多只能有 { $max } 位小数
    }
    .bare = 小数位数不正确

## Length

min_length =
    { $unit ->
        [bytes] 至少需要 { $min } 个字节
       *[characters] 至少需要 { $min } 个字符
    }
max_length =
    { $unit ->
        [bytes] 不能超过 { $max } 个字节
       *[characters] 不能超过 { $max } 个字符
    }
min_count = 至少需要 { $min } 项
max_count = 不能超过 { $max } 项
too_deep = 嵌套超过了 { $max } 层

## Collections and text

any = 必须有一项满足条件
all = 所有项都必须满足条件
none = 不能有符合该条件的项
unique = 不能有重复项
contains = 必须包含 { $expected }
    .bare = 缺少必需的部分
not_contains = 不能包含 { $expected }
    .bare = 包含不允许的部分
contains_key = 必须包含键 { $expected }
    .bare = 缺少必需的键
starts_with = 必须以 { $expected } 开头
    .bare = 开头不符合要求
ends_with = 必须以 { $expected } 结尾
    .bare = 结尾不符合要求
ascii = 只能包含 ASCII 字符
alphanumeric = 只能包含文字和数字
no_control_chars = 不能包含控制字符
matches = 格式不符合要求
not_normalized = 无法规范化，因此无法校验
invalid_pattern = 匹配模式无效，无法校验

## Formats

email = 必须是有效的电子邮件地址{ $because }
html_email = 必须是有效的电子邮件地址{ $because }
url = 必须是有效的网址{ $because }
url_with_schemes = 必须是有效的网址{ $because }
phone = 必须是有效的电话号码{ $because }
e164 = 必须是国际格式的电话号码{ $because }
credit_card = 必须是有效的卡号{ $because }
ip = 必须是有效的 IP 地址{ $because }
ipv4 = 必须是有效的 IPv4 地址{ $because }
ipv6 = 必须是有效的 IPv6 地址{ $because }
uuid = 必须是有效的 UUID{ $because }
hostname = 必须是有效的主机名{ $because }
date = 必须是形如 2030-12-31 的日期{ $because }
time = 必须是形如 23:59:00Z 的时间{ $because }
date_time = 必须是形如 2030-12-31T23:59:00Z 的日期和时间{ $because }
local_time = 必须是形如 23:59 的时间{ $because }
local_date_time = 必须是形如 2030-12-31T23:59 的日期和时间{ $because }

reason-empty = 内容为空
reason-whitespace = 含有多余的空白字符
reason-too_short = 内容过短
reason-too_long = 内容过长
reason-bad_character = 含有不允许的字符
reason-missing_at = 缺少 @
reason-bad_local_part = @ 之前的部分无效
reason-bad_domain = 域名无效
reason-missing_scheme = 缺少协议，例如 https://
reason-bad_scheme = 不允许使用该协议
reason-bad_host = 主机缺失或无效
reason-missing_plus = 开头缺少 +
reason-bad_brackets = 括号不匹配
reason-bad_checksum = 有数字输入错误
reason-bad_date = 该日期不存在
reason-bad_time = 该时间不存在
reason-missing_offset = 缺少时区偏移

## Requests

wrong_type =
    { $expected ->
        [integer] 必须是整数
        [number] 必须是数字
        [text] 必须是文本
        [boolean] 必须是 true 或 false
        [list] 必须是列表
        [object] 必须是对象
        [file] 必须是文件
        [date] 必须是日期
        [time] 必须是时间
        [date_time] 必须是日期和时间
        [uuid] 必须是有效的 UUID
        [url] 必须是有效的网址
        [ip] 必须是有效的 IP 地址
        [ipv4] 必须是有效的 IPv4 地址
        [ipv6] 必须是有效的 IPv6 地址
       *[other] 类型或格式不正确
    }
    .bare = 类型或格式不正确
out_of_range = 必须介于 { $min } 和 { $max } 之间
    .bare = 超出允许的范围
unknown_field = 是未知字段
duplicate_field = 只能提供一次
bad_syntax = 请求的第 { $line } 行第 { $column } 列有语法错误
    .bare = 无法读取请求
content_type = 内容类型必须是 { $expected }
encoding = 请求必须使用 UTF-8 编码，而不是 { $encoding }
    .bare = 请求必须使用 UTF-8 编码
body_too_large = 请求过大
lookup_failed = 无法检查该请求
min_size = 不能小于 { $size } { $size_unit }
    .bare = 文件过小
max_size = 不能大于 { $size } { $size_unit }
    .bare = 文件过大
media_type = 必须是以下类型之一的文件：{ $values }
    .bare = 不是允许的文件类型

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] 必须正好是 { $min } 个字节
       *[characters] 必须正好是 { $min } 个字符
    }
sguard-exact_count = 必须正好是 { $min } 项
sguard-any_character = 必须有一个字符满足条件
sguard-all_characters = 所有字符都必须满足条件
sguard-no_character = 不能有符合该条件的字符
sguard-positive = 必须为正数
sguard-negative = 必须为负数
sguard-not_negative = 不能为负数
sguard-not_zero = 不能为零
sguard-is_true = 必须同意
sguard-is_false = 不能启用
sguard-absent = 不能填写
sguard-within = 必须不小于 { $min } 且小于 { $max }
    .bare = 超出允许的范围
sguard-within_above = 必须大于 { $min } 且不大于 { $max }
    .bare = 超出允许的范围
sguard-not_matches = 不允许使用此格式
sguard-each_unique = 不能与前面的项重复
sguard-exactly_one_of = 必须且只能填写以下一项：{ $fields }
sguard-at_least_one_of = 必须至少填写以下一项：{ $fields }
sguard-document_syntax = 文档的第 { $line } 行第 { $column } 列有语法错误
    .bare = 无法读取文档
sguard-document_encoding = 文档必须使用 UTF-8 编码，而不是 { $encoding }
    .bare = 文档必须使用 UTF-8 编码
sguard-document_too_large = 文档过大
sguard-unknown_field_closest = 是未知字段；最接近的是 { $suggestion }
    .bare = 是未知字段
sguard-one_of_closest = 必须是以下值之一：{ $values }；最接近的是 { $suggestion }
    .bare = 不是允许的值
sguard-either = { $first }，或{ $second }
    .bare = 不符合任何一种要求
