//! Says which stretch of the line is in view, and maps nodes to pixels and back.

use std::ops::RangeInclusive;

use suig_sim::{Robot, Trace};

use crate::{Point, Within};

/// The least pitch of a fitted camera, which keeps the pitch positive in a figure without room.
const LEAST_PITCH: f64 = 1e-4;
/// How far from node 0 the camera can be panned: a little past the furthest start node.
const FURTHEST_CENTER: f64 = 1.2e6;
/// Zooming out stops at this pitch.
const LEAST_ZOOMED_PITCH: f64 = 0.01;
/// Zooming in stops at this pitch.
const MOST_ZOOMED_PITCH: f64 = 240.0;

/// Maps nodes to pixels along the line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The position on the line, in nodes, that is in the middle of the figure.
    center: f64,
    /// The pixels from one node to the next.
    pub(crate) pitch: f64,
}

impl Camera {
    /// Shows `nodes`, and a little beyond, in a figure of this size.
    pub fn fitting(nodes: RangeInclusive<i32>, [width, height]: Point) -> Self {
        let first = f64::from(*nodes.start());
        let last = f64::from(*nodes.end());
        // Each outer node keeps 1.35 pitches, and at least 36 pixels, from its edge.
        let pitch = (width / (last - first + 2.7)).min((width - 72.0).max(1.0) / (last - first).max(1.0));
        Self::new((first + last) / 2.0, pitch.min(height * 0.5).max(LEAST_PITCH))
    }

    /// Shows `nodes` between a left and a right margin, such as [`Diagram::margins`](crate::Diagram::margins).
    pub fn fitting_between(
        nodes: RangeInclusive<i32>,
        [width, height]: Point,
        [left, right]: [f64; 2],
    ) -> Self {
        let first = f64::from(*nodes.start());
        let last = f64::from(*nodes.end());
        let inner_width = width - left - right;
        // Each outer node keeps 0.8 pitches, and at least 12 pixels, from its margin.
        let pitch = (inner_width / (last - first + 1.6)).min((inner_width - 24.0) / (last - first).max(1.0));
        Self::new((first + last) / 2.0, pitch.min((height * 0.37).max(72.0)).max(LEAST_PITCH))
            .panned((left - right) / 2.0)
    }

    pub(crate) fn new(center: f64, pitch: f64) -> Self {
        Self { center, pitch }
    }

    /// The nodes to fit when `frames` of `trace` are shown: those of the whole run, so that nothing
    /// shifts, unless the robots wander far from their start.
    pub fn nodes_to_fit<'a>(trace: &Trace, frames: impl Iterator<Item = &'a [Robot]>) -> RangeInclusive<i32> {
        let (first, last) = Self::extent(trace.scenario().robots.iter().copied()).into_inner();
        let allowed_drift = (last - first) / 2 + 8;
        let whole = trace.extent();
        if first - whole.start() <= allowed_drift && whole.end() - last <= allowed_drift {
            return whole;
        }
        let (low, high) = Self::extent(frames.flatten().map(|robot| robot.node)).into_inner();
        // Growing in doublings keeps the view still most of the time.
        let margin = |beyond: i32| (beyond.max(4) as u32).next_power_of_two() as i32;
        first - margin(first - low)..=last + margin(high - last)
    }

    /// The lowest to the highest of `nodes`, or a few nodes from 0 if there are none.
    pub fn extent(mut nodes: impl Iterator<Item = i32>) -> RangeInclusive<i32> {
        let Some(first) = nodes.next() else { return 0..=6 };
        let (low, high) = nodes.fold((first, first), |(low, high), node| (low.min(node), high.max(node)));
        low..=high
    }

    /// The camera after the line is dragged this far to the right.
    #[must_use]
    pub fn panned(self, pixels: f64) -> Self {
        Self { center: (self.center - pixels / self.pitch).within(-FURTHEST_CENTER, FURTHEST_CENTER), ..self }
    }

    /// The camera after zooming in by `factor` about the point `offset` pixels right of the middle.
    #[must_use]
    pub fn zoomed(self, factor: f64, offset: f64) -> Self {
        let pitch = (self.pitch * factor)
            .within(self.pitch.min(LEAST_ZOOMED_PITCH), self.pitch.max(MOST_ZOOMED_PITCH));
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

    /// The nodes among `nodes` that get a number: the multiples of a step that is at least `spacing` pixels.
    pub(crate) fn nodes_to_number(
        self,
        nodes: RangeInclusive<i32>,
        spacing: f64,
    ) -> impl Iterator<Item = i32> {
        let step = self.numbering_step(spacing);
        let first = nodes.start().saturating_add(step - 1).div_euclid(step);
        let last = nodes.end().div_euclid(step);
        (first..=last).map(move |multiple| multiple * step)
    }

    /// The least of 1, 2, 5, 10, 20, 50, … nodes that spans `spacing` pixels.
    fn numbering_step(self, spacing: f64) -> i32 {
        for power in 0..9 {
            for digit in [1, 2, 5] {
                let step = digit * 10_i32.pow(power);
                if f64::from(step) * self.pitch >= spacing {
                    return step;
                }
            }
        }
        1_000_000_000
    }
}

/// A node's number with a true minus sign.
pub(crate) fn node_label(node: i32) -> String {
    format!("{}{}", if node < 0 { "−" } else { "" }, node.unsigned_abs())
}
