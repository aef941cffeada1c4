# Spanish. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = no es válido
sguard-because = {" "}({ $text })

## Presence and comparisons

required = es obligatorio
not_empty = no debe estar vacío
empty = debe estar vacío
not_blank = no debe estar en blanco
not_default = no debe ser el valor predeterminado
between = debe estar entre { $min } y { $max }
    .bare = está fuera del intervalo permitido
between_exclusive = debe ser mayor que { $min } y menor que { $max }
    .bare = está fuera del intervalo permitido
not_between = no debe estar entre { $min } y { $max }
    .bare = no es un valor permitido
less_than = debe ser menor que { $max }
less_than_or_equal = debe ser como máximo { $max }
greater_than = debe ser mayor que { $min }
greater_than_or_equal = debe ser como mínimo { $min }
equal_to = debe ser igual a { $other }
    .bare = no coincide
not_equal_to = no debe ser igual a { $other }
    .bare = no es un valor permitido
one_of = debe ser uno de estos valores: { $values }
    .bare = no es un valor permitido
none_of = no debe ser ninguno de estos valores: { $values }
    .bare = no es un valor permitido
finite = debe ser un número finito
multiple_of = debe ser múltiplo de { $factor }
decimal_places =
    { $limit ->
        [min] { $min ->
            [one] debe tener al menos { $min } decimal
           *[other] debe tener al menos { $min } decimales
        }
       *[max] { $max ->
            [one] debe tener como máximo { $max } decimal
           *[other] debe tener como máximo { $max } decimales
        }
    }
    .bare = tiene un número de decimales incorrecto

## Length

min_length =
    { $unit ->
        [bytes] { $min ->
            [one] debe tener al menos { $min } byte
           *[other] debe tener al menos { $min } bytes
        }
       *[characters] { $min ->
            [one] debe tener al menos { $min } carácter
           *[other] debe tener al menos { $min } caracteres
        }
    }
max_length =
    { $unit ->
        [bytes] { $max ->
            [one] debe tener como máximo { $max } byte
           *[other] debe tener como máximo { $max } bytes
        }
       *[characters] { $max ->
            [one] debe tener como máximo { $max } carácter
           *[other] debe tener como máximo { $max } caracteres
        }
    }
min_count =
    { $min ->
        [one] debe tener al menos { $min } elemento
       *[other] debe tener al menos { $min } elementos
    }
max_count =
    { $max ->
        [one] debe tener como máximo { $max } elemento
       *[other] debe tener como máximo { $max } elementos
    }
too_deep =
    { $max ->
        [one] tiene más de { $max } nivel de anidamiento
       *[other] tiene más de { $max } niveles de anidamiento
    }

## Collections and text

any = debe tener un elemento que cumpla la condición
all = solo debe tener elementos que cumplan la condición
none = no debe tener ningún elemento que cumpla la condición
unique = no debe tener duplicados
contains = debe contener { $expected }
    .bare = no contiene una parte obligatoria
not_contains = no debe contener { $expected }
    .bare = contiene una parte no permitida
contains_key = debe tener la clave { $expected }
    .bare = no tiene una clave obligatoria
starts_with = debe empezar por { $expected }
    .bare = no empieza como se requiere
ends_with = debe terminar en { $expected }
    .bare = no termina como se requiere
ascii = solo debe tener caracteres ASCII
alphanumeric = solo debe tener letras y dígitos
no_control_chars = no debe tener caracteres de control
matches = no tiene el formato requerido
not_normalized = no se puede comprobar porque no se pudo normalizar
invalid_pattern = no se puede comprobar porque el patrón no es válido

## Formats

email = debe ser una dirección de correo electrónico válida{ $because }
html_email = debe ser una dirección de correo electrónico válida{ $because }
url = debe ser una URL válida{ $because }
url_with_schemes = debe ser una URL válida{ $because }
phone = debe ser un número de teléfono válido{ $because }
e164 = debe ser un número de teléfono en formato internacional{ $because }
credit_card = debe ser un número de tarjeta válido{ $because }
ip = debe ser una dirección IP válida{ $because }
ipv4 = debe ser una dirección IPv4 válida{ $because }
ipv6 = debe ser una dirección IPv6 válida{ $because }
uuid = debe ser un UUID válido{ $because }
hostname = debe ser un nombre de host válido{ $because }
date = debe ser una fecha como 2030-12-31{ $because }
time = debe ser una hora como 23:59:00Z{ $because }
date_time = debe ser una fecha y hora como 2030-12-31T23:59:00Z{ $because }
local_time = debe ser una hora como 23:59{ $because }
local_date_time = debe ser una fecha y hora como 2030-12-31T23:59{ $because }

reason-empty = el valor está vacío
reason-whitespace = contiene espacios sobrantes
reason-too_short = el valor es demasiado corto
reason-too_long = el valor es demasiado largo
reason-bad_character = contiene un carácter no permitido
reason-missing_at = falta la @
reason-bad_local_part = la parte anterior a la @ no es válida
reason-bad_domain = el dominio no es válido
reason-missing_scheme = falta el esquema, por ejemplo https://
reason-bad_scheme = el esquema no está permitido
reason-bad_host = el host falta o no es válido
reason-missing_plus = falta el + inicial
reason-bad_brackets = los paréntesis no están emparejados
reason-bad_checksum = hay un dígito incorrecto
reason-bad_date = ese día no existe
reason-bad_time = esa hora no existe
reason-missing_offset = falta la zona horaria

## Requests

wrong_type =
    { $expected ->
        [integer] debe ser un número entero
        [number] debe ser un número
        [text] debe ser texto
        [boolean] debe ser true o false
        [list] debe ser una lista
        [object] debe ser un objeto
        [file] debe ser un archivo
        [date] debe ser una fecha
        [time] debe ser una hora
        [date_time] debe ser una fecha con hora
        [uuid] debe ser un UUID válido
        [url] debe ser una URL válida
        [ip] debe ser una dirección IP válida
        [ipv4] debe ser una dirección IPv4 válida
        [ipv6] debe ser una dirección IPv6 válida
       *[other] tiene un tipo o una forma incorrectos
    }
    .bare = tiene un tipo o una forma incorrectos
out_of_range = debe estar entre { $min } y { $max }
    .bare = está fuera del intervalo permitido
unknown_field = no es un campo conocido
duplicate_field = solo debe indicarse una vez
bad_syntax = la solicitud tiene un error de sintaxis en la línea { $line }, columna { $column }
    .bare = no se puede leer la solicitud
content_type = el tipo de contenido debe ser { $expected }
encoding = la solicitud debe estar codificada en UTF-8, no en { $encoding }
    .bare = la solicitud debe estar codificada en UTF-8
body_too_large = la solicitud es demasiado grande
lookup_failed = no se pudo comprobar la solicitud
min_size = debe ocupar al menos { $size } { $size_unit }
    .bare = es demasiado pequeño
max_size = debe ocupar como máximo { $size } { $size_unit }
    .bare = es demasiado grande
media_type = debe ser un archivo de uno de estos tipos: { $values }
    .bare = no es un tipo de archivo permitido

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] { $min ->
            [one] debe tener exactamente { $min } byte
           *[other] debe tener exactamente { $min } bytes
        }
       *[characters] { $min ->
            [one] debe tener exactamente { $min } carácter
           *[other] debe tener exactamente { $min } caracteres
        }
    }
sguard-exact_count =
    { $min ->
        [one] debe tener exactamente { $min } elemento
       *[other] debe tener exactamente { $min } elementos
    }
sguard-any_character = debe tener un carácter que cumpla la condición
sguard-all_characters = solo debe tener caracteres que cumplan la condición
sguard-no_character = no debe tener ningún carácter que cumpla la condición
sguard-positive = debe ser mayor que cero
sguard-negative = debe ser menor que cero
sguard-not_negative = no debe ser negativo
sguard-not_zero = no debe ser cero
sguard-is_true = debe aceptarse
sguard-is_false = no debe estar activado
sguard-absent = no debe indicarse
sguard-within = debe ser como mínimo { $min } y menor que { $max }
    .bare = está fuera del intervalo permitido
sguard-within_above = debe ser mayor que { $min } y como máximo { $max }
    .bare = está fuera del intervalo permitido
sguard-not_matches = tiene un formato no permitido
sguard-each_unique = no debe repetir un elemento anterior
sguard-exactly_one_of = debe tener exactamente uno de estos campos: { $fields }
sguard-at_least_one_of = debe tener al menos uno de estos campos: { $fields }
sguard-document_syntax = el documento tiene un error de sintaxis en la línea { $line }, columna { $column }
    .bare = no se puede leer el documento
sguard-document_encoding = el documento debe estar codificado en UTF-8, no en { $encoding }
    .bare = el documento debe estar codificado en UTF-8
sguard-document_too_large = el documento es demasiado grande
sguard-unknown_field_closest = no es un campo conocido; lo más parecido es { $suggestion }
    .bare = no es un campo conocido
sguard-one_of_closest = debe ser uno de estos valores: { $values }; lo más parecido es { $suggestion }
    .bare = no es un valor permitido
sguard-either = { $first }, o bien { $second }
    .bare = no cumple ninguna de las alternativas
