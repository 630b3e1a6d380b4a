//! Files made from a scenario.

use serde::{Deserialize, Serialize};
use suig_sim::Trace;

/// Makes a file from the scenario in `url`, and puts that address into it. The reply is the file's bytes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub url: String,
    pub subject: Subject,
    pub format: Format,
    /// Whether the scenario's title and note are printed above a figure.
    pub is_titled: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Subject {
    /// The link's frame, after so many phases of the next round.
    Frame(u8),
    /// The line at each round of this list, which is as the user typed it.
    Strip(String),
    Diagram,
    Run,
    Lesson,
    Rules,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Svg,
    Tikz,
    Png,
    Gif,
    Latex,
    Beamer,
    Json,
    Dot,
}

/// Draws a QR code of `url`. The reply is an SVG file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct QrCode {
    pub url: String,
}

/// The limit on a trace as JSON or as JavaScript objects, where each robot takes some 40 bytes in each frame.
pub fn refuse_huge_trace(trace: &Trace) -> Result<(), &'static str> {
    let entries = u64::from(trace.last_frame() + 1) * trace.scenario().robots.len() as u64;
    if entries > 4_000_000 {
        return Err(
            "robots times frames is more than the page's limit of 4,000,000; `suig run --json` has none",
        );
    }
    Ok(())
}
