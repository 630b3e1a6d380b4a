//! Checks one set of robots, under FSYNC or fair SSYNC.
//!
//! The search is breadth first over counted frames, so that schedules come out short. It tries no crash first and
//! then each stronger crash model, so that counterexamples have few crashes.

mod graph;

use std::ops::ControlFlow;

use petgraph::graph::EdgeIndex;
use suig_sim::{Measures, Scenario};

use self::graph::{FrameGraph, Lasso, RoundEdge};
use crate::counted::{CountedActor, CountedFrame, for_each_choice, to_scenario};
use crate::graph::with_room_to_grow;
use crate::model::{ActorFinder, drift_bound};
use crate::shrink::{Shrink, replay_and_shrink};
use crate::{Check, Checker, Crashes, Obstacle, Verdict};

const ROUNDS_PER_STRETCH: u64 = 2_000;
const EDGES_AT_FIRST_ANALYSIS: usize = 256;

/// Who is activated in a round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Scheduler {
    /// Everybody.
    Fsync,
    /// Whom the adversary likes, but each working robot again and again.
    FairSsync,
}

/// What to look for from one start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Goal {
    /// A schedule that never gathers.
    Break,
    /// The schedule that gathers last, unless one never does.
    Slowest,
}

/// The result of [`ThisStart`]. Each scenario in it has been replayed by the simulator. With
/// [`Crashes::Anywhere`], read "meets the weaker goal" for "gathers".
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding {
    /// This schedule never gathers.
    Breaks(Scenario),
    /// Every schedule gathers, and this one does so last, at this frame. Under SSYNC, rounds in
    /// which no activated robot does anything are not counted.
    Slowest(Scenario, u32),
    /// Every schedule gathers, but there is no last: the adversary can wait as long as it likes.
    Unbounded,
    /// Every schedule gathers. This is the answer to [`Goal::Break`].
    Unbreakable,
    /// None of these could be shown.
    Inconclusive(Obstacle),
}

impl Finding {
    /// Whether every schedule gathers.
    pub fn verdict(&self) -> Verdict {
        match self {
            Self::Breaks(_) => Verdict::Fails,
            Self::Slowest(..) | Self::Unbounded | Self::Unbreakable => Verdict::Holds,
            Self::Inconclusive(_) => Verdict::Inconclusive,
        }
    }

    /// The schedule that never gathers, or the slowest one.
    pub fn into_schedule(self) -> Option<Scenario> {
        if let Self::Breaks(run) | Self::Slowest(run, _) = self { Some(run) } else { None }
    }
}

/// A search through every schedule for one table, φ and set of robots.
///
/// ```
/// use suig_check::{Check, Checker, Crashes, Finding, Goal, Scheduler};
/// use suig_sim::Algorithm;
///
/// let check = Check::new(Algorithm::builtin("alg1").unwrap(), 1).crashes(Crashes::None);
/// let ask = |scheduler| check.clone().this_start(vec![0, 1, 2], scheduler, Goal::Break);
/// assert_eq!(ask(Scheduler::Fsync)?.run(), Finding::Unbreakable);
/// assert!(matches!(ask(Scheduler::FairSsync)?.run(), Finding::Breaks(_)));
/// # Ok::<(), suig_check::CheckError>(())
/// ```
pub struct ThisStart {
    pub(crate) check: Check,
    pub(crate) start: Scenario,
    pub(crate) scheduler: Scheduler,
    pub(crate) goal: Goal,
    finder: ActorFinder,
    drift_bound: usize,
    rounds_tried: u64,
    current: UnderOneModel,
    finding: Option<Finding>,
}

/// The search under one crash model.
struct UnderOneModel {
    crashes: Crashes,
    graph: FrameGraph,
    /// How many frames of the graph have all their rounds.
    expanded: usize,
    /// The graph is analysed whenever its edges have doubled, so that a near failure is found early.
    analyse_at: usize,
    obstacle: Option<Obstacle>,
}

impl UnderOneModel {
    fn new(start: &Scenario, crashes: Crashes) -> Self {
        let graph = FrameGraph::new(CountedFrame::of(&start.start_frame()));
        Self { crashes, graph, expanded: 0, analyse_at: EDGES_AT_FIRST_ANALYSIS, obstacle: None }
    }

    fn is_complete(&self) -> bool {
        self.expanded == self.graph.frames.len()
    }

    fn is_over(&self) -> bool {
        self.is_complete() || self.obstacle.is_some_and(Obstacle::is_about_size)
    }
}

impl Checker for ThisStart {
    type Answer = Finding;

    fn resume(&mut self) -> Option<Finding> {
        let pause_at = self.rounds_tried + ROUNDS_PER_STRETCH;
        while self.finding.is_none() && self.rounds_tried < pause_at {
            self.expand_next_frame();
            let edges = self.current.graph.rounds.edge_count();
            if self.current.is_over() || edges >= self.current.analyse_at {
                self.current.analyse_at = 2 * edges;
                self.finding = self.analyse();
            }
        }
        self.finding.clone()
    }
}

impl ThisStart {
    pub(crate) fn begin(check: Check, start: Scenario, scheduler: Scheduler, goal: Goal) -> Self {
        Self {
            finder: ActorFinder::new(&check.algorithm, check.phi),
            drift_bound: drift_bound(Measures::of(&start.robots).span, check.phi),
            current: UnderOneModel::new(&start, Crashes::None),
            rounds_tried: 0,
            finding: None,
            check,
            start,
            scheduler,
            goal,
        }
    }

    /// The states that are stored.
    pub fn states(&self) -> usize {
        self.current.graph.frames.len()
    }

    pub(crate) fn rounds_tried(&self) -> u64 {
        self.rounds_tried
    }

    fn expand_next_frame(&mut self) {
        let UnderOneModel { crashes, graph, expanded, obstacle, .. } = &mut self.current;
        let frame = graph.frames[*expanded].clone();
        let actors = frame.actors(&mut self.finder);
        let mut choice = 0;
        let ending = for_each_choice(
            &frame,
            actors,
            self.scheduler,
            self.check.adversary().under(*crashes),
            |actors| {
                let (next, marks) = frame.after(actors);
                if next.width() > self.drift_bound {
                    *obstacle = Some(Obstacle::Drift(self.drift_bound));
                } else {
                    graph.add_round(*expanded, next, RoundEdge { choice, marks });
                }
                choice += 1;
                self.rounds_tried += 1;
                match self.check.bounds.exceeded(
                    graph.frames.len(),
                    with_room_to_grow(graph.bytes),
                    self.rounds_tried,
                ) {
                    Some(bound) => ControlFlow::Break(bound),
                    None => ControlFlow::Continue(()),
                }
            },
        );
        if let ControlFlow::Break(bound) = ending {
            *obstacle = Some(bound);
        }
        *expanded += 1;
    }

    /// Gives the finding if the graph so far settles it, and goes on to the next crash model if this one is done.
    fn analyse(&mut self) -> Option<Finding> {
        if let Some(lasso) = self.current.graph.failing_lasso() {
            return Some(self.replay_failure(&lasso).unwrap_or(Finding::Inconclusive(Obstacle::NoReplay)));
        }
        if !self.current.is_over() {
            return None;
        }
        let stronger = Crashes::ALL.iter().find(|&&crashes| crashes > self.current.crashes);
        if let Some(&crashes) = stronger.filter(|&&crashes| crashes <= self.check.crashes) {
            self.current = UnderOneModel::new(&self.start, crashes);
            return None;
        }
        if let Some(obstacle) = self.current.obstacle {
            return Some(Finding::Inconclusive(obstacle));
        }
        assert!(
            self.current.is_complete() && self.current.crashes == self.check.crashes,
            "every schedule was tried"
        );
        Some(match self.goal {
            Goal::Break => Finding::Unbreakable,
            Goal::Slowest => match self.current.graph.slowest_path() {
                Some(path) => self.replay_slowest(path).unwrap_or(Finding::Inconclusive(Obstacle::NoReplay)),
                None => Finding::Unbounded,
            },
        })
    }

    fn replay_failure(&mut self, lasso: &Lasso) -> Option<Finding> {
        let scenario = self.scenario_of(lasso)?;
        // The start's own crashes may be more than the weaker model being tried allows.
        replay_and_shrink(scenario, self.check.adversary(), Shrink::Events).map(Finding::Breaks)
    }

    fn replay_slowest(&mut self, path: Vec<EdgeIndex>) -> Option<Finding> {
        let frame = path.len() as u32;
        let trace = self.scenario_of(&Lasso { lead_in: path, cycle: Vec::new() })?.run().ok()?;
        (trace.settled_from() == Some(frame)).then(|| Finding::Slowest(trace.scenario().clone(), frame))
    }

    fn scenario_of(&mut self, lasso: &Lasso) -> Option<Scenario> {
        let lead_in: Vec<_> = lasso.lead_in.iter().map(|&round| self.actors_in(round)).collect();
        let cycle: Vec<_> = lasso.cycle.iter().map(|&round| self.actors_in(round)).collect();
        to_scenario(&self.start, &lead_in, &cycle)
    }

    /// Finds the adversary's choice in a round again, which is cheaper than storing all choices.
    fn actors_in(&mut self, round: EdgeIndex) -> Vec<CountedActor> {
        let UnderOneModel { graph, crashes, .. } = &self.current;
        let frame = &graph.frames[graph.source(round).index()];
        let mut to_skip = graph.rounds[round].choice;
        let found = for_each_choice(
            frame,
            frame.actors(&mut self.finder),
            self.scheduler,
            self.check.adversary().under(*crashes),
            |actors| {
                if to_skip == 0 {
                    return ControlFlow::Break(actors.to_vec());
                }
                to_skip -= 1;
                ControlFlow::Continue(())
            },
        );
        found.break_value().expect("the choices come in the same order each time")
    }
}
