#![no_std]

use checks::{Empty, GuardError, Validate, guard};

#[derive(Validate, Empty)]
#[guard(crate = checks)]
pub struct Reading<'a> {
    #[guard(not_blank, hostname)]
    pub sensor: &'a str,
    #[guard(each(between(-40, 125)))]
    pub samples: [i8; 4],
}

pub fn accept(reading: &Reading<'_>) -> Result<(), GuardError> {
    guard!(reading).not_empty().nested().ensure()
}

#[cfg(feature = "bare")]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
