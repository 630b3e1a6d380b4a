//! Replays a scenario in the simulator, and takes out the parts that it does not need.

use suig_sim::{Adversary, Outcome, Scenario, Simulation, Trace, Warning};

/// With more robots or events of one kind than this, trying without each in turn would take too long.
const MOST_TO_TRY: usize = 200;

/// What may be taken out of a scenario. Its occupied nodes always stay.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shrink {
    Events,
    EventsAndTowers,
}

/// A smaller scenario that misses the goal, or `None` if the simulator finds that this one does not miss it.
pub(crate) fn replay_and_shrink(scenario: Scenario, adversary: Adversary, parts: Shrink) -> Option<Scenario> {
    let last_frame = scenario.run().ok()?.last_frame();
    let last_repeated = scenario.repeat.as_ref().map_or(0, |rounds| *rounds.end());
    // A smaller scenario may fail later, but one that takes far longer is no better.
    let rounds = 4 * last_frame.max(last_repeated) + 64;
    let fails = |trace: &Trace| trace.outcome() != Outcome::Limit && trace.settled_from().is_none();
    let is_counterexample =
        |scenario: &Scenario| replay(scenario, adversary, rounds).is_some_and(|run| fails(&run));
    is_counterexample(&scenario).then(|| shrink(scenario, parts, is_counterexample))
}

/// The scenario's run, if that is decided within `rounds`, is fair, and keeps to the crash model.
pub(crate) fn replay(scenario: &Scenario, adversary: Adversary, rounds: u32) -> Option<Trace> {
    let trace = Simulation::new(scenario).ok()?.advance(rounds)?;
    let is_fair = !trace.warnings().iter().any(|warning| matches!(warning, Warning::Unfair(_)));
    (is_fair && adversary.allows_run(&trace)).then_some(trace)
}

/// Takes out one part after another, for as long as what is left `is_wanted`.
pub(crate) fn shrink(
    mut scenario: Scenario,
    parts: Shrink,
    is_wanted: impl Fn(&Scenario) -> bool,
) -> Scenario {
    loop {
        let mut smaller = parts_of(&scenario, parts).into_iter().filter_map(|part| without(&scenario, part));
        let Some(smaller) = smaller.find(&is_wanted) else { break };
        scenario = smaller;
    }
    scenario.normalize();
    scenario
}

/// A part of a scenario, by its index in the scenario's list of such parts.
#[derive(Clone, Copy)]
enum ScenarioPart {
    Robot(usize),
    Crash(usize),
    Repeat,
    Idle(usize),
    Left(usize),
}

/// The parts in the order in which to try without them.
fn parts_of(scenario: &Scenario, which: Shrink) -> Vec<ScenarioPart> {
    let last_first = |count: usize| (0..if count <= MOST_TO_TRY { count } else { 0 }).rev();
    let mut parts = Vec::new();
    if which == Shrink::EventsAndTowers {
        parts.extend(last_first(scenario.robots.len()).map(ScenarioPart::Robot));
    }
    parts.extend(last_first(scenario.crashes.len()).map(ScenarioPart::Crash));
    if scenario.repeat.is_some() {
        parts.push(ScenarioPart::Repeat);
    }
    parts.extend(last_first(scenario.idle.len()).map(ScenarioPart::Idle));
    parts.extend(last_first(scenario.left.len()).map(ScenarioPart::Left));
    parts
}

/// Gives `None` for a robot that is alone on its node.
fn without(scenario: &Scenario, part: ScenarioPart) -> Option<Scenario> {
    let mut smaller = scenario.clone();
    match part {
        ScenarioPart::Robot(robot) => {
            smaller.remove_robot(robot);
            if !smaller.robots.contains(&scenario.robots[robot]) {
                return None;
            }
        }
        ScenarioPart::Crash(index) => _ = smaller.crashes.remove(index),
        ScenarioPart::Repeat => smaller.repeat = None,
        ScenarioPart::Idle(index) => _ = smaller.idle.remove(index),
        ScenarioPart::Left(index) => _ = smaller.left.remove(index),
    }
    Some(smaller)
}
