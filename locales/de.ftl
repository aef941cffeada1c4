# German. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = ist ungültig
sguard-because = {" "}({ $text })

## Presence and comparisons

required = ist erforderlich
not_empty = darf nicht leer sein
empty = muss leer sein
not_blank = muss Text enthalten
not_default = darf nicht der Standardwert sein
between = muss zwischen { $min } und { $max } liegen
    .bare = liegt außerhalb des zulässigen Bereichs
between_exclusive = muss größer als { $min } und kleiner als { $max } sein
    .bare = liegt außerhalb des zulässigen Bereichs
not_between = darf nicht zwischen { $min } und { $max } liegen
    .bare = ist kein zulässiger Wert
less_than = muss kleiner als { $max } sein
less_than_or_equal = darf höchstens { $max } sein
greater_than = muss größer als { $min } sein
greater_than_or_equal = muss mindestens { $min } sein
equal_to = muss mit { $other } übereinstimmen
    .bare = stimmt nicht überein
not_equal_to = darf nicht mit { $other } übereinstimmen
    .bare = ist kein zulässiger Wert
one_of = muss einer dieser Werte sein: { $values }
    .bare = ist kein zulässiger Wert
none_of = darf keiner dieser Werte sein: { $values }
    .bare = ist kein zulässiger Wert
finite = muss eine endliche Zahl sein
multiple_of = muss ein Vielfaches von { $factor } sein
decimal_places =
    { $limit ->
        [min] { $min ->
            [one] muss mindestens { $min } Nachkommastelle haben
           *[other] muss mindestens { $min } Nachkommastellen haben
        }
       *[max] { $max ->
            [one] darf höchstens { $max } Nachkommastelle haben
           *[other] darf höchstens { $max } Nachkommastellen haben
        }
    }
    .bare = hat die falsche Anzahl an Nachkommastellen

## Length

min_length =
    { $unit ->
        [bytes] muss mindestens { $min } Byte haben
       *[characters] muss mindestens { $min } Zeichen haben
    }
max_length =
    { $unit ->
        [bytes] darf höchstens { $max } Byte haben
       *[characters] darf höchstens { $max } Zeichen haben
    }
min_count =
    { $min ->
        [one] muss mindestens { $min } Eintrag haben
       *[other] muss mindestens { $min } Einträge haben
    }
max_count =
    { $max ->
        [one] darf höchstens { $max } Eintrag haben
       *[other] darf höchstens { $max } Einträge haben
    }
too_deep =
    { $max ->
        [one] ist tiefer als { $max } Ebene verschachtelt
       *[other] ist tiefer als { $max } Ebenen verschachtelt
    }

## Collections and text

any = muss einen Eintrag enthalten, der die Bedingung erfüllt
all = darf nur Einträge enthalten, die die Bedingung erfüllen
none = darf keinen Eintrag enthalten, der die Bedingung erfüllt
unique = darf keine doppelten Einträge enthalten
contains = muss { $expected } enthalten
    .bare = enthält einen geforderten Teil nicht
not_contains = darf { $expected } nicht enthalten
    .bare = enthält einen unzulässigen Teil
contains_key = muss den Schlüssel { $expected } enthalten
    .bare = enthält einen geforderten Schlüssel nicht
starts_with = muss mit { $expected } beginnen
    .bare = beginnt nicht wie gefordert
ends_with = muss mit { $expected } enden
    .bare = endet nicht wie gefordert
ascii = darf nur ASCII-Zeichen enthalten
alphanumeric = darf nur Buchstaben und Ziffern enthalten
no_control_chars = darf keine Steuerzeichen enthalten
matches = hat nicht das geforderte Format
not_normalized = kann nicht geprüft werden, weil die Normalisierung nicht möglich war
invalid_pattern = kann nicht geprüft werden, weil das Prüfmuster ungültig ist

## Formats

email = muss eine gültige E-Mail-Adresse sein{ $because }
html_email = muss eine gültige E-Mail-Adresse sein{ $because }
url = muss eine gültige URL sein{ $because }
url_with_schemes = muss eine gültige URL sein{ $because }
phone = muss eine gültige Telefonnummer sein{ $because }
e164 = muss eine Telefonnummer im internationalen Format sein{ $because }
credit_card = muss eine gültige Kartennummer sein{ $because }
ip = muss eine gültige IP-Adresse sein{ $because }
ipv4 = muss eine gültige IPv4-Adresse sein{ $because }
ipv6 = muss eine gültige IPv6-Adresse sein{ $because }
uuid = muss eine gültige UUID sein{ $because }
hostname = muss ein gültiger Hostname sein{ $because }
date = muss ein Datum wie 2030-12-31 sein{ $because }
time = muss eine Uhrzeit wie 23:59:00Z sein{ $because }
date_time = muss ein Datum mit Uhrzeit wie 2030-12-31T23:59:00Z sein{ $because }
local_time = muss eine Uhrzeit wie 23:59 sein{ $because }
local_date_time = muss ein Datum mit Uhrzeit wie 2030-12-31T23:59 sein{ $because }

reason-empty = die Eingabe ist leer
reason-whitespace = die Eingabe enthält überzählige Leerzeichen
reason-too_short = die Eingabe ist zu kurz
reason-too_long = die Eingabe ist zu lang
reason-bad_character = die Eingabe enthält ein unzulässiges Zeichen
reason-missing_at = das @ fehlt
reason-bad_local_part = der Teil vor dem @ ist ungültig
reason-bad_domain = die Domain ist ungültig
reason-missing_scheme = das Schema, etwa https://, fehlt
reason-bad_scheme = das Schema ist nicht zulässig
reason-bad_host = der Host fehlt oder ist ungültig
reason-missing_plus = das + am Anfang fehlt
reason-bad_brackets = die Klammern passen nicht zusammen
reason-bad_checksum = eine Ziffer ist falsch
reason-bad_date = diesen Tag gibt es nicht
reason-bad_time = diese Uhrzeit gibt es nicht
reason-missing_offset = die Zeitzonenangabe fehlt

## Requests

wrong_type =
    { $expected ->
        [integer] muss eine ganze Zahl sein
        [number] muss eine Zahl sein
        [text] muss Text sein
        [boolean] muss true oder false sein
        [list] muss eine Liste sein
        [object] muss ein Objekt sein
        [file] muss eine Datei sein
        [date] muss ein Datum sein
        [time] muss eine Uhrzeit sein
        [date_time] muss ein Datum mit Uhrzeit sein
        [uuid] muss eine gültige UUID sein
        [url] muss eine gültige URL sein
        [ip] muss eine gültige IP-Adresse sein
        [ipv4] muss eine gültige IPv4-Adresse sein
        [ipv6] muss eine gültige IPv6-Adresse sein
       *[other] hat den falschen Typ oder die falsche Form
    }
    .bare = hat den falschen Typ oder die falsche Form
out_of_range = muss zwischen { $min } und { $max } liegen
    .bare = liegt außerhalb des zulässigen Bereichs
unknown_field = ist kein bekanntes Feld
duplicate_field = darf nur einmal angegeben werden
bad_syntax = die Anfrage hat einen Syntaxfehler in Zeile { $line }, Spalte { $column }
    .bare = die Anfrage kann nicht gelesen werden
content_type = der Inhaltstyp muss { $expected } sein
encoding = die Anfrage muss in UTF-8 kodiert sein, nicht in { $encoding }
    .bare = die Anfrage muss in UTF-8 kodiert sein
body_too_large = die Anfrage ist zu groß
lookup_failed = die Anfrage konnte nicht geprüft werden
min_size = muss mindestens { $size } { $size_unit } groß sein
    .bare = ist zu klein
max_size = darf höchstens { $size } { $size_unit } groß sein
    .bare = ist zu groß
media_type = muss eine Datei eines dieser Typen sein: { $values }
    .bare = ist kein zulässiger Dateityp

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] muss genau { $min } Byte haben
       *[characters] muss genau { $min } Zeichen haben
    }
sguard-exact_count =
    { $min ->
        [one] muss genau { $min } Eintrag haben
       *[other] muss genau { $min } Einträge haben
    }
sguard-any_character = muss ein Zeichen enthalten, das die Bedingung erfüllt
sguard-all_characters = darf nur Zeichen enthalten, die die Bedingung erfüllen
sguard-no_character = darf kein Zeichen enthalten, das die Bedingung erfüllt
sguard-positive = muss größer als null sein
sguard-negative = muss kleiner als null sein
sguard-not_negative = darf nicht negativ sein
sguard-not_zero = darf nicht null sein
sguard-is_true = muss akzeptiert werden
sguard-is_false = darf nicht aktiviert sein
sguard-absent = darf nicht angegeben werden
sguard-within = muss mindestens { $min } und kleiner als { $max } sein
    .bare = liegt außerhalb des zulässigen Bereichs
sguard-within_above = muss größer als { $min } und höchstens { $max } sein
    .bare = liegt außerhalb des zulässigen Bereichs
sguard-not_matches = hat ein unzulässiges Format
sguard-each_unique = darf keinen früheren Eintrag wiederholen
sguard-exactly_one_of = muss genau eines dieser Felder enthalten: { $fields }
sguard-at_least_one_of = muss mindestens eines dieser Felder enthalten: { $fields }
sguard-document_syntax = das Dokument hat einen Syntaxfehler in Zeile { $line }, Spalte { $column }
    .bare = das Dokument kann nicht gelesen werden
sguard-document_encoding = das Dokument muss in UTF-8 kodiert sein, nicht in { $encoding }
    .bare = das Dokument muss in UTF-8 kodiert sein
sguard-document_too_large = das Dokument ist zu groß
sguard-unknown_field_closest = ist kein bekanntes Feld; am ähnlichsten ist { $suggestion }
    .bare = ist kein bekanntes Feld
sguard-one_of_closest = muss einer dieser Werte sein: { $values }; am ähnlichsten ist { $suggestion }
    .bare = ist kein zulässiger Wert
sguard-either = { $first } oder { $second }
    .bare = erfüllt keine der Alternativen
