//! What the user chose or typed survives links, reloads and edits, and nothing outdated stays on show.

mod support;

use std::rc::Rc;

use self::support::*;
use suig_check::Crashes;
use suig_session::find_form::{CLASSES, FindForm, STARTS};
use suig_session::*;
use suig_sim::Outcome;

fn titled(title: &str) -> EditAction {
    EditAction::TypeWords(TypedWords { title: title.into(), note: String::new() })
}

fn recent(session: &Session) -> Vec<&str> {
    session.stored.recent.scenarios.iter().map(|scenario| scenario.label.as_str()).collect()
}

#[test]
fn every_crash_model_and_every_question_to_find_open_from_their_link() {
    for &crashes in Crashes::ALL {
        let shared = link(&after(STUCK, [EditAction::SetCrashModel(crashes)]));
        assert_eq!(open(&shared).document().crash_model(), crashes);
        assert_eq!(shared.contains("crashes="), crashes != Crashes::Node);
        for (starts, class) in
            (0..STARTS.len()).flat_map(|starts| (0..CLASSES.len()).map(move |class| (starts, class)))
        {
            let form = FindForm { colors: 4, phi: 8, starts, crashes, class, ..FindForm::BOTH_PARITIES };
            let opened = open(&link(&after(STUCK, [ScreenAction::FillFindForm(form)])));
            assert_eq!((opened.screen.find_form, opened.screen.panel), (form, Panel::Find));
        }
    }
    assert_eq!(
        link(&after("#find=1.2.o-odd.node.all", [ScreenAction::ShowPanel(Panel::Rules)])),
        example_link(0)
    );
    assert!(notice(&open("#find=9.2.o-odd.node.all")).ends_with("is no question that the search takes."));
}

#[test]
fn frozen_questions_keep_their_meaning() {
    let frozen: Vec<(String, String, String)> =
        serde_json::from_str(include_str!("../../../tests/frozen/links-questions.json")).unwrap();
    for (link, crashes, question) in frozen {
        let session = open(&link);
        let FindForm { colors, phi, starts, crashes: searched, class, .. } = session.screen.find_form;
        let asked = format!(
            "{colors}; {phi}; {}; {}; {}",
            STARTS[starts].value,
            searched.key(),
            CLASSES[class].value
        );
        assert_eq!(
            (session.document().crash_model().key(), asked, session.link(0)),
            (&*crashes, question, link)
        );
    }
}

#[test]
fn a_series_of_edits_leaves_one_recent_scenario_which_outlasts_the_page() {
    let storage = Rc::new(Memory::default());
    let mut session = tab("", &storage);
    for action in actions![open_example(6), titled("M"), titled("Mine"), Edit::AddRobot(8)] {
        session.apply(action);
    }
    let mine = link(&session);
    session.apply(open_example(7));
    let mut reloaded = tab("", &storage);
    assert_eq!(recent(&reloaded), ["Mine (0, 1, 3, 4, 6, 8)"]);

    for node in 1..30 {
        reloaded.apply(OpenAction::Link(format!("#robots=0,{node}")));
    }
    let kept = &reloaded.stored.recent.scenarios;
    assert_eq!((kept.len(), &kept[12].link), (13, &mine), "scenarios without a title go first");
}

#[test]
fn frozen_recent_scenarios_open_and_an_embed_adds_none() {
    let storage = Rc::new(Memory::default());
    let frozen = include_str!("../../../tests/frozen/recent.txt");
    storage.items.borrow_mut().insert("suig-playground.recent.v1".into(), frozen.into());
    let mut embed = tab("#robots=0,1&embed=1&edit=1", &storage);
    embed.apply(Edit::AddRobot(2));
    let session = tab("", &storage);
    assert_eq!(recent(&session), ["Mine (0, 1, 3)", "Algorithm 1 (0, 2)"]);
    assert_eq!(open(&session.stored.recent.scenarios[0].link).document().framing.title, "Mine");
}

#[test]
fn an_edited_example_keeps_its_caption_until_its_table_changes() {
    let mut session = after("", actions![open_example(6), Edit::AddRobot(7)]);
    assert_eq!(
        (&*session.document().builtin_words().unwrap().title, session.document().is_changed()),
        ("Walk inward", true)
    );
    session.apply(TableAction::New);
    assert!(session.document().origin.place().is_none());
    session.apply(Action::Undo);
    assert!(session.document().origin.place().is_some() && session.document().is_changed());
    session.apply(OpenAction::StartAgain);
    assert!(session.document().origin.place().is_some() && !session.document().is_changed());
}

#[test]
fn a_refused_start_stays_in_its_field_and_gets_no_verdict() {
    for text in ["0, 1, x", "0, 999999"] {
        let mut session = after(STUCK, actions![PlayAction::Step(5), EditAction::TypeStart(text.into())]);
        assert_eq!((session.start_text(), link(&session)), (text.into(), STUCK.into()));
        assert!(narration::status(&session).to_string().starts_with("The typed start is not running"));
        session.apply(Edit::AddRobot(6));
        assert_eq!((session.start_text().as_str(), session.start_refusal()), ("0, 1, 3, 4, 5, 6", None));
    }
    assert_eq!(
        after(STUCK, actions![EditAction::TypeStart("WW.W".into()), Edit::SetPhi(3)]).start_text(),
        "WW.W"
    );
}

#[test]
fn a_cancelled_title_is_dropped_and_leaves_nothing_to_undo() {
    let session = after(STUCK, actions![titled("a"), titled("ab"), EditAction::CancelWords]);
    assert_eq!((link(&session), session.editing.can_undo()), (STUCK.into(), false));
}

#[test]
fn a_new_table_opens_on_a_start_that_it_gathers() {
    let without_task = (0..examples().len()).map(example_link).filter(|link| !link.contains("task="));
    for start in without_task.chain(["#phi=1&robots=0,4".into(), "#phi=64&robots=0,1".into()]) {
        assert_eq!(
            after(&start, [TableAction::New]).player.trace().unwrap().outcome(),
            Outcome::Gathered,
            "{start}"
        );
    }
    assert_eq!(after("#robots=0,2,4", [TableAction::New]).scenario().robots, [0, 2, 4]);
}

#[test]
fn why_explains_a_loop() {
    let table = include_str!("../../../tests/inputs/leaves-again.rules");
    let mut session = after("#robots=0,2,4", actions![TableAction::Open(table.into()), PlayAction::Step(9)]);
    let parting = "They met on node 2 after round 2, but left by the rule on.";
    assert!(narration::status(&session).to_string().ends_with(parting));
    session.apply(Action::Explain);
    assert_eq!(
        (session.explanation().unwrap().to_string(), session.player.position().frame),
        (parting.into(), 2)
    );
    session.apply(PlayAction::Step(1));
    assert_eq!(session.explanation(), None);

    let swapping = after("#alg=alg1&robots=0,1", [Action::Explain]);
    assert_eq!(
        swapping.explanation().unwrap().to_string(),
        "The cycle begins here. 2 rounds later, the robots have the same views again, by the rule R1. So they do \
         the same again, for ever."
    );
}
