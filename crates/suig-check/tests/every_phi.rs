//! The proof for every φ, against known answers and against the prover at each φ.

use fastrand::Rng;
use suig_check::{Check, Crashes, EveryPhi, Verdict};
use suig_sim::Algorithm;
use suig_testing::random;

fn answer(check: Check) -> EveryPhi {
    check.every_phi().unwrap().with_search_for_a_failure()
}

fn of_text(text: &str) -> EveryPhi {
    answer(Check::new(text.parse().unwrap(), 1))
}

fn builtin(id: &str) -> Check {
    Check::new(Algorithm::builtin(id).unwrap(), 1)
}

const WALK: &str = "colors: W\nassumes: M odd\nwalk: .^phi [W] ~(.^phi) :: ->\n";

#[test]
fn the_built_in_tables_have_the_known_bounds() {
    for (id, crashes, bound) in [
        ("alg1", Crashes::None, "(M − 1)/2"),
        ("alg1", Crashes::Node, "M − 1"),
        ("alg2", Crashes::None, "M − 1"),
        ("alg2-repaired", Crashes::None, "M − 1"),
        ("alg2-repaired", Crashes::Node, "2M − 2"),
        ("two-colors", Crashes::None, "M/2"),
        ("two-colors", Crashes::Node, "M"),
    ] {
        let answer = answer(builtin(id).crashes(crashes));
        assert_eq!(
            (answer.from_phi(), answer.bound().unwrap().to_string()),
            (Some(1), bound.into()),
            "{id}, {crashes}"
        );
    }
}

#[test]
fn algorithm_2_is_proved_for_white_and_red_crashes_and_fails_for_blue_ones() {
    for colors in ["W", "R", "W,R"] {
        assert_eq!(
            answer(builtin("alg2").crash_colors(colors.parse().ok())).bound().unwrap().to_string(),
            "2M − 2"
        );
    }
    for (colors, phi) in [("B", 2), ("R,B", 1), ("W,R,B", 1)] {
        let answer = answer(builtin("alg2").crash_colors(colors.parse().ok()));
        assert_eq!((answer.failure().unwrap().proof.check().phi(), answer.from_phi()), (phi, None));
    }
}

#[test]
fn a_table_can_fail_at_a_small_phi_and_be_proved_from_the_next() {
    let answer = of_text(&WALK.replace("walk:", "rest: . [W] W :: stay\nwalk:"));
    assert_eq!((answer.verdict(), answer.from_phi(), answer.bound()), (Verdict::Fails, Some(2), None));
    assert_eq!(answer.remark().unwrap(), "It is proved at every φ from 2 on.");
}

#[test]
fn a_table_that_fails_only_at_a_large_phi_is_not_proved_and_its_rule_is_named() {
    for guard in [
        ".^40 [W] ?^40",
        ".^phi [W] ?^40 ?^(phi-40)",
        ".^phi [W] ?^(phi-40) ?^40",
        ".^phi [W] ?^(phi+phi-40)",
    ] {
        let text = WALK.replace("walk:", &format!("trap: {guard} :: stay\nwalk:"));
        let at_40 = Check::new(text.parse().unwrap(), 40).crashes(Crashes::None).assess(2, |_| {}).unwrap();
        let answer = of_text(&text);
        assert_eq!(
            (at_40.proof.verdict, answer.verdict()),
            (Verdict::Fails, Verdict::Inconclusive),
            "{guard}"
        );
        assert!(answer.reason().unwrap().starts_with("rule trap "), "{guard}");
    }
}

#[test]
fn a_margin_lets_a_robot_see_past_its_neighbour() {
    // Without the margin, a border may take a neighbour for the last robot when it is not, and then never moves again.
    let table = |assumes| {
        format!(
            "colors: W R\nassumes: {assumes}\nlast: .^phi [W!] W! .^(phi-1) :: R\nwalk: .^phi [W!] ~(.^phi) :: ->"
        )
    };
    let prove = |assumes| answer(Check::new(table(assumes).parse().unwrap(), 1).crashes(Crashes::None));
    assert_eq!(prove("M odd").verdict(), Verdict::Fails);
    let with_margin = prove("M odd, phi >= H+1");
    assert_eq!((with_margin.verdict(), with_margin.small_proofs().count()), (Verdict::Holds, 2));
}

#[test]
fn assumptions_that_no_start_meets_make_the_proof_vacuous() {
    let answer = of_text(&WALK.replace("M odd", "M odd, M even"));
    assert!(answer.is_vacuous() && answer.verdict() == Verdict::Holds && answer.bound().is_none());
    assert!(!of_text(&WALK.replace("M odd", "M odd, phi >= 100")).is_vacuous());
}

#[test]
fn what_is_proved_at_once_is_proved_at_each_phi_and_keeps_to_the_bound() {
    let (mut proved, mut proofs_compared, mut missed) = (0, 0, 0);
    for seed in 0..240 {
        let random = &mut Rng::with_seed(seed);
        let table =
            if seed % 4 == 0 { random::table_for_odd_spans(random) } else { random::edited_table(random) };
        let check = Check::new(table, 1).crashes(Crashes::ALL[random.usize(..4)]).max_states(30_000);
        let answer = check.clone().every_phi().unwrap();
        let at = |phi| check.clone().at_phi(phi).every_length(14).unwrap().run_to_first_answer(|_| {});
        let Some(from_phi) = answer.from_phi().filter(|_| !answer.is_vacuous()) else {
            missed += usize::from(
                (1..=4).map(at).all(|proof| proof.verdict == Verdict::Holds && !proof.is_vacuous()),
            );
            continue;
        };
        proved += 1;
        for proof in (from_phi..=8).map(at) {
            assert_ne!(proof.verdict, Verdict::Fails, "seed {seed} at φ = {}", proof.check().phi());
            proofs_compared += usize::from(proof.verdict == Verdict::Holds && !proof.is_vacuous());
            let Some(bound) = answer.bound() else { continue };
            for span in &proof.spans {
                let limit = bound.slope() * f64::from(span.span) + bound.offset();
                assert!(
                    !span.unbounded && f64::from(span.worst_rounds.unwrap_or(0)) <= limit + 1e-9,
                    "seed {seed}"
                );
            }
        }
    }
    assert!(
        proved >= 40 && proofs_compared >= 7 * proved && 5 * missed <= proved,
        "{proved}, {proofs_compared}, {missed}"
    );
}
