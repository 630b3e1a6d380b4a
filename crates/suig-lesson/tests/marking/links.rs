//! A link that was cut is joined, or is unreadable.

use crate::*;

#[test]
fn cut_and_wrapped_links_are_whole_again() {
    assert_eq!(
        sample("cut-links.csv").results(),
        ["Student A: solved", "Student B: solved", "Student C: solved"]
    );
    assert_eq!(
        mark(&format!("name\tlink\nA\t{}", RIGHT.replace(',', "\t"))).marks[0].mark.standing.key(),
        "solved"
    );
    assert_eq!(sample("mail-filter.txt").results(), ["Student A: solved"]);
    let escaped = RIGHT.replace('-', "-2D").replace(':', "-3A").replace('/', "_").replace('#', "-23");
    let escaped = escaped.replace('=', "-3D").replace('&', "-26").replace(',', "-2C");
    let class = mark(&format!("A https://urldefense.proofpoint.com/v2/url?u={escaped}&d=Dw&c=x"));
    assert_eq!(class.results(), ["A: solved"]);
}

#[test]
fn a_link_is_joined_wherever_a_line_break_or_a_space_cuts_it() {
    let first_key = RIGHT.find("&alg").unwrap();
    for at in first_key..RIGHT.len() {
        for gap in ["\n", " ", "\n> "] {
            let link = format!("{}{gap}{}", &RIGHT[..at], &RIGHT[at..]);
            for form in [
                "A @\nB WRONG",
                "name,link\nA,@\nB,WRONG",
                "name,link\nA,\"@\"\nB,\"WRONG\"",
                "A\t@\nB\tWRONG",
            ] {
                let text = form.replace('@', &link);
                assert_eq!(mark(&text).results(), ["A: solved", "B: unsolved"], "{text}");
            }
        }
    }
}

#[test]
fn a_shortened_link_is_unreadable() {
    assert!(sample("shortened-link.txt").reason(0).contains("shortened"));
    assert!(mark("A #v=1&alg=alg2&phi=2&robots=0,1,3,4...").reason(0).contains("shortened"));
    assert_eq!(mark("A RIGHT...").results(), ["A: solved"]);
    assert_eq!(mark("A\t<a href=\"RIGHT\">example.org/#v=1&amp;alg=al…</a>").results(), ["A: solved"]);
}

#[test]
fn a_link_whose_end_is_in_doubt_is_judged_only_if_each_end_agrees() {
    let class = mark("name,link,group,mark\nA,#crash=r1.4.look&robots=0,1,3,4,5\nB,#robots=0,1,2,3,4");
    assert_eq!(class.results(), ["A, 4, 5: unreadable", "B, 3, 4: unsolved"]);
}
