//! Dates and times by RFC 3339, and without an offset as browsers send them.

use super::{Format, Judgement, Reason};

pub(super) const DATE: Format = Format::new(usize::MAX, |text| whole(text, Cursor::date));
pub(super) const TIME: Format = Format::new(usize::MAX, |text| whole(text, Cursor::time));
pub(super) const DATE_TIME: Format = Format::new(usize::MAX, |text| {
    whole(text, |cursor| {
        cursor.date()?;
        cursor.expect(b'T')?;
        cursor.time()
    })
});
pub(super) const LOCAL_TIME: Format =
    Format::new(usize::MAX, |text| whole(text, Cursor::local_time));
pub(super) const LOCAL_DATE_TIME: Format = Format::new(usize::MAX, |text| {
    whole(text, |cursor| {
        cursor.date()?;
        cursor.expect(b'T')?;
        cursor.local_time()
    })
});

fn whole<'t>(text: &'t str, parse: impl FnOnce(&mut Cursor<'t>) -> Judgement) -> Judgement {
    let mut cursor = Cursor(text.as_bytes());
    parse(&mut cursor)?;
    Reason::BadFormat.unless(cursor.0.is_empty())
}

/// The text that is left to read.
struct Cursor<'t>(&'t [u8]);

impl Cursor<'_> {
    fn date(&mut self) -> Judgement {
        let year = self.number(4)?;
        let month = self.after(b'-')?;
        let day = self.after(b'-')?;
        let is_leap_year = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let days = match month {
            1 | 3 | 5 | 7 | 8 | 10 | 12 => 31,
            4 | 6 | 9 | 11 => 30,
            2 => 28 + i32::from(is_leap_year),
            _ => 0,
        };
        Reason::BadDate.unless((1..=days).contains(&day))
    }

    fn time(&mut self) -> Judgement {
        const DAY: i32 = 24 * 60;
        let minutes = self.hour_and_minute()?;
        let second = self.second()?;
        let in_utc = (minutes - self.offset()?).rem_euclid(DAY);
        Reason::BadTime.unless(second < 60 || (second == 60 && in_utc == DAY - 1))
    }

    fn local_time(&mut self) -> Judgement {
        self.hour_and_minute()?;
        Reason::BadTime.unless(self.0.is_empty() || self.second()? < 60)
    }

    /// The whole seconds after a colon, which may have a fraction.
    fn second(&mut self) -> Result<i32, Reason> {
        let second = self.after(b':')?;
        if self.take(b'.') {
            self.number(1)?;
            while self.number(1).is_ok() {}
        }
        Ok(second)
    }

    /// In minutes east of UTC.
    fn offset(&mut self) -> Result<i32, Reason> {
        Reason::MissingOffset.unless(!self.0.is_empty())?;
        if self.take(b'Z') {
            Ok(0)
        } else if self.take(b'+') {
            self.hour_and_minute()
        } else {
            self.expect(b'-')?;
            Ok(-self.hour_and_minute()?)
        }
    }

    /// In minutes.
    fn hour_and_minute(&mut self) -> Result<i32, Reason> {
        let (hour, minute) = (self.number(2)?, self.after(b':')?);
        Reason::BadTime.unless(hour < 24 && minute < 60)?;
        Ok(hour * 60 + minute)
    }

    /// The two digits after `separator`.
    fn after(&mut self, separator: u8) -> Result<i32, Reason> {
        self.expect(separator)?;
        self.number(2)
    }

    fn number(&mut self, width: usize) -> Result<i32, Reason> {
        let (digits, rest) = self.0.split_at_checked(width).ok_or(Reason::BadFormat)?;
        Reason::BadFormat.unless(digits.iter().all(u8::is_ascii_digit))?;
        self.0 = rest;
        Ok(digits.iter().fold(0, |number, digit| number * 10 + i32::from(digit - b'0')))
    }

    fn expect(&mut self, byte: u8) -> Judgement {
        Reason::BadFormat.unless(self.take(byte))
    }

    /// Reads `byte` if it is next, in either letter case.
    fn take(&mut self, byte: u8) -> bool {
        let next = self.0.split_first().filter(|(next, _)| next.eq_ignore_ascii_case(&byte));
        next.map(|(_, rest)| self.0 = rest).is_some()
    }
}
