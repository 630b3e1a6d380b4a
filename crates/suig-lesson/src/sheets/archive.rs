//! Unpacks a zip within its limit, and reads the files of one that is no workbook.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::pages::{Pages, is_moodles};
use super::{MOST_UNPACKED_BYTES, Sheet, decode, read_text};
use crate::FileError;

pub(super) struct Archive {
    /// Each file's path and content.
    files: Vec<(String, Vec<u8>)>,
}

impl Archive {
    pub fn unpack(bytes: &[u8]) -> Result<Self, FileError> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(FileError::damaged)?;
        if zip.decompressed_size().is_some_and(|size| size > MOST_UNPACKED_BYTES as u128) {
            return Err(FileError::TooLargeUnpacked);
        }
        let mut files = Vec::new();
        let mut room = MOST_UNPACKED_BYTES;
        for index in 0..zip.len() {
            let file = zip.by_index(index).map_err(FileError::damaged)?;
            let path = String::from_utf8(file.name_raw().into()).or_else(|_| file.name().map(Into::into));
            let path = path.map_err(FileError::damaged)?.replace('\\', "/");
            // The sizes that a zip declares may be false.
            let mut content = Vec::new();
            file.take(room as u64 + 1).read_to_end(&mut content).map_err(FileError::damaged)?;
            room = room.checked_sub(content.len()).ok_or(FileError::TooLargeUnpacked)?;
            files.push((path, content));
        }
        Ok(Self { files })
    }

    pub fn file(&self, path: &str) -> Option<&[u8]> {
        self.files.iter().find(|(own, _)| own == path).map(|(_, content)| content.as_slice())
    }

    /// A CSV or TSV file is a sheet, unless a student handed it in. Any other file is a student's page.
    pub fn into_sheets(self, pages: &mut Pages) -> Result<Vec<Sheet>, FileError> {
        let is_systems = |part: &str| part == "__MACOSX" || part == ".DS_Store" || part == "Thumbs.db";
        let mut sheets = Vec::new();
        let mut rows = 0;
        for (path, content) in self.files {
            if path.ends_with('/') || path.split('/').any(is_systems) {
                continue;
            }
            let is_table = [".csv", ".tsv"].iter().any(|ending| path.to_ascii_lowercase().ends_with(ending));
            let is_binary = content.starts_with(b"%PDF");
            match decode(&content).filter(|_| !is_binary) {
                Some(text) if is_table && !is_moodles(&path) => {
                    let sheet = read_text(&text)?;
                    rows += sheet.rows.len();
                    sheets.push(Sheet { name: path, ..sheet });
                }
                text => pages.add(&path, text)?,
            }
            if rows > super::MOST_ROWS {
                return Err(FileError::TooManyRows);
            }
        }
        Ok(sheets)
    }
}
