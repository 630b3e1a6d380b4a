//! The checker's answer: in words, by span, and as a plot.

use yew::prelude::*;

use crate::browser::{address, scroll_to};
use crate::ui::Ui;
use crate::ui::widgets::{element, group, list, nothing, text};
use suig_session::Action;
use suig_worker::{Reply, SpanRow, Stage};

/// The plot's area inside its 320 by 190 view box: left, right, top and bottom.
const PLOT: [u32; 4] = [38, 308, 26, 156];
const MOST_ROWS: usize = 200;

pub fn headline(ui: &Ui, reply: &Reply) -> Html {
    let class = match reply.stage {
        Stage::Working => "muted",
        Stage::Succeeded => "headline fine",
        Stage::Refuted => "headline failed",
        Stage::GaveUp => "headline warning",
    };
    let found = reply.link.as_ref().map(|link| {
        let (send, adopted) = (ui.send.clone(), link.clone());
        let onclick = move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                send.emit(Action::Adopt(adopted.clone()));
                send.emit(Action::Play);
                scroll_to("theatre");
            }
        };
        let label = if reply.stage == Stage::Refuted { "Play the counterexample" } else { "Play it" };
        html! { <a class="button primary icon-play" href={address::url(link)} {onclick}>{ label }</a> }
    });
    group("div", "row", vec![text("p", class, &reply.headline), found.unwrap_or_default()])
}

pub fn details(reply: &Reply) -> Html {
    if reply.stage == Stage::Working {
        return html! { <progress aria-label="Progress" max="100" value={reply.percent.map(|percent| percent.to_string())} /> };
    }
    let rows: Vec<SpanRow> = reply.spans.iter().copied().filter(|row| row.starts > 0).collect();
    let by_span =
        if rows.is_empty() { nothing() } else { group("div", "by-span", vec![table(&rows), plot(&rows)]) };
    list(vec![text("p", "footnote", &reply.detail), by_span])
}

fn table(rows: &[SpanRow]) -> Html {
    let any_undecided = rows.iter().any(|row| row.undecided > 0);
    let line = |tag, class, cells: [String; 5]| {
        let shown = cells.iter().enumerate().filter(|(column, _)| *column != 3 || any_undecided);
        group("tr", class, shown.map(|(_, cell)| text(tag, "", cell)).collect())
    };
    let head = line("th", "", ["M", "starts", "failing", "open", "worst rounds"].map(String::from));
    let body = rows.iter().take(MOST_ROWS).map(|row| {
        let worst = row
            .worst_rounds
            .map_or(if row.unbounded { "no bound" } else { "–" }.into(), |it| it.to_string());
        let [span, starts, failing, undecided] =
            [row.span, row.starts, row.failing, row.undecided].map(|it| it.to_string());
        line("td", if row.failing > 0 { "fails" } else { "" }, [span, starts, failing, undecided, worst])
    });
    group("table", "figures", vec![element("thead", "", head), group("tbody", "", body.collect())])
}

/// The worst rounds against M. Where the points lie on a line, the algorithm takes O(M) rounds.
fn plot(rows: &[SpanRow]) -> Html {
    let points: Vec<[u32; 2]> = rows.iter().filter_map(|row| Some([row.span, row.worst_rounds?])).collect();
    let Some(&[last_span, last_rounds]) = points.last() else { return nothing() };
    let [left, right, top, bottom] = PLOT;
    let [(span_step, span_end), (round_step, round_end)] =
        [0, 1].map(|axis| ticks(points.iter().map(|point| point[axis]).max().unwrap_or(1)));
    let x = |span: u32| left + span * (right - left) / span_end;
    let y = |rounds: u32| bottom - rounds * (bottom - top) / round_end;
    let label = |x: u32, y: u32, anchor: &'static str, words: String| {
        html! { <text x={x.to_string()} y={y.to_string()} text-anchor={anchor}>{ words }</text> }
    };
    let path = |class: &'static str, d: String| html! { <path {class} {d} /> };
    let (spans, rounds) =
        ((0..=span_end).step_by(span_step as usize), (0..=round_end).step_by(round_step as usize));
    let trace = |before: &str, after: &str| -> String {
        points.iter().map(|&[span, rounds]| format!("{before}{} {}{after}", x(span), y(rounds))).collect()
    };
    let mut parts = vec![
        path("grid", rounds.clone().map(|rounds| format!("M{left} {}H{right}", y(rounds))).collect()),
        path("curve", format!("M{}", trace(" ", ""))),
        path("dots", trace("M", "h0")),
        label(8, 12, "start", "worst-case rounds".into()),
        label((left + right) / 2, bottom + 31, "middle", "span M".into()),
    ];
    parts.extend(spans.map(|span| label(x(span), bottom + 16, "middle", span.to_string())));
    parts.extend(rounds.map(|rounds| label(left - 8, y(rounds) + 4, "end", rounds.to_string())));
    let spoken = format!("Worst-case rounds against M, ending with {last_rounds} rounds at M = {last_span}");
    html! { <svg class="plot" viewBox="0 0 320 190" role="img" aria-label={spoken}>{ list(parts) }</svg> }
}

/// A round step, and the first multiple of it from `largest` up.
fn ticks(largest: u32) -> (u32, u32) {
    let mut steps = (0..8).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
    let step = steps.find(|step| step * 6 >= largest).unwrap_or(largest);
    (step, largest.max(1).next_multiple_of(step))
}
