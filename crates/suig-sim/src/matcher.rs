//! Patterns made concrete for one φ, and matching them against nodes.

use alloc::{boxed::Box, vec::Vec};

use crate::{ColorSet, Pattern};

/// Which of the 256 colour sets a one-node pattern accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NodeTest([u32; 8]);

impl NodeTest {
    pub const NONE: Self = Self([0; 8]);

    pub fn from_fn(accepts: impl Fn(ColorSet) -> bool) -> Self {
        let mut words = [0; 8];
        for bits in 0..=u8::MAX {
            words[usize::from(bits / 32)] |= u32::from(accepts(ColorSet::from_bits(bits))) << (bits % 32);
        }
        Self(words)
    }

    /// `pattern` must be one node wide at this φ.
    pub fn new(pattern: &Pattern, phi: u32) -> Self {
        match pattern {
            Pattern::Empty => Self([1, 0, 0, 0, 0, 0, 0, 0]),
            Pattern::Any => Self([u32::MAX; 8]),
            Pattern::Has(color) => Self::from_fn(|set| set.contains(*color)),
            Pattern::Exactly(colors) => {
                let wanted = colors.iter().copied().collect();
                Self::from_fn(|set| set == wanted)
            }
            _ => {
                let matcher = Matcher::compound(pattern, phi);
                Self::from_fn(|set| matcher.matches(&[set], false))
            }
        }
    }

    pub fn and(self, other: Self) -> Self {
        Self(core::array::from_fn(|word| self.0[word] & other.0[word]))
    }

    pub fn not(self) -> Self {
        Self(self.0.map(|word| !word))
    }

    #[inline]
    pub fn accepts(&self, set: ColorSet) -> bool {
        self.0[usize::from(set.bits() / 32)] >> (set.bits() % 32) & 1 != 0
    }
}

/// A test on a row of nodes of known width.
#[derive(Clone, Debug)]
pub(crate) enum Matcher {
    EveryNode(NodeTest),
    Not(Box<Matcher>),
    /// Parts in a row, each with its width.
    Sequence(Vec<(usize, Matcher)>),
    Both(Vec<Matcher>),
    Either(Vec<Matcher>),
    /// Consecutive stretches of this width, all alike.
    Repeat(usize, Box<Matcher>),
}

/// The width of a pattern in a guard that fits φ.
pub(crate) fn width(pattern: &Pattern, phi: u32) -> usize {
    pattern.width(phi).unwrap_or(0)
}

impl Matcher {
    /// `pattern` must be part of a guard that fits φ.
    pub fn new(pattern: &Pattern, phi: u32) -> Self {
        match width(pattern, phi) {
            1 => Self::EveryNode(NodeTest::new(pattern, phi)),
            _ => Self::compound(pattern, phi),
        }
    }

    pub fn sequence(parts: &[Pattern], phi: u32) -> Self {
        match parts {
            [only] => Self::new(only, phi),
            _ => Self::Sequence(parts.iter().map(|part| (width(part, phi), Self::new(part, phi))).collect()),
        }
    }

    fn compound(pattern: &Pattern, phi: u32) -> Self {
        let each = |parts: &[Pattern]| parts.iter().map(|part| Self::new(part, phi)).collect();
        match pattern {
            Pattern::Not(inner) => Self::Not(Box::new(Self::new(inner, phi))),
            Pattern::Sequence(parts) => Self::sequence(parts, phi),
            Pattern::Both(parts) => Self::Both(each(parts)),
            Pattern::Either(parts) => Self::Either(each(parts)),
            Pattern::Repeat(_, count) if matches!(count.at(phi), Ok(0)) => Self::Both(Vec::new()),
            Pattern::Repeat(inner, _) => match width(inner, phi) {
                0 | 1 => Self::new(inner, phi),
                stretch => Self::Repeat(stretch, Box::new(Self::new(inner, phi))),
            },
            _ => Self::EveryNode(NodeTest::new(pattern, phi)),
        }
    }

    /// Each part of a sequence with the nodes that it covers.
    #[inline]
    pub fn stretches<'a, Node>(
        parts: &'a [(usize, Self)],
        mut rest: &'a [Node],
        mirrored: bool,
    ) -> impl Iterator<Item = (&'a Self, &'a [Node])> {
        parts.iter().map(move |(width, part)| {
            let (left, right) = rest.split_at(if mirrored { rest.len() - width } else { *width });
            let covered;
            (covered, rest) = if mirrored { (right, left) } else { (left, right) };
            (part, covered)
        })
    }

    /// Whether `nodes` match, read from right to left if `mirrored`.
    pub fn matches(&self, nodes: &[ColorSet], mirrored: bool) -> bool {
        match self {
            Self::EveryNode(test) => nodes.iter().all(|&set| test.accepts(set)),
            Self::Not(inner) => !inner.matches(nodes, mirrored),
            Self::Sequence(parts) => {
                Self::stretches(parts, nodes, mirrored).all(|(part, nodes)| part.matches(nodes, mirrored))
            }
            Self::Both(parts) => parts.iter().all(|part| part.matches(nodes, mirrored)),
            Self::Either(parts) => parts.iter().any(|part| part.matches(nodes, mirrored)),
            Self::Repeat(width, inner) => {
                nodes.chunks(*width).all(|stretch| inner.matches(stretch, mirrored))
            }
        }
    }
}
