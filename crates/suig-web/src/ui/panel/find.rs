//! Asking the search whether there is a table.

use suig_check::{Crashes, Verdict};
use suig_link::Link;
use suig_protocol::Find;
use suig_session::Action;
use suig_session::find_form::{CLASSES, FindForm, STARTS, TIME_LIMITS};
use suig_sim::Scenario;
use yew::prelude::*;

use super::answer::{Answer, answered};
use crate::browser::scrolling::scroll_to;
use crate::hooks::finder::search;
use crate::hooks::job::JobHandle;
use crate::store::Store;
use crate::ui::notation::prose;
use crate::ui::widgets::Select;

pub fn find_panel(find_form: FindForm, job: &JobHandle<Find>, store: &Store) -> Html {
    let field =
        |label: &'static str, options: Vec<String>, selected: usize, fill: fn(&mut FindForm, usize)| {
            let on_change = store.dispatch.with(move |index| {
                let mut find_form = find_form;
                fill(&mut find_form, index);
                Action::FillFindForm(find_form)
            });
            html! {
                <label>
                    <span>{ prose(label) }</span>
                    <Select {label} {selected} {on_change}>
                        for option in options {
                            <option>{ option }</option>
                        }
                    </Select>
                </label>
            }
        };
    let up_to = |most: u32| (1..=most).map(|number| number.to_string()).collect();
    let FindForm { colors, phi, starts, crashes, class, time_limit } = find_form;
    let crash_models = Crashes::ALL.iter().map(Crashes::to_string).collect();
    let answer = Answer::new(&job.status, |reply| &reply.finding);
    let is_working = matches!(answer, Some(Answer::Working(_)));
    let asked = job.clone();
    let to_ask = store.clone();
    let onclick = move |_| if is_working { asked.cancel() } else { search(&asked, to_ask.clone()) };
    html! {
        <div class="panel">
            <div class="find-form">
                // A change would end the search, so that takes Cancel.
                <fieldset disabled={is_working}>
                    { field("Colours", up_to(Find::MOST_COLORS), colors as usize - 1, |it, i| it.colors = i as u32 + 1) }
                    { field("Sight φ", up_to(Find::MOST_PHI), phi as usize - 1, |it, i| it.phi = i as u32 + 1) }
                    { field("Starts", labels(&STARTS), starts, |it, i| it.starts = i) }
                    { field("Crashes", crash_models, crashes as usize, |it, i| it.crashes = Crashes::ALL[i]) }
                    { field("Tables", labels(&CLASSES), class, |it, i| it.class = i) }
                    { field("For up to", labels(&TIME_LIMITS), time_limit, |it, i| it.time_limit = i) }
                </fieldset>
                <button class={(!is_working).then_some("primary")} {onclick}>
                    { if is_working { "Cancel" } else { "Search" } }
                </button>
            </div>
            { answered(answer, &find_form.invitation().into(), &store.dispatch) }
            if let Some(reply) = job.reply() {
                if let Some(link) = &reply.table {
                    <div class="row">
                        <button onclick={store.dispatch.on_click(Action::OpenFound(link.clone()))}>
                            if reply.finding.verdict == Verdict::Holds {
                                { "Open the table" }
                            } else {
                                { "Open the best table" }
                            }
                        </button>
                    </div>
                }
                if !reply.starts.is_empty() {
                    <p class="footnote">{ "Click a start to try it under the table that is on the line." }</p>
                    <div class="starts">
                        for nodes in &reply.starts {
                            { start(nodes.clone(), phi, store.clone()) }
                        }
                    </div>
                }
            }
        </div>
    }
}

fn labels<T>(choices: &[(&str, T)]) -> Vec<String> {
    choices.iter().map(|(label, _)| (*label).into()).collect()
}

/// A click puts it on the line, under the table that is there.
fn start(nodes: Vec<i32>, phi: u32, store: Store) -> Html {
    let last = nodes[nodes.len() - 1];
    let picture: String = (0..=last).map(|node| if nodes.contains(&node) { '●' } else { '·' }).collect();
    let label = format!("Open the start {}", nodes.iter().map(i32::to_string).collect::<Vec<_>>().join(", "));
    let onclick = move |_| {
        let scenario = Scenario::new(store.latest().scenario().algorithm.clone(), phi, nodes.clone());
        store.dispatch.send(Action::LoadRun(Link::new(scenario).to_string()));
        scroll_to("run-pane");
    };
    html! { <button aria-label={label.clone()} title={label} {onclick}>{ picture }</button> }
}
