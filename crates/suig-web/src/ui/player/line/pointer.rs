//! Mouse, pen and touch on the line.
//!
//! A release may never come, as after Ctrl+click on a Mac or a switch of windows. So a press also ends on a
//! menu, on the loss of the pointer or the focus, and on a move without a button.

use suig_figure::{Hit, Point};
use suig_session::{Action, Edit, EditAction, Position, ScreenAction};
use web_sys::{MouseEvent, PointerEvent, WheelEvent};

use super::animator::Animator;
use super::picture::NodePositions;
use crate::browser::double_click::is_second_click;

/// How far a pointer may wobble in a click.
const CLICK_SLACK: f64 = 6.0;
/// How far a finger may miss a disc.
const FINGER_SLACK: f64 = 32.0;
/// How far to a robot's side a click still selects it during a run. The middle of the next node stays free.
const NODES_BESIDE_A_ROBOT: f64 = 0.75;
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
    is_touch: bool,
    drag: Option<Drag>,
}

enum Drag {
    /// The robots were grabbed on the node `from`, which in a later round is not where they start.
    Robots {
        robots: Vec<usize>,
        from: i32,
        node: i32,
    },
    View,
}

fn is_touch(event: &PointerEvent) -> bool {
    event.pointer_type() == "touch"
}

impl Pointers {
    pub fn on_down(&mut self, animator: &mut Animator, event: &PointerEvent) {
        if event.is_primary() {
            self.abandon(animator);
        }
        if event.button() != 0 {
            return;
        }
        let origin = animator.surface.point_of(event);
        let is_touch = is_touch(event);
        let _ = animator.surface.canvas.set_pointer_capture(event.pointer_id());
        self.down.push((event.pointer_id(), origin));
        let drag = (self.down.len() > 1).then_some(Drag::View);
        let hit = animator.hit(origin, if is_touch { FINGER_SLACK } else { 0.0 });
        self.press = hit.map(|hit| Press { origin, hit, is_touch, drag });
        animator.set_cursor(None);
        animator.hold_view(None);
    }

    pub fn on_move(&mut self, animator: &mut Animator, event: &PointerEvent) {
        if event.buttons() & 1 == 0 {
            self.on_lost(animator, event);
        }
        let point = animator.surface.point_of(event);
        let Some(index) = self.down.iter().position(|(id, _)| *id == event.pointer_id()) else {
            return hover(animator, point);
        };
        let previous = std::mem::replace(&mut self.down[index].1, point);
        let (Some(press), Some(NodePositions { camera, width })) = (&mut self.press, animator.view()) else {
            return;
        };
        let distance = (point[0] - press.origin[0]).abs().max((point[1] - press.origin[1]).abs());
        if press.drag.is_none() && distance > CLICK_SLACK {
            press.drag = Some(begin_drag(animator, &press.hit, event.shift_key()));
        }
        match &mut press.drag {
            Some(Drag::Robots { robots, from, node }) => {
                let target = camera.node_at(point[0], width);
                if std::mem::replace(node, target) != target {
                    animator.send(EditAction::Drag(Edit::MoveRobots(robots.clone(), target - *from)));
                }
            }
            Some(Drag::View) if animator.store.latest().screen.is_editable() => {
                animator.set_ghost(None);
                animator.set_camera(Some(match self.down[..] {
                    [first, second] => {
                        let anchor = if index == 0 { second.1[0] } else { first.1[0] };
                        let spread = |x: f64| (x - anchor).abs().max(24.0);
                        camera.zoomed(spread(point[0]) / spread(previous[0]), anchor - width / 2.0)
                    }
                    _ => camera.panned(point[0] - previous[0]),
                }));
            }
            _ => {}
        }
    }

    pub fn on_up(&mut self, animator: &mut Animator, event: &PointerEvent) {
        let click = self.press.as_ref().filter(|press| press.drag.is_none() && !is_second_click());
        let action = click.map(|press| click_on(animator, press));
        self.on_lost(animator, event);
        if let Some(action) = action {
            animator.send(action);
        }
    }

    pub fn on_lost(&mut self, animator: &mut Animator, event: &PointerEvent) {
        if let Some(index) = self.down.iter().position(|(id, _)| *id == event.pointer_id()) {
            self.down.remove(index);
            self.end_press(animator);
        }
    }

    pub fn on_leave(&mut self, animator: &mut Animator, event: &PointerEvent) {
        if !is_touch(event) {
            animator.set_ghost(None);
            animator.hold_view(Some(0));
        }
    }

    pub fn on_context_menu(&mut self, animator: &mut Animator, event: &MouseEvent) {
        // A long touch also asks for the menu, but is the start of a drag.
        if self.press.as_ref().is_some_and(|press| press.is_touch) {
            return event.prevent_default();
        }
        self.abandon(animator);
        if let Some(Hit::Robots(robots)) = animator.hit(animator.surface.point_of(event), 0.0)
            && animator.store.latest().screen.is_editable()
        {
            event.prevent_default();
            animator.send(Edit::RemoveRobot(one_of(animator, &robots)));
        }
    }

    /// Ends every press and drag, and leaves the robots where they are.
    pub fn abandon(&mut self, animator: &mut Animator) {
        for (id, _) in self.down.drain(..) {
            let _ = animator.surface.canvas.release_pointer_capture(id);
        }
        self.end_press(animator);
    }

    fn end_press(&mut self, animator: &mut Animator) {
        let Some(press) = self.press.take() else { return };
        if press.is_touch {
            animator.hold_view(Some(TAP_PAUSE_MILLISECONDS));
        }
        if press.drag.is_some() {
            animator.send(EditAction::EndGesture);
        }
    }
}

/// The selected robot if it is among `robots`, and otherwise the last added.
fn one_of(animator: &Animator, robots: &[usize]) -> usize {
    animator
        .store
        .latest()
        .screen
        .selected
        .filter(|robot| robots.contains(robot))
        .unwrap_or(robots[robots.len() - 1])
}

fn begin_drag(animator: &Animator, hit: &Hit, whole_tower: bool) -> Drag {
    let Hit::Robots(robots) = hit else { return Drag::View };
    let session = animator.store.latest();
    let frame = &session.player.run.round.before;
    let robot = one_of(animator, robots);
    let Some(grabbed) = frame.get(robot).filter(|_| session.screen.is_editable()) else { return Drag::View };
    let is_taken = |&other: &usize| other == robot || (whole_tower && frame[other].node == grabbed.node);
    Drag::Robots {
        robots: (0..frame.len()).filter(is_taken).collect(),
        from: grabbed.node,
        node: grabbed.node,
    }
}

fn click_on(animator: &Animator, press: &Press) -> Action {
    match &forgiving(animator, press.hit.clone(), press.origin) {
        Hit::Node(node) if click_adds_robot(animator, press.origin) => Edit::AddRobot(*node).into(),
        Hit::Node(_) => ScreenAction::Select(None).into(),
        // Each click selects the disc's next robot, and a click after the last one deselects.
        Hit::Robots(robots) => {
            let selected = animator.store.latest().screen.selected;
            let next = robots.iter().position(|&robot| Some(robot) == selected).map_or(0, |at| at + 1);
            ScreenAction::Select(robots.get(next).copied()).into()
        }
    }
}

/// During a run, a new robot would rewind it. So a click beside a robot is then taken to mean that robot.
fn forgiving(animator: &Animator, hit: Hit, point: Point) -> Hit {
    let would_rewind =
        click_adds_robot(animator, point) && animator.store.latest().player.position() > Position::default();
    match hit {
        Hit::Node(_) if would_rewind => {
            animator.robots_beside(point, NODES_BESIDE_A_ROBOT).map_or(hit, Hit::Robots)
        }
        _ => hit,
    }
}

/// While a robot is selected, a click high above the line deselects it and adds no robot.
fn click_adds_robot(animator: &Animator, point: Point) -> bool {
    let session = animator.store.latest();
    let is_high = animator.surface.size().is_some_and(|size| point[1] < size[1] * 0.4);
    session.screen.is_editable() && !(is_high && session.screen.selected.is_some())
}

fn hover(animator: &mut Animator, point: Point) {
    let (ghost, style) = match animator.hit(point, 0.0).map(|hit| forgiving(animator, hit, point)) {
        Some(Hit::Robots(_)) => (None, "cursor:pointer"),
        Some(Hit::Node(node)) if click_adds_robot(animator, point) => (Some(node), "cursor:copy"),
        _ => (None, ""),
    };
    let _ = animator.surface.canvas.set_attribute("style", style);
    animator.set_ghost(ghost);
}

/// A plain wheel is left to scroll the page, and an embed leaves all of it to its parent.
pub fn on_wheel(animator: &mut Animator, event: &WheelEvent) {
    let Some(NodePositions { camera, width }) =
        animator.view().filter(|_| animator.store.latest().screen.is_page())
    else {
        return;
    };
    let pixels = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
    let [across, down] = [event.delta_x() * pixels, event.delta_y() * pixels];
    if event.ctrl_key() || event.meta_key() {
        let change = 1.0 + (down.abs() * 0.008).min(0.3);
        animator.zoom(
            if down < 0.0 { change } else { 1.0 / change },
            animator.surface.point_of(event)[0] - width / 2.0,
        );
    } else if across.abs() > down.abs() {
        animator.set_camera(Some(camera.panned(-across)));
    } else {
        return;
    }
    event.prevent_default();
}
