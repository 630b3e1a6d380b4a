//! Draws one case: a short line, with a disc for each light above its node.

use suig_check::{Case, CaseKind, NodeLights};
use suig_sim::Color;

use super::Area;
use crate::glyph::Glyph;
use crate::scene::text_width;
use crate::{Anchor, Palette, Point, Scene, Stroke};

const PITCH: f64 = 22.0;
const RADIUS: f64 = 7.5;
/// The height that each disc of a stack takes.
const DISC_HEIGHT: f64 = 16.5;
const NODE_SIDE: f64 = 5.0;
const PADDING: f64 = 5.0;
const FONT: f64 = 11.0;
const CAPTION_HEIGHT: f64 = 14.0;

/// The words under the line, or in place of it.
fn caption(case: &Case) -> Option<&'static str> {
    match (case.kind, case.configuration.is_gathered()) {
        (CaseKind::DeadEnd, _) => Some("dead end"),
        (CaseKind::InLoop, false) => Some("in a loop"),
        (CaseKind::InLoop, true) => Some("gathered, in a loop"),
        (_, true) => Some("gathered"),
        (_, false) => None,
    }
}

/// The discs on a node from the bottom up, each with whether it has crashed.
fn discs(node: NodeLights, colors: &[Color]) -> impl Iterator<Item = (Color, bool)> {
    let of = move |crashed| colors.iter().map(move |&color| (color, crashed));
    let is_there = move |&(color, crashed): &(Color, bool)| {
        if crashed { node.crashed } else { node.working }.contains(color)
    };
    of(true).chain(of(false)).filter(is_there)
}

pub(super) fn size(case: &Case, colors: &[Color]) -> Point {
    let nodes = case.configuration.nodes();
    let tallest = nodes.iter().map(|&node| discs(node, colors).count()).max();
    let line_height = tallest.map_or(0.0, |discs| discs as f64 * DISC_HEIGHT + NODE_SIDE + 1.0);
    let caption = caption(case).map_or([0.0; 2], |words| [text_width(words, FONT), CAPTION_HEIGHT]);
    [caption[0].max(nodes.len() as f64 * PITCH), line_height + caption[1]].map(|side| side + 2.0 * PADDING)
}

pub(super) fn draw(scene: &mut Scene, case: &Case, area: Area, colors: &[Color], palette: &Palette) {
    let fails = case.kind != CaseKind::Ordinary;
    let outline = if fails { Stroke::solid(palette.ink, 2.2) } else { Stroke::solid(palette.faint, 1.0) };
    let fill = (fails || case.configuration.is_gathered()).then(|| palette.faint.faded(0.3));
    scene.centered_box(area.center, area.size, 6.0, fill, Some(outline));
    let [x, y] = area.center;
    let mut bottom = y + area.size[1] / 2.0 - PADDING;
    if let Some(words) = caption(case) {
        let at = [x, bottom - CAPTION_HEIGHT / 2.0 + f64::from(fails)];
        if fails {
            scene.bold_text(at, words.into(), FONT, palette.ink);
        } else {
            scene.text(at, words.into(), FONT + 1.0, Anchor::Middle, palette.ink);
        }
        bottom -= CAPTION_HEIGHT;
    }

    let nodes = case.configuration.nodes();
    let line_y = bottom - NODE_SIDE / 2.0;
    let x_of = |node: usize| x + (node as f64 - (nodes.len() as f64 - 1.0) / 2.0) * PITCH;
    let thin = Stroke::solid(palette.muted, 0.9);
    let edge = |node| [[x_of(node - 1) + NODE_SIDE / 2.0, line_y], [x_of(node) - NODE_SIDE / 2.0, line_y]];
    scene.lines((1..nodes.len()).map(edge).collect(), thin);
    let lights = palette.lights(colors);
    for (index, &node) in nodes.iter().enumerate() {
        scene.centered_box([x_of(index), line_y], [NODE_SIDE; 2], 0.0, None, Some(thin));
        for (height, (color, crashed)) in discs(node, colors).enumerate() {
            Glyph {
                center: [x_of(index), bottom - NODE_SIDE - 1.0 - (height as f64 + 0.5) * DISC_HEIGHT],
                radius: RADIUS,
                light: lights[color.index()],
                letter: color.letter(),
                ring_opacity: 0.0,
                cross_opacity: f64::from(crashed),
            }
            .draw(scene, palette);
        }
    }
}
