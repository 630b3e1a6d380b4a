//! Replays a counterexample, and takes out what it does not need.

use suig_sim::{Outcome, Scenario, Simulation, Trace, Warning};

use crate::Crashes;

/// Past this many robots or events, trying without each in turn would take too long.
const MOST_TO_TRY: usize = 200;

/// Whether the simulator finds it `wanted` within `rounds`, with a fair schedule and crashes only where they may be.
fn plays(scenario: &Scenario, crashes: Crashes, rounds: u32, wanted: impl Fn(&Trace) -> bool) -> bool {
    let trace = Simulation::new(scenario).ok().and_then(|mut simulation| simulation.advance(rounds));
    let breaks_model = |warning: &Warning| match warning {
        Warning::CrashesOnSeveralNodes(_) => crashes != Crashes::Anywhere,
        _ => matches!(warning, Warning::Unfair(_)),
    };
    trace.is_some_and(|trace| wanted(&trace) && !trace.warnings().iter().any(breaks_model))
}

/// As [`shrink`] for a counterexample; `None` if it does not fail.
pub(crate) fn replay_and_shrink(
    scenario: Scenario,
    crashes: Crashes,
    lower_towers: bool,
) -> Option<Scenario> {
    let played = scenario.run().ok()?.last_frame();
    let last_event = scenario.repeat.as_ref().map_or(0, |rounds| *rounds.end());
    let rounds = 4 * played.max(last_event) + 64;
    let fails = |trace: &Trace| trace.outcome() != Outcome::Limit && trace.settled_from().is_none();
    plays(&scenario, crashes, rounds, fails).then(|| shrink(scenario, crashes, lower_towers, rounds, fails))
}

/// The scenario with fewer events, and lower towers if `lower_towers`, for as long as its run is `wanted`.
pub(crate) fn shrink(
    mut scenario: Scenario,
    crashes: Crashes,
    lower_towers: bool,
    rounds: u32,
    wanted: impl Fn(&Trace) -> bool,
) -> Scenario {
    while let Some(smaller) =
        simpler(&scenario, lower_towers).find(|smaller| plays(smaller, crashes, rounds, &wanted))
    {
        scenario = smaller;
    }
    scenario.normalize();
    scenario
}

/// The scenario without one of its parts, in turn.
fn simpler(scenario: &Scenario, lower_towers: bool) -> impl Iterator<Item = Scenario> + use<> {
    type Removal = fn(&mut Scenario, usize) -> bool;
    let removals: [(usize, Removal); 5] = [
        (if lower_towers { scenario.robots.len() } else { 0 }, remove_from_tower),
        (scenario.crashes.len(), |scenario, index| scenario.crashes.drain(index..=index).count() > 0),
        (1, |scenario, _| scenario.repeat.take().is_some()),
        (scenario.idle.len(), |scenario, index| scenario.idle.drain(index..=index).count() > 0),
        (scenario.left.len(), |scenario, index| scenario.left.drain(index..=index).count() > 0),
    ];
    let scenario = scenario.clone();
    let tries = removals.into_iter().filter(|(count, _)| *count <= MOST_TO_TRY);
    tries.flat_map(|(count, remove)| (0..count).rev().map(move |index| (remove, index))).filter_map(
        move |(remove, index)| {
            let mut smaller = scenario.clone();
            remove(&mut smaller, index).then_some(smaller)
        },
    )
}

fn remove_from_tower(scenario: &mut Scenario, robot: usize) -> bool {
    let node = scenario.robots[robot];
    scenario.remove_robot(robot);
    scenario.robots.contains(&node)
}
