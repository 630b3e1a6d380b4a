//! What the adversary does to one robot in one round.

use strum::{Display, VariantArray};
use suig_sim::{Crash, Movement, Phase, Round, Scenario, Turn};

/// When in its round a robot crashes. A crash before Look and one before Compute have the same effect, so the page
/// offers them as one.
#[derive(Clone, Copy, Debug, Display, PartialEq, Eq, VariantArray)]
pub enum CrashMoment {
    #[strum(to_string = "before its light changes")]
    BeforeLightChanges,
    #[strum(to_string = "after its light changes")]
    AfterLightChanges,
}

impl CrashMoment {
    /// The moment of a crash that happens before `phase`.
    pub fn before(phase: Phase) -> Self {
        if phase == Phase::Move { Self::AfterLightChanges } else { Self::BeforeLightChanges }
    }

    /// The first phase that the robot never performs.
    pub fn phase(self) -> Phase {
        match self {
            Self::BeforeLightChanges => Phase::Look,
            Self::AfterLightChanges => Phase::Move,
        }
    }
}

#[derive(Clone, Copy, Debug, Display, PartialEq, Eq)]
pub enum Choice {
    /// The robot follows its rule, and goes right on a tie.
    #[strum(to_string = "acts")]
    Acts,
    #[strum(to_string = "acts, and its tie goes left")]
    TieGoesLeft,
    #[strum(to_string = "is idle")]
    Idle,
    #[strum(to_string = "crashes {0}")]
    Crashes(CrashMoment),
}

impl Choice {
    /// The choice that was made for `robot` in `round`. There is none if the robot crashed earlier.
    pub fn made(round: &Round, robot: usize) -> Option<Self> {
        let act = round.acts[robot];
        if round.before[robot].crashed {
            return None;
        }
        Some(match act.crash {
            Some(phase) => Self::Crashes(CrashMoment::before(phase)),
            None if act.idle => Self::Idle,
            None if act.tie_left && has_tie(round, robot) => Self::TieGoesLeft,
            None => Self::Acts,
        })
    }

    /// The choices that there are for `robot` in `round`.
    pub fn offered(round: &Round, robot: usize) -> Vec<Self> {
        let mut choices = vec![Self::Acts];
        choices.extend(has_tie(round, robot).then_some(Self::TieGoesLeft));
        choices.push(Self::Idle);
        choices.extend(CrashMoment::VARIANTS.iter().copied().map(Self::Crashes));
        choices
    }

    /// Writes the choice into the schedule, in place of any other for that turn.
    pub(crate) fn apply(self, turn: Turn, scenario: &mut Scenario) {
        let is_crash = matches!(self, Self::Crashes(_));
        // A robot crashes only once, and cannot take a turn after that.
        scenario.crashes.retain(|crash| crash.robot != turn.robot || (!is_crash && crash.round > turn.round));

        // An entry in a repeated round also stands for other rounds, which a crash must leave as they are.
        let is_repeated = scenario.repeat.as_ref().is_some_and(|rounds| turn.round >= *rounds.start());
        let entry = Turn::new(turn.robot, scenario.scheduled_round(turn.round));
        if !(is_crash && is_repeated) {
            scenario.idle.retain(|other| *other != entry);
            scenario.left.retain(|other| *other != entry);
        }
        match self {
            Self::Acts => {}
            Self::TieGoesLeft => scenario.left.push(entry),
            Self::Idle => scenario.idle.push(entry),
            Self::Crashes(moment) => {
                scenario.crashes.push(Crash::new(turn.robot, turn.round, moment.phase()))
            }
        }
    }
}

pub fn has_tie(round: &Round, robot: usize) -> bool {
    round.acts[robot].enabled.is_some_and(|decision| decision.movement == Movement::Tie)
}
