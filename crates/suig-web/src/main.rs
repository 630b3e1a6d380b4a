//! The page.
//!
//! - `store` holds the session, which is the whole state, and renders the page again after each action.
//! - `ui` has the Yew components, which draw the session and send actions.
//! - `hooks` connects components to events, timers and workers.
//! - `browser` wraps the browser's own interfaces.

mod browser;
mod hooks;
mod store;
mod ui;

use gloo::utils::{body, document};

/// Installs `window.suig`, and takes over the element `#app`.
fn main() {
    browser::api::install();
    browser::double_click::install();
    let root = document().get_element_by_id("app").unwrap_or_else(|| body().into());
    yew::set_custom_panic_hook(Box::new(|panic| browser::host::report_panic(&panic.to_string())));
    yew::Renderer::<ui::App>::with_root(root).render();
}
