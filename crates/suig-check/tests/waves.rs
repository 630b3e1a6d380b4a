//! Tables whose middle acts, through the public prover.

use suig_check::*;
use suig_sim::Algorithm;

const WAKE_UP: &str = include_str!("../../../tests/inputs/waves/wake-up.rules");
const PAINT: &str = include_str!("../../../tests/inputs/waves/paint.rules");
const WAVES_MEET: &str = include_str!("../../../tests/inputs/waves/waves-meet.rules");
const LEADER: &str = include_str!("../../../tests/inputs/waves/leader.rules");

fn prover(table: &str, phi: u32, crashes: Crashes) -> EveryLength {
    Check::new(table.parse::<Algorithm>().unwrap(), phi).crashes(crashes).every_length(40).unwrap()
}

#[test]
fn the_four_tables_get_their_known_verdicts() {
    for (table, with_crashes) in [
        (WAKE_UP, Verdict::Holds),
        (PAINT, Verdict::Holds),
        (WAVES_MEET, Verdict::Fails),
        (LEADER, Verdict::Fails),
    ] {
        let proof = prover(table, 2, Crashes::None).run();
        assert_eq!(
            (proof.verdict, proof.method(), proof.bound),
            (Verdict::Holds, Some(Method::Automata), None)
        );
        assert_eq!(prover(table, 2, Crashes::Node).run().verdict, with_crashes, "{table}");
    }
}

#[test]
fn the_worst_rounds_are_the_bounded_checks_and_nothing_is_said_to_be_delayed() {
    let mut prover = prover(WAKE_UP, 2, Crashes::Node);
    let proof = prover.run();
    assert_eq!(
        proof.headline(),
        "Proved for every length at φ = 2, by a method that gives no bound on the rounds."
    );
    assert!(proof.spans.iter().all(|span| !span.unbounded));
    let worst = |span: usize| proof.spans[span - 2].worst_rounds;
    assert_eq!((worst(7), worst(39)), (Some(7), None));
    assert_eq!(prover.slowest_run(7).unwrap().run().unwrap().settled_from(), Some(7));
}

#[test]
fn a_wave_is_handed_over_before_it_fills_the_store() {
    let proof = prover(PAINT, 4, Crashes::None).run();
    assert_eq!(proof.verdict, Verdict::Holds);
    assert!(proof.states < 200_000, "{}", proof.states);
}

#[test]
fn the_reason_shows_a_configuration_that_was_not_ruled_out() {
    let table = include_str!("../../../tests/inputs/blinking-middle.rules");
    let first = prover(table, 4, Crashes::None).run_to_first_answer(|_| {});
    assert_eq!(first.reason().unwrap(), "it could not be ruled out that a run keeps coming back to `D . D`");
}
