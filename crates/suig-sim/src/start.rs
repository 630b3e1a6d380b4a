//! Measuring a start, and drawing one at random.

use alloc::{vec, vec::Vec};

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
        let mirrored = |(a, b): (&i32, &i32)| a.abs_diff(first) == b.abs_diff(last);
        Self {
            span,
            occupied: nodes.len() as u32,
            gap: nodes.windows(2).map(|pair| pair[1].abs_diff(pair[0])).max().unwrap_or(0),
            edge_symmetric: span.is_multiple_of(2) && nodes.iter().zip(nodes.iter().rev()).all(mirrored),
        }
    }
}

/// A small start that meets the table's assumptions, with the least φ from `phi` up that allows one.
///
/// Equal seeds give equal starts. There is none if the assumptions ask for a φ past the limit.
pub fn random_start(algorithm: &Algorithm, phi: u32, seed: u64) -> Option<(u32, Vec<i32>)> {
    draw(algorithm, phi, seed, None)
}

/// As [`random_start`], with exactly `robots` robots. There is also none if so few cannot meet the
/// assumptions, or if they are more than the limit.
pub fn random_start_of(robots: usize, algorithm: &Algorithm, phi: u32, seed: u64) -> Option<(u32, Vec<i32>)> {
    (2..=limits::ROBOTS).contains(&robots).then(|| draw(algorithm, phi, seed, Some(robots)))?
}

/// Where any start of the size fits, at least one draw in some tens does.
const MOST_DRAWS: usize = 2000;

fn draw(algorithm: &Algorithm, phi: u32, seed: u64, size: Option<usize>) -> Option<(u32, Vec<i32>)> {
    let meets = |robots: &[i32], phi| {
        let start = Measures::of(robots);
        !start.edge_symmetric && algorithm.admits(start, phi)
    };
    let has_a_start = |&phi: &u32| {
        Parities::ALL.iter().any(|parities| meets(parities.shortest_start_without_edge_symmetry(), phi))
    };
    let phi = (phi.max(1)..=limits::PHI).find(has_a_start)?;
    let widest_allowed = algorithm.widest_gap(phi).min(4) as i32;
    let mut random = fastrand::Rng::with_seed(seed);
    let mut candidates = (0..MOST_DRAWS).map(|_| {
        let widest_gap = if size.is_some() { widest_allowed } else { random.i32(1..=phi.min(4) as i32) };
        let mut robots = vec![0];
        let mut node = 0;
        for _ in 0..size.unwrap_or_else(|| random.u32(3..=8) as usize) {
            node += random.i32(1..=widest_gap);
            robots.push(node);
            if random.u32(..5) == 0 {
                robots.push(node);
            }
        }
        robots.truncate(size.unwrap_or(usize::MAX));
        robots
    });
    Some((phi, candidates.find(|robots| meets(robots, phi))?))
}
