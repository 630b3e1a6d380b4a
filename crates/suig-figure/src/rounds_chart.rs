//! The chart of the rounds against M: the worst case, and the mean and range of samples.
//!
//! The page draws this layout itself, so that its points can be buttons.

use suig_check::{RoundBound, SampleSummary};

use crate::scene::shortened;
use crate::{Anchor, Palette, Point, Rgba, Scene, Stroke};

const WIDTH: f64 = 400.0;
const LEFT: f64 = 34.0;
const RIGHT: f64 = 388.0;
const PLOT_HEIGHT: f64 = 150.0;
const TEXT_SIZE: f64 = 12.0;
const LEGEND_ROW: f64 = 17.0;
const LONGEST_TITLE: usize = 46;
/// A sample with failing runs gets a row of crosses above the plot.
const CROSS_ROW: f64 = 9.0;
/// Both stand out from a light background and from a dark one.
const SAMPLE_COLORS: [Rgba; 2] = [Rgba([0x0F, 0x94, 0x88, 0xFF]), Rgba([0x9D, 0x62, 0xD9, 0xFF])];

/// The layout of the chart. It serves the other crates of this project, and may change in any release.
pub struct RoundsChart {
    /// The chart's width and height.
    pub size: Point,
    /// A point for each span that has worst rounds.
    pub points: Vec<Point>,
    /// Such a point in the legend, if there are samples to tell them from.
    pub legend_point: Option<Point>,
    /// The width of one span, and the top and bottom of the plot.
    pub column: (f64, [f64; 2]),
    /// A line for each label of the rounds.
    pub grid: Vec<[Point; 2]>,
    /// The bound, and its entry in the legend.
    pub bound_lines: Vec<[Point; 2]>,
    /// The ranges, means and crosses of the samples.
    pub sample_lines: Vec<(Vec<[Point; 2]>, Stroke)>,
    /// The words and numbers, each centred vertically on its point.
    pub labels: Vec<(Point, Anchor, String)>,
}

/// Turns spans and rounds into pixels.
struct Axes {
    spans: Vec<u32>,
    rounds: Vec<u32>,
    top: f64,
}

impl Axes {
    fn x(&self, span: u32) -> f64 {
        LEFT + f64::from(span) * (RIGHT - LEFT) / f64::from(self.spans[self.spans.len() - 1])
    }

    fn y(&self, rounds: f64) -> f64 {
        self.top + PLOT_HEIGHT * (1.0 - rounds / f64::from(self.rounds[self.rounds.len() - 1]))
    }
}

impl RoundsChart {
    /// The radius of a point.
    pub const RADIUS: f64 = 2.8;

    /// `worst` lists spans and their rounds, by rising span. With no span there or in the samples, there is no chart.
    pub fn new(worst: &[[u32; 2]], bound: Option<RoundBound>, samples: &[SampleSummary]) -> Option<Self> {
        let at_most = |bound: RoundBound, span: u32| bound.slope() * f64::from(span) + bound.offset();
        let bound = bound.zip(worst.first().zip(worst.last()).map(|(first, last)| [first[0], last[0]]));
        let sampled = || samples.iter().flat_map(|sample| &sample.spans);
        let last_span = worst.iter().map(|point| point[0]).chain(sampled().map(|it| it.span)).max()?;
        let most_rounds = (worst.iter().map(|point| point[1]))
            .chain(sampled().flat_map(|it| it.rounds.iter().copied()))
            .chain(bound.map(|(bound, [_, last])| at_most(bound, last).ceil() as u32));
        let cross_rows = samples.iter().filter(|sample| sample.first_failing().is_some()).count();
        let top = 26.0 + CROSS_ROW * cross_rows as f64;
        let axes = Axes { spans: ticks(last_span), rounds: ticks(most_rounds.max().unwrap_or(0)), top };
        let bottom = top + PLOT_HEIGHT;

        let mut labels = vec![
            (
                [4.0, 9.0],
                Anchor::Start,
                if samples.is_empty() { "worst-case rounds" } else { "rounds" }.into(),
            ),
            ([(LEFT + RIGHT) / 2.0, bottom + 28.0], Anchor::Middle, "span M".into()),
        ];
        labels.extend(
            axes.spans.iter().map(|&span| ([axes.x(span), bottom + 12.0], Anchor::Middle, span.to_string())),
        );
        labels.extend(
            axes.rounds
                .iter()
                .map(|&round| ([LEFT - 8.0, axes.y(round.into())], Anchor::End, round.to_string())),
        );
        let mut bound_lines = Vec::new();
        if let Some((bound, spans)) = bound {
            bound_lines.push(spans.map(|span| [axes.x(span), axes.y(at_most(bound, span))]));
            bound_lines.push([[RIGHT - 22.0, 9.0], [RIGHT, 9.0]]);
            labels.push(([RIGHT - 28.0, 9.0], Anchor::End, format!("the bound {bound}")));
        }
        let mut chart = Self {
            size: [WIDTH, bottom + 38.0],
            points: worst.iter().map(|&[span, rounds]| [axes.x(span), axes.y(rounds.into())]).collect(),
            legend_point: None,
            column: (axes.x(1) - axes.x(0), [top, bottom]),
            grid: axes.rounds.iter().map(|&round| [LEFT, RIGHT].map(|x| [x, axes.y(round.into())])).collect(),
            bound_lines,
            sample_lines: Vec::new(),
            labels,
        };
        chart.add_samples(samples, &axes);
        Some(chart)
    }

    fn add_samples(&mut self, samples: &[SampleSummary], axes: &Axes) {
        let Some(first) = samples.first() else { return };
        if !self.points.is_empty() {
            let of_table = if samples.len() > 1 { format!(" of {}", first.table) } else { String::new() };
            let y = self.add_legend_row(LEFT, shortened(&format!("worst case{of_table}"), LONGEST_TITLE));
            self.legend_point = Some([LEFT / 2.0, y]);
        }
        let mut cross_y = axes.top;
        for (index, (sample, color)) in samples.iter().zip(SAMPLE_COLORS).enumerate() {
            // Two ranges of one span stand side by side.
            let aside = 3.0 * index as f64 - 1.5 * (samples.len() - 1) as f64;
            let (mut ranges, mut means) = (Vec::new(), Vec::new());
            for (span, [least, mean, most]) in
                sample.spans.iter().filter_map(|it| Some((it.span, it.least_mean_most()?)))
            {
                let x = axes.x(span) + aside;
                ranges.push([[x, axes.y(least)], [x, axes.y(most)]]);
                means.push([x, axes.y(mean)]);
            }
            let mut means: Vec<[Point; 2]> = means.windows(2).map(|pair| [pair[0], pair[1]]).collect();
            let y = self.add_legend_row(LEFT, shortened(&sample.table, LONGEST_TITLE));
            ranges.push([[LEFT / 2.0, y - 5.0], [LEFT / 2.0, y + 5.0]]);
            means.push([[LEFT / 2.0 - 10.0, y], [LEFT / 2.0 + 10.0, y]]);

            cross_y -= if sample.first_failing().is_some() { CROSS_ROW } else { 0.0 };
            let failing = sample.spans.iter().filter(|it| !it.failing.is_empty());
            let crosses = failing.flat_map(|it| cross([axes.x(it.span), cross_y + 2.0])).collect();
            // The dots tell the second mean from the first in black and white.
            let mean = Stroke::solid(color, 1.7);
            self.sample_lines.extend([
                (ranges, Stroke::solid(color.faded(0.38), 2.6)),
                (means, if index == 0 { mean } else { mean.dashed(0.6, 3.8) }),
                (crosses, Stroke::solid(color, 1.2)),
            ]);
        }
        let crosses = if cross_y < axes.top { "; × where some fail" } else { "" };
        self.add_legend_row(4.0, format!("mean and range of {} random runs{crosses}", first.runs_of_a_span));
    }

    /// Makes the chart higher by a row of words, and gives the y of that row.
    fn add_legend_row(&mut self, x: f64, words: String) -> f64 {
        let y = self.size[1] + LEGEND_ROW / 2.0;
        self.size[1] += LEGEND_ROW;
        self.labels.push(([x, y], Anchor::Start, words));
        y
    }

    /// The chart for print.
    pub fn into_scene(self, palette: &Palette) -> Scene {
        let mut scene = Scene::new(self.size);
        scene.lines(self.grid, Stroke::solid(palette.faint, 0.8));
        scene.lines(self.bound_lines, Stroke::solid(palette.muted, 1.2).dashed(4.0, 3.0));
        for (lines, stroke) in self.sample_lines {
            scene.lines(lines, stroke);
        }
        for point in self.points.into_iter().chain(self.legend_point) {
            scene.disc(point, Self::RADIUS, Some(palette.ink), None);
        }
        for (at, anchor, text) in self.labels {
            scene.text(at, text, TEXT_SIZE, anchor, palette.muted);
        }
        scene.on_paper(palette)
    }
}

fn cross([x, y]: Point) -> [[Point; 2]; 2] {
    [-2.3, 2.3].map(|rise| [[x - 2.3, y - rise], [x + 2.3, y + rise]])
}

/// The labels of an axis: multiples of a round step, from 0 until `largest` is covered.
fn ticks(largest: u32) -> Vec<u32> {
    let mut steps = (0..8).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
    let step = steps.find(|step| step * 6 >= largest).unwrap_or(largest);
    (0..=largest.max(1).next_multiple_of(step)).step_by(step as usize).collect()
}
