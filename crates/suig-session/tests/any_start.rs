//! Starts in the middle of a run.

mod support;

use suig_session::*;
use suig_sim::{Algorithm, Outcome};

use self::support::*;

const CASE: &str = "#v=1&alg=alg2&phi=2&robots=0b,1B,2R";

#[test]
fn a_table_that_lacks_a_colour_runs_nothing_and_loses_nothing() {
    let choose = |id| Edit::SetAlgorithm(Algorithm::builtin(id).unwrap());
    let mut session = after(CASE, [choose("alg1")]);
    assert!(
        narration::status(&session).to_string().contains("starts in the colour B, which this table lacks")
    );
    assert_eq!(open(&link(&session)).start_text(), "0b, 1B, 2R");
    session.apply(choose("alg2"));
    assert_eq!((link(&session).as_str(), session.player.trace().unwrap().outcome()), (CASE, Outcome::Stuck));
}

#[test]
fn colours_and_crashes_stay_with_their_robots() {
    let white = Algorithm::builtin("alg2").unwrap().colors()[0];
    for (edit, start) in [
        (Edit::RemoveRobot(1), "0b, 2R"),
        (Edit::AddRobot(5), "0b, 1B, 2R, 5"),
        (Edit::MoveRobots(vec![0], -1), "-1b, 1B, 2R"),
        (Edit::RemoveCrash(0), "0B, 1B, 2R"),
        (Edit::SetColor(0, white), "0w, 1B, 2R"),
    ] {
        assert_eq!(after(CASE, [edit]).start_text(), start);
    }
}

#[test]
fn the_frame_on_show_becomes_the_start() {
    let session = after(STUCK, actions![PlayAction::Seek(Position::frame(5)), Edit::StartFrom(5)]);
    assert_eq!(link(&session), "#v=1&alg=alg2&phi=2&robots=1b,2B,3R,3R,3R");
    assert_eq!((session.player.position(), &session.screen.notice), (Position::default(), &None));
}
