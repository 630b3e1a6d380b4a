//! Paints the line, once for each screen update while something moves and never otherwise.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use suig_figure::{Camera, LineFigure, Point};
use suig_sim::Round;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

use super::lens::Lens;
use super::pointer::Pointers;
use super::tween::Tween;
use crate::browser::surface::Surface;
use crate::browser::{media_matches, now};
use crate::ui::Ui;
use suig_session::Action;

pub struct Animator {
    this: Weak<RefCell<Self>>,
    pub surface: Surface,
    /// A live region for what the keyboard's cursor is on.
    pub voice: Element,
    pub ui: Ui,
    pub lens: Lens,
    pub pointers: Pointers,
    pub cursor: Option<i32>,
    pub ghost: Option<i32>,
    tween: Tween,
    /// The round that was last painted, and how far it was.
    round: Rc<Round>,
    phases_done: f64,
    size: Point,
    /// When the last frame was painted, if another was to follow.
    painted_at: Option<f64>,
    is_stale: bool,
    frame_request: Option<AnimationFrame>,
    wake_up: Option<Timeout>,
}

impl Animator {
    pub fn new(surface: Surface, voice: Element, ui: Ui) -> Rc<RefCell<Self>> {
        let mut tween = Tween::default();
        tween.snap_to(ui.position());
        Rc::new_cyclic(|this| {
            RefCell::new(Self {
                this: this.clone(),
                round: ui.run.round.clone(),
                surface,
                voice,
                ui,
                lens: Lens::default(),
                pointers: Pointers::default(),
                cursor: None,
                ghost: None,
                tween,
                phases_done: 0.0,
                size: [0.0; 2],
                painted_at: None,
                is_stale: true,
                frame_request: None,
                wake_up: None,
            })
        })
    }

    pub fn update(&mut self, ui: &Ui) {
        let old = std::mem::replace(&mut self.ui, ui.latest());
        if old.openings != self.ui.openings {
            (self.lens, self.cursor) = (Lens::default(), None);
        }
        let looks = |ui: &Ui| (ui.revision, ui.openings, ui.trace().is_some());
        if looks(&old) != looks(&self.ui) {
            self.tween.snap_to(self.ui.position());
            (self.round, self.phases_done) =
                (self.ui.run.round.clone(), self.ui.position().phases_done.into());
        }
        let state = |ui: &Ui| (looks(ui), ui.playback, ui.selected, ui.palette);
        if state(&old) != state(&self.ui) {
            self.request_frame();
        }
    }

    pub fn on_event(&mut self, event: &Event) {
        self.update(&self.ui.clone());
        match event.type_().as_str() {
            "keydown" => self.on_key(event.unchecked_ref()),
            "blur" if self.cursor.take().is_some() => self.request_frame(),
            name => self.on_pointer(name, event),
        }
    }

    pub fn send(&self, action: Action) {
        self.ui.send.emit(action);
    }

    /// Zooms about a point this far right of the middle, or with no factor fits the robots.
    pub fn zoom(&mut self, factor: Option<f64>, offset: f64) {
        self.lens.choose(factor.zip(self.lens.current).map(|(factor, camera)| camera.zoomed(factor, offset)));
        self.request_frame();
    }

    /// Keeps the view from refitting for a while, or with `None` until further notice.
    pub fn hold_view(&mut self, milliseconds: Option<u32>) {
        self.lens.still_until = milliseconds.map_or(f64::INFINITY, |wait| now() + f64::from(wait));
        let this = self.this.clone();
        let wake = move || this.upgrade().iter().for_each(|this| this.borrow_mut().request_frame());
        self.wake_up = milliseconds.map(|wait| Timeout::new(wait + 1, wake));
    }

    /// The figure as it was last painted.
    pub fn figure(&self) -> Option<LineFigure<'_>> {
        let mut figure = LineFigure::new(self.ui.scenario(), &self.round, self.size, self.lens.current?);
        (figure.phases_done, figure.shows_looks) = (self.phases_done, self.ui.playback.by_phase);
        (figure.selected, figure.cursor, figure.ghost) = (self.ui.selected, self.cursor, self.ghost);
        Some(figure)
    }

    pub fn request_frame(&mut self) {
        self.is_stale = true;
        self.schedule();
    }

    fn schedule(&mut self) {
        let this = self.this.clone();
        let tick = move |time| this.upgrade().iter().for_each(|this| this.borrow_mut().tick(time));
        self.frame_request.get_or_insert_with(|| request_animation_frame(tick));
    }

    fn tick(&mut self, time: f64) {
        self.frame_request = None;
        let elapsed = self.painted_at.take().map_or(16.0, |before| (time - before).min(250.0));
        let Some(size) = self.surface.size() else { return };
        let is_calm = media_matches("(prefers-reduced-motion: reduce)");
        let before = (self.round.number, self.phases_done);
        let is_moving = self.advance_time(elapsed, is_calm);

        let resized = std::mem::replace(&mut self.size, size) != size;
        let fitted = Camera::fitting(self.nodes_to_fit(), size);
        let (camera, is_gliding) =
            self.lens.advance(fitted, now(), if is_calm || resized { 1.0 } else { 0.25 });
        let is_stale = std::mem::replace(&mut self.is_stale, is_gliding)
            || before != (self.round.number, self.phases_done);
        if let Some(figure) = self.figure().filter(|_| is_stale) {
            self.surface.show(&figure.scene(&self.ui.palette));
            if !self.ui.playback.playing {
                self.publish_geometry(&figure, camera, is_moving || is_gliding);
            }
        }
        if is_moving || is_gliding {
            self.painted_at = Some(time);
            self.schedule();
        }
    }

    /// Gives whether time will move on.
    fn advance_time(&mut self, elapsed: f64, is_calm: bool) -> bool {
        let (mut playback, position) = (self.ui.playback, self.ui.position());
        playback.playing &= self.ui.trace().is_some();
        if is_calm && !playback.playing {
            self.tween.snap_to(position);
        }
        let is_moving = self.tween.advance(playback, position, self.ui.last_frame(), elapsed);
        let reached = self.tween.position(playback.by_phase);
        self.phases_done =
            if is_calm { reached.phases_done.into() } else { self.tween.phases_done(playback.by_phase) };
        if self.round.number != reached.frame + 1 {
            self.round = match self.ui.trace() {
                Some(trace) if reached.frame != position.frame => Rc::new(trace.round_after(reached.frame)),
                _ => self.ui.run.round.clone(),
            };
        }
        if playback.playing && reached != position {
            self.send(Action::Reach(reached, playback.jumps));
        }
        is_moving
    }

    fn nodes_to_fit(&self) -> std::ops::RangeInclusive<i32> {
        let robots = match self.ui.trace() {
            Some(trace) => Camera::nodes_to_fit(trace, [&self.round.before[..]].into_iter()),
            None => Camera::extent(self.ui.scenario().robots.iter().copied()),
        };
        let (first, last) = robots.into_inner();
        self.cursor.map_or(first..=last, |cursor| first.min(cursor + 1)..=last.max(cursor - 1))
    }

    /// Tells the browser tests where to click, in thousandths of a pixel: the x of nodes 0 and 1,
    /// the y of the boxes and that of the lowest discs. It is empty while anything moves.
    fn publish_geometry(&self, figure: &LineFigure<'_>, camera: Camera, is_moving: bool) {
        let lengths =
            [camera.x(0, self.size[0]), camera.x(1, self.size[0])].into_iter().chain(figure.heights());
        let geometry: String =
            lengths.filter(|_| !is_moving).map(|it| format!("{} ", (it * 1000.0) as i64)).collect();
        let _ = self.surface.canvas.set_attribute("data-geometry", geometry.trim_end());
    }
}
