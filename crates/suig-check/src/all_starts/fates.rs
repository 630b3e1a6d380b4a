//! The adversary's choices in one round, and the row that each leads to.

use suig_sim::Movement;

use super::row::Row;
use crate::Crashes;
use crate::decider::Step;

// A fate is a set of these. A tower can be as high as needed, so any set is possible.
/// Some robots do as they decided, and go right on a tie.
const GO: u8 = 1;
const GO_LEFT_ON_TIE: u8 = 2;
const CRASH_BEFORE_COMPUTE: u8 = 4;
const CRASH_BEFORE_MOVE: u8 = 8;
const CRASH: u8 = CRASH_BEFORE_COMPUTE | CRASH_BEFORE_MOVE;

/// The working robots of one colour on one node, if they would change something.
#[derive(Clone, Copy)]
pub(super) struct Actor {
    node: u16,
    /// Their colour before and after Compute, as one-bit sets.
    from: u8,
    to: u8,
    movement: Movement,
    fate: u8,
    /// Bit `f` is set if fate `f` is open to them.
    fates: u16,
}

impl Actor {
    #[inline]
    pub fn new(node: usize, color: u8, step: Step) -> Self {
        Self {
            node: node as u16,
            from: 1 << color,
            to: 1 << step.color,
            movement: step.movement,
            fate: 0,
            fates: 0,
        }
    }

    #[inline]
    fn fates_without_crash(&self) -> u16 {
        if self.movement == Movement::Tie { 0b1110 } else { 0b10 }
    }

    /// Crashing before Move is a case of its own only for robots that both recolour and move.
    fn fates_with_crash(&self, row: Row<'_>, crashes: Crashes) -> u16 {
        let phases = if self.from != self.to && self.movement != Movement::Stay { 3 } else { 1 };
        let mut fates = 0;
        for crash in (1..=phases).map(|phases| phases * CRASH_BEFORE_COMPUTE) {
            let (may_take_all, may_take_some) = match crashes {
                Crashes::One if crash == CRASH => (false, false),
                Crashes::One => (row.alone[usize::from(self.node)] & self.from != 0, true),
                // Crashing some in a colour that has crashed already would change nothing.
                _ => (true, self.crashed_colors(crash) & row.crashed == 0),
            };
            fates |= (u16::from(may_take_all) | if may_take_some { self.fates_without_crash() } else { 0 })
                << crash;
        }
        fates
    }

    #[inline]
    fn crashed_colors(&self, fate: u8) -> u8 {
        let if_fated = |phase, color| if fate & phase != 0 { color } else { 0 };
        if_fated(CRASH_BEFORE_COMPUTE, self.from) | if_fated(CRASH_BEFORE_MOVE, self.to)
    }
}

/// Goes through the combinations of fates: first without a new crash site, then actor by actor with
/// that actor as the first to crash.
#[derive(Clone, Copy, Default)]
pub(super) struct Choices {
    started: bool,
    next_victim: u32,
}

impl Choices {
    /// Sets the actors' fates to the next combination, if one is left.
    #[inline]
    pub fn advance(&mut self, actors: &mut [Actor], row: Row<'_>, crashes: Crashes) -> bool {
        if !std::mem::replace(&mut self.started, true) {
            let on_site = |_, actor: &Actor| {
                crashes == Crashes::Node && row.crashed != 0 && usize::from(actor.node) == row.site
            };
            open_fates(actors, row, crashes, None, on_site);
            return true;
        }
        for actor in actors.iter_mut() {
            let later = actor.fates & (!1 << actor.fate);
            actor.fate = if later == 0 { actor.fates } else { later }.trailing_zeros() as u8;
            if later != 0 {
                return true;
            }
        }
        let victim = self.next_victim as usize;
        if crashes == Crashes::None || row.crashed != 0 || victim == actors.len() {
            return false;
        }
        self.next_victim += 1;
        let site = actors[victim].node;
        let joins = |index, actor: &Actor| crashes == Crashes::Node && index > victim && actor.node == site;
        open_fates(actors, row, crashes, Some(victim), joins);
        true
    }
}

#[inline]
fn open_fates(
    actors: &mut [Actor],
    row: Row<'_>,
    crashes: Crashes,
    must_crash: Option<usize>,
    may_crash: impl Fn(usize, &Actor) -> bool,
) {
    for (index, actor) in actors.iter_mut().enumerate() {
        actor.fates = if must_crash == Some(index) {
            actor.fates_with_crash(row, crashes)
        } else if may_crash(index, actor) {
            actor.fates_with_crash(row, crashes) | actor.fates_without_crash()
        } else {
            actor.fates_without_crash()
        };
        actor.fate = actor.fates.trailing_zeros() as u8;
    }
}

/// The row after a round, in buffers that are used again and again.
#[derive(Default)]
pub(super) struct NextRow {
    live: Vec<u8>,
    alone: Vec<u8>,
    pub packed: Vec<u8>,
    pub width: usize,
    pub moved: bool,
    /// Whether a tie sent robots of one group both ways.
    pub split: bool,
}

impl NextRow {
    #[inline]
    pub fn play(&mut self, row: Row<'_>, actors: &[Actor]) {
        // One more node on either side takes the robots that step outward.
        for (padded, nodes) in [(&mut self.live, row.live), (&mut self.alone, row.alone)] {
            padded.clear();
            if !nodes.is_empty() {
                padded.push(0);
                padded.extend_from_slice(nodes);
                padded.push(0);
            }
        }
        for actor in actors {
            self.live[usize::from(actor.node) + 1] &= !actor.from;
            if let Some(alone) = self.alone.get_mut(usize::from(actor.node) + 1) {
                *alone &= !actor.from;
            }
        }
        let (mut site, mut crashed) = (row.site + 1, row.crashed);
        (self.moved, self.split) = (false, false);
        for actor in actors {
            let node = usize::from(actor.node) + 1;
            if actor.fate & CRASH != 0 {
                site = node;
                crashed |= actor.crashed_colors(actor.fate);
            }
            let splits = actor.fate & !CRASH == GO | GO_LEFT_ON_TIE;
            let alone = splits || row.alone.get(node - 1).is_some_and(|alone| alone & actor.from != 0);
            self.split |= splits;
            self.moved |= actor.fate & !CRASH != 0 && actor.movement != Movement::Stay;
            if actor.fate & GO != 0 {
                let target = match actor.movement {
                    Movement::Stay => node,
                    Movement::Left => node - 1,
                    Movement::Right | Movement::Tie => node + 1,
                };
                self.arrive(target, actor.to, alone);
            }
            if actor.fate & GO_LEFT_ON_TIE != 0 {
                self.arrive(node - 1, actor.to, alone);
            }
        }
        self.width = Row { live: &self.live, alone: &self.alone, site, crashed }.pack(&mut self.packed);
    }

    #[inline]
    fn arrive(&mut self, node: usize, color: u8, alone: bool) {
        if let Some(colors) = self.alone.get_mut(node) {
            *colors = if alone && self.live[node] & color == 0 { *colors | color } else { *colors & !color };
        }
        self.live[node] |= color;
    }
}
