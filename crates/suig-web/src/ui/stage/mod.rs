//! The line: a canvas that is both the animation and the editor.

mod animator;
mod keyboard;
mod lens;
mod pointer;
mod selection;
mod tween;

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use self::animator::Animator;
pub use self::selection::phase_menu;
use super::Ui;
use super::hooks::{Held, use_held};
use super::widgets::{group, icon_button};
use crate::browser::listen;
use crate::browser::surface::Surface;

const HOW_TO_EDIT: &str = "The line of robots. Left and right arrows choose a node, up and down a robot on it. Enter \
    adds a robot, Delete removes it, Shift with an arrow moves it, and C crashes it.";
const HOW_TO_LOOK: &str =
    "The line of robots. Left and right arrows choose a node, up and down a robot on it.";
const EVENTS: [&str; 9] = [
    "pointerdown",
    "pointermove",
    "pointerup",
    "pointercancel",
    "pointerleave",
    "contextmenu",
    "wheel",
    "keydown",
    "blur",
];

#[component]
pub fn Stage(ui: &Ui) -> Html {
    let (canvas, voice) = (use_node_ref(), use_node_ref());
    let animator = use_mut_ref(|| None::<Rc<RefCell<Animator>>>);

    let (mounted, nodes, first) = (animator.clone(), (canvas.clone(), voice.clone()), ui.clone());
    let mount = move || -> Option<Held> {
        let animator = Animator::new(Surface::new(nodes.0.cast()?)?, nodes.1.cast()?, first);
        let on_resize = animator.clone();
        let watch = animator.borrow().surface.watch(Rc::new(move || on_resize.borrow_mut().request_frame()));
        let listeners = EVENTS.map(|name| {
            let (target, animator) = (animator.borrow().surface.canvas.clone(), animator.clone());
            listen(&target, name, Box::new(move |event| animator.borrow_mut().on_event(event)))
        });
        mounted.replace(Some(animator));
        Some(Box::new((watch, listeners)))
    };
    use_held(Vec::new(), Box::new(move || Box::new(mount())));

    let (updated, latest) = (animator.clone(), ui.clone());
    use_effect(move || updated.borrow().iter().for_each(|animator| animator.borrow_mut().update(&latest)));

    let zoom = |icon, label, factor: Option<f64>| {
        let animator = animator.clone();
        let onclick =
            move |_| animator.borrow().iter().for_each(|animator| animator.borrow_mut().zoom(factor, 0.0));
        icon_button(icon, label, true, onclick.into())
    };
    let zooms = vec![
        zoom("minus", "Zoom out", Some(1.0 / 1.5)),
        zoom("plus", "Zoom in", Some(1.5)),
        zoom("fit", "Fit the robots", None),
    ];
    let under = vec![selection::view(ui), group("div", "zoom", zooms)];
    html! {
        <div class="stage">
            <canvas ref={canvas} tabindex="0" role="application"
                aria-label={if ui.is_editable() { HOW_TO_EDIT } else { HOW_TO_LOOK }} />
            <div ref={voice} class="for-ears" aria-live="polite" />
            if ui.is_editable() {
                { group("div", "under", under) }
            }
        </div>
    }
}
