//! Mathematics as it comes out of a PDF, a web page or a paper.

use suig_sim::{Algorithm, Assumption};

fn rule(text: &str) -> Result<Algorithm, String> {
    format!("colors: W R\na: {text}").parse().map_err(|error: suig_sim::ParseError| error.message().into())
}

#[test]
fn a_table_from_a_pdf_gets_a_mended_line_and_then_reads() {
    let text = include_str!("../../../tests/inputs/from-a-pdf.rules");
    let error = text.parse::<Algorithm>().unwrap_err();
    let mended = error.message().split_once("perhaps you mean `").unwrap().1.trim_end_matches('`');
    assert_eq!(mended, "R0: ∅^ϕ [W!]∅^ϕ :: ⊥");
    let table: Algorithm = text.replace(text.lines().nth(3).unwrap(), mended).parse().unwrap();
    assert_eq!(table.rules()[1].guard, rule(".^phi [W!] ~(.^phi) :: ->").unwrap().rules()[0].guard);
}

#[test]
fn an_exclamation_mark_after_a_space_is_a_negation_only_before_a_pattern() {
    for (slip, mended) in
        [("∅2 [W] W !R :: →", "∅^2 [W] W ~R :: →"), ("∅² [W] W ! R ! :: →", "∅^2 [W] W! R! :: →")]
    {
        assert!(rule(slip).unwrap_err().ends_with(&format!("`a: {mended}`")), "{:?}", rule(slip));
    }
}

#[test]
fn invisible_operators_are_skipped_and_other_invisible_characters_are_named() {
    for operator in '\u{2061}'..='\u{2064}' {
        assert!(rule(&format!(".{operator}[𝐖]{operator}𝑅 :: 𝘙")).is_ok());
    }
    for c in ['\u{7}', '\u{34F}', '\u{61C}', '\u{202E}', '\u{2066}', '\u{3164}', '\u{FE0F}', '\u{E0041}'] {
        let message = rule(&format!(". [W] {c}. :: R")).unwrap_err();
        assert!(message.starts_with(&format!("found `U+{:04X}`", u32::from(c))), "{message}");
    }
}

#[test]
fn a_header_reads_the_papers_names_for_the_measures() {
    let assumed = |text: &str| {
        format!("colors: W\nassumes: {text}").parse::<Algorithm>().unwrap().assumptions().to_vec()
    };
    assert_eq!(assumed("O_init odd, phi >= H_init+1"), assumed("O odd, phi >= H+1"));
    assert_eq!(assumed("$M_{init}$ is odd, 𝜙 ≥ 𝐻𝑖𝑛𝑖𝑡"), assumed("M odd, phi >= H"));
}

#[test]
fn a_caption_offers_only_the_assumption_that_it_plainly_states() {
    for (header, offered) in [
        ("name: Where O_init is odd", Some(Assumption::OccupiedOdd)),
        ("name: For an even Minit", Some(Assumption::SpanEven)),
        ("name: If M_init or O_init is odd", Some(Assumption::SpanOrOccupiedOdd)),
        ("name: M and O are odd", None),
        ("name: Not for when M is not odd", None),
        ("name: An odd table", None),
        ("name: O is odd\nassumes: M odd", None),
    ] {
        assert_eq!(
            format!("{header}\ncolors: W").parse::<Algorithm>().unwrap().assumption_in_name(),
            offered,
            "{header}"
        );
    }
}
