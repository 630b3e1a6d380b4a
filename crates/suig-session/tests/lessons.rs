//! Lessons are built, kept and presented, and an exercise fixes what it says.

mod support;

use std::rc::Rc;

use suig_check::Crashes;
use suig_session::*;

use self::support::*;

const STARTS: [&str; 3] = ["0,1,2", "0,2,4", "0,1,2,3,4"];

fn edit(session: &mut Session, edit: LessonAction) {
    session.apply(edit);
}

/// Builds a lesson with a scenario for each of `STARTS`.
fn lecturer(storage: &Rc<Memory>) -> Session {
    let mut session = tab("", storage);
    for start in STARTS {
        session.apply(OpenAction::Link(format!("#alg=alg1&robots={start}")));
        let lesson = session.stored.lessons.entries.first().map(|saved| saved.text.clone());
        edit(&mut session, lesson.map_or(LessonAction::AddToNew(String::new()), LessonAction::AddTo));
    }
    session
}

/// The last node of each scenario's start, and its number of robots.
fn outline(session: &Session) -> Vec<(i32, usize)> {
    let starts =
        session.document().origin.last_place().lesson.scenarios().iter().map(|link| &link.scenario.robots);
    starts.map(|robots| (*robots.last().unwrap(), robots.len())).collect()
}

fn saved(storage: &Rc<Memory>) -> Vec<String> {
    tab("", storage).stored.lessons.entries.iter().map(|saved| saved.text.to_string()).collect()
}

#[test]
fn each_edit_is_saved_and_undo_takes_it_back_in_storage_too() {
    let storage = Rc::default();
    let mut session = lecturer(&storage);
    assert_eq!(outline(&session), [(2, 3), (4, 3), (4, 5)]);
    let built = saved(&storage);
    assert_eq!(built, [session.document().origin.last_place().lesson.text()]);

    edit(&mut session, LessonAction::Swap(1, 2));
    assert_eq!(
        (outline(&session), session.document().origin.last_place().index),
        (vec![(2, 3), (4, 5), (4, 3)], 1)
    );
    session.apply(Edit::AddRobot(6));
    edit(&mut session, LessonAction::Update(1));
    edit(&mut session, LessonAction::Remove(0));
    edit(&mut session, LessonAction::Retitle("Week 3".into()));
    assert_eq!(outline(&session), [(6, 6), (4, 3)]);
    assert_eq!(saved(&storage), [session.document().origin.last_place().lesson.text()]);
    edit(&mut session, LessonAction::Delete);
    assert!(saved(&storage).is_empty());

    for _ in 0..6 {
        session.apply(Action::Undo);
    }
    assert_eq!(saved(&storage), built);
    session.apply(Action::Redo);
    assert_eq!(saved(&storage), [session.document().origin.last_place().lesson.text()]);
    assert_eq!(outline(&session), [(2, 3), (4, 5), (4, 3)]);
}

#[test]
fn the_address_opens_the_lesson_at_its_place_and_replaces_no_lesson_of_the_reader() {
    let address = lecturer(&Rc::default()).address();
    assert!(address.starts_with("#v=1&lesson=") && address.ends_with("&at=3"), "{address}");
    let storage = Rc::default();
    edit(&mut tab(STUCK, &storage), LessonAction::AddToNew(String::new()));
    let own = saved(&storage);

    let mut reader = tab(&address, &storage);
    assert_eq!(
        (outline(&reader).len(), reader.document().origin.last_place().index, &saved(&storage)),
        (3, 2, &own)
    );
    edit(&mut reader, LessonAction::Remove(0));
    assert!(saved(&storage).len() == 2 && saved(&storage).contains(&own[0]));
}

#[test]
fn two_tabs_that_edit_one_lesson_keep_both_versions() {
    let storage = Rc::default();
    let mut first = lecturer(&storage);
    let mut second = tab(&first.address(), &storage);
    edit(&mut first, LessonAction::Remove(0));
    edit(&mut second, LessonAction::Remove(1));
    for session in [first, second] {
        assert!(
            saved(&storage).iter().any(|text| text == session.document().origin.last_place().lesson.text())
        );
    }
}

#[test]
fn a_lesson_that_storage_refuses_stays_in_the_tab() {
    let storage: Rc<Memory> = Rc::default();
    storage.refusal.set(Some(StorageError::Full));
    let mut session = lecturer(&storage);
    assert_eq!(outline(&session).len(), 3);
    assert_eq!(session.stored.lessons.entries[0].storage_error, Some(StorageError::Full));
    storage.refusal.set(None);
    edit(&mut session, LessonAction::Remove(0));
    assert_eq!(saved(&storage), [session.document().origin.last_place().lesson.text()]);
}

#[test]
fn a_frozen_stored_lesson_opens_whole() {
    let storage: Rc<Memory> = Rc::default();
    let frozen = include_str!("../../../tests/frozen/lesson-storage.json");
    storage.items.replace(serde_json::from_str(frozen).unwrap());
    let mut session = tab("", &storage);
    let SavedText { name, text, .. } = session.stored.lessons.entries[0].clone();
    session.apply(OpenAction::Lesson(text));
    assert_eq!(
        (&*name, outline(&session), notice(&session)),
        ("Week 3", vec![(4, 3), (3, 3)], String::new())
    );
}

#[test]
fn a_bad_line_is_named_and_the_rest_opens() {
    let session = after("", [OpenAction::Lesson("Mine\n#robots=0,1\n#robots=x\n#robots=0,2\n".into())]);
    assert_eq!(outline(&session), [(1, 2), (2, 2)]);
    assert!(notice(&session).contains("ine 3"), "{}", notice(&session));
}

#[test]
fn a_show_stays_on_the_last_scenario_of_its_lesson() {
    let mut session = lecturer(&Rc::default());
    session.apply(OpenAction::PresentLesson);
    assert_eq!(session.scenario().robots, [0, 1, 2]);
    for _ in 0..9 {
        session.apply(OpenAction::ChangeSlide { forward: true });
    }
    assert_eq!((session.document().origin.last_place().index, session.neighboring_slide(true)), (2, None));
    session.apply(OpenAction::ChangeSlide { forward: false });
    assert!(session.scenario().robots == [0, 2, 4] && session.player.is_at_end());
}

#[test]
fn a_run_to_predict_hides_its_outcome_until_it_has_been_played() {
    let mut session = after(&format!("{STUCK}&predict=1"), [PlayAction::Step(2)]);
    assert!(session.revealed_run().is_none() && !session.shows_table_verdict());
    assert!(!narration::status(&session).to_string().contains("Stuck"));
    session.apply(PlayAction::Step(3));
    session.apply(PlayAction::Step(-5));
    assert!(session.revealed_run().is_some() && session.shows_table_verdict());
}

#[test]
fn an_exercise_refuses_to_change_what_it_fixes() {
    for task in ["break", "write"] {
        let asked = link(&open(&format!("{STUCK}&task={task}")));
        let other_table = TableAction::Open("colors: W\nin: .^phi [W] ~(.^phi) :: ->".into());
        for change in actions![Edit::SetPhi(3), EditAction::SetCrashModel(Crashes::None), other_table] {
            let session = after(&asked, [change]);
            // The editor keeps a table that does not fit, with an error at its header.
            let says_why = !notice(&session).is_empty() || session.document().unparsed_text.is_some();
            assert!(link(&session) == asked && says_why, "{}", link(&session));
        }
        let session = after(&asked, actions![ScreenAction::ShowPanel(Panel::Find), Edit::AddRobot(6)]);
        assert!(session.screen.panel != Panel::Find && session.scenario().robots.len() == 6);
    }
}

#[test]
fn a_change_stays_with_its_scenario_until_it_is_dropped_or_saved() {
    let mut session = lecturer(&Rc::default());
    let mut robots_after = |actions: &[Action]| {
        actions.iter().for_each(|action| session.apply(action.clone()));
        (session.scenario().robots.clone(), session.document().is_changed())
    };
    let there_and_back = actions![OpenAction::Scenario(2), OpenAction::Scenario(1)];
    robots_after(&actions![OpenAction::Scenario(1), Edit::AddRobot(6)]);
    assert_eq!(robots_after(&there_and_back), (vec![0, 2, 4, 6], true));
    robots_after(&actions![OpenAction::StartAgain]);
    assert_eq!(robots_after(&there_and_back), (vec![0, 2, 4], false));
    robots_after(&actions![Action::Undo, Action::Undo, Action::Undo, LessonAction::Update(1)]);
    assert_eq!(robots_after(&there_and_back), (vec![0, 2, 4, 6], false));
}

#[test]
fn a_frozen_attempt_opens_with_its_exercise_and_a_pasted_link_only_offers_it() {
    let storage: Rc<Memory> = Rc::default();
    storage.items.replace(serde_json::from_str(include_str!("../../../tests/frozen/attempts.json")).unwrap());
    let exercise = "#v=1&alg=alg2&phi=2&robots=0,1,3&task=break";
    assert_eq!(link(&tab(exercise, &storage)), format!("{STUCK}&task=break"));
    let write = tab("#alg=alg1&phi=2&robots=0,1,2&task=write", &storage);
    assert_eq!(write.document().rule_text(), "colors: W\nassumes: M odd, phi >= H\nhalf: .^phi [");

    let mut session = tab("", &storage);
    session.apply(OpenAction::Link(exercise.into()));
    assert_eq!(link(&session), exercise);
    session.apply(session.screen.notice.clone().unwrap().offer.unwrap().action());
    assert_eq!(link(&session), format!("{STUCK}&task=break"));
    session.apply(OpenAction::StartAgain);
    assert_eq!(link(&tab(exercise, &storage)), exercise);
}

#[test]
fn only_whoever_set_an_exercise_or_keeps_it_can_lift_its_task() {
    let lifts = |link: &str, before: Action| {
        after(link, actions![before, EditAction::SetChallenge(Challenge::Nothing)])
            .document()
            .exercise()
            .is_none()
    };
    let exercise = format!("{STUCK}&task=break");
    assert!(!lifts(&exercise, EditAction::SetChallenge(Challenge::Write).into()));
    assert!(!lifts(&exercise, LessonAction::Keep.into()), "that keeps another lesson");
    assert!(lifts(&exercise, LessonAction::AddToNew("Mine".into()).into()));
    assert!(lifts(STUCK, EditAction::SetChallenge(Challenge::Break).into()));
}

#[test]
fn an_embed_that_loops_goes_through_its_whole_lesson() {
    let address = lecturer(&Rc::default()).address();
    let mut embed = open(&format!("{address}&embed=1&loop=1"));
    for index in [0, 1, 2, 0] {
        embed.apply(OpenAction::Loop);
        assert_eq!(
            (embed.document().origin.last_place().index, embed.player.playback.playing),
            (index, true)
        );
    }
}

#[test]
fn a_lessons_title_is_saved_at_each_key_as_one_step() {
    let storage = Rc::default();
    let mut session = after("", [LessonAction::AddToNew("Week 1".into())]);
    assert_eq!(
        (session.document().origin.last_place().lesson.title(), outline(&session).len()),
        ("Week 1", 1)
    );
    session = lecturer(&storage);
    let before = saved(&storage);
    for title in ["W", "We", "Week"] {
        edit(&mut session, LessonAction::Retitle(title.into()));
    }
    assert_eq!(saved(&storage), [before[0].replace("My lesson", "Week")]);
    session.apply(Action::Undo);
    assert_eq!(saved(&storage), before);
}

#[test]
fn a_lesson_in_another_code_page_opens_with_a_warning() {
    let text = String::from_utf8_lossy(b"Mine\n#robots=0,1 | Caf\xE9\n");
    let session = after("", [OpenAction::Lesson(text.into())]);
    assert!(notice(&session).contains("Line 2 has \u{FFFD}") && outline(&session) == [(1, 2)]);
}
