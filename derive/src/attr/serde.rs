//! The names under which serde deserializes. Mistakes in these attributes are for serde to report.

use syn::meta::ParseNestedMeta;
use syn::{Attribute, LitStr, Token, token};

/// What the `#[serde]` attributes of one type, variant or field say about names.
#[derive(Default)]
pub struct Serde {
    pub rename: Option<String>,
    pub aliases: Vec<String>,
    pub rename_all: Option<String>,
    pub rename_all_fields: Option<String>,
    pub tag: Option<String>,
    pub content: Option<String>,
    pub untagged: bool,
    pub transparent: bool,
    pub flatten: bool,
    pub skip: bool,
    /// `Some` if it has a default: with the function that gives it, unless that is `Default`.
    pub default: Option<Option<String>>,
    /// Code of the user's own makes the value, from a document of any shape.
    pub converts: bool,
    /// That code only tells `null` from a missing field.
    pub is_double_option: bool,
}

impl Serde {
    pub fn new(attributes: &[Attribute]) -> Self {
        let mut serde = Self::default();
        for attribute in attributes.iter().filter(|it| it.path().is_ident("serde")) {
            let _ = attribute.parse_nested_meta(|meta| serde.read(&meta));
        }
        serde
    }

    fn read(&mut self, meta: &ParseNestedMeta<'_>) -> syn::Result<()> {
        let value = deserializing_value(meta)?;
        if meta.path.is_ident("alias") {
            self.aliases.extend(value.clone());
        }
        if meta.path.is_ident("default") {
            self.default = Some(value.clone());
        }
        self.is_double_option |= (meta.path.is_ident("with")
            || meta.path.is_ident("deserialize_with"))
            && value.as_ref().is_some_and(|it| it.split("::").any(|it| it == "double_option"));
        let set = |setting: &mut Option<String>| *setting = value.or(setting.take());
        match meta.path.require_ident()?.to_string().as_str() {
            "rename" => set(&mut self.rename),
            "rename_all" => set(&mut self.rename_all),
            "rename_all_fields" => set(&mut self.rename_all_fields),
            "tag" => set(&mut self.tag),
            "content" => set(&mut self.content),
            "untagged" => self.untagged = true,
            "transparent" => self.transparent = true,
            "flatten" => self.flatten = true,
            "skip" | "skip_deserializing" => self.skip = true,
            "from" | "try_from" | "with" | "deserialize_with" => self.converts = true,
            _ => {}
        }
        Ok(())
    }
}

/// The text of `name = ".."` or of `name(deserialize = "..")`.
fn deserializing_value(meta: &ParseNestedMeta<'_>) -> syn::Result<Option<String>> {
    let mut value = None;
    if meta.input.peek(Token![=]) {
        value = Some(meta.value()?.parse::<LitStr>()?.value());
    } else if meta.input.peek(token::Paren) {
        meta.parse_nested_meta(|side| {
            let text = deserializing_value(&side)?;
            if side.path.is_ident("deserialize") {
                value = text;
            }
            Ok(())
        })?;
    }
    Ok(value)
}

/// Renames a field, which serde takes to be in snake case.
pub fn rename_field(name: &str, style: Option<&str>) -> String {
    let capitalized = |word| with_first(word, str::to_ascii_uppercase);
    let pascal = || name.split('_').map(capitalized).collect::<String>();
    match style {
        Some("UPPERCASE" | "SCREAMING_SNAKE_CASE") => name.to_ascii_uppercase(),
        Some("PascalCase") => pascal(),
        Some("camelCase") => with_first(&pascal(), str::to_ascii_lowercase),
        Some("kebab-case") => name.replace('_', "-"),
        Some("SCREAMING-KEBAB-CASE") => name.to_ascii_uppercase().replace('_', "-"),
        _ => name.to_owned(),
    }
}

/// Renames a variant, which serde takes to be in Pascal case.
pub fn rename_variant(name: &str, style: Option<&str>) -> String {
    match style {
        None | Some("PascalCase") => name.to_owned(),
        Some("lowercase") => name.to_ascii_lowercase(),
        Some("UPPERCASE") => name.to_ascii_uppercase(),
        Some("camelCase") => with_first(name, str::to_ascii_lowercase),
        _ => {
            let mut snake = String::new();
            for (position, letter) in name.char_indices() {
                if position > 0 && letter.is_uppercase() {
                    snake.push('_');
                }
                snake.push(letter.to_ascii_lowercase());
            }
            rename_field(&snake, style)
        }
    }
}

fn with_first(word: &str, change: fn(&str) -> String) -> String {
    word.split_at_checked(1).map_or_else(|| word.to_owned(), |(first, rest)| change(first) + rest)
}
