//! The keyboard's focus.

use web_sys::HtmlElement;

pub fn focus(element: &HtmlElement) {
    // An element that cannot take the focus leaves it where it is.
    let _ = element.focus();
}
