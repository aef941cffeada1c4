//! `Bytes` and `BytesMut` are collections.

use super::{Collection, Empty};
use crate::error::Draft;

macro_rules! bytes {
    ($($kind:ty),+) => {$(
        impl Collection for $kind {
            type Item = u8;

            #[inline(always)]
            fn items(&self) -> impl ExactSizeIterator<Item = &u8> {
                self.iter()
            }
        }

        impl Empty for $kind {
            fn is_empty_value(&self) -> bool {
                self.is_empty()
            }

            fn __record(&self, failure: &mut Draft<'_>) {
                failure.count(self.len());
            }
        }
    )+};
}
bytes!(bytes::Bytes, bytes::BytesMut);
