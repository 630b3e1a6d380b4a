//! Lays out a strip: the line at a few chosen rounds, one under the other.

use std::fmt;

use suig_sim::Trace;

use crate::print::{LineSize, line_scenes};
use crate::{Anchor, Palette, Scene};

const MOST_ROUNDS: usize = 12;
/// How many rounds a strip shows if none are listed.
const DEFAULT_ROUNDS: u32 = 4;
/// The width of the column that says "round 3" beside each line.
const LABEL_WIDTH: f64 = 112.0;

/// Why a figure cannot be made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FigureError(pub(crate) String);

impl fmt::Display for FigureError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for FigureError {}

/// The rounds in a list such as `0, 3-5`. A blank list gives four rounds, spread from 0 to `last`.
pub fn strip_rounds(list: &str, last: u32) -> Result<Vec<u32>, FigureError> {
    let parse_round = |word: &str| match word.parse::<u32>() {
        Ok(round) if round <= last => Ok(round),
        _ => Err(FigureError(format!("found `{word}`, expected a round from 0 to {last}"))),
    };
    let mut rounds = Vec::new();
    let list = list.replace("..", "-").replace('–', "-");
    for word in list.split([',', ' ']).filter(|word| !word.is_empty()) {
        let (from, to) = word.split_once('-').unwrap_or((word, word));
        let from = parse_round(from)?;
        let to = parse_round(to)?;
        rounds.extend(from.min(to)..=from.max(to));
        if rounds.len() > MOST_ROUNDS {
            return Err(FigureError(format!("these are more rounds than a strip's limit of {MOST_ROUNDS}")));
        }
    }
    if rounds.is_empty() {
        rounds.extend((0..DEFAULT_ROUNDS).map(|step| (step * last).div_ceil(DEFAULT_ROUNDS - 1)));
        rounds.dedup();
    }
    Ok(rounds)
}

impl Scene {
    /// The line at each of `frames`, with its round beside it.
    pub fn of_strip(trace: &Trace, frames: &[u32], palette: &Palette) -> Self {
        let rows: Vec<Self> = line_scenes(trace, frames, None, LineSize::SMALL, palette);
        let [width, height] = rows.first().map_or([0.0; 2], |row| row.size);
        let mut strip = Self::new([LABEL_WIDTH + width, height * rows.len() as f64]).on_paper(palette);
        for (index, row) in rows.into_iter().enumerate() {
            strip.place(row, [LABEL_WIDTH, height * index as f64]);
        }
        // Shapes may reach past the left edge of their row, so the labels' column is painted over.
        let size = [LABEL_WIDTH, strip.size[1]];
        strip.centered_box(size.map(|side| side / 2.0), size, 0.0, Some(palette.paper), None);
        for (index, frame) in frames.iter().enumerate() {
            let at = [14.0, height * (index as f64 + 0.68)];
            strip.text(at, format!("round {frame}"), 15.0, Anchor::Start, palette.ink);
        }
        strip
    }
}
