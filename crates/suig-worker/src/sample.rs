//! The random runs of the chart, which are those of `suig sample --spans 2-40 --runs 100`.

use suig_check::Check;
use suig_link::Link;
use suig_protocol::{JobProgress, SampleRuns, SampledTable};
use suig_sim::{Algorithm, Scenario};

use crate::job::{JobResult, Port, link_to};
use crate::prove::MAX_SPAN;

const SEED: u64 = 0;
const RUNS_OF_A_SPAN: u32 = 100;

pub fn sample(job: SampleRuns, port: Port<'_>) -> JobResult<Vec<SampledTable>> {
    let Link { scenario, framing, .. } = Link::parse_draft(&job.link)?;
    let sample_of = |table: Algorithm| {
        let check = Check::new(table, scenario.phi).crashes(framing.crash_model());
        let sample = check.crash_colors(framing.crash_colors).sample(SEED)?;
        let summary = sample.summary(MAX_SPAN, RUNS_OF_A_SPAN, |span| {
            port.report(|| JobProgress { percent: None, words: format!("Playing runs at M = {span}…") });
        });
        let failing = summary.first_failing().and_then(|(span, number)| sample.scenario(span, number));
        let with_first_table = |mut run: Scenario| {
            run.algorithm = scenario.algorithm.clone();
            link_to(run)
        };
        Ok(SampledTable { summary, failing_run: failing.map(with_first_table) })
    };
    [scenario.algorithm.clone()].into_iter().chain(framing.second_table()).map(sample_of).collect()
}
