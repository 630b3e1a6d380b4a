//! Reads CSV and TSV, so that a broken row harms only itself.
//!
//! The `csv` crate lets a stray quote mark run on into later rows, and cannot go back. Here a quote mark that is not
//! closed as it should be is a plain character, and its row ends with its line.

use super::plain::whole_line;
use super::{MOST_COLUMNS, Sheet, SheetRow, commonest, lines_in_words};
use crate::FileError;
use crate::cell::{continues_list, ends_in_link, has_link};

/// Of two separators that fit equally well, the earlier is less likely to be mere punctuation.
const SEPARATORS: [char; 4] = ['\t', ';', '|', ','];
/// The separator and the width are chosen by this many rows.
const SAMPLE_ROWS: usize = 200;
/// A link without quotes has a comma for each of up to 2,000 robots and crashes.
const MOST_PIECES: usize = MOST_COLUMNS + 4000;
/// A semicolon after one of these is a part of a link.
const BEFORE_INNER_SEMICOLON: [&str; 4] = ["&amp", "&#38", "&nbsp", "__"];

#[derive(Clone, Copy)]
struct Dialect {
    separator: char,
    /// The number of cells in most rows, once that is known.
    width: Option<usize>,
}

struct DelimitedPart {
    text: String,
    is_quoted: bool,
}

/// A row as it was cut at each separator.
struct Record<'a> {
    line: usize,
    source: &'a str,
    pieces: Vec<DelimitedPart>,
}

/// Whether a line has far more separators than any row and its link. It shows before the file is decoded.
pub(super) fn has_overlong_row(bytes: &[u8]) -> bool {
    let mut separators = 0;
    bytes.iter().any(|&byte| {
        separators = if byte == b'\n' || byte == b'\r' {
            0
        } else {
            separators + usize::from(SEPARATORS.contains(&byte.into()))
        };
        separators > 100 * MOST_PIECES
    })
}

/// Gives `None` if no separator makes a table of the text.
pub(super) fn read(text: &str) -> Option<Result<Sheet, FileError>> {
    let (first_line, rest) = text.split_once('\n').unwrap_or((text, ""));
    // Excel names the separator in a line of its own.
    let named = first_line.trim_matches('"').strip_prefix("sep=").and_then(|name| name.parse::<char>().ok());
    let (text, line) = if named.is_some() { (rest, 2) } else { (text, 1) };
    let fits = SEPARATORS.map(|separator| Dialect::fit(named.unwrap_or(separator), text));
    let best = fits.iter().flatten().flatten().rev().max_by_key(|(_, share)| *share);
    match best {
        Some((dialect, _)) => Some(dialect.read(text, line)),
        None => fits.into_iter().find_map(Result::err).map(Err),
    }
}

impl Dialect {
    /// The dialect with this separator, and the percentage of the sample's lines that are in its sound rows.
    fn fit(separator: char, text: &str) -> Result<Option<(Self, usize)>, FileError> {
        let dialect = Self { separator, width: None };
        let records = dialect.records(text, 1).filter(|record| !record.as_ref().is_ok_and(Record::is_empty));
        let sample: Vec<Record<'_>> = records.take(SAMPLE_ROWS).collect::<Result<_, _>>()?;
        let widths: Vec<usize> = sample.iter().map(|record| dialect.width_of(record)).collect();
        let Some(width) = commonest(widths.iter().copied().filter(|&width| width > 1)) else {
            return Ok(None);
        };
        let (mut all, mut sound, mut links, mut parted_links) = (0, 0, 0, 0);
        for (record, cells) in sample.iter().zip(widths) {
            let lines = record.source.lines().count();
            all += lines;
            sound += if cells == width && !record.has_stray_quote() { lines } else { 0 };
            if has_link(record.source) {
                links += 1;
                parted_links += usize::from(cells > 1);
            }
        }
        // Titles may outnumber the answers, so only the rows with links say whether this is a table at all.
        let is_table = 2 * parted_links > links || 2 * sound > all;
        Ok(is_table.then_some((Self { separator, width: Some(width) }, 100 * sound / all)))
    }

    /// A line such as `Doe, Jo #v=1&…` is a sentence with a comma, and has one cell.
    fn width_of(self, record: &Record<'_>) -> usize {
        let cells = self.row(record, None).cells;
        let has_link_among_words = |cell: &String| has_link(cell) && cell.trim().contains(' ');
        let is_sentence = self.separator == ','
            && cells.iter().skip(1).all(|cell| cell.starts_with(' '))
            && cells.iter().any(has_link_among_words);
        if is_sentence { 1 } else { cells.len() }
    }

    fn read(self, text: &str, first_line: usize) -> Result<Sheet, FileError> {
        let mut sheet = Sheet::default();
        let mut with_stray_quotes = Vec::new();
        let mut header_width = None;
        let mut is_above_answers = true;
        for record in self.records(text, first_line) {
            let record = record?;
            if record.is_empty() {
                continue;
            }
            let row = self.row(&record, header_width);
            is_above_answers &= !has_link(record.source);
            if is_above_answers && row.cells.len() > 1 {
                header_width = header_width.max(Some(row.cells.len()));
            }
            with_stray_quotes.extend(record.has_stray_quote().then_some(record.line));
            sheet.push(row)?;
        }
        if !with_stray_quotes.is_empty() {
            let lines = lines_in_words(&with_stray_quotes);
            sheet.notes.push(format!("A stray quote mark is read as a plain character, on {lines}."));
        }
        Ok(sheet)
    }

    fn records(self, mut text: &str, mut line: usize) -> impl Iterator<Item = Result<Record<'_>, FileError>> {
        std::iter::from_fn(move || {
            let blank_lines = text.len() - text.trim_start_matches('\n').len();
            (text, line) = (&text[blank_lines..], line + blank_lines);
            if text.is_empty() {
                return None;
            }
            let record = self.record(text, line);
            let source = record.as_ref().map_or(text, |record| record.source);
            (text, line) = (&text[source.len()..], line + source.matches('\n').count());
            Some(record)
        })
    }

    fn record(self, text: &str, line: usize) -> Result<Record<'_>, FileError> {
        let record = self.cut(text, line)?;
        if self.joins_two_rows(&record) { self.cut(whole_line(text), line) } else { Ok(record) }
    }

    /// Two stray quote marks can pair up around whole rows. Then the first line is a row by itself, and so is a later
    /// one with a link.
    fn joins_two_rows(self, record: &Record<'_>) -> bool {
        let as_row = |line: &str| {
            let cells = self.row(&self.cut(line, 0).ok()?, None).cells;
            (Some(cells.len()) == self.width).then_some(cells)
        };
        let is_link = |cell: &String| cell.split(char::is_whitespace).next().is_some_and(has_link);
        let Some((first, later)) = record.source.split_once('\n') else { return false };
        as_row(first).is_some() && later.lines().filter_map(as_row).any(|cells| cells.iter().any(is_link))
    }

    /// Cuts the first row of `text` at each separator outside its quotes.
    fn cut(self, text: &str, line: usize) -> Result<Record<'_>, FileError> {
        let mut pieces = Vec::new();
        let (mut at, mut line_end) = (0, 0);
        loop {
            if let Some((inside, length)) = self.quoted(&text[at..]) {
                pieces.push(DelimitedPart { text: inside.replace("\"\"", "\""), is_quoted: true });
                at += length;
            } else {
                if line_end <= at {
                    line_end = at + whole_line(&text[at..]).len();
                }
                let plain = self.plain(&text[at..line_end]);
                pieces.push(DelimitedPart { text: plain.into(), is_quoted: false });
                at += plain.len();
            }
            if pieces.len() > MOST_PIECES {
                return Err(FileError::TooManyColumns);
            } else if !text[at..].starts_with(self.separator) {
                return Ok(Record { line, source: &text[..at], pieces });
            }
            at += self.separator.len_utf8();
        }
    }

    /// What is inside the quotes with which `text` begins, and the length of the whole cell.
    fn quoted(self, text: &str) -> Option<(&str, usize)> {
        let inside = text.trim_start_matches(' ').strip_prefix('"')?;
        let mut end = inside.find('"')?;
        while inside[end + 1..].starts_with('"') {
            end += 2 + inside[end + 2..].find('"')?;
        }
        let after = inside[end + 1..].trim_start_matches(' ');
        let is_closed = after.is_empty() || after.starts_with([self.separator, '\n']);
        is_closed.then(|| (&inside[..end], text.len() - after.len()))
    }

    fn plain(self, line: &str) -> &str {
        let is_inner = |before: &str| {
            self.separator == ';' && BEFORE_INNER_SEMICOLON.iter().any(|it| before.ends_with(it))
        };
        let mut cells = line.match_indices(self.separator).map(|(at, _)| &line[..at]);
        cells.find(|cell| !is_inner(cell)).unwrap_or(line)
    }

    /// Joins the pieces into which its own commas have cut a link without quotes. The header's width says how many
    /// cuts there are, which keeps a number in the next column from being taken for one more robot.
    fn row(self, record: &Record<'_>, header_width: Option<usize>) -> SheetRow {
        let pieces = &record.pieces;
        let mut row = SheetRow { line: record.line, ..SheetRow::default() };
        let mut cuts = header_width.map_or(usize::MAX, |width| pieces.len().saturating_sub(width));
        let mut next = 0;
        while let Some(piece) = pieces.get(next) {
            let mut end = next + 1;
            if self.separator == ',' && !piece.is_quoted && has_link(&piece.text) {
                row.has_bare_link = true;
                let is_entry = |piece: &&DelimitedPart| !piece.is_quoted && continues_list(&piece.text);
                let entries: Vec<&DelimitedPart> = pieces[end..].iter().take_while(is_entry).collect();
                // Only a link has `&`, so all up to the last such piece is joined, whatever the header says.
                let sure =
                    entries.iter().rposition(|piece| piece.text.contains('&')).map_or(0, |last| last + 1);
                let last = &pieces[next + sure].text;
                let is_open = (sure > 0 || ends_in_link(last).is_some()) && !last.contains("task=");
                let most = if is_open { entries.len() } else { sure };
                end += cuts.clamp(sure, most);
                cuts = cuts.saturating_sub(end - next - 1);
            }
            row.cells.push(
                pieces[next..end].iter().map(|piece| piece.text.as_str()).collect::<Vec<_>>().join(","),
            );
            next = end;
        }
        row
    }
}

impl Record<'_> {
    fn is_empty(&self) -> bool {
        self.pieces.iter().all(|piece| piece.text.trim().is_empty())
    }

    fn has_stray_quote(&self) -> bool {
        self.pieces.iter().any(|piece| !piece.is_quoted && piece.text.matches('"').count() % 2 == 1)
    }
}
