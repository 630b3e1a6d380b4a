//! Writes scenes and rule tables as SVG or TeX, and cases as DOT.
//!
//! Every writer escapes titles, labels and notes, so nothing that a user wrote can become markup.

mod beamer;
mod decimal;
mod document;
mod dot;
mod latex;
mod svg;
mod tex;
mod tex_limits;
mod tikz;
mod warnings;

pub use beamer::{BeamerDeck, beamer_frame};
pub use document::TexDocument;
pub use latex::latex_table;
pub use tex_limits::latex_table_within_limits;
pub use warnings::tex_warnings;
