//! Editing the line with a cursor that walks along the nodes.

use suig_sim::Phase;
use web_sys::KeyboardEvent;

use super::animator::Animator;
use suig_session::narration::robot_in_words;
use suig_session::{Action, Edit};

impl Animator {
    pub(super) fn on_key(&mut self, event: &KeyboardEvent) {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let round = self.ui.run.round.clone();
        let selected = self.ui.selected.map(|robot| (robot, round.before[robot].node));
        let leftmost = round.before.iter().map(|robot| robot.node).min().unwrap_or(0);
        let place = selected.map(|(_, node)| node).or(self.cursor);
        let node = place.unwrap_or(leftmost);
        let (key, editable) = (event.key(), self.ui.is_editable());
        let sign = if matches!(key.as_str(), "ArrowLeft" | "ArrowDown") { -1 } else { 1 };
        match (key.as_str(), selected) {
            ("ArrowLeft" | "ArrowRight", Some((robot, _))) if event.shift_key() && editable => {
                let target = self.ui.scenario().robots[robot] + sign;
                self.send(Action::Edit(Edit::MoveRobots(vec![robot], target)));
                self.put_cursor(target, format!("r{} starts on node {target}.", robot + 1));
            }
            ("ArrowLeft" | "ArrowRight", _) => self.visit(place.map_or(leftmost, |node| node + sign), 0),
            ("ArrowUp" | "ArrowDown", _) => self.visit(node, sign),
            ("Enter", _) if editable => {
                self.send(Action::Edit(Edit::AddRobot(node)));
                self.send(Action::Select(Some(round.before.len())));
                self.put_cursor(node, format!("Added r{} on node {node}.", round.before.len() + 1));
            }
            ("Delete" | "Backspace", Some((robot, _))) if editable => {
                self.send(Action::RemoveSelected);
                self.put_cursor(node, format!("Removed r{}.", robot + 1));
            }
            ("c" | "C", Some((robot, _))) if editable => {
                let phase = Phase::ALL[usize::from(self.ui.position().phases_done)];
                self.send(Action::Edit(Edit::Crash { robots: vec![robot], round: round.number, phase }));
                self.put_cursor(
                    node,
                    format!("r{} crashes before {phase} in round {}.", robot + 1, round.number),
                );
            }
            ("+" | "=", _) => self.zoom(Some(1.5), 0.0),
            ("-", _) => self.zoom(Some(1.0 / 1.5), 0.0),
            ("0", _) => self.zoom(None, 0.0),
            _ => return,
        }
        event.prevent_default();
    }

    /// Goes to `node`, and selects the robot there that is `turn` places after the selected one.
    fn visit(&mut self, node: i32, turn: i32) {
        let frame = &self.ui.run.round.before;
        let here: Vec<usize> = (0..frame.len()).filter(|&robot| frame[robot].node == node).collect();
        let current = here.iter().position(|&robot| Some(robot) == self.ui.selected);
        let robot = here
            .get(current.map_or(0, |at| (at as i32 + turn).rem_euclid(here.len() as i32) as usize))
            .copied();
        let words = match robot {
            Some(robot) => {
                format!("r{}, {}, one of {}.", robot + 1, robot_in_words(&frame[robot]), here.len())
            }
            None => format!("Node {node}, empty."),
        };
        self.send(Action::Select(robot));
        self.put_cursor(node, words);
    }

    fn put_cursor(&mut self, node: i32, words: String) {
        self.cursor = Some(node);
        self.voice.set_text_content(Some(&words));
        if let (Some(camera), Some([width, _])) = (self.lens.current, self.surface.size()) {
            let x = camera.x(node, width);
            let in_view = x.min(width - 30.0).max(30.0);
            self.lens.choose(self.lens.is_chosen().then(|| camera.panned(in_view - x)));
        }
        self.request_frame();
    }
}
