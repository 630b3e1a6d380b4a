//! What an author of a paper asks of the command line.

mod support;

use support::{INPUTS, json_of, suig};

#[test]
fn the_text_of_a_long_run_leaves_out_its_middle_unless_asked() {
    let run = |robots: &str, more: &[&str]| {
        suig(&[&["run", &format!("#alg=alg1&robots={robots}")], more].concat()).1
    };
    assert!(!run("0..400", &[]).contains("left out"));
    let shortened = run("0..402", &[]);
    assert!(shortened.contains("rounds 101 to 101 are left out; --all-rounds prints them\n   102 "));
    assert_eq!(run("0..402", &["--all-rounds"]).lines().count(), shortened.lines().count());
    assert_eq!(json_of(&["run", "#alg=alg1&robots=0..402"]).1["frames"].as_array().unwrap().len(), 202);

    let (_, text, _) =
        suig(&["run", "#phi=1&robots=0,1,2", "--rules", &format!("{INPUTS}/walk-apart.rules")]);
    assert!(text.lines().count() < 210 && text.contains("\n100000 "), "{text}");
}

#[test]
fn a_figure_can_go_without_its_title_and_note() {
    // The title is "Head", and the note is "Foot".
    let link = "#robots=0,1,3&title=SGVhZA&note=Rm9vdA";
    for (format, title, note) in [("svg", "Head</text>", "Foot</text>"), ("tikz", "Head};", "Foot};")] {
        let printed = |more: &[&str]| {
            let (_, figure, _) = suig(&[&["export", link, "--format", format], more].concat());
            [title, note].map(|text| figure.contains(text))
        };
        assert_eq!((printed(&[]), printed(&["--no-title"])), ([true; 2], [false; 2]), "{format}");
    }
}

#[test]
fn a_captions_assumption_is_offered() {
    let paper = format!("{INPUTS}/paper.tex");
    let (_, _, notes) = suig(&["export", "--what", "rules", "--rules", &paper, "--table", "2"]);
    assert!(notes.contains("add the line `assumes: O odd`"), "{notes}");
}
