//! The teacher's table, with the answer's column marked and each row's mark beside it.

use std::rc::Rc;

use gloo::utils::window;
use suig_lesson::{AnswerRow, Mark, Standing};
use suig_protocol::{Marks, MarksOutcome};
use yew::prelude::*;

use crate::browser::address;
use crate::ui::notation::prose;

/// More cells would make the page slow. The gradebook has them all.
const MOST_CELLS: usize = 10_000;
const MOST_ROWS: usize = 1000;
const MOST_CHARACTERS: usize = 200;

#[derive(PartialEq, Properties)]
pub struct MarksTableProps {
    pub marks: Rc<Marks>,
}

#[component]
pub fn MarksTable(MarksTableProps { marks }: &MarksTableProps) -> Html {
    let Marks { table, outcome } = &**marks;
    let marked = if let MarksOutcome::Marked(marked) = outcome { &marked.rows[..] } else { &[] };
    let width = table.header.len();
    let shown = MOST_ROWS.min(MOST_CELLS / width.max(1));
    let is_chosen = |column| table.rows.iter().any(|row| row.column == Some(column));
    html! {
        <>
            <div class="marks-table" role="region" aria-label="The answers and their marks" tabindex="0">
                <table>
                    <thead>
                        <tr>
                            <th>{ "line" }</th>
                            for (column, name) in table.header.iter().enumerate() {
                                <th class={classes!("own", is_chosen(column).then_some("chosen"))} title={beginning(name)}>
                                    if is_chosen(column) {
                                        <small>{ "answers" }</small>
                                    }
                                    <span translate="no">{ if name.trim().is_empty() { (column + 1).to_string() } else { beginning(name) } }</span>
                                </th>
                            }
                            if !marked.is_empty() {
                                <th class="mark">{ "mark" }</th>
                            }
                        </tr>
                    </thead>
                    <tbody>
                        for (index, answer) in table.rows.iter().enumerate().take(shown) {
                            { row(answer, width, marked.get(index)) }
                        }
                    </tbody>
                </table>
            </div>
            if table.rows.len() > shown {
                <p class="footnote">{ format!("These are the first {shown} rows. The gradebook has all.") }</p>
            }
        </>
    }
}

fn row(answer: &AnswerRow, width: usize, marked: Option<&(Mark, Option<String>)>) -> Html {
    let url = marked.and_then(|(_, link)| link.as_deref()).map(address::url);
    // The answer opens in a tab of its own, so that the marks stay.
    let onclick = url.clone().map(|url| {
        Callback::from(move |event: MouseEvent| {
            if event.target_dyn_into::<web_sys::Element>().is_none_or(|target| target.tag_name() != "A")
                && event.detail() < 2
            {
                drop(window().open_with_url_and_target_and_features(&url, "_blank", "noopener"));
            }
        })
    });
    html! {
        <tr class={url.is_some().then_some("opens")} {onclick}>
            <td title={answer.file.clone()}>{ answer.line }</td>
            for column in 0..width {
                { cell(answer.cells.get(column).map_or("", String::as_str), answer.column == Some(column)) }
            }
            if let Some((mark, _)) = marked {
                <td class="mark">
                    <b class={class(mark.standing)}>{ mark.standing.key() }</b>
                    if let Some(url) = url {
                        { " " }<a href={url} target="_blank" rel="noopener">{ "Open the answer" }</a>
                    }
                    <p>{ prose(&mark.reason) }</p>
                </td>
            }
        </tr>
    }
}

fn cell(text: &str, is_chosen: bool) -> Html {
    let text = beginning(text);
    html! {
        <td class={classes!("own", is_chosen.then_some("chosen"))} title={text.clone()} translate="no">{ text }</td>
    }
}

fn beginning(text: &str) -> String {
    text.chars().take(MOST_CHARACTERS).collect()
}

fn class(standing: Standing) -> &'static str {
    match standing {
        Standing::Solved => "fine",
        Standing::Unsolved => "failed",
        Standing::Undecided => "undecided",
        Standing::Unreadable => "warning",
    }
}
