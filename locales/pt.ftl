# Portuguese. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = não é válido
sguard-because = {" "}({ $text })

## Presence and comparisons

required = é obrigatório
not_empty = não deve estar vazio
empty = deve estar vazio
not_blank = não deve ficar em branco
not_default = não deve ser o valor padrão
between = deve estar entre { $min } e { $max }
    .bare = está fora do intervalo permitido
between_exclusive = deve ser maior que { $min } e menor que { $max }
    .bare = está fora do intervalo permitido
not_between = não deve estar entre { $min } e { $max }
    .bare = não é um valor permitido
less_than = deve ser menor que { $max }
less_than_or_equal = deve ser no máximo { $max }
greater_than = deve ser maior que { $min }
greater_than_or_equal = deve ser no mínimo { $min }
equal_to = deve ser igual a { $other }
    .bare = não corresponde
not_equal_to = deve ser diferente de { $other }
    .bare = não é um valor permitido
one_of = deve ser um destes valores: { $values }
    .bare = não é um valor permitido
none_of = não deve ser nenhum destes valores: { $values }
    .bare = não é um valor permitido
finite = deve ser um número finito
multiple_of = deve ser múltiplo de { $factor }
decimal_places =
    { $limit ->
        [min] { $min ->
            [one] deve ter pelo menos { $min } casa decimal
           *[other] deve ter pelo menos { $min } casas decimais
        }
       *[max] { $max ->
            [one] deve ter no máximo { $max } casa decimal
           *[other] deve ter no máximo { $max } casas decimais
        }
    }
    .bare = tem um número incorreto de casas decimais

## Length

min_length =
    { $unit ->
        [bytes] { $min ->
            [one] deve ter pelo menos { $min } byte
           *[other] deve ter pelo menos { $min } bytes
        }
       *[characters] { $min ->
            [one] deve ter pelo menos { $min } caractere
           *[other] deve ter pelo menos { $min } caracteres
        }
    }
max_length =
    { $unit ->
        [bytes] { $max ->
            [one] deve ter no máximo { $max } byte
           *[other] deve ter no máximo { $max } bytes
        }
       *[characters] { $max ->
            [one] deve ter no máximo { $max } caractere
           *[other] deve ter no máximo { $max } caracteres
        }
    }
min_count =
    { $min ->
        [one] deve ter pelo menos { $min } item
       *[other] deve ter pelo menos { $min } itens
    }
max_count =
    { $max ->
        [one] deve ter no máximo { $max } item
       *[other] deve ter no máximo { $max } itens
    }
too_deep =
    { $max ->
        [one] tem mais de { $max } nível de aninhamento
       *[other] tem mais de { $max } níveis de aninhamento
    }

## Collections and text

any = deve ter um item que satisfaça a condição
all = deve ter apenas itens que satisfaçam a condição
none = não deve ter nenhum item que satisfaça a condição
unique = não deve ter itens repetidos
contains = deve conter { $expected }
    .bare = não contém uma parte obrigatória
not_contains = não deve conter { $expected }
    .bare = contém uma parte não permitida
contains_key = deve conter a chave { $expected }
    .bare = não contém uma chave obrigatória
starts_with = deve começar com { $expected }
    .bare = não começa como exigido
ends_with = deve terminar com { $expected }
    .bare = não termina como exigido
ascii = deve ter apenas caracteres ASCII
alphanumeric = deve ter apenas letras e dígitos
no_control_chars = não deve ter caracteres de controle
matches = não está no formato exigido
not_normalized = não pode ser verificado porque não foi possível normalizá-lo
invalid_pattern = não pode ser verificado porque o padrão é inválido

## Formats

email = deve ser um endereço de e-mail válido{ $because }
html_email = deve ser um endereço de e-mail válido{ $because }
url = deve ser um URL válido{ $because }
url_with_schemes = deve ser um URL válido{ $because }
phone = deve ser um número de telefone válido{ $because }
e164 = deve ser um número de telefone no formato internacional{ $because }
credit_card = deve ser um número de cartão válido{ $because }
ip = deve ser um endereço IP válido{ $because }
ipv4 = deve ser um endereço IPv4 válido{ $because }
ipv6 = deve ser um endereço IPv6 válido{ $because }
uuid = deve ser um UUID válido{ $because }
hostname = deve ser um nome de host válido{ $because }
date = deve ser uma data como 2030-12-31{ $because }
time = deve ser uma hora como 23:59:00Z{ $because }
date_time = deve ser uma data e hora como 2030-12-31T23:59:00Z{ $because }
local_time = deve ser uma hora como 23:59{ $because }
local_date_time = deve ser uma data e hora como 2030-12-31T23:59{ $because }

reason-empty = o valor está vazio
reason-whitespace = contém espaços a mais
reason-too_short = o valor é curto demais
reason-too_long = o valor é longo demais
reason-bad_character = contém um caractere não permitido
reason-missing_at = falta o @
reason-bad_local_part = a parte antes do @ não é válida
reason-bad_domain = o domínio não é válido
reason-missing_scheme = falta o esquema, como https://
reason-bad_scheme = o esquema não é permitido
reason-bad_host = o host está ausente ou é inválido
reason-missing_plus = falta o + inicial
reason-bad_brackets = os parênteses não estão emparelhados
reason-bad_checksum = há um dígito errado
reason-bad_date = esse dia não existe
reason-bad_time = essa hora não existe
reason-missing_offset = falta o fuso horário

## Requests

wrong_type =
    { $expected ->
        [integer] deve ser um número inteiro
        [number] deve ser um número
        [text] deve ser texto
        [boolean] deve ser true ou false
        [list] deve ser uma lista
        [object] deve ser um objeto
        [file] deve ser um arquivo
        [date] deve ser uma data
        [time] deve ser uma hora
        [date_time] deve ser uma data com hora
        [uuid] deve ser um UUID válido
        [url] deve ser um URL válido
        [ip] deve ser um endereço IP válido
        [ipv4] deve ser um endereço IPv4 válido
        [ipv6] deve ser um endereço IPv6 válido
       *[other] tem o tipo ou o formato errado
    }
    .bare = tem o tipo ou o formato errado
out_of_range = deve estar entre { $min } e { $max }
    .bare = está fora do intervalo permitido
unknown_field = não é um campo conhecido
duplicate_field = deve ser indicado apenas uma vez
bad_syntax = a solicitação tem um erro de sintaxe na linha { $line }, coluna { $column }
    .bare = não foi possível ler a solicitação
content_type = o tipo de conteúdo deve ser { $expected }
encoding = a solicitação deve estar codificada em UTF-8, e não em { $encoding }
    .bare = a solicitação deve estar codificada em UTF-8
body_too_large = a solicitação é grande demais
lookup_failed = não foi possível verificar a solicitação
min_size = deve ter pelo menos { $size } { $size_unit }
    .bare = é pequeno demais
max_size = deve ter no máximo { $size } { $size_unit }
    .bare = é grande demais
media_type = deve ser um arquivo de um destes tipos: { $values }
    .bare = não é um tipo de arquivo permitido

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] { $min ->
            [one] deve ter exatamente { $min } byte
           *[other] deve ter exatamente { $min } bytes
        }
       *[characters] { $min ->
            [one] deve ter exatamente { $min } caractere
           *[other] deve ter exatamente { $min } caracteres
        }
    }
sguard-exact_count =
    { $min ->
        [one] deve ter exatamente { $min } item
       *[other] deve ter exatamente { $min } itens
    }
sguard-any_character = deve ter um caractere que satisfaça a condição
sguard-all_characters = deve ter apenas caracteres que satisfaçam a condição
sguard-no_character = não deve ter nenhum caractere que satisfaça a condição
sguard-positive = deve ser maior que zero
sguard-negative = deve ser menor que zero
sguard-not_negative = não deve ser negativo
sguard-not_zero = não deve ser zero
sguard-is_true = deve ser aceito
sguard-is_false = não deve estar ativado
sguard-absent = não deve ser informado
sguard-within = deve ser no mínimo { $min } e menor que { $max }
    .bare = está fora do intervalo permitido
sguard-within_above = deve ser maior que { $min } e no máximo { $max }
    .bare = está fora do intervalo permitido
sguard-not_matches = está em um formato não permitido
sguard-each_unique = não deve repetir um item anterior
sguard-exactly_one_of = deve ter exatamente um destes campos: { $fields }
sguard-at_least_one_of = deve ter pelo menos um destes campos: { $fields }
sguard-document_syntax = o documento tem um erro de sintaxe na linha { $line }, coluna { $column }
    .bare = não foi possível ler o documento
sguard-document_encoding = o documento deve estar codificado em UTF-8, e não em { $encoding }
    .bare = o documento deve estar codificado em UTF-8
sguard-document_too_large = o documento é grande demais
sguard-unknown_field_closest = não é um campo conhecido; o mais parecido é { $suggestion }
    .bare = não é um campo conhecido
sguard-one_of_closest = deve ser um destes valores: { $values }; o mais parecido é { $suggestion }
    .bare = não é um valor permitido
sguard-either = { $first }, ou { $second }
    .bare = não satisfaz nenhuma das alternativas
