//! Turns any `Debug` value into typed data.
//!
//! Rules take any `Debug` type, and stable Rust cannot specialize on it. `try-specialize` recognizes the
//! owned primitives at compile time. A number or text behind `&`, `Cow`, `Box`, `Rc` or `Arc` cannot
//! be cast safely, but all those wrappers print as their content, so it is recognized by its
//! `Debug` text instead.

use alloc::string::String;
use core::fmt::Debug;

use try_specialize::TrySpecialize;

use super::mask::{mask_printed, mask_urls};
use super::printed::{Printed, scalar};
use super::store::{MAX_CHARS, Slot, Store};
use crate::error::identity::is_decimal;
use crate::error::value::Data;

impl Store {
    /// Records `value`, as its `Debug` text if it is not a number, a bool or text. URLs are masked.
    #[inline(always)]
    pub(crate) fn capture<T: Debug + ?Sized>(&mut self, value: &T) -> Slot {
        self.primitive(value).unwrap_or_else(|| self.other(value, true))
    }

    /// Records `value` only if it is a number, a bool or text, which cannot hold a secret field.
    pub(super) fn capture_plain<T: Debug + ?Sized>(&mut self, value: &T) -> Slot {
        self.primitive(value).unwrap_or_else(|| self.other(value, false))
    }

    /// Records `values` as one text, separated by commas.
    pub(super) fn capture_list<T: Debug>(&mut self, values: impl Iterator<Item = T>) -> Slot {
        let mut list = String::new();
        for (index, value) in values.enumerate() {
            if list.len() > MAX_CHARS * 4 {
                break;
            }
            if index > 0 {
                list.push_str(", ");
            }
            let printed = Printed::of(&value);
            list.push_str(printed.unquoted().as_ref().unwrap_or(&printed.text));
        }
        self.text(&mask_printed(&list, false))
    }

    #[inline(always)]
    pub(super) fn primitive<T: ?Sized>(&mut self, value: &T) -> Option<Slot> {
        macro_rules! recognize {
            ($($($kind:ty),+ => |$found:ident| $slot:expr;)+) => {$($(
                if let Some($found) = T::try_specialize_ref::<$kind>(value) {
                    return Some($slot);
                }
            )+)+};
        }
        recognize! {
            str, String => |text| self.text(&mask_urls(text, false));
            u8, u16, u32, usize => |n| Slot::Unsigned(*n as u64);
            i8, i16, i32, isize => |n| Slot::Signed(*n as i64);
            u64 => |n| Slot::Unsigned(*n);
            i64 => |n| Slot::Signed(*n);
            u128 => |n| self.integer(*n);
            i128 => |n| self.integer(*n);
            bool => |flag| Slot::Bool(*flag);
            f32 => |n| Slot::F32(*n);
            f64 => |n| Slot::F64(*n);
        }
        None
    }

    #[inline(always)]
    fn other<T: Debug + ?Sized>(&mut self, value: &T, keep_other: bool) -> Slot {
        if is_decimal::<T>()
            && let Some(data) = Data::parse_decimal(&Printed::of(&value).text)
        {
            return self.write(data);
        }
        self.printed(&value, keep_other)
    }

    fn printed(&mut self, value: &dyn Debug, keep_other: bool) -> Slot {
        let printed = Printed::of(value);
        let (text, cut) = (printed.text.as_str(), printed.cut);
        if let Some(text) = &printed.unquoted() {
            self.write(Data::Text { text: &mask_urls(text, cut), cut })
        } else if let Some(data) = scalar(text) {
            self.write(data)
        } else if keep_other {
            self.write(Data::Debug { text: &mask_printed(text, cut), cut })
        } else {
            Slot::Absent
        }
    }
}
