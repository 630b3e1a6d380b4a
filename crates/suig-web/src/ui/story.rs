//! What to watch for, and the way to the next example.

use yew::prelude::*;

use super::Ui;
use super::widgets::{button, group, icon_button, list, live, text};
use suig_session::Action;
use suig_session::examples::EXAMPLES;

const OWN_SCENARIO: &str = "The robots must all meet on one node, even if some of them crash. Each sees only φ \
    nodes to either side, and remembers nothing but the colour of its light.";

pub fn view(ui: &Ui) -> Html {
    let (index, example) = (ui.example, &EXAMPLES[ui.example]);
    let open = |index| ui.on_click(Action::OpenExample(index));
    let (title, story, steps) = if ui.is_example {
        let steps = vec![
            icon_button("previous", "Previous example", index > 0, open(index.saturating_sub(1))),
            text("span", "count", &format!("{} / {}", index + 1, EXAMPLES.len())),
            button("", if index + 1 < EXAMPLES.len() { "Next" } else { "Start over" }, open(index + 1)),
        ];
        (example.title, example.text, steps)
    } else {
        ("Your scenario", OWN_SCENARIO, vec![button("", "Back to the examples", open(index))])
    };
    let words = live("words", list(vec![text("h2", "", title), text("p", "", story)]));
    group("div", "story", vec![words, group("div", "steps", steps)])
}
