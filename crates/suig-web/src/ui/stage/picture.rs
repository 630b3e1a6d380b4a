//! What the line shows, and what it tells the diagram.

use std::rc::Rc;

use suig_figure::{Camera, Palette};
use suig_session::{Finished, Opening, Phrase, Playback, Position, Session};
use suig_sim::{Round, Scenario, Trace};

#[derive(Clone, PartialEq)]
pub struct Picture {
    pub scenario: Rc<Scenario>,
    pub finished: Option<Rc<Finished>>,
    pub opening: Opening,
    /// The round after the frame of `position`.
    pub round: Rc<Round>,
    pub position: Position,
    pub playback: Playback,
    pub selected: Option<usize>,
    pub named: Vec<usize>,
    pub palette: Palette,
    pub is_editable: bool,
    pub is_embed: bool,
}

impl Picture {
    /// It names the robots that `status` and the other texts mention.
    pub fn new(session: &Session, status: &Phrase, palette: Palette) -> Self {
        Self {
            scenario: session.scenario().clone(),
            finished: session.run.finished.clone(),
            opening: session.opening,
            round: session.run.round.clone(),
            position: session.position(),
            playback: session.playback,
            selected: session.selected,
            named: session.named_robots(status),
            palette,
            is_editable: session.is_editable(),
            is_embed: session.presentation.embed,
        }
    }

    pub fn trace(&self) -> Option<&Trace> {
        self.finished.as_ref().map(|finished| &finished.trace)
    }

    pub fn last_frame(&self) -> u32 {
        self.trace().map_or(0, Trace::last_frame)
    }
}

/// Where the line's nodes are.
#[derive(Clone, Copy, PartialEq)]
pub struct LineView {
    pub camera: Camera,
    pub width: f64,
}
