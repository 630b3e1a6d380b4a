//! Asking the checker.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use suig_check::Crashes;
use suig_link::Presentation;
use suig_sim::limits;
use yew::prelude::*;

use super::check_results;
use crate::jobs::{Job, Reply, Stage};
use crate::state::{Action, Panel, UnfiredRules};
use crate::ui::Ui;
use crate::ui::hooks::{Held, JobHandle, use_held, use_job, use_on_change};
use crate::ui::widgets::{button, captioned, group, live, nothing, number, segmented, select, text};

/// How long typing must pause before the table is checked again.
const PAUSE_MILLISECONDS: u32 = 250;

#[derive(Clone, Copy, PartialEq)]
struct Options {
    this_start: bool,
    max_span: u32,
    crashes: usize,
    ssync: bool,
    /// Once asked for, the check of all starts follows the table as it is edited.
    follows: bool,
}

#[component]
pub fn Check(ui: &Ui) -> Html {
    let options = use_state_eq(|| Options {
        this_start: false,
        max_span: 12,
        crashes: 2,
        ssync: false,
        follows: false,
    });
    let (all_starts, this_start) = (use_job(), use_job());
    let (now, is_shown) = (*options, ui.panel == Panel::Check);

    // An answer goes when its question changes, and is only worked out again while it can be seen.
    let question = vec![ui.table_revision, now.max_span, now.crashes as u32];
    let job = all_starts.clone();
    use_on_change(question.clone(), Box::new(move || job.end(None)));
    let (job, asker) = (all_starts.clone(), ui.clone());
    let is_due = now.follows && is_shown && !now.this_start && job.reply().is_none();
    let ask = move || -> Held {
        Box::new(is_due.then(|| Timeout::new(PAUSE_MILLISECONDS, move || check_all(&job, &asker, now))))
    };
    use_held([question, vec![is_due.into()]].concat(), Box::new(ask));
    let job = this_start.clone();
    let question = vec![ui.table_revision, ui.start_revision, now.crashes as u32, now.ssync.into()];
    use_on_change(question, Box::new(move || job.end(None)));
    if !is_shown {
        return nothing();
    }

    let set = options.setter();
    let change = Callback::from(move |options| set.set(options));
    let kinds = Crashes::ALL.iter().map(ToString::to_string).collect();
    let crashes = select(
        "Crashes to try",
        kinds,
        now.crashes,
        change.reform(move |crashes| Options { crashes, ..now }),
    );
    let (job, mut form, mut buttons) = if now.this_start {
        let schedulers = vec!["FSYNC".into(), "fair SSYNC".into()];
        let scheduler = select(
            "Scheduler to try",
            schedulers,
            now.ssync.into(),
            change.reform(move |index| Options { ssync: index == 1, ..now }),
        );
        let find = |class, label, slowest| {
            let (job, ui) = (this_start.clone(), ui.clone());
            button(class, label, (move |_| search_this(&job, &ui, now, slowest)).into())
        };
        let buttons = vec![
            find("primary", "Find a schedule that breaks it", false),
            find("", "Find the slowest schedule", true),
        ];
        (&this_start, vec![scheduler, crashes], buttons)
    } else {
        let span = number(
            "Largest span M",
            now.max_span,
            [2, limits::SPAN],
            change.reform(move |max_span| Options { max_span, ..now }),
        );
        let (job, ui, change) = (all_starts.clone(), ui.clone(), change.clone());
        let onclick = move |_| {
            change.emit(Options { follows: true, ..now });
            check_all(&job, &ui, now);
        };
        (&all_starts, vec![captioned("M ≤", span), crashes], vec![button("primary", "Check", onclick.into())])
    };
    if job.is_working() {
        let (job, change) = (job.clone(), change.clone());
        let cancel = move |_| {
            change.emit(Options { follows: false, ..now });
            job.end(Some(Reply::new(Stage::GaveUp, "Cancelled: nothing was decided.".into())));
        };
        buttons = vec![button("", "Cancel", cancel.into())];
    }
    let mode = segmented(
        &["All starts", "This start"],
        now.this_start.into(),
        change.reform(move |mode| Options { this_start: mode == 1, ..now }),
    );
    form.insert(0, mode);
    form.push(group("div", "row", buttons));

    let reply = job.reply();
    let answer =
        reply.as_ref().map_or_else(|| invitation(ui, now), |reply| check_results::headline(ui, reply));
    let details = reply.map_or(nothing(), |reply| check_results::details(&reply));
    group("div", "panel", vec![group("div", "row", form), live("answer", answer), details])
}

fn invitation(ui: &Ui, options: Options) -> Html {
    let (name, phi) = (ui.scenario().algorithm.name(), ui.scenario().phi);
    let words = if options.this_start {
        "Tries every schedule for the robots now on the line, and loads the one that it finds.".into()
    } else {
        format!(
            "Tries “{name}” at φ = {phi} on every start up to this span, with towers of any height, every crash and \
             every tie. If one defeats it, you get a small counterexample to replay."
        )
    };
    text("p", "muted", &words)
}

fn check_all(job: &JobHandle, ui: &Ui, options: Options) {
    let (link, crashes) = (ui.link(0, Presentation::default()), Crashes::ALL[options.crashes].key().into());
    let ui = ui.clone();
    let done = move |reply: &Reply| {
        let rules = reply.never_fired.iter().map(|&rule| rule as usize).collect();
        let (algorithm, phi) = (ui.scenario().algorithm.clone(), ui.scenario().phi);
        ui.send.emit(Action::Checked(Rc::new(UnfiredRules { algorithm, phi, rules })));
    };
    job.start(Job::CheckAllStarts { link, max_span: options.max_span, crashes }, Box::new(done));
}

fn search_this(job: &JobHandle, ui: &Ui, options: Options, slowest: bool) {
    let (link, crashes) = (ui.link(0, Presentation::default()), Crashes::ALL[options.crashes].key().into());
    let send = ui.send.clone();
    let done = move |reply: &Reply| reply.link.iter().for_each(|link| send.emit(Action::Adopt(link.clone())));
    job.start(Job::CheckThisStart { link, ssync: options.ssync, crashes, slowest }, Box::new(done));
}
