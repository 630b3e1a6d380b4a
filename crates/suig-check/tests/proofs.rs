//! The prover, against known answers and against the bounded check.

use fastrand::Rng;
use serde_json::{Value, json};
use suig_check::*;
use suig_sim::{Algorithm, Measures, Outcome, Scenario, Warning};
use suig_testing::random;

const ON_ONE_NODE: &[Crashes] = &[Crashes::None, Crashes::One, Crashes::Node];

fn prover(algorithm: &Algorithm, phi: u32, max_span: u32, crashes: Crashes) -> EveryLength {
    Check::new(algorithm.clone(), phi).crashes(crashes).every_length(max_span).unwrap()
}

fn prove(table: &str, phi: u32, crashes: Crashes) -> Proof {
    prover(&table.parse().unwrap(), phi, 12, crashes).run()
}

/// Gives its span.
fn assert_is_counterexample(found: &Scenario, crashes: Crashes) -> u32 {
    assert_is_within_the_question(found, crashes);
    let trace = found.run().unwrap();
    assert!(matches!(trace.outcome(), Outcome::Stuck | Outcome::Loop) && trace.settled_from().is_none());
    Measures::of(&found.robots).span
}

fn assert_is_within_the_question(found: &Scenario, crashes: Crashes) {
    let is_harmless = |it: &Warning| match it {
        Warning::CrashesOnSeveralNodes(_) => crashes == Crashes::Anywhere,
        _ => matches!(it, Warning::RuleDoesNotFit(..) | Warning::NegatedPower(..)),
    };
    assert!(found.run().unwrap().warnings().iter().all(is_harmless) && found.idle.is_empty());
    assert!(
        Measures::of(&found.robots).gap <= found.phi
            && found.crashes.len() <= [0, 1, usize::MAX, usize::MAX][crashes as usize]
    );
}

#[test]
fn a_headline_names_a_crash_model_that_is_weaker_than_the_papers() {
    for (crashes, beginning) in [
        (Crashes::None, "Proved with no crash for every length"),
        (Crashes::One, "Proved with at most one crash for every length"),
        (Crashes::Node, "Proved for every length"),
    ] {
        let check = Check::new(Algorithm::builtin("alg1").unwrap(), 2).crashes(crashes);
        let headline = check.every_length(2).unwrap().run().headline();
        assert!(headline.starts_with(beginning), "{headline}");
    }
}

#[test]
fn proofs_agree_with_a_separate_implementation() {
    let proofs: Vec<Value> =
        serde_json::from_str(include_str!("../../../tests/expected/proofs.json")).unwrap();
    assert_eq!(proofs.len(), 48);
    for expected in proofs {
        let alg = expected["alg"].as_str().unwrap();
        let crashes = expected["crashes"].as_str().unwrap();
        let phi = expected["phi"].as_u64().unwrap() as u32;
        let model = Crashes::from_key(crashes).unwrap();
        let proof = prover(&Algorithm::builtin(alg).unwrap(), phi, 24, model).run();
        let mut found = json!({"alg": alg, "phi": phi, "crashes": crashes, "verdict": proof.key()});
        if let Some(bound) = proof.bound {
            found["bound"] = json!({"slope": bound.slope(), "offset": bound.offset()});
            found["worst_rounds"] = proof.spans.iter().map(|span| span.worst_rounds).collect();
        }
        if let Some(counterexample) = &proof.counterexample {
            found["smallest_span"] = assert_is_counterexample(counterexample, model).into();
        }
        assert_eq!(found, expected);
    }
}

#[test]
fn a_failure_that_no_bounded_check_reaches_is_found() {
    let table = include_str!("../../../tests/expected/late-failure.rules");
    let proof = prove(table, 4, Crashes::None);
    assert_eq!(assert_is_counterexample(&proof.counterexample.unwrap(), Crashes::None), 29);
    assert!(proof.bounded.is_none());
}

#[test]
fn random_runs_find_a_late_failure_of_a_table_that_the_prover_cannot_decide() {
    let table = include_str!("../../../tests/inputs/blinking-middle.rules").parse().unwrap();
    // A border stops after four gaps of four. A crash at the other border halves the start that shows it.
    for (crashes, last_node, crashed) in
        [(Crashes::None, 28, 0), (Crashes::One, 16, 1), (Crashes::Node, 16, 1)]
    {
        let mut prover = prover(&table, 4, 2, crashes);
        let first = prover.run_to_first_answer(|_| {});
        assert_eq!((first.verdict, first.random_runs), (Verdict::Inconclusive, None));
        let proof = prover.run();
        assert_eq!((proof.verdict, proof.obstacle, proof.remark()), (Verdict::Fails, None, None));
        let found = proof.counterexample.unwrap();
        assert_is_counterexample(&found, crashes);
        assert_eq!((found.robots, found.crashes.len()), ((0..=last_node).step_by(4).collect(), crashed));
    }
}

/// The bound of a built-in table, as the manual writes it.
fn bound_of(id: &str, phi: u32, crashes: Crashes) -> String {
    let proof = prover(&Algorithm::builtin(id).unwrap(), phi, 2, crashes).run();
    match proof.verdict {
        Verdict::Fails => "Fails".into(),
        _ => proof.bound.unwrap().to_string(),
    }
}

#[test]
fn the_bounds_are_those_in_the_manual() {
    let manual = include_str!("../../../docs/proof.md");
    for id in Algorithm::builtin_ids() {
        let row =
            format!("| `{id}` | {} | {} |", bound_of(id, 2, Crashes::None), bound_of(id, 2, Crashes::Node));
        assert!(manual.lines().any(|line| line == row), "{row}");
    }
}

#[test]
fn the_repaired_table_takes_2m_less_2_rounds_at_every_phi() {
    for phi in 1..=suig_sim::limits::PHI {
        assert_eq!(bound_of("alg2-repaired", phi, Crashes::Node), "2M − 2", "φ = {phi}");
    }
}

#[test]
fn the_slowest_run_of_a_span_takes_its_worst_rounds() {
    for (id, &crashes) in ["alg1", "alg2-repaired", "two-colors"]
        .into_iter()
        .flat_map(|id| ON_ONE_NODE.iter().map(move |it| (id, it)))
    {
        let mut prover = prover(&Algorithm::builtin(id).unwrap(), 3, 40, crashes);
        for SpanRounds { span, worst_rounds, .. } in
            prover.run().spans.into_iter().filter(|it| it.span < 10 || it.span > 38)
        {
            let run = prover.slowest_run(span).inspect(|run| assert_is_within_the_question(run, crashes));
            let found = run.map(|run| (Measures::of(&run.robots).span, run.run().unwrap().round()));
            assert_eq!(found, worst_rounds.map(|rounds| (span, rounds)), "{id}, {crashes}");
        }
    }
}

const INWARD: &str = "in: .^phi [?] ~(.^phi) :: ->";

#[test]
fn what_cannot_be_decided_is_inconclusive_with_its_reason() {
    let pulses = prove(include_str!("../../../tests/inputs/waves/pulses.rules"), 2, Crashes::None);
    assert_eq!((pulses.verdict, pulses.obstacle), (Verdict::Inconclusive, Some(Obstacle::EdgeSymmetric)));
    assert!(pulses.bounded_answer().unwrap().starts_with("The bounded check holds up to M = "));
    let RandomRunCounts { passed, undecided, .. } = pulses.random_runs.unwrap();
    assert!(passed > 100 && undecided == 0, "{passed}, {undecided}");
    assert!(
        pulses
            .remark()
            .unwrap()
            .ends_with(&format!("All {passed} random runs passed, from starts up to M = 200."))
    );

    let max_states = 100;
    let cut_short = Check::new(Algorithm::builtin("alg2-repaired").unwrap(), 3)
        .crashes(Crashes::Node)
        .max_states(max_states)
        .every_length(9)
        .unwrap()
        .run();
    assert_eq!(cut_short.headline(), "Inconclusive at φ = 3: the search reached its bound of 100 states.");
    assert!(cut_short.bound.is_none() && cut_short.spans.iter().all(|span| span.worst_rounds.is_none()));
}

#[test]
fn groups_that_fly_apart_are_never_proved() {
    // Five in a row make two pairs, which leave in opposite directions. All other starts gather.
    let launch = "front: .^5 [W] W^4 . :: B\nrear: .^4 W [W] W^3 .^2 :: R";
    let fly = "lead: .^5 [B] R ?^4 :: <-\nfollow: .^4 B [R] ?^5 :: <-\nin: .^5 [W] ~(.^5) :: ->";
    let flying =
        prove(&format!("colors: W R B\nassumes: M odd, phi >= H+4\n{launch}\n{fly}"), 5, Crashes::None);
    assert!(matches!(flying.obstacle, Some(Obstacle::Drift(_))), "{}", flying.headline());
}

#[test]
fn a_cycle_that_needs_endless_towers_is_left_to_the_automata() {
    // Each lap turns a White robot Red for good, so real towers run out.
    let shed = "shed: ~(.^phi) [R [W]] ?^phi :: W, ->\nin: .^phi [?] ~(.^phi) :: R, ->";
    let shedding = prove(&format!("colors: W R\nassumes: M odd\n{shed}"), 2, Crashes::None);
    assert_eq!((shedding.verdict, shedding.method()), (Verdict::Holds, Some(Method::Automata)));
}

#[test]
fn a_robot_of_the_middle_may_act_only_when_it_sees_both_ends() {
    let trap = "trap: R W! [W!] W! R :: B\nfreeze: .^2 [?] B ? :: stay\nin: .^2 [?] ~(.^2) :: R, ->";
    let proof = prove(&format!("colors: W R B\nassumes: M odd, phi >= H+1\n{trap}"), 2, Crashes::None);
    assert_eq!(proof.counterexample.map(|found| assert_is_counterexample(&found, Crashes::None)), Some(7));
}

#[test]
fn one_crash_may_empty_a_node_that_was_revealed() {
    let table = "colors: W R B
        assumes: M odd, O odd
        q0: ~(.^phi) [R [W]] .^phi :: B, ->
        q1: .^phi [W] ?^phi :: R
        q2: ?^(phi-1) . [R [W]] .^phi :: R, ->
        q3: ?^(phi-1) W [B] . ?^(phi-1) :: R
        in: .^phi [?] ~(.^phi) :: R, ->";
    assert_eq!(prove(table, 2, Crashes::One).verdict, Verdict::Fails);
}

#[test]
fn a_proof_says_when_it_has_no_starts_or_no_bound() {
    assert!(
        prove("colors: W\nassumes: phi >= 3", 2, Crashes::Node)
            .headline()
            .starts_with("Proved, but of nothing")
    );
    let blink = "a: .^phi [W!] .^phi :: R\nb: .^phi [R!] .^phi :: W\nhop: .^phi [{W R}] .^phi :: B, ->";
    let back = "back: .^phi [B!] ~(.^phi) :: ->\nrest: ?^phi [?] B ?^(phi-1) :: stay";
    let proof = prove(&format!("colors: W R B\nassumes: M odd\n{blink}\n{back}\n{INWARD}"), 1, Crashes::One);
    assert!(proof.headline().ends_with("without bound.") && proof.spans[1].unbounded, "{}", proof.headline());
}

/// Asserts that the two never contradict each other, and gives the prover's answer.
fn compare(seed: u64, table: fn(&mut Rng) -> Algorithm, models: &[Crashes]) -> Proof {
    let random = &mut Rng::with_seed(seed);
    let table = table(random);
    let phi = random.u32(1..=3);
    let crashes = models[random.usize(..models.len())];
    let max_span = [17, 13, 11][phi as usize - 1];
    let max_states = 20_000;
    let proof = Check::new(table.clone(), phi)
        .crashes(crashes)
        .max_states(max_states)
        .every_length(max_span)
        .unwrap()
        .run_to_first_answer(|_| {});
    let context = format!("seed {seed}, φ = {phi}, {crashes}: {}\n{}", proof.headline(), table.source());
    let check = |span, max_states| {
        Check::new(table.clone(), phi).crashes(crashes).max_states(max_states).all_starts(span).unwrap().run()
    };
    match &proof.counterexample {
        // The simulator must confirm a failure, and the bounded check must find no shorter one.
        Some(found) => {
            let span = assert_is_counterexample(found, crashes);
            assert!(
                span == 2 || check(span.min(max_span + 1) - 1, max_states).verdict != Verdict::Fails,
                "{context}"
            );
        }
        None if proof.verdict == Verdict::Holds => {
            // Robots would have to walk any distance to a crashed border, which no end has room for.
            assert!(crashes != Crashes::Anywhere || proof.is_vacuous(), "{context}");
            let report = check(max_span, Bounds::default().states);
            assert_eq!(report.verdict, Verdict::Holds, "{context}");
            for (proved, checked) in proof.spans.iter().zip(&report.spans) {
                assert_eq!(
                    (proved.worst_rounds, proved.unbounded),
                    (checked.worst_rounds, checked.unbounded),
                    "{context}"
                );
                if let Some((rounds, bound)) = proved.worst_rounds.zip(proof.bound) {
                    assert!(
                        f64::from(rounds) <= bound.slope() * f64::from(proved.span) + bound.offset() + 1e-9,
                        "{context}"
                    );
                }
            }
        }
        None => assert!(proof.obstacle.is_some(), "{context}"),
    }
    proof
}

#[derive(Debug, Default)]
struct Tally {
    /// The tables that are proved for at least one start.
    proved: u32,
    vacuous: u32,
    failing: u32,
    inconclusive: u32,
}

fn tally(tables: u64, table: fn(&mut Rng) -> Algorithm, models: &[Crashes]) -> Tally {
    let mut tally = Tally::default();
    for seed in 0..tables {
        let proof = compare(seed, table, models);
        match proof.verdict {
            Verdict::Holds if proof.is_vacuous() => tally.vacuous += 1,
            Verdict::Holds => tally.proved += 1,
            Verdict::Fails => tally.failing += 1,
            Verdict::Inconclusive => tally.inconclusive += 1,
        }
    }
    println!("{tally:?}");
    tally
}

#[test]
fn small_edits_never_contradict_the_bounded_check_and_all_are_decided() {
    let tally = tally(2000, random::edited_table, ON_ONE_NODE);
    assert!(tally.proved > 700 && tally.failing > 1000 && tally.inconclusive == 0, "{tally:?}");
}

#[test]
fn random_tables_never_contradict_the_bounded_check_and_99_percent_are_decided() {
    let tally = tally(1500, random::table_for_odd_spans, ON_ONE_NODE);
    assert!(tally.proved > 600 && tally.failing > 600, "{tally:?}");
    assert!((1..=15).contains(&tally.inconclusive), "{tally:?}");
}

#[test]
fn tables_for_even_starts_fail_only_from_starts_that_they_are_meant_for() {
    let tally = tally(700, random::table_for_even_starts, ON_ONE_NODE);
    assert!(tally.proved > 50 && tally.failing > 100, "{tally:?}");
}

#[test]
fn edge_symmetric_starts_stand_in_the_way_of_a_proof_but_are_no_counterexample() {
    // Its only starts have H = 1 or 2. The shortest that is not edge-symmetric has M = 6.
    let table = format!("colors: W\nassumes: M even, O even, not edge-symmetric\n{INWARD}");
    assert!(prove(&table, 1, Crashes::None).headline().starts_with("Proved, but of nothing"));
    let found = prove(&table, 2, Crashes::None).counterexample.unwrap();
    assert_eq!((assert_is_counterexample(&found, Crashes::None), found.robots), (6, vec![0, 1, 3, 5]));
}

#[test]
fn with_crashes_anywhere_tables_never_contradict_the_bounded_check() {
    for table in [random::edited_table, random::table_for_odd_spans] {
        let tally = tally(150, table, &[Crashes::Anywhere]);
        assert!(tally.failing > 100, "{tally:?}");
    }
}

#[test]
fn the_manuals_worked_proof_has_five_states() {
    let proof = prover(&Algorithm::builtin("alg1").unwrap(), 1, 40, Crashes::None).run();
    assert_eq!(proof.states, 5);
    assert_eq!(proof.bound.unwrap().to_string(), "(M − 1)/2");
}

#[test]
fn the_lemmas_for_white_and_red_hold_of_algorithm_2_and_the_one_for_blue_does_not() {
    for (colors, least_failing_spans) in [
        ("W", [None; 3]),
        ("R", [None; 3]),
        ("W,R", [None; 3]),
        ("B", [None, Some(6), Some(6)]),
        ("R,B", [Some(5), Some(4), Some(4)]),
    ] {
        for (phi, expected) in (1..).zip(least_failing_spans) {
            let check =
                Check::new(Algorithm::builtin("alg2").unwrap(), phi).crash_colors(colors.parse().ok());
            let proof = check.clone().every_length(2).unwrap().run();
            let report = check.clone().all_starts(8).unwrap().run();
            let cases = check.cases(1).unwrap();
            assert_eq!(proof.verdict, if expected.is_some() { Verdict::Fails } else { Verdict::Holds });
            assert_eq!(
                (report.verdict, cases.dead_ends.listed.is_empty()),
                (proof.verdict, expected.is_none())
            );
            assert_eq!(report.spans.iter().find(|span| span.failing > 0).map(|span| span.span), expected);
            for run in proof.counterexample.iter().chain(&report.counterexample) {
                let last = run.run().unwrap().frame(100);
                assert!(last.iter().all(|robot| !robot.crashed || colors.contains(robot.color.letter())));
            }
        }
    }
    let green = Check::new(Algorithm::builtin("alg2").unwrap(), 1).crash_colors("W,G".parse().ok());
    assert_eq!(green.every_length(2).err(), Some(CheckError::CrashColor('G')));
}
