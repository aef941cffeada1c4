//! `Url` is text.

#[diagnostic::do_not_recommend]
impl super::Text for url::Url {
    #[inline(always)]
    fn as_text(&self) -> &str {
        self.as_str()
    }
}
