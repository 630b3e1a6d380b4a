//! Builds the graph of split states, in the order of the shortest start that reaches each.
//!
//! That order makes counterexamples short. A reveal lengthens the start, so its target waits on an agenda. A round
//! does not, so rounds are followed at once, depth first. Both anchors keep a working robot, so a cycle of rounds
//! never meets the goal. Joined rows go to a [`RowSearch`], as in the bounded check.

use std::collections::BTreeMap;
use std::iter::successors;

use suig_sim::{Adversary, Assumption, ColorSet, Crashes, Measures};

use super::graph::{Edge, EdgeKind, Graph, Join, start_of};
use super::middle::{Middle, Revealed};
use super::safe_rounds::SafeRounds;
use super::split_state::{End, RowBuffer, SplitState};
use super::splitting::{Next, Splitting};
use crate::graph::{Numbering, State, with_room_to_grow};
use crate::model::{Actor, ActorFinder, Choices, CycleKind, NextRow, RoundMarks, Row, drift_bound};
use crate::row_search::RowSearch;
use crate::sight::Sight;
use crate::towers::FailingStarts;
use crate::worst::Worst;
use crate::{Bounds, Check, Obstacle};

/// Ties multiply: a dozen in one round would give more states than can be stored.
pub(super) const MOST_CHOICES: usize = 50_000;
const STATES_WITH_EQUAL_GAPS: usize = 5_000;
const WORK_BETWEEN_BOUND_CHECKS: u64 = 5_000;

/// The sizes past which the explorer takes something to grow for ever.
struct Limits {
    /// The occupied nodes of an end. This leaves room for its actors, for what they see, and for what the anchor sees.
    occupied_in_end: usize,
    end_width: usize,
    joined_width: usize,
}

impl Limits {
    fn at(phi: u32) -> Self {
        let end_width = 4 * phi + 12;
        Self {
            occupied_in_end: 2 * phi as usize + 4,
            end_width: end_width as usize,
            joined_width: drift_bound(2 * end_width, phi),
        }
    }

    fn exceeded_by(&self, state: SplitState<'_>, end: End) -> Option<Obstacle> {
        let nodes = state.nodes_of(end);
        let occupied = nodes.clone().filter(|&node| !state.row.seen(node).is_empty()).count();
        if occupied > self.occupied_in_end {
            Some(Obstacle::GrowingEnd(self.occupied_in_end))
        } else if nodes.len() > self.end_width {
            Some(Obstacle::WideningEnd(self.end_width))
        } else {
            None
        }
    }
}

/// Work that waits until all shorter starts are done.
#[derive(Clone, Copy)]
enum AgendaItem {
    Start(State),
    Reveal(Edge),
    Join { from: State, gap: u8 },
}

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    NotYet,
    /// The state has this index on the path.
    OnPath(u32),
    Done,
}

struct StateRecord {
    visit: Visit,
    /// The last edge of a path from a shortest start. A start itself has none.
    reached_by: Option<Edge>,
}

/// A state on the path. Unlike a [`Path`](crate::model::Path), the explorer plays all rounds from a state before it
/// follows any, because the graph needs them together and there may be too many.
struct PathEntry {
    state: State,
    rounds: Vec<(Edge, RoundMarks)>,
    /// How many of the rounds have been followed. The last of those leads to the next entry.
    followed: usize,
}

/// The starts of the current span that stand in the way of a proof.
#[derive(Default)]
pub(super) struct Failures {
    pub certain: FailingStarts,
    pub with_endless_towers: FailingStarts,
}

impl Failures {
    pub fn is_empty(&self) -> bool {
        self.certain.is_empty() && self.with_endless_towers.is_empty()
    }
}

pub(super) struct Explorer<S: Splitting = SafeRounds> {
    pub graph: Graph,
    pub joined_rows: RowSearch<S::Sight>,
    pub failures: Failures,
    /// The first reason for which the graph can be no proof.
    pub obstacle: Option<Obstacle>,
    pub splitting: S,
    /// The colours on a node whose robots have never acted.
    pub untouched: ColorSet,
    limits: Limits,
    adversary: Adversary,
    excludes_edge_symmetric: bool,
    reveals: Vec<Revealed>,
    numbering: Numbering,
    records: Vec<StateRecord>,
    /// The M of the shortest start that reaches the states now being visited.
    span: u32,
    /// The waiting tasks, by that span.
    agenda: BTreeMap<u32, Vec<AgendaItem>>,
    path: Vec<PathEntry>,
    /// The state and the gap of the join that `joined_rows` is deciding.
    pending_join: Option<(State, u8)>,
    next: NextRow,
    packed: Vec<u8>,
}

impl Explorer {
    /// Gives `None` if the middle may act.
    pub fn at_one_phi(check: &Check) -> Option<Self> {
        let Check { algorithm, phi, .. } = check;
        let safe_rounds = SafeRounds::new(algorithm, *phi, algorithm.widest_gap(*phi))?;
        Some(Self::new(check, safe_rounds, ActorFinder::new(algorithm, *phi)))
    }

    /// The obstacle of an end that grows on starts with equal gaps, the narrowest or the widest, and without crashes.
    /// Those are a small part of the whole graph.
    pub fn growth_with_equal_gaps(check: &Check) -> Option<Obstacle> {
        let check = &check.clone().crashes(Crashes::None).max_states(STATES_WITH_EQUAL_GAPS);
        [1, check.algorithm.widest_gap(check.phi)].into_iter().find_map(|gap| {
            let mut explorer = Self::at_one_phi(check)?;
            explorer.reveals.retain(|revealed| u32::from(revealed.nodes) == gap);
            let obstacle = explorer.exhaust(check.bounds).err();
            obstacle.filter(|obstacle| matches!(obstacle, Obstacle::GrowingEnd(_) | Obstacle::WideningEnd(_)))
        })
    }
}

impl<S: Splitting> Explorer<S> {
    pub fn new(check: &Check, splitting: S, sight: S::Sight) -> Self {
        let limits = Limits::at(check.phi);
        let untouched = ColorSet::EMPTY.with(check.algorithm.colors()[0]);
        let mut explorer = Self {
            graph: Graph::default(),
            joined_rows: RowSearch::with_sight(sight, check, limits.joined_width),
            failures: Failures::default(),
            obstacle: None,
            reveals: splitting.reveals(),
            splitting,
            untouched,
            limits,
            adversary: check.adversary(),
            excludes_edge_symmetric: check.algorithm.assumptions().contains(&Assumption::NotEdgeSymmetric),

            numbering: Numbering::default(),
            records: Vec::new(),
            span: 0,
            agenda: BTreeMap::new(),
            path: Vec::new(),
            pending_join: None,
            next: NextRow::default(),
            packed: Vec::new(),
        };
        // At first each end is only a border of the start, and all between the two is middle.
        for middle in explorer.splitting.starts().into_iter().map(Middle) {
            let (start, _) = explorer.intern(SplitState {
                row: Row::untouched(&[untouched; 2], check.crashes),
                cut: 1,
                middle,
            });
            explorer.graph.first_states.push(start);
            explorer.schedule(1 + middle.least_length(), AgendaItem::Start(start));
        }
        explorer
    }

    /// Explores every split state, or up to the first obstacle. Unlike a proof, this goes on past a failure.
    pub fn exhaust(&mut self, bounds: Bounds) -> Result<(), Obstacle> {
        while !self.is_exhausted() {
            self.resume(self.work() + WORK_BETWEEN_BOUND_CHECKS);
            if let Some(obstacle) =
                self.obstacle.or(bounds.exceeded(self.states(), self.bytes(), self.work()))
            {
                return Err(obstacle);
            }
        }
        Ok(())
    }

    pub fn states(&self) -> usize {
        self.records.len() + self.joined_rows.store.len()
    }

    pub fn bytes(&self) -> usize {
        let stores = self.numbering.bytes() + self.joined_rows.store.bytes();
        // The agenda holds at most a copy of each edge.
        stores
            + with_room_to_grow(
                self.splitting.bytes() + size_of_val(&self.records[..]) + 2 * self.graph.bytes(),
            )
    }

    /// The rounds played and the views decided.
    pub fn work(&self) -> u64 {
        self.joined_rows.rounds + self.splitting.views()
    }

    /// Whether every state that was met has been explored.
    pub fn is_exhausted(&self) -> bool {
        self.agenda.is_empty() && self.path.is_empty() && self.pending_join.is_none()
    }

    /// Works until a span is done, and then returns true; or until [`work`](Self::work) reaches `pause_at`.
    pub fn resume(&mut self, pause_at: u64) -> bool {
        while self.work() < pause_at {
            if let Some((from, gap)) = self.pending_join {
                if let Some(worst) = self.joined_rows.resume(pause_at - self.splitting.views()) {
                    self.pending_join = None;
                    self.finish_join(Join { from, gap, worst });
                }
            } else if !self.path.is_empty() {
                self.follow_next_round();
            } else {
                match self.agenda.get_mut(&self.span).and_then(Vec::pop) {
                    Some(AgendaItem::Start(state)) => self.visit(state, None),
                    Some(AgendaItem::Reveal(edge)) => self.visit(edge.to, Some(edge)),
                    Some(AgendaItem::Join { from, gap }) => self.begin_join(from, gap),
                    None => {
                        self.agenda.remove(&self.span);
                        self.span = self.agenda.keys().next().copied().unwrap_or(self.span);
                        return true;
                    }
                }
            }
        }
        false
    }

    fn schedule(&mut self, span: u32, task: AgendaItem) {
        debug_assert!(span >= self.span, "no reveal shortens a start");
        self.agenda.entry(span).or_default().push(task);
    }

    pub fn unpack(&self, state: State) -> SplitState<'_> {
        SplitState::unpack(self.numbering.packed(state), self.adversary.crashes)
    }

    /// What a state that has been explored does next.
    pub fn next_from(&mut self, state: State) -> Next {
        let packed = self.numbering.packed(state);
        self.splitting.next(SplitState::unpack(packed, self.adversary.crashes))
    }

    /// Gives the state's number, and whether it is stored as its mirror image.
    fn intern(&mut self, state: SplitState<'_>) -> (State, bool) {
        debug_assert!(S::FAILING_PATH.is_some() || state.has_anchors(self.untouched));
        let is_mirrored = state.pack(&mut self.packed);
        let (number, is_new) = self.numbering.intern(&self.packed);
        if is_new {
            self.records.push(StateRecord { visit: Visit::NotYet, reached_by: None });
            self.graph.states += 1;
        }
        (number, is_mirrored)
    }

    fn visit(&mut self, number: State, reached_by: Option<Edge>) {
        let record = &mut self.records[number as usize];
        if record.visit != Visit::NotYet {
            return;
        }
        record.visit = Visit::Done;
        record.reached_by = reached_by;
        // The store grows while the successors are found, so the state is read from a copy.
        let packed = self.numbering.packed(number).to_vec();
        let state = SplitState::unpack(&packed, self.adversary.crashes);
        if let Some(obstacle) = End::BOTH.into_iter().find_map(|end| self.limits.exceeded_by(state, end)) {
            self.obstacle.get_or_insert(obstacle);
            return;
        }
        match self.splitting.next(state) {
            Next::Round(readings) => {
                let rounds = self.play_rounds(number, state, readings);
                self.records[number as usize].visit = Visit::OnPath(self.path.len() as u32);
                self.path.push(PathEntry { state: number, rounds, followed: 0 });
            }
            Next::Reveal(end) => self.reveal(number, state, end),
        }
    }

    /// Plays one round for each choice of the adversary.
    fn play_rounds(
        &mut self,
        from: State,
        state: SplitState<'_>,
        readings: Vec<Vec<Actor>>,
    ) -> Vec<(Edge, RoundMarks)> {
        let mut next = std::mem::take(&mut self.next);
        let mut rounds = Vec::new();
        'readings: for mut actors in readings {
            let mut choices = Choices::default();
            while choices.advance(&mut actors, state.row, self.adversary) {
                if rounds.len() == MOST_CHOICES {
                    self.obstacle.get_or_insert(Obstacle::Choices(MOST_CHOICES));
                    break 'readings;
                }
                self.joined_rows.rounds += 1;
                next.play(state.row, &actors);
                if !self.joined_rows.sight.holds_after(state.row, &next) {
                    self.obstacle.get_or_insert(Obstacle::WideningGap);
                }
                let (to, mirrors) =
                    self.intern(SplitState { row: next.row(), cut: next.index_of(state.cut), ..state });
                rounds.push((Edge { from, to, kind: EdgeKind::Round, mirrors }, next.marks()));
            }
        }
        self.next = next;
        rounds
    }

    /// Adds an edge for each gap that may come next at `end`, and a join for each that may be the last.
    fn reveal(&mut self, from: State, state: SplitState<'_>, end: End) {
        let mut buffer = RowBuffer::default();
        let span_without_middle = self.span - state.middle.least_length();
        for index in 0..self.reveals.len() {
            let taken @ Revealed { nodes: gap, is_occupied } = self.reveals[index];
            self.joined_rows.rounds += 1;
            let revealed = state.revealed(end, taken, self.untouched, &mut buffer);
            let (to, mirrors) = self.intern(revealed);
            let edge = Edge { from, to, kind: EdgeKind::Reveal { gap, end }, mirrors };
            self.graph.reveals.push(edge);
            let span_with_gap = span_without_middle + u32::from(gap);
            if self.records[to as usize].visit == Visit::NotYet {
                self.schedule(span_with_gap + revealed.middle.least_length(), AgendaItem::Reveal(edge));
            }
            if is_occupied && state.middle.could_be(gap) {
                self.schedule(span_with_gap, AgendaItem::Join { from, gap });
            }
        }
    }

    fn follow_next_round(&mut self) {
        let entry = self.path.last_mut().expect("the path has a state");
        let Some(&(edge, _)) = entry.rounds.get(entry.followed) else {
            self.records[entry.state as usize].visit = Visit::Done;
            self.graph.rounds.extend(entry.rounds.iter().map(|(edge, _)| edge));
            self.path.pop();
            return;
        };
        entry.followed += 1;
        match self.records[edge.to as usize].visit {
            Visit::OnPath(index) => self.close_cycle(index as usize),
            Visit::NotYet | Visit::Done => self.visit(edge.to, Some(edge)),
        }
    }

    /// Notes the cycle of rounds from the entry of this index to the end of the path.
    fn close_cycle(&mut self, first: usize) {
        let marks: RoundMarks =
            self.path[first..].iter().map(|entry| entry.rounds[entry.followed - 1].1).collect();
        let state = self.path[first].state;
        let start = self.start_reaching(state, &self.unpack(state).middle.shortest_gaps());
        self.note_failure(start, marks.cycle_kind());
    }

    fn begin_join(&mut self, from: State, gap: u8) {
        let mut buffer = RowBuffer::default();
        let row = self.unpack(from).joined(gap, &mut buffer);
        self.joined_rows.rounds += 1;
        self.joined_rows.begin(row);
        self.pending_join = Some((from, gap));
    }

    fn finish_join(&mut self, join: Join) {
        let start = || self.start_reaching(join.from, &[join.gap]);
        match join.worst {
            Worst::Rounds(_) | Worst::Unbounded => self.graph.joins.push(join),
            Worst::Drifts => _ = self.obstacle.get_or_insert(Obstacle::Drift(self.limits.joined_width)),
            Worst::NeedsEndlessTowers => self.note_failure(start(), CycleKind::NeedsEndlessTowers),
            Worst::Fails => self.note_failure(start(), CycleKind::Fails),
        }
    }

    /// Notes a start that leads to a cycle of this kind.
    fn note_failure(&mut self, start: Vec<i32>, cycle: CycleKind) {
        if let Some(obstacle) = S::FAILING_PATH {
            self.obstacle.get_or_insert(obstacle);
            return;
        }
        if self.excludes_edge_symmetric && Measures::of(&start).edge_symmetric {
            // This start is no counterexample, but one that the table is meant for may reach the same state.
            self.obstacle.get_or_insert(Obstacle::EdgeSymmetric);
            return;
        }
        match cycle {
            CycleKind::Fails => self.failures.certain.add(start),
            CycleKind::NeedsEndlessTowers => self.failures.with_endless_towers.add(start),
            CycleKind::MeetsGoal => unreachable!("a split state is never a goal position"),
        }
    }

    /// A shortest start that reaches `state` with the gaps `middle` still unrevealed.
    pub fn start_reaching(&self, state: State, middle: &[u8]) -> Vec<i32> {
        let reached_by = |state: State| self.records[state as usize].reached_by;
        start_of(successors(reached_by(state), |edge| reached_by(edge.from)), middle)
    }
}
