//! The truth values in which a guard can be evaluated.

pub(crate) trait Logic: Copy {
    const TRUE: Self;

    fn is_false(self) -> bool;

    fn not(self) -> Self;

    /// The conjunction of two values, of which neither is false.
    fn and(self, other: Self) -> Self;

    /// The operands after a false one are not evaluated.
    #[inline]
    fn all(mut operands: impl Iterator<Item = Self>) -> Self {
        let conjunction = operands
            .try_fold(Self::TRUE, |all, next| if next.is_false() { Err(next) } else { Ok(all.and(next)) });
        conjunction.unwrap_or_else(|first_false| first_false)
    }
}

impl Logic for bool {
    const TRUE: Self = true;

    fn is_false(self) -> bool {
        !self
    }

    fn not(self) -> Self {
        !self
    }

    fn and(self, _: Self) -> Self {
        true
    }
}
