//! The conditions on the start and on φ under which a table claims to gather.

use core::fmt;

use crate::Measures;

/// One entry of an `assumes:` header.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Assumption {
    /// `M odd`
    SpanOdd,
    /// `O odd`
    OccupiedOdd,
    /// `M or O odd`
    SpanOrOccupiedOdd,
    /// `phi >= H+k`; plain `phi >= H` has k = 0.
    PhiAtLeastGapPlus(u32),
    /// `phi >= k`
    PhiAtLeast(u32),
    /// `M even`
    SpanEven,
    /// `O even`
    OccupiedEven,
    /// `not edge-symmetric`
    NotEdgeSymmetric,
}

impl Assumption {
    /// Whether a start with these measures meets the assumption at this φ.
    pub fn holds(self, start: Measures, phi: u32) -> bool {
        let span_odd = start.span % 2 == 1;
        let occupied_odd = start.occupied % 2 == 1;
        match self {
            Self::SpanOdd => span_odd,
            Self::OccupiedOdd => occupied_odd,
            Self::SpanOrOccupiedOdd => span_odd || occupied_odd,
            Self::SpanEven => !span_odd,
            Self::OccupiedEven => !occupied_odd,
            Self::NotEdgeSymmetric => !start.edge_symmetric,
            Self::PhiAtLeastGapPlus(_) | Self::PhiAtLeast(_) => {
                self.least_phi(start).is_none_or(|least| least <= phi)
            }
        }
    }

    /// The smallest φ that meets the assumption, or `None` if the assumption is not about φ.
    pub fn least_phi(self, start: Measures) -> Option<u32> {
        match self {
            Self::PhiAtLeastGapPlus(margin) => Some(start.gap.saturating_add(margin)),
            Self::PhiAtLeast(least) => Some(least),
            _ => None,
        }
    }
}

/// Writes the assumption as a table does, or with `{:#}` as it is typeset: `φ ≥ H`.
impl fmt::Display for Assumption {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let at_least = if f.alternate() { "φ ≥" } else { "phi >=" };
        match self {
            Self::SpanOdd => f.write_str("M odd"),
            Self::OccupiedOdd => f.write_str("O odd"),
            Self::SpanOrOccupiedOdd => f.write_str("M or O odd"),
            Self::SpanEven => f.write_str("M even"),
            Self::OccupiedEven => f.write_str("O even"),
            Self::NotEdgeSymmetric => f.write_str("not edge-symmetric"),
            Self::PhiAtLeastGapPlus(0) => write!(f, "{at_least} H"),
            Self::PhiAtLeastGapPlus(margin) => write!(f, "{at_least} H+{margin}"),
            Self::PhiAtLeast(least) => write!(f, "{at_least} {least}"),
        }
    }
}
