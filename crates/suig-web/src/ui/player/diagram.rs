//! The space-time diagram: a canvas that stays put, over a scroller as tall as the run.

use std::rc::Rc;

use suig_figure::{Diagram, Palette, Point, Scene, Within};
use suig_session::{FinishedRun, PlayAction, Position};
use web_sys::Element;
use yew::prelude::*;

use super::line::NodePositions;
use crate::browser::surface::Surface;
use crate::store::Dispatch;

#[derive(Clone, PartialEq, Properties)]
pub struct SpaceTimeProps {
    pub finished: Option<Rc<FinishedRun>>,
    /// The frame whose row is lit, and kept in view.
    pub row: u32,
    pub palette: Palette,
    /// The line above the diagram, so that the columns can stand under that line's nodes.
    #[prop_or_default]
    pub line: Option<NodePositions>,
    /// Whether a short run is magnified, for a lecture hall.
    #[prop_or_default]
    pub fills_frame: bool,
    pub dispatch: Dispatch,
}

#[component]
pub fn SpaceTime(props: &SpaceTimeProps) -> Html {
    let view = DiagramCanvas {
        props: props.clone(),
        scroller: use_node_ref(),
        canvas: use_node_ref(),
        spacer: use_node_ref(),
    };
    let render = use_force_update();
    let laid_out = use_mut_ref(|| None);
    use_effect_with(view.canvas.clone(), move |canvas| {
        let watch = canvas
            .cast()
            .and_then(Surface::new)
            .map(|surface| surface.watch((move |()| render.force_update()).into()));
        move || drop(watch)
    });
    use_effect({
        let view = view.clone();
        move || {
            // Only a new run, row or size takes the scroller away from where the user has put it.
            let cause =
                Some((view.props.finished.clone(), view.props.row, view.layout().map(|layout| layout.size)));
            if laid_out.replace(cause.clone()) != cause {
                view.follow_row();
            }
            view.paint();
        }
    });

    let for_scroll = view.clone();
    let for_click = view.clone();
    let row = props.row;
    let dispatch = props.dispatch.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let step = match event.key().as_str() {
            "ArrowUp" => -1,
            "ArrowDown" => 1,
            _ => return,
        };
        event.prevent_default();
        dispatch.send(PlayAction::Seek(Position::frame(row.saturating_add_signed(step))));
    };
    html! {
        <div class="diagram" ref={view.scroller} tabindex="0" role="group" {onkeydown}
            onscroll={move |_| for_scroll.paint()}
            aria-label="Space-time diagram. The up and down arrows go through its rounds.">
            <canvas ref={view.canvas} onclick={move |event| _ = for_click.seek_to(&event)} />
            <div ref={view.spacer} />
        </div>
    }
}

#[derive(Clone)]
struct DiagramCanvas {
    props: SpaceTimeProps,
    scroller: NodeRef,
    canvas: NodeRef,
    spacer: NodeRef,
}

struct Layout {
    surface: Surface,
    scroller: Element,
    /// The size in the diagram's own pixels, each of which is `zoom` of the page's.
    size: Point,
    zoom: f64,
    rows: f64,
    row_height: f64,
}

impl DiagramCanvas {
    /// Returns `None` while the diagram is hidden.
    fn layout(&self) -> Option<Layout> {
        let surface = Surface::new(self.canvas.cast()?)?;
        let [width, height] = surface.size()?;
        let trace = self.props.finished.as_ref().map(|finished| &finished.trace);
        let rows = trace.map_or(1.0, |trace| f64::from(trace.last_frame() + 1));
        let nodes = trace.map_or(0.0, |trace| trace.extent().count() as f64);
        // A magnified diagram still shows 7 to 14 columns and up to 10 rows.
        let needed_width = 64.0 + 28.0 * nodes.within(7.0, 14.0);
        let needed_height = Diagram::HEADER + 8.0 + 30.0 * rows.min(10.0);
        let (zoom, tallest_row) = if self.props.fills_frame {
            ((width / needed_width).min(height / needed_height).max(1.0), 70.0)
        } else {
            (1.0, 40.0)
        };
        let size = [width / zoom, height / zoom];
        let row_height = ((size[1] - Diagram::HEADER - 6.0) / rows).within(23.0, tallest_row).floor();
        Some(Layout { surface, scroller: self.scroller.cast()?, size, zoom, rows, row_height })
    }

    fn diagram(&self, layout: &Layout) -> Option<Diagram<'_>> {
        let mut diagram = Diagram::new(&self.props.finished.as_ref()?.trace, layout.size, layout.row_height);
        diagram.scroll = f64::from(layout.scroller.scroll_top()) / layout.zoom;
        diagram.current = Some(self.props.row);
        // A scroll bar makes the diagram narrower than the line.
        diagram.camera = self.props.line.map(|line| line.camera.panned((line.width - layout.size[0]) / 2.0));
        Some(diagram)
    }

    fn paint(&self) {
        if let Some(layout) = self.layout() {
            let scene = self
                .diagram(&layout)
                .map_or(Scene::new(layout.size), |diagram| diagram.scene(&self.props.palette));
            layout.surface.show(&scene);
        }
    }

    /// Makes the scroller as tall as the run, and brings the current row into it.
    fn follow_row(&self) -> Option<()> {
        let Layout { scroller, size, zoom, rows, row_height, .. } = self.layout()?;
        let row = row_height * zoom;
        let window = (size[1] - Diagram::HEADER) * zoom;
        let overflow = (row * rows + 6.0 - window).max(0.0);
        self.spacer
            .cast::<Element>()?
            .set_attribute("style", &format!("height:{}px", overflow as u32))
            .ok()?;
        let top = row * f64::from(self.props.row);
        // One more row is kept in view on either side, if there is room.
        let context = ((window - row) / 2.0).within(0.0, row);
        let scroll = f64::from(scroller.scroll_top()).max(top + row + context - window).min(top - context);
        scroller.set_scroll_top(scroll.max(0.0) as i32);
        Some(())
    }

    fn seek_to(&self, event: &MouseEvent) -> Option<()> {
        let layout = self.layout()?;
        let y = layout.surface.point_of(event)[1] / layout.zoom;
        let frame = self.diagram(&layout).filter(|_| y > Diagram::HEADER)?.frame_at(y);
        self.props.dispatch.send(PlayAction::Seek(Position::frame(frame)));
        Some(())
    }
}
