//! A round played with the fates that the adversary chose.

use std::ops::Range;

use suig_sim::{Color, ColorSet, Movement};

use super::actor::Fate;
use super::{Actor, Row, Site, add_crash};

/// The row after a round, in buffers that are used again and again.
#[derive(Default)]
pub struct NextRow {
    working: Vec<ColorSet>,
    alone: Vec<ColorSet>,
    sites: Vec<Site>,
    /// The nodes from the first robot to the last.
    occupied: Range<usize>,
    pub moved: bool,
    /// Whether a tie sent robots of one group both ways, which finite towers cannot do for ever.
    pub split: bool,
}

impl NextRow {
    /// The nodes that it has on either side of the row before, for robots that step outward.
    const MARGIN: usize = 1;

    /// From its first robot to its last.
    #[inline]
    pub fn row(&self) -> Row<'_> {
        let alone = self.alone.get(self.occupied.clone()).filter(|_| self.sites.is_empty());
        Row {
            working: &self.working[self.occupied.clone()],
            alone: alone.unwrap_or_default(),
            sites: &self.sites,
        }
    }

    /// The index in [`row`](Self::row) of a node of the row before.
    pub fn place_of(&self, node: usize) -> usize {
        node + Self::MARGIN - self.occupied.start
    }

    #[inline]
    pub fn play(&mut self, row: Row<'_>, actors: &[Actor]) {
        for (padded, nodes) in [(&mut self.working, row.working), (&mut self.alone, row.alone)] {
            padded.clear();
            if !nodes.is_empty() {
                padded.push(ColorSet::EMPTY);
                padded.extend_from_slice(nodes);
                padded.push(ColorSet::EMPTY);
            }
        }
        self.sites.clear();
        self.sites.extend(row.sites.iter().map(|site| site.moved(Self::MARGIN as isize)));
        self.moved = false;
        self.split = false;
        // All leave before any arrive, as they move at once.
        for actor in actors {
            self.leave(actor.node() + Self::MARGIN, actor.color);
        }
        for actor in actors {
            self.meet_fate(actor, row.may_be_alone(actor.node(), actor.color));
        }
        self.trim();
    }

    #[inline]
    fn trim(&mut self) {
        let row = Row { working: &self.working, alone: &[], sites: &self.sites };
        let mut low = 0;
        let mut high = row.width() - 1;
        while row.seen(low).is_empty() {
            low += 1;
        }
        while row.seen(high).is_empty() {
            high -= 1;
        }
        self.occupied = low..high + 1;
        for site in &mut self.sites {
            *site = site.moved(-(low as isize));
        }
    }

    #[inline]
    fn leave(&mut self, node: usize, color: Color) {
        self.working[node] = self.working[node].without(color);
        if let Some(alone) = self.alone.get_mut(node) {
            *alone = alone.without(color);
        }
    }

    #[inline]
    fn meet_fate(&mut self, actor: &Actor, was_alone: bool) {
        let node = actor.node() + Self::MARGIN;
        let Actor { fate, step, .. } = *actor;
        if !Fate::GO_BOTH_WAYS.contains(fate) {
            add_crash(&mut self.sites, node, actor.crashed_colors(fate));
        }
        let splits = fate.contains(Fate::GO_BOTH_WAYS);
        self.split |= splits;
        self.moved |= fate.intersects(Fate::GO_BOTH_WAYS) && step.movement != Movement::Stay;
        if fate.contains(Fate::GO) {
            let target = match step.movement {
                Movement::Stay => node,
                Movement::Left => node - 1,
                Movement::Right | Movement::Tie => node + 1,
            };
            self.arrive(target, step.color, was_alone || splits);
        }
        if fate.contains(Fate::GO_LEFT_ON_TIE) {
            self.arrive(node - 1, step.color, was_alone || splits);
        }
    }

    #[inline]
    fn arrive(&mut self, node: usize, color: Color, may_be_alone: bool) {
        if let Some(alone) = self.alone.get_mut(node) {
            let stays_alone = may_be_alone && !self.working[node].contains(color);
            *alone = if stays_alone { alone.with(color) } else { alone.without(color) };
        }
        self.working[node] = self.working[node].with(color);
    }
}
