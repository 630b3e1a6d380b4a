//! What can happen in a round without a crash, and which of it can happen only finitely often in a run.

use suig_sim::{Color, limits};

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Events {
    /// For each colour, a bit for each other colour that a robot turns to from it.
    pub turns: [u8; limits::COLORS],
    pub moves: bool,
    /// Whether a robot moves past the first occupied node. Runs come in mirror pairs, so one end speaks for both.
    pub moves_outward: bool,
}

impl Events {
    pub fn add_turn(&mut self, from: Color, to: Color) {
        self.turns[from.index()] |= u8::from(from != to) << to.index();
    }

    #[must_use]
    pub fn union(self, other: Self) -> Self {
        Self {
            turns: std::array::from_fn(|color| self.turns[color] | other.turns[color]),
            moves: self.moves || other.moves,
            moves_outward: self.moves_outward || other.moves_outward,
        }
    }
}

/// The events that no run has from some round on. Crashes are always among them, since robots are finitely many.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Barred {
    turns: [u8; limits::COLORS],
    /// Whether neither end of the row moves inward.
    pub narrowing: bool,
}

impl Barred {
    pub fn has_a_turn_of(self, events: Events) -> bool {
        self.turns.iter().zip(events.turns).any(|(barred, turns)| barred & turns != 0)
    }

    /// Adds what can happen only finitely often if nothing but the events `left` happens: a turn from which the others
    /// do not lead back, and the narrowing of a row that never widens.
    #[must_use]
    pub fn extended(mut self, left: Events) -> Self {
        // This is Warshall's transitive closure.
        let mut leads_to = left.turns;
        for through in 0..limits::COLORS {
            leads_to = leads_to
                .map(|colors| if colors >> through & 1 == 1 { colors | leads_to[through] } else { colors });
        }
        for from in 0..limits::COLORS {
            let leading_back =
                (0..limits::COLORS).fold(0, |colors, to| colors | (leads_to[to] >> from & 1) << to);
            self.turns[from] |= left.turns[from] & !leading_back;
        }
        self.narrowing |= !left.moves_outward;
        self
    }
}
