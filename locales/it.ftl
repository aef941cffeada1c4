# Italian. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = non è valido
sguard-because = {" "}({ $text })

## Presence and comparisons

required = è obbligatorio
not_empty = non deve essere vuoto
empty = deve essere vuoto
not_blank = deve contenere del testo
not_default = non deve essere il valore predefinito
between = deve essere compreso tra { $min } e { $max }
    .bare = è fuori dall’intervallo consentito
between_exclusive = deve essere maggiore di { $min } e minore di { $max }
    .bare = è fuori dall’intervallo consentito
not_between = non deve essere compreso tra { $min } e { $max }
    .bare = non è un valore consentito
less_than = deve essere minore di { $max }
less_than_or_equal = deve essere al massimo { $max }
greater_than = deve essere maggiore di { $min }
greater_than_or_equal = deve essere almeno { $min }
equal_to = deve essere uguale a { $other }
    .bare = non corrisponde
not_equal_to = deve essere diverso da { $other }
    .bare = non è un valore consentito
one_of = deve essere uno di questi valori: { $values }
    .bare = non è un valore consentito
none_of = non deve essere nessuno di questi valori: { $values }
    .bare = non è un valore consentito
finite = deve essere un numero finito
multiple_of = deve essere un multiplo di { $factor }
decimal_places =
    { $limit ->
        [min] { $min ->
            [one] deve avere almeno { $min } cifra decimale
           *[other] deve avere almeno { $min } cifre decimali
        }
       *[max] { $max ->
            [one] deve avere al massimo { $max } cifra decimale
           *[other] deve avere al massimo { $max } cifre decimali
        }
    }
    .bare = ha un numero errato di cifre decimali

## Length

min_length =
    { $unit ->
        [bytes] deve avere almeno { $min } byte
       *[characters] { $min ->
            [one] deve avere almeno { $min } carattere
           *[other] deve avere almeno { $min } caratteri
        }
    }
max_length =
    { $unit ->
        [bytes] deve avere al massimo { $max } byte
       *[characters] { $max ->
            [one] deve avere al massimo { $max } carattere
           *[other] deve avere al massimo { $max } caratteri
        }
    }
min_count =
    { $min ->
        [one] deve avere almeno { $min } elemento
       *[other] deve avere almeno { $min } elementi
    }
max_count =
    { $max ->
        [one] deve avere al massimo { $max } elemento
       *[other] deve avere al massimo { $max } elementi
    }
too_deep =
    { $max ->
        [one] è annidato per più di { $max } livello
       *[other] è annidato per più di { $max } livelli
    }

## Collections and text

any = deve avere un elemento che soddisfi la condizione
all = deve avere solo elementi che soddisfino la condizione
none = non deve avere elementi che soddisfino la condizione
unique = non deve contenere duplicati
contains = deve contenere { $expected }
    .bare = non contiene una parte richiesta
not_contains = non deve contenere { $expected }
    .bare = contiene una parte non consentita
contains_key = deve contenere la chiave { $expected }
    .bare = non contiene una chiave richiesta
starts_with = deve iniziare con { $expected }
    .bare = non inizia come richiesto
ends_with = deve terminare con { $expected }
    .bare = non termina come richiesto
ascii = deve contenere solo caratteri ASCII
alphanumeric = deve contenere solo lettere e cifre
no_control_chars = non deve contenere caratteri di controllo
matches = non è nel formato richiesto
not_normalized = non può essere verificato perché non è stato possibile normalizzarlo
invalid_pattern = non può essere verificato perché il modello non è valido

## Formats

email = deve essere un indirizzo email valido{ $because }
html_email = deve essere un indirizzo email valido{ $because }
url = deve essere un URL valido{ $because }
url_with_schemes = deve essere un URL valido{ $because }
phone = deve essere un numero di telefono valido{ $because }
e164 = deve essere un numero di telefono in formato internazionale{ $because }
credit_card = deve essere un numero di carta valido{ $because }
ip = deve essere un indirizzo IP valido{ $because }
ipv4 = deve essere un indirizzo IPv4 valido{ $because }
ipv6 = deve essere un indirizzo IPv6 valido{ $because }
uuid = deve essere un UUID valido{ $because }
hostname = deve essere un nome host valido{ $because }
date = deve essere una data come 2030-12-31{ $because }
time = deve essere un orario come 23:59:00Z{ $because }
date_time = deve essere una data e ora come 2030-12-31T23:59:00Z{ $because }
local_time = deve essere un orario come 23:59{ $because }
local_date_time = deve essere una data e ora come 2030-12-31T23:59{ $because }

reason-empty = il valore è vuoto
reason-whitespace = contiene spazi di troppo
reason-too_short = il valore è troppo corto
reason-too_long = il valore è troppo lungo
reason-bad_character = contiene un carattere non consentito
reason-missing_at = manca la @
reason-bad_local_part = la parte prima della @ non è valida
reason-bad_domain = il dominio non è valido
reason-missing_scheme = manca lo schema, ad esempio https://
reason-bad_scheme = lo schema non è consentito
reason-bad_host = l’host manca o non è valido
reason-missing_plus = manca il + iniziale
reason-bad_brackets = le parentesi non corrispondono
reason-bad_checksum = una cifra è errata
reason-bad_date = questo giorno non esiste
reason-bad_time = questo orario non esiste
reason-missing_offset = manca il fuso orario

## Requests

wrong_type =
    { $expected ->
        [integer] deve essere un numero intero
        [number] deve essere un numero
        [text] deve essere un testo
        [boolean] deve essere true o false
        [list] deve essere un elenco
        [object] deve essere un oggetto
        [file] deve essere un file
        [date] deve essere una data
        [time] deve essere un orario
        [date_time] deve essere una data con orario
        [uuid] deve essere un UUID valido
        [url] deve essere un URL valido
        [ip] deve essere un indirizzo IP valido
        [ipv4] deve essere un indirizzo IPv4 valido
        [ipv6] deve essere un indirizzo IPv6 valido
       *[other] ha un tipo o una forma errati
    }
    .bare = ha un tipo o una forma errati
out_of_range = deve essere compreso tra { $min } e { $max }
    .bare = è fuori dall’intervallo consentito
unknown_field = non è un campo noto
duplicate_field = deve essere indicato una sola volta
bad_syntax = la richiesta contiene un errore di sintassi alla riga { $line }, colonna { $column }
    .bare = impossibile leggere la richiesta
content_type = il tipo di contenuto deve essere { $expected }
encoding = la richiesta deve essere codificata in UTF-8, non in { $encoding }
    .bare = la richiesta deve essere codificata in UTF-8
body_too_large = la richiesta è troppo grande
lookup_failed = non è stato possibile verificare la richiesta
min_size = deve essere di almeno { $size } { $size_unit }
    .bare = è troppo piccolo
max_size = deve essere al massimo di { $size } { $size_unit }
    .bare = è troppo grande
media_type = deve essere un file di uno di questi tipi: { $values }
    .bare = non è un tipo di file consentito

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] deve avere esattamente { $min } byte
       *[characters] { $min ->
            [one] deve avere esattamente { $min } carattere
           *[other] deve avere esattamente { $min } caratteri
        }
    }
sguard-exact_count =
    { $min ->
        [one] deve avere esattamente { $min } elemento
       *[other] deve avere esattamente { $min } elementi
    }
sguard-any_character = deve avere un carattere che soddisfi la condizione
sguard-all_characters = deve avere solo caratteri che soddisfino la condizione
sguard-no_character = non deve avere caratteri che soddisfino la condizione
sguard-positive = deve essere maggiore di zero
sguard-negative = deve essere minore di zero
sguard-not_negative = non deve essere negativo
sguard-not_zero = non deve essere zero
sguard-is_true = deve essere accettato
sguard-is_false = non deve essere attivato
sguard-absent = non deve essere indicato
sguard-within = deve essere almeno { $min } e minore di { $max }
    .bare = è fuori dall’intervallo consentito
sguard-within_above = deve essere maggiore di { $min } e al massimo { $max }
    .bare = è fuori dall’intervallo consentito
sguard-not_matches = è in un formato non consentito
sguard-each_unique = non deve ripetere un elemento precedente
sguard-exactly_one_of = deve avere esattamente uno di questi campi: { $fields }
sguard-at_least_one_of = deve avere almeno uno di questi campi: { $fields }
sguard-document_syntax = il documento contiene un errore di sintassi alla riga { $line }, colonna { $column }
    .bare = impossibile leggere il documento
sguard-document_encoding = il documento deve essere codificato in UTF-8, non in { $encoding }
    .bare = il documento deve essere codificato in UTF-8
sguard-document_too_large = il documento è troppo grande
sguard-unknown_field_closest = non è un campo noto; il più simile è { $suggestion }
    .bare = non è un campo noto
sguard-one_of_closest = deve essere uno di questi valori: { $values }; il più simile è { $suggestion }
    .bare = non è un valore consentito
sguard-either = { $first }, oppure { $second }
    .bare = non soddisfa nessuna delle alternative
