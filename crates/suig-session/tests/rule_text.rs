//! What the editor shows.

use suig_session::rule_text::*;
use suig_sim::Algorithm;
use suig_sim::editing::Role;

fn piece(text: &str, range: std::ops::Range<usize>) -> String {
    String::from_utf16(&text.encode_utf16().collect::<Vec<_>>()[range]).unwrap()
}

#[test]
fn pieces_and_errors_are_placed_in_utf_16_units() {
    let text = "colors: W # 𝜑\n𝜑r: ∅^𝜑 [G] ? :: →\nnonsense\nb: . [W]";
    let roles: Vec<_> =
        highlights(text).into_iter().map(|(range, role)| (piece(text, range), role)).collect();
    for (shown, role) in [
        ("# 𝜑", Role::Comment),
        ("𝜑r", Role::Label),
        ("𝜑", Role::Count),
        ("G", Role::Color('G')),
        ("→", Role::Action),
    ] {
        assert!(roles.contains(&(shown.into(), role)), "{shown}");
    }
    let marked: Vec<String> = problems(text).into_iter().map(|(range, _)| piece(text, range)).collect();
    assert_eq!(marked, ["nonsense", "G", ""]);
}

#[test]
fn the_rule_under_the_caret_is_read_though_others_are_broken() {
    let text = format!("{EXAMPLE}broken: [");
    let labels = [3, 4, 5, 6, 99].map(|line| rule_on(line, &text).map(|rule| rule.label));
    assert_eq!(labels, [None, Some("walk".into()), Some("walk".into()), None, None]);
    assert!(EXAMPLE.parse::<Algorithm>().is_ok());
}

#[test]
fn completions_are_what_the_parser_takes_there() {
    for (before, asked, replaced, expected) in [
        ("r: .", false, 1, ".^phi .^(phi-1)"),
        ("r: .^phi [", false, 1, "[?] [W] [W!] [R] [R!]"),
        ("r: .^phi [R] ?^(p", false, 4, "?^(phi-1)"),
        ("r: W^", false, 0, "phi (phi-1)"),
        ("r: . [R] W :: ", false, 0, "-> <- stay W R"),
        ("r: . [R] W :: R, ", true, 0, "-> <- stay"),
        ("r: . [R] W :: st", false, 2, "stay"),
        ("as", false, 2, "assumes: "),
        ("assumes: M o", false, 3, "M odd M or O odd"),
        ("assumes: M even, not edge-symm", false, 13, "not edge-symmetric"),
        // Nothing is offered that Enter would take in place of a line break.
        ("r: . [R] W :: R", false, 0, ""),
        ("r: . [R] W :: stay", false, 0, ""),
        ("assumes: M odd", false, 0, ""),
        ("col", false, 0, ""),
        ("# It may st", true, 0, ""),
        ("name: M", true, 0, ""),
    ] {
        let found = completions("colors: W R", before, asked);
        let options: Vec<&str> = found.options.iter().map(|(word, _)| word.as_str()).collect();
        assert_eq!((found.replaced, options.join(" ")), (replaced, expected.into()), "{before}");
    }
}

#[test]
fn any_text_gives_ranges_in_order_and_inside_it() {
    let symbols: Vec<char> = "\n\n::: #[]().^φ𝜑W\u{200B}\u{FEFF}r1->".chars().collect();
    for seed in 0..500 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let noise: String = (0..30).filter_map(|_| random.choice(&symbols)).collect();
        let text = format!("colors: W\n{noise}");
        let ranges: Vec<_> = highlights(&text).into_iter().map(|(range, _)| range).collect();
        assert!(
            ranges.is_sorted_by(|a, b| a.end <= b.start) && ranges.iter().all(|it| !it.is_empty()),
            "{text:?}"
        );
        for it in ranges.into_iter().chain(problems(&text).into_iter().map(|it| it.0)) {
            drop(piece(&text, it));
        }
        assert_eq!(problems(&text).is_empty(), text.parse::<Algorithm>().is_ok());
    }
}

#[test]
fn a_rule_that_never_fires_is_marked_even_while_another_line_is_broken() {
    let good = "# 𝜑\ncolors: W\n  walk: .^phi [W] W :: -> # Too short.\nin: .^phi [W] ~(.^phi) :: ->\n";
    let marked = |text: &str, phi| -> Vec<String> {
        let scenario = suig_sim::Scenario::new(good.parse().unwrap(), phi, vec![0, 1]);
        warnings(text, &scenario).into_iter().map(|warning| piece(text, warning.range)).collect()
    };
    assert_eq!(marked(good, 2), ["walk: .^phi [W] W :: ->"]);
    assert_eq!(marked(&format!("oops\n{good}"), 2), ["walk: .^phi [W] W :: ->"]);
    assert_eq!(marked(good, 1), ["in: .^phi [W] ~(.^phi) :: ->"]);
}
