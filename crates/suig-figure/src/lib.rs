//! Lays out a run as plain shapes. The page paints the shapes on a canvas, and exports write the same shapes.
//!
//! - A [`Scene`] is a list of [`Shape`]s. [`Scene::of_frame`], [`Scene::of_strip`] and [`Scene::of_run`] make
//!   one at a size for print, and [`Scene::to_svg`] and [`Scene::to_tikz`] write it.
//! - A [`LineFigure`] lays out the robots on the line at any instant of a round, and a [`Diagram`] lays out the
//!   space-time diagram of a run. Both give a scene of any size.
//! - A [`CaseDiagram`] lays out the [`ShownCases`] of a table, with an arrow for each round.
//! - A [`Camera`] says which nodes are in view, and a [`Palette`] gives the colours.
//! - [`Math`] is a guard or an action in the paper's notation. [`latex_table`] writes a whole rule table, and
//!   [`beamer_frame`] the slides that play a run. A [`BeamerDeck`] has those of several.
//!
//! ```
//! use suig_figure::{Palette, Scene};
//! use suig_sim::{Algorithm, Scenario};
//!
//! let trace = Scenario::new(Algorithm::builtin("alg2").unwrap(), 2, vec![0, 1, 3]).run()?;
//! let svg = Scene::of_run(&trace, &Palette::LIGHT).to_svg(&trace.verdict(), "#v=1&robots=0,1,3");
//! assert!(svg.contains("<title>Gathered on node 1 after round 3.</title>"));
//! # Ok::<(), suig_sim::ScenarioError>(())
//! ```
#![forbid(unsafe_code)]

mod camera;
mod caption;
mod cases;
mod diagram;
mod glyph;
mod inline_math;
mod line;
mod math;
mod palette;
mod print;
mod rounds_chart;
mod scene;
mod strip;
mod within;
mod write;

pub use camera::Camera;
pub use cases::{Area, CaseDiagram, PlacedCase, PlacedRound, ShownCases};
pub use diagram::Diagram;
#[doc(hidden)]
pub use inline_math::{Inline, inlines, with_plain_math};
pub use line::{Hit, LineFigure};
pub use math::{Fence, Math};
pub use palette::{Light, Palette, Rgba};
#[doc(hidden)]
pub use rounds_chart::RoundsChart;
pub use scene::{Anchor, FONT_FAMILY, Point, Scene, Shape, Stroke};
pub use strip::{FigureError, strip_rounds};
#[doc(hidden)]
pub use within::Within;
pub use write::{BeamerDeck, beamer_frame, latex_table, latex_table_within_limits};
#[doc(hidden)]
pub use write::{TexDocument, tex_warnings};
