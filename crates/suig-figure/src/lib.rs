//! A run as plain shapes. The page paints them on a canvas, and exports write the same shapes.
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
mod diagram;
mod glyph;
mod line;
mod math;
mod palette;
mod print;
mod scene;
mod strip;
mod within;
mod write;

pub use camera::Camera;
pub use diagram::Diagram;
pub use line::{Hit, LineFigure};
pub use math::{Fence, Math};
pub use palette::{Light, Palette, Rgba};
pub use scene::{Anchor, FONT_FAMILY, Point, Scene, Shape, Stroke};
pub use strip::{FigureError, strip_rounds};
#[doc(hidden)]
pub use within::Within;
pub use write::{beamer_frame, latex_table};
