# Swedish, model-written. What is missing here comes from the default language.
not_blank = får inte vara tomt
between = måste vara mellan { $min } och { $max }
min_length =
    { $min ->
        [one] måste ha minst ett tecken
       *[other] måste ha minst { $min } tecken
    }
