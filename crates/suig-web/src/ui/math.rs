//! Formulas and lights as HTML.

use suig_figure::{Light, Math};
use suig_sim::{Color, Rule};
use yew::prelude::*;

use super::widgets::{element, group, list, text};

pub fn formula(math: &Math) -> Html {
    let each = |parts: &[Math]| parts.iter().map(formula).collect::<Vec<_>>();
    match math {
        Math::Color(color) => text("var", "", &color.to_string()),
        Math::Row(parts) => element("span", "", list(each(parts))),
        Math::Power(base, exponent) => group("span", "", vec![formula(base), text("sup", "", exponent)]),
        Math::Stack(fence, rows) => {
            group("span", ["stack round", "stack square", "stack curly"][*fence as usize], each(rows))
        }
        other => text("span", "", &other.to_string()),
    }
}

/// `guard :: action`. `is_marked` picks out parts of the guard by index.
pub fn rule_formula(rule: &Rule, is_marked: &dyn Fn(usize, &Math) -> bool) -> Html {
    let (guard, action) = (Math::of_guard(&rule.guard), Math::of_action(rule.action));
    let spoken: String = guard.iter().map(|part| format!("{part} ")).collect();
    let part =
        |(index, part)| element(if is_marked(index, part) { "mark" } else { "span" }, "", formula(part));
    let parts = guard.iter().enumerate().map(part).chain([text("span", "then", "::"), formula(&action)]);
    html! { <span class="math" role="img" aria-label={format!("{spoken}:: {action}")}>{ list(parts.collect()) }</span> }
}

pub fn disc(color: Color, lights: &[Light]) -> Html {
    let Light { fill, letter, .. } = lights[color.index()];
    html! { <span class="disc" style={format!("background:{fill};color:{letter}")}>{ color.to_string() }</span> }
}
