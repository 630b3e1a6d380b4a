//! Finds what is under a pointer.

use super::LineFigure;
use super::stacks::{Disc, Metrics};
use crate::Point;

/// The least distance from its centre at which a disc can be hit.
const LEAST_HIT_RADIUS: f64 = 7.0;

/// What is under a point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Hit {
    /// A disc, with the indices of its robots.
    Robots(Vec<usize>),
    /// A node, when the point is in its column but on no disc.
    Node(i32),
}

impl LineFigure<'_> {
    /// What [`scene`](Self::scene) puts under a point. Above the boxes, a disc also takes
    /// the points of its column within `slack`, which a finger needs.
    pub fn hit(&self, [x, y]: Point, slack: f64) -> Hit {
        let metrics = Metrics::new(self.size, self.camera);
        let node = self.camera.node_at(x, self.size[0]);
        let is_above_boxes = y < metrics.lone_circle(node).center[1] + metrics.radius;
        let is_hit = |(disc, distance): &(Disc, f64)| {
            let slack = if is_above_boxes && disc.node == node { slack } else { 0.0 };
            *distance <= (disc.circle.radius * 1.22).max(slack).max(LEAST_HIT_RADIUS)
        };
        self.nearest_disc([x, y], f64::INFINITY)
            .filter(is_hit)
            .map_or(Hit::Node(node), |(disc, _)| Hit::Robots(disc.robots))
    }

    /// The robots of the disc that is nearest to a point, among the discs at most `reach` nodes to its side.
    pub fn robots_beside(&self, point: Point, reach: f64) -> Option<Vec<usize>> {
        self.nearest_disc(point, reach * self.camera.pitch).map(|(disc, _)| disc.robots)
    }

    /// Among the discs at most `sideways` to the left or right of a point, the nearest one and its distance.
    fn nearest_disc(&self, [x, y]: Point, sideways: f64) -> Option<(Disc, f64)> {
        let discs =
            self.stacks_after(self.phases_done.round() as usize, &Metrics::new(self.size, self.camera)).discs;
        let with_distance = |disc: Disc| {
            let [center_x, center_y] = disc.circle.center;
            ((center_x - x).abs() <= sideways).then(|| (disc, (center_x - x).hypot(center_y - y)))
        };
        discs.into_iter().filter_map(with_distance).min_by(|(_, a), (_, b)| a.total_cmp(b))
    }
}
