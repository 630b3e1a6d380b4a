//! What one robot does, whatever the middle is.
//!
//! It branches on the next gap, treats what lies past it as unknown, and goes deeper only while the answer is open.

use suig_sim::{Algorithm, Color, ColorSet, Movement, PartlyKnown, Program};

use crate::model::actor_finder::Step;

/// Past this, a question counts as a doubt, which only costs a reveal. Two gaps of up to 64 must fit.
const MOST_VIEWS: u64 = 30_000;

/// What lies past the known nodes on one side of a robot.
#[derive(Clone, Copy)]
pub(super) enum Beyond<'a> {
    Nobody,
    /// A gap, an untouched robot perhaps among others, and then anything at all. It covers the next two.
    Anything,
    /// More of the middle than can be seen.
    LongMiddle,
    /// A middle of any length, and then these nodes of the other end, from its anchor on.
    MiddleThen(&'a [ColorSet]),
}

/// The nodes on one side of a robot, from the nearest on.
pub(super) type Side<'a> = (&'a [ColorSet], Beyond<'a>);

pub(super) struct Inquiry {
    program: Program,
    phi: usize,
    widest_gap: usize,
    pub first: Color,
    pub untouched: ColorSet,
    every_color: ColorSet,
    /// The left and the right of the view, as a robot's rules read them.
    view: [Vec<PartlyKnown>; 2],
    /// How many have been decided in all.
    pub views: u64,
}

/// One robot's question, and the one answer that it has had so far.
struct Question {
    own: Color,
    here: ColorSet,
    answer: Option<Step>,
    give_up_at: u64,
}

/// For each side, unless it is all filled in: how many nodes are known, and what lies past them.
type Frontiers<'a> = [Option<(usize, Beyond<'a>)>; 2];

pub(super) fn rest(color: Color) -> Step {
    Step { color, movement: Movement::Stay }
}

impl Inquiry {
    pub fn new(algorithm: &Algorithm, phi: u32, widest_gap: u32) -> Self {
        let first = algorithm.colors()[0];
        Self {
            program: Program::new(algorithm, phi),
            phi: phi as usize,
            widest_gap: widest_gap as usize,
            first,
            untouched: ColorSet::EMPTY.with(first),
            every_color: algorithm.colors().iter().copied().collect(),
            view: [0; 2].map(|_| vec![ColorSet::EMPTY.into(); phi as usize]),
            views: 0,
        }
    }

    /// The step that a robot takes in every case, if it can be shown to, and if it is the `expected` one.
    pub fn step(
        &mut self,
        own: Color,
        here: ColorSet,
        sides: [Side<'_>; 2],
        expected: Option<Step>,
    ) -> Option<Step> {
        let frontiers = [0, 1].map(|side| {
            let (known, beyond) = sides[side];
            self.fill(side, 0, known, ColorSet::EMPTY.into());
            (known.len() < self.phi && !matches!(beyond, Beyond::Nobody)).then_some((known.len(), beyond))
        });
        let mut question = Question { own, here, answer: expected, give_up_at: self.views + MOST_VIEWS };
        self.settle(&mut question, frontiers).then_some(question.answer).flatten()
    }

    /// Whether a robot of the middle surely rests, with this past the gap on either side of it.
    pub fn middle_rests(&mut self, beyond: [Beyond<'_>; 2]) -> bool {
        self.step(self.first, self.untouched, beyond.map(|it| (&[][..], it)), Some(rest(self.first)))
            .is_some()
    }

    /// Puts `nodes` on one side, past the nearest `from`, and `filler` on all that are further.
    fn fill(&mut self, side: usize, from: usize, nodes: &[ColorSet], filler: PartlyKnown) {
        for distance in from..self.phi {
            self.set(side, distance, nodes.get(distance - from).map_or(filler, |&node| node.into()));
        }
    }

    fn set(&mut self, side: usize, distance: usize, node: PartlyKnown) {
        self.view[side][if side == 0 { self.phi - 1 - distance } else { distance }] = node;
    }

    fn unknown(&self, beyond: Beyond<'_>) -> PartlyKnown {
        let at_most = match beyond {
            Beyond::Nobody => ColorSet::EMPTY,
            Beyond::Anything => self.every_color,
            Beyond::LongMiddle => self.untouched,
            Beyond::MiddleThen(end) => end.iter().copied().fold(self.untouched, ColorSet::union),
        };
        PartlyKnown { surely: ColorSet::EMPTY, at_most }
    }

    /// Whether every way to fill in the view past `frontiers` gives the question's answer.
    fn settle(&mut self, question: &mut Question, frontiers: Frontiers<'_>) -> bool {
        let open = || (0..2).filter_map(|side| Some((side, frontiers[side]?)));
        for (side, (known, beyond)) in open() {
            self.fill(side, known, &[], self.unknown(beyond));
        }
        self.views += 1;
        let [left, right] = &self.view;
        if let Some((color, movement)) =
            self.program.decide_partly(question.own, question.here, [left, right])
        {
            return *question.answer.get_or_insert(Step { color, movement }) == Step { color, movement };
        }
        match open().min_by_key(|(_, (known, _))| *known) {
            Some((side, frontier)) if self.views < question.give_up_at => {
                self.branch(question, frontiers, side, frontier)
            }
            _ => false,
        }
    }

    /// Settles each gap that may come next on `side`, with each thing that may follow it.
    fn branch<'a>(
        &mut self,
        question: &mut Question,
        frontiers: Frontiers<'a>,
        side: usize,
        (known, beyond): (usize, Beyond<'a>),
    ) -> bool {
        let with =
            |frontier| std::array::from_fn(|other| if other == side { frontier } else { frontiers[other] });
        let empty = ColorSet::EMPTY.into();
        for next in known..known + self.widest_gap {
            self.fill(side, known, &[], empty);
            if next >= self.phi {
                return self.settle(question, with(None));
            }
            let is_settled = if let Beyond::Anything = beyond {
                self.fill(side, next, &[], self.unknown(beyond));
                self.set(side, next, PartlyKnown { surely: self.untouched, at_most: self.every_color });
                self.settle(question, with(None))
            } else {
                self.set(side, next, self.untouched.into());
                self.settle(question, with((next + 1 < self.phi).then_some((next + 1, beyond))))
            };
            if !is_settled {
                return false;
            }
            if let Beyond::MiddleThen(end) = beyond {
                self.fill(side, next, end, empty);
                if !self.settle(question, with(None)) {
                    return false;
                }
            }
        }
        true
    }
}
