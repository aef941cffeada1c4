# French. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = n’est pas valide
sguard-because = {" "}({ $text })

## Presence and comparisons

required = est obligatoire
not_empty = ne doit pas être vide
empty = doit être vide
not_blank = doit contenir du texte
not_default = ne doit pas être la valeur par défaut
between = doit être compris entre { $min } et { $max }
    .bare = est hors de la plage autorisée
between_exclusive = doit être supérieur à { $min } et inférieur à { $max }
    .bare = est hors de la plage autorisée
not_between = ne doit pas être compris entre { $min } et { $max }
    .bare = n’est pas une valeur autorisée
less_than = doit être inférieur à { $max }
less_than_or_equal = doit être inférieur ou égal à { $max }
greater_than = doit être supérieur à { $min }
greater_than_or_equal = doit être supérieur ou égal à { $min }
equal_to = doit être égal à { $other }
    .bare = ne correspond pas
not_equal_to = doit être différent de { $other }
    .bare = n’est pas une valeur autorisée
one_of = doit être l’une de ces valeurs : { $values }
    .bare = n’est pas une valeur autorisée
none_of = ne doit être aucune de ces valeurs : { $values }
    .bare = n’est pas une valeur autorisée
finite = doit être un nombre fini
multiple_of = doit être un multiple de { $factor }
decimal_places =
    { $limit ->
        [min] { $min ->
            [one] doit avoir au moins { $min } décimale
           *[other] doit avoir au moins { $min } décimales
        }
       *[max] { $max ->
            [one] doit avoir au plus { $max } décimale
           *[other] doit avoir au plus { $max } décimales
        }
    }
    .bare = n’a pas le bon nombre de décimales

## Length

min_length =
    { $unit ->
        [bytes] { $min ->
            [one] doit contenir au moins { $min } octet
           *[other] doit contenir au moins { $min } octets
        }
       *[characters] { $min ->
            [one] doit contenir au moins { $min } caractère
           *[other] doit contenir au moins { $min } caractères
        }
    }
max_length =
    { $unit ->
        [bytes] { $max ->
            [one] doit contenir au plus { $max } octet
           *[other] doit contenir au plus { $max } octets
        }
       *[characters] { $max ->
            [one] doit contenir au plus { $max } caractère
           *[other] doit contenir au plus { $max } caractères
        }
    }
min_count =
    { $min ->
        [one] doit contenir au moins { $min } élément
       *[other] doit contenir au moins { $min } éléments
    }
max_count =
    { $max ->
        [one] doit contenir au plus { $max } élément
       *[other] doit contenir au plus { $max } éléments
    }
too_deep =
    { $max ->
        [one] est imbriqué sur plus de { $max } niveau
       *[other] est imbriqué sur plus de { $max } niveaux
    }

## Collections and text

any = doit contenir un élément qui remplit la condition
all = ne doit contenir que des éléments qui remplissent la condition
none = ne doit contenir aucun élément qui remplit la condition
unique = ne doit pas contenir de doublons
contains = doit contenir { $expected }
    .bare = ne contient pas un élément requis
not_contains = ne doit pas contenir { $expected }
    .bare = contient un élément non autorisé
contains_key = doit contenir la clé { $expected }
    .bare = ne contient pas une clé requise
starts_with = doit commencer par { $expected }
    .bare = ne commence pas comme attendu
ends_with = doit se terminer par { $expected }
    .bare = ne se termine pas comme attendu
ascii = ne doit contenir que des caractères ASCII
alphanumeric = ne doit contenir que des lettres et des chiffres
no_control_chars = ne doit pas contenir de caractères de contrôle
matches = n’est pas au format attendu
not_normalized = ne peut pas être vérifié, car la normalisation est impossible
invalid_pattern = ne peut pas être vérifié, car le motif est invalide

## Formats

email = doit être une adresse e-mail valide{ $because }
html_email = doit être une adresse e-mail valide{ $because }
url = doit être une URL valide{ $because }
url_with_schemes = doit être une URL valide{ $because }
phone = doit être un numéro de téléphone valide{ $because }
e164 = doit être un numéro de téléphone au format international{ $because }
credit_card = doit être un numéro de carte valide{ $because }
ip = doit être une adresse IP valide{ $because }
ipv4 = doit être une adresse IPv4 valide{ $because }
ipv6 = doit être une adresse IPv6 valide{ $because }
uuid = doit être un UUID valide{ $because }
hostname = doit être un nom d’hôte valide{ $because }
date = doit être une date comme 2030-12-31{ $because }
time = doit être une heure comme 23:59:00Z{ $because }
date_time = doit être une date et une heure comme 2030-12-31T23:59:00Z{ $because }
local_time = doit être une heure comme 23:59{ $because }
local_date_time = doit être une date et une heure comme 2030-12-31T23:59{ $because }

reason-empty = la saisie est vide
reason-whitespace = la saisie contient des espaces superflus
reason-too_short = la saisie est trop courte
reason-too_long = la saisie est trop longue
reason-bad_character = la saisie contient un caractère non autorisé
reason-missing_at = il manque le signe @
reason-bad_local_part = la partie avant le signe @ n’est pas valide
reason-bad_domain = le domaine n’est pas valide
reason-missing_scheme = il manque le schéma, par exemple https://
reason-bad_scheme = ce schéma n’est pas autorisé
reason-bad_host = l’hôte est absent ou invalide
reason-missing_plus = il manque le + initial
reason-bad_brackets = les parenthèses ne sont pas appariées
reason-bad_checksum = un chiffre est erroné
reason-bad_date = ce jour n’existe pas
reason-bad_time = cette heure n’existe pas
reason-missing_offset = il manque le décalage horaire

## Requests

wrong_type =
    { $expected ->
        [integer] doit être un nombre entier
        [number] doit être un nombre
        [text] doit être du texte
        [boolean] doit être true ou false
        [list] doit être une liste
        [object] doit être un objet
        [file] doit être un fichier
        [date] doit être une date
        [time] doit être une heure
        [date_time] doit être une date avec une heure
        [uuid] doit être un UUID valide
        [url] doit être une URL valide
        [ip] doit être une adresse IP valide
        [ipv4] doit être une adresse IPv4 valide
        [ipv6] doit être une adresse IPv6 valide
       *[other] n’a pas le type ou la forme attendus
    }
    .bare = n’a pas le type ou la forme attendus
out_of_range = doit être compris entre { $min } et { $max }
    .bare = est hors de la plage autorisée
unknown_field = n’est pas un champ connu
duplicate_field = ne doit figurer qu’une seule fois
bad_syntax = la requête comporte une erreur de syntaxe à la ligne { $line }, colonne { $column }
    .bare = la requête est illisible
content_type = le type de contenu doit être { $expected }
encoding = la requête doit être encodée en UTF-8, et non en { $encoding }
    .bare = la requête doit être encodée en UTF-8
body_too_large = la requête est trop volumineuse
lookup_failed = la requête n’a pas pu être vérifiée
min_size = doit faire au moins { $size } { $size_unit ->
        [KB] Ko
        [MB] Mo
        [GB] Go
       *[B] o
    }
    .bare = est trop petit
max_size = doit faire au plus { $size } { $size_unit ->
        [KB] Ko
        [MB] Mo
        [GB] Go
       *[B] o
    }
    .bare = est trop volumineux
media_type = doit être un fichier de l’un de ces types : { $values }
    .bare = n’est pas un type de fichier autorisé

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] { $min ->
            [one] doit contenir exactement { $min } octet
           *[other] doit contenir exactement { $min } octets
        }
       *[characters] { $min ->
            [one] doit contenir exactement { $min } caractère
           *[other] doit contenir exactement { $min } caractères
        }
    }
sguard-exact_count =
    { $min ->
        [one] doit contenir exactement { $min } élément
       *[other] doit contenir exactement { $min } éléments
    }
sguard-any_character = doit contenir un caractère qui remplit la condition
sguard-all_characters = ne doit contenir que des caractères qui remplissent la condition
sguard-no_character = ne doit contenir aucun caractère qui remplit la condition
sguard-positive = doit être strictement positif
sguard-negative = doit être strictement négatif
sguard-not_negative = doit être positif ou nul
sguard-not_zero = doit être différent de zéro
sguard-is_true = doit être accepté
sguard-is_false = ne doit pas être activé
sguard-absent = ne doit pas être renseigné
sguard-within = doit être supérieur ou égal à { $min } et inférieur à { $max }
    .bare = est hors de la plage autorisée
sguard-within_above = doit être supérieur à { $min } et inférieur ou égal à { $max }
    .bare = est hors de la plage autorisée
sguard-not_matches = est dans un format non autorisé
sguard-each_unique = ne doit pas répéter un élément précédent
sguard-exactly_one_of = doit contenir exactement un de ces champs : { $fields }
sguard-at_least_one_of = doit contenir au moins un de ces champs : { $fields }
sguard-document_syntax = le document comporte une erreur de syntaxe à la ligne { $line }, colonne { $column }
    .bare = le document est illisible
sguard-document_encoding = le document doit être encodé en UTF-8, et non en { $encoding }
    .bare = le document doit être encodé en UTF-8
sguard-document_too_large = le document est trop volumineux
sguard-unknown_field_closest = n’est pas un champ connu ; le plus proche est { $suggestion }
    .bare = n’est pas un champ connu
sguard-one_of_closest = doit être l’une de ces valeurs : { $values } ; le plus proche est { $suggestion }
    .bare = n’est pas une valeur autorisée
sguard-either = { $first }, ou bien { $second }
    .bare = ne correspond à aucune des possibilités
