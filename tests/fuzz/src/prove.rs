//! Any text as a table: the prover must never contradict the bounded check.
#![no_main]

use suig_check::{Check, Checker, Crashes, Verdict};
use suig_sim::{Algorithm, Outcome};

const MAX_SPAN: u32 = 9;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(algorithm) = text.parse::<Algorithm>() else { return };
    let phi = 1 + text.len() as u32 % 3;
    let crashes = Crashes::ALL[text.len() / 3 % Crashes::ALL.len()];
    let max_states = 4000;
    let proof = Check::new(algorithm.clone(), phi)
        .crashes(crashes)
        .max_states(max_states)
        .every_length(MAX_SPAN)
        .unwrap()
        .run_to_first_answer(|_| {});
    if let Some(counterexample) = &proof.counterexample {
        // Robots that crash on several nodes never gather, so the outcome alone would say nothing of them.
        let run = counterexample.run().unwrap();
        assert!(run.settled_from().is_none() && run.outcome() != Outcome::Limit && crashes.allows_run(&run));
    }
    if proof.verdict == Verdict::Holds {
        let report = Check::new(algorithm, phi).crashes(crashes).all_starts(MAX_SPAN).unwrap().run();
        assert_eq!(report.verdict, Verdict::Holds);
        for (proved, checked) in proof.spans.iter().zip(&report.spans) {
            assert_eq!((proved.worst_rounds, proved.unbounded), (checked.worst_rounds, checked.unbounded));
        }
    }
});
