//! Random picks that are the same natively and in the page. Those of `Rng` depend on the width of `usize`.

use fastrand::Rng;

pub(super) fn index_below(random: &mut Rng, count: usize) -> usize {
    random.u32(..count as u32) as usize
}

pub(super) fn one_of<T: Copy>(random: &mut Rng, options: &[T]) -> T {
    options[index_below(random, options.len())]
}
