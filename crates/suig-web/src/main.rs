//! The page: Yew components in `ui`, their ties to the browser in `hooks`, and that browser in `browser`.

mod browser;
mod hooks;
mod store;
mod ui;

use gloo::utils::{body, document};

/// Installs `window.suig`, and takes over the element `#app`.
fn main() {
    browser::api::install();
    let root = document().get_element_by_id("app").unwrap_or_else(|| body().into());
    yew::set_custom_panic_hook(Box::new(|panic| browser::host::fail(&panic.to_string())));
    yew::Renderer::<ui::App>::with_root(root).render();
}
