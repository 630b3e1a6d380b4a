//! What is derived from the scenario by running it.

use std::cell::RefCell;
use std::rc::Rc;

use suig_sim::{Round, Scenario, Simulation, Trace, Warning};

use crate::narration::parting::first_parting;

/// The time in milliseconds.
pub type Clock = fn() -> f64;

/// A run is computed for this long at a time, so that the screen can update in between.
pub(crate) const SLICE_MILLISECONDS: f64 = 10.0;

#[derive(Clone)]
pub struct Run {
    /// `None` for an unfinished scenario, or while it is being computed.
    pub finished: Option<Rc<FinishedRun>>,
    pending: Option<Rc<RefCell<Simulation>>>,
    /// The round that follows the frame on show.
    pub round: Rc<Round>,
}

/// A trace, with the facts about it that would take a replay to work out again. Equality is by identity.
pub struct FinishedRun {
    pub trace: Trace,
    pub firings: Vec<u32>,
    pub verdict: String,
    pub warnings: Vec<Warning>,
    /// The round in which robots that have met first leave their node, in a run that does not gather.
    pub(crate) parting: Option<Round>,
}

impl PartialEq for FinishedRun {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Run {
    /// `scenario` must be valid, or only unfinished. The run shows `frame`, if one slice completes it.
    pub(crate) fn new(scenario: &Scenario, frame: u32, clock: Clock) -> Self {
        let Ok(mut simulation) = Simulation::new(scenario) else {
            let round = Rc::new(Simulation::first_round(scenario).unwrap_or_default());
            return Self { finished: None, pending: None, round };
        };
        match slice(&mut simulation, scenario.robots.len(), clock) {
            Some(finished) => {
                let round = Rc::new(finished.trace.round_after(frame.min(finished.trace.last_frame())));
                Self { finished: Some(finished), pending: None, round }
            }
            None => {
                let round = Rc::new(simulation.opening_round());
                Self { finished: None, pending: Some(Rc::new(RefCell::new(simulation))), round }
            }
        }
    }

    pub fn trace(&self) -> Option<&Trace> {
        self.finished.as_ref().map(|finished| &finished.trace)
    }

    /// The rounds computed so far, while there are more to come.
    pub fn progress(&self) -> Option<u32> {
        self.pending.as_ref().map(|simulation| simulation.borrow().rounds_played())
    }

    pub(crate) fn compute_a_slice(&mut self, clock: Clock) {
        let Some(simulation) = self.pending.take() else { return };
        self.finished = slice(&mut simulation.borrow_mut(), self.round.before.len(), clock);
        self.pending = self.finished.is_none().then_some(simulation);
    }

    pub(crate) fn show(&mut self, frame: u32) {
        let Some(trace) = self.trace() else { return };
        // A run that is compared with a longer one waits on its last frame.
        let frame = frame.min(trace.last_frame());
        if self.round.number != frame + 1 {
            self.round = Rc::new(trace.round_after(frame));
        }
    }
}

fn slice(simulation: &mut Simulation, robots: usize, clock: Clock) -> Option<Rc<FinishedRun>> {
    let deadline = clock() + SLICE_MILLISECONDS;
    let rounds_per_look_at_the_clock = 1 + 1000 / robots.max(16) as u32;
    loop {
        if let Some(trace) = simulation.advance(rounds_per_look_at_the_clock) {
            let firings = trace.firings();
            let verdict = trace.verdict();
            let warnings = trace.warnings();
            let parting = first_parting(&trace);
            return Some(Rc::new(FinishedRun { trace, firings, verdict, warnings, parting }));
        }
        if clock() > deadline {
            return None;
        }
    }
}
