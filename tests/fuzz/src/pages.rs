//! Any bytes as a student's page in Moodle's zip, and as a path in it.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let path = String::from_utf8_lossy(&bytes[..bytes.len().min(100)]);
    suig_fuzz::mark(suig_fuzz::zip_of([
        ("A_1_assignsubmission_onlinetext/onlinetext.html", bytes),
        (&path, b"B"),
    ]));
});
