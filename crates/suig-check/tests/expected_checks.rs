//! Known answers.

use serde_json::{Value, json};
use suig_check::*;
use suig_sim::{Algorithm, Outcome, Phase, Scenario};

fn check(algorithm: &Algorithm, phi: u32, max_span: u32, crashes: Crashes) -> Report {
    Check::new(algorithm.clone(), phi).crashes(crashes).all_starts(max_span).unwrap().run()
}

fn builtin(id: &str) -> Algorithm {
    Algorithm::builtin(id).unwrap()
}

const INWARD: &str = "in: .^phi [?] ~(.^phi) :: ->";

fn custom(rules: &str) -> Algorithm {
    format!("colors: W R B\nassumes: M odd\n{rules}").parse().unwrap()
}

#[test]
fn checks_agree_with_a_separate_implementation() {
    let checks: Vec<Value> =
        serde_json::from_str(include_str!("../../../tests/expected/checks.json")).unwrap();
    assert_eq!(checks.len(), 36);
    for expected in checks {
        let text = |key| expected[key].as_str().unwrap();
        let number = |key| expected[key].as_u64().unwrap() as u32;
        let report = check(
            &builtin(text("alg")),
            number("phi"),
            number("max_span"),
            Crashes::from_key(text("crashes")).unwrap(),
        );
        let span = |&SpanReport { span, starts, failing, worst_rounds, .. }| json!({"span": span, "starts": starts, "failing": failing, "worst_rounds": worst_rounds});
        assert_eq!(report.spans.iter().map(span).collect::<Value>(), expected["spans"]);
        let first_failing = report.spans.iter().find(|span| span.failing > 0).map(|span| span.span);
        assert_eq!(report.verdict, if first_failing.is_some() { Verdict::Fails } else { Verdict::Holds });
        assert_eq!(report.counterexample.map(|it| suig_sim::Measures::of(&it.robots).span), first_failing);
    }
}

#[test]
fn both_failures_of_algorithm_2_are_found_unaided() {
    let summary = |crashes| {
        let found = check(&builtin("alg2"), 2, 10, crashes).counterexample.unwrap();
        assert_eq!(found.run().unwrap().outcome(), Outcome::Stuck);
        (found.robots, found.crashes.iter().map(|crash| (crash.round, crash.phase)).collect::<Vec<_>>())
    };
    // The first is the mirror image of 0, 1, 3, 4, 5.
    assert_eq!(summary(Crashes::One), (vec![0, 1, 2, 4, 5], vec![(4, Phase::Look)]));
    assert_eq!(summary(Crashes::Node), (vec![0, 0, 0, 1, 3], vec![(2, Phase::Look), (2, Phase::Move)]));
}

#[test]
fn a_gathered_tower_that_breaks_up_fails() {
    let report = check(&custom(&format!("out: .^phi [W!] .^phi :: R, ->\n{INWARD}")), 1, 3, Crashes::None);
    assert_eq!(report.counterexample.unwrap().left.len(), 1);
}

#[test]
fn a_tower_that_breaks_up_and_meets_again_holds_with_the_later_frame() {
    let report = check(&custom(&format!("out: .^phi [W!] .^phi :: R, ->\n{INWARD}")), 2, 3, Crashes::None);
    assert_eq!((report.verdict, report.spans[1].worst_rounds), (Verdict::Holds, Some(3)));
}

#[test]
fn a_gathered_tower_may_blink_for_ever() {
    let report = check(
        &custom(&format!("a: .^phi [W!] .^phi :: R\nb: .^phi [R!] .^phi :: W\n{INWARD}")),
        1,
        5,
        Crashes::Node,
    );
    assert_eq!((report.verdict, report.spans[3].worst_rounds), (Verdict::Holds, Some(4)));
}

#[test]
fn a_blinking_tower_that_a_late_crash_can_shake_has_no_worst_round() {
    let blink = "a: .^phi [W!] .^phi :: R\nb: .^phi [R!] .^phi :: W\nhop: .^phi [{W R}] .^phi :: B, ->";
    let report = check(
        &custom(&format!(
            "{blink}\nback: .^phi [B!] ~(.^phi) :: ->\nrest: ?^phi [?] B ?^(phi-1) :: stay\n{INWARD}"
        )),
        1,
        3,
        Crashes::One,
    );
    let span = report.spans[1];
    assert_eq!((report.verdict, span.unbounded, span.worst_rounds), (Verdict::Holds, true, None));
}

#[test]
fn bounds_give_inconclusive_and_never_holds() {
    let repaired = Check::new(builtin("alg2-repaired"), 3);
    let by_states = repaired.clone().max_states(5000).all_starts(30).unwrap().run();
    let by_memory = repaired.max_bytes(1 << 20).all_starts(30).unwrap().run();
    assert_eq!(by_states.headline(), "Inconclusive: the search reached its bound of 5000 states.");
    assert_eq!(
        (by_memory.verdict, by_memory.obstacle),
        (Verdict::Inconclusive, Some(Obstacle::Memory(1 << 20)))
    );
    assert!(by_states.coverage().contains(&format!("M ≤ {} ", by_states.spans.len() + 1)));

    // Blue flees from Red, which follows it, so two such pairs walk apart.
    let apart = "colors: W R B\nassumes: phi >= H\nend: . [W] W :: B\nmid: W [W] W :: R\n\
                 flee: . [B] R :: <-\nchase: B [R] ? :: <-";
    let start = Scenario::new(apart.parse().unwrap(), 1, vec![0, 1, 2, 3]);
    let finding = Check::new(start.algorithm.clone(), start.phi)
        .crashes(Crashes::None)
        .this_start(start.robots.clone(), Scheduler::Fsync, Goal::Break)
        .unwrap()
        .run();
    assert_eq!(finding, Finding::Inconclusive(Obstacle::Drift(24)));
    assert_eq!(check(&start.algorithm, 1, 4, Crashes::None).spans[2].undecided, 1);
}

#[test]
fn rules_that_never_fire_are_listed() {
    assert_eq!(check(&builtin("alg2"), 2, 8, Crashes::None).never_fired, [9, 10, 11]);
    assert_eq!(check(&builtin("alg2-repaired"), 2, 8, Crashes::Node).never_fired, [0; 0]);
}

#[test]
fn views_too_wide_for_the_cache_give_the_same_answer() {
    assert_eq!(
        check(&builtin("alg2"), 40, 8, Crashes::One).spans,
        check(&builtin("alg2"), 7, 8, Crashes::One).spans
    );
}

#[test]
fn a_fair_scheduler_defeats_every_built_in_table() {
    for id in Algorithm::builtin_ids() {
        let start = Scenario::new(builtin(id), 2, vec![0, 1, 1, 3, 4, 6]);
        let mut search = Check::new(start.algorithm.clone(), start.phi)
            .crashes(Crashes::Node)
            .this_start(start.robots.clone(), Scheduler::FairSsync, Goal::Break)
            .unwrap();
        let Finding::Breaks(found) = search.run() else { panic!("{id} was not broken") };
        assert_eq!(found.robots, start.robots);
        assert_ne!(found.run().unwrap().outcome(), Outcome::Gathered);
    }
}

#[test]
fn a_check_that_cannot_end_says_how_many_starts_it_has() {
    let ask =
        |id, phi, span, states| Check::new(builtin(id), phi).max_states(states).all_starts(span).unwrap();
    // There are 36,328, and half of the 2^9999 sets of gaps have O odd.
    assert_eq!(ask("alg2-repaired", 3, 20, 1000).too_many_starts().unwrap().to_string(), "3.6 × 10^4");
    assert_eq!(ask("alg2-repaired", 3, 20, 40_000).too_many_starts(), None);
    for (id, verdict) in [("alg2-repaired", Verdict::Inconclusive), ("alg2", Verdict::Fails)] {
        let mut check = ask(id, 64, 10_000, 20_000_000);
        check.cut_short();
        let report = check.run();
        assert_eq!(report.verdict, verdict);
        assert!(
            report.headline().contains("about 2.4 × 10^3009 starts") && report.states < 100_000,
            "{}",
            report.headline()
        );
    }
}

#[test]
fn with_crashes_anywhere_the_goal_is_a_crashed_node_for_each_working_robot() {
    let start = Scenario::new(builtin("alg1"), 1, vec![0, 1, 2]);
    let search = |crashes| {
        Check::new(start.algorithm.clone(), start.phi).crashes(crashes).this_start(
            start.robots.clone(),
            Scheduler::Fsync,
            Goal::Break,
        )
    };
    assert_eq!(search(Crashes::Node).unwrap().run(), Finding::Unbreakable);
    let Finding::Breaks(found) = search(Crashes::Anywhere).unwrap().run() else { panic!("it holds") };
    assert!(found.run().unwrap().verdict().ends_with(" Not every working robot ended on a crashed node."));

    let report = check(&builtin("alg1"), 2, 5, Crashes::Anywhere);
    assert_eq!(report.headline(), "Fails: even the weaker goal can be prevented from 6 of 6 starts.");
}
