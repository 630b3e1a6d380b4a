//! Paints the line, once for each screen update while something moves and never otherwise.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use suig_figure::{Camera, Diagram, Hit, LineFigure, Point};
use suig_session::{Action, PlayAction};
use suig_sim::{Round, Trace};
use yew::Callback;

use super::camera::StageCamera;
use super::picture::{NodePositions, Picture};
use super::second_line::SecondLine;
use super::tween::Tween;
use crate::browser::surface::{RepaintTriggers, Surface};
use crate::browser::{media_matches, now};
use crate::store::Store;

pub const ZOOM_STEP: f64 = 1.5;

pub struct Animator {
    this: Weak<RefCell<Self>>,
    pub surface: Surface,
    _repaint_triggers: RepaintTriggers,
    pub store: Store,
    picture: Picture,
    on_view: Callback<Option<NodePositions>>,
    second_line: SecondLine,
    stage_camera: StageCamera,
    tween: Tween,
    cursor: Option<i32>,
    /// The node on which a click would add a robot.
    ghost: Option<i32>,
    /// The round that was last painted, and how many of its phases were over.
    round: Rc<Round>,
    phases_done: f64,
    size: Point,
    /// When the canvas was last painted, during an animation.
    painted_at: Option<f64>,
    is_stale: bool,
    frame_request: Option<AnimationFrame>,
    wake_up: Option<Timeout>,
}

fn repaint(animator: &Weak<RefCell<Animator>>) {
    if let Some(animator) = animator.upgrade() {
        animator.borrow_mut().request_frame();
    }
}

impl Animator {
    /// The animator first paints when the surface reports its size.
    pub fn new(
        surface: Surface,
        second_line: SecondLine,
        picture: Picture,
        store: Store,
        on_view: Callback<Option<NodePositions>>,
    ) -> Rc<RefCell<Self>> {
        let mut tween = Tween::default();
        tween.snap_to(picture.position);
        Rc::new_cyclic(|this| {
            let watcher = this.clone();
            RefCell::new(Self {
                this: this.clone(),
                _repaint_triggers: surface.watch(Callback::from(move |()| repaint(&watcher))),
                round: picture.round.clone(),
                surface,
                store,
                picture,
                on_view,
                second_line,
                stage_camera: StageCamera::default(),
                tween,
                cursor: None,
                ghost: None,
                phases_done: 0.0,
                size: [0.0; 2],
                painted_at: None,
                is_stale: true,
                frame_request: None,
                wake_up: None,
            })
        })
    }

    pub fn show(&mut self, picture: Picture) {
        let old = std::mem::replace(&mut self.picture, picture);
        let new = &self.picture;
        if old.opening != new.opening {
            self.stage_camera = StageCamera::default();
            self.cursor = None;
        }
        if (old.opening, &old.scenario, &old.finished) != (new.opening, &new.scenario, &new.finished) {
            self.tween.snap_to(new.position);
            self.round = new.round.clone();
            self.phases_done = new.position.phases_done.into();
        }
        self.request_frame();
    }

    pub fn send(&self, action: impl Into<Action>) {
        self.store.dispatch.send(action);
    }

    /// Where the nodes were last painted.
    pub fn view(&self) -> Option<NodePositions> {
        Some(NodePositions { camera: self.stage_camera.current?, width: self.size[0] })
    }

    pub fn hit(&self, point: Point, slack: f64) -> Option<Hit> {
        Some(self.figure()?.hit(point, slack))
    }

    pub fn robots_beside(&self, point: Point, reach: f64) -> Option<Vec<usize>> {
        self.figure()?.robots_beside(point, reach)
    }

    /// Shows the line through `camera`. With `None`, the camera fits the robots again.
    pub fn set_camera(&mut self, camera: Option<Camera>) {
        self.stage_camera.choose(camera);
        self.request_frame();
    }

    /// Zooms about a point this far right of the middle.
    pub fn zoom(&mut self, factor: f64, offset: f64) {
        self.set_camera(self.stage_camera.current.map(|camera| camera.zoomed(factor, offset)));
    }

    /// Keeps the view from refitting for a while, or with `None` until further notice.
    pub fn hold_view(&mut self, milliseconds: Option<u32>) {
        self.stage_camera.still_until = milliseconds.map_or(f64::INFINITY, |wait| now() + f64::from(wait));
        let this = self.this.clone();
        self.wake_up = milliseconds.map(|wait| Timeout::new(wait + 1, move || repaint(&this)));
    }

    pub fn cursor(&self) -> Option<i32> {
        self.cursor
    }

    /// Marks the keyboard's node, and brings it into view.
    pub fn set_cursor(&mut self, node: Option<i32>) {
        if std::mem::replace(&mut self.cursor, node) != node {
            self.request_frame();
        }
        if let Some((node, NodePositions { camera, width })) = node.zip(self.view()) {
            let x = camera.x(node, width);
            let in_view = x.min(width - 30.0).max(30.0);
            self.set_camera(self.stage_camera.is_chosen().then(|| camera.panned(in_view - x)));
        }
    }

    /// Sketches the robot that a click would add.
    pub fn set_ghost(&mut self, node: Option<i32>) {
        if std::mem::replace(&mut self.ghost, node) != node {
            self.request_frame();
        }
    }

    /// The figure as it was last painted.
    fn figure(&self) -> Option<LineFigure<'_>> {
        let picture = &self.picture;
        let mut figure =
            LineFigure::new(&picture.scenario, &self.round, self.size, self.stage_camera.current?);
        // A run that is compared with a longer one waits on its last frame.
        let has_ended = picture.trace().is_some_and(|trace| self.round.number > trace.last_frame());
        figure.phases_done = if has_ended { 0.0 } else { self.phases_done };
        figure.shows_looks = picture.playback.by_phase;
        figure.shows_sight = true;
        figure.shows_coming_crashes = true;
        figure.selected = picture.selected;
        figure.named = &picture.named;
        figure.cursor = self.cursor;
        figure.ghost = self.ghost;
        Some(figure)
    }

    fn request_frame(&mut self) {
        self.is_stale = true;
        self.schedule();
    }

    fn schedule(&mut self) {
        let this = self.this.clone();
        let tick = move |time| {
            if let Some(animator) = this.upgrade() {
                animator.borrow_mut().tick(time);
            }
        };
        self.frame_request.get_or_insert_with(|| request_animation_frame(tick));
    }

    fn tick(&mut self, time: f64) {
        self.frame_request = None;
        let elapsed = self.painted_at.take().map_or(16.0, |before| (time - before).min(250.0));
        let Some(size) = self.surface.size() else { return };
        let reduces_motion = media_matches("(prefers-reduced-motion: reduce)");
        let before = self.instant();
        let is_moving = self.advance_time(elapsed, reduces_motion);

        let resized = std::mem::replace(&mut self.size, size) != size;
        let is_gliding = self.stage_camera.advance(
            self.fitted(),
            now(),
            if reduces_motion || resized { 1.0 } else { 0.25 },
        );
        let is_stale = std::mem::replace(&mut self.is_stale, is_gliding) || before != self.instant();
        if let Some(camera) = self.stage_camera.current.filter(|_| is_stale) {
            let (frame, phases_done) = self.instant();
            self.second_line.paint(&self.picture, camera, frame, phases_done);
        }
        if let Some(figure) = self.figure().filter(|_| is_stale) {
            self.surface.show(&figure.scene(&self.picture.palette));
            self.on_view.emit(self.view());
            if !self.picture.playback.playing {
                self.publish_geometry(&figure, is_moving || is_gliding);
            }
        }
        if is_moving || is_gliding {
            self.painted_at = Some(time);
            self.schedule();
        }
    }

    /// The frame on the timeline, and how many phases of the next round are over.
    fn instant(&self) -> (u32, f64) {
        (self.tween.position(false).frame, self.phases_done)
    }

    /// Moves the painted instant on by `elapsed` milliseconds, and returns whether it will move again.
    fn advance_time(&mut self, elapsed: f64, reduces_motion: bool) -> bool {
        let mut playback = self.picture.playback;
        let position = self.picture.position;
        playback.playing &= self.picture.finished.is_some();
        if reduces_motion && !playback.playing {
            self.tween.snap_to(position);
        }
        let is_moving = self.tween.advance(playback, position, self.picture.last_frame, elapsed);
        let reached = self.tween.position(playback.by_phase);
        self.phases_done = if reduces_motion {
            reached.phases_done.into()
        } else {
            self.tween.phases_done(playback.by_phase)
        };
        if playback.playing && reached != position {
            self.send(PlayAction::Animated(reached, playback.jumps));
        }
        let frame = reached.frame.min(self.picture.trace().map_or(0, Trace::last_frame));
        if self.round.number != frame + 1 {
            self.round = self.round_after(frame);
        }
        is_moving
    }

    /// The round after `frame`. It is taken from the session if that is on the same frame, and replayed otherwise.
    fn round_after(&self, frame: u32) -> Rc<Round> {
        let run = &self.store.latest().player.run;
        match self.picture.trace() {
            _ if run.round.number == frame + 1 && run.finished == self.picture.finished => run.round.clone(),
            Some(trace) => Rc::new(trace.round_after(frame)),
            None => self.picture.round.clone(),
        }
    }

    /// The camera that shows every robot, in both runs if two are compared, and the keyboard's cursor.
    fn fitted(&self) -> Camera {
        let Picture { scenario, is_embed, .. } = &self.picture;
        let robots = match self.picture.trace() {
            Some(trace) => Camera::nodes_to_fit(trace, [&self.round.before[..]].into_iter()),
            None => Camera::extent(scenario.robots.iter().copied()),
        };
        let second_robots =
            self.picture.second_trace().map(|trace| Camera::nodes_to_fit(trace, std::iter::empty()));
        let ends = [robots].into_iter().chain(second_robots).flat_map(|nodes| [*nodes.start(), *nodes.end()]);
        let (first, last) = Camera::extent(ends).into_inner();
        let nodes = self.cursor.map_or(first..=last, |cursor| first.min(cursor + 1)..=last.max(cursor - 1));
        if *is_embed {
            return Camera::fitting(nodes, self.size);
        }
        Camera::fitting_between(
            nodes,
            self.size,
            Diagram::margins(&scenario.algorithm, self.picture.last_frame, self.size[0]),
        )
    }

    /// Tells the browser tests where to click: the x of nodes 0 and 1, the y of the boxes and that of the
    /// lowest discs. It is empty while anything moves.
    fn publish_geometry(&self, figure: &LineFigure<'_>, is_moving: bool) {
        let geometry =
            self.view().filter(|_| !is_moving).map_or_else(String::new, |NodePositions { camera, width }| {
                let [boxes, discs] = figure.heights();
                format!("{:.2} {:.2} {boxes:.2} {discs:.2}", camera.x(0, width), camera.x(1, width))
            });
        let _ = self.surface.canvas.set_attribute("data-geometry", &geometry);
    }
}
