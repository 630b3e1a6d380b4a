//! Formulas, lights, and prose with notation in it. A browser must translate none of the notation.

use suig_figure::{Fence, Inline, Light, Math, inlines};
use suig_session::{Phrase, Piece};
use suig_sim::{Color, Rule};
use yew::prelude::*;

pub fn words(phrase: &Phrase) -> Html {
    let piece = |piece: &Piece| match piece {
        Piece::Text(text) => html! { text.clone() },
        Piece::Code(code) => html! { <code translate="no">{ code.clone() }</code> },
        Piece::Variable(name) => html! { <var translate="no">{ name.clone() }</var> },
        Piece::Label(label) => html! { <span translate="no">{ label.clone() }</span> },
        Piece::Robot(robot) => robot_name(*robot),
    };
    phrase.0.iter().map(piece).collect()
}

/// The project's own prose, in which symbols and robots' names are known by their spelling.
pub fn prose(text: &str) -> Html {
    words(&text.into())
}

/// A user's title or note, with the mathematics between dollar signs typeset.
pub fn with_math(text: &str) -> Html {
    let typeset = |inline| match inline {
        Inline::Text(text) => html! { text },
        Inline::Variable(letter) => html! { <var translate="no">{ letter }</var> },
        Inline::Subscript(text) => html! { <sub translate="no">{ text }</sub> },
        Inline::Superscript(text) => html! { <sup translate="no">{ text }</sup> },
    };
    inlines(text).into_iter().map(typeset).collect()
}

/// A robot's name. Its number is lowered, so that r₁ cannot be taken for the rule R1.
pub fn robot_name(robot: usize) -> Html {
    html! { <var class="robot" translate="no">{ "r" }<sub>{ robot + 1 }</sub></var> }
}

fn math(formula: &Math) -> Html {
    match formula {
        Math::Color(color) => html! { <var>{ color.letter() }</var> },
        Math::Row(parts) => html! { <span>{ for parts.iter().map(math) }</span> },
        Math::Power(base, exponent) => html! { <span>{ math(base) }<sup>{ exponent.clone() }</sup></span> },
        Math::Stack(fence, rows) => {
            let class = match fence {
                Fence::Round => "stack round",
                Fence::Square => "stack square",
                Fence::Curly => "stack curly",
            };
            html! { <span {class}>{ for rows.iter().map(math) }</span> }
        }
        symbol => html! { <span>{ symbol.to_string() }</span> },
    }
}

pub fn formula(formula: &Math) -> Html {
    html! { <span class="math" translate="no">{ math(formula) }</span> }
}

#[derive(PartialEq, Properties)]
pub struct RuleFormulaProps {
    pub rule: Rule,
    /// The indices of the guard's parts to pick out.
    #[prop_or_default]
    pub marked: Vec<usize>,
}

/// `guard :: action`, as the paper sets it.
#[component]
pub fn RuleFormula(RuleFormulaProps { rule, marked }: &RuleFormulaProps) -> Html {
    let guard = Math::of_guard(&rule.guard);
    let action = Math::of_action(rule.action);
    let spoken: String = guard.iter().map(|part| format!("{part} ")).collect();
    html! {
        <span class="math" translate="no" role="img" aria-label={format!("{spoken}:: {action}")}>
            for (index, part) in guard.iter().enumerate() {
                <@{if marked.contains(&index) { "mark" } else { "span" }}>{ math(part) }</@>
            }
            <span><span class="then">{ "::" }</span>{ math(&action) }</span>
        </span>
    }
}

pub fn disc(color: Color, lights: &[Light]) -> Html {
    let Light { fill, letter, .. } = lights[color.index()];
    html! {
        <span class="disc" translate="no" style={format!("background:{fill};color:{letter}")}>
            { color.letter() }
        </span>
    }
}
