//! The jobs of the proof and the bounded checks. They live outside the tabs, so an answer survives a change of tab.

use std::rc::Rc;

use suig_check::{Crashes, Goal, Scheduler};
use suig_link::Link;
use suig_protocol::{CheckAllStarts, CheckThisStart, Mend, Prove, ProveEach, SlowestRun};
use suig_session::{Panel, Session, TableAction};
use suig_sim::Scenario;
use yew::html::ImplicitClone;
use yew::prelude::*;

use super::job::{JobHandle, Status, use_answer, use_job};
use crate::store::Dispatch;

/// How long typing must pause before the table is proved again, and before the bounded check is repeated.
const PROOF_PAUSE_MILLISECONDS: u32 = 30;
const CHECK_PAUSE_MILLISECONDS: u32 = 200;

#[derive(Clone, Copy, PartialEq)]
pub struct CheckForm {
    /// Whether the section for the check up to a span is open.
    pub is_open: bool,
    pub max_span: u32,
    pub scheduler: Scheduler,
    /// Whether the check up to a span is repeated after each edit of the table. A click on Check turns this on.
    pub follows_edits: bool,
}

#[derive(Clone, PartialEq)]
pub struct Checks {
    pub form: CheckForm,
    pub crashes: Crashes,
    /// An exercise fixes φ and the crash model, and leaves mending to the student.
    pub is_exercise: bool,
    pub proof: JobHandle<Prove>,
    pub proofs_by_phi: JobHandle<ProveEach>,
    pub slowest: JobHandle<SlowestRun>,
    pub all_starts: JobHandle<CheckAllStarts>,
    pub this_start: JobHandle<CheckThisStart>,
    pub mending: JobHandle<Mend>,
    pub scenario: Rc<Scenario>,
    pub set_form: Callback<CheckForm>,
    dispatch: Dispatch,
}

impl ImplicitClone for Checks {}

fn link_to(scenario: &Scenario) -> String {
    Link::new(scenario.clone()).to_string()
}

/// An answer is dropped when its question changes, and is worked out again only while a tab shows it.
#[hook]
pub fn use_checks(session: &Session, dispatch: &Dispatch) -> Checks {
    let scenario = session.scenario();
    let crashes = session.document().crash_model();
    let panel = session.screen.panel;
    let first = CheckForm { is_open: false, max_span: 12, scheduler: Scheduler::Fsync, follows_edits: false };
    let state = use_state_eq(|| first);
    let form = *state;
    let max_span = form.max_span;
    let shows_proof =
        panel == Panel::Check || matches!(panel, Panel::Rules | Panel::Edit) && session.shows_table_verdict();
    let table = (scenario.algorithm.clone(), crashes);
    let at_phi = (table.clone(), scenario.phi);
    // A link is costly to write, so each job is only made once it is due.
    let prove = Callback::from({
        let scenario = scenario.clone();
        move |()| Prove { link: link_to(&scenario), crashes }
    });
    let prove_each = Callback::from({
        let prove = prove.clone();
        move |()| ProveEach(prove.emit(()))
    });
    let check = Callback::from({
        let scenario = scenario.clone();
        move |()| CheckAllStarts { link: link_to(&scenario), max_span, crashes }
    });

    let proof = use_answer(at_phi.clone(), shows_proof, PROOF_PAUSE_MILLISECONDS, prove);
    let proofs_by_phi = use_answer(table, panel == Panel::Check, PROOF_PAUSE_MILLISECONDS, prove_each);
    let all_starts = use_answer(
        (at_phi.clone(), max_span),
        form.follows_edits && form.is_open && panel == Panel::Check,
        CHECK_PAUSE_MILLISECONDS,
        check,
    );

    // These three jobs replace the scenario when they end, so only a click starts them.
    let slowest = use_job();
    let this_start = use_job();
    let mending = use_job();
    let job = mending.clone();
    use_effect_with(at_phi.clone(), move |_| job.end(Status::Unasked));
    let job = slowest.clone();
    use_effect_with(at_phi.clone(), move |_| job.end(Status::Unasked));
    let job = this_start.clone();
    use_effect_with((at_phi, scenario.start(), form.scheduler), move |_| job.end(Status::Unasked));

    let scenario = scenario.clone();
    let set_form = state.setter().into();
    let dispatch = dispatch.clone();
    Checks {
        form,
        crashes,
        is_exercise: session.task().is_some(),
        proof,
        proofs_by_phi,
        slowest,
        all_starts,
        this_start,
        mending,
        scenario,
        set_form,
        dispatch,
    }
}

impl Checks {
    /// A click handler that calls `method`.
    pub fn on_click(&self, method: fn(&Self)) -> Callback<MouseEvent> {
        let checks = self.clone();
        Callback::from(move |_| method(&checks))
    }

    pub fn proof_job(&self) -> Prove {
        Prove { link: link_to(&self.scenario), crashes: self.crashes }
    }

    pub fn check_all_starts(&self) {
        let max_span = self.form.max_span;
        let crashes = self.crashes;
        self.set_form.emit(CheckForm { follows_edits: true, ..self.form });
        self.all_starts.start(CheckAllStarts { link: link_to(&self.scenario), max_span, crashes }, |_| ());
    }

    /// Searches the schedules of the start on the line, and loads the one that meets `goal`.
    pub fn find_schedule(&self, goal: Goal) {
        let scheduler = self.form.scheduler;
        let crashes = self.crashes;
        let dispatch = self.dispatch.clone();
        self.this_start.start(
            CheckThisStart { link: link_to(&self.scenario), scheduler, crashes, goal },
            move |finding| {
                if let Some(link) = &finding.link {
                    dispatch.load_run(link);
                }
            },
        );
    }

    /// Searches for rules to append to the table, and opens the mended table.
    pub fn mend(&self) {
        let dispatch = self.dispatch.clone();
        self.mending.start(Mend { link: link_to(&self.scenario), crashes: self.crashes }, move |answer| {
            if let Some(text) = &answer.text {
                dispatch.send(TableAction::OpenMended(text.clone()));
            }
        });
    }

    /// A handler that takes a span, and loads a slowest run of that span.
    pub fn slowest_run_loader(&self) -> Callback<u32> {
        let checks = self.clone();
        Callback::from(move |span| {
            let proof = checks.proof_job();
            let dispatch = checks.dispatch.clone();
            let load = move |link: &String| dispatch.load_run(link);
            checks.slowest.start(SlowestRun { proof, span }, load);
        })
    }

    pub fn cancel_all_starts(&self) {
        self.set_form.emit(CheckForm { follows_edits: false, ..self.form });
        self.all_starts.cancel();
    }

    /// The rules that the check up to a span never saw fire.
    pub fn never_fired(&self) -> Vec<usize> {
        self.all_starts.reply().map_or_else(Vec::new, |answer| answer.never_fired.clone())
    }
}
