//! What the page and its workers say to each other.
//!
//! The page starts a worker for one [`Job`], and sends it as a [`Request`]. The worker answers with [`Update`]s, of
//! which the last has the job's reply. A scenario travels as its link, and so does a crash model.
//!
//! This crate has only the messages. It takes a few types from the crates that do the jobs, but calls none of their
//! searches, so the page's own file has none.
#![allow(missing_docs, reason = "only the page and its workers use it")]

mod cases;
mod check;
mod exercise;
mod export;
mod find;
mod job;
mod latex;
mod prove;
mod results;
mod sample;

pub use cases::{Background, CasePart, CaseRun, CasesAnswer, CasesQuestion, DrawCases, ExportCases, Through};
pub use check::{AllStartsAnswer, CheckAllStarts, CheckThisStart, WordedVerdict};
pub use exercise::{Judge, MarkAnswers, MarkedRows, Marks, MarksOutcome, ReviewExercise};
pub use export::{Export, Format, QrCode, Subject, refuse_huge_trace};
pub use find::{Find, FindAnswer, Mend, MendAnswer};
pub use job::{Job, JobProgress, Reply, Request, UNREADABLE, Update, Worker};
pub use latex::{LatexTable, ReadLatex};
pub use prove::{FindWorstRounds, ProofAnswer, ProofWarning, Prove, ProveEach, SlowestRun, WorstRounds};
pub use results::{Claim, ResultFile, WriteResult, WrittenResult};
pub use sample::{SampleRuns, SampledTable};
