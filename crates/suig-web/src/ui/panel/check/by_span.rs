//! A check of all starts, span by span: as a plot and as a table.

use suig_check::SpanReport;
use yew::prelude::*;

use super::plot::Plot;

/// The table stops after so many spans, to keep the page quick. The plot shows all.
const MOST_ROWS: usize = 200;

#[derive(PartialEq, Properties)]
pub struct BySpanProps {
    pub rows: Vec<SpanReport>,
}

#[component]
pub fn BySpan(BySpanProps { rows }: &BySpanProps) -> Html {
    let any_undecided = rows.iter().any(|row| row.undecided > 0);
    let worst = |row: &SpanReport| match row.worst_rounds {
        Some(rounds) => rounds.to_string(),
        // A span has no worst case if none of its starts is known to gather.
        None => if row.unbounded { "no bound" } else { "–" }.into(),
    };
    let points: Vec<[u32; 2]> = rows.iter().filter_map(|row| Some([row.span, row.worst_rounds?])).collect();
    html! {
        if !rows.is_empty() {
            <div class="by-span">
                <Plot {points} />
                <table class="figures">
                    <thead>
                        <tr>
                            <th><var translate="no">{ "M" }</var></th>
                            <th>{ "starts" }</th>
                            <th>{ "failing" }</th>
                            if any_undecided {
                                <th>{ "undecided" }</th>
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
