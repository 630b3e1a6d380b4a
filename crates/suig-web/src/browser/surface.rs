//! A canvas that stays sharp on dense screens and in scaled slides.

use gloo::events::EventListener;
use gloo::utils::window;
use suig_canvas::paint;
use suig_figure::{Point, Scene, Within};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, EventTarget, HtmlCanvasElement, HtmlElement, MouseEvent};
use yew::Callback;

use super::observe::Observer;
use super::{listen, parent};

pub struct Surface {
    pub canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
}

/// The listeners that ask for a repaint. Dropping this removes them.
pub struct RepaintTriggers {
    _size: Option<Observer>,
    _listeners: Vec<EventListener>,
}

impl Surface {
    pub fn new(canvas: HtmlCanvasElement) -> Option<Self> {
        Some(Self { context: canvas.get_context("2d").ok()??.unchecked_into(), canvas })
    }

    /// Calls `stale` whenever the picture must be painted again: to fit, to be sharp, or because the
    /// browser took the canvas away and has given back a blank one.
    pub fn watch(&self, stale: Callback<()>) -> RepaintTriggers {
        let on = |target: &EventTarget, event| {
            let stale = stale.clone();
            listen(target, event, move |_| stale.emit(()))
        };
        let holder = frame_element().and_then(|frame| frame.owner_document()?.default_view());
        let mut listeners = vec![on(&window(), "resize"), on(&self.canvas, "contextrestored")];
        listeners.extend(holder.map(|holder| on(&holder, "resize")));
        RepaintTriggers { _size: Observer::size(&self.canvas, move || stale.emit(())), _listeners: listeners }
    }

    /// The size in CSS pixels, or `None` while the canvas is hidden.
    pub fn size(&self) -> Option<Point> {
        let size = [self.canvas.client_width(), self.canvas.client_height()];
        (size[0] > 0 && size[1] > 0).then(|| size.map(f64::from))
    }

    pub fn point_of(&self, event: &MouseEvent) -> Point {
        let bounds = self.canvas.get_bounding_client_rect();
        let scale = f64::from(self.canvas.client_width()) / bounds.width().max(1.0);
        [
            (f64::from(event.client_x()) - bounds.left()) * scale,
            (f64::from(event.client_y()) - bounds.top()) * scale,
        ]
    }

    /// Paints `scene` so that it fills the canvas.
    pub fn show(&self, scene: &Scene) {
        let density = window().device_pixel_ratio() * frame_magnification();
        let [width, height] =
            self.size().unwrap_or(scene.size).map(|side| (side * density).round().within(1.0, 8192.0));
        if [self.canvas.width(), self.canvas.height()] != [width as u32, height as u32] {
            self.canvas.set_width(width as u32);
            self.canvas.set_height(height as u32);
        }
        // A canvas that the browser has taken away is painted again when it returns.
        let _ = paint(&self.context, scene, [width / scene.size[0], height / scene.size[1]]);
    }
}

/// The `<iframe>` around this page, which only a parent of the same origin reveals.
pub fn frame_element() -> Option<HtmlElement> {
    window().frame_element().ok()?.map(JsCast::unchecked_into)
}

/// How much a slide deck's CSS transform enlarges this page, which `devicePixelRatio` leaves out.
fn frame_magnification() -> f64 {
    if parent().is_none() {
        return 1.0;
    }
    let measured = frame_element()
        .map(|frame| frame.get_bounding_client_rect().width() / f64::from(frame.offset_width().max(1)));
    // A parent of another origin does not tell, but cannot show more than fills the screen.
    let at_most = || {
        let screen = window().screen().ok()?;
        let across = f64::from(screen.width().ok()?) / window().inner_width().ok()?.as_f64()?.max(1.0);
        let down = f64::from(screen.height().ok()?) / window().inner_height().ok()?.as_f64()?.max(1.0);
        Some(across.min(down))
    };
    measured.or_else(at_most).unwrap_or(1.0).within(1.0, 4.0)
}
