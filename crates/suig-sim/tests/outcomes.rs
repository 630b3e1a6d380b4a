//! The corners of the model.

use suig_sim::*;

fn builtin(id: &str, phi: u32, robots: &[i32]) -> Scenario {
    Scenario::new(Algorithm::builtin(id).unwrap(), phi, robots.into())
}

fn custom(rules: &str, robots: &[i32]) -> Scenario {
    Scenario::new(format!("colors: W R\n{rules}").parse().unwrap(), 1, robots.into())
}

fn verdict(scenario: &Scenario) -> String {
    scenario.run().unwrap().verdict()
}

#[test]
fn a_tower_that_blinks_is_gathered_and_one_that_walks_is_not() {
    assert_eq!(
        verdict(&custom("a: . [W] . :: R\nb: . [R] . :: W", &[3, 3])),
        "Gathered on node 3 from the start."
    );
    let walks = custom("a: . [?] . :: <-", &[0, 0]);
    assert_eq!(
        verdict(&walks),
        "Loops from the start: the same frames return every round, one node further right."
    );
}

#[test]
fn a_tie_is_settled_for_each_robot() {
    let mut scenario = custom("a: . [W] . :: R, ->", &[0, 0]);
    scenario.left.push(Turn::new(1, 1));
    let nodes: Vec<i32> = scenario.run().unwrap().frame(1).iter().map(|robot| robot.node).collect();
    assert_eq!(nodes, [1, -1]);
}

#[test]
fn groups_that_walk_apart_are_undecided_at_the_limit() {
    let mut scenario = custom("a: ? [?] ? :: ->", &[0, 0]);
    scenario.left = vec![Turn::new(0, 1)];
    scenario.repeat = Some(1..=1);
    let trace = scenario.run().unwrap();
    assert_eq!(
        (trace.outcome(), trace.round(), trace.extent()),
        (Outcome::Limit, 100_000, -100_000..=100_000)
    );
    assert!(trace.verdict().starts_with("Undecided"));
}

#[test]
fn a_late_event_that_changes_the_run_is_waited_for() {
    let mut scenario = builtin("alg1", 1, &[0, 1]);
    scenario.crashes.push(Crash::new(0, 100_000, Phase::Look));
    assert_eq!(verdict(&scenario), "Gathered on node 1 after round 100000.");
}

#[test]
fn a_late_event_that_changes_nothing_leaves_the_verdict() {
    let mut gathers = builtin("alg1", 1, &[0, 1, 2]);
    gathers.crashes.push(Crash::new(0, 100_000, Phase::Move));
    assert_eq!(verdict(&gathers), "Gathered on node 1 after round 1.");
    let mut loops = builtin("alg1", 1, &[0, 1]);
    loops.left.push(Turn::new(0, 500));
    assert_eq!(verdict(&loops), "Loops from the start: the same frames return every 2 rounds.");
}

#[test]
fn crashes_on_two_nodes_warn_and_answer_the_open_question() {
    let mut scenario = builtin("alg1", 1, &[0, 1, 2]);
    scenario.crashes = vec![Crash::new(0, 1, Phase::Look), Crash::new(1, 2, Phase::Look)];
    assert_eq!(scenario.run().unwrap().warnings(), [Warning::CrashesOnSeveralNodes(2)]);
    // Here r3 goes to and fro between the two crashed nodes, so it ends on neither.
    assert!(verdict(&scenario).ends_with("2 rounds. Not every working robot ended on a crashed node."));
    assert_eq!(scenario.run().unwrap().settled_from(), None);
    scenario.algorithm = Algorithm::builtin("alg2").unwrap();
    assert!(verdict(&scenario).ends_with(". Every working robot ended on a crashed node."));
    assert_eq!(scenario.run().unwrap().settled_from(), Some(2));
    scenario.crashes[1] = Crash::new(2, 1, Phase::Look);
    assert_eq!(
        verdict(&scenario),
        "Stuck from the start: every robot that could act crashes first. Not every working robot ended on a crashed node."
    );
}

#[test]
fn warnings_name_the_assumption_the_misfit_and_the_starved_robot() {
    let words = |scenario: Scenario| {
        scenario.run().unwrap().warnings().iter().map(ToString::to_string).collect::<Vec<_>>()
    };
    assert_eq!(
        words(builtin("alg2", 1, &[0, 3])),
        [
            "The table assumes O odd, but O = 2.",
            "The table assumes phi >= H, but φ = 1 and H = 3.",
            "No proof covers this start: it has H > φ (3 > 1)."
        ]
    );
    assert_eq!(
        words(custom("a: . . [W] . . :: R", &[0, 1])),
        ["Rule a does not fit φ = 1, so it never fires."]
    );
    let even = |robots| {
        let mut scenario = custom("assumes: M even, O Even, not edge‐symmetric", robots);
        scenario.phi = 3;
        words(scenario)
    };
    assert_eq!(even(&[0, 1, 3, 5]), [""; 0]);
    assert_eq!(even(&[0, 2, 3, 5]), ["The table assumes not edge-symmetric, but this start is."]);
    assert_eq!(
        even(&[0, 1, 4]),
        ["The table assumes M even, but M = 5.", "The table assumes O even, but O = 3."]
    );
    let mut unfair = builtin("alg2", 1, &[0, 1, 2]);
    unfair.idle = vec![Turn::new(1, 1)];
    unfair.repeat = Some(1..=1);
    assert_eq!(words(unfair), ["The schedule is unfair: r2 is idle in every repeated round."]);
}

#[test]
fn some_working_robot_must_be_active_in_every_round_also_in_repeats() {
    let mut scenario = builtin("alg1", 1, &[0, 1]);
    scenario.idle = vec![Turn::new(0, 2), Turn::new(1, 2)];
    assert_eq!(scenario.validate(), Err(ScenarioError::NobodyActive(2)));
    scenario.idle = vec![Turn::new(0, 2)];
    scenario.repeat = Some(1..=3);
    assert_eq!(scenario.validate(), Ok(()));
    scenario.crashes.push(Crash::new(1, 6, Phase::Move));
    assert_eq!(scenario.validate(), Err(ScenarioError::NobodyActive(8)));
    scenario.crashes.push(Crash::new(0, 7, Phase::Look));
    assert_eq!(scenario.validate(), Ok(()));
}

#[test]
fn a_crash_before_move_shows_between_compute_and_move() {
    let mut scenario = builtin("alg2", 1, &[0, 1, 2]);
    scenario.crashes.push(Crash::new(0, 2, Phase::Move));
    let round = scenario.run().unwrap().round_after(1);
    let r1 = Phase::ALL
        .map(|phase| round.after_phase(phase)[0])
        .map(|it| (it.node, it.color.letter(), it.crashed));
    assert_eq!(r1, [(0, 'R', false), (0, 'B', false), (0, 'B', true)]);
}

#[test]
fn edge_symmetry_needs_an_even_span_and_ignores_heights() {
    let symmetric = |robots: &[i32]| Measures::of(robots).edge_symmetric;
    assert!(symmetric(&[0, 0, 2, 3, 5]));
    assert!(!symmetric(&[0, 2, 4]) && !symmetric(&[0, 1, 2, 5]));
}
