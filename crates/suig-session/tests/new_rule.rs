//! From a dead end to a new rule.

mod support;

use suig_session::*;
use suig_sim::Outcome;

use self::support::*;

/// Adds a rule for `robot` at the end of the run, and types `action` over the selection.
fn with_rule(link: &str, robot: usize, action: &str) -> Session {
    let mut session =
        after(link, actions![PlayAction::Seek(Position::frame(u32::MAX)), TableAction::AddRuleFor(robot)]);
    let EditorSelection { range, mut text } = session.screen.editor_selection.clone().unwrap();
    assert_eq!((&text[range.clone()], session.screen.panel), ("stay", Panel::Edit));
    text.replace_range(range, action);
    session.apply(TableAction::Type(text));
    assert_eq!(session.screen.editor_selection, None);
    session
}

#[test]
fn the_new_rule_has_the_view_as_its_guard() {
    let session = with_rule(STUCK, 4, "B");
    assert!(session.document().rule_text().ends_with("\nnew1: .^(phi-2) B! B! [R!] .^phi :: B\n"));
    assert_eq!(session.player.trace().unwrap().outcome(), Outcome::Gathered);

    let session = with_rule("#alg=alg2&phi=2&robots=0r,0b,1,1R,1B", 2, "<-");
    assert!(session.document().rule_text().ends_with("\nnew1: .^(phi-1) {R B} [R B [W]] .^phi :: <-\n"));
    assert_eq!(session.player.trace().unwrap().frame(1)[2].node, 0);
}

#[test]
fn the_new_rule_comes_before_one_that_would_keep_it_from_firing() {
    let session = with_rule("#alg=alg2&phi=1&robots=0,5", 0, "R");
    let [new, old, ..] = session.scenario().algorithm.rules() else { panic!("rules are missing") };
    assert_eq!((new.label.as_str(), old.label.as_str(), old.meaning.is_some()), ("new1", "R0", true));
    assert_eq!(session.player.trace().unwrap().frame(1)[0].color.letter(), 'R');
}

#[test]
fn no_rule_is_offered_before_the_dead_end_or_for_a_crashed_robot() {
    assert!(!open(STUCK).can_add_rule_for(4));
    assert!(!after(STUCK, [PlayAction::Seek(Position::frame(5))]).can_add_rule_for(0));
}

#[test]
fn a_link_keeps_the_case_diagram_and_its_width() {
    let frozen = "#v=1&alg=alg2&phi=2&robots=0,1,3&crashes=none&cases=4";
    let session = open(frozen);
    assert_eq!(
        (session.screen.cases.is_shown, session.screen.cases.width, link(&session).as_str()),
        (true, 4, frozen)
    );
    assert!(!after(frozen, [navigate(STUCK)]).screen.cases.is_shown);
    assert!(
        open(&format!("{STUCK}&cases=9"))
            .screen
            .notice
            .unwrap()
            .words
            .to_string()
            .contains("a width from 1 to 8")
    );
}
