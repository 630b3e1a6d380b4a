//! Chosen rounds, one under the other.

use std::fmt;

use suig_sim::Trace;

use crate::print::{LineSize, lines};
use crate::{Anchor, Palette, Scene};

const MOST_ROUNDS: usize = 12;
const USUAL_ROUNDS: u32 = 4;
const LABEL_ROOM: f64 = 112.0;

/// Why a figure cannot be made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FigureError(pub(crate) String);

impl fmt::Display for FigureError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for FigureError {}

/// The rounds in a list such as `0, 3-5`. A blank one gives four, spread from the first to `last`.
pub fn strip_rounds(list: &str, last: u32) -> Result<Vec<u32>, FigureError> {
    let round = |word: &str| match word.parse::<u32>() {
        Ok(round) if round <= last => Ok(round),
        _ => Err(FigureError(format!("found `{word}`, expected a round from 0 to {last}"))),
    };
    let mut rounds = Vec::new();
    for word in list.replace("..", "-").replace('–', "-").split([',', ' ']).filter(|word| !word.is_empty())
    {
        let (from, to) = word.split_once('-').unwrap_or((word, word));
        let from = round(from)?;
        let to = round(to)?;
        rounds.extend(from.min(to)..=from.max(to));
        if rounds.len() > MOST_ROUNDS {
            return Err(FigureError(format!("these are more rounds than a strip's limit of {MOST_ROUNDS}")));
        }
    }
    if rounds.is_empty() {
        rounds.extend((0..USUAL_ROUNDS).map(|step| (step * last).div_ceil(USUAL_ROUNDS - 1)));
        rounds.dedup();
    }
    Ok(rounds)
}

impl Scene {
    /// The line at each of `frames`, with its round beside it.
    pub fn of_strip(trace: &Trace, frames: &[u32], palette: &Palette) -> Self {
        let rows: Vec<Self> = lines(trace, frames, LineSize::SMALL, palette);
        let [width, height] = rows.first().map_or([0.0; 2], |row| row.size);
        let mut strip = Self::new([LABEL_ROOM + width, height * rows.len() as f64]).on_paper(palette);
        for (index, row) in rows.into_iter().enumerate() {
            strip.place(row, [LABEL_ROOM, height * index as f64]);
        }
        // A line runs on past its scene's edge.
        let size = [LABEL_ROOM, strip.size[1]];
        strip.centered_box(size.map(|side| side / 2.0), size, 0.0, Some(palette.paper), None);
        for (index, frame) in frames.iter().enumerate() {
            let at = [14.0, height * (index as f64 + 0.68)];
            strip.text(at, format!("round {frame}"), 15.0, Anchor::Start, palette.ink);
        }
        strip
    }
}
