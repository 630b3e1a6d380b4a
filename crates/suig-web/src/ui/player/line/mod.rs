//! The line: a canvas that is both the animation and the editor.

mod animator;
mod camera;
mod keyboard;
mod picture;
mod pointer;
mod run_label;
mod second_line;
mod tween;

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::html::ImplicitClone;
use yew::prelude::*;

use self::animator::{Animator, ZOOM_STEP};
pub use self::picture::{NodePositions, Picture};
use self::pointer::Pointers;
use self::run_label::RunLabel;
use self::second_line::SecondLine;
use crate::browser::surface::Surface;
use crate::hooks::{Target, use_event};
use crate::store::Store;
use crate::ui::notation::prose;
use crate::ui::widgets::{Icon, IconButton};

const HOW_TO_EDIT: &str = "The line of robots. Left and right arrows choose a node, up and down a robot on it. Enter \
    adds a robot, Delete removes it, Shift with an arrow moves it, and C crashes it.";
const HOW_TO_LOOK: &str =
    "The line of robots. Left and right arrows choose a node, up and down a robot on it.";

#[derive(PartialEq, Properties)]
pub struct LineProps {
    pub handle: LineHandle,
    pub picture: Picture,
    pub store: Store,
    /// Called after each painting, with the place of the nodes.
    #[prop_or_default]
    pub on_view: Callback<Option<NodePositions>>,
    /// What goes under the line.
    pub children: Html,
}

/// The animator, once there is a canvas, and the pointers on it. Buttons outside the line zoom through it.
#[derive(Clone, Default)]
pub struct LineHandle {
    animator: Rc<RefCell<Option<Rc<RefCell<Animator>>>>>,
    pointers: Rc<RefCell<Pointers>>,
}

impl PartialEq for LineHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.animator, &other.animator)
    }
}

impl ImplicitClone for LineHandle {}

#[hook]
pub fn use_line_handle() -> LineHandle {
    LineHandle::clone(&use_memo((), |()| LineHandle::default()))
}

impl LineHandle {
    fn on<E: 'static>(&self, act: fn(&mut Pointers, &mut Animator, &E)) -> Callback<E> {
        let Self { animator, pointers } = self.clone();
        Callback::from(move |event| {
            if let Some(animator) = &*animator.borrow() {
                act(&mut pointers.borrow_mut(), &mut animator.borrow_mut(), &event);
            }
        })
    }
}

#[component]
pub fn Line(LineProps { handle, picture, store, on_view, children }: &LineProps) -> Html {
    let canvas = use_node_ref();
    let second_canvas = use_node_ref();
    // What the keyboard's cursor is on, for screen readers.
    let announcement = use_state(String::new);
    use_effect_with(picture.clone(), {
        let animator = handle.animator.clone();
        let canvas = canvas.clone();
        let store = store.clone();
        let on_view = on_view.clone();
        let second_canvas = second_canvas.clone();
        move |picture| match &mut *animator.borrow_mut() {
            Some(animator) => animator.borrow_mut().show(picture.clone()),
            unmounted => {
                let surface = canvas.cast().and_then(Surface::new);
                let second_line = SecondLine::new(second_canvas);
                *unmounted = surface
                    .map(|surface| Animator::new(surface, second_line, picture.clone(), store, on_view));
            }
        }
    });
    // Yew would listen for the wheel on the whole page, and so slow down all its scrolling.
    let on_wheel = handle.on(|_, animator, event: &Event| pointer::on_wheel(animator, event.unchecked_ref()));
    use_event(Target::Node(canvas.clone()), "wheel", on_wheel);
    use_event(Target::Window, "blur", handle.on(|pointers, animator, _| pointers.abandon(animator)));
    let onkeydown = {
        let animator = handle.animator.clone();
        let announcement = announcement.setter();
        move |event: KeyboardEvent| {
            if let Some(words) =
                animator.borrow().as_ref().and_then(|it| keyboard::on_key(&mut it.borrow_mut(), &event))
            {
                announcement.set(words);
            }
        }
    };

    html! {
        <div class={classes!("stage", picture.second_run.is_some().then_some("compared"))}>
            if picture.second_run.is_some() {
                <RunLabel scenario={&picture.scenario} finished={picture.finished.clone()}
                    position={picture.position} crashes={picture.crashes} />
            }
            <canvas ref={canvas} tabindex="0" role="application"
                aria-label={if picture.is_editable { HOW_TO_EDIT } else { HOW_TO_LOOK }}
                onpointerdown={handle.on(Pointers::on_down)} onpointermove={handle.on(Pointers::on_move)}
                onpointerup={handle.on(Pointers::on_up)} onpointerleave={handle.on(Pointers::on_leave)}
                onpointercancel={handle.on(Pointers::on_lost)}
                onlostpointercapture={handle.on(Pointers::on_lost)}
                oncontextmenu={handle.on(Pointers::on_context_menu)} {onkeydown}
                onblur={handle.on(|_, animator, _| animator.set_cursor(None))} />
            <div class="visually-hidden" aria-live="polite">{ prose(&announcement) }</div>
            { children.clone() }
            if let Some(second_run) = &picture.second_run {
                <RunLabel scenario={&second_run.scenario} finished={second_run.finished.clone()}
                    position={picture.position} crashes={picture.crashes} agreement={second_run.agreement} />
                <canvas ref={second_canvas} role="img" aria-label="The same robots under the second table" />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ZoomButtonsProps {
    pub handle: LineHandle,
}

#[component]
pub fn ZoomButtons(ZoomButtonsProps { handle }: &ZoomButtonsProps) -> Html {
    html! {
        <div class="zoom">
            <IconButton icon={Icon::Minus} label="Zoom out"
                onclick={handle.on(|_, animator, _| animator.zoom(1.0 / ZOOM_STEP, 0.0))} />
            <IconButton icon={Icon::Plus} label="Zoom in"
                onclick={handle.on(|_, animator, _| animator.zoom(ZOOM_STEP, 0.0))} />
            <IconButton icon={Icon::Fit} label="Fit the robots"
                onclick={handle.on(|_, animator, _| animator.set_camera(None))} />
        </div>
    }
}
