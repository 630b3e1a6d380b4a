//! The few kinds of rule that a search writes.
//!
//! The search tries so many rules that it matches them itself, without parsing their text. A test compares this
//! matching with the simulator's.

use suig_sim::Color;

use super::side::{NodeGuard, SideGuard};
use crate::Class;
use crate::view::{Action, View, Way};

/// A rule, turned so that any move goes to its right.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Rule {
    pub(super) left: SideGuard,
    /// The robot's own colour. The search asks for it only where `here` is an exact set of several colours.
    pub(super) own: Option<Color>,
    pub(super) here: NodeGuard,
    pub(super) right: SideGuard,
    /// The new colour, if the rule changes it.
    pub(super) color: Option<Color>,
    pub(super) moves: bool,
}

/// The action of the first rule that matches. Without one, the robot rests.
pub(crate) fn decide(rules: &[Rule], view: View) -> Action {
    rules.iter().find_map(|rule| rule.action(view)).unwrap_or(view.rest())
}

impl Rule {
    /// The rule that matches this view alone, among views that tell `depth` nodes apart.
    pub fn exactly(view: View, action: Action, depth: u32) -> Self {
        let [left, right] =
            if action.way == Way::Back { [view.ahead, view.behind] } else { [view.behind, view.ahead] };
        Self {
            left: SideGuard::exactly(left, depth),
            own: Some(view.own).filter(|&own| !view.here.without(own).is_empty()),
            here: NodeGuard::Exactly(view.here),
            right: SideGuard::exactly(right, depth),
            color: Some(action.color).filter(|&color| color != view.own),
            moves: action.way != Way::Stay,
        }
    }

    /// The rule's action in `view`, if it matches either way round.
    pub fn action(&self, view: View) -> Option<Action> {
        if !self.here.matches(view.here) || self.own.is_some_and(|own| own != view.own) {
            return None;
        }
        let fits = |left, right| self.left.matches(left) && self.right.matches(right);
        let way = match (fits(view.behind, view.ahead), fits(view.ahead, view.behind)) {
            (false, false) => return None,
            _ if !self.moves => Way::Stay,
            (true, true) => Way::Tie,
            (true, false) => Way::Ahead,
            (false, true) => Way::Back,
        };
        Some(Action { color: self.color.unwrap_or(view.own), way })
    }

    /// The narrowest class that the rule keeps to, whatever the other rules are.
    fn class(&self) -> Class {
        if self.moves && !self.right.needs_somebody(0) {
            Class::Any
        } else if self.left.is_nobody() || self.right.is_nobody() {
            Class::Borders
        } else {
            Class::Inward
        }
    }

    /// The rules that ask for a little less than this one, and keep to its class.
    pub fn wider(&self, colors: &[Color]) -> Vec<Self> {
        let mut wider = Vec::new();
        if self.own.is_some() {
            wider.push(Self { own: None, ..self.clone() });
        }
        wider.extend(self.right.wider(colors).into_iter().map(|right| Self { right, ..self.clone() }));
        wider.extend(self.left.wider(colors).into_iter().map(|left| Self { left, ..self.clone() }));
        // A robot's own node is occupied anyway.
        let own_nodes = self
            .here
            .wider(colors)
            .into_iter()
            .filter(|&here| here != NodeGuard::Occupied && colors.len() > 1);
        wider.extend(own_nodes.map(|here| Self { own: None, here, ..self.clone() }));
        wider.retain(|rule| rule.class() <= self.class());
        wider
    }

    /// The rule without its change of colour, if it still does something then.
    pub fn without_new_color(&self) -> Option<Self> {
        (self.moves && self.color.is_some()).then(|| Self { color: None, ..self.clone() })
    }
}
