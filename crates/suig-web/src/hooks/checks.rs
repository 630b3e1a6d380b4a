//! The checker's questions and answers, which outlast the tab that asks them.

use std::rc::Rc;

use suig_check::{Crashes, Goal, Scheduler};
use suig_link::Link;
use suig_protocol::{CheckAllStarts, CheckThisStart, Prove, ProveEach, SlowestRun};
use suig_session::{Action, Panel};
use suig_sim::Scenario;
use yew::prelude::*;

use super::job::{JobHandle, Status, use_answer, use_job};
use crate::store::Dispatch;

/// How long typing must pause before the table is proved again, and before the slower answers follow.
const PROOF_PAUSE_MILLISECONDS: u32 = 30;
const CHECK_PAUSE_MILLISECONDS: u32 = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    EveryLength,
    UpToSpan,
    ThisStart,
}

#[derive(Clone, Copy, PartialEq)]
pub struct CheckForm {
    pub scope: Scope,
    pub max_span: u32,
    pub scheduler: Scheduler,
    /// Once asked for, the check up to a span follows the table as it is edited. The proof always does.
    pub follows: bool,
}

#[derive(Clone, PartialEq)]
pub struct Checks {
    pub form: CheckForm,
    pub crashes: Crashes,
    pub proof: JobHandle<Prove>,
    pub strip: JobHandle<ProveEach>,
    pub slowest: JobHandle<SlowestRun>,
    pub all_starts: JobHandle<CheckAllStarts>,
    pub this_start: JobHandle<CheckThisStart>,
    pub scenario: Rc<Scenario>,
    set_form: UseStateSetter<CheckForm>,
    dispatch: Dispatch,
}

fn link_to(scenario: &Scenario) -> String {
    Link::new(scenario.clone()).to_string()
}

/// An answer goes when its question changes, and is only worked out again while `panel` would show it.
#[hook]
pub fn use_checks(scenario: &Rc<Scenario>, crashes: Crashes, panel: Panel, dispatch: &Dispatch) -> Checks {
    let first =
        CheckForm { scope: Scope::EveryLength, max_span: 12, scheduler: Scheduler::Fsync, follows: false };
    let state = use_state_eq(|| first);
    let form @ CheckForm { max_span, .. } = *state;
    let shows = |scope| panel == Panel::Check && form.scope == scope;
    let shows_proof = shows(Scope::EveryLength) || matches!(panel, Panel::Rules | Panel::Editor);
    let table = (scenario.algorithm.clone(), crashes);
    let at_phi = (table.clone(), scenario.phi);
    let link = {
        let scenario = scenario.clone();
        move || link_to(&scenario)
    };
    let [for_proof, for_strip, for_check] = [link.clone(), link.clone(), link];

    let prove = Callback::from(move |()| Prove { link: for_proof(), crashes });
    let proof = use_answer(at_phi.clone(), shows_proof, PROOF_PAUSE_MILLISECONDS, prove);
    let prove_each = Callback::from(move |()| ProveEach(Prove { link: for_strip(), crashes }));
    let strip = use_answer(table, shows(Scope::EveryLength), PROOF_PAUSE_MILLISECONDS, prove_each);
    let check = Callback::from(move |()| CheckAllStarts { link: for_check(), max_span, crashes });
    let all_starts = use_answer(
        (at_phi.clone(), max_span),
        form.follows && shows(Scope::UpToSpan),
        CHECK_PAUSE_MILLISECONDS,
        check,
    );

    // These two load a scenario when they end, and so are only ever started by a click.
    let slowest = use_job();
    let this_start = use_job();
    let job = slowest.clone();
    use_effect_with(at_phi.clone(), move |_| job.end(Status::Unasked));
    let job = this_start.clone();
    use_effect_with((at_phi, scenario.robots.clone(), form.scheduler), move |_| job.end(Status::Unasked));

    let scenario = scenario.clone();
    let set_form = state.setter();
    let dispatch = dispatch.clone();
    Checks { form, crashes, proof, strip, slowest, all_starts, this_start, scenario, set_form, dispatch }
}

impl Checks {
    /// A handler that acts on the checks.
    pub fn on<T: 'static>(&self, act: fn(&Self, T)) -> Callback<T> {
        let checks = self.clone();
        Callback::from(move |value| act(&checks, value))
    }

    pub fn fill(&self, form: CheckForm) {
        self.set_form.set(form);
    }

    pub fn check_all(&self) {
        let max_span = self.form.max_span;
        let crashes = self.crashes;
        self.fill(CheckForm { follows: true, ..self.form });
        self.all_starts.start(CheckAllStarts { link: link_to(&self.scenario), max_span, crashes }, |_| ());
    }

    /// Loads the schedule that it finds.
    pub fn search_this(&self, goal: Goal) {
        let scheduler = self.form.scheduler;
        let crashes = self.crashes;
        let dispatch = self.dispatch.clone();
        self.this_start.start(
            CheckThisStart { link: link_to(&self.scenario), scheduler, crashes, goal },
            move |finding| {
                if let Some(link) = &finding.link {
                    dispatch.send(Action::LoadRun(link.clone()));
                }
            },
        );
    }

    pub fn load_slowest(&self, span: u32) {
        let proof = Prove { link: link_to(&self.scenario), crashes: self.crashes };
        let dispatch = self.dispatch.clone();
        self.slowest
            .start(SlowestRun { proof, span }, move |link| dispatch.send(Action::LoadRun(link.clone())));
    }

    pub fn cancel(&self) {
        if self.form.scope == Scope::ThisStart {
            self.this_start.cancel();
        } else {
            self.fill(CheckForm { follows: false, ..self.form });
            self.all_starts.cancel();
        }
    }

    /// The rules that the check up to a span never saw fire.
    pub fn never_fired(&self) -> Vec<usize> {
        self.all_starts.reply().map_or_else(Vec::new, |answer| answer.never_fired.clone())
    }
}
