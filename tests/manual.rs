//! Makes the Rust examples of the manual doctests.

#![cfg(all(doctest, feature = "others"))]

macro_rules! pages {
    ($($name:ident $path:literal)+) => {$(
        #[doc = include_str!(concat!("../", $path))]
        mod $name {}
    )+};
}
pages! {
    readme "README.md"
    chain "docs/chain.md"
    data "docs/data.md"
    derive "docs/derive.md"
    design "docs/design.md"
    dotnet "docs/dotnet.md"
    files "docs/files.md"
    forms "docs/forms.md"
    input "docs/input.md"
    messages "docs/messages.md"
    migrating "docs/migrating.md"
    performance "docs/performance.md"
    recipes "docs/recipes.md"
    rules "docs/rules.md"
    schema "docs/schema.md"
    tutorial "docs/tutorial.md"
    waiting "docs/waiting.md"
    web "docs/web.md"
}
