//! The way from a statement back to its question.

use suig_link::find_key::{self, CLASSES, STARTS};
use suig_search::Question;
use suig_sim::{Algorithm, Assumption, Scenario};

use crate::Origin;
use crate::origin::fragment;

#[derive(Clone, Debug)]
pub enum Reference {
    /// A link without its address.
    Fragment(String),
    /// For a question that the page cannot ask.
    Command(String),
}

impl Reference {
    /// A search for rules to append opens the table, at `start`. Any other search opens its question.
    pub fn to_question(question: &Question, start: &[i32]) -> Self {
        let (base, phi, crashes) = (question.base(), question.phi(), question.crash_model());
        if !base.rules().is_empty() {
            return Self::Fragment(fragment(Scenario::new(base.clone(), phi, start.into()), crashes.into()));
        }
        let colors = base.colors().len() as u32;
        let starts = STARTS.iter().position(|entry| {
            Question::new(colors, phi, entry.value, crashes).is_ok_and(|it| assume_the_same(it.base(), base))
        });
        let class =
            CLASSES.iter().position(|entry| entry.value == question.class.map_or("", |class| class.key()));
        if let Some((starts, class)) = starts.zip(class) {
            return Self::Fragment(format!("#find={}", find_key::value(colors, phi, starts, crashes, class)));
        }
        let assumes: Vec<String> = base.assumptions().iter().map(ToString::to_string).collect();
        Self::Command(format!(
            "suig find --colors {colors} --phi {phi} --assumes \"{}\" --crashes {}{}",
            assumes.join(", "),
            crashes.key(),
            question.class.map(|class| format!(" --class {}", class.key())).unwrap_or_default()
        ))
    }

    pub fn text(&self, origin: &Origin) -> String {
        match self {
            Self::Fragment(fragment) => origin.url(fragment),
            Self::Command(command) => command.clone(),
        }
    }
}

/// Each start has φ ≥ H, whether its table says so or not.
fn assume_the_same(one: &Algorithm, other: &Algorithm) -> bool {
    let (one, other) = (one.assumptions(), other.assumptions());
    let is_shared = |it| one.contains(it) && other.contains(it);
    one.iter().chain(other).all(|it| *it == Assumption::PhiAtLeastGapPlus(0) || is_shared(it))
}
