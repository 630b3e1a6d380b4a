//! Controls that know nothing of robots.

mod buttons;
mod entries;
mod fields;
mod menu;
mod not_loaded;
mod open_button;
mod popover;
mod save_button;
mod splitter;
mod tabs;
mod tex_warnings;
mod unanswered;

pub use buttons::{Icon, IconButton, Segmented};
pub use entries::Entries;
pub use fields::{Checkbox, NumberField, Select};
pub use menu::{Menu, MenuGroup, MenuItem};
pub use not_loaded::NotLoaded;
pub use open_button::OpenButton;
pub use popover::Popover;
pub use save_button::SaveButton;
pub use splitter::Splitter;
pub use tabs::Tabs;
pub use tex_warnings::tex_warnings;
pub use unanswered::unanswered;
