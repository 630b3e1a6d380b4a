//! What is derived from the scenario by running it.

use std::cell::RefCell;
use std::rc::Rc;

use suig_sim::{Round, Scenario, Simulation, Trace};

/// The time in milliseconds.
pub type Clock = fn() -> f64;

/// A run that takes longer goes on between screen updates.
const SLICE_MILLISECONDS: f64 = 10.0;

#[derive(Clone)]
pub struct Run {
    /// `None` with too few robots, or while it is being computed.
    pub trace: Option<Rc<Trace>>,
    pending: Option<Rc<RefCell<Simulation>>>,
    /// The round that follows the frame on show.
    pub round: Rc<Round>,
    pub firings: Rc<[u32]>,
    pub verdict: Rc<str>,
    pub warnings: Rc<[suig_sim::Warning]>,
}

impl Run {
    /// `scenario` must be valid, or only lack robots.
    pub(crate) fn new(scenario: &Scenario, clock: Clock) -> Self {
        let mut run = Self {
            trace: None,
            pending: Simulation::new(scenario).ok().map(|simulation| Rc::new(RefCell::new(simulation))),
            round: Rc::new(Simulation::first_round(scenario).unwrap_or_default()),
            firings: Rc::new([]),
            verdict: "".into(),
            warnings: Rc::new([]),
        };
        run.compute_a_slice(clock);
        run
    }

    /// The rounds computed so far, while there are more to come.
    pub fn progress(&self) -> Option<u32> {
        self.pending.as_ref().map(|simulation| simulation.borrow().rounds_played())
    }

    pub(crate) fn compute_a_slice(&mut self, clock: Clock) {
        let Some(simulation) = self.pending.clone() else { return };
        let deadline = clock() + SLICE_MILLISECONDS;
        let rounds_per_look_at_the_clock = 1 + 1000 / self.round.before.len().max(16) as u32;
        let trace = loop {
            match simulation.borrow_mut().advance(rounds_per_look_at_the_clock) {
                Some(trace) => break trace,
                None if clock() > deadline => return,
                None => {}
            }
        };
        self.pending = None;
        self.firings = trace.firings().into();
        self.verdict = trace.verdict().into();
        self.warnings = trace.warnings().into();
        self.trace = Some(Rc::new(trace));
    }

    pub(crate) fn show(&mut self, frame: u32) {
        if let Some(trace) = self.trace.as_ref().filter(|_| self.round.number != frame + 1) {
            self.round = Rc::new(trace.round_after(frame));
        }
    }
}
