//! Finds the robots that would change something, remembering views that it has met.
//!
//! Both searches crash, idle and split only these robots. That loses no run: crashing a robot that
//! does nothing is the same as crashing it, on the same node, when it first would do something.

use suig_sim::{Algorithm, Color, ColorSet, Movement, Program, View};

const CACHE_BITS: u32 = 14;

/// What the robots of one colour on one node do.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    /// The index of their new colour.
    pub color: u8,
    pub movement: Movement,
}

#[derive(Clone, Copy)]
struct Entry {
    view: u64,
    /// The colours on the middle node whose step is known, and those of them that change something.
    known: u8,
    active: u8,
    steps: [Step; 8],
}

const BLANK: Entry =
    Entry { view: 0, known: 0, active: 0, steps: [Step { color: 0, movement: Movement::Stay }; 8] };

pub(crate) struct Decider {
    program: Program,
    colors: Vec<Color>,
    phi: usize,
    cache: Vec<Entry>,
    /// For each rule, whether a working robot has had it enabled.
    pub fired: Vec<bool>,
}

impl Decider {
    pub fn new(algorithm: &Algorithm, phi: u32) -> Self {
        Self {
            program: Program::new(algorithm, phi),
            colors: algorithm.colors().to_vec(),
            phi: phi as usize,
            cache: vec![BLANK; 1 << CACHE_BITS],
            fired: vec![false; algorithm.rules().len()],
        }
    }

    /// Calls `found(node, colour index, step)`, in the order of nodes and then colours.
    ///
    /// `live` holds the working colours of each node as bits; `crashed` are those on node `site`.
    #[inline]
    pub fn for_each_actor(
        &mut self,
        live: &[u8],
        site: usize,
        crashed: u8,
        mut found: impl FnMut(usize, u8, Step),
    ) {
        let (phi, color_count) = (self.phi, self.colors.len());
        let seen =
            |node: usize| live.get(node).map_or(0, |live| live | if node == site { crashed } else { 0 });
        let view_bits = (2 * phi + 1) * color_count;
        let view_mask = u64::MAX >> 64_usize.saturating_sub(view_bits);
        let slide = |view: u64, node: usize| view << color_count | u64::from(seen(node));
        let mut views = (0..phi).fold(0, slide);
        for (node, &working) in live.iter().enumerate() {
            views = slide(views, node + phi);
            if working == 0 {
                continue;
            }
            let view = views & view_mask;
            let slot = (view.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - CACHE_BITS)) as usize;
            let entry = &self.cache[slot];
            // A view too wide for its key is decided afresh each time.
            if entry.view != view || working & !entry.known != 0 || view_bits > 64 {
                let nodes = (0..=2 * phi).map(|offset| seen((node + offset).wrapping_sub(phi)));
                self.cache[slot] =
                    self.decide(view, working, &nodes.map(ColorSet::from_bits).collect::<Vec<_>>());
            }
            let entry = &self.cache[slot];
            let mut active = working & entry.active;
            while active != 0 {
                let color = active.trailing_zeros();
                found(node, color as u8, entry.steps[color as usize]);
                active &= active - 1;
            }
        }
    }

    #[cold]
    fn decide(&mut self, view: u64, working: u8, nodes: &[ColorSet]) -> Entry {
        let mut entry = Entry { view, known: working, ..BLANK };
        for &own in self.colors.iter().filter(|&&own| ColorSet::from_bits(working).contains(own)) {
            if let Some(decision) = self.program.decide(View::new(own, nodes)) {
                self.fired[decision.rule()] = true;
                entry.active |= u8::from(decision.changes(own)) << own.index();
                entry.steps[own.index()] =
                    Step { color: decision.color.index() as u8, movement: decision.movement };
            }
        }
        entry
    }
}
