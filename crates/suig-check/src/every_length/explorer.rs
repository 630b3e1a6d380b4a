//! Finds the graph, in the order of the shortest start that reaches each state.
//!
//! Rounds keep that span, so they are followed at once, depth first. Robots stand apart in a split frame, so a
//! cycle of rounds there never gathers. Whole rows go to the search of the bounded check.

use std::collections::BTreeMap;
use std::iter::successors;

use suig_sim::{Algorithm, Assumption, ColorSet, Measures};

use super::graph::{Edge, Graph, Join, State, start_of};
use super::middle::Middle;
use super::safe_rounds::Doubts;
use super::split_state::{End, Split, Widened};
use crate::model::store::{StateId, Store};
use crate::model::{Actor, Choices, NextRow, Row};
use crate::options::drift_bound;
use crate::row_search::{Search, Worst};
use crate::towers::Suspects;
use crate::{Crashes, Obstacle};

/// Ties multiply: a dozen in one round would give more states than can be stored.
const MOST_CHOICES: usize = 50_000;

/// Something to do once all shorter starts are done.
#[derive(Clone, Copy)]
enum Arrival {
    Start(State),
    Reveal(Edge),
    Join { from: State, gap: u8 },
}

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Due,
    /// It is on the path, after this many rounds that split a tower.
    Open(u32),
    Over,
}

struct Record {
    id: StateId,
    visit: Visit,
    reached_by: Option<Edge>,
}

/// A state on the path, with its rounds and whether each splits a tower.
struct Frame {
    state: State,
    splits: u32,
    rounds: Vec<(Edge, bool)>,
    followed: usize,
}

/// What the starts of the current span have shown.
#[derive(Default)]
pub(super) struct Findings {
    pub failing: Suspects,
    /// They fail, if towers never run out.
    pub doubtful: Suspects,
}

pub(super) struct Explorer {
    pub graph: Graph,
    pub whole: Search,
    pub findings: Findings,
    /// The first reason for which the graph is not whole.
    pub obstacle: Option<Obstacle>,
    doubts: Doubts,
    crashes: Crashes,
    excludes_edge_symmetric: bool,
    phi: usize,
    widest_gap: u8,
    store: Store,
    records: Vec<Record>,
    span: u32,
    agenda: BTreeMap<u32, Vec<Arrival>>,
    path: Vec<Frame>,
    joining: Option<(State, u8)>,
    next: NextRow,
    packed: Vec<u8>,
}

/// Room for an end's actors, their sight and the anchor's. An end that needs more is taken to grow for ever.
fn most_occupied(phi: usize) -> usize {
    2 * phi + 4
}

fn widest_end(phi: usize) -> usize {
    4 * phi + 12
}

fn widest_row(phi: usize) -> usize {
    drift_bound(2 * widest_end(phi) as u32, phi as u32)
}

impl Explorer {
    pub fn new(algorithm: &Algorithm, phi: u32, widest_gap: u32, crashes: Crashes, doubts: Doubts) -> Self {
        let borders = [doubts.inquiry.untouched; 2];
        let mut explorer = Self {
            graph: Graph::default(),
            whole: Search::new(algorithm, phi, crashes, widest_row(phi as usize)),
            findings: Findings::default(),
            obstacle: None,
            doubts,
            crashes,
            excludes_edge_symmetric: algorithm.assumptions().contains(&Assumption::NotEdgeSymmetric),
            phi: phi as usize,
            widest_gap: widest_gap as u8,
            store: Store::default(),
            records: Vec::new(),
            span: 0,
            agenda: BTreeMap::new(),
            path: Vec::new(),
            joining: None,
            next: NextRow::default(),
            packed: Vec::new(),
        };
        for middle in algorithm.admitted_parities(phi).map(Middle) {
            let (start, _) =
                explorer.intern(Split { row: Row::untouched(&borders, crashes), seam: 1, middle });
            explorer.graph.starts.push(start);
            explorer.plan(1 + middle.least_length(), Arrival::Start(start));
        }
        explorer
    }

    pub fn states(&self) -> usize {
        self.store.len() + self.whole.store.len()
    }

    pub fn bytes(&self) -> usize {
        let stores = self.store.bytes() + self.whole.store.bytes() + self.doubts.bytes;
        // The agenda holds at most a copy of each edge.
        stores + size_of_val(&self.records[..]) + 2 * self.graph.bytes()
    }

    /// The rounds played and the views decided.
    pub fn work(&self) -> u64 {
        self.whole.rounds + self.doubts.inquiry.views
    }

    /// Goes on to the next span at which there is something new, if any.
    pub fn next_span(&mut self) -> bool {
        self.agenda.first_key_value().map(|(&span, _)| self.span = span).is_some()
    }

    /// Works until the span is done, and says so, or until [`work`](Self::work) reaches `pause_at`.
    pub fn resume(&mut self, pause_at: u64) -> bool {
        while self.work() < pause_at {
            if let Some((from, gap)) = self.joining {
                if let Some(worst) = self.whole.resume(pause_at - self.doubts.inquiry.views) {
                    self.joining = None;
                    self.joined(Join { from, gap, worst });
                }
            } else if !self.path.is_empty() {
                self.follow_a_round();
            } else {
                match self.agenda.get_mut(&self.span).and_then(Vec::pop) {
                    Some(Arrival::Start(state)) => self.visit(state, None, 0),
                    Some(Arrival::Reveal(edge)) => self.visit(edge.to, Some(edge), 0),
                    Some(Arrival::Join { from, gap }) => self.begin_join(from, gap),
                    None => {
                        self.agenda.remove(&self.span);
                        return true;
                    }
                }
            }
        }
        false
    }

    fn plan(&mut self, span: u32, arrival: Arrival) {
        self.agenda.entry(span).or_default().push(arrival);
    }

    fn split(&self, state: State) -> Split<'_> {
        Split::unpack(self.store.state(self.records[state as usize].id), self.crashes)
    }

    /// Its state, and whether that is its mirror image.
    fn intern(&mut self, split: Split<'_>) -> (State, bool) {
        let mirrors = split.pack(&mut self.packed);
        let (id, is_new) = self.store.intern(&self.packed);
        if is_new {
            self.store.set_word(id, self.records.len() as State);
            self.records.push(Record { id, visit: Visit::Due, reached_by: None });
            self.graph.states += 1;
        }
        (self.store.word(id), mirrors)
    }

    fn visit(&mut self, state: State, reached_by: Option<Edge>, splits: u32) {
        let record = &mut self.records[state as usize];
        if record.visit != Visit::Due {
            return;
        }
        record.visit = Visit::Over;
        record.reached_by = reached_by;
        let packed = self.store.state(record.id).to_vec();
        let split = Split::unpack(&packed, self.crashes);
        if let Some(obstacle) = End::BOTH.into_iter().find_map(|end| self.outgrown(split, end)) {
            self.obstacle.get_or_insert(obstacle);
            return;
        }
        match self.doubts.actors(split) {
            Ok(actors) => {
                let rounds = self.rounds(state, split, actors);
                self.records[state as usize].visit = Visit::Open(splits);
                self.path.push(Frame { state, splits, rounds, followed: 0 });
            }
            Err(end) => self.reveal(state, split, end),
        }
    }

    fn outgrown(&self, split: Split<'_>, end: End) -> Option<Obstacle> {
        let nodes = split.nodes_of(end);
        if nodes.clone().filter(|&node| split.row.seen(node) != ColorSet::EMPTY).count()
            > most_occupied(self.phi)
        {
            Some(Obstacle::GrowingEnd(most_occupied(self.phi)))
        } else {
            (nodes.len() > widest_end(self.phi)).then_some(Obstacle::WideningEnd(widest_end(self.phi)))
        }
    }

    fn rounds(&mut self, from: State, split: Split<'_>, mut actors: Vec<Actor>) -> Vec<(Edge, bool)> {
        let mut choices = Choices::default();
        let mut next = std::mem::take(&mut self.next);
        let mut rounds = Vec::new();
        while choices.advance(&mut actors, split.row, self.crashes) {
            if rounds.len() == MOST_CHOICES {
                self.obstacle.get_or_insert(Obstacle::Choices(MOST_CHOICES));
                break;
            }
            self.whole.rounds += 1;
            next.play(split.row, &actors);
            let (to, mirrors) =
                self.intern(Split { row: next.row(), seam: next.place_of(split.seam), ..split });
            rounds.push((Edge { from, to, gap: 0, end: End::Left, mirrors }, next.split));
        }
        self.next = next;
        rounds
    }

    fn reveal(&mut self, from: State, split: Split<'_>, end: End) {
        let buffer = &mut Widened::default();
        let without_middle = self.span - split.middle.least_length();
        for gap in 1..=self.widest_gap {
            self.whole.rounds += 1;
            let revealed = split.revealed(end, gap, self.doubts.inquiry.untouched, buffer);
            let (to, mirrors) = self.intern(revealed);
            let edge = Edge { from, to, gap, end, mirrors };
            self.graph.reveals.push(edge);
            if self.records[to as usize].visit == Visit::Due {
                self.plan(
                    without_middle + u32::from(gap) + revealed.middle.least_length(),
                    Arrival::Reveal(edge),
                );
            }
            if split.middle.could_be(gap) {
                self.plan(without_middle + u32::from(gap), Arrival::Join { from, gap });
            }
        }
    }

    fn follow_a_round(&mut self) {
        let Some(frame) = self.path.last_mut() else { return };
        let Some(&(edge, splits_a_tower)) = frame.rounds.get(frame.followed) else {
            self.records[frame.state as usize].visit = Visit::Over;
            self.graph.rounds.extend(frame.rounds.iter().map(|(edge, _)| edge));
            self.path.pop();
            return;
        };
        frame.followed += 1;
        let splits = frame.splits + u32::from(splits_a_tower);
        match self.records[edge.to as usize].visit {
            Visit::Open(earlier) => {
                let start = self.start_reaching(edge.to, &self.split(edge.to).middle.shortest_gaps());
                self.suspect(start, splits == earlier);
            }
            _ => self.visit(edge.to, Some(edge), splits),
        }
    }

    fn begin_join(&mut self, from: State, gap: u8) {
        let buffer = &mut Widened::default();
        let row = self.split(from).joined(gap, buffer);
        self.whole.rounds += 1;
        self.whole.begin(row);
        self.joining = Some((from, gap));
    }

    fn joined(&mut self, join: Join) {
        match join.worst {
            Worst::FAILS | Worst::DOUBTFUL => {
                self.suspect(self.start_reaching(join.from, &[join.gap]), join.worst == Worst::FAILS);
            }
            Worst::DRIFTS => _ = self.obstacle.get_or_insert(Obstacle::Drift(widest_row(self.phi))),
            _ => self.graph.joins.push(join),
        }
    }

    fn suspect(&mut self, start: Vec<i32>, surely_fails: bool) {
        let Findings { failing, doubtful } = &mut self.findings;
        if self.excludes_edge_symmetric && Measures::of(&start).edge_symmetric {
            // Starts that the table is meant for may come to the same state.
            self.obstacle.get_or_insert(Obstacle::EdgeSymmetric);
        } else {
            if surely_fails { failing } else { doubtful }.add(start);
        }
    }

    /// A shortest start that comes to `state` with the gaps `middle` left.
    fn start_reaching(&self, state: State, middle: &[u8]) -> Vec<i32> {
        let reached_by = |state: State| self.records[state as usize].reached_by;
        start_of(successors(reached_by(state), |edge| reached_by(edge.from)), middle)
    }
}
