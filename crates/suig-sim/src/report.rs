//! Serializes a run in the shape of `suig run --json`.
//!
//! A run can be too long to hold in memory, so its frames are computed again while they are written.

use alloc::{
    string::{String, ToString},
    vec::Vec,
};

use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::{Act, Robot, Scenario, Trace};

/// Serializes a trace frame by frame, without holding more than one.
#[derive(Debug)]
pub struct Report<'a> {
    trace: &'a Trace,
    link: &'a str,
    warnings: Vec<String>,
}

impl<'a> Report<'a> {
    /// A report that names `link` as its source, and lists `link_warnings` before the trace's own.
    pub fn new(trace: &'a Trace, link: &'a str, link_warnings: &[String]) -> Self {
        Self { trace, link, warnings: Self::warnings(trace, link_warnings) }
    }

    /// The link's warnings, the run's, and a note on each rule that never fires.
    #[doc(hidden)]
    pub fn warnings(trace: &Trace, link_warnings: &[String]) -> Vec<String> {
        let mut warnings = link_warnings.to_vec();
        warnings.extend(trace.warnings().iter().map(ToString::to_string));
        let Scenario { algorithm, phi, .. } = trace.scenario();
        warnings.extend(algorithm.covered_rules(*phi).into_iter().map(|covered| covered.sentence));
        warnings
    }
}

#[derive(serde::Serialize)]
struct RobotEntry {
    node: i32,
    color: char,
    crashed: bool,
}

fn frame_entries(robots: Vec<Robot>) -> Vec<RobotEntry> {
    let entry = |Robot { node, color, crashed }| RobotEntry { node, color: color.letter(), crashed };
    robots.into_iter().map(entry).collect()
}

/// For each robot, the label of the rule that it fires, if any.
fn fired_labels<'a>(trace: &'a Trace, acts: &[Act]) -> Vec<Option<&'a str>> {
    let rules = trace.scenario().algorithm.rules();
    let label = |act: &Act| Some(rules[act.computed()?.rule()].label.as_str());
    acts.iter().map(label).collect()
}

/// A sequence that is made while it is written. Serde only lends `&self`, so `F` makes a new iterator each time.
struct Streamed<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

impl Serialize for Report<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let trace = self.trace;
        let last_frame = trace.last_frame() as usize;
        // There is one frame more than there are rounds.
        let frames = || trace.rounds_after(0).take(last_frame + 1).map(|round| frame_entries(round.before));
        let rules = || trace.rounds_after(0).take(last_frame).map(|round| fired_labels(trace, &round.acts));

        let mut report = serializer.serialize_struct("Report", 8)?;
        report.serialize_field("outcome", trace.outcome().key())?;
        report.serialize_field("round", &trace.round())?;
        report.serialize_field("meets_goal", &trace.meets_goal())?;
        report.serialize_field("verdict", &trace.verdict())?;
        report.serialize_field("warnings", &self.warnings)?;
        report.serialize_field("link", self.link)?;
        report.serialize_field("frames", &Streamed(frames))?;
        report.serialize_field("rules", &Streamed(rules))?;
        report.end()
    }
}
