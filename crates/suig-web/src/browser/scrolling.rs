//! Bringing things into view.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::object;

/// On a narrow screen the tabs are under the run. This scrolls the window until their panel is in view.
pub fn reveal_panel() {
    if let Some(element) = document().get_element_by_id("tab-panel") {
        let options = object(&[("block", "nearest".into())]);
        element.scroll_into_view_with_scroll_into_view_options(options.unchecked_ref());
    }
}

/// Scrolls `scroller` alone, as little as shows all that matches `selector`, or else the first of it.
pub fn keep_in_view(scroller: &Element, selector: &str) -> Option<()> {
    const MARGIN: f64 = 8.0;
    let found = scroller.query_selector_all(selector).ok()?;
    let bounds = |index| Some(found.get(index)?.unchecked_into::<Element>().get_bounding_client_rect());
    let first = bounds(0)?;
    let last = bounds(found.length() - 1)?;
    let window = scroller.get_bounding_client_rect();
    let down = (last.bottom() + MARGIN - window.bottom()).max(0.0).min(first.top() - MARGIN - window.top());
    let across = (last.right() + MARGIN - window.right()).max(0.0).min(first.left() - MARGIN - window.left());
    scroller.set_scroll_top(scroller.scroll_top() + down as i32);
    scroller.set_scroll_left(scroller.scroll_left() + across as i32);
    Some(())
}
