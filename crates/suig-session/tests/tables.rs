//! A user's tables are never lost.

mod support;

use std::rc::Rc;

use suig_session::*;

use self::support::*;

const WALK: &str = "name: Walk\ncolors: W\nin: .^phi [W] ~(.^phi) :: ->\n";

fn typing(text: &str) -> TableAction {
    TableAction::Type(text.into())
}

fn names(session: &Session) -> Vec<&str> {
    session.stored.tables.entries.iter().map(|table| table.name.as_str()).collect()
}

fn stored(storage: &Memory) -> Vec<String> {
    let items = storage.items.borrow();
    items.iter().filter(|(key, _)| !key.contains(".recent.")).map(|(_, text)| text.clone()).collect()
}

#[test]
fn choosing_another_algorithm_and_typing_keeps_the_first_table() {
    let storage = Rc::default();
    let mut session = tab("", &storage);
    let broken = format!("{WALK}oops");
    for it in actions![typing(WALK), typing(&broken), open_example(6)] {
        session.apply(it);
    }
    let fork = session.document().rule_text() + "x";
    session.apply(typing(&fork));
    assert_eq!(stored(&storage), [broken.clone(), fork]);

    let mut later = tab("", &storage);
    assert_eq!(names(&later), ["Walk", "A copy of Algorithm 1"]);
    later.apply(TableAction::Open(broken.clone()));
    assert_eq!(
        (later.document().rule_text(), later.screen.panel, names(&later).len()),
        (broken, Panel::Edit, 2)
    );
}

#[test]
fn two_tabs_that_edit_one_table_both_keep_their_text() {
    let storage = Rc::default();
    let mut one = tab("", &storage);
    let mut other = tab("", &storage);
    one.apply(typing(WALK));
    other.apply(TableAction::Open(WALK.into()));
    for key in ["#", "# 1"] {
        one.apply(typing(&format!("{WALK}{key}a")));
        other.apply(typing(&format!("{WALK}{key}b")));
    }
    assert_eq!(stored(&storage), [format!("{WALK}# 1a"), format!("{WALK}# 1b")]);
    assert_eq!(names(&other), ["Walk", "Walk (2)"]);
}

#[test]
fn links_and_undo_never_write_to_the_tables() {
    let storage = Rc::default();
    let mut session = tab("", &storage);
    session.apply(typing(WALK));
    let old_link = link(&session);
    let newer = format!("{WALK}# More.");
    for it in actions![EditAction::EndGesture, typing(&newer), Action::Undo, Action::Undo] {
        session.apply(it);
    }
    session.apply(navigate(old_link.clone()));
    let mut unsaved_text = tab(&old_link, &storage);
    assert_eq!(stored(&storage), [newer.as_str()]);
    unsaved_text.apply(typing(&format!("{WALK}#")));
    assert_eq!(stored(&storage), [newer, format!("{WALK}#")]);
}

#[test]
fn a_table_is_renamed_copied_and_deleted_and_a_deletion_is_taken_back() {
    let mut session =
        after("", actions![TableAction::New, TableAction::New, typing("colors: W # broken\n[")]);
    assert_eq!(names(&session), ["My table", "Untitled table"]);
    session.apply(typing("name: My own\ncolors: W # broken\n["));
    session.apply(TableAction::Copy);
    assert_eq!(names(&session), ["My table", "My own", "A copy of My own"]);
    assert_eq!(session.document().rule_text(), "name: A copy of My own\ncolors: W # broken\n[");

    session.apply(TableAction::Delete);
    assert_eq!((names(&session).len(), session.document().own_text()), (2, None));
    assert_eq!(notice(&session), "Deleted “A copy of My own”.");
    session.apply(session.screen.notice.clone().unwrap().offer.unwrap().action());
    assert_eq!(names(&session)[2], "A copy of My own");
    for it in actions![TableAction::Delete, Action::Undo, open_example(6)] {
        session.apply(it);
    }
    assert_eq!(names(&session)[2], "A copy of My own");
}

#[test]
fn what_earlier_releases_stored_is_in_the_menu() {
    let storage: Rc<Memory> = Rc::default();
    storage.items.replace(serde_json::from_str(include_str!("../../../tests/frozen/storage.json")).unwrap());
    let mut session = tab("", &storage);
    assert_eq!(names(&session), ["From the first release", "Walk", "Untitled table"]);
    assert_eq!(
        (&*session.stored.tables.entries[1].text, &*session.stored.tables.entries[2].text),
        (WALK, "colors: W\nhalf: ∅^φ [W")
    );

    session.apply(TableAction::Open(session.stored.tables.entries[0].text.to_string()));
    assert_eq!(session.document().rule_text(), "name: From the first release\ncolors: Q\nbroken: . [");
    // An old offline file writes to its one key without looking, so an edit moves the text away from there.
    session.apply(typing(&(session.document().rule_text() + "Q")));
    assert!(storage.get("suig-playground.rules.v1").is_none() && names(&session).len() == 3);
}

#[test]
fn a_text_that_storage_refuses_stays_in_the_tab_and_is_stored_once_there_is_room() {
    let storage: Rc<Memory> = Rc::default();
    let mut session = tab("", &storage);
    storage.refusal.set(Some(StorageError::Full));
    for it in actions![typing("a"), typing(WALK), open_example(6), Action::ReloadStorage] {
        session.apply(it);
    }
    assert_eq!(
        (names(&session), session.stored.tables.entries[0].storage_error),
        (vec!["Walk"], Some(StorageError::Full))
    );
    storage.refusal.set(None);
    session.apply(TableAction::Open(WALK.into()));
    assert_eq!((stored(&storage), session.stored.tables.entries.len()), (vec![WALK.into()], 1));
}

#[test]
fn whatever_tabs_do_the_last_text_typed_in_each_is_stored() {
    for seed in 0..60 {
        let mut random = fastrand::Rng::with_seed(seed);
        let storage = Rc::default();
        let mut tabs = [0; 3].map(|_| tab("", &storage));
        // Each text that was typed, and that nobody has knowingly typed over.
        let mut precious: Vec<String> = Vec::new();
        for step in 0..40 {
            let other_link = link(&tabs[random.usize(..3)]);
            let session = &mut tabs[random.usize(..3)];
            let action = match random.u32(..8) {
                0 => Action::Undo,
                1 => open_example(6 + step % 9).into(),
                2 => navigate(other_link).into(),
                3 => Action::ReloadStorage,
                4 => random
                    .choice(&*session.stored.tables.entries)
                    .map_or(Action::Redo, |it| TableAction::Open(it.text.to_string()).into()),
                kind => {
                    precious.retain(|text| Some(text.as_str()) != session.document().own_text());
                    precious.push(format!("{WALK}{} {step}", if kind == 5 { "broken" } else { "#" }));
                    typing(&precious[precious.len() - 1]).into()
                }
            };
            session.apply(action);
            assert!(precious.iter().all(|text| stored(&storage).contains(text)), "seed {seed}, step {step}");
        }
    }
}

#[test]
fn a_switch_stays_with_its_rule_while_the_text_is_edited() {
    let rule = |label: &str| format!("{label}: . [W] W :: ->\n");
    let table = |labels: &[&str]| {
        typing(&labels.iter().fold("colors: W\n".into(), |text: String, it| text + &rule(it)))
    };
    let mut session = after("", actions![table(&["a", "b"]), Edit::ToggleRule(1)]);
    for (labels, off) in
        [(&["new", "a", "b"][..], &[2][..]), (&["new", "a", "b2"], &[2]), (&["new", "a"], &[])]
    {
        session.apply(typing("broken"));
        session.apply(table(labels));
        assert_eq!(session.scenario().algorithm.rules_off(), off);
    }
}

#[test]
fn a_table_that_was_found_is_kept_and_plays_and_one_undo_leaves_it() {
    let found = suig_sim::Scenario::new(WALK.parse().unwrap(), 3, vec![0, 2, 4]);
    let mut session = after("robots=0,1,3", [OpenAction::Found(suig_link::Link::new(found.clone()).into())]);
    assert_eq!((&**session.scenario(), names(&session)), (&found, vec!["Walk"]));
    assert!(session.screen.panel == Panel::Edit && session.player.playback.playing);
    session.apply(Action::Undo);
    assert_eq!((&session.scenario().robots[..], names(&session)), (&[0, 1, 3][..], vec!["Walk"]));
}
