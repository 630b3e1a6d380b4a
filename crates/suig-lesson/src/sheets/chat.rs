//! Reads a saved chat, in which each message begins with its time and its sender.

use std::collections::HashSet;

use super::plain::whole_lines;
use super::{Sheet, SheetRow, lines_in_words};
use crate::FileError;
use crate::cell::has_link;

const SENDER: usize = 1;
const MESSAGE: usize = 2;
/// Zoom begins a line so when it quotes another's message, link and all.
const QUOTATIONS: [&str; 3] = ["Replying to \"", "Reacted to \"", "Removed a "];

/// Gives `None` unless one of the first two lines begins a message. A notice may come before it.
pub(super) fn read(text: &str) -> Option<Result<Sheet, FileError>> {
    text.lines().filter(|line| !line.trim().is_empty()).take(2).find_map(message_start)?;
    Some(read_messages(text))
}

fn read_messages(text: &str) -> Result<Sheet, FileError> {
    let mut sheet = Sheet::with_header(&["time", "name", "message"]);
    let is_quotation = |text: &str| QUOTATIONS.iter().any(|start| text.starts_with(start));
    for (line, text) in whole_lines(text) {
        let mut words = text.trim();
        if let Some([time, sender, first_words]) = message_start(text) {
            sheet.push(SheetRow::new(line, [time, sender, ""]))?;
            words = first_words;
        } else if sheet.rows.is_empty() {
            sheet.push(SheetRow::new(line, ["", "", words]))?;
            continue;
        }
        if let Some(row) = sheet.rows.last_mut().filter(|_| !words.is_empty() && !is_quotation(words)) {
            let message = &mut row.cells[MESSAGE];
            message.extend([if message.is_empty() { "" } else { "\n" }, words]);
        }
    }
    let is_answer = |row: &SheetRow| has_link(&row.cells[MESSAGE]);
    let mut listed: HashSet<String> =
        sheet.rows.iter().filter(|row| is_answer(row)).map(|row| row.cells[SENDER].clone()).collect();
    // Whoever sent no link keeps one row, and so shows among the marks.
    let is_talk = |row: &mut SheetRow| {
        !is_answer(row) && (row.cells[SENDER].is_empty() || !listed.insert(row.cells[SENDER].clone()))
    };
    let skipped: Vec<usize> = sheet.rows.extract_if(.., is_talk).map(|row| row.line).collect();
    if !skipped.is_empty() {
        sheet.notes.push(format!("Skipped as messages without a link: {}.", lines_in_words(&skipped)));
    }
    Ok(sheet)
}

/// The time, the sender and the first words of a line such as `10:02:11 From A to Everyone: Hello` or
/// `[02/03/2026, 10:02] A: Hello`.
fn message_start(line: &str) -> Option<[&str; 3]> {
    let is_of_stamp = |word: &&str| {
        let word = word.trim_matches(|c: char| c.is_whitespace() || "[],\u{200E}".contains(c));
        word.chars().all(|c| c.is_ascii_digit() || ":/.-".contains(c))
            || ["AM", "PM", "am", "pm"].contains(&word)
    };
    let length = line.split_inclusive(char::is_whitespace).take_while(is_of_stamp).map(str::len).sum();
    let (stamp, rest) = line.split_at(length);
    let colon = rest
        .match_indices(':')
        .map(|(at, _)| at)
        .find(|at| rest[at + 1..].chars().next().is_none_or(char::is_whitespace))?;
    let mut sender = rest[..colon].trim();
    if let Some(with_receiver) = sender.strip_prefix("From ") {
        let alone = [" to ", " To "].iter().find_map(|to| with_receiver.rsplit_once(to));
        sender = alone.map_or(with_receiver, |(sender, _)| sender).trim();
    }
    // A table whose first column is a time has a separator after it, or in what would be the sender.
    let has_separator = sender.contains(['\t', ';', '"']) || sender.replace(", ", " ").contains(',');
    let is_a_table = stamp.trim_end().ends_with(',') || has_separator;
    let time = stamp.trim().trim_matches(['[', ']', '-', ' ', '\u{200E}']);
    let is_message = stamp.contains(':') && !is_a_table && !sender.is_empty() && !has_link(sender);
    is_message.then(|| [time, sender, rest[colon + 1..].trim()])
}
