//! Highlighting, errors, warnings and completions for the editor. All come from the real parser, so the editor
//! needs no grammar of its own. Offsets count UTF-16 units, as JavaScript does.

use std::ops::Range;

use suig_sim::editing::{Reading, Role, can_begin_with, name_in, pieces};
use suig_sim::{Assumption, Color, ParseError, Rule, Scenario, limits};

/// The notation card's example, and the start of a new table.
pub const EXAMPLE: &str = "name: Walk inward
colors: W
assumes: M odd, phi >= H
# A border steps toward the others.
walk: .^phi [W] ~(.^phi) :: ->
";

/// The errors are capped, because a pasted paper has one on every line.
const MOST_PROBLEMS: usize = 50;

pub fn name_of(text: &str) -> &str {
    text.split('\n').find_map(name_in).filter(|name| !name.is_empty()).unwrap_or("Untitled table")
}

pub(crate) fn renamed(text: &str, name: &str) -> String {
    let header = format!("name: {}", name.split_whitespace().collect::<Vec<_>>().join(" "));
    let mut lines: Vec<String> = text.split('\n').map(String::from).collect();
    match lines.iter_mut().find(|line| name_in(line).is_some()) {
        Some(line) => *line = line.find('#').map_or(header.clone(), |at| format!("{header} {}", &line[at..])),
        None => lines.insert(0, header),
    }
    lines.join("\n")
}

/// The text with an `assumes:` line under its name.
pub(crate) fn with_assumption(text: &str, assumption: Assumption) -> String {
    let header = format!("assumes: {assumption}");
    let mut lines: Vec<&str> = text.split('\n').collect();
    let after_name = lines.iter().position(|line| name_in(line).is_some()).map_or(0, |line| line + 1);
    lines.insert(after_name, &header);
    lines.join("\n")
}

/// Each line, with the offset at which it begins.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let begin = |next: &mut usize, line| Some((std::mem::replace(next, *next + units(line) + 1), line));
    text.split('\n').scan(0, begin)
}

fn units(text: &str) -> usize {
    text.encode_utf16().count()
}

/// The offset of each column of a line from the first, and of its end.
fn offsets(begin: usize, line: &str) -> Vec<usize> {
    let ends = line.chars().scan(begin, |at, c| {
        *at += c.len_utf16();
        Some(*at)
    });
    std::iter::once(begin).chain(ends).collect()
}

pub fn highlights(text: &str) -> Vec<(Range<usize>, Role)> {
    let of_line = |(begin, line)| {
        let offsets = offsets(begin, line);
        let placed = move |(columns, role): (Range<usize>, Role)| {
            (offsets[columns.start - 1]..offsets[columns.end - 1], role)
        };
        pieces(line).into_iter().filter(|(columns, _)| !columns.is_empty()).map(placed)
    };
    // The parser refuses a longer text unread.
    lines(text).filter(|_| text.len() <= limits::RULE_TEXT).flat_map(of_line).collect()
}

/// The piece at which `error` is, or the rest of its line if that has no pieces.
pub fn place_of(error: &ParseError, text: &str) -> Range<usize> {
    let Some((begin, line)) = lines(text).nth(error.line() - 1) else { return 0..0 };
    let offsets = offsets(begin, line);
    let piece = pieces(line).into_iter().find(|(columns, _)| columns.contains(&error.column()));
    let at = |column: usize| offsets[(column - 1).min(offsets.len() - 1)];
    at(error.column())..at(piece.map_or(usize::MAX, |(columns, _)| columns.end))
}

pub fn problems(text: &str) -> Vec<(Range<usize>, ParseError)> {
    let errors = Reading::of(text).errors.into_iter().take(MOST_PROBLEMS);
    errors.map(|error| (place_of(&error, text), error)).collect()
}

/// A rule that parses but never fires.
#[derive(Clone, Debug, PartialEq)]
pub struct RuleWarning {
    /// The rule's place in the text, without its comment.
    pub range: Range<usize>,
    /// Why the rule never fires, and what would mend that.
    pub explanation: String,
}

/// The rules of `text` that never fire in the scenario. If the text has an error, the scenario has an earlier table,
/// and only the rules that are unchanged since then are marked.
pub fn warnings(text: &str, Scenario { algorithm, phi, .. }: &Scenario) -> Vec<RuleWarning> {
    let written = Reading::of(text).rules;
    let mut warnings = Vec::new();
    for never in algorithm.rules_that_never_fire(*phi) {
        let line = written.iter().find(|(_, rule)| *rule == algorithm.rules()[never.rule]);
        if let Some(range) = line.and_then(|(line, _)| code_on(*line, text)) {
            warnings.push(RuleWarning { range, explanation: never.explanation });
        }
    }
    warnings
}

/// The part of `line`, from 1, that is neither indentation nor comment.
fn code_on(line: usize, text: &str) -> Option<Range<usize>> {
    let (begin, line) = lines(text).nth(line - 1)?;
    let offsets = offsets(begin, line);
    let code: Vec<_> = pieces(line).into_iter().filter(|(_, role)| *role != Role::Comment).collect();
    Some(offsets[code.first()?.0.start - 1]..offsets[code.last()?.0.end - 1])
}

/// The rule on `line`, from 1, or the one that a comment there describes. Other lines may be broken.
pub fn rule_on(line: usize, text: &str) -> Option<Rule> {
    let is_comment = text.split('\n').nth(line.checked_sub(1)?)?.trim_start().starts_with('#');
    let wanted = line + usize::from(is_comment);
    Reading::of(text).rules.into_iter().find_map(|(line, rule)| (line == wanted).then_some(rule))
}

#[derive(Debug, Default, PartialEq)]
pub struct Completions {
    /// How many units before the caret each option replaces.
    pub replaced: usize,
    /// Each text and its meaning.
    pub options: Vec<(String, String)>,
}

/// What the parser would accept after `before`, the line up to the caret. Unless the user `asked` for them,
/// completions are offered only where a word is begun or something must follow, so that Enter stays a line break.
pub fn completions(text: &str, before: &str, asked: bool) -> Completions {
    let table = Reading::of(text);
    let is_new_header =
        |word: &str| !text.split('\n').any(|line| line.trim_start().starts_with(word.trim_end()));
    let fits = |head: &str, word: &str| match word {
        _ if word.ends_with(": ") => head.trim().is_empty() && is_new_header(word),
        _ => head.contains([':', '=']) && can_begin_with(&[head, word].concat(), &table),
    };
    let words = vocabulary(&table);
    let must_follow = asked || before.ends_with('^') || before.ends_with(": ");
    let splits = before.char_indices().rev().take(LONGEST_WORD).map(|(at, _)| at).collect::<Vec<_>>();
    for at in splits.into_iter().rev().chain(must_follow.then_some(before.len())) {
        let (head, begun) = before.split_at(at);
        let is_whole = words.iter().any(|(word, _)| word == begun && word.len() > 1 && fits(head, word));
        let goes_on =
            |(word, _): &&(String, String)| word.starts_with(begun) && word != begun && fits(head, word);
        let options: Vec<_> = words.iter().filter(goes_on).cloned().collect();
        if is_whole && !asked {
            break;
        } else if !options.is_empty() {
            return Completions { replaced: units(begun), options };
        }
    }
    Completions::default()
}

const LONGEST_WORD: usize = "not edge-symmetric".len();

fn vocabulary(table: &Reading) -> Vec<(String, String)> {
    const WORDS: [(&str, &str); 23] = [
        ("name: ", "what to call the table"),
        ("colors: ", "robots start in the first"),
        ("assumes: ", "what the start must meet"),
        ("M odd", "the span is odd"),
        ("O odd", "the number of occupied nodes is odd"),
        ("M or O odd", "either is odd"),
        ("M even", "the span is even"),
        ("O even", "the number of occupied nodes is even"),
        ("not edge-symmetric", "no mirror image across an edge"),
        ("phi >= H", "neighbours see each other"),
        (".^phi", "nobody on this side"),
        ("~(.^phi)", "somebody on this side"),
        ("?^phi", "anything on this side"),
        (".^(phi-1)", "nobody beyond the next node"),
        ("?^(phi-1)", "anything beyond the next node"),
        ("[?]", "the own node, whatever is on it"),
        ("phi", "φ in a row"),
        ("(phi-1)", "one fewer than φ in a row"),
        (":: ", "then"),
        ("->", "move to the guard’s right"),
        ("<-", "move to the guard’s left"),
        ("stay", "do nothing"),
        ("?", "any node"),
    ];
    let of_color = |color: &Color| {
        [
            (format!("[{color}]"), format!("the own node has {color}")),
            (format!("[{color}!]"), format!("the own node has only {color}")),
            (color.to_string(), format!("the colour {color}")),
        ]
    };
    let fixed = WORDS.iter().map(|&(word, meaning)| (word.into(), meaning.into()));
    let names = table.names().map(|name| (name.into(), "the test of this name".into()));
    fixed.chain(table.colors.iter().flat_map(of_color)).chain(names).collect()
}
