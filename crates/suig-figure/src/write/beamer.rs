//! Writes a run as Beamer frames, one for each round.
//!
//! One frame with overlays would hold every picture in TeX's memory at once, which a run of a few rounds can fill.

use suig_sim::Trace;

use super::tex::{NEW_BOX, SLIDE_HEIGHT, escaped, escaped_with_math, self_contained, shrink_box};
use crate::print::{LineSize, line_scenes};
use crate::{FigureError, Palette};

/// TeX takes up to a second for each picture.
const MOST_ROUNDS: u32 = 60;
/// The height that is left for the picture between the title and the verdict.
const PICTURE_HEIGHT: &str = r".64\textheight";

/// Beamer frames that play a run. They have one frame number between them, and a handout gets only the last.
/// The file can be `\input` between frames, and also compiles on its own.
pub fn beamer_frame(trace: &Trace, title: &str, note: &str, link: &str) -> Result<String, FigureError> {
    let last = trace.last_frame();
    if last > MOST_ROUNDS {
        return Err(FigureError(format!(
            "this run has {last} rounds, and the limit for Beamer is {MOST_ROUNDS}"
        )));
    }
    let palette = &Palette::LIGHT;
    let frames: Vec<u32> = (0..=last).collect();
    // The title is shrunk to one line, because a second line would take height from the pictures.
    let heading = format!(
        "\\sbox\\suigbox{{{}}}{}\\usebox\\suigbox",
        escaped_with_math(title),
        shrink_box(SLIDE_HEIGHT).replace(r"\linewidth", r"\textwidth")
    );
    let mut body = String::from(NEW_BOX);
    for (frame, line) in (0..).zip(line_scenes(trace, &frames, LineSize::LARGE, palette)) {
        let scene =
            line.under_caption(&format!("round {frame} of {last}"), palette).titled("", note, palette);
        let verdict = if frame == last { escaped(&trace.verdict()) } else { String::new() };
        let slide = format!(
            "\\begin{{frame}}[t]{{{heading}}}\\centering\n{}{}\\usebox\\suigbox\n\\par\\medskip\\small {verdict}\n\\end{{frame}}",
            scene.tikz_in_box(),
            shrink_box(PICTURE_HEIGHT),
        );
        if frame == last {
            body += &slide;
        } else {
            // The frame gives its number back, so that the next one shows the same.
            body += &format!("\\mode<beamer>{{{slide}\\addtocounter{{framenumber}}{{-1}}}}\n");
        }
    }
    Ok(self_contained(title, link, "tikz", r"\documentclass{beamer}\usepackage{tikz}", &body))
}
