//! The robots on the line, at any instant of a round.

mod free_space;
mod labels;
mod nodes;
mod robots;
mod sight;
mod stacks;
mod tags;

use std::cell::OnceCell;

use suig_sim::{Phase, Round, Scenario};

use self::free_space::FreeSpace;
use self::labels::Labels;
use self::robots::Motion;
pub(crate) use self::stacks::in_stack_order;
use self::stacks::{Circle, Disc, Metrics, Stacks};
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
    /// Whether to shade those nodes lightly before the round too, and say that this is φ.
    pub shows_sight: bool,
    /// The robots to tag with their names.
    pub named: &'a [usize],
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
            shows_sight: false,
            named: &[],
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
        let is_above = y < metrics.circle(node, 0, 1).center[1] + metrics.radius;
        let reach = |disc: &Disc| {
            (disc.circle.radius * 1.22).max(if is_above && disc.node == node { slack } else { 0.0 }).max(7.0)
        };
        let distance = |[cx, cy]: Point| (cx - x) * (cx - x) + (cy - y) * (cy - y);
        let discs = self.stacks(self.phases_done.round() as usize, &metrics).discs.into_iter();
        let nearest = discs.min_by(|a, b| distance(a.circle.center).total_cmp(&distance(b.circle.center)));
        match nearest.filter(|disc| distance(disc.circle.center) <= reach(disc) * reach(disc)) {
            Some(disc) => Hit::Robots(disc.robots),
            None => Hit::Node(node),
        }
    }

    /// The y of the nodes' boxes, and that of the lowest discs.
    pub fn heights(&self) -> [f64; 2] {
        let metrics = Metrics::new(self.size, self.camera);
        [metrics.line_y, metrics.circle(0, 0, 1).center[1]]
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
        // The discs and the labels need up to three layouts between them, often the same one.
        let layouts: [OnceCell<Stacks>; 4] = Default::default();
        let stacks =
            |phases_done: usize| layouts[phases_done].get_or_init(|| self.stacks(phases_done, &metrics));
        let (from, to) = (stacks(phase), stacks(phase + usize::from(share > 0.0)));
        let motion = Motion { from, to, share: share * share * (3.0 - 2.0 * share) };
        let selected =
            self.selected.filter(|&robot| robot < self.round.before.len()).map(|it| motion.circle(it));
        let sight = selected.map(|Circle { center: [x, _], .. }| {
            let reach = (f64::from(self.scenario.phi) + 0.5) * self.camera.pitch;
            x - reach..x + reach
        });
        // What belongs to a decision fades as the robots begin to move.
        let deciding = (1.0 - (self.phases_done - 2.0) * 3.0).within(0.0, 1.0);
        let sighted = f64::from(self.shows_sight && selected.is_none()) * deciding;
        let looking = f64::from(self.shows_looks) * (1.0 - (self.phases_done - 1.0).abs()).max(0.0);
        let acting = if sighted + looking > 0.0 { self.acting_nodes() } else { Vec::new() };

        self.shade_views(&mut scene, &metrics, palette, &acting, (0.24 * sighted).max(0.55 * looking));
        nodes::draw(&mut scene, &metrics, palette);
        if let Some((sight, Circle { center, radius })) = sight.as_ref().zip(selected) {
            self.draw_selected_view(&mut scene, palette, sight);
            scene.disc(
                center,
                radius * 1.3 + 3.0,
                None,
                Some(Stroke::solid(palette.ink, 1.5).dashed(3.0, 4.5)),
            );
        }
        let pieces = motion.pieces(&metrics, sight.as_ref());
        self.draw_robots(&mut scene, palette, &motion, &pieces, deciding);

        let mut room = FreeSpace::new(self.size[0]);
        for piece in &pieces {
            room.reserve(piece.circle.area());
        }
        let mut tags = Tags { scene: &mut scene, room: &mut room, palette };
        tags.draw_counts(&pieces, &motion);
        tags.draw_names(&pieces, self.named);
        if deciding > 0.0 {
            let algorithm = &self.scenario.algorithm;
            let round = self.round;
            let labels =
                Labels { algorithm, round, metrics: &metrics, palette, opacity: deciding, named: self.named };
            labels.draw(&mut scene, &mut room, stacks(0));
        }
        if sighted > 0.0 {
            self.caption_views(&mut scene, &room, &metrics, palette, &acting, sighted);
        }
        self.draw_editing_marks(&mut scene, &metrics, palette, from);
        scene
    }

    fn draw_editing_marks(&self, scene: &mut Scene, metrics: &Metrics, palette: &Palette, stacks: &Stacks) {
        if let Some(node) = self.cursor {
            let side = metrics.box_side + 9.0;
            scene.centered_box(
                [metrics.x(node), metrics.line_y],
                [side; 2],
                5.0,
                None,
                Some(Stroke::solid(palette.ink, 2.0)),
            );
        }
        let Some(node) = self.ghost else { return };
        let x = metrics.x(node);
        let y = metrics.line_y;
        let arm = (metrics.box_side * 0.26).max(2.5);
        let plus = vec![[[x - arm, y], [x + arm, y]], [[x, y - arm], [x, y + arm]]];
        scene.lines(plus, Stroke::solid(palette.ink, 1.6));
        if stacks.discs.iter().all(|disc| disc.node != node) {
            let outline = Stroke::solid(palette.muted, 1.2).dashed(3.0, 4.5);
            scene.disc(metrics.circle(node, 0, 1).center, metrics.radius, None, Some(outline));
        }
    }
}
