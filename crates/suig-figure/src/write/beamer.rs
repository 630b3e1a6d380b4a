//! Writes runs as Beamer frames, one for each round.
//!
//! One frame with overlays would hold every picture in TeX's memory at once, which a run of a few rounds can fill.

use suig_sim::Trace;

use super::tex::{NEW_BOX, SLIDE_HEIGHT, escaped, escaped_with_math, self_contained, shrink_box};
use super::warnings::{ON_A_SLIDE, check_of_the_box};
use crate::print::{LineSize, line_scenes};
use crate::{FigureError, Palette, Scene};

/// TeX takes up to a second for each picture.
const MOST_ROUNDS: u32 = 60;
const MOST_PICTURES: usize = 400;
/// The height that is left for the picture between the title and the verdict.
const PICTURE_HEIGHT: &str = r".64\textheight";
const PALETTE: &Palette = &Palette::LIGHT;

/// Beamer frames that play a run. They have one frame number between them, and a handout gets only the last.
/// The file can be `\input` between frames, and also compiles on its own.
pub fn beamer_frame(trace: &Trace, title: &str, note: &str, link: &str) -> Result<String, FigureError> {
    let mut deck = BeamerDeck::default();
    deck.add_run(trace, title, note)?;
    Ok(deck.finish(title, link))
}

/// The frames of several scenarios, as [`beamer_frame`] writes those of one.
#[derive(Debug, Default)]
pub struct BeamerDeck {
    frames: String,
    pictures: usize,
    /// The size in points of the smallest text so far.
    smallest_text: Option<f64>,
}

impl BeamerDeck {
    /// Adds a frame for each round, with the verdict on the last.
    pub fn add_run(&mut self, trace: &Trace, title: &str, note: &str) -> Result<(), FigureError> {
        self.add_rounds(trace, title, note, &format!(" of {}", trace.last_frame()))
    }

    /// The same as [`add_run`](Self::add_run), but no frame says how many rounds are to come.
    pub fn add_run_to_predict(&mut self, trace: &Trace, title: &str, note: &str) -> Result<(), FigureError> {
        self.add_rounds(trace, title, note, "")
    }

    /// Adds one frame with the start, and the words of an exercise under it.
    pub fn add_exercise(
        &mut self,
        trace: &Trace,
        title: &str,
        note: &str,
        task: &str,
    ) -> Result<(), FigureError> {
        self.count_pictures(1)?;
        let line = line_scenes(trace, &[0], None, LineSize::LARGE, PALETTE).remove(0);
        let frame = self.frame(title, &line.under_caption(task, PALETTE).titled("", note, PALETTE), "");
        self.frames += &frame;
        Ok(())
    }

    /// The file, with `title` and `link` in comments.
    pub fn finish(self, title: &str, link: &str) -> String {
        let warning = self.smallest_text.map(|points| ON_A_SLIDE.about_text(points)).unwrap_or_default();
        let body = format!("{warning}{NEW_BOX}{}", self.frames.trim_end());
        self_contained(title, link, "tikz", r"\documentclass{beamer}\usepackage{tikz}", &body)
    }

    fn add_rounds(
        &mut self,
        trace: &Trace,
        title: &str,
        note: &str,
        of_last: &str,
    ) -> Result<(), FigureError> {
        let last = trace.last_frame();
        if last > MOST_ROUNDS {
            return Err(FigureError(format!(
                "this run has {last} rounds, and the limit for Beamer is {MOST_ROUNDS}"
            )));
        }
        let rounds: Vec<u32> = (0..=last).collect();
        self.count_pictures(rounds.len())?;
        for (round, line) in (0..).zip(line_scenes(trace, &rounds, None, LineSize::LARGE, PALETTE)) {
            let scene =
                line.under_caption(&format!("round {round}{of_last}"), PALETTE).titled("", note, PALETTE);
            if round == last {
                let frame = self.frame(title, &scene, &trace.verdict());
                self.frames += &frame;
            } else {
                // The frame gives its number back, so that the next one shows the same.
                let frame = self.frame(title, &scene, "");
                self.frames += &format!("\\mode<beamer>{{{frame}\\addtocounter{{framenumber}}{{-1}}}}\n");
            }
        }
        Ok(())
    }

    fn count_pictures(&mut self, more: usize) -> Result<(), FigureError> {
        self.pictures += more;
        if self.pictures > MOST_PICTURES {
            return Err(FigureError(format!(
                "with a frame for each round, the slides pass the limit for Beamer, which is {MOST_PICTURES} frames; \
                 export the lesson in parts"
            )));
        }
        Ok(())
    }

    fn frame(&mut self, title: &str, scene: &Scene, verdict: &str) -> String {
        let points = ON_A_SLIDE.smallest_text(scene);
        self.smallest_text = Some(self.smallest_text.map_or(points, |least| least.min(points)));
        // The title is shrunk to one line, because a second line would take height from the picture.
        let heading = format!(
            "\\sbox\\suigbox{{{}}}{}\\usebox\\suigbox",
            escaped_with_math(title),
            shrink_box(SLIDE_HEIGHT).replace(r"\linewidth", r"\textwidth")
        );
        format!(
            "\\begin{{frame}}[t]{{{heading}}}\\centering\n{}{}{}\\usebox\\suigbox\n\\par\\medskip\\small {}\n\\end{{frame}}\n",
            scene.tikz_in_box(),
            shrink_box(PICTURE_HEIGHT),
            check_of_the_box(scene),
            escaped(verdict),
        )
    }
}
