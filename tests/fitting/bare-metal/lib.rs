//! Proves that a parser needs no `std`: if anything linked it, this panic handler would be the
//! second, which is a compile error.
#![no_std]

pub use edition_2021::script;

#[cfg(not(test))]
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
