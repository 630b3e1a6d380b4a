//! What the targets do with a scenario that they could read, and with a file of answers.

use std::io::{Cursor, Read, Write};

use suig_figure::{Palette, Scene};
use suig_lesson::{AnswerFile, Marker, to_gradebook};
use suig_link::Link;
use suig_sim::{Scenario, Simulation};
use zip::CompressionMethod::Stored;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

/// It must survive its link, and run and draw without a panic.
pub fn exercise(scenario: &Scenario) {
    let written = Link::new(scenario.clone());
    assert_eq!(written.to_string().parse().as_ref(), Ok(&written));
    let Some(trace) = Simulation::new(scenario).unwrap().advance(60) else { return };
    assert!(["Gathered", "Stuck", "Loops"].iter().any(|word| trace.verdict().starts_with(word)));
    for warning in trace.warnings().iter() {
        assert!(warning.to_string().ends_with('.'));
    }
    for scene in [Scene::of_frame(&trace, 1, &Palette::LIGHT), Scene::of_run(&trace, &Palette::LIGHT)] {
        assert_eq!(scene, scene.clone(), "a length is not a number");
    }
}

/// The file gives an error, or a table whose gradebook has a row for each answer and no formula.
pub fn mark(bytes: Vec<u8>) {
    let marker = Marker::new("#alg=alg2&phi=2&robots=0,1,3&task=break").unwrap();
    let Ok(table) = marker.read(&[AnswerFile { name: "answers".into(), bytes }], None) else { return };
    let marks: Vec<_> = table.rows.iter().take(3).map(|row| marker.mark(row)).collect();
    let gradebook = to_gradebook(&table, &marks);
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&gradebook[..]);
    let rows: Vec<_> = reader.records().map(Result::unwrap).collect();
    assert_eq!((rows.len(), rows[0].len()), (marks.len() + 1, table.header.len() + 3));
    assert!(!rows.iter().flatten().any(|cell| cell.trim_start().starts_with(['=', '+', '@'])));
}

/// Packs each file whole, since a fuzzer cannot mend a zip's checksums.
pub fn zip_of<'a>(files: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, content) in files {
        if zip.start_file(path, SimpleFileOptions::default().compression_method(Stored)).is_ok() {
            zip.write_all(content).unwrap();
        }
    }
    zip.finish().unwrap().into_inner()
}

/// A copy of the zip `sample`, in which `edits` has changed one file. Its first byte picks the file. Then each two
/// bytes of place, one of length and one of count are followed by that many bytes to put in.
pub fn edited_zip(sample: &[u8], edits: &[u8]) -> Vec<u8> {
    let mut zip = ZipArchive::new(Cursor::new(sample)).unwrap();
    let mut files: Vec<(String, Vec<u8>)> = Vec::new();
    for index in 0..zip.len() {
        let mut file = zip.by_index(index).unwrap();
        let mut content = Vec::new();
        file.read_to_end(&mut content).unwrap();
        files.push((file.name().unwrap().into(), content));
    }
    let (&picked, mut edits) = edits.split_first().unwrap_or((&0, &[]));
    let content = &mut files[usize::from(picked) % zip.len()].1;
    while let [high, low, length, count, rest @ ..] = edits {
        let start = usize::from(u16::from_be_bytes([*high, *low])) % (content.len() + 1);
        let end = content.len().min(start + usize::from(*length));
        let (new, later) = rest.split_at(rest.len().min(usize::from(*count)));
        content.splice(start..end, new.iter().copied());
        edits = later;
    }
    zip_of(files.iter().map(|(path, content)| (path.as_str(), content.as_slice())))
}
