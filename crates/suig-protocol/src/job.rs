//! The list of jobs, and the encoding of requests and updates.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use suig_lesson::Mark;

use crate::{
    AllStartsAnswer, CaseRun, CasesAnswer, CheckAllStarts, CheckThisStart, DrawCases, Export, ExportCases,
    Find, FindAnswer, Finding, Judge, LatexTable, MarkAnswers, Marks, Mend, MendAnswer, ProofAnswer, Prove,
    ProveEach, QrCode, ReadLatex, ReviewExercise, SlowestRun, WriteResult, WrittenResult,
};

/// The reason for a message that cannot be read. The files' hashed names should keep two builds from ever meeting.
pub const UNREADABLE: &str = "the page and its worker cannot read each other's messages; reload the page";

/// Each worker is a download of its own, so that the badge waits for none of the encoders, the solver and the layout.
#[derive(Clone, Copy)]
pub enum Worker {
    Checker,
    Exporter,
    Finder,
    Cases,
    Reporter,
}

impl Worker {
    /// The name under which `index.html` gives the worker's files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Checker => "checker",
            Self::Exporter => "exporter",
            Self::Finder => "finder",
            Self::Cases => "cases",
            Self::Reporter => "reporter",
        }
    }
}

/// A request with its own type of reply.
pub trait Job: Sized + 'static {
    type Reply: Serialize + DeserializeOwned + PartialEq;

    const WORKER: Worker;

    fn into_request(self) -> Request;
}

/// Makes each type a [`Job`], and a variant of [`Request`].
macro_rules! jobs {
    ($($job:ident => $reply:ty, in $worker:ident;)*) => {
        #[derive(Serialize, Deserialize)]
        pub enum Request {
            $($job($job),)*
        }

        $(impl Job for $job {
            type Reply = $reply;

            const WORKER: Worker = Worker::$worker;

            fn into_request(self) -> Request {
                Request::$job(self)
            }
        })*
    };
}

jobs! {
    Prove => ProofAnswer, in Checker;
    ProveEach => Vec<Finding>, in Checker;
    SlowestRun => String, in Checker;
    CheckAllStarts => AllStartsAnswer, in Checker;
    CheckThisStart => Finding, in Checker;
    Judge => Mark, in Checker;
    ReviewExercise => Option<String>, in Checker;
    Export => ByteBuf, in Exporter;
    QrCode => String, in Exporter;
    ReadLatex => Vec<LatexTable>, in Exporter;
    Find => FindAnswer, in Finder;
    Mend => MendAnswer, in Finder;
    DrawCases => CasesAnswer, in Cases;
    CaseRun => String, in Cases;
    ExportCases => ByteBuf, in Cases;
    MarkAnswers => Marks, in Reporter;
    WriteResult => WrittenResult, in Reporter;
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Update<Reply> {
    Working(Progress),
    /// A reply to show while the job goes on. A later update replaces it.
    Provisional(Reply),
    Done(Reply),
    /// The job could not be done, for this reason.
    Failed(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub percent: Option<u32>,
    pub words: String,
}

impl Request {
    pub fn to_bytes(&self) -> Vec<u8> {
        encode(self)
    }

    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        postcard::from_bytes(bytes).ok()
    }
}

impl<Reply: Serialize + DeserializeOwned> Update<Reply> {
    pub fn to_bytes(&self) -> Vec<u8> {
        encode(self)
    }

    pub fn from_bytes(bytes: &[u8]) -> Self {
        postcard::from_bytes(bytes).unwrap_or_else(|_| Self::Failed(UNREADABLE.into()))
    }
}

fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("every message is plain data")
}
