//! The edge by which the panel is widened.

use gloo::utils::document_element;
use suig_figure::Within;
use web_sys::Element;
use yew::prelude::*;

const NARROWEST: f64 = 24.0;
const WIDEST: f64 = 70.0;
const KEY_STEP: f64 = 4.0;

#[derive(PartialEq, Properties)]
pub struct SplitterProps {
    /// How much of the window lies to the right of the splitter.
    pub percent: f64,
    pub on_change: Callback<f64>,
}

#[component]
pub fn Splitter(SplitterProps { percent, on_change }: &SplitterProps) -> Html {
    let percent = *percent;
    let resize = on_change.reform(|percent: f64| percent.within(NARROWEST, WIDEST));
    let onpointerdown = |event: PointerEvent| {
        event.prevent_default();
        let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
    };
    // The splitter keeps no state of its own, so a press whose release never comes cannot leave it stuck.
    let onpointermove = resize.filter_reform(|event: PointerEvent| {
        let is_held = event.target_unchecked_into::<Element>().has_pointer_capture(event.pointer_id());
        let share = f64::from(event.client_x()) / f64::from(document_element().client_width());
        (is_held && event.buttons() == 1).then_some(100.0 * (1.0 - share))
    });
    let onkeydown = resize.filter_reform(move |event: KeyboardEvent| {
        let next = match event.key().as_str() {
            "ArrowLeft" => percent + KEY_STEP,
            "ArrowRight" => percent - KEY_STEP,
            "Home" => NARROWEST,
            "End" => WIDEST,
            _ => return None,
        };
        event.prevent_default();
        Some(next)
    });
    html! {
        <div class="splitter" role="separator" tabindex="0" aria-orientation="vertical"
            aria-label="Width of the panel"
            title="Drag to widen the panel" aria-valuenow={(percent.round() as u32).to_string()} {onpointerdown}
            onpointermove={move |event| _ = onpointermove.emit(event)}
            onkeydown={move |event| _ = onkeydown.emit(event)} />
    }
}
