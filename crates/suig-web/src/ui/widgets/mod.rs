//! Controls that know nothing of robots.

mod buttons;
mod fields;
mod menu;
mod splitter;
mod tabs;

pub use buttons::{Icon, IconButton, Segmented};
pub use fields::{Checkbox, NumberField, Select};
pub use menu::Menu;
pub use splitter::Splitter;
pub use tabs::Tabs;
