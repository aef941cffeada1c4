//! What counts as a combining mark.

/// Whether `next` is a combining mark.
///
/// `core` has no table of marks, but an identifier continues with letters, digits, marks and the
/// few signs listed here. It leaves out only the enclosing marks.
pub(crate) fn is_mark(next: char) -> bool {
    match next {
        ..'\u{300}'
        | '\u{387}'
        | '\u{200c}'
        | '\u{200d}'
        | '\u{203f}'
        | '\u{2040}'
        | '\u{2054}' => false,
        '\u{2118}' | '\u{212e}' | '\u{30fb}' | '\u{fe33}' | '\u{fe34}' => false,
        '\u{fe4d}'..='\u{fe4f}' | '\u{ff3f}' | '\u{ff65}' => false,
        '\u{488}' | '\u{489}' | '\u{1abe}' | '\u{20dd}'..='\u{20e4}' | '\u{a670}'..='\u{a672}' => {
            true
        }
        _ => {
            unicode_ident::is_xid_continue(next)
                && !unicode_ident::is_xid_start(next)
                && !next.is_numeric()
        }
    }
}
