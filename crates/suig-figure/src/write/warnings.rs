//! Warns where TeX would print less than the user gave: a character that it lacks, or text too small to read.
//!
//! A warning is a comment in the file itself, so it stays with the file, and [`tex_warnings`] reads it back.

use std::collections::BTreeSet;

use super::decimal::Decimal;
use crate::{Point, Scene, Shape};

const MARKER: &str = "%% Warning: ";
const LEAST_POINTS: f64 = 5.0;
const MOST_CHARACTERS_NAMED: usize = 8;
/// TeX has no length much greater.
const MOST_POINTS: f64 = 16_000.0;

/// The room for a picture in a document, in TeX points.
pub(super) struct Room {
    place: &'static str,
    size: Point,
}

pub(super) const IN_AN_ARTICLE: Room = Room { place: "In the class article", size: [345.0, 467.0] };
pub(super) const ON_A_SLIDE: Room = Room { place: "On a slide of 4:3", size: [307.0, 167.0] };

/// The warnings in a file of TeX that this crate wrote. It serves the other crates of this project.
pub fn tex_warnings(tex: &str) -> impl Iterator<Item = &str> {
    tex.lines().filter_map(|line| line.strip_prefix(MARKER))
}

/// A comment that names the characters which `body` has only as their codes, or nothing.
pub(super) fn about_characters(body: &str) -> String {
    let codes =
        body.split("[U+").skip(1).filter_map(|rest| u32::from_str_radix(rest.split_once(']')?.0, 16).ok());
    let codes: BTreeSet<u32> = codes.collect();
    if codes.is_empty() {
        return String::new();
    }
    let name = |&code: &u32| match char::from_u32(code).filter(|c| c.is_alphanumeric()) {
        Some(letter) => format!("{letter} as [U+{code:04X}]"),
        None => format!("a sign as [U+{code:04X}]"),
    };
    let names: Vec<String> = codes.iter().take(MOST_CHARACTERS_NAMED).map(name).collect();
    let more = if codes.len() > names.len() { ", and so on" } else { "" };
    format!(
        "{MARKER}The default fonts of pdflatex lack some characters, so it prints {}{more}.\n",
        names.join(", ")
    )
}

impl Room {
    /// The size in points of the smallest text of `scene`, once that is shrunk to fit.
    pub fn smallest_text(&self, scene: &Scene) -> f64 {
        let scale = scene.tikz_scale().min(self.size[0] / scene.size[0]).min(self.size[1] / scene.size[1]);
        smallest_text(scene) * scale
    }

    /// A comment that warns of text of this size, or nothing.
    pub fn about_text(&self, points: f64) -> String {
        if points >= LEAST_POINTS {
            return String::new();
        }
        let points = (points * 10.0).floor() / 10.0;
        format!(
            "{MARKER}{}, the smallest text of the figure is {points:.1} pt. Give it more room, or show less.\n",
            self.place
        )
    }
}

/// TeX code that warns in the log if `\suigbox`, which holds `scene`, has become too small. Only TeX knows the real page.
pub(super) fn check_of_the_box(scene: &Scene) -> String {
    let least_width = Decimal((scene.size[0] * LEAST_POINTS / smallest_text(scene)).min(MOST_POINTS));
    format!(
        "\\ifdim\\wd\\suigbox<{least_width}pt \\PackageWarning{{suig}}{{A figure has text under {LEAST_POINTS} pt}}\\fi\n"
    )
}

/// In pixels. It is infinite for a scene without text.
fn smallest_text(scene: &Scene) -> f64 {
    let size = |shape: &Shape| if let Shape::Text { size, .. } = shape { *size } else { f64::INFINITY };
    scene.shapes.iter().map(size).fold(f64::INFINITY, f64::min)
}
