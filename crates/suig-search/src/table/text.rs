//! Writes rules as the text of a table: in ASCII notation, set in columns, each under its meaning.

use suig_sim::{Algorithm, Color, ColorSet};

use super::Rule;
use super::side::{Far, Node, SideGuard};
use crate::Question;

/// What a table's heading may claim.
#[derive(Clone, Copy)]
pub(crate) enum Claim {
    Proved,
    Unproved,
}

/// The table of these rules, with the question's colours and assumptions.
pub(crate) fn to_algorithm(rules: &[Rule], question: &Question, claim: Claim) -> Algorithm {
    let Question { blank, phi, crashes, .. } = question;
    let colors = blank.colors();
    let assumes = question.assumes();
    let (name, origin) = match claim {
        Claim::Proved => ("Found", "It was proved for every length"),
        Claim::Unproved => ("Best attempt", "It is not proved. It was sought"),
    };
    let mut lines = vec![
        format!("# From a search. {origin} at phi = {phi}, with {crashes}."),
        "# That is for FSYNC, and for the starts with 1 <= H <= phi that meet its assumptions.".into(),
        format!("name: {name} with {}, phi = {phi}", question.colors_in_words()),
        format!("colors: {}", letters(colors.iter().copied().collect(), colors).join(" ")),
    ];
    if !assumes.is_empty() {
        lines.push(format!("assumes: {assumes}"));
    }
    lines.push(String::new());

    let row = |(index, rule): (usize, &Rule)| {
        let [left, here, right] = rule.guard_in_notation(colors);
        [format!("R{}:", index + 1), left, here, right]
    };
    let rows: Vec<[String; 4]> = rules.iter().enumerate().map(row).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].len()).max().unwrap_or(0);
    for (rule, row) in rules.iter().zip(&rows) {
        let cells: Vec<String> = (0..4).map(|column| format!("{:1$}", row[column], width(column))).collect();
        lines.push(format!("# {}", rule.meaning(colors)));
        lines.push(format!("{} :: {}", cells.join(" "), rule.action_in_notation()));
    }
    // A table of very many rules can pass the limit on its text. It then does without its comments.
    let text = |lines: &[String]| lines.join("\n") + "\n";
    text(&lines).parse().unwrap_or_else(|_| {
        lines.retain(|line| !line.starts_with('#'));
        text(&lines).parse().expect("the rules keep to the notation")
    })
}

fn letters(set: ColorSet, colors: &[Color]) -> Vec<String> {
    colors.iter().filter(|&&color| set.contains(color)).map(Color::to_string).collect()
}

impl Rule {
    /// The guard's left side, its own node and its right side.
    pub fn guard_in_notation(&self, colors: &[Color]) -> [String; 3] {
        let here = match (self.own, self.here) {
            (Some(own), Node::Exactly(set)) => {
                format!("[{} [{own}]]", letters(set.without(own), colors).join(" "))
            }
            (_, here) => format!("[{}]", here.in_notation(colors)),
        };
        let left: Vec<String> = self.left.in_notation(colors).into_iter().rev().collect();
        [left.join(" "), here, self.right.in_notation(colors).join(" ")]
    }

    pub fn action_in_notation(&self) -> String {
        match (self.color, self.moves) {
            (Some(color), true) => format!("{color}, ->"),
            (Some(color), false) => color.to_string(),
            (None, true) => "->".into(),
            (None, false) => "stay".into(),
        }
    }

    /// The rule in words, such as "A border on only W turns R and steps inward. Ahead: empty, somebody beyond."
    fn meaning(&self, colors: &[Color]) -> String {
        let is_border = self.left.is_nobody();
        let kind = if is_border { "border" } else { "robot" };
        let subject = match (self.own, self.here) {
            (Some(own), here) => format!("A {kind} that is {own}, on {},", here.in_words(colors)),
            (None, Node::Has(color)) => format!("A {kind} with {color} on its node"),
            (None, here @ Node::Exactly(_)) if colors.len() > 1 => {
                format!("A {kind} on {}", here.in_words(colors))
            }
            _ => format!("A {kind}"),
        };
        let is_inward = is_border && self.right.needs_somebody(0);
        let step = self.moves.then(|| if is_inward { "steps inward" } else { "steps ahead" }.to_owned());
        let effects: Vec<String> =
            self.color.map(|color| format!("turns {color}")).into_iter().chain(step).collect();
        let ahead = self.right.in_words(colors).map(|side| format!(" Ahead: {side}."));
        let behind =
            self.left.in_words(colors).filter(|_| !is_border).map(|side| format!(" Behind: {side}."));
        format!("{subject} {}.{}", effects.join(" and "), ahead.into_iter().chain(behind).collect::<String>())
    }
}

impl SideGuard {
    /// The side's patterns, the nearest first.
    fn in_notation(&self, colors: &[Color]) -> Vec<String> {
        let count = if self.near.is_empty() { "phi".into() } else { format!("(phi-{})", self.near.len()) };
        let far = match self.far {
            Far::Nobody => format!(".^{count}"),
            Far::Somebody => format!("~(.^{count})"),
            Far::Anything => format!("?^{count}"),
        };
        self.near.iter().map(|node| node.in_notation(colors)).chain([far]).collect()
    }

    fn in_words(&self, colors: &[Color]) -> Option<String> {
        let far = match (self.far, self.near.is_empty()) {
            (Far::Nobody, true) => Some("nobody"),
            (Far::Nobody, false) => Some("nobody beyond"),
            (Far::Somebody, true) => Some("somebody"),
            (Far::Somebody, false) => Some("somebody beyond"),
            (Far::Anything, _) => None,
        };
        let parts: Vec<String> =
            self.near.iter().map(|node| node.in_words(colors)).chain(far.map(String::from)).collect();
        (!parts.is_empty()).then(|| parts.join(", "))
    }
}

impl Node {
    fn in_notation(self, colors: &[Color]) -> String {
        match self {
            Self::Exactly(set) => match &letters(set, colors)[..] {
                [] => ".".into(),
                [only] if colors.len() == 1 => only.clone(),
                [only] => format!("{only}!"),
                several => format!("{{{}}}", several.join(" ")),
            },
            Self::Has(color) => color.to_string(),
            Self::Occupied => "~.".into(),
            Self::Any => "?".into(),
        }
    }

    fn in_words(self, colors: &[Color]) -> String {
        match self {
            Self::Exactly(set) => match &letters(set, colors)[..] {
                [] => "empty".into(),
                [_] if colors.len() == 1 => "occupied".into(),
                [only] => format!("only {only}"),
                several => several.join(" with "),
            },
            Self::Has(color) => format!("some {color}"),
            Self::Occupied => "occupied".into(),
            Self::Any => "anything".into(),
        }
    }
}
