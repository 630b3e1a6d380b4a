//! The rows and the views that a stage has met. Each keeps its number for all the stage's candidates.

use std::ops::Range;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use suig_check::Crashes;
pub(crate) use suig_check::graph::State;
use suig_check::graph::{Numbering, with_room_to_grow};
use suig_check::model::{Row, Step, colors_of_start};
use suig_sim::{Color, Program};

use crate::Question;
use crate::view::{Family, View};

pub(crate) type ViewId = u32;

/// The working robots of one colour on one node, if a kept rule or their class lets them act.
#[derive(Clone, Copy)]
pub(crate) struct Observers {
    pub node: u16,
    pub color: Color,
    pub decider: Decider,
}

#[derive(Clone, Copy)]
pub(crate) enum Decider {
    /// A rule of the table that is being mended gives this step, which changes something.
    KeptRule(Step),
    Candidate {
        view: ViewId,
        /// Whether the view's side `ahead` is the row's left.
        faces_left: bool,
    },
}

pub(crate) struct States {
    pub question: Question,
    pub family: Family,
    pub views: IndexSet<View, FxBuildHasher>,
    kept_rules: Program,
    numbering: Numbering,
    /// The observers of all states, end to end, and the part of them that each state has.
    observers: Vec<Observers>,
    ranges: Vec<Range<u32>>,
    packed: Vec<u8>,
}

impl States {
    pub fn new(question: Question, family: Family) -> Self {
        Self {
            kept_rules: Program::new(&question.base, question.phi),
            question,
            family,
            views: IndexSet::default(),
            numbering: Numbering::default(),
            ranges: Vec::new(),
            observers: Vec::new(),
            packed: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.ranges.len()
    }

    pub fn bytes(&self) -> usize {
        let views = self.views.len() * 3 * size_of::<View>();
        self.numbering.bytes()
            + with_room_to_grow(size_of_val(&self.ranges[..]) + size_of_val(&self.observers[..]) + views)
    }

    pub fn crashes(&self) -> Crashes {
        self.question.crashes
    }

    /// The state of the start with these occupied nodes.
    pub fn start(&mut self, nodes: &[i32]) -> State {
        self.intern(Row::untouched(&colors_of_start(&self.question.base, nodes), self.crashes()))
    }

    /// The occupied nodes of a start. The stored row is read backwards, which puts the narrower gaps first.
    pub fn nodes_of(&self, start: State) -> Vec<i32> {
        let working = self.row(start).working.iter().rev();
        (0..).zip(working).filter(|(_, colors)| !colors.is_empty()).map(|(node, _)| node).collect()
    }

    /// The state of a trimmed row, which is also that of its mirror image.
    pub fn intern(&mut self, row: Row<'_>) -> State {
        row.pack(&mut self.packed);
        let (state, is_new) = self.numbering.intern(&self.packed);
        if is_new {
            let first = self.observers.len() as u32;
            self.add_observers(state);
            self.ranges.push(first..self.observers.len() as u32);
        }
        state
    }

    fn add_observers(&mut self, state: State) {
        let Question { base, is_mending, phi, crashes, .. } = &self.question;
        let row = Row::unpack(self.numbering.packed(state), *crashes);
        for (node, working) in row.working.iter().enumerate() {
            for &color in base.colors().iter().filter(|&&color| working.contains(color)) {
                let observers = |decider| Observers { node: node as u16, color, decider };
                let kept = if *is_mending { row.decide(&self.kept_rules, *phi, node, color) } else { None };
                if let Some(decision) = kept {
                    let step = Step { color: decision.color, movement: decision.movement };
                    self.observers
                        .extend(decision.changes(color).then(|| observers(Decider::KeptRule(step))));
                    continue;
                }
                let (view, faces_left) =
                    View::of(row, node, color, *phi as usize, self.family.depth as usize);
                if view.may_act(self.family.class) {
                    let view = self.views.insert_full(view).0 as ViewId;
                    self.observers.push(observers(Decider::Candidate { view, faces_left }));
                }
            }
        }
    }

    pub fn row(&self, state: State) -> Row<'_> {
        Row::unpack(self.numbering.packed(state), self.crashes())
    }

    /// The state's observers, in the order of their nodes.
    pub fn observers(&self, state: State) -> &[Observers] {
        let Range { start, end } = self.ranges[state as usize];
        &self.observers[start as usize..end as usize]
    }

    pub fn view(&self, view: ViewId) -> View {
        self.views[view as usize]
    }
}
