//! The worst rounds against M.

use suig_check::RoundBound;
use yew::prelude::*;

/// The plot's area inside its 400 by 210 view box.
const LEFT: f64 = 34.0;
const RIGHT: f64 = 388.0;
const TOP: f64 = 26.0;
const BOTTOM: f64 = 176.0;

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
    let Some(&[last_span, last_rounds]) = points.last() else { return Html::default() };
    let at_most = |bound: &RoundBound, span: u32| bound.slope() * f64::from(span) + bound.offset();
    let bound_at_last = bound.as_ref().map_or(0, |bound| at_most(bound, last_span).ceil() as u32);
    let spans = ticks(last_span);
    let rounds = ticks(points.iter().map(|point| point[1]).fold(bound_at_last, u32::max));
    let x = |span: u32| LEFT + f64::from(span) * (RIGHT - LEFT) / f64::from(spans[spans.len() - 1]);
    let y = |round: f64| BOTTOM - round * (BOTTOM - TOP) / f64::from(rounds[rounds.len() - 1]);
    let on_line = |bound: &RoundBound, span: u32| pair(x(span), y(at_most(bound, span)));
    let grid_line = |&round: &u32| format!("M{}H{}", pair(LEFT, y(round.into())), text(RIGHT));
    let label = |x: f64, y: f64, anchor: &'static str, words: String| {
        html! { <text x={text(x)} y={text(y)} text-anchor={anchor}>{ words }</text> }
    };
    let point = |&[span, rounds]: &[u32; 2]| {
        let dot = html! { <circle cx={text(x(span))} cy={text(y(rounds.into()))} r="2.8" /> };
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
                <path d={format!("M{}V{}", pair(x(span), TOP), text(BOTTOM))} stroke-width={text(x(1) - x(0))} />
                { dot }
            </g>
        }
    };
    html! {
        <svg class="plot" viewBox="0 0 400 210" role={if on_pick.is_some() { "group" } else { "img" }}
            aria-label={format!("Worst-case rounds against M, ending with {last_rounds} rounds at M = {last_span}")}>
            <path class="grid"
                d={rounds.iter().map(grid_line).collect::<String>()} />
            if let Some(bound) = bound {
                <path class="bound"
                    d={format!("M{}L{}", on_line(bound, points[0][0]), on_line(bound, last_span))} />
                <path class="bound" d={format!("M{} 9h22", text(RIGHT - 22.0))} />
                { label(RIGHT - 28.0, 13.0, "end", format!("the bound {bound}")) }
            }
            { for points.iter().map(point) }
            { label(4.0, 13.0, "start", "worst-case rounds".into()) }
            { label((LEFT + RIGHT) / 2.0, BOTTOM + 31.0, "middle", "span M".into()) }
            { for spans.iter().map(|&span| label(x(span), BOTTOM + 16.0, "middle", span.to_string())) }
            { for rounds.iter().map(|&round| label(LEFT - 8.0, y(round.into()) + 4.0, "end", round.to_string())) }
        </svg>
    }
}

/// The labels of an axis: multiples of a round step, from 0 until `largest` is covered.
fn ticks(largest: u32) -> Vec<u32> {
    let mut steps = (0..8).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
    let step = steps.find(|step| step * 6 >= largest).unwrap_or(largest);
    (0..=largest.max(1).next_multiple_of(step)).step_by(step as usize).collect()
}

fn text(length: f64) -> String {
    format!("{length:.2}")
}

fn pair(x: f64, y: f64) -> String {
    format!("{x:.2} {y:.2}")
}
