//! Reads a start as people type it: a list of nodes such as `0, 1, 3`, or a picture of the line such as `WW.W`.
//! Either may have colours and crashed robots, as `0b, 1B, 2R` and `b B R` do.

use std::iter::Peekable;

use suig_sim::editing::{fold, is_invisible};
use suig_sim::{Algorithm, StartRobot, limits};

use crate::entry::split_off_letter;
use crate::error::quoted;

/// The most digits with which a number is sure to fit an `i32`.
const SAFE_DIGITS: usize = 9;
/// The most nodes that a count may bring a picture to. Twice the limit on M leaves room for empty nodes at the
/// ends, and lets the scenario's own check name the exact cause.
const LONGEST_PICTURE: usize = 2 * limits::SPAN as usize;

/// Why a text is no start.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct StartError(String);

/// The robots' nodes in a list such as `0, 1, 3`, `[0,1,3]` or `0..59`, or in a picture such as `WW.W`,
/// `W^60` or `(W.)^30`.
///
/// A range includes both ends. A picture starts on node 0, and draws a robot as `W` or as the table's
/// first colour.
pub fn read_start(text: &str, algorithm: &Algorithm) -> Result<Vec<i32>, StartError> {
    let plain = plain_text(text);
    if !is_list(&plain) {
        return read_picture(&plain, algorithm.colors()[0].letter());
    }
    let node = |robot: StartRobot| (robot == robot.node.into()).then_some(robot.node);
    let nodes: Option<_> = read_list(&plain, algorithm)?.into_iter().map(node).collect();
    nodes.ok_or_else(|| StartError("found colours or crashes, expected whole numbers alone".into()))
}

/// Reads all that [`read_start`] does, and also starts with other colours or crashed robots.
///
/// In a list, a node or a range may end in a colour: `0b, 1B, 2..4R`. A picture with such robots has a letter for each
/// node, as `bBR` has, or else a word for each node, as `rb . WRB` has. A small letter is a robot that has crashed.
pub fn read_any_start(text: &str, algorithm: &Algorithm) -> Result<Vec<StartRobot>, StartError> {
    let has_words = plain_text(text).replace(['(', ')'], " ").split_whitespace().nth(1).is_some();
    read_any(text, algorithm, has_words)
}

/// A link has lost its spaces by the time it is read, so letters side by side in its picture are always a tower.
pub(crate) fn read_start_in_link(text: &str, algorithm: &Algorithm) -> Result<Vec<StartRobot>, StartError> {
    read_any(text, algorithm, true)
}

/// Whether `text` is read as a picture of the line, and not as a list of nodes.
#[doc(hidden)]
pub fn is_picture(text: &str) -> bool {
    !is_list(&plain_text(text))
}

fn read_any(text: &str, algorithm: &Algorithm, has_words: bool) -> Result<Vec<StartRobot>, StartError> {
    let plain = plain_text(text);
    let first = algorithm.colors()[0].letter();
    let letters = || plain.chars().filter(char::is_ascii_alphabetic);
    let has_other_color = letters().any(|letter| ![first, 'W'].contains(&letter.to_ascii_uppercase()));
    // A picture of the first colour alone may be typed in small letters, so only a mixture means crashes.
    let has_both_cases =
        letters().any(|letter| letter.is_lowercase()) && letters().any(|letter| letter.is_uppercase());
    if is_list(&plain) {
        read_list(&plain, algorithm)
    } else if has_other_color || (has_both_cases && !plain.contains('^')) {
        let spaced: String = plain.chars().flat_map(|c| [c, ' ']).collect();
        read_words(if has_words { &plain } else { &spaced }, algorithm)
    } else {
        Ok(read_picture(&plain, first)?.into_iter().map(StartRobot::from).collect())
    }
}

pub(crate) fn start_robot(node: i32, letter: Option<char>, algorithm: &Algorithm) -> StartRobot {
    letter.map_or(node.into(), |letter| StartRobot::with_letter(node, letter, algorithm))
}

/// Reads a picture that has a word for each node, and a letter for each robot.
fn read_words(text: &str, algorithm: &Algorithm) -> Result<Vec<StartRobot>, StartError> {
    let colors: Vec<String> = algorithm.colors().iter().map(ToString::to_string).collect();
    let mut robots = Vec::new();
    let spaced = text.replace(['(', ')'], " ").replace('…', "...").replace('.', " . ");
    for (node, word) in (0..).zip(spaced.split_whitespace()).filter(|(_, word)| *word != ".") {
        for letter in word.chars() {
            if !colors.contains(&letter.to_ascii_uppercase().into()) {
                let found = quoted(&letter.to_string());
                let colors = colors.join(" ");
                return Err(StartError(format!(
                    "found {found}, expected one of the table's colours, {colors}, or `.` for an empty node"
                )));
            }
            robots.push(StartRobot::with_letter(node, letter, algorithm));
        }
    }
    Ok(robots)
}

fn plain_text(text: &str) -> String {
    text.chars().filter(|&c| !is_invisible(c)).map(fold).map(plain_char).collect()
}

/// A picture has digits only after a `^`.
fn is_list(plain: &str) -> bool {
    plain.split('^').next().unwrap_or_default().contains(|c: char| c.is_ascii_digit())
}

/// Reads all brackets as round ones, quotes and separators as spaces, and each other symbol in one spelling.
fn plain_char(c: char) -> char {
    match c {
        '[' | '{' => '(',
        ']' | '}' => ')',
        '"' | '\'' | '`' | '“' | '”' | '‘' | '’' | ',' | ';' => ' ',
        '−' | '‐'..='―' => '-',
        '∅' | 'Ø' | 'ø' | '·' | '_' => '.',
        'ˆ' => '^',
        _ => c,
    }
}

fn read_list(text: &str, algorithm: &Algorithm) -> Result<Vec<StartRobot>, StartError> {
    let text = text.replace(['(', ')'], " ");
    // The list may end a sentence.
    let text = text.trim_end().trim_end_matches('.');
    let mut robots = Vec::new();
    for word in with_plain_ranges(text).split_whitespace() {
        let (nodes, letter) = split_off_letter(word);
        let robot = |node| start_robot(node, letter, algorithm);
        let Some((first, last)) = nodes.split_once("..") else {
            robots.push(robot(read_node(nodes)?));
            continue;
        };
        let first = read_node(first)?;
        let last = read_node(last)?;
        let length = u64::from(first.abs_diff(last)) + 1;
        if robots.len() as u64 + length > limits::ROBOTS as u64 {
            return Err(StartError(format!("{} gives more robots than the limit of 2,000", quoted(word))));
        }
        if first <= last {
            robots.extend((first..=last).map(robot));
        } else {
            robots.extend((last..=first).rev().map(robot));
        }
    }
    Ok(robots)
}

/// Spells every range as `first..last`, without spaces, so that it is one word.
fn with_plain_ranges(text: &str) -> String {
    let single_spaced = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let with_two_dots = single_spaced.replace('…', "..").replace("...", "..").replace("..=", "..");
    with_two_dots.replace(" ..", "..").replace(".. ", "..")
}

fn read_node(word: &str) -> Result<i32, StartError> {
    let digits = word.trim_start_matches(['-', '+']);
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    let problem = match word.parse() {
        // Commas separate nodes, so `1,000` arrives here as `1` and `000`.
        _ if is_number && digits.len() > 1 && digits.starts_with('0') => {
            "which is ambiguous; write nodes without leading zeros or thousands separators"
        }
        Ok(node) => return Ok(node),
        Err(_) if is_number && digits.len() > SAFE_DIGITS => "which is beyond the limit of ±1,000,000",
        Err(_) => "expected whole numbers such as `0, 1, 3` or `0..59`, or a picture such as `WW.W`",
    };
    Err(StartError(format!("found {}, {problem}", quoted(word))))
}

/// Reads a picture, in which `^n` repeats the *piece* before it: one character, or a stretch in brackets.
fn read_picture(text: &str, first_color: char) -> Result<Vec<i32>, StartError> {
    let mut is_occupied = Vec::new();
    // The stack holds the node at which each open bracket began.
    let mut open_brackets = Vec::new();
    // The latest piece began at this node. There is none where a count would make no sense.
    let mut piece_start = None;
    let mut chars = text.chars().filter(|c| !c.is_whitespace()).peekable();
    while let Some(c) = chars.next() {
        let next_node = is_occupied.len();
        match c.to_ascii_uppercase() {
            '.' => {
                is_occupied.push(false);
                piece_start = Some(next_node);
            }
            // Word processors turn three dots into one character.
            '…' => {
                is_occupied.extend([false; 3]);
                piece_start = Some(next_node);
            }
            letter if letter == first_color || letter == 'W' => {
                is_occupied.push(true);
                piece_start = Some(next_node);
            }
            '(' => {
                open_brackets.push(next_node);
                piece_start = None;
            }
            ')' => piece_start = open_brackets.pop(),
            '^' if let Some(start) = piece_start => {
                repeat_piece(&mut is_occupied, start, read_count(&mut chars)?)?;
                piece_start = None;
            }
            _ => {
                let found = quoted(&c.to_string());
                let expected = format!(
                    "`{first_color}` for a robot (all start in that colour) or `.` for an empty node"
                );
                return Err(StartError(format!("found {found}, expected {expected}")));
            }
        }
    }
    Ok((0..is_occupied.len()).filter(|&node| is_occupied[node]).map(|node| node as i32).collect())
}

/// Reads the number after a `^`, bare or in brackets.
fn read_count(chars: &mut Peekable<impl Iterator<Item = char>>) -> Result<usize, StartError> {
    let is_bracketed = chars.next_if_eq(&'(').is_some();
    let digits: String = std::iter::from_fn(|| chars.next_if(char::is_ascii_digit)).collect();
    if digits.is_empty() || (is_bracketed && chars.next() != Some(')')) {
        return Err(StartError("expected a whole number after `^`, as in `W^60`".into()));
    }
    Ok(digits.parse().unwrap_or(usize::MAX))
}

/// Replaces the nodes from `start` on with `count` copies of them.
fn repeat_piece(is_occupied: &mut Vec<bool>, start: usize, count: usize) -> Result<(), StartError> {
    let piece = is_occupied.split_off(start);
    let length = piece.len().saturating_mul(count);
    if length.saturating_add(start) > LONGEST_PICTURE {
        return Err(StartError("a count makes the line longer than the limit of 10,000 nodes".into()));
    }
    is_occupied.extend(piece.iter().cycle().take(length));
    Ok(())
}
