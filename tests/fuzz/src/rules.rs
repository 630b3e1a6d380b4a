//! Any bytes as a rule file, run and checked.
#![no_main]

use suig_check::{Check, Checker, Crashes, Obstacle};
use suig_sim::{Algorithm, Fit, Scenario, Simulation, View, decode_rule_file};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(algorithm) = decode_rule_file(bytes).and_then(|text| text.parse::<Algorithm>()) else { return };
    assert!(!suig_figure::latex_table(&algorithm, "").contains("^^"));
    let phi = 1 + bytes.len() as u32 % 3;
    let scenario = Scenario::new(algorithm.clone(), phi, vec![0, 0, 1, 3, 4]);
    suig_fuzz::exercise(&scenario);

    let round = Simulation::first_round(&scenario).unwrap();
    for (robot, act) in round.before.iter().zip(&round.acts) {
        let nodes = round.nodes_seen_from(robot.node, phi);
        let fits = algorithm.rules().iter().map(|rule| rule.guard.explain(View::new(robot.color, &nodes)));
        assert_eq!(
            fits.into_iter().position(|fit| matches!(fit, Fit::Matches(_))),
            act.enabled.map(|it| it.rule())
        );
    }

    let crashes = Crashes::ALL[bytes.len() / 3 % Crashes::ALL.len()];
    let report = Check::new(algorithm, phi).crashes(crashes).max_states(500).all_starts(3).unwrap().run();
    assert_ne!(report.obstacle, Some(Obstacle::NoReplay));
});
