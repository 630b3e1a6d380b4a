//! A check of all starts, span by span: as a plot and as a table.

use suig_worker::SpanRow;
use yew::prelude::*;

/// The plot's area inside its 320 by 190 view box.
const LEFT: u32 = 38;
const RIGHT: u32 = 308;
const TOP: u32 = 26;
const BOTTOM: u32 = 156;
const MOST_ROWS: usize = 200;

#[derive(PartialEq, Properties)]
pub struct BySpanProps {
    pub rows: Vec<SpanRow>,
}

#[component]
pub fn BySpan(BySpanProps { rows }: &BySpanProps) -> Html {
    let any_undecided = rows.iter().any(|row| row.undecided > 0);
    let worst = |row: &SpanRow| match row.worst_rounds {
        Some(rounds) => rounds.to_string(),
        None => if row.unbounded { "no bound" } else { "–" }.into(),
    };
    html! {
        if !rows.is_empty() {
            <div class="by-span">
                { plot(rows) }
                <table class="figures">
                    <thead>
                        <tr>
                            <th><var translate="no">{ "M" }</var></th>
                            <th>{ "starts" }</th>
                            <th>{ "failing" }</th>
                            if any_undecided {
                                <th>{ "open" }</th>
                            }
                            <th>{ "worst rounds" }</th>
                        </tr>
                    </thead>
                    <tbody>
                        for row in rows.iter().take(MOST_ROWS) {
                            <tr class={(row.failing > 0).then_some("fails")}>
                                <td>{ row.span }</td>
                                <td>{ row.starts }</td>
                                <td>{ row.failing }</td>
                                if any_undecided {
                                    <td>{ row.undecided }</td>
                                }
                                <td>{ worst(row) }</td>
                            </tr>
                        }
                    </tbody>
                </table>
            </div>
        }
    }
}

/// The worst rounds against M. Where the points lie on a line, the algorithm takes O(M) rounds.
fn plot(rows: &[SpanRow]) -> Html {
    let points: Vec<[u32; 2]> = rows.iter().filter_map(|row| Some([row.span, row.worst_rounds?])).collect();
    let Some(&[last_span, last_rounds]) = points.last() else { return Html::default() };
    let [spans, rounds] = [0, 1].map(|axis| ticks(points.iter().map(|point| point[axis]).max().unwrap_or(1)));
    let x = |span: u32| LEFT + span * (RIGHT - LEFT) / spans[spans.len() - 1];
    let y = |round: u32| BOTTOM - round * (BOTTOM - TOP) / rounds[rounds.len() - 1];
    let path = |before: &str, after: &str| -> String {
        points.iter().map(|&[span, rounds]| format!("{before}{} {}{after}", x(span), y(rounds))).collect()
    };
    let label = |x: u32, y: u32, anchor: &'static str, words: String| {
        html! { <text x={x.to_string()} y={y.to_string()} text-anchor={anchor}>{ words }</text> }
    };
    html! {
        <svg class="plot" viewBox="0 0 320 190" role="img"
            aria-label={format!("Worst-case rounds against M, ending with {last_rounds} rounds at M = {last_span}")}>
            <path class="grid"
                d={rounds.iter().map(|&it| format!("M{LEFT} {}H{RIGHT}", y(it))).collect::<String>()} />
            <path d={format!("M{}", path(" ", ""))} />
            <path class="dots" d={path("M", "h0")} />
            { label(8, 12, "start", "worst-case rounds".into()) }
            { label((LEFT + RIGHT) / 2, BOTTOM + 31, "middle", "span M".into()) }
            { for spans.iter().map(|&it| label(x(it), BOTTOM + 16, "middle", it.to_string())) }
            { for rounds.iter().map(|&it| label(LEFT - 8, y(it) + 4, "end", it.to_string())) }
        </svg>
    }
}

/// Round numbers from 0, up to the first from `largest` on.
fn ticks(largest: u32) -> Vec<u32> {
    let mut steps = (0..8).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
    let step = steps.find(|step| step * 6 >= largest).unwrap_or(largest);
    (0..=largest.max(1).next_multiple_of(step)).step_by(step as usize).collect()
}
