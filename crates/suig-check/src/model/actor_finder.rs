//! Finds the robots that would change something, remembering views that it has met.
//!
//! All searches crash, idle and split only these robots. That loses no run: crashing a robot that
//! does nothing is the same as crashing it, on the same node, when it first would do something.

use suig_sim::{Algorithm, Color, ColorSet, Movement, Program, View, limits};

use crate::model::Row;

const MOST_CACHE_BITS: usize = 14;

/// What the robots of one colour on one node do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub color: Color,
    pub movement: Movement,
}

#[derive(Clone, Copy)]
struct Entry {
    view: u64,
    /// The working colours on the middle node, and the steps of those that change something.
    working: ColorSet,
    actors: u8,
    steps: [(Color, Step); limits::COLORS],
}

pub(crate) struct Decider {
    program: Program,
    colors: Vec<Color>,
    phi: usize,
    cache: Vec<Entry>,
    cache_bits: usize,
    view: Vec<ColorSet>,
    /// For each rule, whether a working robot has had it enabled.
    pub fired: Vec<bool>,
}

impl Decider {
    pub fn new(algorithm: &Algorithm, phi: u32) -> Self {
        let colors = algorithm.colors().to_vec();
        let phi = phi as usize;
        let unused = (colors[0], Step { color: colors[0], movement: Movement::Stay });
        let blank = Entry { view: 0, working: ColorSet::EMPTY, actors: 0, steps: [unused; limits::COLORS] };
        let cache_bits = ((2 * phi + 1) * colors.len() + 2).min(MOST_CACHE_BITS);
        Self {
            program: Program::new(algorithm, phi as u32),
            colors,
            phi,
            cache: vec![blank; 1 << cache_bits],
            cache_bits,
            view: Vec::new(),
            fired: vec![false; algorithm.rules().len()],
        }
    }

    /// Calls `found(node, colour, step)`, in the order of nodes and then colours.
    #[inline]
    pub fn for_each_actor(&mut self, row: Row<'_>, mut found: impl FnMut(usize, Color, Step)) {
        let phi = self.phi;
        let color_count = self.colors.len();
        let view_bits = (2 * phi + 1) * color_count;
        let view_mask = u64::MAX >> 64_usize.saturating_sub(view_bits);
        let slide = |view: u64, node: usize| view << color_count | u64::from(row.seen(node).bits());
        let mut views = (0..phi).fold(0, slide);
        for (node, &working) in row.working.iter().enumerate() {
            views = slide(views, node + phi);
            if working.is_empty() {
                continue;
            }
            let view = views & view_mask;
            let slot = (view.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - self.cache_bits)) as usize;
            let entry = &self.cache[slot];
            // A view too wide for its key is decided afresh each time.
            if entry.view != view || entry.working != working || view_bits > 64 {
                self.cache[slot].view = view;
                self.decide(slot, row, node);
            }
            let entry = &self.cache[slot];
            for &(color, step) in &entry.steps[..entry.actors.into()] {
                found(node, color, step);
            }
        }
    }

    #[cold]
    fn decide(&mut self, slot: usize, row: Row<'_>, node: usize) {
        self.view.clear();
        self.view.extend((0..=2 * self.phi).map(|offset| row.seen((node + offset).wrapping_sub(self.phi))));
        let entry = &mut self.cache[slot];
        entry.working = row.working[node];
        entry.actors = 0;
        for &own in self.colors.iter().filter(|&&own| row.working[node].contains(own)) {
            let Some(decision) = self.program.decide(View::new(own, &self.view)) else { continue };
            self.fired[decision.rule()] = true;
            if decision.changes(own) {
                entry.steps[usize::from(entry.actors)] =
                    (own, Step { color: decision.color, movement: decision.movement });
                entry.actors += 1;
            }
        }
    }
}
