//! The rows and the views that a stage has met, each with a number that lasts.

use std::ops::Range;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use suig_check::Crashes;
use suig_check::parts::{Row, StateId, Store, colors_of_start};
use suig_sim::Color;

use crate::Question;
use crate::view::{Family, View};

pub(crate) type State = u32;
pub(crate) type ViewId = u32;

/// The working robots of one colour on one node, if their class lets them act.
#[derive(Clone, Copy)]
pub(crate) struct Group {
    pub node: u16,
    pub color: Color,
    pub view: ViewId,
    pub faces_left: bool,
}

pub(crate) struct States {
    pub question: Question,
    pub family: Family,
    pub views: IndexSet<View, FxBuildHasher>,
    store: Store,
    records: Vec<(StateId, Range<u32>)>,
    groups: Vec<Group>,
    packed: Vec<u8>,
}

impl States {
    pub fn new(question: Question, family: Family) -> Self {
        let (views, store) = Default::default();
        Self { question, family, views, store, records: Vec::new(), groups: Vec::new(), packed: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.records.len()
    }

    pub fn bytes(&self) -> usize {
        let views = self.views.len() * 3 * size_of::<View>();
        self.store.bytes() + size_of_val(&self.records[..]) + size_of_val(&self.groups[..]) + views
    }

    pub fn crashes(&self) -> Crashes {
        self.question.crashes
    }

    pub fn start(&mut self, nodes: &[i32]) -> State {
        self.intern(Row::untouched(&colors_of_start(&self.question.blank, nodes), self.crashes()))
    }

    /// The inverse of [`start`](Self::start), with the narrower gaps first.
    pub fn nodes_of(&self, start: State) -> Vec<i32> {
        let working = self.row(start).working.iter().rev();
        (0..).zip(working).filter(|(_, colors)| !colors.is_empty()).map(|(node, _)| node).collect()
    }

    /// `row` must be trimmed. It shares its state with its mirror image.
    pub fn intern(&mut self, row: Row<'_>) -> State {
        row.pack(&mut self.packed);
        let (id, is_new) = self.store.intern(&self.packed);
        if is_new {
            self.store.set_word(id, self.records.len() as State);
            let first = self.groups.len() as u32;
            self.add_groups(id);
            self.records.push((id, first..self.groups.len() as u32));
        }
        self.store.word(id)
    }

    fn add_groups(&mut self, id: StateId) {
        let Question { blank, phi, crashes, .. } = &self.question;
        let row = Row::unpack(self.store.state(id), *crashes);
        for (node, working) in row.working.iter().enumerate() {
            for &color in blank.colors().iter().filter(|&&color| working.contains(color)) {
                let (view, faces_left) =
                    View::of(row, node, color, *phi as usize, self.family.depth as usize);
                if view.may_act(self.family.class) {
                    let view = self.views.insert_full(view).0 as ViewId;
                    self.groups.push(Group { node: node as u16, color, view, faces_left });
                }
            }
        }
    }

    pub fn row(&self, state: State) -> Row<'_> {
        Row::unpack(self.store.state(self.records[state as usize].0), self.crashes())
    }

    /// In the order of their nodes.
    pub fn groups(&self, state: State) -> &[Group] {
        let Range { start, end } = self.records[state as usize].1;
        &self.groups[start as usize..end as usize]
    }

    pub fn view(&self, view: ViewId) -> View {
        self.views[view as usize]
    }
}
