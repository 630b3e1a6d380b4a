//! Lays out the robots on the line, at any instant of a round.
//!
//! ```text
//!           R2a→                    `labels`: what a stack is about to do
//!        r₁ (R)
//!           (W)×3       (W)         `stacks` places the discs, `robots` moves them, `tags` counts and names them
//!  ··─□─▒□▒▒▒□▒▒▒□▒─□────□─··       `nodes` draws the line, and `sight` shades views
//!     0  1   2   3  4    5
//! ```
//!
//! Text never covers a disc or other text, because all of it asks `free_space` for a place.

mod free_space;
mod hit;
mod labels;
mod nodes;
mod robots;
mod sight;
mod stacks;
mod tags;

use std::cell::OnceCell;

use suig_sim::{Phase, Round, Scenario};

use self::free_space::FreeSpace;
pub use self::hit::Hit;
use self::labels::Labels;
use self::robots::Motion;
pub(crate) use self::stacks::in_stack_order;
use self::stacks::{Metrics, Stacks};
use self::tags::Tags;
use crate::{Camera, Palette, Point, Scene, Stroke, Within};

/// The line during one round.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct LineFigure<'a> {
    scenario: &'a Scenario,
    round: &'a Round,
    size: Point,
    camera: Camera,
    /// How many phases are over, from 0 (the frame before the round) to 3, and anything between.
    pub phases_done: f64,
    /// Whether to shade, around the end of Look, the nodes that the acting robots see.
    pub shows_looks: bool,
    /// Whether to shade the views of the acting robots lightly until they move, with a caption that gives φ.
    pub shows_sight: bool,
    /// Whether to cross out a robot that crashes in this round from the round's beginning. With
    /// [`shows_looks`](Self::shows_looks), the cross appears once the phase that the robot misses is the next.
    pub shows_coming_crashes: bool,
    /// The robots to tag with their names.
    pub named: &'a [usize],
    /// A robot to mark, with everything beyond its sight dimmed.
    pub selected: Option<usize>,
    /// A node to mark as the keyboard's place.
    pub cursor: Option<i32>,
    /// A node on which to sketch the robot that a click would add.
    pub ghost: Option<i32>,
}

impl<'a> LineFigure<'a> {
    /// A figure that shows the frame before `round` of `scenario`, with nothing marked.
    pub fn new(scenario: &'a Scenario, round: &'a Round, size: Point, camera: Camera) -> Self {
        Self {
            scenario,
            round,
            size,
            camera,
            phases_done: 0.0,
            shows_looks: false,
            shows_sight: false,
            shows_coming_crashes: false,
            named: &[],
            selected: None,
            cursor: None,
            ghost: None,
        }
    }

    /// The y of the nodes' boxes, and that of the lowest discs.
    pub fn heights(&self) -> [f64; 2] {
        let metrics = Metrics::new(self.size, self.camera);
        [metrics.line_y, metrics.lone_circle(0).center[1]]
    }

    /// Lays the figure out as shapes.
    pub fn scene(&self, palette: &Palette) -> Scene {
        let metrics = Metrics::new(self.size, self.camera);
        // The discs and the labels need up to three layouts between them, often the same one.
        let layouts: [OnceCell<Stacks>; 4] = Default::default();
        let stacks_after =
            |phases: usize| layouts[phases].get_or_init(|| self.stacks_after(phases, &metrics));

        let whole_phases = (self.phases_done as usize).min(2);
        let fraction = (self.phases_done - whole_phases as f64).within(0.0, 1.0);
        let from = stacks_after(whole_phases);
        let to = if fraction > 0.0 { stacks_after(whole_phases + 1) } else { from };
        let motion = Motion { from, to, progress: smoothstep(fraction) };

        let selected = self.selected.filter(|&robot| robot < self.round.before.len());
        let selected_disc = selected.map(|robot| motion.circle(robot));
        let decision_opacity = self.decision_opacity();
        let sight_opacity = if self.shows_sight && selected.is_none() { decision_opacity } else { 0.0 };
        let look_opacity = self.look_opacity();
        let acting = if sight_opacity + look_opacity > 0.0 { self.acting_nodes() } else { Vec::new() };

        let mut scene = Scene::new(self.size);
        let shading = (0.24 * sight_opacity).max(0.55 * look_opacity);
        self.shade_views(&mut scene, &metrics, palette, &acting, shading);
        nodes::draw(&mut scene, &metrics, palette);
        if let Some(disc) = selected_disc {
            self.draw_selected_view(&mut scene, palette, disc);
        }
        let sight = selected_disc.map(|disc| self.sight_from(disc));
        let discs = motion.discs(&metrics, sight.as_ref());
        self.draw_robots(&mut scene, palette, &motion, &discs);

        // The most important text comes first, and so gets the best places.
        let mut space = FreeSpace::new(self.size[0]);
        for disc in &discs {
            space.reserve(disc.circle.area());
        }
        let mut tags = Tags { scene: &mut scene, space: &mut space, palette };
        tags.draw_counts(&discs, &motion);
        tags.draw_names(&discs, self.named);
        if decision_opacity > 0.0 {
            let labels = Labels {
                algorithm: &self.scenario.algorithm,
                round: self.round,
                metrics: &metrics,
                palette,
                opacity: decision_opacity,
                named: self.named,
            };
            labels.draw(&mut scene, &mut space, stacks_after(0));
        }
        if sight_opacity > 0.0 {
            self.caption_views(&mut scene, &space, &metrics, palette, &acting, sight_opacity);
        }

        self.draw_cursor(&mut scene, &metrics, palette);
        self.draw_ghost(&mut scene, &metrics, palette, from);
        scene
    }

    /// The layout of the robots once this many phases are over.
    fn stacks_after(&self, phases: usize, metrics: &Metrics) -> Stacks {
        let mut robots = match phases {
            0 => self.round.before.clone(),
            1 => self.round.after_phase(Phase::Look),
            2 => self.round.after_phase(Phase::Compute),
            _ => self.round.after_phase(Phase::Move),
        };
        if self.shows_coming_crashes {
            for (robot, act) in robots.iter_mut().zip(&self.round.acts) {
                robot.crashed |=
                    act.crash.is_some_and(|missed| !self.shows_looks || missed as usize <= phases);
            }
        }
        Stacks::new(&robots, metrics)
    }

    /// The opacity of the labels and rings that show decisions. They fade during the first third of Move.
    fn decision_opacity(&self) -> f64 {
        (1.0 - (self.phases_done - 2.0) * 3.0).within(0.0, 1.0)
    }

    /// The opacity of the shading that shows Look. It grows during Look, and fades during Compute.
    fn look_opacity(&self) -> f64 {
        if self.shows_looks { (1.0 - (self.phases_done - 1.0).abs()).max(0.0) } else { 0.0 }
    }

    fn draw_cursor(&self, scene: &mut Scene, metrics: &Metrics, palette: &Palette) {
        let Some(node) = self.cursor else { return };
        let side = metrics.box_side + 9.0;
        let outline = Stroke::solid(palette.ink, 2.0);
        scene.centered_box([metrics.x(node), metrics.line_y], [side; 2], 5.0, None, Some(outline));
    }

    /// Draws a plus in the box of the node that a click would add to, and a dashed disc if that node is empty.
    fn draw_ghost(&self, scene: &mut Scene, metrics: &Metrics, palette: &Palette, stacks: &Stacks) {
        let Some(node) = self.ghost else { return };
        let x = metrics.x(node);
        let y = metrics.line_y;
        let arm = (metrics.box_side * 0.26).max(2.5);
        let plus = vec![[[x - arm, y], [x + arm, y]], [[x, y - arm], [x, y + arm]]];
        scene.lines(plus, Stroke::solid(palette.ink, 1.6));
        if stacks.discs.iter().all(|disc| disc.node != node) {
            let outline = Stroke::solid(palette.muted, 1.2).dashed(3.0, 4.5);
            scene.disc(metrics.lone_circle(node).center, metrics.radius, None, Some(outline));
        }
    }
}

/// Eases a fraction from 0 to 1, so that a motion starts and stops gently.
fn smoothstep(t: f64) -> f64 {
    t * t * (3.0 - 2.0 * t)
}
