//! Sums up a sample span by span, for a chart. These items serve the other crates of this project.

#![allow(missing_docs, reason = "the names say it")]

use super::Sample;

/// What the runs of a [`Sample`] came to.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct SampleSummary {
    /// The title of the table.
    pub table: String,
    pub seed: u64,
    pub runs_of_a_span: u32,
    /// The spans that have a start, in rising order.
    pub spans: Vec<SpanSample>,
}

/// The runs of one span.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct SpanSample {
    pub span: u32,
    /// The rounds of each run that meets the goal.
    pub rounds: Vec<u32>,
    /// The number of each run that misses it. Any other run is undecided.
    pub failing: Vec<u32>,
}

impl Sample {
    /// Plays the first runs of each span up to `max_span`, and calls `before_run` with the span of each.
    #[doc(hidden)]
    pub fn summary(
        &self,
        max_span: u32,
        runs_of_a_span: u32,
        mut before_run: impl FnMut(u32),
    ) -> SampleSummary {
        let mut spans = Vec::new();
        for span in (2..=max_span).filter(|&span| self.has_start(span)) {
            let (mut rounds, mut failing) = (Vec::new(), Vec::new());
            for number in 0..runs_of_a_span {
                before_run(span);
                let Some(trace) = self.scenario(span, number).and_then(|run| run.run().ok()) else {
                    continue;
                };
                rounds.extend(trace.settled_from());
                failing.extend((trace.meets_goal() == Some(false)).then_some(number));
            }
            spans.push(SpanSample { span, rounds, failing });
        }
        SampleSummary { table: self.check.algorithm.title(), seed: self.seed, runs_of_a_span, spans }
    }
}

impl SampleSummary {
    /// The span and the number of the first run that fails.
    pub fn first_failing(&self) -> Option<(u32, u32)> {
        self.spans.iter().find_map(|it| Some((it.span, *it.failing.first()?)))
    }

    /// Says how many runs fail, and how many are undecided.
    pub fn in_words(&self) -> String {
        let runs = self.spans.len() * self.runs_of_a_span as usize;
        let failing: usize = self.spans.iter().map(|span| span.failing.len()).sum();
        let undecided = runs - failing - self.spans.iter().map(|span| span.rounds.len()).sum::<usize>();
        let fail = if failing == 1 { "fails" } else { "fail" };
        match (runs, failing, undecided) {
            (0, ..) => "No start of these spans meets its assumptions.".into(),
            (_, 0, 0) => format!("All {runs} runs meet the goal."),
            (.., 0) => format!("{failing} of {runs} runs {fail}."),
            _ => format!("{failing} of {runs} runs {fail}, and {undecided} reached no end."),
        }
    }
}

impl SpanSample {
    /// The least, the mean and the most rounds, if any run meets the goal.
    pub fn least_mean_most(&self) -> Option<[f64; 3]> {
        let (&least, &most) = (self.rounds.iter().min()?, self.rounds.iter().max()?);
        let sum: f64 = self.rounds.iter().copied().map(f64::from).sum();
        Some([least.into(), sum / self.rounds.len() as f64, most.into()])
    }
}
