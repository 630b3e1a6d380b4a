//! Certificates, theorems and charts. Each proves its table again, which is quicker than to send the proof.

use suig_protocol::{Prove, ResultFile, WriteResult, WrittenResult};
use suig_results::{Certificate, Chart, Origin, latex_of_every_phi, latex_of_no_table, latex_of_proof};

use crate::find::question_of;
use crate::job::{JobResult, Port, check_of};
use crate::prove::{MOST_STATES, assess};

pub fn write(job: WriteResult, port: Port<'_>) -> JobResult<WrittenResult> {
    let origin = Origin::new(&job.address, &job.version);
    let check = |asked: &Prove| check_of(&asked.link, MOST_STATES);
    let proof =
        |asked| -> JobResult<_> { Ok(assess(check(asked)?, port)?.with_random_runs().simplest().clone()) };

    let mut remark = None;
    let text = match &job.file {
        ResultFile::Certificate(asked) => {
            let Certificate { text, crashes, .. } = if asked.tries_every_phi {
                Certificate::of_every_phi(&check(asked)?.every_phi()?, &origin)?
            } else {
                Certificate::of(&proof(asked)?, &origin)?
            };
            remark = (crashes != check(asked)?.crash_model())
                .then(|| format!("It proves more, with a bound of its own: it allows {crashes}."));
            text
        }
        ResultFile::Statement(asked) if asked.tries_every_phi => {
            latex_of_every_phi(&check(asked)?.every_phi()?, &origin)?
        }
        ResultFile::Statement(asked) => latex_of_proof(&proof(asked)?, &origin)?,
        ResultFile::ChartAsSvg(asked, samples) => {
            Chart { proof: &assess(check(asked)?, port)?.proof, samples }.to_svg(&origin)?
        }
        ResultFile::ChartAsTikz(asked, samples) => {
            Chart { proof: &assess(check(asked)?, port)?.proof, samples }.to_tikz(&origin)?
        }
        ResultFile::NoTable(asked, starts) => latex_of_no_table(&question_of(asked)?, starts, &origin)?,
    };
    Ok(WrittenResult { text, remark })
}
