//! Mouse, pen and touch on the line.

use suig_figure::{Hit, Point};
use wasm_bindgen::JsCast;
use web_sys::{Event, PointerEvent, WheelEvent};

use super::animator::Animator;
use suig_session::{Action, Edit, Gesture};

/// How far a pointer may wobble in a click.
const CLICK_SLACK: f64 = 6.0;
/// How far a finger may miss a disc.
const FINGER_SLACK: f64 = 32.0;
/// A finger cannot hover, so the view waits this long for the next tap.
const TAP_PAUSE_MILLISECONDS: u32 = 1400;

#[derive(Default)]
pub struct Pointers {
    /// Each pointer that is down, and where it is.
    down: Vec<(i32, Point)>,
    press: Option<Press>,
}

struct Press {
    origin: Point,
    hit: Hit,
    drag: Option<Drag>,
}

enum Drag {
    Robots { robots: Vec<usize>, node: Option<i32> },
    View,
}

impl Animator {
    pub(super) fn on_pointer(&mut self, name: &str, event: &Event) {
        match name {
            "wheel" => self.on_wheel(event.unchecked_ref()),
            "pointerdown" => self.on_down(event.unchecked_ref()),
            "pointermove" => self.on_move(event.unchecked_ref()),
            "pointerup" | "pointercancel" => self.on_up(event.unchecked_ref(), name == "pointerup"),
            "pointerleave" if event.unchecked_ref::<PointerEvent>().pointer_type() != "touch" => {
                self.ghost = None;
                self.hold_view(Some(0));
            }
            "contextmenu" => {
                // A long touch also asks for the menu, but is the start of a drag.
                if let Some(Hit::Robots(robots)) = self.hit(self.surface.point_of(event.unchecked_ref()), 0.0)
                    && self.ui.is_editable()
                {
                    event.prevent_default();
                    self.pointers
                        .press
                        .is_none()
                        .then(|| self.send(Action::Edit(Edit::RemoveRobot(self.one_of(&robots)))));
                }
            }
            _ => {}
        }
    }

    fn hit(&self, point: Point, slack: f64) -> Option<Hit> {
        Some(self.figure()?.hit(point, slack))
    }

    /// The selected robot if it is among `robots`, and otherwise the last added.
    fn one_of(&self, robots: &[usize]) -> usize {
        self.ui.selected.filter(|robot| robots.contains(robot)).unwrap_or(robots[robots.len() - 1])
    }

    fn on_down(&mut self, event: &PointerEvent) {
        if event.button() != 0 {
            return;
        }
        let origin = self.surface.point_of(event);
        let _ = self.surface.canvas.set_pointer_capture(event.pointer_id());
        self.pointers.down.retain(|_| !event.is_primary());
        self.pointers.down.push((event.pointer_id(), origin));
        let slack = if event.pointer_type() == "touch" { FINGER_SLACK } else { 0.0 };
        let drag = (self.pointers.down.len() > 1).then_some(Drag::View);
        self.pointers.press = self.hit(origin, slack).map(|hit| Press { origin, hit, drag });
        self.cursor = None;
        self.hold_view(None);
    }

    fn on_move(&mut self, event: &PointerEvent) {
        let point = self.surface.point_of(event);
        let Some(index) = self.pointers.down.iter().position(|(id, _)| *id == event.pointer_id()) else {
            return self.hover(point);
        };
        let previous = std::mem::replace(&mut self.pointers.down[index].1, point);
        let (Some(mut press), Some(camera), Some([width, _])) =
            (self.pointers.press.take(), self.lens.current, self.surface.size())
        else {
            return;
        };
        if press.drag.is_none()
            && (point[0] - press.origin[0]).abs().max((point[1] - press.origin[1]).abs()) > CLICK_SLACK
        {
            press.drag = Some(self.begin_drag(&press.hit, event.shift_key()));
        }
        match &mut press.drag {
            Some(Drag::Robots { robots, node }) => {
                let target = camera.node_at(point[0], width);
                if node.replace(target) != Some(target) {
                    self.send(Action::Gesture(Gesture::Dragging, Edit::MoveRobots(robots.clone(), target)));
                }
            }
            Some(Drag::View) if self.ui.is_editable() => {
                self.lens.choose(Some(match self.pointers.down[..] {
                    [first, second] => {
                        let anchor = if index == 0 { second.1[0] } else { first.1[0] };
                        let spread = |x: f64| (x - anchor).abs().max(24.0);
                        camera.zoomed(spread(point[0]) / spread(previous[0]), anchor - width / 2.0)
                    }
                    _ => camera.panned(point[0] - previous[0]),
                }));
                self.ghost = None;
                self.request_frame();
            }
            _ => {}
        }
        self.pointers.press = Some(press);
    }

    fn begin_drag(&self, hit: &Hit, whole_tower: bool) -> Drag {
        let Hit::Robots(robots) = hit else { return Drag::View };
        let (frame, robot) = (&self.ui.run.round.before, self.one_of(robots));
        let Some(grabbed) = frame.get(robot).filter(|_| self.ui.is_editable()) else { return Drag::View };
        let is_taken = |&other: &usize| other == robot || (whole_tower && frame[other].node == grabbed.node);
        Drag::Robots { robots: (0..frame.len()).filter(is_taken).collect(), node: Some(grabbed.node) }
    }

    fn hover(&mut self, point: Point) {
        let (ghost, pointer) = match self.hit(point, 0.0) {
            Some(Hit::Robots(_)) => (None, "cursor:pointer"),
            Some(Hit::Node(node)) if self.click_adds_robot(point) => (Some(node), "cursor:copy"),
            _ => (None, ""),
        };
        let _ = self.surface.canvas.set_attribute("style", pointer);
        if std::mem::replace(&mut self.ghost, ghost) != ghost {
            self.request_frame();
        }
    }

    /// While a robot is selected, the empty space high above the line is for letting go of it.
    fn click_adds_robot(&self, point: Point) -> bool {
        let is_high = self.surface.size().is_some_and(|size| point[1] < size[1] * 0.4);
        self.ui.is_editable() && !(is_high && self.ui.selected.is_some())
    }

    fn on_up(&mut self, event: &PointerEvent, is_release: bool) {
        self.pointers.down.retain(|(id, _)| *id != event.pointer_id());
        let Some(press) = self.pointers.press.take() else { return };
        if event.pointer_type() == "touch" {
            self.hold_view(Some(TAP_PAUSE_MILLISECONDS));
        }
        self.send(match press.hit {
            _ if press.drag.is_some() || !is_release => Action::EndGesture,
            Hit::Node(node) if self.click_adds_robot(press.origin) => Action::Edit(Edit::AddRobot(node)),
            Hit::Node(_) => Action::Select(None),
            // Each click takes the disc's next robot, and the one after the last lets go.
            Hit::Robots(robots) => {
                let next =
                    robots.iter().position(|&robot| Some(robot) == self.ui.selected).map_or(0, |at| at + 1);
                Action::Select(robots.get(next).copied())
            }
        });
    }

    /// A plain wheel is left to scroll the page, and an embed leaves all of it to its parent.
    fn on_wheel(&mut self, event: &WheelEvent) {
        let (Some(camera), Some([width, _]), false) =
            (self.lens.current, self.surface.size(), self.ui.presentation.embed)
        else {
            return;
        };
        let pixels = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        let [across, down] = [event.delta_x() * pixels, event.delta_y() * pixels];
        if event.ctrl_key() || event.meta_key() {
            let change = 1.0 + (down.abs() * 0.008).min(0.3);
            self.zoom(
                Some(if down < 0.0 { change } else { 1.0 / change }),
                self.surface.point_of(event)[0] - width / 2.0,
            );
        } else if across.abs() > down.abs() {
            self.lens.choose(Some(camera.panned(-across)));
            self.request_frame();
        } else {
            return;
        }
        event.prevent_default();
    }
}
