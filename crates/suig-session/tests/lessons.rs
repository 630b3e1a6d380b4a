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
fn leaving_a_changed_scenario_of_ones_lesson_offers_the_way_back() {
    let mut session = lecturer(&Rc::default());
    session.apply(OpenAction::Scenario(1));
    assert!(session.screen.notice.is_none());
    session.apply(Edit::AddRobot(6));
    session.apply(OpenAction::Scenario(2));
    let notice = session.screen.notice.clone().unwrap();
    assert_eq!(notice.words, Phrase::from("You left scenario 2 without saving your changes."));
    session.apply(notice.offer.unwrap().action());
    assert_eq!(
        (session.document().origin.last_place().index, &session.scenario().robots[..]),
        (1, &[0, 2, 4, 6][..])
    );

    // Opening the same scenario again is how the user drops the changes on purpose.
    session.apply(OpenAction::Scenario(1));
    assert!(session.screen.notice.is_none() && !session.document().is_changed());
}
