//! Edits, undo, links and playback.

mod support;

use std::cell::Cell;

use suig_session::adversary::Choice;
use suig_session::*;
use suig_sim::Turn;

use self::support::*;

#[test]
fn a_crash_stays_with_its_robot_when_the_start_is_edited() {
    let crashed_nodes = |edit| {
        let session = after("robots=0,1,3&crash=r2.1.look", [edit]);
        session
            .scenario()
            .crashes
            .iter()
            .map(|crash| session.scenario().robots[crash.robot])
            .collect::<Vec<_>>()
    };
    assert_eq!(crashed_nodes(Edit::RemoveRobot(0)), [1]);
    assert_eq!(crashed_nodes(Edit::RemoveRobot(1)), [0; 0]);
    assert_eq!(crashed_nodes(Edit::MoveRobots(vec![1], 6)), [7]);
    assert_eq!(crashed_nodes(set_start(vec![-1, 0, 1, 3])), [1]);
    assert_eq!(crashed_nodes(set_start(vec![1, 3])), [1]);
    assert_eq!(crashed_nodes(set_start(vec![1, 3, 0])), [1]);
    assert_eq!(crashed_nodes(set_start(vec![1, 2, 4])), [2]);
}

#[test]
fn retyping_the_start_keeps_the_crash_and_is_one_step_of_undo() {
    let mut session =
        after(STUCK, ["", "0", "0, 2", "0, 2, 3, 4, 5"].map(|text| EditAction::TypeStart(text.into())));
    assert_eq!(link(&session), STUCK.replace("0,1,3", "0,2,3"));
    session.apply(Action::Undo);
    assert_eq!((link(&session), session.editing.can_undo()), (STUCK.into(), false));
    session.apply(Action::Redo);
    assert_eq!(session.scenario().robots[1], 2);
}

#[test]
fn an_edit_past_a_limit_is_refused_and_changes_nothing() {
    let session = after(STUCK, [Edit::AddRobot(10_000)]);
    assert_eq!(notice(&session), "Not changed: the span M = 10001 is more than the limit of 10,000.");
    assert_eq!((link(&session), session.editing.can_undo()), (STUCK.into(), false));
}

#[test]
fn the_last_active_robot_cannot_be_idled_but_can_be_removed() {
    let start = "robots=0,1,2&idle=r1.1,r2.1";
    assert_eq!(after(start, [Edit::Choose(Turn::new(2, 1), Choice::Idle)]).scenario().idle.len(), 2);
    let removed = after(start, [Edit::RemoveRobot(2)]);
    assert!(removed.scenario().idle.is_empty() && removed.screen.notice.is_some());
}

#[test]
fn broken_rule_text_is_kept_while_the_last_good_table_runs() {
    let good = "colors: W\nin: .^phi [W] ~(.^phi) :: ->";
    let mut session =
        after(STUCK, [good, "colors: W\nin: .^phi ["].map(|text| TableAction::Type(text.into())));
    assert_eq!(
        (session.scenario().algorithm.source(), &session.document().rule_text()[..]),
        (good, "colors: W\nin: .^phi [")
    );
    session.apply(Edit::AddRobot(6));
    session.apply(open_example(8));
    session.apply(Action::Undo);
    assert_eq!(session.document().rule_text(), "colors: W\nin: .^phi [");
}

#[test]
fn a_fork_of_a_built_in_table_has_its_rules_but_not_its_name() {
    let original = open(STUCK);
    let fork =
        after(STUCK, [TableAction::Type(original.document().rule_text())]).scenario().algorithm.clone();
    assert_eq!(
        (fork.name(), fork.rules()),
        ("A copy of Algorithm 2, as printed", original.scenario().algorithm.rules())
    );
}

#[test]
fn a_bad_link_keeps_the_address_and_the_page_until_the_next_edit() {
    let mut session = after(STUCK, [navigate("#v=1&alg=alg2&phi=x")]);
    assert!(session.screen.keep_address && link(&session) == STUCK && notice(&session).contains("`phi`"));
    session.apply(Edit::SetPhi(3));
    assert!(!session.screen.keep_address && session.screen.notice.is_none());
}

#[test]
fn steps_go_by_round_or_by_phase_and_stop_at_the_ends() {
    let position = |actions: &[PlayAction]| after(STUCK, actions.to_vec()).player.position().phases();
    assert_eq!(position(&[PlayAction::Step(2), PlayAction::Step(-1)]), 3);
    assert_eq!(position(&[PlayAction::Step(-1)]), 0);
    assert_eq!(position(&[PlayAction::Step(99), PlayAction::Step(-1)]), 12);
    assert_eq!(position(&[PlayAction::Step(1), PlayAction::StepByPhase(true), PlayAction::Step(2)]), 5);
    assert_eq!(position(&[PlayAction::Step(99), PlayAction::Play]), 0);
}

#[test]
fn a_long_run_is_computed_in_slices_and_then_opens_on_its_frame() {
    thread_local!(static TIME: Cell<f64> = const { Cell::new(0.0) });
    let clock = || TIME.replace(TIME.get() + 6.0);
    let mut session = with_clock("alg=alg1&robots=0,1&crash=r1.900.look&t=700", clock);
    assert!(narration::status(&session).to_string().starts_with("Computing"));
    while session.player.run.progress().is_some() {
        session.apply(PlayAction::ComputeMore);
    }
    assert_eq!((session.player.position().frame, session.player.run.round.number), (700, 701));
}

#[test]
fn an_edit_of_the_start_in_a_later_round_says_so_and_undo_returns_there() {
    let drag = |by| EditAction::Drag(Edit::MoveRobots(vec![4], by));
    let mut session = after(STUCK, actions![PlayAction::Step(4), drag(1), drag(2), EditAction::EndGesture]);
    assert_eq!(notice(&session), "That changed the start, so the run went back from round 4.");
    assert_eq!(session.player.position().frame, 0);
    session.apply(session.screen.notice.clone().unwrap().offer.unwrap().action());
    assert_eq!(
        (link(&session), session.player.position().frame, notice(&session)),
        (STUCK.into(), 4, "".into())
    );
    assert_eq!(notice(&after(STUCK, [drag(1)])), "");
    assert_eq!(notice(&after(STUCK, actions![PlayAction::Step(4), Edit::SetPhi(3)])), "");
}

#[test]
fn a_random_start_has_its_size_or_says_why_not() {
    let random = |robots| after(STUCK, [Edit::RandomStart { robots, seed: 1 }]);
    assert_eq!(random(60).scenario().robots.len(), 60);
    assert!(
        notice(&random(2)).starts_with("No start of 2 robots") && notice(&random(2001)).contains("2,000")
    );
}

#[test]
fn opening_a_link_runs_only_its_own_scenario() {
    thread_local!(static LOOKS: Cell<u32> = const { Cell::new(0) });
    // A short run looks at the clock once, as it begins.
    with_clock(STUCK, || f64::from(LOOKS.replace(LOOKS.get() + 1)));
    assert_eq!(LOOKS.get(), 1);
}

fn set_start(nodes: Vec<i32>) -> Edit {
    Edit::SetStart(nodes.into_iter().map(Into::into).collect())
}
