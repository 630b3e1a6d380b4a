//! Links and the runs that they must give for ever, natively and as wasm.

use serde_json::Value;
use suig_link::Link;
use suig_sim::{Act, Robot};
#[cfg(target_family = "wasm")]
use wasm_bindgen_test::wasm_bindgen_test as test;

/// Plays each link in `json`, compares it with its stored run, and gives the number of runs.
///
/// A stored robot is its node and colour, as in `3W`, with a small letter once it has crashed.
fn check_runs(json: &str) -> usize {
    let runs: Vec<Value> = serde_json::from_str(json).unwrap();
    for run in &runs {
        let link = run["link"].as_str().unwrap();
        let trace = link.parse::<Link>().unwrap().scenario.run().unwrap();
        let robot = |robot: &Robot| match format!("{}{}", robot.node, robot.color) {
            word if robot.crashed => word.to_lowercase(),
            word => word,
        };
        let rule =
            |act: &Act| act.computed().map_or("-", |it| &trace.scenario().algorithm.rules()[it.rule()].label);
        let rounds: Vec<_> = trace.rounds_after(0).take(trace.last_frame() as usize + 1).collect();
        let frames: Vec<String> =
            rounds.iter().map(|it| it.before.iter().map(robot).collect::<Vec<_>>().join(" ")).collect();
        let rules: Vec<String> =
            rounds.iter().map(|it| it.acts.iter().map(rule).collect::<Vec<_>>().join(" ")).collect();

        assert_eq!(run["outcome"], trace.outcome().key(), "{link}");
        assert!(
            run["round"] == trace.round() || run["outcome"] == "loop" && run["round"].is_null(),
            "{link}"
        );
        assert_eq!(run["frames"], Value::from(frames), "{link}");
        assert_eq!(run["rules"], Value::from(&rules[..rules.len() - 1]), "{link}");
    }
    runs.len()
}

#[test]
fn runs_agree_with_a_separate_implementation() {
    assert_eq!(check_runs(include_str!("../../../tests/expected/runs.json")), 72);
}

#[test]
fn version_1_links_still_mean_what_they_meant() {
    assert_eq!(check_runs(include_str!("../../../tests/frozen/links-v1.json")), 12);
    assert_eq!(check_runs(include_str!("../../../tests/frozen/links-off.json")), 3);
    assert_eq!(check_runs(include_str!("../../../tests/frozen/links-even.json")), 1);
    assert_eq!(check_runs(include_str!("../../../tests/frozen/links-colored.json")), 20);
}
