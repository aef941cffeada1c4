# Arabic. Model-written: corrections are welcome. See en.ftl for how the entries work.
# An example stands between U+2066 and U+2069, which keep it in its order.

sguard-invalid = غير صالح
sguard-because = {" "}({ $text })

## Presence and comparisons

required = هذا الحقل مطلوب
not_empty = يجب ألا يكون فارغًا
empty = يجب أن يكون فارغًا
not_blank = يجب أن يحتوي على نص
not_default = يجب ألا يكون القيمة الافتراضية
between = يجب أن يكون بين { $min } و{ $max }
    .bare = خارج النطاق المسموح به
between_exclusive = يجب أن يكون أكبر من { $min } وأصغر من { $max }
    .bare = خارج النطاق المسموح به
not_between = يجب ألا يكون بين { $min } و{ $max }
    .bare = قيمة غير مسموح بها
less_than = يجب أن يكون أصغر من { $max }
less_than_or_equal = يجب ألا يزيد على { $max }
greater_than = يجب أن يكون أكبر من { $min }
greater_than_or_equal = يجب ألا يقل عن { $min }
equal_to = يجب أن يساوي { $other }
    .bare = غير مطابق
not_equal_to = يجب ألا يساوي { $other }
    .bare = قيمة غير مسموح بها
one_of = يجب أن يكون إحدى هذه القيم: { $values }
    .bare = قيمة غير مسموح بها
none_of = يجب ألا يكون أيًا من هذه القيم: { $values }
    .bare = قيمة غير مسموح بها
finite = يجب أن يكون عددًا منتهيًا
multiple_of = يجب أن يكون من مضاعفات { $factor }
decimal_places =
    { $limit ->
        [min] يجب ألا يقل عدد المنازل العشرية عن { $min }
       *[max] يجب ألا يزيد عدد المنازل العشرية عن { $max }
    }
    .bare = عدد المنازل العشرية غير صحيح

## Length
min_length =
    { $unit ->
        [bytes] يجب أن يحتوي على { $min } بايت على الأقل
       *[characters] { $min ->
            [two] يجب أن يحتوي على { $min } من الأحرف على الأقل
            [few] يجب أن يحتوي على { $min } أحرف على الأقل
            [many] يجب أن يحتوي على { $min } حرفًا على الأقل
           *[other] يجب أن يحتوي على { $min } حرف على الأقل
        }
    }
max_length =
    { $unit ->
        [bytes] يجب أن يحتوي على { $max } بايت على الأكثر
       *[characters] { $max ->
            [two] يجب أن يحتوي على { $max } من الأحرف على الأكثر
            [few] يجب أن يحتوي على { $max } أحرف على الأكثر
            [many] يجب أن يحتوي على { $max } حرفًا على الأكثر
           *[other] يجب أن يحتوي على { $max } حرف على الأكثر
        }
    }
min_count =
    { $min ->
        [two] يجب أن يحتوي على { $min } من العناصر على الأقل
        [few] يجب أن يحتوي على { $min } عناصر على الأقل
        [many] يجب أن يحتوي على { $min } عنصرًا على الأقل
       *[other] يجب أن يحتوي على { $min } عنصر على الأقل
    }
max_count =
    { $max ->
        [two] يجب أن يحتوي على { $max } من العناصر على الأكثر
        [few] يجب أن يحتوي على { $max } عناصر على الأكثر
        [many] يجب أن يحتوي على { $max } عنصرًا على الأكثر
       *[other] يجب أن يحتوي على { $max } عنصر على الأكثر
    }
too_deep =
    { $max ->
        [two] متداخل بعمق يزيد على { $max } من المستويات
        [few] متداخل بعمق يزيد على { $max } مستويات
       *[other] متداخل بعمق يزيد على { $max } مستوى
    }

## Collections and text

any = يجب أن يحتوي على عنصر يستوفي الشرط
all = يجب أن تستوفي جميع العناصر الشرط
none = يجب ألا يحتوي على أي عنصر يستوفي الشرط
unique = يجب ألا يحتوي على عناصر مكررة
contains = يجب أن يحتوي على { $expected }
    .bare = ينقصه جزء مطلوب
not_contains = يجب ألا يحتوي على { $expected }
    .bare = يحتوي على جزء غير مسموح به
contains_key = يجب أن يحتوي على المفتاح { $expected }
    .bare = ينقصه مفتاح مطلوب
starts_with = يجب أن يبدأ بـ { $expected }
    .bare = لا يبدأ كما هو مطلوب
ends_with = يجب أن ينتهي بـ { $expected }
    .bare = لا ينتهي كما هو مطلوب
ascii = يجب أن يحتوي على أحرف ASCII فقط
alphanumeric = يجب أن يحتوي على أحرف وأرقام فقط
no_control_chars = يجب ألا يحتوي على أحرف تحكم
matches = ليس بالتنسيق المطلوب
not_normalized = يتعذر التحقق منه لتعذر توحيد صيغته
invalid_pattern = يتعذر التحقق منه لأن النمط غير صالح

## Formats

email = يجب أن يكون عنوان بريد إلكتروني صالحًا{ $because }
html_email = يجب أن يكون عنوان بريد إلكتروني صالحًا{ $because }
url = يجب أن يكون عنوان URL صالحًا{ $because }
url_with_schemes = يجب أن يكون عنوان URL صالحًا{ $because }
phone = يجب أن يكون رقم هاتف صالحًا{ $because }
e164 = يجب أن يكون رقم هاتف بالتنسيق الدولي{ $because }
credit_card = يجب أن يكون رقم بطاقة صالحًا{ $because }
ip = يجب أن يكون عنوان IP صالحًا{ $because }
ipv4 = يجب أن يكون عنوان IPv4 صالحًا{ $because }
ipv6 = يجب أن يكون عنوان IPv6 صالحًا{ $because }
uuid = يجب أن يكون معرّف UUID صالحًا{ $because }
hostname = يجب أن يكون اسم مضيف صالحًا{ $because }
date = يجب أن يكون تاريخًا مثل {"\u2066"}2030-12-31{"\u2069"}{ $because }
time = يجب أن يكون وقتًا مثل {"\u2066"}23:59:00Z{"\u2069"}{ $because }
date_time = يجب أن يكون تاريخًا ووقتًا مثل {"\u2066"}2030-12-31T23:59:00Z{"\u2069"}{ $because }
local_time = يجب أن يكون وقتًا مثل {"\u2066"}23:59{"\u2069"}{ $because }
local_date_time = يجب أن يكون تاريخًا ووقتًا مثل {"\u2066"}2030-12-31T23:59{"\u2069"}{ $because }

reason-empty = القيمة فارغة
reason-whitespace = يحتوي على مسافات زائدة
reason-too_short = القيمة قصيرة جدًا
reason-too_long = القيمة طويلة جدًا
reason-bad_character = يحتوي على حرف غير مسموح به
reason-missing_at = الرمز @ مفقود
reason-bad_local_part = الجزء الذي يسبق @ غير صالح
reason-bad_domain = النطاق غير صالح
reason-missing_scheme = البروتوكول مفقود، مثل {"\u2066"}https://{"\u2069"}
reason-bad_scheme = البروتوكول غير مسموح به
reason-bad_host = المضيف مفقود أو غير صالح
reason-missing_plus = الرمز + مفقود في البداية
reason-bad_brackets = الأقواس غير متطابقة
reason-bad_checksum = أحد الأرقام خاطئ
reason-bad_date = هذا اليوم غير موجود
reason-bad_time = هذا الوقت غير موجود
reason-missing_offset = فرق التوقيت مفقود

## Requests

wrong_type =
    { $expected ->
        [integer] يجب أن يكون عددًا صحيحًا
        [number] يجب أن يكون عددًا
        [text] يجب أن يكون نصًا
        [boolean] يجب أن يكون true أو false
        [list] يجب أن يكون قائمة
        [object] يجب أن يكون كائنًا
        [file] يجب أن يكون ملفًا
        [date] يجب أن يكون تاريخًا
        [time] يجب أن يكون وقتًا
        [date_time] يجب أن يكون تاريخًا ووقتًا
        [uuid] يجب أن يكون معرّف UUID صالحًا
        [url] يجب أن يكون عنوان URL صالحًا
        [ip] يجب أن يكون عنوان IP صالحًا
        [ipv4] يجب أن يكون عنوان IPv4 صالحًا
        [ipv6] يجب أن يكون عنوان IPv6 صالحًا
       *[other] نوعه أو تنسيقه غير صحيح
    }
    .bare = نوعه أو تنسيقه غير صحيح
out_of_range = يجب أن يكون بين { $min } و{ $max }
    .bare = خارج النطاق المسموح به
unknown_field = حقل غير معروف
duplicate_field = يجب ذكره مرة واحدة فقط
bad_syntax = في الطلب خطأ في الصياغة عند السطر { $line }، العمود { $column }
    .bare = تتعذر قراءة الطلب
content_type = يجب أن يكون نوع المحتوى { $expected }
encoding = يجب أن يكون الطلب بترميز UTF-8 وليس { $encoding }
    .bare = يجب أن يكون الطلب بترميز UTF-8
body_too_large = الطلب كبير جدًا
lookup_failed = تعذّر التحقق من الطلب
min_size = يجب ألا يقل حجمه عن { $size } { $size_unit ->
        [KB] كيلوبايت
        [MB] ميغابايت
        [GB] غيغابايت
       *[B] بايت
    }
    .bare = صغير جدًا
max_size = يجب ألا يزيد حجمه على { $size } { $size_unit ->
        [KB] كيلوبايت
        [MB] ميغابايت
        [GB] غيغابايت
       *[B] بايت
    }
    .bare = كبير جدًا
media_type = يجب أن يكون ملفًا من أحد هذه الأنواع: { $values }
    .bare = نوع الملف غير مسموح به

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] يجب أن يحتوي على { $min } بايت بالضبط
       *[characters] { $min ->
            [two] يجب أن يحتوي على { $min } من الأحرف بالضبط
            [few] يجب أن يحتوي على { $min } أحرف بالضبط
            [many] يجب أن يحتوي على { $min } حرفًا بالضبط
           *[other] يجب أن يحتوي على { $min } حرف بالضبط
        }
    }
sguard-exact_count =
    { $min ->
        [two] يجب أن يحتوي على { $min } من العناصر بالضبط
        [few] يجب أن يحتوي على { $min } عناصر بالضبط
        [many] يجب أن يحتوي على { $min } عنصرًا بالضبط
       *[other] يجب أن يحتوي على { $min } عنصر بالضبط
    }
sguard-any_character = يجب أن يحتوي على حرف يستوفي الشرط
sguard-all_characters = يجب أن تستوفي جميع الأحرف الشرط
sguard-no_character = يجب ألا يحتوي على أي حرف يستوفي الشرط
sguard-positive = يجب أن يكون أكبر من الصفر
sguard-negative = يجب أن يكون أصغر من الصفر
sguard-not_negative = يجب ألا يكون سالبًا
sguard-not_zero = يجب ألا يكون صفرًا
sguard-is_true = يجب قبوله
sguard-is_false = يجب ألا يكون مفعّلًا
sguard-absent = يجب عدم إدخاله
sguard-within = يجب ألا يقل عن { $min } وأن يكون أصغر من { $max }
    .bare = خارج النطاق المسموح به
sguard-within_above = يجب أن يكون أكبر من { $min } وألا يزيد على { $max }
    .bare = خارج النطاق المسموح به
sguard-not_matches = بتنسيق غير مسموح به
sguard-each_unique = يجب ألا يكرر عنصرًا سابقًا
sguard-exactly_one_of = يجب إدخال حقل واحد فقط من هذه الحقول: { $fields }
sguard-at_least_one_of = يجب إدخال حقل واحد على الأقل من هذه الحقول: { $fields }
sguard-document_syntax = في المستند خطأ في الصياغة عند السطر { $line }، العمود { $column }
    .bare = تتعذر قراءة المستند
sguard-document_encoding = يجب أن يكون المستند بترميز UTF-8 وليس { $encoding }
    .bare = يجب أن يكون المستند بترميز UTF-8
sguard-document_too_large = المستند كبير جدًا
sguard-unknown_field_closest = حقل غير معروف؛ الأقرب هو { $suggestion }
    .bare = حقل غير معروف
sguard-one_of_closest = يجب أن يكون إحدى هذه القيم: { $values }؛ الأقرب هو { $suggestion }
    .bare = قيمة غير مسموح بها
sguard-either = { $first }، أو { $second }
    .bare = لا يستوفي أيًا من البدائل
