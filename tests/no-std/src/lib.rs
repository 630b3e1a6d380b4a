//! Builds only if neither `suig-sim` nor anything under it links `std`, which has a panic handler too.
#![no_std]
#![cfg(not(test))]

pub use suig_sim::Scenario;

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
