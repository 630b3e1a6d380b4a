//! The Edit tab, where the table is typed. Typing in a built-in table makes a copy.

mod card;
mod code;
mod toolbar;

use suig_session::{Document, EditorSelection, Permissions, SavedText, rule_text};
use yew::prelude::*;

use self::card::NotationCard;
use self::code::use_code_mirror;
use self::toolbar::Toolbar;
use crate::hooks::loaded::Loading;
use crate::store::Store;
use crate::ui::notation::{RuleFormula, prose};
use crate::ui::widgets::NotLoaded;

#[derive(PartialEq, Properties)]
pub struct EditorPanelProps {
    pub document: Document,
    /// The saved table that has this text, if there is one.
    pub table: Option<SavedText>,
    pub permissions: Permissions,
    pub is_shown: bool,
    pub selection: Option<EditorSelection>,
    /// The verdict on the table.
    pub children: Html,
    pub store: Store,
}

#[component]
pub fn EditorPanel(
    EditorPanelProps { document, table, permissions, is_shown, selection, children, store }: &EditorPanelProps,
) -> Html {
    let host = use_node_ref();
    let caret_line = use_state_eq(|| 1);
    let text = document.rule_text();
    let warnings =
        use_memo((text.clone(), document.scenario.clone(), *is_shown), |(text, scenario, is_shown)| {
            if *is_shown { rule_text::warnings(text, scenario) } else { Vec::new() }
        });
    let editor = use_code_mirror(
        host.clone(),
        text.clone(),
        warnings.clone(),
        selection.clone(),
        store.clone(),
        caret_line.setter().into(),
    );

    html! {
        <div class="panel editor" hidden={!is_shown}>
            <Toolbar text={text.clone()} table={table.clone()} is_built_in={document.own_text().is_none()}
                permissions={*permissions} {store} />
            <div class="source" translate="no" ref={host} hidden={!matches!(editor.loading, Loading::Done(_))} />
            if editor.loading == Loading::Underway {
                <p class="source-missing muted">{ "Loading the editor…" }</p>
            } else if let Loading::Failed(failure) = &editor.loading {
                <div class="source-missing"><NotLoaded what="The editor" failure={failure.clone()} /></div>
            }
            <div class="at-caret">
                if let Some(rule) = rule_text::rule_on(*caret_line, &text) {
                    <span class="label" translate="no">{ rule.label.clone() }</span>
                    <RuleFormula rule={rule.clone()} />
                }
            </div>
            <div class="report" aria-live="polite">
                if let Some(broken) = &document.unparsed_text {
                    <p class="warning">
                        { prose(&format!("In {}.", broken.error)) }
                        <button class="link" onclick={editor.select(rule_text::place_of(&broken.error, &text))}>
                            { "Go there" }
                        </button>
                    </p>
                } else if let Some(first) = warnings.first() {
                    <p class="warning">
                        { prose(&first.explanation) }
                        if warnings.len() > 1 {
                            { format!(" The editor marks {} more.", warnings.len() - 1) }
                        }
                        <button class="link" onclick={editor.select(first.range.clone())}>{ "Go there" }</button>
                    </p>
                }
            </div>
            { children.clone() }
            <NotationCard has_example={permissions.may_get_help()} />
        </div>
    }
}
