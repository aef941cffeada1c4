//! The bounds of a length.

use crate::error::Draft;
use crate::guard::Named;

/// An integer of any type: plain, as a reference, in an `Option`, or named.
pub trait Count {
    /// `None` sets no limit.
    fn get(&self) -> Option<i128>;

    /// Records it as the failure's next parameter.
    fn record(&self, failure: &mut Draft<'_>, name: Option<&str>);
}

macro_rules! integers {
    ($($kind:ty),+) => {$(
        impl Count for $kind {
            #[inline(always)]
            fn get(&self) -> Option<i128> {
                Some(i128::try_from(*self).unwrap_or(i128::MAX))
            }

            #[inline(always)]
            fn record(&self, failure: &mut Draft<'_>, name: Option<&str>) {
                failure.bound(Some(self), name);
            }
        }
    )+};
}
integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

impl<C: Count> Count for &C {
    #[inline(always)]
    fn get(&self) -> Option<i128> {
        C::get(self)
    }

    fn record(&self, failure: &mut Draft<'_>, name: Option<&str>) {
        C::record(self, failure, name);
    }
}

impl<C: Count> Count for Option<C> {
    #[inline(always)]
    fn get(&self) -> Option<i128> {
        C::get(self.as_ref()?)
    }

    #[inline(always)]
    fn record(&self, failure: &mut Draft<'_>, name: Option<&str>) {
        match self {
            Some(count) => count.record(failure, name),
            None => _ = failure.bound(None::<&usize>, name),
        }
    }
}

impl<C: Count> Count for Named<'_, C> {
    #[inline(always)]
    fn get(&self) -> Option<i128> {
        C::get(self.value)
    }

    fn record(&self, failure: &mut Draft<'_>, _: Option<&str>) {
        Some(self.value).filter(|_| !self.withheld).record(failure, Some(self.name()));
    }
}
