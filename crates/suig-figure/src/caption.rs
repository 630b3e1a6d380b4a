//! Words above a figure, in a band of their own.

use crate::{Anchor, Palette, Rgba, Scene, Shape};

const MARGIN: f64 = 14.0;
const LINE_HEIGHT: f64 = 1.35;

impl Scene {
    /// The scene under its scenario's title and note, either of which may be empty.
    #[must_use]
    pub fn titled(self, title: &str, note: &str, palette: &Palette) -> Self {
        self.under_words(note, 14.0, false, palette.muted, palette).under_words(
            title,
            18.0,
            true,
            palette.ink,
            palette,
        )
    }

    /// The scene under a caption, which is wrapped to its width.
    #[must_use]
    pub fn under_caption(self, caption: &str, palette: &Palette) -> Self {
        self.under_words(caption, 15.0, false, palette.muted, palette)
    }

    fn under_words(self, words: &str, size: f64, bold: bool, color: Rgba, palette: &Palette) -> Self {
        let lines = wrapped(words, (self.size[0] - 2.0 * MARGIN) / size / if bold { 1.1 } else { 1.0 });
        if lines.is_empty() {
            return self;
        }
        let height = (8.0 + lines.len() as f64 * size * LINE_HEIGHT).ceil();
        let mut scene = Self::new([self.size[0], self.size[1] + height]).on_paper(palette);
        scene.place(self, [0.0, height]);
        for (index, text) in lines.into_iter().enumerate() {
            let at = [MARGIN, 8.0 + (index as f64 + 0.5) * size * LINE_HEIGHT];
            scene.shapes.push(Shape::Text { at, text, size, anchor: Anchor::Start, bold, color });
        }
        scene
    }
}

/// Lines of at most `room` ems, by a generous guess. A word that is longer than a line is split.
fn wrapped(words: &str, room: f64) -> Vec<String> {
    let ems = |c: char| {
        if c >= '\u{2E80}' {
            1.0
        } else if c.is_ascii_uppercase() {
            0.8
        } else {
            0.56
        }
    };
    let mut lines = Vec::new();
    let mut rest = words.trim();
    while !rest.is_empty() {
        let mut used = 0.0;
        let overflow = rest.char_indices().skip(1).find(|&(_, c)| {
            used += ems(c);
            used + 1.0 > room
        });
        let end = overflow.map_or(rest.len(), |(at, _)| rest[..at].rfind(' ').unwrap_or(at));
        lines.push(rest[..end].into());
        rest = rest[end..].trim_start();
    }
    lines
}
