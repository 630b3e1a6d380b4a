//! Editing the line with a cursor that walks along the nodes.

use suig_session::adversary::CrashMoment;
use suig_session::narration::robot_in_words;
use suig_session::{Edit, EditAction, ScreenAction};
use suig_sim::{Phase, Robot};
use web_sys::KeyboardEvent;

use super::animator::{Animator, ZOOM_STEP};
use crate::browser::keys::shortcut;

/// Gives what a screen reader should say, if the cursor or a robot has moved.
pub fn on_key(animator: &mut Animator, event: &KeyboardEvent) -> Option<String> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    let key = shortcut(event);
    // In a slide show, the arrows belong to the presenter's clicker.
    if animator.store.latest().screen.mode.is_show() && key.starts_with("Arrow") {
        return None;
    }
    match key.as_str() {
        "+" | "=" => animator.zoom(ZOOM_STEP, 0.0),
        "-" => animator.zoom(1.0 / ZOOM_STEP, 0.0),
        "0" => animator.set_camera(None),
        _ => {
            let (node, words) = move_or_edit(animator, &key, event.shift_key())?;
            animator.set_cursor(Some(node));
            event.prevent_default();
            return Some(words);
        }
    }
    event.prevent_default();
    None
}

/// Gives the cursor's new node, and words for what happened.
fn move_or_edit(animator: &Animator, key: &str, with_shift: bool) -> Option<(i32, String)> {
    let session = animator.store.latest();
    let round = &session.player.run.round;
    let editable = session.screen.is_editable();
    let leftmost = round.before.iter().map(|robot| robot.node).min().unwrap_or(0);
    let place = session.screen.selected.map(|robot| round.before[robot].node).or(animator.cursor());
    let node = place.unwrap_or(leftmost);
    let sign = if matches!(key, "ArrowLeft" | "ArrowDown") { -1 } else { 1 };
    let visit = |node, turn| {
        let (robot, words) = robot_on(node, &round.before, session.screen.selected, turn);
        animator.send(ScreenAction::Select(robot));
        (node, words)
    };
    Some(match (key, session.screen.selected.filter(|_| editable)) {
        ("ArrowLeft" | "ArrowRight", Some(robot)) if with_shift => {
            let target = session.scenario().robots[robot] + sign;
            animator.send(Edit::MoveRobots(vec![robot], sign));
            (target, format!("r{} starts on node {target}.", robot + 1))
        }
        ("ArrowLeft" | "ArrowRight", _) => visit(place.map_or(leftmost, |node| node + sign), 0),
        ("ArrowUp" | "ArrowDown", _) => visit(node, sign),
        ("Enter", _) if editable => {
            animator.send(Edit::AddRobot(node));
            animator.send(ScreenAction::Select(Some(round.before.len())));
            (node, format!("Added r{} on node {node}.", round.before.len() + 1))
        }
        ("Delete" | "Backspace", Some(robot)) => {
            animator.send(EditAction::RemoveSelected);
            (node, format!("Removed r{}.", robot + 1))
        }
        ("c", _) => {
            let robot = session.screen.selected.filter(|_| session.screen.can_crash())?;
            let phase =
                CrashMoment::before(Phase::ALL[usize::from(session.player.position().phases_done)]).phase();
            animator.send(Edit::Crash { robots: vec![robot], round: round.number, phase });
            (node, format!("r{} crashes before {phase} in round {}.", robot + 1, round.number))
        }
        _ => return None,
    })
}

/// The robot on `node` that is `turn` places after the `selected` one, and words for it.
fn robot_on(node: i32, frame: &[Robot], selected: Option<usize>, turn: i32) -> (Option<usize>, String) {
    let here: Vec<usize> = (0..frame.len()).filter(|&robot| frame[robot].node == node).collect();
    let current = here.iter().position(|&robot| Some(robot) == selected);
    match here.get(current.map_or(0, |at| (at as i32 + turn).rem_euclid(here.len() as i32) as usize)) {
        Some(&robot) => (
            Some(robot),
            format!("r{}, {}, one of {}.", robot + 1, robot_in_words(&frame[robot]), here.len()),
        ),
        None => (None, format!("Node {node}, empty.")),
    }
}
