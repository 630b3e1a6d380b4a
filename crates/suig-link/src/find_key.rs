//! The words of the key `find`. These items serve the other crates of this project, and may change in any release.
#![allow(missing_docs, reason = "the names say it")]

use suig_sim::Crashes;

/// One entry of a menu of the Find tab.
pub struct MenuEntry<T> {
    /// The entry's name in a link, which must never change.
    pub key: &'static str,
    pub label: &'static str,
    /// What is sent to the search.
    pub value: T,
}

const fn entry<T>(key: &'static str, label: &'static str, value: T) -> MenuEntry<T> {
    MenuEntry { key, label, value }
}

pub const STARTS: [MenuEntry<&str>; 6] = [
    entry("m-odd", "M odd", "M odd, phi >= H"),
    entry("o-odd", "O odd", "O odd, phi >= H"),
    entry("o-odd-h1", "O odd, φ ≥ H+1", "O odd, phi >= H+1"),
    entry("o-odd-h2", "O odd, φ ≥ H+2", "O odd, phi >= H+2"),
    entry("m-or-o-odd", "M or O odd", "M or O odd, phi >= H"),
    entry("even", "M, O even, not edge-symmetric", "M even, O even, not edge-symmetric, phi >= H"),
];
pub const CLASSES: [MenuEntry<&str>; 4] = [
    entry("all", "each class, the simplest first", ""),
    entry("borders", "borders: only border robots act", "borders"),
    entry("inward", "inward: nobody steps outward", "inward"),
    entry("any", "any table", "any"),
];

/// The key's value. `starts` and `class` are indices into [`STARTS`] and [`CLASSES`].
pub fn value(colors: u32, phi: u32, starts: usize, crashes: Crashes, class: usize) -> String {
    format!("{colors}.{phi}.{}.{}.{}", STARTS[starts].key, crashes.key(), CLASSES[class].key)
}
