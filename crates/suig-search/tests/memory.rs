//! Each search keeps to the memory bound that it names. The allocator counts for the whole process, so this file has
//! one test.

use std::ops::ControlFlow;

use peak_alloc::PeakAlloc;
use suig_check::{Check, Checker, Crashes, Finding, Goal, Obstacle, Scheduler};
use suig_search::{Class, Question, find};
use suig_sim::Algorithm;

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

fn peak_within(bound: usize, what: &str, search: impl FnOnce()) {
    ALLOCATOR.reset_peak_usage();
    search();
    let share = ALLOCATOR.peak_usage() as f64 / bound as f64;
    assert!((0.25..=1.0).contains(&share), "{what} took {share:.2} times its bound of {bound}");
}

#[test]
fn a_search_that_stops_at_its_memory_bound_has_taken_no_more() {
    let table = Algorithm::builtin("alg2-repaired").unwrap();
    for bound in [12 << 20, 17 << 20] {
        let check = |phi| Check::new(table.clone(), phi).max_bytes(bound);
        let stopped = Some(Obstacle::Memory(bound));
        peak_within(bound, "the bounded check", || {
            assert_eq!(check(4).all_starts(40).unwrap().run().obstacle, stopped);
        });
        peak_within(bound, "the prover", || {
            assert_eq!(check(64).every_length(40).unwrap().run_to_first_answer(|_| {}).obstacle, stopped);
        });
        peak_within(bound, "the check of one start", || {
            let checker = check(2).this_start((0..1001).collect(), Scheduler::Fsync, Goal::Slowest);
            assert!(matches!(checker.unwrap().run(), Finding::Inconclusive(Obstacle::Memory(_))));
        });
        peak_within(bound, "the search", || {
            let mut question =
                Question::new(2, 2, "M even, O even, not edge-symmetric", Crashes::Node).unwrap();
            question.class = Some(Class::Any);
            question.bytes = bound;
            let answer = find(&question, |_| ControlFlow::Continue(()));
            assert!(answer.headline().contains("MiB"), "{}", answer.headline());
        });
    }
}
