//! Reads `.xlsx` and `.ods` workbooks.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{Data, Ods, Reader, Xlsx};
use quick_xml::events::{BytesStart, Event};

use super::archive::Archive;
use super::{MOST_COLUMNS, MOST_ROWS, MOST_UNPACKED_BYTES, Sheet, SheetRow};
use crate::FileError;
use crate::cell::has_link;

/// The text of each sheet's cells, by row and column from 0.
type Grid = BTreeMap<usize, Vec<String>>;

/// Gives `None` for a zip that is no office document.
pub(super) fn read(name: &str, bytes: &[u8], archive: &Archive) -> Option<Result<Vec<Sheet>, FileError>> {
    let is_ods =
        archive.file("mimetype").map(|it| it.starts_with(b"application/vnd.oasis.opendocument.spreadsheet"));
    let grids = if archive.file("xl/workbook.xml").is_some() {
        read_xlsx(bytes)
    } else if is_ods == Some(true) {
        check_repeats(archive.file("content.xml").unwrap_or_default()).and_then(|()| read_ods(bytes))
    } else {
        return (is_ods.is_some() || archive.file("[Content_Types].xml").is_some())
            .then_some(Err(FileError::OtherDocument));
    };
    Some(grids.map(|grids| into_sheets(name, grids)))
}

/// The sheets that have links, or else the first.
fn into_sheets(file: &str, mut grids: Vec<(String, Grid)>) -> Vec<Sheet> {
    grids.retain(|(_, grid)| !grid.is_empty());
    let has_links = |grid: &Grid| grid.values().flatten().any(|cell| has_link(cell));
    let first_kept = usize::from(!grids.iter().any(|(_, grid)| has_links(grid))).min(grids.len());
    let skipped = grids.extract_if(first_kept.., |(_, grid)| !has_links(grid));
    let mut notes: Vec<String> =
        skipped.map(|(name, _)| format!("The sheet “{name}” has no link, and is skipped.")).collect();
    let is_alone = grids.len() == 1;
    let into_sheet = |(name, grid): (String, Grid)| {
        let width = grid.values().map(Vec::len).max().unwrap_or(0);
        let rows = grid.into_iter().map(|(index, mut cells)| {
            cells.resize(width, String::new());
            SheetRow::new(index + 1, cells)
        });
        Sheet {
            name: if is_alone { file.into() } else { format!("{file} ({name})") },
            rows: rows.filter(|row| !row.is_empty()).collect(),
            notes: std::mem::take(&mut notes),
            ..Sheet::default()
        }
    };
    grids.into_iter().map(into_sheet).collect()
}

/// Counts what a workbook's cells take up. A small file can name one long text in many cells.
#[derive(Default)]
struct Size(usize);

impl Size {
    /// Counts `bytes` for cells that reach to this many rows and columns.
    fn add(&mut self, rows: usize, columns: usize, bytes: usize) -> Result<(), FileError> {
        self.0 = self.0.saturating_add(bytes);
        if rows > MOST_ROWS {
            Err(FileError::TooManyRows)
        } else if columns > MOST_COLUMNS {
            Err(FileError::TooManyColumns)
        } else if self.0 > MOST_UNPACKED_BYTES {
            Err(FileError::TooLargeUnpacked)
        } else {
            Ok(())
        }
    }

    fn put(&mut self, grid: &mut Grid, (row, column): (u32, u32), text: String) -> Result<(), FileError> {
        let (row, column) = (row as usize, column as usize);
        if !text.is_empty() {
            let cells = grid.entry(row).or_default();
            let width = cells.len().max(column.saturating_add(1));
            self.add(
                row.saturating_add(1),
                width,
                text.len() + (width - cells.len()).min(MOST_COLUMNS) * BYTES_OF_A_CELL,
            )?;
            cells.resize(width, String::new());
            cells[column] = text;
        }
        Ok(())
    }
}

/// An empty cell counts too, since each one before a row's last is kept.
const BYTES_OF_A_CELL: usize = 8;

fn read_xlsx(bytes: &[u8]) -> Result<Vec<(String, Grid)>, FileError> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(FileError::damaged)?;
    let mut size = Size::default();
    let mut grids = Vec::new();
    for name in workbook.sheet_names() {
        let mut grid = Grid::new();
        let mut cells = match workbook.worksheet_cells_reader(&name) {
            Err(calamine::XlsxError::NotAWorksheet(_)) => continue,
            cells => cells.map_err(FileError::damaged)?,
        };
        while let Some(cell) = cells.next_cell().map_err(FileError::damaged)? {
            size.put(&mut grid, cell.get_position(), text(&cell.get_value().clone().into()))?;
        }
        drop(cells);
        // A cell may show words, and hold its link out of sight. Excel keeps the part after `#` apart.
        for hyperlink in workbook.hyperlinks_by_sheet_name(&name).map_err(FileError::damaged)? {
            let link =
                [hyperlink.target, hyperlink.location].into_iter().flatten().collect::<Vec<_>>().join("#");
            let (row, column) = hyperlink.range.start;
            let shown = grid.get(&(row as usize)).and_then(|cells| cells.get(column as usize));
            if let Some(shown) = shown.filter(|shown| has_link(&link) && !has_link(shown)) {
                let both = format!("{shown} {link}");
                size.put(&mut grid, (row, column), both)?;
            }
        }
        grids.push((name, grid));
    }
    Ok(grids)
}

fn read_ods(bytes: &[u8]) -> Result<Vec<(String, Grid)>, FileError> {
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(FileError::damaged)?;
    let mut size = Size::default();
    let mut grids = Vec::new();
    for (name, range) in workbook.worksheets() {
        let mut grid = Grid::new();
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            size.put(&mut grid, (top + row as u32, left + column as u32), text(value))?;
        }
        grids.push((name, grid));
    }
    Ok(grids)
}

/// An `.ods` file can repeat a cell a billion times in a few bytes, and calamine makes each copy as it opens the file.
fn check_repeats(content: &[u8]) -> Result<(), FileError> {
    let repeats = |tag: &BytesStart<'_>, key: &str| {
        let attribute = tag.try_get_attribute(key).ok().flatten();
        attribute.and_then(|attribute| attribute.value.parse::<usize>().ok()).unwrap_or(1)
    };
    let mut reader = quick_xml::Reader::from_reader(content);
    reader.config_mut().expand_empty_elements = true;
    let mut size = Size::default();
    let (mut rows, mut columns, mut row_repeats) = (0_usize, 0_usize, 1);
    loop {
        let start = reader.buffer_position();
        let tag = match reader.read_event().map_err(FileError::damaged)? {
            Event::Start(tag) => tag,
            Event::Eof => return Ok(()),
            _ => continue,
        };
        match tag.name().0 {
            "table:table" => rows = 0,
            "table:table-row" => {
                row_repeats = repeats(&tag, "table:number-rows-repeated");
                (rows, columns) = (rows.saturating_add(row_repeats), 0);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let column_repeats = repeats(&tag, "table:number-columns-repeated");
                columns = columns.saturating_add(column_repeats);
                let is_value = |key: &str| key.starts_with("office:") || key == "table:formula";
                let has_value = tag.attributes().flatten().any(|attribute| is_value(attribute.key.0));
                reader.read_to_end(tag.name()).map_err(FileError::damaged)?;
                if has_value {
                    let bytes = (reader.buffer_position() - start) as usize;
                    size.add(
                        rows,
                        columns,
                        bytes.saturating_mul(row_repeats).saturating_mul(column_repeats),
                    )?;
                }
            }
            _ => {}
        }
    }
}

/// A date is a number in the file, and is written out as in ISO 8601.
fn text(value: &Data) -> String {
    match value {
        Data::DateTime(time) if time.is_datetime() && (0.0..3e6).contains(&time.as_f64()) => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
        _ => value.to_string(),
    }
}
