# Polish. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = jest nieprawidłowe
sguard-because = {" "}({ $text })

## Presence and comparisons

required = pole jest wymagane
not_empty = nie może być puste
empty = musi być puste
not_blank = musi zawierać tekst
not_default = nie może mieć wartości domyślnej
between = musi mieścić się w zakresie od { $min } do { $max }
    .bare = jest poza dozwolonym zakresem
between_exclusive = musi być większe niż { $min } i mniejsze niż { $max }
    .bare = jest poza dozwolonym zakresem
not_between = nie może mieścić się w zakresie od { $min } do { $max }
    .bare = ma niedozwoloną wartość
less_than = musi być mniejsze niż { $max }
less_than_or_equal = może wynosić najwyżej { $max }
greater_than = musi być większe niż { $min }
greater_than_or_equal = musi wynosić co najmniej { $min }
equal_to = musi być równe { $other }
    .bare = nie zgadza się
not_equal_to = nie może być równe { $other }
    .bare = ma niedozwoloną wartość
one_of = musi mieć jedną z wartości: { $values }
    .bare = ma niedozwoloną wartość
none_of = nie może mieć żadnej z wartości: { $values }
    .bare = ma niedozwoloną wartość
finite = musi być liczbą skończoną
multiple_of = musi być wielokrotnością { $factor }
decimal_places =
    { $limit ->
        [min] liczba miejsc po przecinku musi wynosić co najmniej { $min }
       *[max] liczba miejsc po przecinku może wynosić najwyżej { $max }
    }
    .bare = ma nieprawidłową liczbę miejsc po przecinku

## Length

min_length =
    { $unit ->
        [bytes] { $min ->
            [one] musi mieć co najmniej { $min } bajt
            [few] musi mieć co najmniej { $min } bajty
           *[many] musi mieć co najmniej { $min } bajtów
        }
       *[characters] { $min ->
            [one] musi mieć co najmniej { $min } znak
            [few] musi mieć co najmniej { $min } znaki
           *[many] musi mieć co najmniej { $min } znaków
        }
    }
max_length =
    { $unit ->
        [bytes] { $max ->
            [one] może mieć najwyżej { $max } bajt
            [few] może mieć najwyżej { $max } bajty
           *[many] może mieć najwyżej { $max } bajtów
        }
       *[characters] { $max ->
            [one] może mieć najwyżej { $max } znak
            [few] może mieć najwyżej { $max } znaki
           *[many] może mieć najwyżej { $max } znaków
        }
    }
min_count =
    { $min ->
        [one] musi mieć co najmniej { $min } element
        [few] musi mieć co najmniej { $min } elementy
       *[many] musi mieć co najmniej { $min } elementów
    }
max_count =
    { $max ->
        [one] może mieć najwyżej { $max } element
        [few] może mieć najwyżej { $max } elementy
       *[many] może mieć najwyżej { $max } elementów
    }
too_deep =
    { $max ->
        [one] jest zagnieżdżone głębiej niż { $max } poziom
        [few] jest zagnieżdżone głębiej niż { $max } poziomy
       *[many] jest zagnieżdżone głębiej niż { $max } poziomów
    }

## Collections and text

any = musi zawierać element spełniający warunek
all = może zawierać tylko elementy spełniające warunek
none = nie może zawierać elementów spełniających warunek
unique = nie może zawierać duplikatów
contains = musi zawierać { $expected }
    .bare = nie zawiera wymaganej części
not_contains = nie może zawierać { $expected }
    .bare = zawiera niedozwoloną część
contains_key = musi zawierać klucz { $expected }
    .bare = nie zawiera wymaganego klucza
starts_with = musi zaczynać się od { $expected }
    .bare = nie zaczyna się w wymagany sposób
ends_with = musi kończyć się na { $expected }
    .bare = nie kończy się w wymagany sposób
ascii = może zawierać tylko znaki ASCII
alphanumeric = może zawierać tylko litery i cyfry
no_control_chars = nie może zawierać znaków sterujących
matches = nie ma wymaganego formatu
not_normalized = nie można sprawdzić, ponieważ normalizacja nie była możliwa
invalid_pattern = nie można sprawdzić, ponieważ wzorzec jest nieprawidłowy

## Formats

email = musi być prawidłowym adresem e-mail{ $because }
html_email = musi być prawidłowym adresem e-mail{ $because }
url = musi być prawidłowym adresem URL{ $because }
url_with_schemes = musi być prawidłowym adresem URL{ $because }
phone = musi być prawidłowym numerem telefonu{ $because }
e164 = musi być numerem telefonu w formacie międzynarodowym{ $because }
credit_card = musi być prawidłowym numerem karty{ $because }
ip = musi być prawidłowym adresem IP{ $because }
ipv4 = musi być prawidłowym adresem IPv4{ $because }
ipv6 = musi być prawidłowym adresem IPv6{ $because }
uuid = musi być prawidłowym identyfikatorem UUID{ $because }
hostname = musi być prawidłową nazwą hosta{ $because }
date = musi być datą w postaci 2030-12-31{ $because }
time = musi być godziną w postaci 23:59:00Z{ $because }
date_time = musi być datą i godziną w postaci 2030-12-31T23:59:00Z{ $because }
local_time = musi być godziną w postaci 23:59{ $because }
local_date_time = musi być datą i godziną w postaci 2030-12-31T23:59{ $because }

reason-empty = wartość jest pusta
reason-whitespace = zawiera zbędne odstępy
reason-too_short = wartość jest za krótka
reason-too_long = wartość jest za długa
reason-bad_character = zawiera niedozwolony znak
reason-missing_at = brakuje znaku @
reason-bad_local_part = część przed znakiem @ jest nieprawidłowa
reason-bad_domain = domena jest nieprawidłowa
reason-missing_scheme = brakuje schematu, np. https://
reason-bad_scheme = schemat jest niedozwolony
reason-bad_host = brakuje hosta lub jest on nieprawidłowy
reason-missing_plus = brakuje znaku + na początku
reason-bad_brackets = nawiasy do siebie nie pasują
reason-bad_checksum = jedna z cyfr jest błędna
reason-bad_date = taki dzień nie istnieje
reason-bad_time = taka godzina nie istnieje
reason-missing_offset = brakuje strefy czasowej

## Requests

wrong_type =
    { $expected ->
        [integer] musi być liczbą całkowitą
        [number] musi być liczbą
        [text] musi być tekstem
        [boolean] musi mieć wartość true lub false
        [list] musi być listą
        [object] musi być obiektem
        [file] musi być plikiem
        [date] musi być datą
        [time] musi być godziną
        [date_time] musi być datą z godziną
        [uuid] musi być prawidłowym identyfikatorem UUID
        [url] musi być prawidłowym adresem URL
        [ip] musi być prawidłowym adresem IP
        [ipv4] musi być prawidłowym adresem IPv4
        [ipv6] musi być prawidłowym adresem IPv6
       *[other] ma niewłaściwy typ lub postać
    }
    .bare = ma niewłaściwy typ lub postać
out_of_range = musi mieścić się w zakresie od { $min } do { $max }
    .bare = jest poza dozwolonym zakresem
unknown_field = nie jest znanym polem
duplicate_field = może wystąpić tylko raz
bad_syntax = żądanie zawiera błąd składni w wierszu { $line }, w kolumnie { $column }
    .bare = nie można odczytać żądania
content_type = wymagany typ zawartości to { $expected }
encoding = żądanie musi być zakodowane w UTF-8, a nie w { $encoding }
    .bare = żądanie musi być zakodowane w UTF-8
body_too_large = żądanie jest za duże
lookup_failed = nie udało się sprawdzić żądania
min_size = musi mieć co najmniej { $size } { $size_unit }
    .bare = ma za mały rozmiar
max_size = może mieć najwyżej { $size } { $size_unit }
    .bare = ma za duży rozmiar
media_type = musi być plikiem jednego z typów: { $values }
    .bare = ma niedozwolony typ pliku

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] { $min ->
            [one] musi mieć dokładnie { $min } bajt
            [few] musi mieć dokładnie { $min } bajty
           *[many] musi mieć dokładnie { $min } bajtów
        }
       *[characters] { $min ->
            [one] musi mieć dokładnie { $min } znak
            [few] musi mieć dokładnie { $min } znaki
           *[many] musi mieć dokładnie { $min } znaków
        }
    }
sguard-exact_count =
    { $min ->
        [one] musi mieć dokładnie { $min } element
        [few] musi mieć dokładnie { $min } elementy
       *[many] musi mieć dokładnie { $min } elementów
    }
sguard-any_character = musi zawierać znak spełniający warunek
sguard-all_characters = może zawierać tylko znaki spełniające warunek
sguard-no_character = nie może zawierać znaków spełniających warunek
sguard-positive = musi być większe od zera
sguard-negative = musi być mniejsze od zera
sguard-not_negative = nie może być ujemne
sguard-not_zero = nie może być zerem
sguard-is_true = musi zostać zaakceptowane
sguard-is_false = nie może być włączone
sguard-absent = nie może zostać podane
sguard-within = musi wynosić co najmniej { $min } i mniej niż { $max }
    .bare = jest poza dozwolonym zakresem
sguard-within_above = musi wynosić więcej niż { $min } i co najwyżej { $max }
    .bare = jest poza dozwolonym zakresem
sguard-not_matches = ma niedozwolony format
sguard-each_unique = nie może powtarzać wcześniejszego elementu
sguard-exactly_one_of = musi zawierać dokładnie jedno z pól: { $fields }
sguard-at_least_one_of = musi zawierać co najmniej jedno z pól: { $fields }
sguard-document_syntax = dokument zawiera błąd składni w wierszu { $line }, w kolumnie { $column }
    .bare = nie można odczytać dokumentu
sguard-document_encoding = dokument musi być zakodowany w UTF-8, a nie w { $encoding }
    .bare = dokument musi być zakodowany w UTF-8
sguard-document_too_large = dokument jest za duży
sguard-unknown_field_closest = nie jest znanym polem; najbardziej podobne jest { $suggestion }
    .bare = nie jest znanym polem
sguard-one_of_closest = musi mieć jedną z wartości: { $values }; najbardziej podobne jest { $suggestion }
    .bare = ma niedozwoloną wartość
sguard-either = { $first } lub { $second }
    .bare = nie spełnia żadnego z warunków
