//! The few shapes that every figure is made of, and the scene that lists them from back to front.

use crate::Rgba;

/// The CSS font family of all text.
pub const FONT_FAMILY: &str = "-apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

/// `[x, y]` in CSS pixels, with y growing downward.
pub type Point = [f64; 2];

/// Shapes to be painted in order.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scene {
    /// The width and height.
    pub size: Point,
    /// The shapes, from back to front.
    pub shapes: Vec<Shape>,
}

/// An outline or a line, with round ends.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stroke {
    /// The stroke's colour.
    pub color: Rgba,
    /// The stroke's width in pixels.
    pub width: f64,
    /// The lengths of a dash and of the gap after it, or `None` for a solid stroke.
    pub dash: Option<[f64; 2]>,
}

/// Whether a text's position is its start, its middle or its end. Text is always centred vertically.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// One thing to paint.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it")]
pub enum Shape {
    Lines { segments: Vec<[Point; 2]>, stroke: Stroke },
    Disc { center: Point, radius: f64, fill: Option<Rgba>, stroke: Option<Stroke> },
    Box { corner: Point, size: Point, rounding: f64, fill: Option<Rgba>, stroke: Option<Stroke> },
    Text { at: Point, text: String, size: f64, anchor: Anchor, bold: bool, color: Rgba },
}

impl Shape {
    /// How far a text's baseline lies below its centre, as a fraction of its size.
    pub const BASELINE_DROP: f64 = 0.355;
}

impl Stroke {
    pub(crate) fn solid(color: Rgba, width: f64) -> Self {
        Self { color, width, dash: None }
    }

    pub(crate) fn dashed(self, dash: f64, gap: f64) -> Self {
        Self { dash: Some([dash, gap]), ..self }
    }
}

impl Scene {
    /// An empty scene.
    pub fn new(size: Point) -> Self {
        Self { size, shapes: Vec::new() }
    }

    /// Adds the shapes of `other`, with its top left corner at `corner`.
    pub(crate) fn place(&mut self, other: Self, corner: Point) {
        let shift = |point: &mut Point| *point = [point[0] + corner[0], point[1] + corner[1]];
        for mut shape in other.shapes {
            match &mut shape {
                Shape::Lines { segments, .. } => {
                    for point in segments.iter_mut().flatten() {
                        shift(point);
                    }
                }
                Shape::Disc { center: at, .. } | Shape::Box { corner: at, .. } | Shape::Text { at, .. } => {
                    shift(at)
                }
            }
            self.shapes.push(shape);
        }
    }

    pub(crate) fn lines(&mut self, segments: Vec<[Point; 2]>, stroke: Stroke) {
        if !segments.is_empty() {
            self.shapes.push(Shape::Lines { segments, stroke });
        }
    }

    pub(crate) fn disc(&mut self, center: Point, radius: f64, fill: Option<Rgba>, stroke: Option<Stroke>) {
        self.shapes.push(Shape::Disc { center, radius, fill, stroke });
    }

    pub(crate) fn centered_box(
        &mut self,
        [x, y]: Point,
        size: Point,
        rounding: f64,
        fill: Option<Rgba>,
        stroke: Option<Stroke>,
    ) {
        let size = size.map(|side| side.max(0.0));
        let corner = [x - size[0] / 2.0, y - size[1] / 2.0];
        self.shapes.push(Shape::Box { corner, size, rounding, fill, stroke });
    }

    pub(crate) fn text(&mut self, at: Point, text: String, size: f64, anchor: Anchor, color: Rgba) {
        self.shapes.push(Shape::Text { at, text, size, anchor, bold: false, color });
    }

    pub(crate) fn bold_text(&mut self, at: Point, text: String, size: f64, color: Rgba) {
        self.shapes.push(Shape::Text { at, text, size, anchor: Anchor::Middle, bold: true, color });
    }
}

/// A generous guess at the width of `text` in a font of this size. The layout has no fonts to measure with.
pub(crate) fn text_width(text: &str, size: f64) -> f64 {
    text.chars().count() as f64 * size * 0.62
}

/// At most `most` characters of `text`, the last being an ellipsis if it was cut.
pub(crate) fn shortened(text: &str, most: usize) -> String {
    debug_assert!(most > 0, "the ellipsis needs one character");
    if text.chars().count() <= most {
        text.into()
    } else {
        text.chars().take(most - 1).chain(['…']).collect()
    }
}
