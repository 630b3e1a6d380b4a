//! The few kinds of rule that a search writes. They are matched as they are, since it tries very many.

use suig_sim::Color;

use super::side::{Node, SideGuard};
use crate::Class;
use crate::view::{Action, View, Way};

/// It is turned so that any move is to its right.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Rule {
    pub(super) left: SideGuard,
    /// Only with a `here` of exactly several colours.
    pub(super) own: Option<Color>,
    pub(super) here: Node,
    pub(super) right: SideGuard,
    pub(super) color: Option<Color>,
    pub(super) moves: bool,
}

/// What the first rule that matches says. Without one, the robot rests.
pub(crate) fn decide(rules: &[Rule], view: View) -> Action {
    rules.iter().find_map(|rule| rule.action(view)).unwrap_or(view.rest())
}

impl Rule {
    /// The rule for this view alone, which tells `depth` nodes apart.
    pub fn exactly(view: View, action: Action, depth: u32) -> Self {
        let [left, right] =
            if action.way == Way::Back { [view.ahead, view.behind] } else { [view.behind, view.ahead] };
        Self {
            left: SideGuard::exactly(left, depth),
            own: Some(view.own).filter(|&own| !view.here.without(own).is_empty()),
            here: Node::Exactly(view.here),
            right: SideGuard::exactly(right, depth),
            color: Some(action.color).filter(|&color| color != view.own),
            moves: action.way != Way::Stay,
        }
    }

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

    /// The narrowest class that it keeps to, whatever the other rules are.
    fn class(&self) -> Class {
        if self.moves && !self.right.needs_somebody(0) {
            Class::Any
        } else if self.left.is_nobody() || self.right.is_nobody() {
            Class::Borders
        } else {
            Class::Inward
        }
    }

    /// The rules that ask for a little less, and keep to its class.
    pub fn wider(&self, colors: &[Color]) -> Vec<Self> {
        let mut wider = Vec::new();
        if self.own.is_some() {
            wider.push(Self { own: None, ..self.clone() });
        }
        wider.extend(self.right.wider(colors).into_iter().map(|right| Self { right, ..self.clone() }));
        wider.extend(self.left.wider(colors).into_iter().map(|left| Self { left, ..self.clone() }));
        // A robot's own node is occupied anyway.
        let heres =
            self.here.wider(colors).into_iter().filter(|&here| here != Node::Occupied && colors.len() > 1);
        wider.extend(heres.map(|here| Self { own: None, here, ..self.clone() }));
        wider.retain(|rule| rule.class() <= self.class());
        wider
    }

    /// The same guard without the change of colour, if it still does something then.
    pub fn plainer(&self) -> Option<Self> {
        (self.moves && self.color.is_some()).then(|| Self { color: None, ..self.clone() })
    }
}
