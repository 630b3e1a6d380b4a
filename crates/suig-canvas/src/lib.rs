//! Paints a scene on a canvas.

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
    let mut painter = Painter { context, fill: None, stroke: None, font: None };
    scene.shapes.iter().try_for_each(|shape| painter.shape(shape))
}

/// Remembers the context's styles, because setting one makes the browser parse a string.
struct Painter<'a> {
    context: &'a CanvasRenderingContext2d,
    fill: Option<Rgba>,
    stroke: Option<Stroke>,
    font: Option<(f64, bool, Anchor)>,
}

impl Painter<'_> {
    fn shape(&mut self, shape: &Shape) -> Result<(), JsValue> {
        let context = self.context;
        context.begin_path();
        match *shape {
            Shape::Lines { ref segments, stroke } => {
                for [from, to] in segments {
                    context.move_to(from[0], from[1]);
                    context.line_to(to[0], to[1]);
                }
                self.finish(None, Some(stroke))
            }
            Shape::Disc { center: [x, y], radius, fill, stroke } => {
                context.arc(x, y, radius, 0.0, TAU)?;
                self.finish(fill, stroke)
            }
            Shape::Box { corner: [x, y], size: [width, height], rounding, fill, stroke } => {
                context.round_rect_with_f64(x, y, width, height, rounding)?;
                self.finish(fill, stroke)
            }
            Shape::Text { at: [x, y], ref text, size, anchor, bold, color } => {
                if self.font.replace((size, bold, anchor)) != Some((size, bold, anchor)) {
                    let weight = if bold { 600 } else { 400 };
                    context.set_font(&format!("{weight} {size:.2}px {FONT_FAMILY}"));
                    context.set_text_align(["left", "center", "right"][anchor as usize]);
                }
                self.set_fill(color);
                context.fill_text(text, x, y + size * Shape::BASELINE_DROP)
            }
            _ => Ok(()),
        }
    }

    fn set_fill(&mut self, color: Rgba) {
        if self.fill.replace(color) != Some(color) {
            self.context.set_fill_style_str(&color.to_string());
        }
    }

    fn finish(&mut self, fill: Option<Rgba>, stroke: Option<Stroke>) -> Result<(), JsValue> {
        if let Some(color) = fill {
            self.set_fill(color);
            self.context.fill();
        }
        let Some(stroke) = stroke else { return Ok(()) };
        let before = self.stroke.replace(stroke);
        if before != Some(stroke) {
            self.context.set_stroke_style_str(&stroke.color.to_string());
            self.context.set_line_width(stroke.width);
        }
        if before.and_then(|before| before.dash) != stroke.dash {
            let dash: js_sys::Array = stroke.dash.into_iter().flatten().map(JsValue::from).collect();
            self.context.set_line_dash(&dash)?;
        }
        self.context.stroke();
        Ok(())
    }
}
