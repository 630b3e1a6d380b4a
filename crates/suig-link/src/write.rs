//! Writes the canonical text of a link, with the keys in one fixed order.

use std::fmt;

use suig_sim::{Crash, Turn};

use crate::Link;
use crate::packed::pack;

/// Writes the fragment, from `#` on. Equal scenarios give equal text, which ends in a letter or digit.
impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#v=1{}", self.keys())
    }
}

impl Link {
    /// The canonical text after the version.
    #[doc(hidden)]
    pub fn keys(&self) -> String {
        fmt::from_fn(|f| self.write_keys(f)).to_string()
    }

    fn write_keys(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut scenario = self.scenario.clone();
        scenario.normalize();
        // Base64url may end in `-` or `_`, so it never comes last.
        match scenario.algorithm.id() {
            Some(id) => write!(f, "&alg={id}")?,
            None => write!(f, "&rules={}", pack(scenario.algorithm.source()))?,
        }
        // `off` comes before `robots`, so that no link can lose it to a cut and still run.
        write_list(f, "off", scenario.algorithm.rules_off().iter().map(|rule| (rule + 1).to_string()))?;
        self.framing.write_texts(f)?;
        write!(f, "&phi={}", scenario.phi)?;
        write_list(
            f,
            "robots",
            scenario.start().into_iter().map(|robot| robot.to_entry(&scenario.algorithm)),
        )?;
        write_list(f, "crash", scenario.crashes.iter().map(crash_text))?;
        write_list(f, "idle", scenario.idle.iter().map(turn_text))?;
        write_list(f, "left", scenario.left.iter().map(turn_text))?;
        if let Some(rounds) = &scenario.repeat {
            write!(f, "&repeat={}-{}", rounds.start(), rounds.end())?;
        }
        self.framing.write_questions(f)?;
        if self.frame > 0 {
            write!(f, "&t={}", self.frame)?;
        }
        write!(f, "{}", self.presentation)
    }
}

fn turn_text(turn: &Turn) -> String {
    format!("r{}.{}", turn.robot + 1, turn.round)
}

fn crash_text(crash: &Crash) -> String {
    format!("r{}.{}.{}", crash.robot + 1, crash.round, crash.phase.key())
}

/// Writes the key with its entries between commas, or nothing if there are no entries.
fn write_list(
    f: &mut fmt::Formatter<'_>,
    key: &str,
    mut entries: impl Iterator<Item = String>,
) -> fmt::Result {
    let Some(first) = entries.next() else { return Ok(()) };
    write!(f, "&{key}={first}")?;
    for entry in entries {
        write!(f, ",{entry}")?;
    }
    Ok(())
}
