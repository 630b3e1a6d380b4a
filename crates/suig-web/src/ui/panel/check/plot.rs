//! The rounds against M.

use suig_check::{RoundBound, SampleSummary};
use suig_figure::{Anchor, Point, RoundsChart, Stroke};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct PlotProps {
    /// Spans and their rounds, by rising span.
    pub points: Vec<[u32; 2]>,
    #[prop_or_default]
    pub bound: Option<RoundBound>,
    #[prop_or_default]
    pub samples: Vec<SampleSummary>,
    /// If this is set, each point is a button that sends its span.
    #[prop_or_default]
    pub on_pick: Option<Callback<u32>>,
}

#[component]
pub fn Plot(PlotProps { points, bound, samples, on_pick }: &PlotProps) -> Html {
    let Some(chart) = RoundsChart::new(points, *bound, samples) else { return Html::default() };
    let (column_width, [top, bottom]) = chart.column;
    let point = |(&[span, rounds], &[x, y]): (&[u32; 2], &Point)| {
        let dot = dot([x, y]);
        let Some(pick) = on_pick.as_ref().map(|pick| pick.reform(move |()| span)) else { return dot };
        let onclick = pick.reform(|_| ());
        let onkeydown = move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | " ") {
                event.prevent_default();
                pick.emit(());
            }
        };
        html! {
            <g role="button" tabindex="0" {onclick} {onkeydown}>
                <title>{ format!("M = {span}: {rounds} rounds") }</title>
                <path d={path(&[[[x, top], [x, bottom]]])} stroke-width={text(column_width)} />
                { dot }
            </g>
        }
    };
    let [width, height] = chart.size;
    let words = points.last().map_or("Rounds of random runs against M".into(), |[span, rounds]| {
        format!("Worst-case rounds against M, ending with {rounds} rounds at M = {span}")
    });
    html! {
        <svg class="plot" viewBox={format!("0 0 {width} {height}")} role={if on_pick.is_some() { "group" } else { "img" }}
            aria-label={words}>
            <path class="grid" d={path(&chart.grid)} />
            <path class="bound" d={path(&chart.bound_lines)} />
            { for chart.sample_lines.iter().map(sample_lines) }
            { for points.iter().zip(&chart.points).map(point) }
            { chart.legend_point.map(dot) }
            { for chart.labels.iter().map(label) }
        </svg>
    }
}

fn dot([x, y]: Point) -> Html {
    html! { <circle cx={text(x)} cy={text(y)} r={text(RoundsChart::RADIUS)} /> }
}

fn sample_lines((lines, stroke): &(Vec<[Point; 2]>, Stroke)) -> Html {
    html! {
        <path class="sample" d={path(lines)} stroke={stroke.color.to_string()} stroke-width={text(stroke.width)}
            stroke-linecap="round" stroke-dasharray={stroke.dash.map(|[dash, gap]| format!("{dash} {gap}"))} />
    }
}

fn label(([x, y], anchor, words): &(Point, Anchor, String)) -> Html {
    let anchor = match anchor {
        Anchor::Start => "start",
        Anchor::Middle => "middle",
        Anchor::End => "end",
    };
    html! { <text x={text(*x)} y={text(*y)} text-anchor={anchor} dominant-baseline="central">{ words.clone() }</text> }
}

fn path(lines: &[[Point; 2]]) -> String {
    lines.iter().map(|[[x, y], [to_x, to_y]]| format!("M{x:.2} {y:.2}L{to_x:.2} {to_y:.2}")).collect()
}

fn text(length: f64) -> String {
    format!("{length:.2}")
}
