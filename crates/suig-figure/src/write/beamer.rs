//! What makes LaTeX exports fit a Beamer slide, and a frame that plays a run.

use suig_sim::Trace;

use super::latex::{escaped, self_contained};
use crate::print::{LineSize, lines};
use crate::{FigureError, Palette};

/// Beamer reads a frame once for each overlay, so its time grows with the square.
const MOST_ROUNDS: u32 = 60;
/// Only Beamer has this command.
pub(super) const IF_BEAMER: &str = r"\ifdefined\beamerbutton";
pub(super) const NEW_BOX: &str = "\\ifdefined\\suigbox\\else\\newsavebox\\suigbox\\fi\n";
/// What is left of a slide under its title.
pub(super) const SLIDE_HEIGHT: &str = r".8\textheight";

/// Shrinks `\suigbox` to the line's width and to `height`, where it is larger.
pub(super) fn shrink_box(height: &str) -> String {
    format!(
        "\\ifdim\\wd\\suigbox>\\linewidth\\sbox\\suigbox{{\\resizebox{{\\linewidth}}{{!}}{{\\usebox\\suigbox}}}}\\fi\n\
         \\ifdim\\dimexpr\\ht\\suigbox+\\dp\\suigbox>{height}\
         \\sbox\\suigbox{{\\resizebox*{{!}}{{{height}}}{{\\usebox\\suigbox}}}}\\fi\n"
    )
}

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
    // A title of one line leaves the height that the pictures are fitted to.
    let mut body = format!(
        "{NEW_BOX}\\begin{{frame}}[t]{{\\sbox\\suigbox{{{}}}{}\\usebox\\suigbox}}\\centering\n",
        escaped(title),
        shrink_box(SLIDE_HEIGHT).replace(r"\linewidth", r"\textwidth")
    );
    for (frame, line) in (0..).zip(lines(trace, &frames, LineSize::LARGE, palette)) {
        let scene =
            line.under_caption(&format!("round {frame} of {last}"), palette).titled("", note, palette);
        let picture = scene.tikz_picture();
        let fit = shrink_box(r".64\textheight");
        body += &format!("\\only<{}>{{\\sbox\\suigbox{{{picture}}}{fit}\\usebox\\suigbox}}%\n", frame + 1);
    }
    body += &format!(
        "\\par\\medskip\\small\\uncover<{}>{{{}}}\n\\end{{frame}}",
        last + 1,
        escaped(&trace.verdict())
    );
    Ok(self_contained(title, link, "tikz", r"\documentclass{beamer}\usepackage{tikz}", &body))
}
