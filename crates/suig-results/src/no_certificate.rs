//! Why a proof has no certificate.

/// Why a proof has no certificate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum NoCertificate {
    #[error("the table is not proved")]
    NotProved,
    #[error("the proof covers no start")]
    Vacuous,
    #[error("the proof has no bound on the rounds, and the Coq theorem states one")]
    Unbounded,
    #[error("the table is proved with automata, and Coq has no checker for that method yet")]
    Automata,
    #[error("the Coq model has no crashes on several nodes, and no weaker goal")]
    CrashesAnywhere,
    #[error("the Coq model cannot limit the colours of crashed robots")]
    CrashColors,
    #[error("the Coq model has no limit of one crash, and with crashes on one node {0}")]
    OnlyOneCrash(Box<Self>),
    #[error(
        "the proof is over the size limit for Coq, which would take more than half an hour; try one small φ"
    )]
    TooLarge,
    #[error(
        "rule {0} is too large for Coq: its guard has more than 2,000 patterns, or an exponent above 200"
    )]
    GuardTooLarge(String),
    #[error("the Coq model has no term for {0}")]
    Unknown(String),
}
