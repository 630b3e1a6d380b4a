//! The form that asks the search for a table, and its text in a link.

use suig_check::Crashes;
use suig_protocol::Find;

/// One entry of a menu of the form.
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
/// The time limits, each with its seconds.
pub const TIME_LIMITS: [(&str, u32); 3] = [("10 seconds", 10), ("a minute", 60), ("10 minutes", 600)];

/// `starts`, `class` and `time_limit` are indices into [`STARTS`], [`CLASSES`] and [`TIME_LIMITS`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FindForm {
    pub colors: u32,
    pub phi: u32,
    pub starts: usize,
    pub crashes: Crashes,
    pub class: usize,
    pub time_limit: usize,
}

impl FindForm {
    pub const BOTH_PARITIES: Self =
        Self { colors: 2, phi: 2, starts: 4, crashes: Crashes::Node, class: 0, time_limit: 1 };

    /// The value of a link's key `find`. The time limit is no part of the question, and is left out.
    pub fn to_key(self) -> String {
        let Self { colors, phi, starts, crashes, class, .. } = self;
        format!("{colors}.{phi}.{}.{}.{}", STARTS[starts].key, crashes.key(), CLASSES[class].key)
    }

    pub fn from_key(key: &str) -> Option<Self> {
        let [colors, phi, starts, crashes, class] = key.split('.').collect::<Vec<_>>().try_into().ok()?;
        let number = |text: &str, most| text.parse().ok().filter(|number| (1..=most).contains(number));
        Some(Self {
            colors: number(colors, Find::MOST_COLORS)?,
            phi: number(phi, Find::MOST_PHI)?,
            starts: STARTS.iter().position(|entry| entry.key == starts)?,
            crashes: Crashes::from_key(crashes)?,
            class: CLASSES.iter().position(|entry| entry.key == class)?,
            ..Self::BOTH_PARITIES
        })
    }

    pub fn job(self) -> Find {
        let Self { colors, phi, starts, crashes, class, time_limit } = self;
        let (assumes, class) = (STARTS[starts].value.into(), CLASSES[class].value.into());
        Find { colors, phi, assumes, crashes, class, seconds: TIME_LIMITS[time_limit].1 }
    }

    /// The form that asks `job`.
    pub fn of_job(job: &Find) -> Option<Self> {
        Some(Self {
            colors: job.colors,
            phi: job.phi,
            starts: STARTS.iter().position(|entry| entry.value == job.assumes)?,
            crashes: job.crashes,
            class: CLASSES.iter().position(|entry| entry.value == job.class)?,
            time_limit: TIME_LIMITS.iter().position(|(_, seconds)| *seconds == job.seconds)?,
        })
    }

    /// The question in a few words.
    pub fn summary(self) -> String {
        let Self { colors, phi, starts, crashes, class, .. } = self;
        let colors = if colors == 1 { "1 colour".into() } else { format!("{colors} colours") };
        let class = if class == 0 { String::new() } else { format!("; class {}", CLASSES[class].key) };
        format!("{colors}; φ = {phi}; {}; {crashes}{class}", STARTS[starts].label)
    }

    /// Whether `job` has this question, with any time limit.
    pub fn asks(self, job: &Find) -> bool {
        *job == Find { seconds: job.seconds, ..self.job() }
    }

    /// Says which answers the search can give to this question.
    pub fn invitation(self) -> &'static str {
        if STARTS[self.starts].key == "even" {
            "The search looks for starts such that each table fails from one of them. It could not prove a table \
             for this question."
        } else {
            "The search finds a table and proves it for every length, or finds starts such that each table fails \
             from one of them."
        }
    }
}
