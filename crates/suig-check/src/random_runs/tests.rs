//! The random runs, against the prover.

use suig_sim::{Algorithm, Outcome, Warning};
use suig_testing::random;

use super::*;
use crate::{Crashes, Verdict};

#[test]
fn they_pass_where_the_prover_proves_and_mostly_fail_where_it_refutes() {
    let mut proved = 0;
    let mut refuted = 0;
    let mut found = 0;
    for seed in 0..160 {
        let random = &mut Rng::with_seed(seed);
        let table =
            if seed % 2 == 0 { random::edited_table(random) } else { random::table_for_odd_spans(random) };
        let crashes = Crashes::ALL[random.usize(..4)];
        let check = Check::new(table, random.u32(1..=3)).crashes(crashes).max_states(20_000);
        let proof = check.clone().every_length(2).unwrap().run_to_first_answer(|_| {});
        if proof.is_vacuous() {
            continue;
        }
        let runs = after_runs(40, &check);
        match proof.verdict {
            Verdict::Holds => {
                assert_eq!(runs.counts, RandomRunCounts { passed: 40, undecided: 0 }, "seed {seed}");
                proved += 1;
            }
            Verdict::Fails => refuted += 1,
            Verdict::Inconclusive => continue,
        }
        let Some(counterexample) = runs.counterexample else { continue };
        found += 1;
        let run = counterexample.run().unwrap();
        assert!(run.outcome() != Outcome::Limit && run.settled_from().is_none(), "seed {seed}");
        let start = Measures::of(&counterexample.robots);
        assert!(start.gap >= 1 && check.algorithm.admits(start, check.phi), "seed {seed}");
        assert!(start.span <= 20 && counterexample.idle.is_empty(), "seed {seed}: M = {}", start.span);
        let on_several_nodes =
            run.warnings().iter().any(|it| matches!(it, Warning::CrashesOnSeveralNodes(_)));
        let is_within_model = match crashes {
            Crashes::None => counterexample.crashes.is_empty(),
            Crashes::One => counterexample.crashes.len() <= 1,
            Crashes::Node => !on_several_nodes,
            other => other == Crashes::Anywhere,
        };
        assert!(is_within_model, "seed {seed}");
    }
    assert!(proved >= 30 && refuted >= 60 && 10 * found >= 9 * refuted, "{proved}, {refuted}, {found}");
}

#[test]
fn they_find_both_failures_of_algorithm_2() {
    let alg2 = Algorithm::builtin("alg2").unwrap();
    // At φ = 1 the table survives any single crash.
    for (phi, crashes, needed) in [(2, Crashes::One, 1), (1, Crashes::Node, 2)] {
        let runs = after_runs(3000, &Check::new(alg2.clone(), phi).crashes(crashes));
        assert_eq!(runs.counterexample.unwrap().crashes.len(), needed);
    }
}

#[test]
fn they_send_the_robots_of_a_tower_both_ways() {
    // The table fails only if a gathered tower divides, and so not if all ties go one way.
    let table = "colors: W R B\nassumes: M odd\nhop: .^phi [{W R}] .^phi :: B, ->\n\
        rest: ?^phi [B] ?^phi :: stay\nin: .^phi [?] ~(.^phi) :: R, ->";
    let runs = after_runs(200, &Check::new(table.parse().unwrap(), 1).crashes(Crashes::None));
    let counterexample = runs.counterexample.unwrap();
    assert_eq!((&counterexample.robots[..], counterexample.left.len()), (&[0, 1, 2][..], 1));
}

#[test]
fn starts_reach_the_largest_span_and_often_have_many_wide_gaps() {
    let random = &mut Rng::with_seed(SEED);
    let starts: Vec<Vec<u8>> = (0..2000).map(|_| draw_gaps(random, 4, RandomRunCounts::MAX_SPAN)).collect();
    let spans = starts.iter().map(|gaps| Measures::of(&nodes_with_gaps(gaps)).span);
    assert_eq!((spans.clone().min(), spans.max()), (Some(2), Some(200)));
    assert!(starts.iter().flatten().all(|gap| (1..=4).contains(gap)));
    let with_ten_wide_in_a_row = starts.iter().filter(|gaps| gaps.windows(10).any(|ten| ten == [4; 10]));
    assert!(with_ten_wide_in_a_row.count() > 500);
}
