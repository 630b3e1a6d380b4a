//! Asking the checker.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use suig_check::Crashes;
use suig_sim::limits;
use yew::prelude::*;

use super::check_results;
use crate::ui::Ui;
use crate::ui::hooks::{Held, JobHandle, use_held, use_job, use_on_change};
use crate::ui::widgets::{button, captioned, element, group, live, nothing, number, segmented, select, text};
use suig_session::{Action, CheckForm, Panel, UnfiredRules};
use suig_worker::{Job, Reply, Stage};

/// How long typing must pause before the table is checked again.
const PAUSE_MILLISECONDS: u32 = 250;

#[component]
pub fn Check(ui: &Ui) -> Html {
    let (all_starts, this_start) = (use_job(), use_job());
    let (form, is_shown) = (ui.forms.check, ui.panel == Panel::Check);

    // An answer goes when its question changes, and is only worked out again while it can be seen.
    let (job, question) =
        (this_start.clone(), [ui.table_revision, ui.start_revision, form.crashes as u32, form.ssync.into()]);
    use_on_change(question.into(), Box::new(move || job.end(None)));
    let (job, question) = (all_starts.clone(), [ui.table_revision, form.max_span, form.crashes as u32]);
    use_on_change(question.into(), Box::new(move || job.end(None)));
    let (job, asker) = (all_starts.clone(), ui.clone());
    let is_due = form.follows && is_shown && !form.this_start && job.reply().is_none();
    let ask = move || -> Held {
        Box::new(is_due.then(|| Timeout::new(PAUSE_MILLISECONDS, move || check_all(&job, &asker))))
    };
    use_held([&question[..], &[is_due.into()]].concat(), Box::new(ask));
    if !is_shown {
        return nothing();
    }

    if ui.document.broken_rules.is_some() {
        let words = "The rule editor’s text has an error. Once it is mended, it can be checked.";
        return element("div", "panel", text("p", "warning", words));
    }
    let job = if form.this_start { this_start } else { all_starts };
    let reply = job.reply();
    let answer =
        reply.as_ref().map_or_else(|| invitation(ui, form), |reply| check_results::headline(ui, reply));
    let details = reply.map_or(nothing(), |reply| check_results::details(&reply));
    group("div", "panel", vec![question_form(ui, &job), live("answer", answer), details])
}

fn question_form(ui: &Ui, job: &JobHandle) -> Html {
    let form = ui.forms.check;
    let on_mode = ui.fill(|it, mode| it.check.this_start = mode == 1);
    let mode = segmented(&["All starts", "This start"], form.this_start.into(), on_mode);
    let scope = if form.this_start {
        let schedulers = vec!["FSYNC".into(), "fair SSYNC".into()];
        select(
            "Scheduler to try",
            schedulers,
            form.ssync.into(),
            ui.fill(|it, index| it.check.ssync = index == 1),
        )
    } else {
        let on_span = ui.fill(|it, span| it.check.max_span = span);
        captioned("M ≤", number("Largest span M", form.max_span, [2, limits::SPAN], on_span))
    };
    let kinds = Crashes::ALL.iter().map(ToString::to_string).collect();
    let on_crashes = ui.fill(|it, index: usize| it.check.crashes = Crashes::ALL[index]);
    let crashes = select("Crashes to try", kinds, form.crashes as usize, on_crashes);

    let offer = |class, label, act: fn(&JobHandle, &Ui)| {
        let (job, ui) = (job.clone(), ui.clone());
        button(class, label, (move |_| act(&job, &ui.latest())).into())
    };
    let buttons = match form.this_start {
        _ if job.is_working() => vec![offer("", "Cancel", cancel)],
        false => vec![offer("primary", "Check", check_all)],
        true => vec![
            offer("primary", "Find a schedule that breaks it", |job, ui| search_this(job, ui, false)),
            offer("", "Find the slowest schedule", |job, ui| search_this(job, ui, true)),
        ],
    };
    group("div", "row", vec![mode, scope, crashes, group("div", "row", buttons)])
}

fn set_following(ui: &Ui, follows: bool) {
    ui.fill(|it, follows| it.check.follows = follows).emit(follows);
}

fn cancel(job: &JobHandle, ui: &Ui) {
    set_following(ui, false);
    job.end(Some(Reply::new(Stage::GaveUp, "Cancelled: nothing was decided.".into())));
}

fn invitation(ui: &Ui, form: CheckForm) -> Html {
    let (name, phi) = (ui.scenario().algorithm.name(), ui.scenario().phi);
    let words = if form.this_start {
        "Tries every schedule for the robots now on the line, and loads the one that it finds.".into()
    } else {
        format!(
            "Tries “{name}” at φ = {phi} on every start up to this span, with towers of any height, every crash and \
             every tie. If one defeats it, you get a small counterexample to replay."
        )
    };
    text("p", "muted", &words)
}

fn check_all(job: &JobHandle, ui: &Ui) {
    set_following(ui, true);
    let form = ui.forms.check;
    let (link, crashes) = (ui.link(0), form.crashes.key().into());
    let ui = ui.clone();
    let done = move |reply: &Reply| {
        let rules = reply.never_fired.iter().map(|&rule| rule as usize).collect();
        let (algorithm, phi) = (ui.scenario().algorithm.clone(), ui.scenario().phi);
        ui.send.emit(Action::Checked(Rc::new(UnfiredRules { algorithm, phi, rules })));
    };
    job.start(Job::CheckAllStarts { link, max_span: form.max_span, crashes }, Box::new(done));
}

fn search_this(job: &JobHandle, ui: &Ui, slowest: bool) {
    let form = ui.forms.check;
    let (link, crashes) = (ui.link(0), form.crashes.key().into());
    let send = ui.send.clone();
    let done = move |reply: &Reply| reply.link.iter().for_each(|link| send.emit(Action::Adopt(link.clone())));
    job.start(Job::CheckThisStart { link, ssync: form.ssync, crashes, slowest }, Box::new(done));
}
