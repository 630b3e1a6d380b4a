//! A start as people type it.

use std::iter::Peekable;

use suig_sim::editing::{fold_full_width, is_invisible};
use suig_sim::{Algorithm, limits};

use crate::error::quoted;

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
    let plain: String =
        text.chars().filter(|&c| !is_invisible(c)).map(fold_full_width).map(plain_char).collect();
    let before_counts = plain.split('^').next().unwrap_or_default();
    if before_counts.contains(|c: char| c.is_ascii_digit()) {
        list(&plain.replace(['(', ')'], " "))
    } else {
        picture(&plain, algorithm.colors()[0].letter())
    }
}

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

fn list(text: &str) -> Result<Vec<i32>, StartError> {
    let words: Vec<&str> = text.trim_end().trim_end_matches('.').split_whitespace().collect();
    let ranges = words.join(" ").replace('…', "..").replace("...", "..").replace("..=", "..");
    let mut robots = Vec::new();
    for word in ranges.replace(" ..", "..").replace(".. ", "..").split_whitespace() {
        let Some((first, last)) = word.split_once("..") else {
            robots.push(node(word)?);
            continue;
        };
        let first = node(first)?;
        let last = node(last)?;
        if robots.len() as u64 + u64::from(first.abs_diff(last)) >= limits::ROBOTS as u64 {
            return Err(StartError(format!("{} gives more robots than the limit of 2,000", quoted(word))));
        }
        if first <= last {
            robots.extend(first..=last);
        } else {
            robots.extend((last..=first).rev());
        }
    }
    Ok(robots)
}

fn node(word: &str) -> Result<i32, StartError> {
    let digits = word.trim_start_matches(['-', '+']);
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    let problem = match word.parse() {
        _ if is_number && digits.len() > 1 && digits.starts_with('0') => {
            "which is ambiguous; write nodes without leading zeros or thousands separators"
        }
        Ok(node) => return Ok(node),
        Err(_) if is_number && digits.len() > 9 => "which is beyond the limit of ±1,000,000",
        Err(_) => "expected whole numbers such as `0, 1, 3` or `0..59`, or a picture such as `WW.W`",
    };
    Err(StartError(format!("found {}, {problem}", quoted(word))))
}

fn picture(text: &str, first: char) -> Result<Vec<i32>, StartError> {
    // For each node, whether it is occupied.
    let mut row = Vec::new();
    // Where the open brackets began, and where the piece began that a count would repeat.
    let mut brackets = Vec::new();
    let mut piece = None;
    let mut chars = text.chars().filter(|c| !c.is_whitespace()).peekable();
    while let Some(c) = chars.next() {
        let previous = piece.replace(row.len());
        match c.to_ascii_uppercase() {
            '.' => row.push(false),
            // Word processors turn three dots into one character.
            '…' => row.extend([false; 3]),
            letter if letter == first || letter == 'W' => row.push(true),
            '(' => brackets.push(piece.take()),
            ')' => piece = brackets.pop().flatten(),
            '^' if let Some(from) = previous => {
                repeat(&mut row, from, count(&mut chars)?)?;
                piece = None;
            }
            _ => {
                let found = quoted(&c.to_string());
                let expected =
                    format!("`{first}` for a robot (all start in that colour) or `.` for an empty node");
                return Err(StartError(format!("found {found}, expected {expected}")));
            }
        }
    }
    Ok((0..).zip(row).filter_map(|(node, is_occupied)| is_occupied.then_some(node)).collect())
}

/// The number after a `^`, bare or in brackets.
fn count(chars: &mut Peekable<impl Iterator<Item = char>>) -> Result<usize, StartError> {
    let is_bracketed = chars.next_if_eq(&'(').is_some();
    let digits: String = std::iter::from_fn(|| chars.next_if(char::is_ascii_digit)).collect();
    if digits.is_empty() || (is_bracketed && chars.next() != Some(')')) {
        return Err(StartError("expected a whole number after `^`, as in `W^60`".into()));
    }
    Ok(digits.parse().unwrap_or(usize::MAX))
}

fn repeat(row: &mut Vec<bool>, from: usize, count: usize) -> Result<(), StartError> {
    let piece = row.split_off(from);
    let length = piece.len().saturating_mul(count);
    // Twice the limit on M leaves room for empty nodes at the ends, and the scenario names the exact cause.
    if length.saturating_add(from) > 2 * limits::SPAN as usize {
        return Err(StartError("a count makes the line longer than the limit of 10,000 nodes".into()));
    }
    row.extend(piece.iter().cycle().take(length));
    Ok(())
}
