//! Finds real robots that fail from a set of occupied nodes.

use suig_sim::{Algorithm, Scenario};

use crate::shrink::replay_and_shrink;
use crate::{Bounds, Crashes, Finding, Goal, Scheduler, ThisStart};

const HEIGHTS: [usize; 6] = [1, 2, 3, 4, 6, 10];

/// A replayed counterexample with towers on `nodes`, trying low towers first.
///
/// Each try stores at most `states` states. `rounds` is raised by the rounds tried.
pub(crate) fn failing_towers(
    algorithm: &Algorithm,
    phi: u32,
    nodes: &[i32],
    crashes: Crashes,
    states: usize,
    rounds: &mut u64,
) -> Option<Scenario> {
    for height in HEIGHTS {
        // Higher towers only help the adversary, except where one crash must empty a node.
        let lone_nodes = if crashes == Crashes::One && height > 1 { nodes } else { &[] };
        for lone in [None].into_iter().chain(lone_nodes.iter().map(Some)) {
            let tower = |node: &i32| vec![*node; if lone == Some(node) { 1 } else { height }];
            let scenario = Scenario::new(algorithm.clone(), phi, nodes.iter().flat_map(tower).collect());
            let bounds = Bounds { states, ..Bounds::default() };
            let mut search =
                ThisStart::new(&scenario, Scheduler::Fsync, crashes, Goal::Break, bounds).ok()?;
            let finding = search.finish();
            *rounds += search.rounds_tried();
            match finding {
                Finding::Breaks(counterexample) => return replay_and_shrink(counterexample, true),
                // Higher towers have still more states.
                Finding::Inconclusive(obstacle) if obstacle.is_about_size() => return None,
                _ => {}
            }
        }
    }
    None
}
