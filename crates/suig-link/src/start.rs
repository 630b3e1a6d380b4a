//! A start as people type it.

use suig_sim::Algorithm;

use crate::error::quoted;
use crate::fields::is_invisible;

/// Why a text is no start.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct StartError(String);

/// The robots' nodes in a list such as `0, 1, 3`, `[0,1,3]` or `0 1 3`, or in a picture such as `WW.W`.
///
/// A picture starts on node 0 and draws a robot as `W` or as the table's first colour.
pub fn read_start(text: &str, algorithm: &Algorithm) -> Result<Vec<i32>, StartError> {
    let plain = text.chars().filter_map(|c| match c {
        _ if is_invisible(c) => None,
        '[' | ']' | '(' | ')' | '{' | '}' | '"' | '\'' | '`' | '“' | '”' | '‘' | '’' => Some(' '),
        ',' | ';' | '，' | '、' => Some(' '),
        '−' | '‐'..='―' => Some('-'),
        '∅' | 'Ø' | 'ø' | '·' | '_' => Some('.'),
        _ => Some(c),
    });
    let plain: String = plain.collect();
    if plain.contains(|c: char| c.is_ascii_digit()) {
        plain.trim_end().trim_end_matches('.').split_whitespace().map(node).collect()
    } else {
        picture(&plain, algorithm)
    }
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
        Err(_) => "expected whole numbers such as `0, 1, 3` or a picture such as `WW.W`",
    };
    Err(StartError(format!("found {}, {problem}", quoted(word))))
}

fn picture(text: &str, algorithm: &Algorithm) -> Result<Vec<i32>, StartError> {
    let first = algorithm.colors()[0].letter();
    let (mut robots, mut node) = (Vec::new(), 0);
    for c in text.chars().filter(|c| !c.is_whitespace()) {
        match c.to_ascii_uppercase() {
            '.' => {}
            // Word processors turn three dots into one character.
            '…' => node += 2,
            letter if letter == first || letter == 'W' => robots.push(node),
            _ => {
                let found = quoted(&c.to_string());
                let expected =
                    format!("`{first}` for a robot (all start in that colour) or `.` for an empty node");
                return Err(StartError(format!("found {found}, expected {expected}")));
            }
        }
        node += 1;
    }
    Ok(robots)
}
