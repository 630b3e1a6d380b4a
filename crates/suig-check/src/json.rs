//! An [`Assessment`] as `suig prove --json` prints it. Later releases may add fields, but keep these.

use serde::{Serialize, Serializer};
use suig_link::Link;
use suig_sim::Scenario;

use crate::{Assessment, Crashes, Method, RandomRunCounts, RoundBound, SpanRounds};

#[derive(Serialize)]
struct Fields<'a> {
    verdict: &'a str,
    method: Option<&'a str>,
    phi: u32,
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
        let Self { proof, weaker_models, table_warnings, one_node } = self;
        let table = proof.check().algorithm();
        let one_node = one_node.iter().map(|warning| match &warning.run {
            Some(run) => format!("{} {}", warning.text, link_to(run)),
            None => warning.text.clone(),
        });
        let span = |&SpanRounds { span, worst_rounds, unbounded }| Span { span, worst_rounds, unbounded };
        let fields = Fields {
            verdict: proof.key(),
            method: proof.method().map(Method::key),
            phi: proof.check().phi,
            states: proof.states,
            counterexample: proof.counterexample.as_ref().map(link_to),
            simplest_counterexample: self.counterexample().map(link_to),
            proved_under: weaker_models.proved_under.map(Crashes::key),
            reason: proof.obstacle.map(|obstacle| obstacle.to_string()),
            bound: proof.bound.map(bound),
            spans: proof.spans.iter().map(span).collect(),
            coverage: proof.coverage(),
            bounded: proof.bounded_answer(),
            random_runs: proof.random_runs,
            vacuous: proof.is_vacuous(),
            crashes: proof.check().crashes.key(),
            crash_colors: proof.check().crash_colors.map(|colors| colors.letters().collect()),
            rules: table.source(),
            off: table.rules_off().iter().map(|&rule| table.rules()[rule].label.as_str()).collect(),
            warnings: table_warnings.iter().cloned().chain(one_node).collect(),
        };
        fields.serialize(serializer)
    }
}

fn bound(bound: RoundBound) -> Bound {
    let number = |it: f64| if it.fract() == 0.0 { Number::Whole(it as i64) } else { Number::Fraction(it) };
    Bound { slope: number(bound.slope()), offset: number(bound.offset()) }
}

fn link_to(run: &Scenario) -> String {
    Link::new(run.clone()).to_string()
}
