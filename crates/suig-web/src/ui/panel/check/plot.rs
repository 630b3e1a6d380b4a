//! The worst rounds against M.

use suig_check::RoundBound;
use suig_figure::{Anchor, Point, RoundsChart};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct PlotProps {
    /// Spans and their rounds, by rising span.
    pub points: Vec<[u32; 2]>,
    #[prop_or_default]
    pub bound: Option<RoundBound>,
    /// If this is set, each point is a button that sends its span.
    #[prop_or_default]
    pub on_pick: Option<Callback<u32>>,
}

#[component]
pub fn Plot(PlotProps { points, bound, on_pick }: &PlotProps) -> Html {
    let (Some([last_span, last_rounds]), Some(chart)) = (points.last(), RoundsChart::new(points, *bound))
    else {
        return Html::default();
    };
    let (column_width, [top, bottom]) = chart.column;
    let point = |(&[span, rounds], &[x, y]): (&[u32; 2], &Point)| {
        let dot = html! { <circle cx={text(x)} cy={text(y)} r={text(RoundsChart::RADIUS)} /> };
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
    let [width, height] = RoundsChart::SIZE;
    html! {
        <svg class="plot" viewBox={format!("0 0 {width} {height}")} role={if on_pick.is_some() { "group" } else { "img" }}
            aria-label={format!("Worst-case rounds against M, ending with {last_rounds} rounds at M = {last_span}")}>
            <path class="grid" d={path(&chart.grid)} />
            <path class="bound" d={path(&chart.bound_lines)} />
            { for points.iter().zip(&chart.points).map(point) }
            { for chart.labels.iter().map(label) }
        </svg>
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
