//! The worker's drawing, with a button over each box and each arrow's label.
//!
//! The buttons are one stop of the Tab key between them, and the arrow keys go from one to the next.

use std::rc::Rc;

use suig_check::Configuration;
use suig_protocol::{CasePart, CasesAnswer, Through};
use suig_sim::{Algorithm, Round};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::browser::files::ObjectUrl;
use crate::browser::scrolling::keep_in_view;

#[derive(PartialEq, Properties)]
pub struct DrawingProps {
    pub answer: Rc<CasesAnswer>,
    /// The round that follows the frame on show.
    pub round: Rc<Round>,
    pub table: Algorithm,
    pub on_play: Callback<Through>,
    /// Gets the picture of a case whose neighbours are to be shown.
    pub on_open: Callback<String>,
}

#[component]
pub fn Drawing(DrawingProps { answer, round, table, on_play, on_open }: &DrawingProps) -> Html {
    let scroller = use_node_ref();
    let image =
        use_memo(answer.clone(), |answer| ObjectUrl::new(answer.svg.as_bytes(), "image/svg+xml").ok());
    let last_focused = use_state_eq(|| None::<Through>);
    let parts = &answer.parts;
    let tab_stop = parts.iter().position(|part| Some(&part.through) == last_focused.as_ref()).unwrap_or(0);
    let on_show = box_on_show(parts, round, table);
    use_effect_with((scroller.clone(), on_show), |(scroller, _)| {
        let _ = scroller.cast::<Element>().and_then(|scroller| keep_in_view(&scroller, "[aria-current]"));
    });

    let onkeydown = {
        let answer = answer.clone();
        let scroller = scroller.clone();
        let on_open = on_open.clone();
        move |event: KeyboardEvent| {
            let Some(part) = answer.parts.get(tab_stop) else { return };
            let direction = match (event.key().as_str(), &part.through) {
                ("ArrowLeft", _) => [-1.0, 0.0],
                ("ArrowRight", _) => [1.0, 0.0],
                ("ArrowUp", _) => [0.0, -1.0],
                ("ArrowDown", _) => [0.0, 1.0],
                ("+" | "=", Through::Case(picture)) if part.hidden_neighbours > 0 => {
                    return on_open.emit(picture.clone());
                }
                _ => return,
            };
            event.prevent_default();
            if let Some(next) = nearest(&answer.parts, part, direction) {
                focus_part(&scroller, next);
            }
        }
    };

    let [width, height] = answer.size;
    let part = |(index, part): (usize, &CasePart)| {
        let [x, y] = [0, 1].map(|axis| 100.0 * part.center[axis] / answer.size[axis]);
        let [across, down] = [0, 1].map(|axis| 100.0 * part.size[axis] / answer.size[axis]);
        let opens = match &part.through {
            Through::Case(picture) if part.hidden_neighbours > 0 => Some(picture.clone()),
            _ => None,
        };
        let hint = opens.as_ref().map_or("", |_| ". Plus shows its hidden neighbours");
        let through = part.through.clone();
        let onfocus = Callback::from(last_focused.setter()).reform(move |_| Some(through.clone()));
        let through = part.through.clone();
        html! {
            <div key={part.words.clone()} style={format!("left:{x:.2}%;top:{y:.2}%;width:{across:.2}%;height:{down:.2}%")}>
                <button class="part" tabindex={if index == tab_stop { "0" } else { "-1" }} translate="no"
                    aria-label={format!("{}{hint}", part.words)} title="Play a run through this"
                    aria-current={(on_show == Some(index)).then_some("true")} {onfocus}
                    onclick={on_play.reform(move |_| through.clone())} />
                if let Some(picture) = opens {
                    <button class="neighbours" tabindex="-1" title="Show its neighbours"
                        aria-label={format!("+{}: show the neighbours of {picture}", part.hidden_neighbours)}
                        onclick={on_open.reform(move |_| picture.clone())}>
                        { format!("+{}", part.hidden_neighbours) }
                    </button>
                }
            </div>
        }
    };
    html! {
        <div class="case-drawing" ref={scroller} role="group" {onkeydown}
            aria-label="Case diagram. The arrows go through its boxes and rounds, and Enter plays a run through one.">
            <div style={format!("--width:{width};--height:{height}")}>
                if let Some(url) = &*image {
                    <img src={url.as_str().to_owned()} alt="" />
                }
                <>{ for parts.iter().enumerate().map(part) }</>
            </div>
        </div>
    }
}

/// The index of the box of the frame on show. The cases mark a crash only once it matters, so a frame with an
/// earlier one may have only a box that looks the same.
fn box_on_show(parts: &[CasePart], round: &Round, table: &Algorithm) -> Option<usize> {
    let frame = Configuration::of(Some(&round.before).filter(|robots| robots.len() > 1)?);
    let exact = Through::Case(frame.picture(table.colors()));
    let seen = frame.has_crash().then(|| frame.as_seen().picture(table.colors()));
    let alike = || parts.iter().position(|part| seen.is_some() && part.seen == seen);
    parts.iter().position(|part| part.through == exact).or_else(alike)
}

/// The index of the nearest part in a direction. A part off to the side counts as further away.
fn nearest(parts: &[CasePart], from: &CasePart, [dx, dy]: [f64; 2]) -> Option<usize> {
    let distance = |part: &CasePart| {
        let [x, y] = [0, 1].map(|axis| part.center[axis] - from.center[axis]);
        let ahead = x * dx + y * dy;
        // Any point of a wide box is straight below the parts above it.
        let aside = if dx == 0.0 { (x.abs() - part.size[0] / 2.0).max(0.0) } else { y.abs() };
        (ahead > 1.0).then_some(ahead + 4.0 * aside)
    };
    let candidates = parts.iter().enumerate().filter_map(|(index, part)| Some((index, distance(part)?)));
    candidates.min_by(|(_, a), (_, b)| a.total_cmp(b)).map(|(index, _)| index)
}

fn focus_part(scroller: &NodeRef, index: usize) -> Option<()> {
    let button = scroller.cast::<Element>()?.query_selector_all(".part").ok()?.get(index as u32)?;
    button.unchecked_into::<HtmlElement>().focus().ok()
}
