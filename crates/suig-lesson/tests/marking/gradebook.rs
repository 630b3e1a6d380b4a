//! The table that comes back.

use suig_lesson::to_gradebook;

use crate::*;

fn gradebook(class: &Class) -> Vec<Vec<String>> {
    let bytes = to_gradebook(&class.table, &class.marks);
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&bytes[..]);
    reader.records().map(|row| row.unwrap().iter().map(String::from).collect()).collect()
}

#[test]
fn the_teachers_columns_come_back_unchanged_with_the_marks() {
    let rows = gradebook(&mark("Week 3\nid;Note;link\n007;\" <b>two</b>\nlines \";RIGHT\n8;-1.5;WRONG\n9;-"));
    assert_eq!(rows[0], ["id", "Note", "link", "score", "result", "reason"]);
    assert_eq!(rows[1][..5], ["007", " <b>two</b>\nlines ", RIGHT, "1", "solved"]);
    assert_eq!(rows[2][..5], ["8", "-1.5", WRONG, "0", "unsolved"]);
    assert_eq!(rows[3][..5], ["9", "-", "", "", "unreadable"]);
}

#[test]
fn no_cell_can_become_a_formula() {
    let rows = gradebook(&mark("=name,link\n=1+1,RIGHT\n -1+A1,RIGHT\n\"a;@b\n+c\",RIGHT\n\"\t=d\",RIGHT"));
    let first_cells: Vec<&str> = rows.iter().map(|row| row[0].as_str()).collect();
    assert_eq!(first_cells, ["'=name", "'=1+1", "' -1+A1", "a;'@b\n'+c", "\t'=d"]);
}
