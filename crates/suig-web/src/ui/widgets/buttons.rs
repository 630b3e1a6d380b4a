//! Buttons that take more than one tag to write.

use strum::Display;
use yew::prelude::*;

use super::Entries;

/// An icon of `www/styles/icons.css`. It is displayed as its CSS class.
#[derive(Clone, Copy, Display, PartialEq)]
#[strum(prefix = "icon-", serialize_all = "kebab-case")]
pub enum Icon {
    Close,
    Dice,
    Down,
    First,
    Fit,
    Help,
    Last,
    Minus,
    More,
    Next,
    Pause,
    Pencil,
    Play,
    Plus,
    Previous,
    Redo,
    Trash,
    Undo,
    Up,
}

impl Icon {
    /// Whether a button with this icon takes one step of many, so that each of several quick clicks is meant.
    fn repeats(self) -> bool {
        use Icon::*;
        matches!(self, Dice | Down | Minus | Next | Plus | Previous | Redo | Undo | Up)
    }
}

#[derive(PartialEq, Properties)]
pub struct IconButtonProps {
    pub icon: Icon,
    pub label: AttrValue,
    /// A disabled button stays focusable, so that the keyboard does not lose its place.
    #[prop_or_default]
    pub disabled: bool,
    #[prop_or_default]
    pub class: &'static str,
    pub onclick: Callback<MouseEvent>,
}

#[component]
pub fn IconButton(IconButtonProps { icon, label, disabled, class, onclick }: &IconButtonProps) -> Html {
    html! {
        <button class={classes!("bare", icon.to_string(), *class)} aria-label={label} title={label}
            data-repeats={icon.repeats().then_some("")}
            aria-disabled={disabled.then_some("true")} onclick={(!disabled).then(|| onclick.clone())} />
    }
}

#[derive(PartialEq, Properties)]
pub struct SegmentedProps {
    pub entries: Entries,
}

/// Buttons, of which one is on.
#[component]
pub fn Segmented(
    SegmentedProps { entries: Entries { labels, selected, on_change } }: &SegmentedProps,
) -> Html {
    html! {
        <div class="segmented">
            for (value, label) in labels.iter().enumerate() {
                <button aria-pressed={(value == *selected).to_string()} onclick={on_change.reform(move |_| value)}>
                    { label.clone() }
                </button>
            }
        </div>
    }
}
