//! The form that asks the search for a table, and its text in a link.

use suig_check::Crashes;
use suig_link::find_key;
pub use suig_link::find_key::{CLASSES, MenuEntry, STARTS};
use suig_protocol::Find;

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
        find_key::value(colors, phi, starts, crashes, class)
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
