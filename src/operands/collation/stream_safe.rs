//! Bounds the runs of marks in a text that is collated.

use alloc::borrow::Cow;
use alloc::string::String;

use crate::types::is_mark;

/// The collator takes quadratic time in a run of marks. As in the Stream-Safe Text Format of UAX 15,
/// a grapheme joiner, which sorts as nothing, ends a run after 30.
pub(super) fn stream_safe(text: &str) -> Cow<'_, str> {
    const MAX_RUN: usize = 30;
    // A mark has two bytes or more, so a longer run has one of these places in its first half.
    let is_in_run = |at: usize| {
        let rest = (at..at + 4).find_map(|start| text.get(start..)).unwrap_or_default();
        rest.chars().take(8).take_while(|next| is_mark(*next)).count() == 8
    };
    if !(0..text.len()).step_by(MAX_RUN).any(is_in_run) {
        return text.into();
    }
    let (mut safe, mut run) = (String::with_capacity(text.len()), 0);
    for next in text.chars() {
        run = if is_mark(next) { run + 1 } else { 0 };
        if run > MAX_RUN {
            safe.push('\u{34f}');
            run = 1;
        }
        safe.push(next);
    }
    safe.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_run_of_marks_is_left_longer_than_thirty() {
        for (mark, before) in ["\u{301}", "\u{f71}", "\u{f73}", "\u{1d165}"]
            .into_iter()
            .flat_map(|mark| (0..70).map(move |n| (mark, n)))
        {
            let text = |marks| "a".repeat(before) + &mark.repeat(marks);
            assert_eq!(stream_safe(&text(30)), text(30));
            assert_eq!(stream_safe(&text(31)), text(30) + "\u{34f}" + mark);
        }
    }
}
