//! Writes above each stack what its robots are about to do: crash, stay idle, or fire a rule.

use suig_sim::{Act, Algorithm, Movement, Round};

use super::free_space::{Area, FreeSpace};
use super::stacks::{Disc, Metrics, Stacks};
use crate::glyph::robot_name;
use crate::scene::{shortened, text_width};
use crate::{Anchor, Palette, Point, Scene};

/// The most characters of a rule's label in a wide figure.
const LONGEST_LABEL: usize = 28;
/// The most characters of a rule's label in a narrow figure.
const LONGEST_LABEL_IF_NARROW: usize = 12;
/// Where all robots act, the figure soon has no room for more labels.
const MOST_LABELLED_STACKS: usize = 60;

/// One line of the text above a stack.
struct Label {
    text: String,
    /// Whether the line names a rule. Rules are bold, and crashes and idle turns are quiet.
    is_rule: bool,
}

/// What the labels of one round are made from.
pub(super) struct Labels<'a> {
    pub algorithm: &'a Algorithm,
    pub round: &'a Round,
    pub metrics: &'a Metrics,
    pub palette: &'a Palette,
    pub opacity: f64,
    /// The robots that have a tag with their name.
    pub named: &'a [usize],
}

impl Labels<'_> {
    /// Labels the stacks in view, from left to right. Labels that find no room are left out.
    pub fn draw(&self, scene: &mut Scene, space: &mut FreeSpace, stacks: &Stacks) {
        let mut labelled = 0;
        for stack in stacks.in_view(self.metrics) {
            let labels = self.labels_of(stack);
            if labels.is_empty() {
                continue;
            }
            if let Some(area) = self.place(space, stack, &labels) {
                space.reserve(area);
                self.write(scene, area, labels);
            }
            labelled += 1;
            if labelled == MOST_LABELLED_STACKS {
                return;
            }
        }
    }

    /// A free area for `labels`: above `stack`, or beside it if the two together are too tall.
    fn place(&self, space: &FreeSpace, stack: &[Disc], labels: &[Label]) -> Option<Area> {
        let width = labels.iter().map(|label| text_width(&label.text, self.metrics.font)).fold(0.0, f64::max);
        let size = [width + 4.0, self.metrics.label_height() * labels.len() as f64];
        let top_disc = stack[stack.len() - 1].circle.area();
        let above = space.lowest_above([top_disc.center[0], top_disc.top() - 4.0], size);
        let is_tall = stack.len() + labels.len() > 2;
        if above.is_none() && is_tall { self.place_beside(space, top_disc, size) } else { above }
    }

    /// The free area at the top of the figure that is nearest to `top_disc`, on its outer side if possible.
    fn place_beside(&self, space: &FreeSpace, top_disc: Area, size: Point) -> Option<Area> {
        let outward = (top_disc.center[0] - self.metrics.size[0] / 2.0).signum();
        for step in 0..8 {
            let distance = (top_disc.size[0] + size[0]) / 2.0 + 4.0 + 6.0 * f64::from(step);
            for side in [outward, -outward] {
                let area = Area { center: [top_disc.center[0] + side * distance, size[1] / 2.0 + 2.0], size };
                if space.is_free(area, None) {
                    return Some(area);
                }
            }
        }
        None
    }

    fn write(&self, scene: &mut Scene, area: Area, labels: Vec<Label>) {
        let font = self.metrics.font;
        for (line, Label { text, is_rule }) in labels.into_iter().enumerate() {
            let at = [area.center[0], area.top() + self.metrics.label_height() * (line as f64 + 0.5)];
            if is_rule {
                scene.bold_text(at, text, font, self.palette.ink.faded(self.opacity));
            } else {
                scene.text(at, text, font * 0.88, Anchor::Middle, self.palette.muted.faded(self.opacity));
            }
        }
    }

    /// The lines above `stack`, from the top down.
    fn labels_of(&self, stack: &[Disc]) -> Vec<Label> {
        let crashes = self.event_text(stack, |act| act.crash.is_some(), "crashes", "crash");
        let idle = self.event_text(stack, |act| act.idle && act.crash.is_none(), "idle", "idle");
        let mut labels = Vec::new();
        for text in [crashes, idle].into_iter().flatten() {
            labels.push(Label { text, is_rule: false });
        }

        let mut rules = Vec::new();
        for disc in stack.iter().rev() {
            if let Some(text) = self.rule_text(disc) {
                rules.push((disc.color, text));
            }
        }
        let working_discs = stack.iter().filter(|disc| !disc.crashed).count();
        let all_fire_the_same =
            rules.len() == working_discs && rules.windows(2).all(|pair| pair[0].1 == pair[1].1);
        for (color, text) in rules {
            if all_fire_the_same {
                labels.push(Label { text, is_rule: true });
                break;
            }
            labels.push(Label { text: format!("{color}: {text}"), is_rule: true });
        }
        labels
    }

    /// Says to which robots of `stack` something happens, as in "r₁ crashes" or "3 crash".
    fn event_text(
        &self,
        stack: &[Disc],
        happens: fn(&Act) -> bool,
        singular: &str,
        plural: &str,
    ) -> Option<String> {
        let all_robots = stack.iter().flat_map(|disc| &disc.robots);
        let mut robots = all_robots.filter(|&&robot| happens(&self.round.acts[robot]));
        let first = *robots.next()?;
        let count = 1 + robots.count();
        let is_alone = stack.len() == 1 && stack[0].robots.len() == 1;
        if count > 1 {
            Some(format!("{count} {plural}"))
        } else if is_alone && self.named.contains(&first) {
            // The robot's tag already gives its name.
            Some(singular.into())
        } else {
            Some(format!("{} {singular}", robot_name(first)))
        }
    }

    /// The label of the rule that `disc` fires, with an arrow for each way that its robots go.
    fn rule_text(&self, disc: &Disc) -> Option<String> {
        let firing = || {
            disc.robots.iter().map(|&robot| &self.round.acts[robot]).filter(|act| act.computed().is_some())
        };
        // The robots of a disc have the same view, so they differ only in how their ties are settled.
        let decision = firing().next()?.computed()?;
        let (goes_left, goes_right) = match decision.movement {
            Movement::Stay => (false, false),
            Movement::Left => (true, false),
            Movement::Right => (false, true),
            Movement::Tie => (firing().any(|act| act.tie_left), firing().any(|act| !act.tie_left)),
        };
        let in_a_quarter_width = (self.metrics.size[0] / 4.0 / text_width("m", self.metrics.font)) as usize;
        let most_chars = in_a_quarter_width.clamp(LONGEST_LABEL_IF_NARROW, LONGEST_LABEL);
        let label = shortened(&self.algorithm.rules()[decision.rule()].label, most_chars);
        Some(format!("{}{label}{}", if goes_left { "←" } else { "" }, if goes_right { "→" } else { "" }))
    }
}
