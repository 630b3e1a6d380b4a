//! A file that a component loads when it first appears.

use std::rc::Rc;

use suig_session::LoadFailure;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::loading::until_loaded;

#[derive(Clone, PartialEq)]
pub enum Loading {
    Underway,
    /// The load is tried again when the network is back, or when the user asks.
    Failed(LoadFailure),
    /// The file's text, if the load gives one.
    Done(AttrValue),
}

#[hook]
pub fn use_loaded<Load>(load: Load) -> Loading
where
    Load: AsyncFn() -> Result<JsValue, JsValue> + 'static,
{
    let loading = use_state_eq(|| Loading::Underway);
    let set_loading = loading.setter();
    use_effect_with((), move |()| {
        let component = Rc::new(());
        let unless_gone = Rc::downgrade(&component);
        spawn_local(async move {
            let report = |failure: Option<_>| {
                set_loading.set(failure.map_or(Loading::Underway, Loading::Failed));
                unless_gone.upgrade().is_some()
            };
            if let Some(loaded) = until_loaded(load, report).await {
                set_loading.set(Loading::Done(loaded.as_string().unwrap_or_default().into()));
            }
        });
        move || drop(component)
    });
    Loading::clone(&loading)
}
