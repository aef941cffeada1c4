//! A file's type, and the names that it passes under.

use super::names;

#[derive(Clone, Copy)]
pub(in crate::input::multipart) struct MediaType<'u> {
    /// The registered name.
    pub(in crate::input::multipart) name: &'u str,
    /// One more type that this file has, though others of its type do not.
    also: Option<&'static str>,
    /// The content has shown it, and it is a listed type.
    is_proven: bool,
}

impl<'u> MediaType<'u> {
    pub(super) fn shown(name: &'u str) -> Self {
        let name = names::registered(name);
        Self { name, also: None, is_proven: names::is_listed(name) }
    }

    pub(super) fn claimed(name: &'u str) -> Self {
        Self { name, also: None, is_proven: false }
    }

    pub(super) fn and(self, also: impl Into<Option<&'static str>>) -> Self {
        Self { also: also.into(), ..self }
    }

    /// Whether a rule that asks for `wanted`, a name or a family such as `image/*`, admits the file.
    pub(in crate::input::multipart) fn is(&self, wanted: &str) -> bool {
        let mut own = [Some(self.name), self.also, names::parent(self.name)].into_iter().flatten();
        let is_of = |family: &str, name: &str| {
            name.split_once('/').is_some_and(|it| it.0.eq_ignore_ascii_case(family))
        };
        match wanted.strip_suffix("/*") {
            // XML and RTF are registered under `text/` too.
            Some(family) if family.eq_ignore_ascii_case("text") => {
                matches!(self.name, "application/xml" | "application/rtf")
                    || own.any(|it| is_of(family, it))
            }
            Some(family) => self.is_proven && is_of(family, self.name),
            None => {
                let wanted = names::registered(wanted);
                own.any(|it| it.eq_ignore_ascii_case(wanted))
            }
        }
    }
}
