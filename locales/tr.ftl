# Turkish. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = geçerli değil
sguard-because = {" "}({ $text })

## Presence and comparisons

required = zorunludur
not_empty = boş olmamalıdır
empty = boş olmalıdır
not_blank = boş bırakılmamalıdır
not_default = varsayılan değer olmamalıdır
between = { $min } ile { $max } arasında olmalıdır
    .bare = izin verilen aralığın dışında
between_exclusive = { $min } değerinden büyük ve { $max } değerinden küçük olmalıdır
    .bare = izin verilen aralığın dışında
not_between = { $min } ile { $max } arasında olmamalıdır
    .bare = izin verilen bir değer değil
less_than = { $max } değerinden küçük olmalıdır
less_than_or_equal = en fazla { $max } olmalıdır
greater_than = { $min } değerinden büyük olmalıdır
greater_than_or_equal = en az { $min } olmalıdır
equal_to = { $other } ile aynı olmalıdır
    .bare = eşleşmiyor
not_equal_to = { $other } ile aynı olmamalıdır
    .bare = izin verilen bir değer değil
one_of = şu değerlerden biri olmalıdır: { $values }
    .bare = izin verilen bir değer değil
none_of = şu değerlerden biri olmamalıdır: { $values }
    .bare = izin verilen bir değer değil
finite = sonlu bir sayı olmalıdır
multiple_of = { $factor } sayısının katı olmalıdır
decimal_places =
    { $limit ->
        [min] en az { $min } ondalık basamak içermelidir
       *[max] en fazla { $max } ondalık basamak içermelidir
    }
    .bare = ondalık basamak sayısı yanlış

## Length

min_length =
    { $unit ->
        [bytes] en az { $min } bayt içermelidir
       *[characters] en az { $min } karakter içermelidir
    }
max_length =
    { $unit ->
        [bytes] en fazla { $max } bayt içermelidir
       *[characters] en fazla { $max } karakter içermelidir
    }
min_count = en az { $min } öğe içermelidir
max_count = en fazla { $max } öğe içermelidir
too_deep = { $max } düzeyden daha derin iç içe geçmiş

## Collections and text

any = koşulu sağlayan bir öğe içermelidir
all = yalnızca koşulu sağlayan öğeler içermelidir
none = koşulu sağlayan hiçbir öğe içermemelidir
unique = yinelenen öğe içermemelidir
contains = { $expected } içermelidir
    .bare = gerekli bir bölümü içermiyor
not_contains = { $expected } içermemelidir
    .bare = izin verilmeyen bir bölüm içeriyor
contains_key = { $expected } anahtarını içermelidir
    .bare = gerekli bir anahtarı içermiyor
starts_with = { $expected } ile başlamalıdır
    .bare = istendiği gibi başlamıyor
ends_with = { $expected } ile bitmelidir
    .bare = istendiği gibi bitmiyor
ascii = yalnızca ASCII karakterleri içermelidir
alphanumeric = yalnızca harf ve rakam içermelidir
no_control_chars = denetim karakteri içermemelidir
matches = istenen biçimde değil
not_normalized = normalleştirilemediği için denetlenemiyor
invalid_pattern = desen geçersiz olduğu için denetlenemiyor

## Formats

email = geçerli bir e-posta adresi olmalıdır{ $because }
html_email = geçerli bir e-posta adresi olmalıdır{ $because }
url = geçerli bir URL olmalıdır{ $because }
url_with_schemes = geçerli bir URL olmalıdır{ $because }
phone = geçerli bir telefon numarası olmalıdır{ $because }
e164 = uluslararası biçimde bir telefon numarası olmalıdır{ $because }
credit_card = geçerli bir kart numarası olmalıdır{ $because }
ip = geçerli bir IP adresi olmalıdır{ $because }
ipv4 = geçerli bir IPv4 adresi olmalıdır{ $because }
ipv6 = geçerli bir IPv6 adresi olmalıdır{ $because }
uuid = geçerli bir UUID olmalıdır{ $because }
hostname = geçerli bir ana makine adı olmalıdır{ $because }
date = 2030-12-31 gibi bir tarih olmalıdır{ $because }
time = 23:59:00Z gibi bir saat olmalıdır{ $because }
date_time = 2030-12-31T23:59:00Z gibi bir tarih ve saat olmalıdır{ $because }
local_time = 23:59 gibi bir saat olmalıdır{ $because }
local_date_time = 2030-12-31T23:59 gibi bir tarih ve saat olmalıdır{ $because }

reason-empty = değer boş
reason-whitespace = fazladan boşluk içeriyor
reason-too_short = çok kısa
reason-too_long = çok uzun
reason-bad_character = izin verilmeyen bir karakter içeriyor
reason-missing_at = @ işareti eksik
reason-bad_local_part = @ işaretinden önceki bölüm geçersiz
reason-bad_domain = alan adı geçersiz
reason-missing_scheme = https:// gibi bir şema eksik
reason-bad_scheme = bu şemaya izin verilmiyor
reason-bad_host = ana makine eksik veya geçersiz
reason-missing_plus = baştaki + işareti eksik
reason-bad_brackets = parantezler eşleşmiyor
reason-bad_checksum = rakamlardan biri yanlış
reason-bad_date = böyle bir gün yok
reason-bad_time = böyle bir saat yok
reason-missing_offset = saat dilimi farkı eksik

## Requests

wrong_type =
    { $expected ->
        [integer] tam sayı olmalıdır
        [number] sayı olmalıdır
        [text] metin olmalıdır
        [boolean] true veya false olmalıdır
        [list] liste olmalıdır
        [object] nesne olmalıdır
        [file] dosya olmalıdır
        [date] bir tarih olmalıdır
        [time] bir saat olmalıdır
        [date_time] bir tarih ve saat olmalıdır
        [uuid] geçerli bir UUID olmalıdır
        [url] geçerli bir URL olmalıdır
        [ip] geçerli bir IP adresi olmalıdır
        [ipv4] geçerli bir IPv4 adresi olmalıdır
        [ipv6] geçerli bir IPv6 adresi olmalıdır
       *[other] türü veya biçimi yanlış
    }
    .bare = türü veya biçimi yanlış
out_of_range = { $min } ile { $max } arasında olmalıdır
    .bare = izin verilen aralığın dışında
unknown_field = bilinen bir alan değil
duplicate_field = yalnızca bir kez verilmelidir
bad_syntax = istekte söz dizimi hatası var: satır { $line }, sütun { $column }
    .bare = istek okunamıyor
content_type = içerik türü { $expected } olmalıdır
encoding = istek { $encoding } yerine UTF-8 ile kodlanmalıdır
    .bare = istek UTF-8 ile kodlanmalıdır
body_too_large = istek çok büyük
lookup_failed = istek denetlenemedi
min_size = en az { $size } { $size_unit } olmalıdır
    .bare = çok küçük
max_size = en fazla { $size } { $size_unit } olmalıdır
    .bare = çok büyük
media_type = şu türlerden birinde bir dosya olmalıdır: { $values }
    .bare = izin verilen bir dosya türü değil

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] tam olarak { $min } bayt içermelidir
       *[characters] tam olarak { $min } karakter içermelidir
    }
sguard-exact_count = tam olarak { $min } öğe içermelidir
sguard-any_character = koşulu sağlayan bir karakter içermelidir
sguard-all_characters = yalnızca koşulu sağlayan karakterler içermelidir
sguard-no_character = koşulu sağlayan hiçbir karakter içermemelidir
sguard-positive = sıfırdan büyük olmalıdır
sguard-negative = sıfırdan küçük olmalıdır
sguard-not_negative = negatif olmamalıdır
sguard-not_zero = sıfır olmamalıdır
sguard-is_true = kabul edilmelidir
sguard-is_false = etkin olmamalıdır
sguard-absent = belirtilmemelidir
sguard-within = en az { $min } olmalı ve { $max } değerinden küçük olmalıdır
    .bare = izin verilen aralığın dışında
sguard-within_above = { $min } değerinden büyük ve en fazla { $max } olmalıdır
    .bare = izin verilen aralığın dışında
sguard-not_matches = izin verilmeyen bir biçimde
sguard-each_unique = önceki bir öğeyi yinelememelidir
sguard-exactly_one_of = şu alanlardan yalnızca birini içermelidir: { $fields }
sguard-at_least_one_of = şu alanlardan en az birini içermelidir: { $fields }
sguard-document_syntax = belgede söz dizimi hatası var: satır { $line }, sütun { $column }
    .bare = belge okunamıyor
sguard-document_encoding = belge { $encoding } yerine UTF-8 ile kodlanmalıdır
    .bare = belge UTF-8 ile kodlanmalıdır
sguard-document_too_large = belge çok büyük
sguard-unknown_field_closest = bilinen bir alan değil; en yakını { $suggestion }
    .bare = bilinen bir alan değil
sguard-one_of_closest = şu değerlerden biri olmalıdır: { $values }; en yakını { $suggestion }
    .bare = izin verilen bir değer değil
sguard-either = { $first } veya { $second }
    .bare = seçeneklerden hiçbirine uymuyor
