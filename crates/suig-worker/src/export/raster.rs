//! Scenes as pixels, by the painter that the screen uses.

use suig_figure::{Point, Scene};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, OffscreenCanvas};

use crate::protocol::JobResult;
use suig_canvas::paint;

const NO_CANVAS: &str = "this browser cannot draw in a worker; SVG and TikZ still work";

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
        Ok(Self { context: context.ok().flatten().ok_or(NO_CANVAS)?.unchecked_into(), scale, width, height })
    }

    /// Rows of red, green, blue and opacity.
    pub fn pixels(&self, scene: &Scene) -> JobResult<Vec<u8>> {
        let image = paint(&self.context, scene, [self.scale; 2])
            .and_then(|()| self.context.get_image_data(0.0, 0.0, self.width.into(), self.height.into()));
        Ok(image.map_err(|_| NO_CANVAS)?.data().0)
    }
}
