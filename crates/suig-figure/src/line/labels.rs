//! What each stack is about to do, written above it.

use suig_sim::{Act, Algorithm, Movement, Round};

use super::stacks::{Disc, Metrics, Stacks};
use crate::scene::{shortened, text_width};
use crate::{Anchor, Palette, Scene};

const LONGEST_LABEL: usize = 28;

struct Label {
    text: String,
    is_rule: bool,
}

/// A stretch of the figure that is taken from the line up to `top`.
struct Taken {
    left: f64,
    right: f64,
    top: f64,
}

pub(super) struct Labels<'a> {
    pub algorithm: &'a Algorithm,
    pub round: &'a Round,
    pub metrics: &'a Metrics,
    pub palette: &'a Palette,
    pub opacity: f64,
}

impl Labels<'_> {
    /// Labels `stacks`, clear of those that Compute makes of them.
    pub fn draw(&self, scene: &mut Scene, stacks: &Stacks, computed: &Stacks) {
        let Metrics { radius, font, size, .. } = *self.metrics;
        let column_space = |stack: &[Disc]| {
            let [x, y] = stack[stack.len() - 1].center;
            Taken { left: x - radius, right: x + radius, top: y - radius * 1.3 - 5.0 }
        };
        let mut taken: Vec<Taken> =
            columns(stacks, self.metrics).chain(columns(computed, self.metrics)).map(column_space).collect();
        let line_height = font * 1.22;
        // Where all robots act, the figure soon has no room for more.
        for (stack, labels) in
            columns(stacks, self.metrics).filter_map(|stack| Some((stack, self.of_stack(stack)?))).take(60)
        {
            let half = labels.iter().map(|label| text_width(&label.text, font)).fold(0.0, f64::max) / 2.0;
            let x = stack[0].center[0];
            let x = if (0.0..size[0]).contains(&x) { x.min(size[0] - half).max(half) } else { x };
            let below = taken.iter().filter(|other| other.left < x + half && x - half < other.right);
            let bottom = below.map(|other| other.top).fold(size[1], f64::min);
            let height = line_height * labels.len() as f64;
            let (x, top) = match bottom - height {
                top if top >= -2.0 => (x, top),
                // A high stack has its labels beside it: on its outer side, unless the other is freer.
                _ if bottom < self.metrics.center(0, 0, 1)[1] - 2.5 * radius
                    && stack.len() + labels.len() > 2 =>
                {
                    let (middle, aside) =
                        (stack[0].center[0], (half + radius * 1.6).copysign(x - size[0] / 2.0));
                    let freedom = |x: f64| {
                        let is_above_another =
                            taken.iter().any(|other| other.left < x + half && x - half < other.right);
                        ((half..size[0] - half).contains(&x), !is_above_another)
                    };
                    (
                        if freedom(middle + aside) >= freedom(middle - aside) {
                            middle + aside
                        } else {
                            middle - aside
                        },
                        4.0,
                    )
                }
                _ => continue,
            };
            taken.push(Taken { left: x - half, right: x + half, top });
            for (line, label) in labels.into_iter().enumerate() {
                let at = [x, top + line_height * (line as f64 + 0.5)];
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

    fn of_stack(&self, stack: &[Disc]) -> Option<Vec<Label>> {
        let acts = &self.round.acts;
        let mut labels: Vec<Label> = Vec::new();
        let mut note = |has_it: fn(&Act) -> bool, one: &str, several: &str| {
            let mut robots =
                stack.iter().flat_map(|disc| &disc.robots).filter(|&&robot| has_it(&acts[robot]));
            let text = match (robots.next(), robots.count()) {
                (None, _) => return,
                (Some(robot), 0) => format!("r{} {one}", robot + 1),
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

fn columns<'a>(stacks: &'a Stacks, metrics: &Metrics) -> impl Iterator<Item = &'a [Disc]> {
    stacks.discs.chunk_by(|a, b| a.node == b.node).filter(|stack| metrics.shows(stack[0].center[0]))
}
