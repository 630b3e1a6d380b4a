//! The checker's questions and answers, which outlast the tab that asks them.

use std::rc::Rc;

use suig_check::Crashes;
use suig_link::Link;
use suig_session::{Action, Panel};
use suig_sim::Scenario;
use suig_worker::{CheckAllStarts, CheckThisStart};
use yew::prelude::*;

use super::job::{JobHandle, Status, use_job};
use super::use_delay;
use crate::store::Dispatch;

/// How long typing must pause before the table is checked again.
const PAUSE_MILLISECONDS: u32 = 250;

#[derive(Clone, Copy, PartialEq)]
pub struct CheckForm {
    pub this_start: bool,
    pub max_span: u32,
    pub crashes: Crashes,
    pub ssync: bool,
    /// Once asked for, the check of all starts follows the table as it is edited.
    pub follows: bool,
}

#[derive(Clone, PartialEq)]
pub struct Checker {
    pub form: CheckForm,
    pub all_starts: JobHandle<CheckAllStarts>,
    pub this_start: JobHandle<CheckThisStart>,
    pub scenario: Rc<Scenario>,
    set_form: UseStateSetter<CheckForm>,
    dispatch: Dispatch,
}

/// An answer goes when its question changes, and is only worked out again while `panel` would show it.
#[hook]
pub fn use_checker(scenario: &Rc<Scenario>, panel: Panel, dispatch: &Dispatch) -> Checker {
    let first =
        CheckForm { this_start: false, max_span: 12, crashes: Crashes::Node, ssync: false, follows: false };
    let state = use_state_eq(|| first);
    let checker = Checker {
        form: *state,
        all_starts: use_job(),
        this_start: use_job(),
        scenario: scenario.clone(),
        set_form: state.setter(),
        dispatch: dispatch.clone(),
    };
    let form = checker.form;
    let table = (scenario.algorithm.clone(), scenario.phi, form.crashes);

    let job = checker.this_start.clone();
    use_effect_with((table.clone(), scenario.robots.clone(), form.ssync), move |_| job.end(Status::Unasked));
    let (job, question) = (checker.all_starts.clone(), (table, form.max_span));
    use_effect_with(question.clone(), move |_| job.end(Status::Unasked));

    let is_shown = panel == Panel::Editor || (panel == Panel::Check && !form.this_start);
    let is_due = form.follows && is_shown && matches!(*checker.all_starts.status, Status::Unasked);
    use_delay(is_due.then_some(question), PAUSE_MILLISECONDS, checker.on(|it, ()| it.start_all()));
    checker
}

impl Checker {
    /// A handler that acts on the checker.
    pub fn on<T: 'static>(&self, act: fn(&Self, T)) -> Callback<T> {
        let checker = self.clone();
        Callback::from(move |value| act(&checker, value))
    }

    pub fn fill(&self, form: CheckForm) {
        self.set_form.set(form);
    }

    pub fn check_all(&self) {
        self.fill(CheckForm { follows: true, ..self.form });
        self.start_all();
    }

    fn start_all(&self) {
        let CheckForm { max_span, crashes, .. } = self.form;
        self.all_starts.start(CheckAllStarts { link: self.link(), max_span, crashes }, |_| ());
    }

    /// Loads the schedule that it finds.
    pub fn search_this(&self, slowest: bool) {
        let (CheckForm { ssync, crashes, .. }, dispatch) = (self.form, self.dispatch.clone());
        self.this_start.start(
            CheckThisStart { link: self.link(), ssync, crashes, slowest },
            move |finding| {
                if let Some(link) = &finding.link {
                    dispatch.send(Action::Adopt(link.clone()));
                }
            },
        );
    }

    pub fn cancel(&self) {
        const CANCELLED: &str = "Cancelled: nothing was decided.";
        if self.form.this_start {
            self.this_start.end(Status::Stopped(CANCELLED.into()));
        } else {
            self.fill(CheckForm { follows: false, ..self.form });
            self.all_starts.end(Status::Stopped(CANCELLED.into()));
        }
    }

    /// The rules that the check of all starts never saw fire.
    pub fn never_fired(&self) -> Vec<usize> {
        match &*self.all_starts.status {
            Status::Done(answer) => answer.never_fired.clone(),
            _ => Vec::new(),
        }
    }

    fn link(&self) -> String {
        Link::new(Scenario::clone(&self.scenario)).to_string()
    }
}
