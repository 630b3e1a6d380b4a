//! The starts that show a None: every table in question fails from one of them.

use std::rc::Rc;

use suig_session::EditAction;
use suig_sim::{Algorithm, Scenario};
use yew::prelude::*;

use crate::store::Dispatch;

#[derive(PartialEq, Properties)]
pub struct StartsProps {
    pub starts: Vec<Vec<i32>>,
    pub phi: u32,
    /// The scenario on the line.
    pub scenario: Rc<Scenario>,
    pub dispatch: Dispatch,
}

#[component]
pub fn Starts(StartsProps { starts, phi, scenario, dispatch }: &StartsProps) -> Html {
    let table = &scenario.algorithm;
    let name = html! { <b translate="no">{ table.title() }</b> };
    html! {
        <>
            <p class="footnote" aria-live="polite">
                { "Each table in question fails from at least one of these starts, and may gather from the others. " }
                if scenario.phi == *phi && starts.contains(&scenario.robots) {
                    { "The line runs one of them under " }{ name }{ ". That run says nothing of this answer." }
                } else {
                    { "Click one to run it under " }{ name }{ "." }
                }
            </p>
            <div class="starts">
                for nodes in starts {
                    <StartButton nodes={nodes.clone()} phi={*phi} table={table.clone()} {dispatch} />
                }
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct StartButtonProps {
    nodes: Vec<i32>,
    phi: u32,
    table: Algorithm,
    dispatch: Dispatch,
}

/// A start as a small figure. A click puts that start on the line, under the table that is there.
#[component]
fn StartButton(StartButtonProps { nodes, phi, table, dispatch }: &StartButtonProps) -> Html {
    let last = nodes[nodes.len() - 1];
    // The view box has ten units to a node.
    let width = 10 * (last + 1);
    let label = format!("Open the start {}", nodes.iter().map(i32::to_string).collect::<Vec<_>>().join(", "));
    let onclick =
        dispatch.on_click(EditAction::LoadRun(Scenario::new(table.clone(), *phi, nodes.clone()).into()));
    html! {
        <button aria-label={label.clone()} title={label} {onclick}>
            <svg viewBox={format!("-5 0 {width} 17")} width={(width * 6 / 5).to_string()}>
                <path d={format!("M-5 14h{width}")} />
                for node in 0..=last {
                    <rect x={(10 * node - 2).to_string()} y="12" width="4" height="4" />
                }
                for node in nodes {
                    <circle cx={(10 * node).to_string()} cy="5.5" r="4" />
                }
            </svg>
        </button>
    }
}
