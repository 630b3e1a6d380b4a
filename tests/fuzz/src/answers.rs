//! Any bytes as a class's answers, which are mostly read as CSV or plain text.
#![no_main]

use suig_lesson::{Exercise, read_answers, to_csv};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    suig_fuzz::mark(bytes.into());
    let Ok(answers) = read_answers(bytes) else { return };
    assert!(answers.is_sorted_by(|earlier, later| earlier.line < later.line));
    let exercise = Exercise::of_link("#alg=alg2&phi=2&robots=0,1,3&task=break").unwrap();
    let marked: Vec<_> = answers.iter().take(3).map(|answer| exercise.mark(answer)).collect();
    // Each answer is one line after the header, whatever its name holds.
    assert_eq!(String::from_utf8(to_csv(&marked)).unwrap().lines().count(), marked.len() + 1);
});
