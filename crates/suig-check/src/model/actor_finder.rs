//! Finds the robots of a row whose rule would change something.
//!
//! Only these robots are ever crashed, left idle or sent both ways. That loses no run: a robot that crashes while
//! it does nothing looks like one that crashes, on the same node, when it first would do something.

use suig_sim::{Algorithm, Color, ColorSet, Program, View, limits};

use super::{Actor, Row, Step};

const MOST_CACHE_BITS: usize = 14;
/// The multiplier of Fibonacci hashing: 2⁶⁴ divided by the golden ratio.
const FIBONACCI: u64 = 0x9E37_79B9_7F4A_7C15;

/// Decides views with [`Program::decide`], behind a direct-mapped cache.
///
/// The key of a view is the colour sets of its 2φ+1 nodes side by side, with one bit for each colour. A view whose
/// key needs more than 64 bits is decided afresh each time.
pub struct ActorFinder {
    program: Program,
    colors: Vec<Color>,
    phi: usize,
    cache: Vec<CachedNode>,
    cache_bits: usize,
    view: Vec<ColorSet>,
    /// For each rule, whether a working robot has had it enabled.
    pub fired: Vec<bool>,
    /// The number of views that were not in the cache.
    pub views_decided: u64,
}

/// The actors on a node that has this view and these working colours.
#[derive(Clone, Copy)]
struct CachedNode {
    key: u64,
    working: ColorSet,
    actor_count: u8,
    actors: [(Color, Step); limits::COLORS],
}

impl ActorFinder {
    /// A finder for the rules that are on and fit φ.
    pub fn new(algorithm: &Algorithm, phi: u32) -> Self {
        let colors = algorithm.colors().to_vec();
        let key_bits = (2 * phi as usize + 1) * colors.len();
        // A search makes many finders, so one with few views gets a small cache.
        let cache_bits = (key_bits + 2).min(MOST_CACHE_BITS);
        let unused = (colors[0], Step::rest(colors[0]));
        let blank =
            CachedNode { key: 0, working: ColorSet::EMPTY, actor_count: 0, actors: [unused; limits::COLORS] };
        Self {
            program: Program::new(algorithm, phi),
            colors,
            phi: phi as usize,
            cache: vec![blank; 1 << cache_bits],
            cache_bits,
            view: Vec::new(),
            fired: vec![false; algorithm.rules().len()],
            views_decided: 0,
        }
    }

    /// Calls `found` with each actor, in the order of nodes and then of colours.
    #[inline]
    pub fn for_each_actor(&mut self, row: Row<'_>, mut found: impl FnMut(Actor)) {
        let bits_per_node = self.colors.len();
        let key_bits = (2 * self.phi + 1) * bits_per_node;
        let key_mask = u64::MAX >> 64_usize.saturating_sub(key_bits);
        // The window slides along the row, and its lowest bits hold the rightmost node in sight.
        let take_in = |window: u64, node: usize| window << bits_per_node | u64::from(row.seen(node).bits());
        let mut window = (0..self.phi).fold(0, take_in);
        for (node, &working) in row.working.iter().enumerate() {
            window = take_in(window, node + self.phi);
            if working.is_empty() {
                continue;
            }
            let key = window & key_mask;
            let slot = (key.wrapping_mul(FIBONACCI) >> (64 - self.cache_bits)) as usize;
            if self.cache[slot].key != key || self.cache[slot].working != working || key_bits > 64 {
                self.decide(slot, key, row, node);
            }
            let cached = &self.cache[slot];
            for &(color, step) in &cached.actors[..cached.actor_count.into()] {
                found(Actor::new(node, color, step));
            }
        }
    }

    /// Decides for each working colour on `node`, and puts the result into the cache's `slot`.
    #[cold]
    fn decide(&mut self, slot: usize, key: u64, row: Row<'_>, node: usize) {
        self.views_decided += 1;
        self.view.clear();
        // An index left of the row wraps around to a huge one, and so reads as an empty node too.
        self.view.extend((0..=2 * self.phi).map(|offset| row.seen((node + offset).wrapping_sub(self.phi))));
        let cached = &mut self.cache[slot];
        cached.key = key;
        cached.working = row.working[node];
        cached.actor_count = 0;
        for &own in self.colors.iter().filter(|&&own| row.working[node].contains(own)) {
            let Some(decision) = self.program.decide(View::new(own, &self.view)) else { continue };
            self.fired[decision.rule()] = true;
            if decision.changes(own) {
                let step = Step { color: decision.color, movement: decision.movement };
                cached.actors[usize::from(cached.actor_count)] = (own, step);
                cached.actor_count += 1;
            }
        }
    }
}
