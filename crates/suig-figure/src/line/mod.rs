//! The robots on the line, at any instant of a round.

mod labels;
mod rail;
mod robots;
mod stacks;

use std::cell::OnceCell;

use suig_sim::{Act, Phase, Round, Scenario};

use self::labels::Labels;
use self::robots::{DIMMED, Motion};
pub(crate) use self::stacks::in_stack_order;
use self::stacks::{Disc, Metrics, Stacks};
use crate::{Camera, Palette, Point, Scene, Stroke, Within};

/// More shaded views than this would only cover the line.
const MOST_LOOKS: usize = 12;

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
    /// A robot to mark, with everything beyond its sight dimmed.
    pub selected: Option<usize>,
    /// A node to mark as the keyboard's place.
    pub cursor: Option<i32>,
    /// A node on which to sketch the robot that a click would add.
    pub ghost: Option<i32>,
}

/// What is under a point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Hit {
    /// A disc, with the indices of its robots.
    Robots(Vec<usize>),
    /// The rest of this node's column.
    Node(i32),
}

impl<'a> LineFigure<'a> {
    /// The frame before `round` of `scenario`.
    pub fn new(scenario: &'a Scenario, round: &'a Round, size: Point, camera: Camera) -> Self {
        Self {
            scenario,
            round,
            size,
            camera,
            phases_done: 0.0,
            shows_looks: false,
            selected: None,
            cursor: None,
            ghost: None,
        }
    }

    /// What [`scene`](Self::scene) puts under a point. Above the boxes, a disc also takes
    /// the points of its column within `slack`, which a finger needs.
    pub fn hit(&self, [x, y]: Point, slack: f64) -> Hit {
        let metrics = Metrics::new(self.size, self.camera);
        let node = self.camera.node_at(x, self.size[0]);
        let is_above = y < metrics.center(node, 0, 1)[1] + metrics.radius;
        let reach = |disc: &Disc| {
            (metrics.radius * 1.22).max(if is_above && disc.node == node { slack } else { 0.0 }).max(7.0)
        };
        let distance = |[cx, cy]: Point| (cx - x) * (cx - x) + (cy - y) * (cy - y);
        let discs = self.stacks(self.phases_done.round() as usize, &metrics).discs.into_iter();
        let nearest = discs.min_by(|a, b| distance(a.center).total_cmp(&distance(b.center)));
        match nearest.filter(|disc| distance(disc.center) <= reach(disc) * reach(disc)) {
            Some(disc) => Hit::Robots(disc.robots),
            None => Hit::Node(node),
        }
    }

    /// The y of the nodes' boxes, and that of the lowest discs.
    pub fn heights(&self) -> [f64; 2] {
        let metrics = Metrics::new(self.size, self.camera);
        [metrics.rail_y, metrics.center(0, 0, 1)[1]]
    }

    fn stacks(&self, phases_done: usize, metrics: &Metrics) -> Stacks {
        match phases_done.min(3).checked_sub(1) {
            None => Stacks::new(&self.round.before, metrics),
            Some(phase) => Stacks::new(&self.round.after_phase(Phase::ALL[phase]), metrics),
        }
    }

    /// Lays it out.
    pub fn scene(&self, palette: &Palette) -> Scene {
        let metrics = Metrics::new(self.size, self.camera);
        let mut scene = Scene::new(self.size);
        let phase = (self.phases_done as usize).min(2);
        let share = (self.phases_done - phase as f64).within(0.0, 1.0);
        // The discs and the labels need up to four layouts between them, often the same ones.
        let layouts: [OnceCell<Stacks>; 4] = Default::default();
        let stacks =
            |phases_done: usize| layouts[phases_done].get_or_init(|| self.stacks(phases_done, &metrics));
        let (from, to) = (stacks(phase), stacks(phase + usize::from(share > 0.0)));
        let motion = Motion { from, to, share: share * share * (3.0 - 2.0 * share) };
        let selected = self.selected.filter(|&robot| robot < self.round.before.len());
        let sight = selected.map(|robot| {
            let reach = (f64::from(self.scenario.phi) + 0.5) * self.camera.pitch;
            motion.center(robot)[0] - reach..motion.center(robot)[0] + reach
        });

        if self.shows_looks {
            self.draw_looks(&mut scene, &metrics, palette);
        }
        rail::draw(&mut scene, &metrics, palette);
        if let Some(sight) = &sight {
            let (left, right) = (sight.start.max(-20.0), sight.end.min(self.size[0] + 20.0));
            let (center, size) =
                ([(left + right) / 2.0, self.size[1] / 2.0], [right - left, self.size[1] - 4.0]);
            scene.centered_box(center, size, 10.0, Some(palette.faint.faded(0.2)), None);
            for (from, to) in [(0.0, left), (right, self.size[0])].into_iter().filter(|(from, to)| from < to)
            {
                let veil = Some(palette.paper.faded(1.0 - DIMMED * 1.6));
                scene.centered_box(
                    [(from + to) / 2.0, center[1]],
                    [to - from, self.size[1]],
                    0.0,
                    veil,
                    None,
                );
            }
        }
        if let Some(robot) = selected {
            let ring = Stroke::solid(palette.ink, 1.5).dashed(3.0, 4.5);
            scene.disc(motion.center(robot), metrics.radius * 1.3 + 4.0, None, Some(ring));
        }
        let deciding = (1.0 - (self.phases_done - 2.0) * 3.0).within(0.0, 1.0);
        self.draw_robots(&mut scene, &metrics, palette, &motion, sight, deciding);
        if deciding > 0.0 {
            let (algorithm, round) = (&self.scenario.algorithm, self.round);
            let labels = Labels { algorithm, round, metrics: &metrics, palette, opacity: deciding };
            labels.draw(&mut scene, stacks(0), stacks(2));
        }
        self.draw_editing_marks(&mut scene, &metrics, palette, from);
        scene
    }

    fn draw_looks(&self, scene: &mut Scene, metrics: &Metrics, palette: &Palette) {
        let shade = palette.faint.faded(0.45 * (1.0 - (self.phases_done - 1.0).abs()).max(0.0));
        let looks = |act: &Act| act.enabled.is_some() && !act.idle && act.crash != Some(Phase::Look);
        let reach = 2.0 * f64::from(self.scenario.phi) * self.camera.pitch;
        let size = [reach + metrics.box_side * 1.7, metrics.box_side * 1.45];
        let mut shaded = Vec::new();
        for (robot, act) in self.round.before.iter().zip(&self.round.acts) {
            if looks(act) && shaded.len() < MOST_LOOKS && !shaded.contains(&robot.node) {
                shaded.push(robot.node);
                scene.centered_box(
                    [metrics.x(robot.node), metrics.rail_y],
                    size,
                    size[1] / 3.0,
                    Some(shade),
                    None,
                );
            }
        }
    }

    fn draw_editing_marks(&self, scene: &mut Scene, metrics: &Metrics, palette: &Palette, stacks: &Stacks) {
        if let Some(node) = self.cursor {
            let side = metrics.box_side + 9.0;
            scene.centered_box(
                [metrics.x(node), metrics.rail_y],
                [side; 2],
                5.0,
                None,
                Some(Stroke::solid(palette.ink, 2.0)),
            );
        }
        let Some(node) = self.ghost else { return };
        let (x, y) = (metrics.x(node), metrics.rail_y);
        let arm = (metrics.box_side * 0.26).max(2.5);
        let plus = vec![[[x - arm, y], [x + arm, y]], [[x, y - arm], [x, y + arm]]];
        scene.lines(plus, Stroke::solid(palette.ink, 1.6));
        if stacks.discs.iter().all(|disc| disc.node != node) {
            let outline = Stroke::solid(palette.muted, 1.2).dashed(3.0, 4.5);
            scene.disc(metrics.center(node, 0, 1), metrics.radius, None, Some(outline));
        }
    }
}
