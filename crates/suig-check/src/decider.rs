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
    /// The row as robots see it, with φ empty nodes on either side.
    seen: Vec<ColorSet>,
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
            seen: Vec::new(),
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
        let Self { program, colors, phi, cache, seen, fired } = self;
        let phi = *phi;
        seen.clear();
        seen.resize(live.len() + 2 * phi, ColorSet::EMPTY);
        for (set, &bits) in seen[phi..].iter_mut().zip(live) {
            *set = ColorSet::from_bits(bits);
        }
        seen[phi + site] = ColorSet::from_bits(live[site] | crashed);

        let view_bits = (2 * phi + 1) * colors.len();
        let view_mask = u64::MAX >> 64_usize.saturating_sub(view_bits);
        let slide = |view: u64, set: &ColorSet| (view << colors.len() | u64::from(set.bits())) & view_mask;
        let mut view = seen[phi..2 * phi].iter().fold(0, slide);
        for (node, (&working, entering)) in live.iter().zip(&seen[2 * phi..]).enumerate() {
            view = slide(view, entering);
            if working == 0 {
                continue;
            }
            let entry = &mut cache[(view.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - CACHE_BITS)) as usize];
            // A view too wide for its key is decided afresh each time.
            if entry.view != view || view_bits > 64 {
                (entry.view, entry.known, entry.active) = (view, 0, 0);
            }
            for index in bits(working & !entry.known) {
                let own = colors[usize::from(index)];
                entry.known |= 1 << index;
                if let Some(decision) = program.decide(View::new(own, &seen[node..=node + 2 * phi])) {
                    fired[decision.rule()] = true;
                    entry.active |= u8::from(decision.changes(own)) << index;
                    let color = decision.color.index() as u8;
                    entry.steps[usize::from(index)] = Step { color, movement: decision.movement };
                }
            }
            for index in bits(working & entry.active) {
                found(node, index, entry.steps[usize::from(index)]);
            }
        }
    }
}

#[inline]
fn bits(mut set: u8) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as u8);
        set &= set.wrapping_sub(1);
        lowest
    })
}
