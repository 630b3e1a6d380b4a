//! The random runs of the chart, which are those of `suig sample --spans 2-40 --runs 100`.

use suig_check::Check;
use suig_protocol::{JobProgress, SampleRuns, SampledTable};
use suig_sim::Scenario;

use crate::job::{JobResult, Port, check_of, link_to};
use crate::prove::{MAX_SPAN, MOST_STATES};

const SEED: u64 = 0;
const RUNS_OF_A_SPAN: u32 = 100;

pub fn sample(job: SampleRuns, port: Port<'_>) -> JobResult<Vec<SampledTable>> {
    let checks: Vec<Check> =
        job.links.iter().map(|link| check_of(link, MOST_STATES)).collect::<JobResult<_>>()?;
    let sample_of = |check: &Check| {
        let sample = check.clone().sample(SEED)?;
        let summary = sample.summary(MAX_SPAN, RUNS_OF_A_SPAN, |span| {
            port.report(|| JobProgress { percent: None, words: format!("Playing runs at M = {span}…") });
        });
        let failing = summary.first_failing().and_then(|(span, number)| sample.scenario(span, number));
        let with_first_table = |mut run: Scenario| {
            run.algorithm = checks[0].algorithm().clone();
            link_to(run)
        };
        Ok(SampledTable { summary, failing_run: failing.map(with_first_table) })
    };
    checks.iter().map(sample_of).collect()
}
