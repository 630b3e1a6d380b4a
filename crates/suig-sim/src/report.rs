//! A run in the shape of `suig run --json`.

use alloc::{
    string::{String, ToString},
    vec::Vec,
};

use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::{Robot, Scenario, Trace};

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

    /// The link's warnings, the run's, and the rules that are covered.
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

/// A sequence that is made while it is written.
struct Streamed<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

impl Serialize for Report<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let trace = self.trace;
        let table = trace.scenario().algorithm.rules();
        let rounds = |extra| trace.rounds_after(0).take(trace.last_frame() as usize + extra);
        let frames = || rounds(1).map(|round| frame_entries(round.before));
        let label = |act: &crate::Act| act.computed().map(|decision| table[decision.rule()].label.as_str());
        let rules = || rounds(0).map(|round| round.acts.iter().map(label).collect::<Vec<_>>());

        let mut report = serializer.serialize_struct("Report", 7)?;
        report.serialize_field("outcome", trace.outcome().key())?;
        report.serialize_field("round", &trace.round())?;
        report.serialize_field("verdict", &trace.verdict())?;
        report.serialize_field("warnings", &self.warnings)?;
        report.serialize_field("link", self.link)?;
        report.serialize_field("frames", &Streamed(frames))?;
        report.serialize_field("rules", &Streamed(rules))?;
        report.end()
    }
}
