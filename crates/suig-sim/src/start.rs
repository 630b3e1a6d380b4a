//! Measures a start, and draws one at random by rejection sampling.

use alloc::{vec, vec::Vec};
use core::ops::RangeInclusive;

use fastrand::Rng;

use crate::{Algorithm, Parities, limits};

/// M, O and H of a set of robots.
///
/// ```
/// let start = suig_sim::Measures::of(&[0, 0, 1, 3]);
/// assert_eq!((start.span, start.occupied, start.gap), (4, 3, 2));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measures {
    /// M: the nodes from the first occupied one to the last, both counted.
    pub span: u32,
    /// O: the occupied nodes.
    pub occupied: u32,
    /// H: the largest distance between neighbouring occupied nodes, 0 if there is one node.
    pub gap: u32,
    /// Whether the occupied nodes mirror each other across an edge, so that no algorithm gathers them.
    pub edge_symmetric: bool,
}

impl Measures {
    /// Measures robots on these nodes, given in any order.
    pub fn of(robots: &[i32]) -> Self {
        let mut nodes = robots.to_vec();
        nodes.sort_unstable();
        nodes.dedup();
        let (Some(&first), Some(&last)) = (nodes.first(), nodes.last()) else {
            return Self { span: 0, occupied: 0, gap: 0, edge_symmetric: false };
        };
        let span = last.abs_diff(first).saturating_add(1);
        let mut opposite_nodes = nodes.iter().zip(nodes.iter().rev());
        let edge_symmetric = span.is_multiple_of(2)
            && opposite_nodes.all(|(left, right)| left.abs_diff(first) == right.abs_diff(last));
        Self {
            span,
            occupied: nodes.len() as u32,
            gap: nodes.windows(2).map(|pair| pair[1].abs_diff(pair[0])).max().unwrap_or(0),
            edge_symmetric,
        }
    }
}

/// A small start that meets the table's assumptions, with the least φ from `phi` up that allows one.
///
/// Equal seeds give equal starts. There is none if the assumptions ask for a φ past the limit.
pub fn random_start(algorithm: &Algorithm, phi: u32, seed: u64) -> Option<(u32, Vec<i32>)> {
    draw(algorithm, phi, seed, None)
}

/// A start like that of [`random_start`], with exactly `robots` robots. There is also none if so few cannot meet
/// the assumptions, or if they are more than the limit.
pub fn random_start_of(robots: usize, algorithm: &Algorithm, phi: u32, seed: u64) -> Option<(u32, Vec<i32>)> {
    if !(2..=limits::ROBOTS).contains(&robots) {
        return None;
    }
    draw(algorithm, phi, seed, Some(robots))
}

/// The draws before giving up. If any start of the size is suitable, at least one draw in some tens is.
const MOST_DRAWS: usize = 2000;
/// The largest H that is drawn, however far the robots see.
const WIDEST_GAP: u32 = 4;
/// The number of gaps between occupied nodes, in a start whose size is left open.
const GAPS: RangeInclusive<u32> = 3..=8;
/// One occupied node in this many gets a second robot.
const NODES_PER_TOWER: u32 = 5;

/// Gives φ and the robots' nodes. `size` is the number of robots, if the caller asks for one.
fn draw(algorithm: &Algorithm, least_phi: u32, seed: u64, size: Option<usize>) -> Option<(u32, Vec<i32>)> {
    let phi = (least_phi.max(1)..=limits::PHI).find(|&phi| has_suitable_start(algorithm, phi))?;
    let widest_allowed = algorithm.widest_gap(phi).min(WIDEST_GAP) as i32;
    let mut random = Rng::with_seed(seed);
    for _ in 0..MOST_DRAWS {
        let robots = match size {
            Some(size) => {
                let mut robots = draw_robots(&mut random, size, widest_allowed);
                robots.truncate(size);
                robots
            }
            None => {
                let widest_gap = random.i32(1..=phi.min(WIDEST_GAP) as i32);
                let gaps = random.u32(GAPS) as usize;
                draw_robots(&mut random, gaps, widest_gap)
            }
        };
        if is_suitable(algorithm, &robots, phi) {
            return Some((phi, robots));
        }
    }
    None
}

/// Places robots on node 0 and on `gaps` more nodes to its right.
fn draw_robots(random: &mut Rng, gaps: usize, widest_gap: i32) -> Vec<i32> {
    let mut robots = vec![0];
    let mut node = 0;
    for _ in 0..gaps {
        node += random.i32(1..=widest_gap);
        robots.push(node);
        if random.u32(..NODES_PER_TOWER) == 0 {
            robots.push(node);
        }
    }
    robots
}

fn has_suitable_start(algorithm: &Algorithm, phi: u32) -> bool {
    let starts = Parities::ALL.map(Parities::shortest_start_without_edge_symmetry);
    starts.iter().any(|robots| is_suitable(algorithm, robots, phi))
}

/// Whether the table admits the start. An edge-symmetric start is never suitable, since no table gathers it.
fn is_suitable(algorithm: &Algorithm, robots: &[i32], phi: u32) -> bool {
    let start = Measures::of(robots);
    !start.edge_symmetric && algorithm.admits(start, phi)
}
