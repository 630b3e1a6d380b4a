//! The options of one section of the Share dialog, which its widgets change one field at a time.

use std::ops::Deref;

use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Options<O>(UseStateHandle<O>);

#[hook]
pub fn use_options<O>() -> Options<O>
where
    O: Default + PartialEq + 'static,
{
    Options(use_state_eq(O::default))
}

impl<O: Clone + 'static> Options<O> {
    /// A handler that writes a widget's value into the options.
    pub fn set<T: 'static>(&self, write: fn(&mut O, T)) -> Callback<T> {
        let state = self.0.clone();
        Callback::from(move |value| {
            let mut options = O::clone(&state);
            write(&mut options, value);
            state.set(options);
        })
    }
}

impl<O> Deref for Options<O> {
    type Target = O;

    fn deref(&self) -> &O {
        &self.0
    }
}
