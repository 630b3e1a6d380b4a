//! Which stretch of the line is in view.

use std::ops::RangeInclusive;

use suig_sim::{Robot, Trace};

use crate::{Point, Within};

/// Maps nodes to pixels along the line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    center: f64,
    pub(crate) pitch: f64,
}

impl Camera {
    /// Shows `nodes`, and a little beyond, in a figure of this size.
    pub fn fitting(nodes: RangeInclusive<i32>, [width, height]: Point) -> Self {
        let first = f64::from(*nodes.start());
        let last = f64::from(*nodes.end());
        let pitch = (width / (last - first + 2.7)).min((width - 72.0).max(1.0) / (last - first).max(1.0));
        Self::new((first + last) / 2.0, pitch.min(height * 0.5).max(1e-4))
    }

    /// Shows `nodes` between a left and a right margin, such as [`Diagram::margins`](crate::Diagram::margins).
    pub fn fitting_between(
        nodes: RangeInclusive<i32>,
        [width, height]: Point,
        [left, right]: [f64; 2],
    ) -> Self {
        let first = f64::from(*nodes.start());
        let last = f64::from(*nodes.end());
        let room = width - left - right;
        let pitch = (room / (last - first + 1.6)).min((room - 24.0) / (last - first).max(1.0));
        Self::new((first + last) / 2.0, pitch.min((height * 0.37).max(72.0)).max(1e-4))
            .panned((left - right) / 2.0)
    }

    pub(crate) fn new(center: f64, pitch: f64) -> Self {
        Self { center, pitch }
    }

    /// The nodes to fit when `frames` of `trace` are shown: those of the whole run, so that nothing
    /// shifts, unless the robots wander far from their start.
    pub fn nodes_to_fit<'a>(trace: &Trace, frames: impl Iterator<Item = &'a [Robot]>) -> RangeInclusive<i32> {
        let (first, last) = Self::extent(trace.scenario().robots.iter().copied()).into_inner();
        let reach = (last - first) / 2 + 8;
        let whole = trace.extent();
        if first - whole.start() <= reach && whole.end() - last <= reach {
            return whole;
        }
        let (low, high) = Self::extent(frames.flatten().map(|robot| robot.node)).into_inner();
        // Growing in doublings keeps the view still most of the time.
        let margin = |beyond: i32| (beyond.max(4) as u32).next_power_of_two() as i32;
        first - margin(first - low)..=last + margin(high - last)
    }

    /// The lowest to the highest of `nodes`, or a few nodes from 0 if there are none.
    pub fn extent(nodes: impl Iterator<Item = i32>) -> RangeInclusive<i32> {
        let ends = nodes.map(|node| (node, node)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        ends.map_or(0..=6, |(low, high)| low..=high)
    }

    /// The camera after the line is dragged this far to the right.
    #[must_use]
    pub fn panned(self, pixels: f64) -> Self {
        Self { center: (self.center - pixels / self.pitch).within(-1.2e6, 1.2e6), ..self }
    }

    /// The camera after zooming in by `factor` about the point `offset` pixels right of the middle.
    #[must_use]
    pub fn zoomed(self, factor: f64, offset: f64) -> Self {
        let pitch = (self.pitch * factor).within(self.pitch.min(0.01), self.pitch.max(240.0));
        Self { pitch, ..self.panned(-offset) }.panned(offset)
    }

    /// The camera `share` of the way to `target`, or `target` itself once no difference shows.
    #[must_use]
    pub fn toward(self, target: Self, share: f64) -> Self {
        let shift = target.center - self.center;
        let zoom = target.pitch - self.pitch;
        if (shift * target.pitch).abs() < 0.4 && (zoom / target.pitch).abs() < 0.001 {
            return target;
        }
        Self::new(self.center + shift * share, self.pitch + zoom * share)
    }

    /// Where `node` is in a figure this wide.
    pub fn x(self, node: i32, width: f64) -> f64 {
        width / 2.0 + (f64::from(node) - self.center) * self.pitch
    }

    /// The node nearest to `x` in a figure this wide.
    pub fn node_at(self, x: f64, width: f64) -> i32 {
        (self.center + (x - width / 2.0) / self.pitch + 0.5).floor() as i32
    }

    /// The nodes in `nodes` to number: round numbers, at least `room` pixels apart.
    pub(crate) fn numbered(self, nodes: RangeInclusive<i32>, room: f64) -> impl Iterator<Item = i32> {
        let mut steps = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i32.pow(power)));
        let step = steps.find(|&step| f64::from(step) * self.pitch >= room).unwrap_or(1_000_000_000);
        let first = nodes.start().saturating_add(step - 1).div_euclid(step);
        (first..=nodes.end().div_euclid(step)).map(move |multiple| multiple * step)
    }
}

/// A node's number with a true minus sign.
pub(crate) fn node_label(node: i32) -> String {
    format!("{}{}", if node < 0 { "−" } else { "" }, node.unsigned_abs())
}
