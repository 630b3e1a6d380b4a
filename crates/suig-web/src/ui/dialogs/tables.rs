//! The choice among a paper's tables.

use std::rc::Rc;

use suig_session::{Import, TableAction};
use suig_sim::editing::Reading;
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::notation::prose;

#[derive(PartialEq, Properties)]
pub struct TableChoicesProps {
    pub imports: Rc<[Import]>,
    pub dispatch: Dispatch,
}

#[component]
pub fn TableChoices(TableChoicesProps { imports, dispatch }: &TableChoicesProps) -> Html {
    html! {
        <ul class="offers">
            for import in imports.iter() {
                <li>
                    <div>
                        <h3>{ import.name.clone().unwrap_or_else(|| "A table without a caption".into()) }</h3>
                        { match &import.text {
                            Ok(text) => html! { <p class="muted">{ summary(import, text) }</p> },
                            Err(cause) => html! {
                                <p class="warning">{ prose(&format!("Not read: {cause}.")) }</p>
                            },
                        } }
                    </div>
                    if import.text.is_ok() {
                        <button onclick={dispatch.on_click(TableAction::Import(vec![import.clone()]))}>
                            { "Open" }
                        </button>
                    }
                </li>
            }
        </ul>
    }
}

fn summary(Import { source, line, .. }: &Import, text: &str) -> String {
    let Reading { colors, rules, .. } = Reading::of(text);
    let colors: Vec<String> = colors.iter().map(ToString::to_string).collect();
    let noun = if rules.len() == 1 { "rule" } else { "rules" };
    format!("{source}, line {line}: {} {noun} in {}", rules.len(), colors.join(", "))
}
