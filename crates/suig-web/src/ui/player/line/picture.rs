//! What the line shows, and what it tells the diagram.

use std::rc::Rc;

use suig_check::Crashes;
use suig_figure::{Camera, Palette};
use suig_session::{Agreement, FinishedRun, Opening, Phrase, Playback, Position, Session};
use suig_sim::{Round, Scenario, Trace};

#[derive(Clone, PartialEq)]
pub struct Picture {
    pub scenario: Rc<Scenario>,
    pub finished: Option<Rc<FinishedRun>>,
    pub second_run: Option<SecondRun>,
    /// The timeline's last frame, which is that of the longer run.
    pub last_frame: u32,
    pub opening: Opening,
    /// The round after the frame of `position`.
    pub round: Rc<Round>,
    pub position: Position,
    pub playback: Playback,
    pub selected: Option<usize>,
    pub named: Vec<usize>,
    pub crashes: Crashes,
    pub palette: Palette,
    pub is_editable: bool,
    pub is_embed: bool,
}

/// The run that this one is compared with.
#[derive(Clone, PartialEq)]
pub struct SecondRun {
    pub scenario: Rc<Scenario>,
    pub finished: Option<Rc<FinishedRun>>,
    pub agreement: Agreement,
}

impl Picture {
    /// The picture labels the robots that `status` and the other texts on the page mention.
    pub fn new(session: &Session, status: &Phrase, palette: Palette) -> Self {
        Self {
            scenario: session.scenario().clone(),
            finished: session.player.run.finished.clone(),
            second_run: session.player.comparison.as_ref().map(|comparison| SecondRun {
                scenario: comparison.scenario.clone(),
                finished: comparison.run.finished.clone(),
                agreement: if session.is_outcome_hidden() {
                    Agreement::UpTo(0)
                } else {
                    comparison.agreement
                },
            }),
            last_frame: session.player.last_frame(),
            opening: session.player.opening,
            round: session.player.run.round.clone(),
            position: session.player.position(),
            playback: session.player.playback,
            selected: session.screen.selected,
            named: session.named_robots(status),
            crashes: session.document().crash_model(),
            palette,
            is_editable: session.screen.is_editable(),
            is_embed: !session.screen.is_page(),
        }
    }

    pub fn trace(&self) -> Option<&Trace> {
        self.finished.as_ref().map(|finished| &finished.trace)
    }

    pub fn second_trace(&self) -> Option<&Trace> {
        Some(&self.second_run.as_ref()?.finished.as_ref()?.trace)
    }
}

/// Where the line's nodes are.
#[derive(Clone, Copy, PartialEq)]
pub struct NodePositions {
    pub camera: Camera,
    pub width: f64,
}
