//! The answers as `suig prove --json` prints them. Later releases may add fields, but keep these.

use serde::{Serialize, Serializer};
use suig_link::Link;
use suig_sim::Scenario;

use crate::{
    Assessment, Check, Crashes, EveryPhi, Method, OneNodeWarning, RandomRunCounts, RoundBound, SpanRounds,
    Verdict,
};

#[derive(Default, Serialize)]
struct Fields<'a> {
    verdict: &'a str,
    method: Option<&'a str>,
    phi: Option<u32>,
    /// Only the answer for every φ has this field.
    #[serde(skip_serializing_if = "Option::is_none")]
    from_phi: Option<Option<u32>>,
    states: usize,
    counterexample: Option<String>,
    simplest_counterexample: Option<String>,
    proved_under: Option<&'a str>,
    reason: Option<String>,
    bound: Option<Bound>,
    spans: Vec<Span>,
    coverage: String,
    bounded: Option<String>,
    random_runs: Option<RandomRunCounts>,
    vacuous: bool,
    crashes: &'a str,
    crash_colors: Option<Vec<char>>,
    rules: &'a str,
    off: Vec<&'a str>,
    warnings: Vec<String>,
}

#[derive(Serialize)]
struct Bound {
    slope: Number,
    offset: Number,
}

/// A whole number is written without a point.
#[derive(Serialize)]
#[serde(untagged)]
enum Number {
    Whole(i64),
    Fraction(f64),
}

#[derive(Serialize)]
struct Span {
    span: u32,
    worst_rounds: Option<u32>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    unbounded: bool,
}

impl Serialize for Assessment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Fields::of(self).serialize(serializer)
    }
}

impl Serialize for EveryPhi {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let is_proved = self.verdict() == Verdict::Holds;
        let without_failure = || Fields {
            verdict: if is_proved { "proved" } else { "inconclusive" },
            method: (is_proved && !self.is_vacuous()).then(|| Method::EveryPhi.key()),
            reason: self.reason(),
            bound: self.bound().map(bound),
            vacuous: self.is_vacuous(),
            ..Fields::about(self.check())
        };
        let fields = Fields {
            from_phi: Some(self.from_phi()),
            states: self.states(),
            spans: Vec::new(),
            coverage: self.coverage(),
            warnings: warnings(self.table_warnings(), self.first_one_node_warning().as_ref()),
            ..self.failure().map_or_else(without_failure, Fields::of)
        };
        fields.serialize(serializer)
    }
}

impl<'a> Fields<'a> {
    /// The fields that say what was asked.
    fn about(check: &'a Check) -> Self {
        let table = check.algorithm();
        Self {
            crashes: check.crashes.key(),
            crash_colors: check.crash_colors.map(|colors| colors.letters().collect()),
            rules: table.source(),
            off: table.rules_off().iter().map(|&rule| table.rules()[rule].label.as_str()).collect(),
            ..Self::default()
        }
    }

    fn of(answer: &'a Assessment) -> Self {
        let proof = &answer.proof;
        let span = |&SpanRounds { span, worst_rounds, unbounded }| Span { span, worst_rounds, unbounded };
        Self {
            verdict: proof.key(),
            method: proof.method().map(Method::key),
            phi: Some(proof.check().phi),
            states: proof.states,
            counterexample: proof.counterexample.as_ref().map(link_to),
            simplest_counterexample: answer.counterexample().map(link_to),
            proved_under: answer.weaker_models.proved_under.map(Crashes::key),
            reason: proof.reason(),
            bound: proof.bound.map(bound),
            spans: proof.spans.iter().map(span).collect(),
            coverage: proof.coverage(),
            bounded: proof.bounded_answer(),
            random_runs: proof.random_runs,
            vacuous: proof.is_vacuous(),
            warnings: warnings(answer.table_warnings.clone(), answer.one_node.as_ref()),
            ..Self::about(proof.check())
        }
    }
}

fn warnings(mut of_table: Vec<String>, one_node: Option<&OneNodeWarning>) -> Vec<String> {
    of_table.extend(one_node.map(|warning| match &warning.run {
        Some(run) => format!("{} {}", warning.text, link_to(run)),
        None => warning.text.clone(),
    }));
    of_table
}

fn bound(bound: RoundBound) -> Bound {
    let number = |it: f64| if it.fract() == 0.0 { Number::Whole(it as i64) } else { Number::Fraction(it) };
    Bound { slope: number(bound.slope()), offset: number(bound.offset()) }
}

fn link_to(run: &Scenario) -> String {
    Link::new(run.clone()).to_string()
}
