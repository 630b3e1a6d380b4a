//! Paints a [`Scene`] on a browser's 2D canvas, for the page and for its worker.
//!
//! [`paint`] is the only entry. It makes no decisions about layout: `suig-figure` has placed every shape.

use std::f64::consts::TAU;

use suig_figure::{Anchor, FONT_FAMILY, Rgba, Scene, Shape, Stroke};
use wasm_bindgen::JsValue;
use web_sys::CanvasRenderingContext2d;

/// Clears the canvas and paints `scene`, with `scale` canvas pixels to each of the scene's.
pub fn paint(context: &CanvasRenderingContext2d, scene: &Scene, scale: [f64; 2]) -> Result<(), JsValue> {
    context.set_transform(scale[0], 0.0, 0.0, scale[1], 0.0, 0.0)?;
    context.clear_rect(0.0, 0.0, scene.size[0], scene.size[1]);
    context.set_line_cap("round");
    context.set_line_dash(&js_sys::Array::new())?;
    let mut painter = Painter { context, fill: None, stroke: None, text_style: None };
    for shape in &scene.shapes {
        painter.paint_shape(shape)?;
    }
    Ok(())
}

/// Remembers the context's styles, because setting one makes the browser parse a string.
struct Painter<'a> {
    context: &'a CanvasRenderingContext2d,
    fill: Option<Rgba>,
    stroke: Option<Stroke>,
    text_style: Option<TextStyle>,
}

#[derive(Clone, Copy, PartialEq)]
struct TextStyle {
    size: f64,
    bold: bool,
    anchor: Anchor,
}

impl Painter<'_> {
    fn paint_shape(&mut self, shape: &Shape) -> Result<(), JsValue> {
        let context = self.context;
        context.begin_path();
        match *shape {
            Shape::Lines { ref segments, stroke } => {
                for [from, to] in segments {
                    context.move_to(from[0], from[1]);
                    context.line_to(to[0], to[1]);
                }
                self.paint_path(None, Some(stroke))
            }
            Shape::Disc { center: [x, y], radius, fill, stroke } => {
                context.arc(x, y, radius, 0.0, TAU)?;
                self.paint_path(fill, stroke)
            }
            Shape::Box { corner: [x, y], size: [width, height], rounding, fill, stroke } => {
                context.round_rect_with_f64(x, y, width, height, rounding)?;
                self.paint_path(fill, stroke)
            }
            Shape::Text { at: [x, y], ref text, size, anchor, bold, color } => {
                self.set_text_style(TextStyle { size, bold, anchor });
                self.set_fill(color);
                context.fill_text(text, x, y + size * Shape::BASELINE_DROP)
            }
            _ => Ok(()),
        }
    }

    /// Fills and outlines the context's current path.
    fn paint_path(&mut self, fill: Option<Rgba>, stroke: Option<Stroke>) -> Result<(), JsValue> {
        if let Some(color) = fill {
            self.set_fill(color);
            self.context.fill();
        }
        if let Some(stroke) = stroke {
            self.set_stroke(stroke)?;
            self.context.stroke();
        }
        Ok(())
    }

    fn set_fill(&mut self, color: Rgba) {
        if self.fill == Some(color) {
            return;
        }
        self.fill = Some(color);
        self.context.set_fill_style_str(&color.to_string());
    }

    fn set_stroke(&mut self, stroke: Stroke) -> Result<(), JsValue> {
        if self.stroke == Some(stroke) {
            return Ok(());
        }
        let old_dash = self.stroke.and_then(|old| old.dash);
        self.stroke = Some(stroke);
        self.context.set_stroke_style_str(&stroke.color.to_string());
        self.context.set_line_width(stroke.width);
        if old_dash != stroke.dash {
            // An empty list makes the line solid.
            let lengths: js_sys::Array = stroke.dash.into_iter().flatten().map(JsValue::from).collect();
            self.context.set_line_dash(&lengths)?;
        }
        Ok(())
    }

    fn set_text_style(&mut self, style: TextStyle) {
        if self.text_style == Some(style) {
            return;
        }
        self.text_style = Some(style);
        let weight = if style.bold { 600 } else { 400 };
        self.context.set_font(&format!("{weight} {:.2}px {FONT_FAMILY}", style.size));
        self.context.set_text_align(match style.anchor {
            Anchor::Start => "left",
            Anchor::Middle => "center",
            Anchor::End => "right",
        });
    }
}
