//! What an embed is on paper: the whole run, and its verdict.

use std::rc::Rc;

use suig_figure::{Palette, Scene};
use suig_session::FinishedRun;
use yew::prelude::*;

use crate::ui::notation::prose;

#[derive(PartialEq, Properties)]
pub struct PrintedProps {
    pub finished: Rc<FinishedRun>,
    /// Whether the caption names the table, as it must when two runs are compared.
    pub is_named: bool,
}

/// The figure is always in the page, hidden until it is printed, since a browser paints no canvas and runs no timer
/// while it prints.
#[component]
pub fn Printed(PrintedProps { finished, is_named }: &PrintedProps) -> Html {
    let FinishedRun { trace, verdict, .. } = &**finished;
    html! {
        <figure>
            { Html::from_html_unchecked(Scene::of_run(trace, &Palette::LIGHT).to_svg(verdict, "").into()) }
            <figcaption>
                if *is_named {
                    <b>{ trace.scenario().algorithm.title() }{ ". " }</b>
                }
                { prose(verdict) }
            </figcaption>
        </figure>
    }
}
