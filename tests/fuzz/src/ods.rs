//! An `.ods` workbook with any changes to one of its parts.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    suig_fuzz::mark(suig_fuzz::edited_zip(include_bytes!("../../inputs/answers/titled.ods"), bytes));
});
