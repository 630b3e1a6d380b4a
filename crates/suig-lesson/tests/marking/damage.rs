//! A broken row harms only itself.

use fastrand::Rng;

use crate::*;

#[test]
fn a_stray_quote_mark_is_a_plain_character_and_its_row_is_named() {
    let results = |class: &Class| class.marks.iter().map(|it| it.mark.standing.key()).collect::<Vec<_>>();
    let class = sample("stray-quote.csv");
    assert_eq!(results(&class), ["solved", "solved", "unsolved"]);
    assert!(class.notes().contains("plain character, on line 2."));
    let class = sample("stray-quotes.tsv");
    assert_eq!(results(&class), ["unsolved", "unsolved", "solved", "solved"]);
    assert!(class.notes().contains("on lines 2 and 4."));
    assert_eq!(results(&mark("name\tnote\tlink\nA\t\"Aha\tWRONG\nB\t13\"\tRIGHT")), ["unsolved", "solved"]);
}

#[test]
fn a_row_whose_cells_have_moved_gets_no_other_columns_mark() {
    let class = mark("name;answer;model\nA;WRONG;RIGHT\nB WRONG;RIGHT\nC;RIGHT;RIGHT");
    assert_eq!(class.results(), ["A: unsolved", "B: unreadable", "C: solved"]);
}

#[test]
fn damage_to_one_row_changes_no_other_rows_mark() {
    const SCRAPS: [&str; 14] =
        ["\"", "\"\"", ",\"", "\",", ",", ";", "\t", "\n", "\n\"", " ", "<p", "&", "…", "|"];
    for seed in 0..300 {
        let random = &mut Rng::with_seed(seed);
        let separator = random.choice([",", ";", "\t", " "]).unwrap();
        let quotes_all = separator != " " && random.bool();
        let link_column = random.usize(..3);
        let row = |name: &str, comment: &str, link: &str| {
            let mut cells = vec![name, comment];
            cells.insert(link_column, link);
            let is_quoted = |cell: &str| quotes_all || separator != " " && cell.contains(['\n', ' ']);
            let cells = cells
                .iter()
                .map(|cell| if is_quoted(cell) { format!("\"{cell}\"") } else { cell.to_string() });
            cells.collect::<Vec<_>>().join(separator)
        };
        let mut rows = vec![row("name", "comment", "link")];
        for student in 0..6 {
            let comment =
                random.choice(["fine", "hard, but fun", if separator == " " { "ok" } else { "one\ntwo" }]);
            rows.push(row(
                &format!("Student{student}x"),
                comment.unwrap(),
                random.choice([RIGHT, WRONG]).unwrap(),
            ));
        }
        let victim = random.usize(..6);
        let others = |rows: &[String]| {
            let files = [file("answers", rows.join("\n"))];
            let chosen = (link_column + 1).to_string();
            let class = mark_files(&files, None).or_else(|_| mark_files(&files, Some(&chosen))).unwrap();
            let standing = |student| {
                let own = class.marks.iter().filter(|it| it.name.contains(&format!("Student{student}x")));
                own.map(|it| it.mark.standing).collect::<Vec<_>>()
            };
            (0..6).filter(|&student| student != victim).map(standing).collect::<Vec<_>>()
        };
        let before = others(&rows);
        assert!(
            before.iter().all(|marks| marks.len() == 1 && marks[0].score().is_some()),
            "{}",
            rows.join("\n")
        );
        let mut damaged: Vec<char> = rows[victim + 1].chars().collect();
        for _ in 0..random.usize(1..4) {
            let start = random.usize(..=damaged.len());
            let end = if random.bool() { start } else { random.usize(start..=damaged.len()) };
            damaged.splice(start..end, random.choice(SCRAPS).unwrap().chars());
        }
        rows[victim + 1] = damaged.into_iter().collect();
        assert_eq!(others(&rows), before, "seed {seed}:\n{}", rows.join("\n"));
    }
}
