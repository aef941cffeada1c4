# Russian. Model-written: corrections are welcome. See en.ftl for how the entries work.

sguard-invalid = заполнено неверно
sguard-because = {" "}({ $text })

## Presence and comparisons

required = обязательно для заполнения
not_empty = не должно быть пустым
empty = должно быть пустым
not_blank = должно содержать текст
not_default = не должно быть значением по умолчанию
between = должно быть от { $min } до { $max }
    .bare = выходит за допустимые пределы
between_exclusive = должно быть больше { $min } и меньше { $max }
    .bare = выходит за допустимые пределы
not_between = не должно быть в диапазоне от { $min } до { $max }
    .bare = имеет недопустимое значение
less_than = должно быть меньше { $max }
less_than_or_equal = должно быть не больше { $max }
greater_than = должно быть больше { $min }
greater_than_or_equal = должно быть не меньше { $min }
equal_to = должно совпадать с { $other }
    .bare = не совпадает
not_equal_to = не должно совпадать с { $other }
    .bare = имеет недопустимое значение
one_of = должно быть одним из значений: { $values }
    .bare = имеет недопустимое значение
none_of = не должно быть ни одним из значений: { $values }
    .bare = имеет недопустимое значение
finite = должно быть конечным числом
multiple_of = должно быть кратно { $factor }
decimal_places =
    { $limit ->
        [min] число знаков после запятой должно быть не меньше { $min }
       *[max] число знаков после запятой должно быть не больше { $max }
    }
    .bare = содержит неверное число знаков после запятой

## Length

min_length =
    { $unit ->
        [bytes] { $min ->
            [one] должно содержать минимум { $min } байт
            [few] должно содержать минимум { $min } байта
           *[many] должно содержать минимум { $min } байт
        }
       *[characters] { $min ->
            [one] должно содержать минимум { $min } символ
            [few] должно содержать минимум { $min } символа
           *[many] должно содержать минимум { $min } символов
        }
    }
max_length =
    { $unit ->
        [bytes] { $max ->
            [one] должно содержать максимум { $max } байт
            [few] должно содержать максимум { $max } байта
           *[many] должно содержать максимум { $max } байт
        }
       *[characters] { $max ->
            [one] должно содержать максимум { $max } символ
            [few] должно содержать максимум { $max } символа
           *[many] должно содержать максимум { $max } символов
        }
    }
min_count =
    { $min ->
        [one] должно содержать минимум { $min } элемент
        [few] должно содержать минимум { $min } элемента
       *[many] должно содержать минимум { $min } элементов
    }
max_count =
    { $max ->
        [one] должно содержать максимум { $max } элемент
        [few] должно содержать максимум { $max } элемента
       *[many] должно содержать максимум { $max } элементов
    }
too_deep =
    { $max ->
        [one] вложено глубже, чем на { $max } уровень
        [few] вложено глубже, чем на { $max } уровня
       *[many] вложено глубже, чем на { $max } уровней
    }

## Collections and text

any = должно содержать элемент, удовлетворяющий условию
all = должно содержать только элементы, удовлетворяющие условию
none = не должно содержать элементов, удовлетворяющих условию
unique = не должно содержать повторов
contains = должно содержать { $expected }
    .bare = не содержит обязательной части
not_contains = не должно содержать { $expected }
    .bare = содержит недопустимую часть
contains_key = должно содержать ключ { $expected }
    .bare = не содержит обязательного ключа
starts_with = должно начинаться с { $expected }
    .bare = начинается не так, как требуется
ends_with = должно заканчиваться на { $expected }
    .bare = заканчивается не так, как требуется
ascii = должно содержать только символы ASCII
alphanumeric = должно содержать только буквы и цифры
no_control_chars = не должно содержать управляющих символов
matches = не соответствует требуемому формату
not_normalized = невозможно проверить: не удалось нормализовать значение
invalid_pattern = невозможно проверить: шаблон задан неверно

## Formats

email = должно быть корректным адресом электронной почты{ $because }
html_email = должно быть корректным адресом электронной почты{ $because }
url = должно быть корректным URL{ $because }
url_with_schemes = должно быть корректным URL{ $because }
phone = должно быть корректным номером телефона{ $because }
e164 = должно быть номером телефона в международном формате{ $because }
credit_card = должно быть корректным номером карты{ $because }
ip = должно быть корректным IP-адресом{ $because }
ipv4 = должно быть корректным адресом IPv4{ $because }
ipv6 = должно быть корректным адресом IPv6{ $because }
uuid = должно быть корректным UUID{ $because }
hostname = должно быть корректным именем хоста{ $because }
date = должно быть датой вида 2030-12-31{ $because }
time = должно быть временем вида 23:59:00Z{ $because }
date_time = должно быть датой и временем вида 2030-12-31T23:59:00Z{ $because }
local_time = должно быть временем вида 23:59{ $because }
local_date_time = должно быть датой и временем вида 2030-12-31T23:59{ $because }

reason-empty = значение пустое
reason-whitespace = есть лишние пробелы
reason-too_short = значение слишком короткое
reason-too_long = значение слишком длинное
reason-bad_character = есть недопустимый символ
reason-missing_at = нет знака @
reason-bad_local_part = часть перед знаком @ некорректна
reason-bad_domain = домен некорректен
reason-missing_scheme = не указана схема, например https://
reason-bad_scheme = такая схема не разрешена
reason-bad_host = хост не указан или некорректен
reason-missing_plus = нет знака + в начале
reason-bad_brackets = скобки не парные
reason-bad_checksum = в одной из цифр ошибка
reason-bad_date = такого дня не существует
reason-bad_time = такого времени не существует
reason-missing_offset = не указан часовой пояс

## Requests

wrong_type =
    { $expected ->
        [integer] должно быть целым числом
        [number] должно быть числом
        [text] должно быть текстом
        [boolean] должно быть true или false
        [list] должно быть списком
        [object] должно быть объектом
        [file] должно быть файлом
        [date] должно быть датой
        [time] должно быть временем
        [date_time] должно быть датой и временем
        [uuid] должно быть корректным UUID
        [url] должно быть корректным URL
        [ip] должно быть корректным IP-адресом
        [ipv4] должно быть корректным адресом IPv4
        [ipv6] должно быть корректным адресом IPv6
       *[other] имеет неверный тип или формат
    }
    .bare = имеет неверный тип или формат
out_of_range = должно быть от { $min } до { $max }
    .bare = выходит за допустимые пределы
unknown_field = неизвестное поле
duplicate_field = должно быть указано только один раз
bad_syntax = в запросе синтаксическая ошибка: строка { $line }, столбец { $column }
    .bare = не удалось прочитать запрос
content_type = тип содержимого должен быть { $expected }
encoding = запрос должен быть в кодировке UTF-8, а не { $encoding }
    .bare = запрос должен быть в кодировке UTF-8
body_too_large = запрос слишком большой
lookup_failed = не удалось проверить запрос
min_size = размер должен быть не меньше { $size } { $size_unit ->
        [KB] КБ
        [MB] МБ
        [GB] ГБ
       *[B] Б
    }
    .bare = размер слишком мал
max_size = размер должен быть не больше { $size } { $size_unit ->
        [KB] КБ
        [MB] МБ
        [GB] ГБ
       *[B] Б
    }
    .bare = размер слишком велик
media_type = должно быть файлом одного из типов: { $values }
    .bare = имеет недопустимый тип файла

## The wordings of single rules

sguard-exact_length =
    { $unit ->
        [bytes] { $min ->
            [one] должно содержать ровно { $min } байт
            [few] должно содержать ровно { $min } байта
           *[many] должно содержать ровно { $min } байт
        }
       *[characters] { $min ->
            [one] должно содержать ровно { $min } символ
            [few] должно содержать ровно { $min } символа
           *[many] должно содержать ровно { $min } символов
        }
    }
sguard-exact_count =
    { $min ->
        [one] должно содержать ровно { $min } элемент
        [few] должно содержать ровно { $min } элемента
       *[many] должно содержать ровно { $min } элементов
    }
sguard-any_character = должно содержать символ, удовлетворяющий условию
sguard-all_characters = должно содержать только символы, удовлетворяющие условию
sguard-no_character = не должно содержать символов, удовлетворяющих условию
sguard-positive = должно быть больше нуля
sguard-negative = должно быть меньше нуля
sguard-not_negative = не должно быть отрицательным
sguard-not_zero = не должно быть равно нулю
sguard-is_true = должно быть принято
sguard-is_false = не должно быть включено
sguard-absent = не должно быть указано
sguard-within = должно быть не меньше { $min } и меньше { $max }
    .bare = выходит за допустимые пределы
sguard-within_above = должно быть больше { $min } и не больше { $max }
    .bare = выходит за допустимые пределы
sguard-not_matches = имеет недопустимый формат
sguard-each_unique = не должно повторять один из предыдущих элементов
sguard-exactly_one_of = должно содержать ровно одно из полей: { $fields }
sguard-at_least_one_of = должно содержать хотя бы одно из полей: { $fields }
sguard-document_syntax = в документе синтаксическая ошибка: строка { $line }, столбец { $column }
    .bare = не удалось прочитать документ
sguard-document_encoding = документ должен быть в кодировке UTF-8, а не { $encoding }
    .bare = документ должен быть в кодировке UTF-8
sguard-document_too_large = документ слишком большой
sguard-unknown_field_closest = неизвестное поле; ближе всего { $suggestion }
    .bare = неизвестное поле
sguard-one_of_closest = должно быть одним из значений: { $values }; ближе всего { $suggestion }
    .bare = имеет недопустимое значение
sguard-either = { $first } или { $second }
    .bare = не соответствует ни одному из вариантов
