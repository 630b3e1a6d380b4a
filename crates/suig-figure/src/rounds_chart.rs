//! The chart of the worst rounds against M. The page draws this layout itself, so that its points can be buttons.

use suig_check::RoundBound;

use crate::{Anchor, Palette, Point, Scene, Stroke};

const LEFT: f64 = 34.0;
const RIGHT: f64 = 388.0;
const TOP: f64 = 26.0;
const BOTTOM: f64 = 176.0;
const TEXT_SIZE: f64 = 12.0;

/// The layout of the chart. It serves the other crates of this project, and may change in any release.
pub struct RoundsChart {
    /// A point for each span.
    pub points: Vec<Point>,
    /// The width of one span, and the top and bottom of the plot.
    pub column: (f64, [f64; 2]),
    /// A line for each label of the rounds.
    pub grid: Vec<[Point; 2]>,
    /// The bound, and its sample in the legend.
    pub bound_lines: Vec<[Point; 2]>,
    /// The words and numbers, each centred vertically on its point.
    pub labels: Vec<(Point, Anchor, String)>,
}

impl RoundsChart {
    /// The chart's width and height.
    pub const SIZE: Point = [400.0, 214.0];
    /// The radius of a point.
    pub const RADIUS: f64 = 2.8;

    /// `worst` lists spans and their rounds, by rising span. An empty list has no chart.
    pub fn new(worst: &[[u32; 2]], bound: Option<RoundBound>) -> Option<Self> {
        let ([first_span, _], [last_span, _]) = (*worst.first()?, *worst.last()?);
        let at_most = |bound: RoundBound, span: u32| bound.slope() * f64::from(span) + bound.offset();
        let bound_at_last = bound.map_or(0, |bound| at_most(bound, last_span).ceil() as u32);
        let spans = ticks(last_span);
        let rounds = ticks(worst.iter().map(|point| point[1]).fold(bound_at_last, u32::max));
        let x = |span: u32| LEFT + f64::from(span) * (RIGHT - LEFT) / f64::from(spans[spans.len() - 1]);
        let y = |round: f64| BOTTOM - round * (BOTTOM - TOP) / f64::from(rounds[rounds.len() - 1]);

        let mut labels = vec![
            ([4.0, 9.0], Anchor::Start, "worst-case rounds".into()),
            ([(LEFT + RIGHT) / 2.0, BOTTOM + 28.0], Anchor::Middle, "span M".into()),
        ];
        labels.extend(spans.iter().map(|&span| ([x(span), BOTTOM + 12.0], Anchor::Middle, span.to_string())));
        labels.extend(
            rounds.iter().map(|&round| ([LEFT - 8.0, y(round.into())], Anchor::End, round.to_string())),
        );
        let mut bound_lines = Vec::new();
        if let Some(bound) = bound {
            bound_lines.push([first_span, last_span].map(|span| [x(span), y(at_most(bound, span))]));
            bound_lines.push([[RIGHT - 22.0, 9.0], [RIGHT, 9.0]]);
            labels.push(([RIGHT - 28.0, 9.0], Anchor::End, format!("the bound {bound}")));
        }
        Some(Self {
            points: worst.iter().map(|&[span, rounds]| [x(span), y(rounds.into())]).collect(),
            column: (x(1) - x(0), [TOP, BOTTOM]),
            grid: rounds.iter().map(|&round| [LEFT, RIGHT].map(|x| [x, y(round.into())])).collect(),
            bound_lines,
            labels,
        })
    }

    /// The chart for print.
    pub fn into_scene(self, palette: &Palette) -> Scene {
        let mut scene = Scene::new(Self::SIZE);
        scene.lines(self.grid, Stroke::solid(palette.faint, 0.8));
        scene.lines(self.bound_lines, Stroke::solid(palette.muted, 1.2).dashed(4.0, 3.0));
        for point in self.points {
            scene.disc(point, Self::RADIUS, Some(palette.ink), None);
        }
        for (at, anchor, text) in self.labels {
            scene.text(at, text, TEXT_SIZE, anchor, palette.muted);
        }
        scene.on_paper(palette)
    }
}

/// The labels of an axis: multiples of a round step, from 0 until `largest` is covered.
fn ticks(largest: u32) -> Vec<u32> {
    let mut steps = (0..8).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
    let step = steps.find(|step| step * 6 >= largest).unwrap_or(largest);
    (0..=largest.max(1).next_multiple_of(step)).step_by(step as usize).collect()
}
