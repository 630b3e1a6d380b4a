//! Any text as a link, and as a start.
#![no_main]

use suig_link::{Link, read_start};
use suig_sim::Algorithm;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.parse::<Link>() {
        Ok(link) => suig_fuzz::exercise(&link.scenario),
        Err(error) => assert!(error.to_string().starts_with('`'), "the message names no key: {error}"),
    }
    let _ = read_start(text, &"colors: W".parse::<Algorithm>().unwrap());
});
