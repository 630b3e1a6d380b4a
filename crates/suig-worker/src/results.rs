//! Certificates, theorems and charts. Each proves its table again, which is quicker than to send the proof.

use suig_check::{Check, Proof};
use suig_protocol::{Claim, Prove, ResultFile, WriteResult, WrittenResult};
use suig_results::{Certificate, Chart, Origin, Statement};

use crate::check::report;
use crate::find::question_of;
use crate::job::{JobResult, Port, check_of};
use crate::prove::{MOST_STATES, assess};

pub fn write(job: WriteResult, port: Port<'_>) -> JobResult<WrittenResult> {
    let origin = Origin::new(&job.address, &job.version);
    let first_proof =
        |asked: &Prove| -> JobResult<_> { Ok(assess(check_of(&asked.link, MOST_STATES)?, port)?.proof) };
    let mut remark = None;
    let text = match &job.file {
        ResultFile::Certificate(asked) => {
            let check = check_of(&asked.link, MOST_STATES)?;
            let asked_crashes = check.crash_model();
            let Certificate { text, crashes, .. } = if asked.tries_every_phi {
                Certificate::of_every_phi(&check.every_phi()?, &origin)?
            } else {
                Certificate::of(&simplest_proof(check, port)?, &origin)?
            };
            remark = (crashes != asked_crashes)
                .then(|| format!("It proves more, with a bound of its own: it allows {crashes}."));
            text
        }
        ResultFile::StatementInFull(claim) => statement(claim, port)?.in_full(&origin)?,
        ResultFile::StatementAlone(claim) => statement(claim, port)?.alone(&origin),
        ResultFile::ChartAsSvg(asked, samples) => {
            Chart { proof: &first_proof(asked)?, samples }.to_svg(&origin)?
        }
        ResultFile::ChartAsTikz(asked, samples) => {
            Chart { proof: &first_proof(asked)?, samples }.to_tikz(&origin)?
        }
    };
    Ok(WrittenResult { name: file_name(&job, &text), text, remark })
}

fn simplest_proof(check: Check, port: Port<'_>) -> JobResult<Proof> {
    Ok(assess(check, port)?.with_random_runs().simplest().clone())
}

fn statement(claim: &Claim, port: Port<'_>) -> JobResult<Statement> {
    Ok(match claim {
        Claim::Proof(asked) if asked.tries_every_phi => {
            Statement::of_every_phi(&check_of(&asked.link, MOST_STATES)?.every_phi()?)
        }
        Claim::Proof(asked) => {
            Statement::of_proof(&simplest_proof(check_of(&asked.link, MOST_STATES)?, port)?)
        }
        Claim::UpToSpan(asked) => Statement::of_report(&report(asked, port)?),
        Claim::NoTable(asked, starts) => Statement::of_no_table(&question_of(asked)?, starts),
    }?)
}

fn file_name(WriteResult { file, stem, .. }: &WriteResult, text: &str) -> String {
    let hash = crc32fast::hash(text.as_bytes());
    match file {
        // Coq takes a file's name for the name of a module, which must be an identifier.
        ResultFile::Certificate(_) => {
            format!("proof_{}_{hash:08x}.v", stem.replace(|c: char| !c.is_ascii_alphanumeric(), "_"))
        }
        ResultFile::StatementInFull(_) => format!("{stem}-{hash:08x}.tex"),
        ResultFile::StatementAlone(_) => format!("{stem}-statement-{hash:08x}.tex"),
        ResultFile::ChartAsSvg(..) => format!("{stem}-rounds-{hash:08x}.svg"),
        ResultFile::ChartAsTikz(..) => format!("{stem}-rounds-{hash:08x}.tex"),
    }
}
