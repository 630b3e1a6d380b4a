//! The space-time diagram: a canvas that stays put, over a scroller as tall as the run.

use std::cell::RefCell;
use std::rc::Rc;

use suig_figure::{Diagram, Point, Scene, Within};
use web_sys::HtmlElement;
use yew::prelude::*;

use super::Ui;
use super::hooks::{Held, use_held, use_on_change};
use crate::browser::listen;
use crate::browser::surface::Surface;
use suig_session::{Action, Position};

struct View {
    ui: Ui,
    surface: Surface,
    scroller: HtmlElement,
    spacer: HtmlElement,
}

impl View {
    /// The diagram's own size, and how much it is magnified: an embed fills its frame for a lecture hall.
    fn size_and_zoom(&self) -> Option<(Point, f64)> {
        let size = self.surface.size()?;
        let needed = Diagram::HEADER + 8.0 + 30.0 * f64::from(self.ui.last_frame() + 1).min(10.0);
        let nodes = self.ui.trace().map_or(0, |trace| trace.extent().end() - trace.extent().start() + 1);
        let across = 64.0 + 28.0 * f64::from(nodes).within(7.0, 14.0);
        let zoom =
            if self.ui.presentation.embed { (size[1] / needed).min(size[0] / across).max(1.0) } else { 1.0 };
        Some((size.map(|side| side / zoom), zoom))
    }

    fn row_height(&self, size: Point) -> f64 {
        let tallest = if self.ui.presentation.embed { 70.0 } else { 35.0 };
        ((size[1] - Diagram::HEADER - 6.0) / f64::from(self.ui.last_frame() + 1))
            .within(25.0, tallest)
            .floor()
    }

    fn diagram(&self) -> Option<Diagram<'_>> {
        let (size, zoom) = self.size_and_zoom()?;
        let mut diagram = Diagram::new(self.ui.trace()?, size, self.row_height(size));
        diagram.scroll = f64::from(self.scroller.scroll_top()) / zoom;
        diagram.current = Some(self.ui.position().frame);
        Some(diagram)
    }

    fn paint(&self) {
        let Some(size) = self.surface.size() else { return };
        let scene = self.diagram().map_or(Scene::new(size), |diagram| diagram.scene(&self.ui.palette));
        self.surface.show(&scene);
    }

    /// Makes the scroller as tall as the run, and brings the current row into it.
    fn lay_out(&self) {
        let Some((size, zoom)) = self.size_and_zoom() else { return };
        let (row, window) = (self.row_height(size) * zoom, (size[1] - Diagram::HEADER) * zoom);
        let overflow = (row * f64::from(self.ui.last_frame() + 1) + 6.0 - window).max(0.0);
        let _ = self.spacer.set_attribute("style", &format!("height:{}px", overflow as u32));
        let top = row * f64::from(self.ui.position().frame);
        let scroll = f64::from(self.scroller.scroll_top()).max(top + 2.5 * row - window).min(top - row);
        self.scroller.set_scroll_top(scroll.max(0.0) as i32);
        self.paint();
    }

    fn on_click(&self, event: &MouseEvent) {
        let y = self.surface.point_of(event)[1] / self.size_and_zoom().map_or(1.0, |(_, zoom)| zoom);
        if let Some(diagram) = self.diagram().filter(|_| y > Diagram::HEADER) {
            self.ui.send.emit(Action::Seek(Position::frame(diagram.frame_at(y))));
        }
    }
}

#[component]
pub fn SpaceTime(ui: &Ui) -> Html {
    let nodes = [use_node_ref(), use_node_ref(), use_node_ref()];
    let view = use_mut_ref(|| None::<View>);

    let (mounted, [scroller, canvas, spacer], first) = (view.clone(), nodes.clone(), ui.clone());
    let mount = move || -> Option<Held> {
        let (surface, scroller) = (Surface::new(canvas.cast()?)?, scroller.cast::<HtmlElement>()?);
        let (on_resize, on_scroll) = (mounted.clone(), mounted.clone());
        let held = (
            surface.watch(Rc::new(move || with(&on_resize, &View::lay_out))),
            listen(&scroller, "scroll", Box::new(move |_| with(&on_scroll, &View::paint))),
        );
        mounted.replace(Some(View { ui: first, surface, scroller, spacer: spacer.cast()? }));
        Some(Box::new(held))
    };
    use_held(Vec::new(), Box::new(move || Box::new(mount())));

    let (updated, latest) = (view.clone(), ui.clone());
    let update = move || {
        updated.borrow_mut().iter_mut().for_each(|view| view.ui = latest.clone());
        with(&updated, &View::lay_out);
    };
    let paper = u32::from_ne_bytes(ui.palette.paper().0);
    use_on_change(
        vec![ui.revision, ui.trace().is_some().into(), ui.position().frame, paper],
        Box::new(update),
    );

    let (send, frame) = (ui.send.clone(), ui.position().frame);
    let onkeydown = move |event: KeyboardEvent| {
        let step = match event.key().as_str() {
            "ArrowUp" => -1,
            "ArrowDown" => 1,
            _ => return,
        };
        event.prevent_default();
        send.emit(Action::Seek(Position::frame(frame.saturating_add_signed(step))));
    };
    let onclick = move |event: MouseEvent| with(&view, &|view| view.on_click(&event));
    let [scroller, canvas, spacer] = nodes;
    html! {
        <div class="diagram" ref={scroller} tabindex="0" role="group" {onkeydown}
            aria-label="Space-time diagram. The up and down arrows go through its rounds.">
            <canvas ref={canvas} {onclick} />
            <div ref={spacer} />
        </div>
    }
}

fn with(view: &RefCell<Option<View>>, act: &dyn Fn(&View)) {
    view.borrow().iter().for_each(act);
}
