//! Released names that [`Check`] and [`Checker`] have replaced. They keep working.

use suig_sim::{Algorithm, Scenario};

use crate::{
    AllStarts, Bounds, Check, CheckError, Checker, Crashes, EveryLength, Finding, Goal, Proof, Report,
    Scheduler, ThisStart,
};

impl EveryLength {
    /// Prepares the checker from positional settings.
    #[deprecated(note = "use `Check::every_length`")]
    pub fn new(
        algorithm: Algorithm,
        phi: u32,
        max_span: u32,
        crashes: Crashes,
        bounds: Bounds,
    ) -> Result<Self, CheckError> {
        Check { algorithm, phi, crashes, crash_colors: None, bounds }.every_length(max_span)
    }

    /// Does a short stretch of the work.
    #[deprecated(note = "use `Checker::resume`")]
    pub fn advance(&mut self) -> Option<Proof> {
        self.resume()
    }

    /// Does all the work.
    #[deprecated(note = "use `Checker::run`")]
    pub fn finish(&mut self) -> Proof {
        self.run()
    }
}

impl AllStarts {
    /// Prepares the checker from positional settings.
    #[deprecated(note = "use `Check::all_starts`")]
    pub fn new(
        algorithm: Algorithm,
        phi: u32,
        max_span: u32,
        crashes: Crashes,
        bounds: Bounds,
    ) -> Result<Self, CheckError> {
        Check { algorithm, phi, crashes, crash_colors: None, bounds }.all_starts(max_span)
    }

    /// Does a short stretch of the work.
    #[deprecated(note = "use `Checker::resume`")]
    pub fn advance(&mut self) -> Option<Report> {
        self.resume()
    }

    /// Does all the work.
    #[deprecated(note = "use `Checker::run`")]
    pub fn finish(&mut self) -> Report {
        self.run()
    }
}

impl ThisStart {
    /// Prepares a search from the scenario's start. The scenario's own crashes and schedule play no part.
    #[deprecated(note = "use `Check::this_start`")]
    pub fn new(
        scenario: &Scenario,
        scheduler: Scheduler,
        crashes: Crashes,
        goal: Goal,
        bounds: Bounds,
    ) -> Result<Self, CheckError> {
        let check = Check {
            algorithm: scenario.algorithm.clone(),
            phi: scenario.phi,
            crashes,
            crash_colors: None,
            bounds,
        };
        check.this_start(scenario.robots.clone(), scheduler, goal)
    }

    /// Does a short stretch of the work.
    #[deprecated(note = "use `Checker::resume`")]
    pub fn advance(&mut self) -> Option<Finding> {
        self.resume()
    }

    /// Does all the work.
    #[deprecated(note = "use `Checker::run`")]
    pub fn finish(&mut self) -> Finding {
        self.run()
    }
}
