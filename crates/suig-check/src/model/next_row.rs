//! Plays one FSYNC round on a row.

use std::ops::Range;

use suig_sim::{Color, ColorSet, Movement};

use super::actor::ActorChoice;
use super::{Actor, CrashSite, RoundMarks, Row, add_crash};

/// The empty nodes that are added on either side before a round, for robots that step outward.
const MARGIN: usize = 1;

/// The result of the latest round. Its buffers are used again for each round.
#[derive(Default)]
pub struct NextRow {
    working: Vec<ColorSet>,
    maybe_alone: Vec<ColorSet>,
    sites: Vec<CrashSite>,
    /// The part of the buffers from the first robot to the last.
    occupied: Range<usize>,
    marks: RoundMarks,
}

impl NextRow {
    /// The trimmed row after the round.
    #[inline]
    pub fn row(&self) -> Row<'_> {
        let crash_is_to_come = !self.maybe_alone.is_empty() && self.sites.is_empty();
        Row {
            working: &self.working[self.occupied.clone()],
            maybe_alone: if crash_is_to_come { &self.maybe_alone[self.occupied.clone()] } else { &[] },
            sites: &self.sites,
        }
    }

    /// What happened in the round.
    #[inline]
    pub fn marks(&self) -> RoundMarks {
        self.marks
    }

    /// The index in [`row`](Self::row) of a node of the row before the round.
    pub fn index_of(&self, node: usize) -> usize {
        node + MARGIN - self.occupied.start
    }

    /// The same as [`index_of`](Self::index_of), or `None` if all robots are now on one side of the node.
    pub fn index_within(&self, node: usize) -> Option<usize> {
        self.occupied.contains(&(node + MARGIN)).then(|| self.index_of(node))
    }

    /// Plays a round from `row`, with the choices that its `actors` are set to.
    #[inline]
    pub fn play(&mut self, row: Row<'_>, actors: &[Actor]) {
        copy_with_margins(row.working, &mut self.working);
        copy_with_margins(row.maybe_alone, &mut self.maybe_alone);
        self.sites.clear();
        self.sites.extend(row.sites.iter().map(|site| site.shifted(MARGIN as isize)));
        self.marks = if row.is_goal_position() { RoundMarks::empty() } else { RoundMarks::APART };
        // The robots move at once, so all leave before any arrive.
        for actor in actors {
            self.leave(actor.node() + MARGIN, actor.color);
        }
        for actor in actors {
            self.apply_choice(actor, row.may_be_alone(actor.node(), actor.color));
        }
        self.trim();
    }

    #[inline]
    fn leave(&mut self, node: usize, color: Color) {
        self.working[node] = self.working[node].without(color);
        if let Some(colors) = self.maybe_alone.get_mut(node) {
            *colors = colors.without(color);
        }
    }

    #[inline]
    fn apply_choice(&mut self, actor: &Actor, was_maybe_alone: bool) {
        let Actor { choice, step, .. } = *actor;
        let node = actor.node() + MARGIN;
        if actor.crashes() {
            add_crash(&mut self.sites, node, actor.crashed_colors(choice));
        }
        if actor.moves() {
            self.marks |= RoundMarks::MOVES;
        }
        let divides = choice.contains(ActorChoice::GO_BOTH_WAYS);
        if divides {
            self.marks |= RoundMarks::DIVIDES_TOWER;
        }
        // Either part of a tower that divides may be a single robot.
        let may_be_alone = was_maybe_alone || divides;
        if choice.contains(ActorChoice::GO) {
            let target = match step.movement {
                Movement::Stay => node,
                Movement::Left => node - 1,
                Movement::Right | Movement::Tie => node + 1,
            };
            self.arrive(target, step.color, may_be_alone);
        }
        if choice.contains(ActorChoice::GO_LEFT_ON_TIE) {
            self.arrive(node - 1, step.color, may_be_alone);
        }
    }

    #[inline]
    fn arrive(&mut self, node: usize, color: Color, may_be_alone: bool) {
        if let Some(colors) = self.maybe_alone.get_mut(node) {
            let joins_its_like = self.working[node].contains(color);
            *colors =
                if may_be_alone && !joins_its_like { colors.with(color) } else { colors.without(color) };
        }
        self.working[node] = self.working[node].with(color);
    }

    #[inline]
    fn trim(&mut self) {
        let padded = Row { working: &self.working, maybe_alone: &[], sites: &self.sites };
        let mut first = 0;
        while padded.seen(first).is_empty() {
            first += 1;
        }
        let mut last = padded.width() - 1;
        while padded.seen(last).is_empty() {
            last -= 1;
        }
        self.occupied = first..last + 1;
        for site in &mut self.sites {
            *site = site.shifted(-(first as isize));
        }
    }
}

/// An empty slice of `nodes` stays empty.
#[inline]
fn copy_with_margins(nodes: &[ColorSet], buffer: &mut Vec<ColorSet>) {
    buffer.clear();
    if !nodes.is_empty() {
        buffer.extend([ColorSet::EMPTY; MARGIN]);
        buffer.extend_from_slice(nodes);
        buffer.extend([ColorSet::EMPTY; MARGIN]);
    }
}
