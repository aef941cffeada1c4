//! The messages of the example's own codes, in each built-in language. They are model-written.

use sguard::i18n::{Catalog, CatalogError};

#[rustfmt::skip]
const FILES: [(&str, &str); 16] = [
    ("en", "taken = is already taken\nnot_yours = is not yours"),
    ("de", "taken = ist bereits vergeben\nnot_yours = gehört Ihnen nicht"),
    ("fr", "taken = est déjà utilisé\nnot_yours = ne vous appartient pas"),
    ("es", "taken = ya está en uso\nnot_yours = no le pertenece"),
    ("it", "taken = è già in uso\nnot_yours = non ti appartiene"),
    ("pt", "taken = já está em uso\nnot_yours = não pertence a você"),
    ("nl", "taken = is al in gebruik\nnot_yours = is niet van u"),
    ("pl", "taken = jest już zajęte\nnot_yours = nie należy do Ciebie"),
    ("ru", "taken = уже занято\nnot_yours = вам не принадлежит"),
    ("tr", "taken = zaten kullanılıyor\nnot_yours = size ait değil"),
    ("ja", "taken = すでに使用されています\nnot_yours = あなたのものではありません"),
    ("ko", "taken = 이미 사용 중입니다\nnot_yours = 본인의 것이 아닙니다"),
    ("zh-Hans", "taken = 已被占用\nnot_yours = 不属于您"),
    ("zh-Hant", "taken = 已被使用\nnot_yours = 不屬於您"),
    ("hi", "taken = पहले से उपयोग में है\nnot_yours = आपका नहीं है"),
    ("ar", "taken = مستخدم بالفعل\nnot_yours = ليس ملكًا لك"),
];

/// The built-in messages, and the example's own.
pub fn catalog() -> Result<Catalog, CatalogError> {
    FILES
        .iter()
        .try_fold(Catalog::builtin(), |it, (language, file)| it.with_messages(language, file))
}
