//! Lights, and the sets of them that a node shows.

use core::fmt;

use crate::limits;

/// One colour of a table. Colours order as the table lists them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Color {
    index: u8,
    letter: u8,
}

impl Color {
    pub(crate) fn new(index: usize, letter: char) -> Self {
        debug_assert!(index < limits::COLORS, "a colour set has one bit for each colour");
        debug_assert!(letter.is_ascii_uppercase());
        Self { index: index as u8, letter: letter as u8 }
    }

    /// The colour's place in the table's `colors:` line, from 0.
    #[inline]
    pub fn index(self) -> usize {
        self.index.into()
    }

    /// The colour's capital letter.
    pub fn letter(self) -> char {
        self.letter.into()
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Write::write_char(f, self.letter())
    }
}

/// The colours on one node: all that a robot can know about that node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[repr(transparent)]
pub struct ColorSet(u8);

impl ColorSet {
    /// An empty node.
    pub const EMPTY: Self = Self(0);

    /// The set that holds the colour of index `i` where bit `i` is set.
    #[inline]
    pub const fn from_bits(bits: u8) -> Self {
        Self(bits)
    }

    /// The inverse of [`from_bits`](Self::from_bits).
    #[inline]
    pub const fn bits(self) -> u8 {
        self.0
    }

    /// Whether the node is empty.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Whether the node shows `color`.
    #[inline]
    pub fn contains(self, color: Color) -> bool {
        self.0 & (1 << color.index) != 0
    }

    /// The set with `color` added.
    #[inline]
    #[must_use]
    pub fn with(self, color: Color) -> Self {
        Self(self.0 | (1 << color.index))
    }

    /// The set with `color` removed.
    #[inline]
    #[must_use]
    pub fn without(self, color: Color) -> Self {
        Self(self.0 & !(1 << color.index))
    }

    /// Whether the two sets share a colour.
    #[inline]
    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// The colours of either set.
    #[inline]
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl FromIterator<Color> for ColorSet {
    fn from_iter<I: IntoIterator<Item = Color>>(colors: I) -> Self {
        colors.into_iter().fold(Self::EMPTY, Self::with)
    }
}
