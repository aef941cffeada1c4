//! A language's plural forms.

use alloc::string::ToString;

use icu_decimal::input::Decimal;
use icu_locale_core::{Locale, locale};
use icu_plurals::{PluralCategory, PluralRuleType, PluralRules};

use super::tag::Tag;

/// Most limits are smaller, and a look-up is much faster than a rule.
const SMALL: usize = 1024;

pub(super) struct Plurals {
    rules: Rules,
    small: [Category; SMALL],
}

enum Rules {
    Cldr(PluralRules),
    /// ICU ships no data for some rare languages, which this older copy of CLDR has.
    Older(intl_pluralrules::PluralRules),
    None,
}

#[derive(Clone, Copy)]
enum Category {
    Zero,
    One,
    Two,
    Few,
    Many,
    Other,
}

impl Plurals {
    pub(super) fn of(tag: Tag, is_ordinal: bool) -> Self {
        let rules = Rules::of(tag, is_ordinal);
        Self { small: core::array::from_fn(|count| rules.form(&count.to_string())), rules }
    }

    pub(super) fn of_small(&self, count: u128) -> Option<&'static str> {
        Some(self.small.get(usize::try_from(count).ok()?)?.name())
    }

    pub(super) fn of_digits(&self, digits: &str) -> &'static str {
        self.rules.form(digits).name()
    }
}

impl Rules {
    /// Those of English, for a language that neither source knows.
    fn of(tag: Tag, is_ordinal: bool) -> Self {
        use PluralRuleType::{Cardinal, Ordinal};
        use intl_pluralrules::PluralRuleType::{CARDINAL, ORDINAL};
        let cldr = |locale: Option<Locale>, kind: PluralRuleType| {
            PluralRules::try_new(locale?.into(), kind.into()).ok()
        };
        let older = |kind| intl_pluralrules::PluralRules::create(tag.bare(), kind).ok();
        let (kind, older_kind) = if is_ordinal { (Ordinal, ORDINAL) } else { (Cardinal, CARDINAL) };
        // ICU gives a single form for a language that it does not know, too.
        let has_forms =
            |kind| cldr(tag.locale(""), kind).is_some_and(|it| it.categories().count() > 1);
        let rules = if has_forms(Cardinal) || has_forms(Ordinal) {
            cldr(tag.locale(""), kind).map(Self::Cldr)
        } else if older(CARDINAL).is_some() {
            older(older_kind).map(Self::Older)
        } else {
            cldr(Some(locale!("en")), kind).map(Self::Cldr)
        };
        rules.unwrap_or(Self::None)
    }

    fn form(&self, digits: &str) -> Category {
        use intl_pluralrules::PluralCategory as Older;
        match self {
            Self::Cldr(rules) => {
                match digits.parse::<Decimal>().map(|it| rules.category_for(&it)) {
                    Ok(PluralCategory::Zero) => Category::Zero,
                    Ok(PluralCategory::One) => Category::One,
                    Ok(PluralCategory::Two) => Category::Two,
                    Ok(PluralCategory::Few) => Category::Few,
                    Ok(PluralCategory::Many) => Category::Many,
                    _ => Category::Other,
                }
            }
            Self::Older(rules) => match rules.select(digits) {
                Ok(Older::ZERO) => Category::Zero,
                Ok(Older::ONE) => Category::One,
                Ok(Older::TWO) => Category::Two,
                Ok(Older::FEW) => Category::Few,
                Ok(Older::MANY) => Category::Many,
                _ => Category::Other,
            },
            Self::None => Category::Other,
        }
    }
}

impl Category {
    fn name(self) -> &'static str {
        ["zero", "one", "two", "few", "many", "other"][self as usize]
    }
}
