//! Writes a Beamer frame that plays a run, with one overlay for each round.

use suig_sim::Trace;

use super::tex::{NEW_BOX, SLIDE_HEIGHT, escaped, self_contained, shrink_box};
use crate::print::{LineSize, line_scenes};
use crate::{FigureError, Palette};

/// Beamer reads a frame once for each overlay, so its time grows with the square of the rounds.
const MOST_ROUNDS: u32 = 60;
/// The height that is left for the picture between the title and the verdict.
const PICTURE_HEIGHT: &str = r".64\textheight";

/// A Beamer frame with an overlay for each round. It can be `\input` between frames, and also compiles on its own.
pub fn beamer_frame(trace: &Trace, title: &str, note: &str, link: &str) -> Result<String, FigureError> {
    let last = trace.last_frame();
    if last > MOST_ROUNDS {
        return Err(FigureError(format!(
            "this run has {last} rounds, and the limit for a Beamer frame is {MOST_ROUNDS}"
        )));
    }
    let palette = &Palette::LIGHT;
    let frames: Vec<u32> = (0..=last).collect();
    // The title is shrunk to one line, because a second line would take height from the pictures.
    let mut body = format!(
        "{NEW_BOX}\\begin{{frame}}[t]{{\\sbox\\suigbox{{{}}}{}\\usebox\\suigbox}}\\centering\n",
        escaped(title),
        shrink_box(SLIDE_HEIGHT).replace(r"\linewidth", r"\textwidth")
    );
    for (frame, line) in (0..).zip(line_scenes(trace, &frames, LineSize::LARGE, palette)) {
        let scene =
            line.under_caption(&format!("round {frame} of {last}"), palette).titled("", note, palette);
        let picture = scene.tikz_picture();
        let fit = shrink_box(PICTURE_HEIGHT);
        body += &format!("\\only<{}>{{\\sbox\\suigbox{{{picture}}}{fit}\\usebox\\suigbox}}%\n", frame + 1);
    }
    body += &format!(
        "\\par\\medskip\\small\\uncover<{}>{{{}}}\n\\end{{frame}}",
        last + 1,
        escaped(&trace.verdict())
    );
    Ok(self_contained(title, link, "tikz", r"\documentclass{beamer}\usepackage{tikz}", &body))
}
