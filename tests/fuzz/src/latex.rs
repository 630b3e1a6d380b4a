//! Any text as LaTeX: each table that is read must also survive our own export.
#![no_main]

use suig_latex::{is_latex, tables};
use suig_sim::Algorithm;

libfuzzer_sys::fuzz_target!(|text: &str| {
    assert!(!is_latex(text) || text.parse::<Algorithm>().is_err());
    let deeds =
        |table: &Algorithm| table.rules().iter().map(|it| (it.guard.clone(), it.action)).collect::<Vec<_>>();
    for table in tables(text).into_iter().flatten().filter_map(|found| found.table.ok()) {
        let exported = suig_figure::latex_table(&table.algorithm, "");
        let back = tables(&exported).unwrap().remove(0).table.unwrap().algorithm;
        assert_eq!((back.colors(), deeds(&back)), (table.algorithm.colors(), deeds(&table.algorithm)));
    }
});
