//! Which starts a table's assumptions admit, without listing them.
//!
//! Apart from edge symmetry, an assumption asks only for a small H or for the parities of M and O. So the largest
//! H and the admitted [`Parities`] describe all starts, and one short start can stand for each pair of parities.
//! These items serve the other crates of this project, and may change in any release.

use crate::{Algorithm, Measures};

/// Whether M and O are odd.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parities {
    /// Whether M is odd.
    pub odd_span: bool,
    /// Whether O is odd.
    pub odd_occupied: bool,
}

impl Parities {
    /// The only parities that an edge-symmetric start can have.
    pub const BOTH_EVEN: Self = Self { odd_span: false, odd_occupied: false };

    /// The four pairs.
    pub const ALL: [Self; 4] = [
        Self { odd_span: true, odd_occupied: true },
        Self { odd_span: false, odd_occupied: true },
        Self { odd_span: true, odd_occupied: false },
        Self::BOTH_EVEN,
    ];

    /// Of the starts on two or more nodes with these parities, the one with the least M and the least H.
    pub fn shortest_start(self) -> &'static [i32] {
        match (self.odd_span, self.odd_occupied) {
            (true, true) => &[0, 1, 2],
            (false, true) => &[0, 1, 3],
            (true, false) => &[0, 2],
            (false, false) => &[0, 1],
        }
    }

    /// The shortest start with these parities that is not edge-symmetric.
    pub fn shortest_start_without_edge_symmetry(self) -> &'static [i32] {
        if self == Self::BOTH_EVEN { &[0, 1, 3, 5] } else { self.shortest_start() }
    }
}

#[doc(hidden)]
impl Algorithm {
    /// Whether a start has H ≤ φ and meets all the table's assumptions.
    pub fn admits(&self, start: Measures, phi: u32) -> bool {
        start.gap <= phi && self.assumptions().iter().all(|assumption| assumption.holds(start, phi))
    }

    /// The largest H that φ and the table's assumptions allow, or 0 if they allow no gap.
    pub fn widest_gap(&self, phi: u32) -> u32 {
        let is_allowed = |&gap: &u32| {
            let start = Measures::of(&[0, gap as i32]);
            self.assumptions().iter().all(|assumption| assumption.least_phi(start) <= Some(phi))
        };
        (1..=phi).rfind(is_allowed).unwrap_or(0)
    }

    /// The parities of the starts with 1 ≤ H ≤ φ that meet the table's assumptions.
    pub fn admitted_parities(&self, phi: u32) -> impl Iterator<Item = Parities> {
        Parities::ALL.into_iter().filter(move |parities| {
            let starts = [parities.shortest_start(), parities.shortest_start_without_edge_symmetry()];
            starts.into_iter().any(|nodes| self.admits(Measures::of(nodes), phi))
        })
    }
}
