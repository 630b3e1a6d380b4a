//! The crash models.

use strum::{EnumString, IntoStaticStr, VariantArray};

/// Which crashes the adversary may cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Crashes {
    /// No robot crashes.
    None,
    /// At most one robot crashes.
    One,
    /// Any robots crash, in any rounds and phases, all on one node.
    Node,
    /// Any robots crash, in any rounds and phases, on any nodes. They could then never all meet, so a check asks
    /// only for [the weaker goal](suig_sim::Trace::settled_from).
    Anywhere,
}

impl Crashes {
    /// The models from the weakest adversary to the strongest.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// The model's name on the command line.
    pub fn key(self) -> &'static str {
        self.into()
    }

    /// The inverse of [`key`](Self::key).
    pub fn from_key(key: &str) -> Option<Self> {
        key.parse().ok()
    }
}
