//! A path has a key that is an enum by its name in Rust, and a document by the name that serde gives it.

/// The one of `sent` whose name `rename_all` could have made of `variant`.
pub(crate) fn find<T>(
    variant: &str,
    sent: impl IntoIterator<Item = T>,
    name: impl Fn(&T) -> &str,
) -> Option<T> {
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|it| !"_-".contains(*it)).flat_map(char::to_lowercase)
    }
    let is_it = |name: &str| name.len() <= 2 * variant.len() && letters(name).eq(letters(variant));
    let mut alike = sent.into_iter().filter(|it| is_it(name(it)));
    alike.next().filter(|_| alike.next().is_none())
}
