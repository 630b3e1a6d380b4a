//! The list of jobs, and the encoding of requests and updates.

use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use suig_lesson::Mark;

use crate::{
    AllStartsAnswer, CaseRun, CasesAnswer, CheckAllStarts, CheckThisStart, DrawCases, Export, ExportCases,
    Find, FindAnswer, FindWorstRounds, Judge, LatexTable, MarkAnswers, Marks, Mend, MendAnswer, ProofAnswer,
    Prove, ProveEach, QrCode, ReadLatex, ReviewExercise, SampleRuns, SampledTable, SlowestRun, WordedVerdict,
    WorstRounds, WriteResult, WrittenResult,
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
    Marker,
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
            Self::Marker => "marker",
        }
    }
}

/// A request with its own type of reply.
pub trait Job: Clone + PartialEq + 'static {
    type Reply: Serialize + DeserializeOwned + PartialEq;

    fn into_request(self) -> Request;

    /// The job, if `request` is of this kind.
    fn of(request: &Request) -> Option<&Self>;

    /// The same for a reply.
    fn reply_of(reply: &Reply) -> Option<&Rc<Self::Reply>>;
}

/// Makes each type a [`Job`], and gives it a variant of [`Request`] and of [`Reply`].
macro_rules! jobs {
    ($($job:ident => $reply:ty, in $worker:ident;)*) => {
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        pub enum Request {
            $($job($job),)*
        }

        #[derive(Clone, Debug, PartialEq)]
        pub enum Reply {
            $($job(Rc<$reply>),)*
        }

        impl Request {
            pub fn worker(&self) -> Worker {
                match self {
                    $(Self::$job(_) => Worker::$worker,)*
                }
            }

            /// Reads what the worker has sent about this request.
            pub fn read_update(&self, bytes: &[u8]) -> Update<Reply> {
                match self {
                    $(Self::$job(_) => Update::from_bytes(bytes).map(|reply| Reply::$job(Rc::new(reply))),)*
                }
            }
        }

        $(impl Job for $job {
            type Reply = $reply;

            fn into_request(self) -> Request {
                Request::$job(self)
            }

            fn of(request: &Request) -> Option<&Self> {
                if let Request::$job(job) = request { Some(job) } else { None }
            }

            fn reply_of(reply: &Reply) -> Option<&Rc<$reply>> {
                if let Reply::$job(reply) = reply { Some(reply) } else { None }
            }
        })*
    };
}

jobs! {
    Prove => ProofAnswer, in Checker;
    ProveEach => Vec<WordedVerdict>, in Checker;
    FindWorstRounds => WorstRounds, in Checker;
    SlowestRun => String, in Checker;
    SampleRuns => Vec<SampledTable>, in Checker;
    CheckAllStarts => AllStartsAnswer, in Checker;
    CheckThisStart => WordedVerdict, in Checker;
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
    MarkAnswers => Marks, in Marker;
    WriteResult => WrittenResult, in Reporter;
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Update<Reply> {
    Working(JobProgress),
    /// A reply to show while the job goes on. A later update replaces it.
    Provisional(Reply),
    Done(Reply),
    /// The job could not be done, for this reason.
    Failed(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct JobProgress {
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

impl<Reply> Update<Reply> {
    fn map<Other>(self, convert: impl FnOnce(Reply) -> Other) -> Update<Other> {
        match self {
            Self::Working(progress) => Update::Working(progress),
            Self::Provisional(reply) => Update::Provisional(convert(reply)),
            Self::Done(reply) => Update::Done(convert(reply)),
            Self::Failed(cause) => Update::Failed(cause),
        }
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
