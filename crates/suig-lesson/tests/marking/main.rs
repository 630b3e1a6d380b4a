//! Files of answers as forms, course sites and spreadsheets save them, and the gradebook that comes back.

mod columns;
mod damage;
mod gradebook;
mod kinds;
mod limits;
mod links;
mod rows;

use suig_lesson::{AnswerFile, AnswerTable, MarkedAnswer, Marker, TableError};

const TASK: &str = "#v=1&alg=alg2&phi=2&robots=0,1,3&task=break";
const RIGHT: &str = "https://example.org/#v=1&alg=alg2&phi=2&robots=0,1,3,4,5&crash=r1.4.look&task=break";
const WRONG: &str = "https://example.org/#v=1&alg=alg2&phi=2&robots=0,1,2&task=break";

struct Class {
    table: AnswerTable,
    marks: Vec<MarkedAnswer>,
}

impl Class {
    /// Each row as `name: result`.
    fn results(&self) -> Vec<String> {
        self.marks.iter().map(|it| format!("{}: {}", it.name, it.mark.standing.key())).collect()
    }

    fn reason(&self, row: usize) -> &str {
        &self.marks[row].mark.reason
    }

    fn notes(&self) -> String {
        self.table.notes.join("\n")
    }
}

fn mark_files(files: &[AnswerFile], column: Option<&str>) -> Result<Class, TableError> {
    let marker = Marker::new(TASK).unwrap();
    let table = marker.read(files, column)?;
    Ok(Class { marks: table.rows.iter().map(|row| marker.mark(row)).collect(), table })
}

fn file(name: &str, bytes: impl Into<Vec<u8>>) -> AnswerFile {
    AnswerFile { name: name.into(), bytes: bytes.into() }
}

/// A file of `text`, with links in place of the words RIGHT, WRONG and TASK.
fn text_file(name: &str, text: &str) -> AnswerFile {
    file(name, text.replace("RIGHT", RIGHT).replace("WRONG", WRONG).replace("TASK", TASK))
}

fn mark(text: &str) -> Class {
    mark_files(&[text_file("answers", text)], None).unwrap()
}

fn sample(name: &str) -> Class {
    let path = format!("{}/../../tests/inputs/answers/{name}", env!("CARGO_MANIFEST_DIR"));
    mark_files(&[file(name, std::fs::read(path).unwrap())], None).unwrap()
}
