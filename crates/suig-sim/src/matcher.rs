//! Compiles patterns for one φ, and matches them against rows of nodes.
//!
//! Once φ is known, every pattern has a fixed width, so matching never backtracks. A pattern that is one node wide,
//! however intricate, becomes a truth table over all colour sets.

use alloc::{boxed::Box, vec::Vec};

use crate::logic::Logic;
use crate::{ColorSet, Pattern};

/// The bits in one word of a [`NodeTest`].
const WORD_BITS: u8 = 32;
/// The words that hold one bit for each of the 256 sets of up to 8 colours.
const WORDS: usize = 256 / WORD_BITS as usize;

/// The truth table of a one-node pattern. Bit `i` is set if the pattern accepts `ColorSet::from_bits(i)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NodeTest([u32; WORDS]);

impl NodeTest {
    pub const NONE: Self = Self([0; WORDS]);
    const ANY: Self = Self([u32::MAX; WORDS]);
    const ONLY_EMPTY: Self = Self([1, 0, 0, 0, 0, 0, 0, 0]);

    pub fn from_fn(accepts: impl Fn(ColorSet) -> bool) -> Self {
        let mut words = [0; WORDS];
        for bits in 0..=u8::MAX {
            let bit = u32::from(accepts(ColorSet::from_bits(bits)));
            words[usize::from(bits / WORD_BITS)] |= bit << (bits % WORD_BITS);
        }
        Self(words)
    }

    pub fn new(pattern: &Pattern, phi: u32) -> Self {
        debug_assert_eq!(width(pattern, phi), 1, "a node test covers one node");
        match pattern {
            Pattern::Empty => Self::ONLY_EMPTY,
            Pattern::Any => Self::ANY,
            Pattern::Has(color) => Self::from_fn(|set| set.contains(*color)),
            Pattern::Exactly(colors) => {
                let wanted = colors.iter().copied().collect();
                Self::from_fn(|set| set == wanted)
            }
            _ => {
                let matcher = Matcher::from_outermost_operator(pattern, phi);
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
        let word = self.0[usize::from(set.bits() / WORD_BITS)];
        (word >> (set.bits() % WORD_BITS)) & 1 != 0
    }
}

/// A test on a row of nodes. A matcher does not store its own width: the caller passes a row of that width.
#[derive(Clone, Debug)]
pub(crate) enum Matcher {
    /// Every node of the row passes the test.
    EveryNode(NodeTest),
    Not(Box<Matcher>),
    /// The parts match consecutive stretches of the row.
    Sequence(Vec<SequencePart>),
    /// Every operand matches the whole row.
    Both(Vec<Matcher>),
    /// Some operand matches the whole row.
    Either(Vec<Matcher>),
    /// The row consists of stretches of `width` nodes, and `inner` matches each.
    Repeat {
        width: usize,
        inner: Box<Matcher>,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct SequencePart {
    width: usize,
    matcher: Matcher,
}

/// The number of nodes that a pattern covers. Its guard must *fit* φ: each side covers exactly φ nodes.
pub(crate) fn width(pattern: &Pattern, phi: u32) -> usize {
    let width = pattern.width(phi);
    debug_assert!(width.is_ok(), "every pattern of a guard that fits φ has a width");
    width.unwrap_or(0)
}

impl Matcher {
    /// Compiles a pattern of a guard that fits φ.
    pub fn new(pattern: &Pattern, phi: u32) -> Self {
        match width(pattern, phi) {
            _ if pattern.has_star() => Self::new(&pattern.at_width(phi, phi).expect("the side fits φ"), phi),
            1 => Self::EveryNode(NodeTest::new(pattern, phi)),
            _ => Self::from_outermost_operator(pattern, phi),
        }
    }

    pub fn sequence(parts: &[Pattern], phi: u32) -> Self {
        if let [only] = parts {
            return Self::new(only, phi);
        }
        let compile = |part| SequencePart { width: width(part, phi), matcher: Self::new(part, phi) };
        Self::Sequence(parts.iter().map(compile).collect())
    }

    /// Like [`new`](Self::new), but does not turn the outermost operator into a truth table. So [`NodeTest::new`]
    /// can fill its table from this matcher without calling itself for ever.
    fn from_outermost_operator(pattern: &Pattern, phi: u32) -> Self {
        let compile_each = |parts: &[Pattern]| parts.iter().map(|part| Self::new(part, phi)).collect();
        match pattern {
            Pattern::Not(inner) => Self::Not(Box::new(Self::new(inner, phi))),
            Pattern::Sequence(parts) => Self::sequence(parts, phi),
            Pattern::Both(parts) => Self::Both(compile_each(parts)),
            Pattern::Either(parts) => Self::Either(compile_each(parts)),
            // `P^0` always matches, as a conjunction without operands does.
            Pattern::Repeat(_, count) if matches!(count.at(phi), Ok(0)) => Self::Both(Vec::new()),
            Pattern::Repeat(inner, _) => match width(inner, phi) {
                // At width 0, repeating changes nothing. At width 1, `inner` compiles to `EveryNode`, which already
                // tests each node.
                0 | 1 => Self::new(inner, phi),
                width => Self::Repeat { width, inner: Box::new(Self::new(inner, phi)) },
            },
            Pattern::Empty | Pattern::Any | Pattern::Has(_) | Pattern::Exactly(_) => {
                Self::EveryNode(NodeTest::new(pattern, phi))
            }
            Pattern::Star(_) => {
                unreachable!("a side's stars are written out before its operators are compiled")
            }
        }
    }

    /// Pairs each part of a sequence with the nodes that it covers, starting from the right if `mirrored`.
    #[inline]
    fn stretches<'a, Node>(
        parts: &'a [SequencePart],
        nodes: &'a [Node],
        mirrored: bool,
    ) -> impl Iterator<Item = (&'a Self, &'a [Node])> {
        let mut rest = nodes;
        parts.iter().map(move |part| {
            let stretch;
            if mirrored {
                (rest, stretch) = rest.split_at(rest.len() - part.width);
            } else {
                (stretch, rest) = rest.split_at(part.width);
            }
            (&part.matcher, stretch)
        })
    }

    /// Whether `nodes` match, read from right to left if `mirrored`.
    pub fn matches(&self, nodes: &[ColorSet], mirrored: bool) -> bool {
        self.evaluate(nodes, mirrored, &|test, nodes| nodes.iter().all(|&set| test.accepts(set)))
    }

    /// The same in any logic, where `all_pass` evaluates whether each of some nodes passes a test.
    pub fn evaluate<Node, L: Logic>(
        &self,
        nodes: &[Node],
        mirrored: bool,
        all_pass: &impl Fn(&NodeTest, &[Node]) -> L,
    ) -> L {
        let value = |part: &Self, nodes| part.evaluate(nodes, mirrored, all_pass);
        match self {
            Self::EveryNode(test) => all_pass(test, nodes),
            Self::Not(inner) => value(inner, nodes).not(),
            Self::Sequence(parts) => {
                L::all(Self::stretches(parts, nodes, mirrored).map(|(part, nodes)| value(part, nodes)))
            }
            Self::Both(parts) => L::all(parts.iter().map(|part| value(part, nodes))),
            Self::Either(parts) => L::all(parts.iter().map(|part| value(part, nodes).not())).not(),
            Self::Repeat { width, inner } => {
                L::all(nodes.chunks(*width).map(|stretch| value(inner, stretch)))
            }
        }
    }
}
