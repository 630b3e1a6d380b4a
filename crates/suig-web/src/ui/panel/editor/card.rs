//! The notation at a glance, with a whole table.

use suig_session::rule_text::EXAMPLE;
use yew::prelude::*;

use crate::ui::notation::prose;

const SYMBOLS: [(&str, &str); 14] = [
    (".", "empty"),
    ("?", "any node"),
    ("R", "has `R`"),
    ("R!", "only `R`"),
    ("{R B}", "just these"),
    ("~P", "not"),
    ("P^phi", "φ in a row"),
    ("P*", "any number"),
    ("(P & Q)", "both"),
    ("(P, Q)", "either"),
    ("[P]", "own node"),
    ("[R [W]]", "`W` beside `R`"),
    ("[? [W]]", "own colour"),
    ("B, ->", "turn, move"),
];

#[derive(PartialEq, Properties)]
pub struct NotationCardProps {
    /// The whole table would solve some exercises.
    pub has_example: bool,
}

#[component]
pub fn NotationCard(NotationCardProps { has_example }: &NotationCardProps) -> Html {
    html! {
        <details class="notation">
            <summary>{ "Notation: " }<code translate="no">{ "label: left [own] right :: action" }</code></summary>
            <div>
                <dl>
                    for (symbol, meaning) in SYMBOLS {
                        <div><dt><code translate="no">{ symbol }</code></dt><dd>{ prose(meaning) }</dd></div>
                    }
                </dl>
                if *has_example {
                    <pre translate="no">{ EXAMPLE.trim_end() }</pre>
                }
            </div>
        </details>
    }
}
