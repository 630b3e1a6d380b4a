//! Whatever a seeded random user does: no work is lost silently, an answer is shown only with its question, and an
//! exercise stays as the teacher set it.

mod actions;
#[path = "../support/mod.rs"]
mod support;
mod user;
mod workers;

use std::collections::BTreeSet;
use std::rc::Rc;

use strum::EnumCount;
use suig_check::Goal;
use suig_link::Task;
use suig_protocol::{Find, FindAnswer, Job, WordedVerdict};
use suig_session::*;
use suig_sim::Phase;

use self::user::{Step, User, after_each_step};

/// The scenario with its words, and the text in the editor.
fn work(session: &Session) -> (String, String) {
    (session.document().link(0, Default::default()), session.document().rule_text())
}

/// The work, and where the user is in it.
fn view(session: &Session) -> impl PartialEq + std::fmt::Debug + use<> {
    let place = session.document().origin.place().map(|place| (place.lesson.title().to_owned(), place.index));
    let screen = &session.screen;
    (
        work(session),
        session.start_text(),
        place,
        session.player.position(),
        screen.panel,
        screen.mode.is_show(),
    )
}

/// Each search that is running or has an answer, with that answer.
fn searches(session: &Session) -> Vec<(Find, Option<Rc<FindAnswer>>)> {
    let all = session.jobs.all::<Find>().filter(|(_, status)| !matches!(status, Status::Stopped(_)));
    all.map(|(job, status)| (job.clone(), status.reply().cloned())).collect()
}

fn says_that_storage_failed(session: &Session) -> bool {
    session.stored.refusal().is_some()
}

/// A link that is typed into the start's field is opened.
fn opens_a_link(action: &Action) -> bool {
    matches!(action, Action::Edit(EditAction::TypeStart(text)) if suig_link::is_link(text))
}

fn sometimes(user: &mut User) -> bool {
    user.random.u32(..5) == 0
}

#[test]
fn the_user_sends_every_kind_of_action() {
    let mut kinds = BTreeSet::new();
    after_each_step(|_, Step { action, .. }| {
        // An action prints as a path of variants, such as `Edit(Edit(AddRobot(3)))`.
        let text = format!("{action:?}");
        let depth = if text.starts_with("Edit(Edit(") { 3 } else { 2 };
        let path: Vec<&str> =
            text.split(['(', ')', ' ']).take(depth).take_while(|word| !word.starts_with('"')).collect();
        kinds.extend((1..=path.len()).map(|length| path[..length].join("::")));
        true
    });
    let groups = [PlayAction::COUNT, ScreenAction::COUNT, EditAction::COUNT, TableAction::COUNT];
    let more_groups = [LessonAction::COUNT, OpenAction::COUNT, JobAction::COUNT, Edit::COUNT];
    assert_eq!(kinds.len(), Action::COUNT + groups.iter().chain(&more_groups).sum::<usize>(), "{kinds:?}");
}

#[test]
fn an_action_touches_only_the_parts_of_its_group() {
    after_each_step(|User { session, .. }, Step { before, action }| {
        let [document, tables, lessons, jobs] = [
            session.document() != before.document(),
            session.stored.tables.entries != before.stored.tables.entries,
            session.stored.lessons.entries != before.stored.lessons.entries,
            session.jobs != before.jobs,
        ];
        let has_moved = session.player.position() != before.player.position();
        assert!(!match action {
            Action::Play(_) | Action::Explain => document || tables || lessons || jobs,
            Action::Screen(_) => document || tables || lessons || jobs || has_moved,
            Action::Edit(_) => tables || lessons || jobs,
            Action::Table(_) => lessons || jobs,
            Action::Open(_) => lessons,
            Action::Lesson(_) => tables || jobs,
            Action::Job(_) => lessons,
            Action::Undo | Action::Redo => jobs,
            Action::ReloadStorage | Action::SaveVisit(_) => document || jobs || has_moved,
        });
        true
    });
}

#[test]
fn the_run_on_show_is_the_scenarios_and_the_link_brings_it_back() {
    after_each_step(|user, _| {
        let session = &user.session;
        let Player { run, .. } = &session.player;
        let frame = session.player.position().frame.min(run.trace().map_or(0, |trace| trace.last_frame()));
        assert_eq!((run.round.number, run.round.before.len()), (frame + 1, session.scenario().robots.len()));
        assert_eq!(support::open(&session.link(0)).scenario(), session.scenario());
        true
    });
}

#[test]
fn a_reload_changes_nothing() {
    keeps_the_view(User::reload);
}

#[test]
fn back_returns_to_the_page_as_it_was_left() {
    keeps_the_view(User::leave_and_go_back);
}

/// Holds that the page is as it was, after the user has left it and come back in this way.
fn keeps_the_view(leave_and_return: fn(&mut User)) {
    after_each_step(|user, _| {
        let screen = &user.session.screen;
        // An embed begins again as its frame's link says, and a bad link is left for the user to mend.
        let is_exempt = screen.mode.is_embed() || screen.keep_address;
        if is_exempt || !user.storage_works() || !sometimes(user) {
            return false;
        }
        let before = view(&user.session);
        leave_and_return(user);
        assert_eq!(view(&user.session), before);
        true
    });
}

#[test]
fn a_change_to_a_lessons_scenario_is_there_after_next_a_reload_and_previous() {
    after_each_step(|user, Step { before, action }| {
        let session = &user.session;
        let Some(place) = session.document().origin.place().cloned() else { return false };
        let Some(neighbor) = place.neighbor(true).or(place.neighbor(false)) else { return false };
        let is_edit = matches!(action, Action::Edit(_) | Action::Table(_)) && work(before) != work(session);
        if !is_edit || opens_a_link(action) || session.screen.mode.is_show() {
            return false;
        }
        let changed = work(session);
        user.send(OpenAction::Scenario(neighbor));
        // An embed that is reloaded shows the lesson of its own link.
        if user.session.screen.is_page() && !says_that_storage_failed(&user.session) && user.storage_works() {
            user.reload();
        }
        user.send(OpenAction::Scenario(place.index));
        assert_eq!(work(&user.session), changed);
        true
    });
}

#[test]
fn an_attempt_outlasts_the_reload_of_an_embed_or_the_page_says_that_it_will_not() {
    after_each_step(|user, _| {
        if !sometimes(user) {
            return false;
        }
        let link = format!("#alg=alg2&phi=2&robots=0,1,{}&task=break&embed=1&edit=1", user.random.u32(2..5));
        user.send(support::navigate(link));
        user.send(Edit::AddRobot(5));
        let (attempt, has_warned) = (work(&user.session), says_that_storage_failed(&user.session));
        user.reload();
        assert!(work(&user.session) == attempt || has_warned);
        true
    });
}

#[test]
fn a_scenario_that_gives_way_to_another_is_among_the_recent_ones() {
    after_each_step(|User { session, .. }, Step { before, action }| {
        let is_new_scenario = match action {
            Action::Edit(EditAction::Edit(edit)) => matches!(edit, Edit::RandomStart { .. } | Edit::Clear),
            Action::Edit(EditAction::LoadRun(_)) | Action::Open(_) => true,
            _ => false,
        };
        let document = before.document();
        let is_work = document.scenario.robots.len() > 1
            && (document.origin.place().is_none() || document.is_changed());
        if !is_new_scenario || !is_work || !before.screen.is_page() || work(before) == work(session) {
            return false;
        }
        let (link, _) = work(before);
        assert!(session.stored.recent.scenarios.iter().any(|recent| recent.link == link), "{link}");
        true
    });
}

#[test]
fn a_typed_table_is_stored_or_the_page_says_that_it_is_not() {
    after_each_step(|user, Step { action, .. }| {
        let Action::Table(TableAction::Type(text)) = action else { return false };
        let is_stored = user.storage.items.borrow().values().any(|stored| stored == text);
        assert!(user.session.stored.tables.find(text).is_some());
        assert!(is_stored || says_that_storage_failed(&user.session));
        true
    });
}

#[test]
fn typing_that_ends_in_a_refusal_leaves_the_scenario_from_before_it() {
    after_each_step(|user, _| {
        if !sometimes(user) {
            return false;
        }
        user.send(EditAction::EndGesture);
        let (before, recent) = (work(&user.session), user.session.stored.recent.scenarios.clone());
        let text = "0, 1, 3, 4.5, 7";
        for length in 1..=text.len() {
            user.send(EditAction::TypeStart(text[..length].into()));
        }
        user.send(EditAction::EndGesture);
        assert_eq!((work(&user.session), user.session.start_text()), (before.clone(), text.into()));
        let is_not_half_typed = |entry: &RecentScenario| {
            entry.link == before.0 || recent.iter().any(|old| old.link == entry.link)
        };
        assert!(user.session.stored.recent.scenarios.iter().all(is_not_half_typed));
        true
    });
}

#[test]
fn a_show_leaves_the_work_as_it_was() {
    after_each_step(|user, _| {
        if !user.session.screen.is_page() || !sometimes(user) {
            return false;
        }
        let before = work(&user.session);
        let document = user.session.document();
        // From a lesson's unchanged scenario, a show may end on another.
        let may_move_on = document.origin.place().is_none() || document.is_changed();
        let start =
            if may_move_on && user.random.bool() { OpenAction::PresentLesson } else { OpenAction::Present };
        user.send(start);
        user.send(Edit::Crash { robots: vec![0], round: 2, phase: Phase::Move });
        if may_move_on {
            user.send(OpenAction::ChangeSlide { forward: true });
        }
        user.send(OpenAction::StopPresenting);
        assert_eq!(work(&user.session), before);
        true
    });
}

#[test]
fn a_search_outlasts_every_other_action_and_a_reload() {
    after_each_step(|user, Step { before, action }| {
        let found = searches(&user.session);
        assert!(matches!(action, Action::Job(_)) || found.starts_with(&searches(before)));
        // An embed has no Find tab.
        if found.is_empty() || user.session.screen.mode.is_embed() || !sometimes(user) {
            return false;
        }
        let has_warned = says_that_storage_failed(&user.session);
        user.reload();
        for (job, answer) in found {
            let is_accounted_for = match user.session.jobs.status(&job) {
                Status::Stopped(why) => answer.is_none() && why.starts_with("Interrupted"),
                status => answer.is_some() && status.reply() == answer.as_ref(),
            };
            assert!(is_accounted_for || has_warned);
        }
        true
    });
}

#[test]
fn an_answer_is_of_the_question_on_show() {
    after_each_step(|User { session, .. }, _| {
        let document = session.document();
        let proof = session.jobs.status(&TableQuestions::of(document).proof);
        let link = session.link(0);
        let table_keys = link.split('&').filter(|key| {
            ["alg=", "rules=", "off=", "phi=", "crashes=", "crashcolors="]
                .iter()
                .any(|it| key.starts_with(it))
        });
        let of_table = format!("\"#v=1&{}\"", table_keys.collect::<Vec<_>>().join("&"));
        let search = session.search_answer();
        let of_form =
            format!("colors: {}, phi: {}", session.screen.find_form.colors, session.screen.find_form.phi);
        if let Some(answer) = proof.reply() {
            assert!(answer.finding.coverage.contains(&of_table));
        }
        assert!(search.reply().is_none_or(|answer| answer.finding.coverage.contains(&of_form)));
        proof.reply().is_some() || search.reply().is_some()
    });
}

#[test]
fn a_verdict_on_a_schedule_stands_only_beside_that_schedule() {
    after_each_step(|user, _| {
        if sometimes(user) {
            let request = Rc::new(user.session.schedule_question(Goal::Break).into_request());
            user.send(JobAction::Ask(request.clone()));
            user.answer(&request);
        }
        let session = &user.session;
        let answer = session.schedule_answer();
        let ScheduleAnswer::Verdict(Status::Answered(WordedVerdict { link: Some(link), .. })) = answer else {
            return false;
        };
        assert_eq!(link.parse::<suig_link::Link>().unwrap().scenario, **session.scenario());
        assert_eq!(session.start_refusal(), None);
        true
    });
}

#[test]
fn an_attempt_is_not_judged_while_its_start_is_refused() {
    after_each_step(|user, _| {
        if user.session.attempt().is_none() || !sometimes(user) {
            return false;
        }
        user.send(EditAction::TypeStart("0,1,x".into()));
        assert!(user.session.attempt().is_none());
        true
    });
}

#[test]
fn a_job_that_ends_replaces_no_edit_that_was_made_meanwhile() {
    after_each_step(|user, Step { action, .. }| {
        let Action::Job(JobAction::Ask(asked)) = action else { return false };
        let before = work(&user.session);
        user.send(Edit::Crash { robots: vec![1], round: 9, phase: Phase::Look });
        let edited = work(&user.session);
        user.answer(asked);
        assert!(edited == before || work(&user.session) == edited);
        edited != before
    });
}

#[test]
fn nothing_changes_what_the_teacher_fixed() {
    after_each_step(|user, _| {
        let link = actions::link(&mut user.random);
        if !link.contains("task=") {
            return false;
        }
        user.send(OpenAction::Link(link));
        let fixed = |session: &Session| {
            let Document { scenario, framing, .. } = session.document();
            let table = &scenario.algorithm;
            let rules = (framing.task == Some(Task::Break)).then(|| table.clone());
            let headers = (table.colors().len(), table.assumptions().to_vec());
            (
                framing.task,
                scenario.phi,
                framing.adversary(),
                rules,
                headers,
                framing.title.clone(),
                framing.second_table(),
            )
        };
        let set = fixed(&user.session);
        for _ in 0..8 {
            let action = actions::action(&mut user.random, &user.session);
            // These leave the exercise, or make a copy of it that is the user's own.
            let leaves = opens_a_link(&action)
                || matches!(action, Action::Open(_) | Action::Lesson(_) | Action::Undo | Action::Redo);
            if !leaves {
                user.send(action.clone());
                assert_eq!(fixed(&user.session), set, "{action:?}");
            }
        }
        true
    });
}
