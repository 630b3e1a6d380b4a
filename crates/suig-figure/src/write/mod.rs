//! Scenes and tables as text. Whatever a user wrote stays text in each format.

mod beamer;
mod decimal;
mod latex;
mod svg;
mod tex;
mod tikz;

pub use beamer::beamer_frame;
pub use latex::latex_table;
