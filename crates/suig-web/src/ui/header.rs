//! The title, the two menus and the ways out.

use yew::prelude::*;

use super::Ui;
use super::widgets::{Select, button, captioned, group, icon_button, list, select, text};
use crate::browser::scroll_to;
use suig_session::examples::EXAMPLES;
use suig_session::{Action, Dialog, Edit};

pub fn view(ui: &Ui) -> Html {
    let open = |dialog| ui.on_click(Action::ShowDialog(Some(dialog)));
    let menus = vec![captioned("Algorithm", algorithms(ui)), captioned("Example", examples(ui))];
    let ways_out = vec![
        button("icon-link", "Share", open(Dialog::Share)),
        button("icon-embed", "Embed", open(Dialog::Embed)),
        button("icon-download", "Export", open(Dialog::Export)),
        icon_button("help", "Help", true, open(Dialog::Help)),
    ];
    let title = text("h1", "", "SUIG Playground");
    group("header", "masthead", vec![title, group("div", "menus", menus), group("div", "ways-out", ways_out)])
}

fn algorithms(ui: &Ui) -> Html {
    let (current, builtins) = (&ui.scenario().algorithm, ui.builtins.clone());
    let mut names: Vec<String> = builtins.iter().map(|algorithm| algorithm.name().into()).collect();
    names.push(if current.id().is_some() {
        "Write your own…".into()
    } else {
        format!("Yours: {}", current.name())
    });
    let chosen =
        builtins.iter().position(|algorithm| algorithm.id() == current.id()).unwrap_or(builtins.len());
    let pick = move |index: usize| match builtins.get(index) {
        Some(algorithm) => Action::Edit(Edit::SetAlgorithm(algorithm.clone())),
        None => {
            scroll_to("left");
            Action::EditRules(true)
        }
    };
    select("Algorithm", names, chosen, ui.on(pick))
}

fn examples(ui: &Ui) -> Html {
    let chapters = EXAMPLES.chunk_by(|a, b| a.chapter == b.chapter).map(|chapter| {
        let titles = chapter.iter().map(|example| text("option", "", example.title));
        html! { <optgroup label={chapter[0].chapter}>{ list(titles.collect()) }</optgroup> }
    });
    let own = html! { <option disabled=true>{ "Choose one…" }</option> };
    let options = list([own].into_iter().chain(chapters).collect());
    let picked = ui.on(|index: usize| Action::OpenExample(index.saturating_sub(1)));
    html! { <Select label="Example" {options} selected={if ui.is_example { ui.example + 1 } else { 0 }} {picked} /> }
}
