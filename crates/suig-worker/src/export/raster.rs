//! Turns scenes into pixels, with the painter that the screen uses.

use suig_canvas::paint;
use suig_figure::{Point, Scene};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, OffscreenCanvas};

use crate::job::JobResult;

const NO_CANVAS: &str = "the browser gave the worker no canvas to draw on; SVG and TikZ still work";
const NOISE: &str = "a canvas gives back other pixels than were drawn, as Firefox's does under \
    privacy.resistFingerprinting; SVG and TikZ still work";

pub struct Raster {
    context: CanvasRenderingContext2d,
    scale: f64,
    pub width: u32,
    pub height: u32,
}

impl Raster {
    pub fn new(size: Point, scale: f64) -> JobResult<Self> {
        let [width, height] = size.map(|side| (side * scale) as u32);
        let context = OffscreenCanvas::new(width, height).and_then(|canvas| canvas.get_context("2d"));
        // An offscreen context has all the methods that the painter calls.
        let context = context.ok().flatten().ok_or(NO_CANVAS)?.unchecked_into();
        if reads_back_truly(&context).map_err(|_| NO_CANVAS)? {
            Ok(Self { context, scale, width, height })
        } else {
            Err(NOISE.into())
        }
    }

    /// The scene's pixels row by row, each as red, green, blue and opacity.
    pub fn pixels(&self, scene: &Scene) -> JobResult<Vec<u8>> {
        let image = paint(&self.context, scene, [self.scale; 2])
            .and_then(|()| self.context.get_image_data(0.0, 0.0, self.width.into(), self.height.into()));
        Ok(image.map_err(|_| NO_CANVAS)?.data().0)
    }
}

/// Whether the canvas gives back what was painted. A browser may change the last bits of a pixel, which nobody sees.
fn reads_back_truly(context: &CanvasRenderingContext2d) -> Result<bool, JsValue> {
    const SIDE: f64 = 8.0;
    context.set_fill_style_str("#4080c0");
    context.fill_rect(0.0, 0.0, SIDE, SIDE);
    let read = context.get_image_data(0.0, 0.0, SIDE, SIDE)?.data();
    Ok(read
        .iter()
        .zip([0x40, 0x80, 0xc0, 0xff].iter().cycle())
        .all(|(read, painted)| read.abs_diff(*painted) <= 4))
}
