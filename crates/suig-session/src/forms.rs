//! What is chosen in the panels and dialogs, and is no part of the scenario.

use suig_check::Crashes;
use suig_link::Presentation;
use suig_sim::Phase;

#[derive(Clone, Copy, PartialEq)]
pub struct Forms {
    pub crash_phase: Phase,
    /// How many of the selected robot's tower to crash.
    pub crash_count: u32,
    /// The first robot in the scheduler's grid.
    pub scheduler_from: usize,
    pub share_this_round: bool,
    pub embed: Presentation,
    pub embed_frame: u32,
    pub check: CheckForm,
}

#[derive(Clone, Copy, PartialEq)]
pub struct CheckForm {
    pub this_start: bool,
    pub max_span: u32,
    pub crashes: Crashes,
    pub ssync: bool,
    /// Once asked for, the check of all starts follows the table as it is edited.
    pub follows: bool,
}

impl Default for Forms {
    fn default() -> Self {
        let mut embed = Presentation::default();
        embed.embed = true;
        Self {
            crash_phase: Phase::Look,
            crash_count: 1,
            scheduler_from: 0,
            share_this_round: false,
            embed,
            embed_frame: 0,
            check: CheckForm {
                this_start: false,
                max_span: 12,
                crashes: Crashes::Node,
                ssync: false,
                follows: false,
            },
        }
    }
}
