//! One set of robots, under FSYNC or fair SSYNC.

mod graph;

use petgraph::graph::EdgeIndex;
use suig_sim::{Measures, Scenario};

use self::graph::{Choice, Lasso, Reachable};
use crate::counted::frame::{Actor, Crowd};
use crate::counted::to_scenario::cast;
use crate::model::actor_finder::Decider;
use crate::options::drift_bound;
use crate::shrink::replay_and_shrink;
use crate::{Bounds, CheckError, Crashes, Goal, Obstacle, Scheduler};

const ROUNDS_PER_ADVANCE: u64 = 2_000;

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

/// A search through every schedule for one table, φ and set of robots.
///
/// ```
/// use suig_check::{Bounds, Crashes, Finding, Goal, Scheduler, ThisStart};
/// use suig_sim::{Algorithm, Scenario};
///
/// let start = Scenario::new(Algorithm::builtin("alg1").unwrap(), 1, vec![0, 1, 2]);
/// let ask = |scheduler| ThisStart::new(&start, scheduler, Crashes::None, Goal::Break, Bounds::default());
/// assert_eq!(ask(Scheduler::Fsync)?.finish(), Finding::Unbreakable);
/// assert!(matches!(ask(Scheduler::FairSsync)?.finish(), Finding::Breaks(_)));
/// # Ok::<(), suig_check::CheckError>(())
/// ```
pub struct ThisStart {
    start: Scenario,
    scheduler: Scheduler,
    allowed: Crashes,
    goal: Goal,
    bounds: Bounds,
    decider: Decider,
    drift_bound: usize,
    rounds_tried: u64,
    stage: Stage,
    finding: Option<Finding>,
}

/// Weaker adversaries get a stage each before the allowed one, so that counterexamples have few crashes.
struct Stage {
    crashes: Crashes,
    reachable: Reachable,
    expanded: usize,
    /// The graph is analysed whenever it has doubled, so a near failure is found early.
    analyse_at: usize,
    obstacle: Option<Obstacle>,
}

impl Stage {
    fn new(start: &Scenario, crashes: Crashes) -> Self {
        let reachable = Reachable::new(Crowd::start(&start.robots, start.algorithm.colors()[0]));
        Self { crashes, reachable, expanded: 0, analyse_at: 256, obstacle: None }
    }
}

impl ThisStart {
    /// Prepares a search from the scenario's start. Its own crashes and schedule play no part.
    pub fn new(
        scenario: &Scenario,
        scheduler: Scheduler,
        crashes: Crashes,
        goal: Goal,
        bounds: Bounds,
    ) -> Result<Self, CheckError> {
        let start = Scenario::new(scenario.algorithm.clone(), scenario.phi, scenario.robots.clone());
        start.validate()?;
        Ok(Self {
            decider: Decider::new(&start.algorithm, start.phi),
            drift_bound: drift_bound(Measures::of(&start.robots).span, start.phi),
            stage: Stage::new(&start, Crashes::None),
            allowed: crashes,
            rounds_tried: 0,
            finding: None,
            start,
            scheduler,
            goal,
            bounds,
        })
    }

    /// The states stored.
    pub fn states(&self) -> usize {
        self.stage.reachable.crowds.len()
    }

    pub(crate) fn rounds_tried(&self) -> u64 {
        self.rounds_tried
    }

    /// Does the whole search.
    pub fn finish(&mut self) -> Finding {
        loop {
            if let Some(finding) = self.advance() {
                return finding;
            }
        }
    }

    /// Does a short stretch of the work. Gives the finding once there is one.
    pub fn advance(&mut self) -> Option<Finding> {
        let pause_at = self.rounds_tried + ROUNDS_PER_ADVANCE;
        while self.finding.is_none() && self.rounds_tried < pause_at {
            self.expand_next_crowd();
            let stage = &mut self.stage;
            let is_over = stage.expanded == stage.reachable.crowds.len()
                || stage.obstacle.is_some_and(Obstacle::is_about_size);
            if is_over || stage.reachable.rounds.edge_count() >= stage.analyse_at {
                stage.analyse_at = 2 * stage.reachable.rounds.edge_count();
                self.finding = self.analyse(is_over);
            }
        }
        self.finding.clone()
    }

    fn expand_next_crowd(&mut self) {
        let Stage { crashes, reachable, expanded, obstacle, .. } = &mut self.stage;
        let crowd = reachable.crowds[*expanded].clone();
        let mut index = 0;
        crowd.for_each_choice(crowd.actors(&mut self.decider), self.scheduler, *crashes, &mut |actors| {
            let (next, marks) = crowd.after(actors);
            if next.width() > self.drift_bound {
                *obstacle = Some(Obstacle::Drift(self.drift_bound));
            } else {
                reachable.add_round(*expanded, next, Choice { index, marks });
            }
            index += 1;
            self.rounds_tried += 1;
            let exceeded = self.bounds.exceeded(reachable.crowds.len(), reachable.bytes, self.rounds_tried);
            *obstacle = exceeded.or(*obstacle);
            exceeded.is_none()
        });
        *expanded += 1;
    }

    fn analyse(&mut self, stage_is_over: bool) -> Option<Finding> {
        let no_replay = Finding::Inconclusive(Obstacle::NoReplay);
        if let Some(lasso) = self.stage.reachable.failing_lasso() {
            let counterexample =
                self.scenario(&lasso).and_then(|found| replay_and_shrink(found, self.stage.crashes, false));
            return Some(counterexample.map_or(no_replay, Finding::Breaks));
        }
        if !stage_is_over {
            return None;
        }
        if self.stage.crashes < self.allowed {
            self.stage = Stage::new(&self.start, Crashes::ALL[self.stage.crashes as usize + 1]);
            return None;
        }
        Some(match (self.stage.obstacle, self.goal) {
            (Some(obstacle), _) => Finding::Inconclusive(obstacle),
            (None, Goal::Break) => Finding::Unbreakable,
            (None, Goal::Slowest) => match self.stage.reachable.slowest_path() {
                Some(path) => self.replay_slowest(path).unwrap_or(no_replay),
                None => Finding::Unbounded,
            },
        })
    }

    fn replay_slowest(&mut self, path: Vec<EdgeIndex>) -> Option<Finding> {
        let frame = path.len() as u32;
        let trace = self.scenario(&Lasso { lead_in: path, cycle: Vec::new() })?.run().ok()?;
        (trace.settled_from() == Some(frame)).then(|| Finding::Slowest(trace.scenario().clone(), frame))
    }

    fn scenario(&mut self, lasso: &Lasso) -> Option<Scenario> {
        let mut choices =
            |rounds: &[EdgeIndex]| rounds.iter().map(|&round| self.choice(round)).collect::<Vec<_>>();
        let lead_in = choices(&lasso.lead_in);
        let cycle = choices(&lasso.cycle);
        cast(&self.start, &lead_in, &cycle)
    }

    /// Finds a round's choice again, which is cheaper than storing them all.
    fn choice(&mut self, round: EdgeIndex) -> Vec<Actor> {
        let reachable = &self.stage.reachable;
        let crowd = &reachable.crowds[reachable.source(round).index()];
        let mut to_skip = reachable.rounds[round].index;
        let mut chosen = Vec::new();
        crowd.for_each_choice(
            crowd.actors(&mut self.decider),
            self.scheduler,
            self.stage.crashes,
            &mut |actors| {
                if to_skip == 0 {
                    chosen = actors.to_vec();
                }
                to_skip.checked_sub(1).inspect(|&rest| to_skip = rest).is_some()
            },
        );
        chosen
    }
}
