//! What each stack is about to do, written above it.

use suig_sim::{Act, Algorithm, Movement, Round};

use super::free_space::{Area, FreeSpace};
use super::stacks::{Disc, Metrics, Stacks};
use crate::glyph::robot_name;
use crate::scene::{shortened, text_width};
use crate::{Anchor, Palette, Point, Scene};

const LONGEST_LABEL: usize = 28;

struct Label {
    text: String,
    is_rule: bool,
}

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
    pub fn draw(&self, scene: &mut Scene, room: &mut FreeSpace, stacks: &Stacks) {
        let font = self.metrics.font;
        let line_height = font * 1.22;
        let labelled = stacks.columns(self.metrics).filter_map(|stack| Some((stack, self.of_stack(stack)?)));
        // Where all robots act, the figure soon has no room for more.
        for (stack, labels) in labelled.take(60) {
            let width = labels.iter().map(|label| text_width(&label.text, font)).fold(0.0, f64::max);
            let size = [width + 4.0, line_height * labels.len() as f64];
            let highest = stack[stack.len() - 1].circle.area();
            let is_high = stack.len() + labels.len() > 2;
            let above = room.above([highest.center[0], highest.top() - 4.0], size);
            let Some(area) = above.or_else(|| self.beside(room, highest, size).filter(|_| is_high)) else {
                continue;
            };
            room.reserve(area);
            for (line, label) in labels.into_iter().enumerate() {
                let at = [area.center[0], area.top() + line_height * (line as f64 + 0.5)];
                if label.is_rule {
                    scene.bold_text(at, label.text, font, self.palette.ink.faded(self.opacity));
                } else {
                    scene.text(
                        at,
                        label.text,
                        font * 0.88,
                        Anchor::Middle,
                        self.palette.muted.faded(self.opacity),
                    );
                }
            }
        }
    }

    /// For a stack with no room above: the nearest free area at the top, on its outer side if possible.
    fn beside(&self, room: &FreeSpace, highest: Area, size: Point) -> Option<Area> {
        let outward = (highest.center[0] - self.metrics.size[0] / 2.0).signum();
        let offsets = (0..8).map(|step| (highest.size[0] + size[0]) / 2.0 + 4.0 + 6.0 * f64::from(step));
        let xs = offsets.flat_map(|offset| [outward, -outward].map(|side| highest.center[0] + side * offset));
        xs.map(|x| Area { center: [x, size[1] / 2.0 + 2.0], size }).find(|&area| room.is_free(area, None))
    }

    fn of_stack(&self, stack: &[Disc]) -> Option<Vec<Label>> {
        let acts = &self.round.acts;
        let mut labels: Vec<Label> = Vec::new();
        let mut note = |has_it: fn(&Act) -> bool, one: &str, several: &str| {
            let mut robots =
                stack.iter().flat_map(|disc| &disc.robots).filter(|&&robot| has_it(&acts[robot]));
            let text = match (robots.next(), robots.count()) {
                (None, _) => return,
                (Some(robot), 0)
                    if self.named.contains(robot) && stack.len() == 1 && stack[0].robots.len() == 1 =>
                {
                    one.into()
                }
                (Some(robot), 0) => format!("{} {one}", robot_name(*robot)),
                (Some(_), more) => format!("{} {several}", more + 1),
            };
            labels.push(Label { text, is_rule: false });
        };
        note(|act| act.crash.is_some(), "crashes", "crash");
        note(|act| act.idle && act.crash.is_none(), "idle", "idle");

        let rules: Vec<_> = stack.iter().rev().filter_map(|disc| Some((disc, self.rule_of(disc)?))).collect();
        let is_shared = rules.len() == stack.iter().filter(|disc| !disc.crashed).count()
            && rules.iter().all(|(_, text)| *text == rules[0].1);
        for (disc, text) in rules.into_iter().take(if is_shared { 1 } else { usize::MAX }) {
            labels.push(Label {
                text: if is_shared { text } else { format!("{}: {text}", disc.color) },
                is_rule: true,
            });
        }
        (!labels.is_empty()).then_some(labels)
    }

    fn rule_of(&self, disc: &Disc) -> Option<String> {
        let acts = || {
            disc.robots.iter().map(|&robot| &self.round.acts[robot]).filter(|act| act.computed().is_some())
        };
        let decision = acts().next()?.computed()?;
        let (left, right) = match decision.movement {
            Movement::Tie => (acts().any(|act| act.tie_left), acts().any(|act| !act.tie_left)),
            movement => (movement == Movement::Left, movement == Movement::Right),
        };
        let most = ((self.metrics.size[0] / 4.0 / text_width("m", self.metrics.font)) as usize)
            .clamp(12, LONGEST_LABEL);
        let label = shortened(&self.algorithm.rules()[decision.rule()].label, most);
        Some(format!("{}{label}{}", if left { "←" } else { "" }, if right { "→" } else { "" }))
    }
}
