//! What a menu or a row of buttons offers. Its caller deals in values, and never in their indices.

use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Entries {
    pub(super) labels: Vec<String>,
    pub(super) selected: usize,
    pub(super) on_change: Callback<usize>,
}

impl Entries {
    /// The first entry is shown as chosen if none has the value `selected`.
    pub fn new<T: Clone + PartialEq + 'static>(
        entries: impl IntoIterator<Item = (T, impl ToString)>,
        selected: T,
        on_change: Callback<T>,
    ) -> Self {
        let (values, labels): (Vec<T>, _) =
            entries.into_iter().map(|(value, label)| (value, label.to_string())).unzip();
        let selected = values.iter().position(|value| *value == selected).unwrap_or(0);
        Self { labels, selected, on_change: on_change.reform(move |index: usize| values[index].clone()) }
    }

    /// Entries for values that are their own labels.
    pub fn of<T: Copy + PartialEq + ToString + 'static>(
        values: &[T],
        selected: T,
        on_change: Callback<T>,
    ) -> Self {
        Self::new(values.iter().map(|&value| (value, value)), selected, on_change)
    }

    pub fn selected_label(&self) -> &str {
        &self.labels[self.selected]
    }
}
