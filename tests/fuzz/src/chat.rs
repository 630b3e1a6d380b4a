//! Any text after the first line of a saved chat.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    suig_fuzz::mark([b"10:02:11 From A to Everyone:\n", bytes].concat());
});
