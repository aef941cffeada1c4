# Hindi. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = मान्य नहीं है
sguard-because = {" "}({ $text })

## Presence and comparisons

required = आवश्यक है
not_empty = खाली नहीं होना चाहिए
empty = खाली होना चाहिए
not_blank = रिक्त नहीं होना चाहिए
not_default = डिफ़ॉल्ट मान नहीं होना चाहिए
between = { $min } और { $max } के बीच होना चाहिए
    .bare = स्वीकार्य सीमा से बाहर है
between_exclusive = { $min } से अधिक और { $max } से कम होना चाहिए
    .bare = स्वीकार्य सीमा से बाहर है
not_between = { $min } और { $max } के बीच नहीं होना चाहिए
    .bare = स्वीकार्य मान नहीं है
less_than = { $max } से कम होना चाहिए
less_than_or_equal = अधिकतम { $max } होना चाहिए
greater_than = { $min } से अधिक होना चाहिए
greater_than_or_equal = कम से कम { $min } होना चाहिए
equal_to = { $other } के बराबर होना चाहिए
    .bare = मेल नहीं खाता
not_equal_to = { $other } के बराबर नहीं होना चाहिए
    .bare = स्वीकार्य मान नहीं है
one_of = इनमें से एक होना चाहिए: { $values }
    .bare = स्वीकार्य मान नहीं है
none_of = इनमें से कोई नहीं होना चाहिए: { $values }
    .bare = स्वीकार्य मान नहीं है
finite = परिमित संख्या होनी चाहिए
multiple_of = { $factor } का गुणज होना चाहिए
decimal_places =
    { $limit ->
        [min] दशमलव के बाद अंकों की संख्या कम से कम { $min } होनी चाहिए
       *[max] दशमलव के बाद अंकों की संख्या अधिकतम { $max } होनी चाहिए
    }
    .bare = दशमलव के बाद अंकों की संख्या गलत है

## Length

min_length =
    { $unit ->
        [bytes] { $min ->
            [one] कम से कम { $min } बाइट होना चाहिए
           *[other] कम से कम { $min } बाइट होने चाहिए
        }
       *[characters] { $min ->
            [one] कम से कम { $min } वर्ण होना चाहिए
           *[other] कम से कम { $min } वर्ण होने चाहिए
        }
    }
max_length =
    { $unit ->
        [bytes] { $max ->
            [one] अधिकतम { $max } बाइट होना चाहिए
           *[other] अधिकतम { $max } बाइट होने चाहिए
        }
       *[characters] { $max ->
            [one] अधिकतम { $max } वर्ण होना चाहिए
           *[other] अधिकतम { $max } वर्ण होने चाहिए
        }
    }
min_count =
    { $min ->
        [one] कम से कम { $min } आइटम होना चाहिए
       *[other] कम से कम { $min } आइटम होने चाहिए
    }
max_count =
    { $max ->
        [one] अधिकतम { $max } आइटम होना चाहिए
       *[other] अधिकतम { $max } आइटम होने चाहिए
    }
too_deep =
    { $max ->
        [one] { $max } स्तर से अधिक गहराई तक नेस्ट किया गया है
       *[other] { $max } स्तरों से अधिक गहराई तक नेस्ट किया गया है
    }

## Collections and text

any = कम से कम एक आइटम को शर्त पूरी करनी चाहिए
all = सभी आइटम को शर्त पूरी करनी चाहिए
none = शर्त पूरी करने वाला कोई आइटम नहीं होना चाहिए
unique = कोई आइटम दोहराया नहीं जाना चाहिए
contains = इसमें { $expected } होना चाहिए
    .bare = एक आवश्यक भाग मौजूद नहीं है
not_contains = इसमें { $expected } नहीं होना चाहिए
    .bare = इसमें एक ऐसा भाग है जिसकी अनुमति नहीं है
contains_key = इसमें कुंजी { $expected } होनी चाहिए
    .bare = एक आवश्यक कुंजी मौजूद नहीं है
starts_with = { $expected } से शुरू होना चाहिए
    .bare = शुरुआत अपेक्षा के अनुसार नहीं है
ends_with = { $expected } पर समाप्त होना चाहिए
    .bare = अंत अपेक्षा के अनुसार नहीं है
ascii = केवल ASCII वर्ण होने चाहिए
alphanumeric = केवल अक्षर और अंक होने चाहिए
no_control_chars = नियंत्रण वर्ण नहीं होने चाहिए
matches = आवश्यक प्रारूप में नहीं है
not_normalized = मानकीकरण न हो पाने के कारण जाँच नहीं हो सकती
invalid_pattern = पैटर्न अमान्य होने के कारण जाँच नहीं हो सकती

## Formats

email = मान्य ईमेल पता होना चाहिए{ $because }
html_email = मान्य ईमेल पता होना चाहिए{ $because }
url = मान्य URL होना चाहिए{ $because }
url_with_schemes = मान्य URL होना चाहिए{ $because }
phone = मान्य फ़ोन नंबर होना चाहिए{ $because }
e164 = अंतरराष्ट्रीय प्रारूप में फ़ोन नंबर होना चाहिए{ $because }
credit_card = मान्य कार्ड नंबर होना चाहिए{ $because }
ip = मान्य IP पता होना चाहिए{ $because }
ipv4 = मान्य IPv4 पता होना चाहिए{ $because }
ipv6 = मान्य IPv6 पता होना चाहिए{ $because }
uuid = मान्य UUID होना चाहिए{ $because }
hostname = मान्य होस्ट नाम होना चाहिए{ $because }
date = 2030-12-31 जैसी तारीख होनी चाहिए{ $because }
time = 23:59:00Z जैसा समय होना चाहिए{ $because }
date_time = 2030-12-31T23:59:00Z जैसी तारीख और समय होना चाहिए{ $because }
local_time = 23:59 जैसा समय होना चाहिए{ $because }
local_date_time = 2030-12-31T23:59 जैसी तारीख और समय होना चाहिए{ $because }

reason-empty = यह खाली है
reason-whitespace = इसमें अतिरिक्त खाली जगह है
reason-too_short = यह बहुत छोटा है
reason-too_long = यह बहुत लंबा है
reason-bad_character = इसमें ऐसा वर्ण है जिसकी अनुमति नहीं है
reason-missing_at = @ मौजूद नहीं है
reason-bad_local_part = @ से पहले का भाग मान्य नहीं है
reason-bad_domain = डोमेन मान्य नहीं है
reason-missing_scheme = https:// जैसी स्कीम मौजूद नहीं है
reason-bad_scheme = इस स्कीम की अनुमति नहीं है
reason-bad_host = होस्ट मौजूद नहीं है या मान्य नहीं है
reason-missing_plus = शुरुआत में + मौजूद नहीं है
reason-bad_brackets = कोष्ठक मेल नहीं खाते
reason-bad_checksum = कोई अंक गलत है
reason-bad_date = ऐसी कोई तारीख नहीं होती
reason-bad_time = ऐसा कोई समय नहीं होता
reason-missing_offset = समय क्षेत्र का ऑफ़सेट मौजूद नहीं है

## Requests

wrong_type =
    { $expected ->
        [integer] पूर्णांक होना चाहिए
        [number] संख्या होनी चाहिए
        [text] टेक्स्ट होना चाहिए
        [boolean] true या false होना चाहिए
        [list] सूची होनी चाहिए
        [object] ऑब्जेक्ट होना चाहिए
        [file] फ़ाइल होनी चाहिए
        [date] तारीख़ होनी चाहिए
        [time] समय होना चाहिए
        [date_time] तारीख़ और समय होना चाहिए
        [uuid] मान्य UUID होना चाहिए
        [url] मान्य URL होना चाहिए
        [ip] मान्य IP पता होना चाहिए
        [ipv4] मान्य IPv4 पता होना चाहिए
        [ipv6] मान्य IPv6 पता होना चाहिए
       *[other] प्रकार या प्रारूप गलत है
    }
    .bare = प्रकार या प्रारूप गलत है
out_of_range = { $min } और { $max } के बीच होना चाहिए
    .bare = स्वीकार्य सीमा से बाहर है
unknown_field = ज्ञात फ़ील्ड नहीं है
duplicate_field = केवल एक बार दिया जाना चाहिए
bad_syntax = अनुरोध में पंक्ति { $line }, कॉलम { $column } पर सिंटैक्स त्रुटि है
    .bare = अनुरोध पढ़ा नहीं जा सकता
content_type = सामग्री का प्रकार { $expected } होना चाहिए
encoding = अनुरोध { $encoding } के बजाय UTF-8 में एन्कोड होना चाहिए
    .bare = अनुरोध UTF-8 में एन्कोड होना चाहिए
body_too_large = अनुरोध बहुत बड़ा है
lookup_failed = अनुरोध की जाँच नहीं हो सकी
min_size = कम से कम { $size } { $size_unit } का होना चाहिए
    .bare = बहुत छोटा है
max_size = अधिकतम { $size } { $size_unit } का होना चाहिए
    .bare = बहुत बड़ा है
media_type = इनमें से किसी एक प्रकार की फ़ाइल होनी चाहिए: { $values }
    .bare = इस प्रकार की फ़ाइल स्वीकार्य नहीं है

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] { $min ->
            [one] ठीक { $min } बाइट होना चाहिए
           *[other] ठीक { $min } बाइट होने चाहिए
        }
       *[characters] { $min ->
            [one] ठीक { $min } वर्ण होना चाहिए
           *[other] ठीक { $min } वर्ण होने चाहिए
        }
    }
sguard-exact_count =
    { $min ->
        [one] ठीक { $min } आइटम होना चाहिए
       *[other] ठीक { $min } आइटम होने चाहिए
    }
sguard-any_character = कम से कम एक वर्ण को शर्त पूरी करनी चाहिए
sguard-all_characters = सभी वर्णों को शर्त पूरी करनी चाहिए
sguard-no_character = शर्त पूरी करने वाला कोई वर्ण नहीं होना चाहिए
sguard-positive = शून्य से अधिक होना चाहिए
sguard-negative = शून्य से कम होना चाहिए
sguard-not_negative = ऋणात्मक नहीं होना चाहिए
sguard-not_zero = शून्य नहीं होना चाहिए
sguard-is_true = स्वीकार करना आवश्यक है
sguard-is_false = चालू नहीं होना चाहिए
sguard-absent = नहीं दिया जाना चाहिए
sguard-within = कम से कम { $min } और { $max } से कम होना चाहिए
    .bare = स्वीकार्य सीमा से बाहर है
sguard-within_above = { $min } से अधिक और अधिकतम { $max } होना चाहिए
    .bare = स्वीकार्य सीमा से बाहर है
sguard-not_matches = ऐसे प्रारूप में है जिसकी अनुमति नहीं है
sguard-each_unique = पिछले किसी आइटम का दोहराव नहीं होना चाहिए
sguard-exactly_one_of = इनमें से ठीक एक फ़ील्ड होना चाहिए: { $fields }
sguard-at_least_one_of = इनमें से कम से कम एक फ़ील्ड होना चाहिए: { $fields }
sguard-document_syntax = दस्तावेज़ में पंक्ति { $line }, कॉलम { $column } पर सिंटैक्स त्रुटि है
    .bare = दस्तावेज़ पढ़ा नहीं जा सकता
sguard-document_encoding = दस्तावेज़ { $encoding } के बजाय UTF-8 में एन्कोड होना चाहिए
    .bare = दस्तावेज़ UTF-8 में एन्कोड होना चाहिए
sguard-document_too_large = दस्तावेज़ बहुत बड़ा है
sguard-unknown_field_closest = ज्ञात फ़ील्ड नहीं है; सबसे मिलता-जुलता { $suggestion } है
    .bare = ज्ञात फ़ील्ड नहीं है
sguard-one_of_closest = इनमें से एक होना चाहिए: { $values }; सबसे मिलता-जुलता { $suggestion } है
    .bare = स्वीकार्य मान नहीं है
sguard-either = { $first }, या { $second }
    .bare = किसी भी विकल्प को पूरा नहीं करता
