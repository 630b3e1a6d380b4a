//! The table as text. Typing in a built-in one forks it.

use suig_sim::decode_rule_file;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::{files, storage};
use crate::ui::Ui;
use crate::ui::widgets::{button, group, list, live, nothing, text, with_code};
use suig_session::Action;
use suig_session::snippet::file_stem;

const NEW_TABLE: &str = "name: My algorithm
colors: W
assumes: M odd, phi >= H

# A border steps toward the robots that it sees.
walk: .^phi [W] ~(.^phi) :: ->
";

#[component]
pub fn Editor(ui: &Ui) -> Html {
    let (area, picker) = (use_node_ref(), use_node_ref());
    let rule_text = ui.rule_text();
    // Typing overwrites the stored text, and the offer to restore it must outlast that.
    let earlier = use_mut_ref(|| storage::saved_rules().filter(|saved| *saved != rule_text));
    if ui.scenario().algorithm.id().is_some() && ui.document.broken_rules.is_none() {
        earlier.replace(storage::saved_rules());
    }
    let replace = |text: &str| {
        let (send, text) = (ui.send.clone(), text.to_owned());
        Callback::from(move |_| replace_rules(&send, text.clone()))
    };

    let send = ui.send.clone();
    let on_file = move |event: Event| {
        let (send, picker) = (send.clone(), event.target_unchecked_into::<HtmlInputElement>());
        let Some(file) = picker.files().and_then(|files| files.get(0)) else { return };
        let name = file.name();
        let on_read = move |bytes: Option<Vec<u8>>| match bytes.map(|bytes| decode_rule_file(&bytes)) {
            Some(Ok(text)) => replace_rules(&send, text),
            Some(Err(error)) => send.emit(Action::Notify(Some(format!("{name} was not opened: {error}.")))),
            None => send.emit(Action::Notify(Some(format!("{name} could not be read.")))),
        };
        files::read(&file, Box::new(on_read));
        picker.set_value("");
    };
    let (session, opener) = (ui.session.clone(), picker.clone());
    let on_save = move |_| {
        let name = file_stem(session.scenario().algorithm.name()) + ".rules";
        let _ = files::save(&name, &session.rule_text().into(), "text/plain");
    };
    let restore = earlier.borrow().clone().filter(|saved| *saved != rule_text);
    let tools = vec![
        button("", "New", replace(NEW_TABLE)),
        button(
            "",
            "Open…",
            (move |_| opener.cast::<HtmlInputElement>().iter().for_each(|it| it.click())).into(),
        ),
        button("", "Save", on_save.into()),
        restore
            .map_or(nothing(), |saved| button("link aside", "Restore what you last typed", replace(&saved))),
        html! { <input type="file" ref={picker} accept=".rules,.txt,text/plain" hidden=true onchange={on_file} /> },
    ];

    let oninput = ui.on(|event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        storage::save_rules(&text);
        Action::TypeRules(text)
    });
    let broken = ui.document.broken_rules.as_ref();
    let lines = rule_text.split('\n').count();
    let numbers: String = (1..=lines).map(|line| format!("{line}\n")).collect();
    let field = html! {
        <textarea ref={area.clone()} aria-label="Rule table" spellcheck="false" autocapitalize="off" wrap="off"
            rows={(lines + 1).to_string()}
            aria-invalid={broken.is_some().to_string()} value={rule_text} {oninput}
            onblur={ui.on(|_| Action::EndGesture)} />
    };
    let report = match broken {
        Some(broken) => {
            let (line, column) = (broken.1.line(), broken.1.column());
            let go = move |_| area.cast().iter().for_each(|area| put_caret(area, line, column));
            let words = format!("In {}. The last good table still runs.", broken.1);
            group("p", "warning", vec![with_code(&words), button("link", "Go there", go.into())])
        }
        None => fine(ui),
    };
    let source = group("div", "source", vec![html! { <pre aria-hidden="true">{ numbers }</pre> }, field]);
    group("div", "panel editor", vec![group("div", "row", tools), source, live("report", report)])
}

fn fine(ui: &Ui) -> Html {
    let scenario = ui.scenario();
    let misfits = scenario.algorithm.rules().iter().filter(|rule| !rule.guard.fits(scenario.phi)).take(3);
    let notes = misfits
        .map(|rule| text("p", "warning", &format!("{} does not fit φ = {}.", rule.label, scenario.phi)));
    let state = match scenario.algorithm.id() {
        Some(_) => text("p", "muted", "Typing here makes your own copy. The Help has the notation."),
        None => text("p", "fine", "No errors. The table travels in the link, and the Check tab tests it."),
    };
    list([state].into_iter().chain(notes).collect())
}

/// Replaces the text as one step of undo.
fn replace_rules(send: &Callback<Action>, text: String) {
    [Action::EndGesture, Action::TypeRules(text), Action::EndGesture]
        .into_iter()
        .for_each(|action| send.emit(action));
}

fn put_caret(area: &HtmlTextAreaElement, line: usize, column: usize) {
    let text = area.value();
    let mut lines = text.split_inclusive('\n');
    let before: usize = lines.by_ref().take(line - 1).map(|line| line.encode_utf16().count()).sum();
    let at = before
        + lines.next().unwrap_or_default().chars().take(column - 1).map(char::len_utf16).sum::<usize>();
    let _ = area.set_selection_range(at as u32, at as u32 + 1).and_then(|()| area.focus());
}
