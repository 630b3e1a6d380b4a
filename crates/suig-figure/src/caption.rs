//! Puts a title or a caption above a figure. The figure grows taller, so the text covers nothing.

use crate::{Anchor, Palette, Rgba, Scene, Shape, with_plain_math};

const SIDE_MARGIN: f64 = 14.0;
const TOP_MARGIN: f64 = 8.0;
/// The height of a line of text, in ems.
const LINE_HEIGHT: f64 = 1.35;
/// The start of the CJK blocks, whose characters are a full em wide.
const FIRST_WIDE_CHAR: char = '\u{2E80}';

impl Scene {
    /// The scene under its scenario's title and note, either of which may be empty.
    #[must_use]
    pub fn titled(self, title: &str, note: &str, palette: &Palette) -> Self {
        let with_note = self.under_text(&with_plain_math(note), 14.0, false, palette.muted, palette);
        with_note.under_text(&with_plain_math(title), 18.0, true, palette.ink, palette)
    }

    /// The scene under a caption, which is wrapped to the scene's width.
    #[must_use]
    pub fn under_caption(self, caption: &str, palette: &Palette) -> Self {
        self.under_text(caption, 15.0, false, palette.muted, palette)
    }

    fn under_text(self, words: &str, size: f64, bold: bool, color: Rgba, palette: &Palette) -> Self {
        let widening = if bold { 1.1 } else { 1.0 };
        let lines = wrapped(words, (self.size[0] - 2.0 * SIDE_MARGIN) / size / widening);
        if lines.is_empty() {
            return self;
        }
        let height = (TOP_MARGIN + lines.len() as f64 * size * LINE_HEIGHT).ceil();
        let mut scene = Self::new([self.size[0], self.size[1] + height]).on_paper(palette);
        scene.place(self, [0.0, height]);
        for (index, text) in lines.into_iter().enumerate() {
            let at = [SIDE_MARGIN, TOP_MARGIN + (index as f64 + 0.5) * size * LINE_HEIGHT];
            scene.shapes.push(Shape::Text { at, text, size, anchor: Anchor::Start, bold, color });
        }
        scene
    }
}

/// Breaks `words` into lines of at most `line_ems`. A word that is longer than a line is broken too.
fn wrapped(words: &str, line_ems: f64) -> Vec<String> {
    let mut lines = Vec::new();
    let mut rest = words.trim();
    while !rest.is_empty() {
        let end = first_line_end(rest, line_ems);
        lines.push(rest[..end].into());
        rest = rest[end..].trim_start();
    }
    lines
}

/// The byte at which the first line of `text` ends.
fn first_line_end(text: &str, line_ems: f64) -> usize {
    // The first character counts as one em and is always taken, so that no line is empty.
    let mut ems_after_first = 0.0;
    for (at, c) in text.char_indices().skip(1) {
        ems_after_first += ems(c);
        if ems_after_first + 1.0 > line_ems {
            return text[..at].rfind(' ').unwrap_or(at);
        }
    }
    text.len()
}

/// A generous guess at the width of a character.
fn ems(c: char) -> f64 {
    match c {
        FIRST_WIDE_CHAR.. => 1.0,
        _ if c.is_uppercase() => 0.8,
        _ => 0.56,
    }
}
