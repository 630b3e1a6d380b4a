//! Draws an arrow as a curve through the places that the layout has kept free for it.

use super::Area;
use super::layers::VertexPlace;
use crate::{Point, Scene, Stroke, Within};

const HEAD_LENGTH: f64 = 5.0;
const HEAD_WIDTH: f64 = 3.2;
/// A curve is drawn in straight pieces of about this length. A dashed one leaves out every other piece.
const PIECE_LENGTH: f64 = 4.0;
/// An arrow meets a box at least so far from its corners.
const CORNER: f64 = 9.0;
const RETURN_OFFSET: f64 = 6.0;

#[derive(Clone, Copy)]
pub(super) struct ArrowStyle {
    pub stroke: Stroke,
    pub is_dashed: bool,
    /// Whether the arrow leads from a box to that same box.
    pub returns: bool,
}

/// A vertex of the layout, as an arrow meets it. A place that an arrow only passes has no size.
#[derive(Clone, Copy)]
pub(super) struct Stop {
    pub area: Area,
    pub place: VertexPlace,
    /// Whether this is a box that was made wide enough for its arrows to come straight down.
    pub is_stretched: bool,
}

impl Stop {
    /// Where a line toward `other` leaves this stop's area, and then its rank.
    fn exits_toward(self, other: Self, is_box: bool) -> [Point; 2] {
        let [x, y] = self.area.center;
        let reach = if is_box { (self.area.size[0] / 2.0 - CORNER).max(0.0) } else { 0.0 };
        // Arrows from further aside meet a box nearer to its corner, so that their heads stay apart.
        let offset = other.area.center[0] - x;
        let x =
            x + if self.is_stretched { offset.within(-reach, reach) } else { reach * (offset / 90.0).tanh() };
        let down = (other.area.center[1] - y).signum();
        [self.area.size[1], self.place.rank_height].map(|height| [x, y + down * height / 2.0])
    }
}

/// Draws the line from the first of `stops` to the last. One of the two is a box and the other the arrow's label.
pub(super) fn draw_half(scene: &mut Scene, stops: &[Stop], ends_in_box: bool, style: ArrowStyle) {
    let ArrowStyle { stroke, is_dashed, returns } = style;
    let last = stops.len() - 1;
    let mut points = Vec::new();
    for (index, step) in stops.windows(2).enumerate() {
        let [leaves, leaves_rank] = step[0].exits_toward(step[1], index == 0 && !ends_in_box);
        let [enters, enters_rank] = step[1].exits_toward(step[0], index + 1 == last && ends_in_box);
        for (from, to) in [(leaves, leaves_rank), (leaves_rank, enters_rank), (enters_rank, enters)] {
            add_curve(&mut points, from, to, is_dashed);
        }
        points.push(enters);
    }
    // An arrow that returns to its own box leaves it on the left, and comes back on the right.
    if returns {
        for [x, _] in &mut points {
            *x += if ends_in_box { RETURN_OFFSET } else { -RETURN_OFFSET };
        }
    }
    let pieces = points.windows(2).map(|piece| [piece[0], piece[1]]).filter(|[from, to]| from != to);
    let mut segments: Vec<[Point; 2]> = pieces.step_by(if is_dashed { 2 } else { 1 }).collect();
    if ends_in_box {
        let tip @ [x, y] = points[points.len() - 1];
        let back = y - (stops[last].area.center[1] - y).signum() * HEAD_LENGTH;
        segments.extend([-HEAD_WIDTH, 0.0, HEAD_WIDTH].map(|aside| [[x + aside, back], tip]));
    }
    scene.lines(segments, stroke);
}

/// Adds the points of a curve that leaves `from` and reaches `to` vertically, without `to` itself.
fn add_curve(points: &mut Vec<Point>, [x0, y0]: Point, [x1, y1]: Point, is_dashed: bool) {
    let most_pieces = match (is_dashed, x0 == x1) {
        (true, _) => 120.0,
        (false, true) => 1.0,
        (false, false) => 10.0,
    };
    let pieces = ((x1 - x0).hypot(y1 - y0) / PIECE_LENGTH).ceil().min(most_pieces);
    for piece in 0..pieces as u32 {
        // This is the cubic Bézier curve whose control points lie halfway down, below and above its ends.
        let t = f64::from(piece) / pieces;
        let across = t * t * (3.0 - 2.0 * t);
        let down = 1.5 * t * (1.0 - t) + t * t * t;
        points.push([x0 + across * (x1 - x0), y0 + down * (y1 - y0)]);
    }
}
