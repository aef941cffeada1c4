# Dutch. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = is ongeldig
sguard-because = {" "}({ $text })

## Presence and comparisons

required = is verplicht
not_empty = mag niet leeg zijn
empty = moet leeg zijn
not_blank = moet tekst bevatten
not_default = mag niet de standaardwaarde zijn
between = moet tussen { $min } en { $max } liggen
    .bare = valt buiten het toegestane bereik
between_exclusive = moet groter dan { $min } en kleiner dan { $max } zijn
    .bare = valt buiten het toegestane bereik
not_between = mag niet tussen { $min } en { $max } liggen
    .bare = is geen toegestane waarde
less_than = moet kleiner zijn dan { $max }
less_than_or_equal = mag hoogstens { $max } zijn
greater_than = moet groter zijn dan { $min }
greater_than_or_equal = moet minstens { $min } zijn
equal_to = moet gelijk zijn aan { $other }
    .bare = komt niet overeen
not_equal_to = mag niet gelijk zijn aan { $other }
    .bare = is geen toegestane waarde
one_of = moet een van deze waarden zijn: { $values }
    .bare = is geen toegestane waarde
none_of = mag geen van deze waarden zijn: { $values }
    .bare = is geen toegestane waarde
finite = moet een eindig getal zijn
multiple_of = moet een veelvoud van { $factor } zijn
decimal_places =
    { $limit ->
        [min] { $min ->
            [one] moet minstens { $min } decimaal hebben
           *[other] moet minstens { $min } decimalen hebben
        }
       *[max] { $max ->
            [one] mag hoogstens { $max } decimaal hebben
           *[other] mag hoogstens { $max } decimalen hebben
        }
    }
    .bare = heeft een verkeerd aantal decimalen

## Length

min_length =
    { $unit ->
        [bytes] { $min ->
            [one] moet minstens { $min } byte bevatten
           *[other] moet minstens { $min } bytes bevatten
        }
       *[characters] { $min ->
            [one] moet minstens { $min } teken bevatten
           *[other] moet minstens { $min } tekens bevatten
        }
    }
max_length =
    { $unit ->
        [bytes] { $max ->
            [one] mag hoogstens { $max } byte bevatten
           *[other] mag hoogstens { $max } bytes bevatten
        }
       *[characters] { $max ->
            [one] mag hoogstens { $max } teken bevatten
           *[other] mag hoogstens { $max } tekens bevatten
        }
    }
min_count =
    { $min ->
        [one] moet minstens { $min } item bevatten
       *[other] moet minstens { $min } items bevatten
    }
max_count =
    { $max ->
        [one] mag hoogstens { $max } item bevatten
       *[other] mag hoogstens { $max } items bevatten
    }
too_deep =
    { $max ->
        [one] is meer dan { $max } niveau diep genest
       *[other] is meer dan { $max } niveaus diep genest
    }

## Collections and text

any = moet een item bevatten dat aan de voorwaarde voldoet
all = mag alleen items bevatten die aan de voorwaarde voldoen
none = mag geen item bevatten dat aan de voorwaarde voldoet
unique = mag geen dubbele items bevatten
contains = moet { $expected } bevatten
    .bare = mist een vereist onderdeel
not_contains = mag { $expected } niet bevatten
    .bare = bevat een onderdeel dat niet is toegestaan
contains_key = moet de sleutel { $expected } bevatten
    .bare = mist een vereiste sleutel
starts_with = moet beginnen met { $expected }
    .bare = begint niet zoals vereist
ends_with = moet eindigen op { $expected }
    .bare = eindigt niet zoals vereist
ascii = mag alleen ASCII-tekens bevatten
alphanumeric = mag alleen letters en cijfers bevatten
no_control_chars = mag geen stuurtekens bevatten
matches = heeft niet de vereiste notatie
not_normalized = kan niet worden gecontroleerd omdat normaliseren niet mogelijk was
invalid_pattern = kan niet worden gecontroleerd omdat het patroon ongeldig is

## Formats

email = moet een geldig e-mailadres zijn{ $because }
html_email = moet een geldig e-mailadres zijn{ $because }
url = moet een geldige URL zijn{ $because }
url_with_schemes = moet een geldige URL zijn{ $because }
phone = moet een geldig telefoonnummer zijn{ $because }
e164 = moet een telefoonnummer in internationale notatie zijn{ $because }
credit_card = moet een geldig kaartnummer zijn{ $because }
ip = moet een geldig IP-adres zijn{ $because }
ipv4 = moet een geldig IPv4-adres zijn{ $because }
ipv6 = moet een geldig IPv6-adres zijn{ $because }
uuid = moet een geldige UUID zijn{ $because }
hostname = moet een geldige hostnaam zijn{ $because }
date = moet een datum zijn zoals 2030-12-31{ $because }
time = moet een tijd zijn zoals 23:59:00Z{ $because }
date_time = moet een datum en tijd zijn zoals 2030-12-31T23:59:00Z{ $because }
local_time = moet een tijd zijn zoals 23:59{ $because }
local_date_time = moet een datum en tijd zijn zoals 2030-12-31T23:59{ $because }

reason-empty = de invoer is leeg
reason-whitespace = de invoer bevat overtollige spaties
reason-too_short = de invoer is te kort
reason-too_long = de invoer is te lang
reason-bad_character = de invoer bevat een teken dat niet is toegestaan
reason-missing_at = de @ ontbreekt
reason-bad_local_part = het deel voor de @ is ongeldig
reason-bad_domain = het domein is ongeldig
reason-missing_scheme = het schema, zoals https://, ontbreekt
reason-bad_scheme = het schema is niet toegestaan
reason-bad_host = de host ontbreekt of is ongeldig
reason-missing_plus = de + aan het begin ontbreekt
reason-bad_brackets = de haakjes kloppen niet
reason-bad_checksum = een cijfer is onjuist
reason-bad_date = deze dag bestaat niet
reason-bad_time = deze tijd bestaat niet
reason-missing_offset = de tijdzone ontbreekt

## Requests

wrong_type =
    { $expected ->
        [integer] moet een geheel getal zijn
        [number] moet een getal zijn
        [text] moet tekst zijn
        [boolean] moet true of false zijn
        [list] moet een lijst zijn
        [object] moet een object zijn
        [file] moet een bestand zijn
        [date] moet een datum zijn
        [time] moet een tijd zijn
        [date_time] moet een datum met tijd zijn
        [uuid] moet een geldige UUID zijn
        [url] moet een geldige URL zijn
        [ip] moet een geldig IP-adres zijn
        [ipv4] moet een geldig IPv4-adres zijn
        [ipv6] moet een geldig IPv6-adres zijn
       *[other] heeft het verkeerde type of de verkeerde vorm
    }
    .bare = heeft het verkeerde type of de verkeerde vorm
out_of_range = moet tussen { $min } en { $max } liggen
    .bare = valt buiten het toegestane bereik
unknown_field = is geen bekend veld
duplicate_field = mag maar één keer worden opgegeven
bad_syntax = het verzoek bevat een syntaxisfout op regel { $line }, kolom { $column }
    .bare = het verzoek kan niet worden gelezen
content_type = het inhoudstype moet { $expected } zijn
encoding = het verzoek moet in UTF-8 zijn gecodeerd, niet in { $encoding }
    .bare = het verzoek moet in UTF-8 zijn gecodeerd
body_too_large = het verzoek is te groot
lookup_failed = het verzoek kon niet worden gecontroleerd
min_size = moet minstens { $size } { $size_unit } groot zijn
    .bare = is te klein
max_size = mag hoogstens { $size } { $size_unit } groot zijn
    .bare = is te groot
media_type = moet een bestand van een van deze typen zijn: { $values }
    .bare = is geen toegestaan bestandstype

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] { $min ->
            [one] moet precies { $min } byte bevatten
           *[other] moet precies { $min } bytes bevatten
        }
       *[characters] { $min ->
            [one] moet precies { $min } teken bevatten
           *[other] moet precies { $min } tekens bevatten
        }
    }
sguard-exact_count =
    { $min ->
        [one] moet precies { $min } item bevatten
       *[other] moet precies { $min } items bevatten
    }
sguard-any_character = moet een teken bevatten dat aan de voorwaarde voldoet
sguard-all_characters = mag alleen tekens bevatten die aan de voorwaarde voldoen
sguard-no_character = mag geen teken bevatten dat aan de voorwaarde voldoet
sguard-positive = moet groter dan nul zijn
sguard-negative = moet kleiner dan nul zijn
sguard-not_negative = mag niet negatief zijn
sguard-not_zero = mag niet nul zijn
sguard-is_true = moet worden geaccepteerd
sguard-is_false = mag niet ingeschakeld zijn
sguard-absent = mag niet worden opgegeven
sguard-within = moet minstens { $min } en kleiner dan { $max } zijn
    .bare = valt buiten het toegestane bereik
sguard-within_above = moet groter dan { $min } en hoogstens { $max } zijn
    .bare = valt buiten het toegestane bereik
sguard-not_matches = heeft een notatie die niet is toegestaan
sguard-each_unique = mag geen eerder item herhalen
sguard-exactly_one_of = moet precies één van deze velden bevatten: { $fields }
sguard-at_least_one_of = moet minstens één van deze velden bevatten: { $fields }
sguard-document_syntax = het document bevat een syntaxisfout op regel { $line }, kolom { $column }
    .bare = het document kan niet worden gelezen
sguard-document_encoding = het document moet in UTF-8 zijn gecodeerd, niet in { $encoding }
    .bare = het document moet in UTF-8 zijn gecodeerd
sguard-document_too_large = het document is te groot
sguard-unknown_field_closest = is geen bekend veld; het lijkt het meest op { $suggestion }
    .bare = is geen bekend veld
sguard-one_of_closest = moet een van deze waarden zijn: { $values }; het lijkt het meest op { $suggestion }
    .bare = is geen toegestane waarde
sguard-either = { $first }, of { $second }
    .bare = voldoet aan geen van de mogelijkheden
