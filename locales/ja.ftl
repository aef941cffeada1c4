# Japanese. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = 正しくありません
sguard-because = （{ $text }）

## Presence and comparisons

required = 必須です
not_empty = 空にはできません
empty = 空にしてください
not_blank = 空白以外の文字を入力してください
not_default = 既定値以外の値を指定してください
between = { $min }以上{ $max }以下にしてください
    .bare = 範囲外の値です
between_exclusive = { $min }より大きく{ $max }より小さい値にしてください
    .bare = 範囲外の値です
not_between = { $min }から{ $max }までの範囲外の値にしてください
    .bare = この値は使用できません
less_than = { $max }より小さい値にしてください
less_than_or_equal = { $max }以下にしてください
greater_than = { $min }より大きい値にしてください
greater_than_or_equal = { $min }以上にしてください
equal_to = { $other }と一致させてください
    .bare = 一致しません
not_equal_to = { $other }とは異なる値にしてください
    .bare = この値は使用できません
one_of = 次のいずれかを指定してください：{ $values }
    .bare = この値は使用できません
none_of = 次の値は使用できません：{ $values }
    .bare = この値は使用できません
finite = 有限の数値にしてください
multiple_of = { $factor }の倍数にしてください
decimal_places =
    { $limit ->
        [min] 小数点以下を{ $min }桁以上にしてください
       *[max] 小数点以下を{ $max }桁以内にしてください
    }
    .bare = 小数点以下の桁数が正しくありません

## Length

min_length =
    { $unit ->
        [bytes] { $min }バイト以上にしてください
       *[characters] { $min }文字以上にしてください
    }
max_length =
    { $unit ->
        [bytes] { $max }バイト以内にしてください
       *[characters] { $max }文字以内にしてください
    }
min_count = { $min }件以上にしてください
max_count = { $max }件以内にしてください
too_deep = 入れ子が{ $max }階層を超えています

## Collections and text

any = 条件を満たす項目が必要です
all = すべての項目が条件を満たす必要があります
none = 条件に該当する項目は含められません
unique = 重複する項目は含められません
contains = { $expected }を含めてください
    .bare = 必要な部分が含まれていません
not_contains = { $expected }を含めないでください
    .bare = 使用できない部分が含まれています
contains_key = キー{ $expected }を含めてください
    .bare = 必要なキーが含まれていません
starts_with = { $expected }で始めてください
    .bare = 先頭が正しくありません
ends_with = { $expected }で終えてください
    .bare = 末尾が正しくありません
ascii = ASCII文字のみ使用できます
alphanumeric = 文字と数字のみ使用できます
no_control_chars = 制御文字は使用できません
matches = 形式が正しくありません
not_normalized = 正規化できないため検証できません
invalid_pattern = パターンが無効なため検証できません

## Formats

email = 有効なメールアドレスを入力してください{ $because }
html_email = 有効なメールアドレスを入力してください{ $because }
url = 有効なURLを入力してください{ $because }
url_with_schemes = 有効なURLを入力してください{ $because }
phone = 有効な電話番号を入力してください{ $because }
e164 = 国際形式の電話番号を入力してください{ $because }
credit_card = 有効なカード番号を入力してください{ $because }
ip = 有効なIPアドレスを入力してください{ $because }
ipv4 = 有効なIPv4アドレスを入力してください{ $because }
ipv6 = 有効なIPv6アドレスを入力してください{ $because }
uuid = 有効なUUIDを入力してください{ $because }
hostname = 有効なホスト名を入力してください{ $because }
date = 2030-12-31の形式で日付を入力してください{ $because }
time = 23:59:00Zの形式で時刻を入力してください{ $because }
date_time = 2030-12-31T23:59:00Zの形式で日時を入力してください{ $because }
local_time = 23:59の形式で時刻を入力してください{ $because }
local_date_time = 2030-12-31T23:59の形式で日時を入力してください{ $because }

reason-empty = 未入力です
reason-whitespace = 余分な空白があります
reason-too_short = 短すぎます
reason-too_long = 長すぎます
reason-bad_character = 使用できない文字があります
reason-missing_at = @がありません
reason-bad_local_part = @より前の部分が正しくありません
reason-bad_domain = ドメインが正しくありません
reason-missing_scheme = https://などのスキームがありません
reason-bad_scheme = このスキームは使用できません
reason-bad_host = ホストがないか、正しくありません
reason-missing_plus = 先頭の+がありません
reason-bad_brackets = かっこが対応していません
reason-bad_checksum = 数字に誤りがあります
reason-bad_date = 存在しない日付です
reason-bad_time = 存在しない時刻です
reason-missing_offset = タイムゾーンの指定がありません

## Requests

wrong_type =
    { $expected ->
        [integer] 整数を指定してください
        [number] 数値を指定してください
        [text] 文字列を指定してください
        [boolean] trueまたはfalseを指定してください
        [list] リストを指定してください
        [object] オブジェクトを指定してください
        [file] ファイルを指定してください
        [date] 日付を指定してください
        [time] 時刻を指定してください
        [date_time] 日時を指定してください
        [uuid] 有効なUUIDを入力してください
        [url] 有効なURLを入力してください
        [ip] 有効なIPアドレスを入力してください
        [ipv4] 有効なIPv4アドレスを入力してください
        [ipv6] 有効なIPv6アドレスを入力してください
       *[other] 型または形式が正しくありません
    }
    .bare = 型または形式が正しくありません
out_of_range = { $min }以上{ $max }以下にしてください
    .bare = 範囲外の値です
unknown_field = 不明なフィールドです
duplicate_field = 指定できるのは一度だけです
bad_syntax = リクエストの{ $line }行{ $column }列に構文エラーがあります
    .bare = リクエストを読み取れません
content_type = コンテンツタイプは{ $expected }にしてください
encoding = リクエストは{ $encoding }ではなくUTF-8でエンコードしてください
    .bare = リクエストはUTF-8でエンコードしてください
body_too_large = リクエストが大きすぎます
lookup_failed = リクエストを検証できませんでした
min_size = { $size } { $size_unit }以上のファイルを指定してください
    .bare = ファイルが小さすぎます
max_size = { $size } { $size_unit }以下のファイルを指定してください
    .bare = ファイルが大きすぎます
media_type = 次のいずれかの形式のファイルを指定してください：{ $values }
    .bare = この形式のファイルは使用できません

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] ちょうど{ $min }バイトにしてください
       *[characters] ちょうど{ $min }文字にしてください
    }
sguard-exact_count = ちょうど{ $min }件にしてください
sguard-any_character = 条件を満たす文字が必要です
sguard-all_characters = すべての文字が条件を満たす必要があります
sguard-no_character = 条件に該当する文字は含められません
sguard-positive = 正の値にしてください
sguard-negative = 負の値にしてください
sguard-not_negative = 負の値にはできません
sguard-not_zero = ゼロにはできません
sguard-is_true = 同意が必要です
sguard-is_false = オフにしてください
sguard-absent = 指定できません
sguard-within = { $min }以上{ $max }未満にしてください
    .bare = 範囲外の値です
sguard-within_above = { $min }より大きく{ $max }以下の値にしてください
    .bare = 範囲外の値です
sguard-not_matches = この形式は使用できません
sguard-each_unique = 前の項目と重複しています
sguard-exactly_one_of = 次のうち一つだけを指定してください：{ $fields }
sguard-at_least_one_of = 次のうち少なくとも一つを指定してください：{ $fields }
sguard-document_syntax = ドキュメントの{ $line }行{ $column }列に構文エラーがあります
    .bare = ドキュメントを読み取れません
sguard-document_encoding = ドキュメントは{ $encoding }ではなくUTF-8でエンコードしてください
    .bare = ドキュメントはUTF-8でエンコードしてください
sguard-document_too_large = ドキュメントが大きすぎます
sguard-unknown_field_closest = 不明なフィールドです（最も近いのは{ $suggestion }です）
    .bare = 不明なフィールドです
sguard-one_of_closest = 次のいずれかを指定してください：{ $values }（最も近いのは{ $suggestion }です）
    .bare = この値は使用できません
sguard-either = { $first }。または、{ $second }
    .bare = どの条件も満たしていません
