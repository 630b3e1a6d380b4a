//! Writes rules as the text of a table: in ASCII notation, set in columns, each under its meaning.

use suig_sim::{Algorithm, Assumption, Color, ColorSet};

use super::Rule;
use super::side::{Far, NodeGuard, SideGuard};
use crate::Question;

const APPENDED: &str = "A search has appended the rules below to this table";

/// The labels of the rules that mending has given the table, by the comment above them.
pub fn appended_labels(table: &Algorithm) -> Vec<&str> {
    let below = table.source().split_once(APPENDED).map_or("", |(_, below)| below);
    let keys: Vec<&str> = below.lines().filter_map(|line| Some(line.split_once(':')?.0.trim())).collect();
    let is_of_a_search =
        |label: &str| label.strip_prefix('A').is_some_and(|number| number.parse::<u32>().is_ok());
    table
        .rules_on()
        .map(|(_, rule)| &*rule.label)
        .filter(|label| is_of_a_search(label) && keys.contains(label))
        .collect()
}

/// What a table's heading may claim.
#[derive(Clone, Copy)]
pub(crate) enum Claim {
    Proved,
    Unproved,
}

/// The table of these rules, after those of the question. Gives `None` if that passes a limit on tables.
pub(crate) fn to_algorithm(rules: &[Rule], question: &Question, claim: Claim) -> Option<Algorithm> {
    let base = &question.base;
    if question.is_mending && rules.is_empty() {
        return Some(base.clone());
    }
    let mut lines = heading(question, claim);
    lines.extend(rule_lines(rules, question));
    let kept = if question.is_mending {
        format!("{}\n", base.source().trim_end_matches('\n'))
    } else {
        String::new()
    };
    let parse = |lines: &[String]| format!("{kept}{}\n", lines.join("\n")).parse::<Algorithm>().ok();
    // A table of very many rules can pass the limit on its text. It then does without its comments.
    let table = parse(&lines).or_else(|| {
        lines.retain(|line| !line.starts_with('#'));
        parse(&lines)
    })?;
    Some(table.with_rules_off(base.rules_off().iter().copied()))
}

/// The lines before the new rules.
fn heading(question: &Question, claim: Claim) -> Vec<String> {
    let Question { base, phi, crashes, .. } = question;
    let (name, origin) = match claim {
        Claim::Proved => ("Found", "It was proved for every length"),
        Claim::Unproved => ("Best attempt", "It is not proved. It was sought"),
    };
    let source = if question.is_mending { APPENDED } else { "From a search" };
    let mut lines = vec![
        format!("# {source}. {origin} at phi = {phi}, with {crashes}."),
        "# That is for FSYNC, and for the starts with 1 <= H <= phi that meet its assumptions.".into(),
    ];
    if question.is_mending {
        lines.insert(0, String::new());
        lines.extend(
            base.rules_off()
                .iter()
                .map(|&rule| format!("# Rule {} was switched off.", base.rules()[rule].label)),
        );
    } else {
        lines.push(format!("name: {name} with {}, phi = {phi}", question.colors_in_words()));
        lines.push(format!(
            "colors: {}",
            letters(base.colors().iter().copied().collect(), base.colors()).join(" ")
        ));
        lines.extend(
            base.assumptions()
                .first()
                .map(|_| format!("assumes: {}", question.assumes(Assumption::to_string))),
        );
    }
    lines.push(String::new());
    lines
}

/// Each rule under its meaning, in columns.
fn rule_lines(rules: &[Rule], question: &Question) -> Vec<String> {
    let colors = question.base.colors();
    let prefix = if question.is_mending { "A" } else { "R" };
    let is_unused = |label: &String| question.base.rules().iter().all(|rule| rule.label != *label);
    let labels = (1..).map(|number| format!("{prefix}{number}")).filter(is_unused);
    let row = |(rule, label): (&Rule, String)| {
        let [left, here, right] = rule.guard_in_notation(colors);
        [label + ":", left, here, right]
    };
    let rows: Vec<[String; 4]> = rules.iter().zip(labels).map(row).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].len()).max().unwrap_or(0);
    let mut lines = Vec::new();
    for (rule, row) in rules.iter().zip(&rows) {
        let cells: Vec<String> = (0..4).map(|column| format!("{:1$}", row[column], width(column))).collect();
        lines.push(format!("# {}", rule.meaning(colors)));
        lines.push(format!("{} :: {}", cells.join(" "), rule.action_in_notation()));
    }
    lines
}

fn letters(set: ColorSet, colors: &[Color]) -> Vec<String> {
    colors.iter().filter(|&&color| set.contains(color)).map(Color::to_string).collect()
}

impl Rule {
    /// The guard's left side, its own node and its right side.
    pub fn guard_in_notation(&self, colors: &[Color]) -> [String; 3] {
        let here = match (self.own, self.here) {
            (Some(own), NodeGuard::Exactly(set)) => {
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
            (None, NodeGuard::Has(color)) => format!("A {kind} with {color} on its node"),
            (None, here @ NodeGuard::Exactly(_)) if colors.len() > 1 => {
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

impl NodeGuard {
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
                [others @ .., last] => format!("a mix of {} and {last}", others.join(", ")),
            },
            Self::Has(color) => format!("some {color}"),
            Self::Occupied => "occupied".into(),
            Self::Any => "anything".into(),
        }
    }
}
