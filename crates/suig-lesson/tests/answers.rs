//! Files of answers as forms and spreadsheets save them, and the CSV of their marks.

use suig_lesson::{AnswersError, Exercise, Standing, read_answers, to_csv};

const LINK: &str = "https://example.org/#v=1&alg=alg2&phi=2&robots=0,0,0,1,3&crash=r1.2.look,r2.2.move";
const ENDS_IN_ROBOTS: &str = "#v=1&alg=alg2&off=2,3&phi=2&robots=0,1,3";

/// Each row as `line name <links>`.
fn rows(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let answers = read_answers(bytes.as_ref()).unwrap();
    answers.iter().map(|row| format!("{} {} <{}>", row.line, row.name, row.links.join(" "))).collect()
}

#[test]
fn the_link_is_found_wherever_it_stands() {
    for link in [LINK, ENDS_IN_ROBOTS] {
        for row in [
            "A B,@",
            "A B,\"@\"",
            "\"@\",A B",
            "@,A B",
            "A B;@",
            "A B\t@",
            "A B | @",
            "A B @",
            "A B: @",
            "@ A B",
            "A B <@>",
            "\"A\nB\";\"@\";",
            "A B - @",
        ] {
            assert_eq!(rows(row.replace('@', link)), [format!("1 A B <{link}>")], "{row}");
        }
    }
    assert_eq!(rows(format!("A;{}", LINK.replace('&', "&amp;"))), [format!("1 A <{LINK}>")]);
    assert_eq!(rows("A\t#robots=0, 1, 3"), ["1 A <#robots=0,1,3>"]);
}

#[test]
fn a_number_in_the_next_column_is_no_robot() {
    let expected = [format!("2 A, 42 <{ENDS_IN_ROBOTS}>")];
    assert_eq!(rows(format!("Name,Link,Id\nA,{ENDS_IN_ROBOTS},42")), expected);
    assert_eq!(rows(format!("\nA,\"{ENDS_IN_ROBOTS}\",42")), expected);
}

#[test]
fn a_header_and_empty_rows_are_skipped_and_lines_keep_their_numbers() {
    let text = format!("sep=;\r\nName;Link\r\n\r\n;\r\n\"A\r\nB\";{LINK}\r\n\r\nC;no idea\r\n");
    assert_eq!(rows(text), [format!("5 A B <{LINK}>"), "8 C, no idea <>".into()]);
    assert_eq!(rows(format!("\"A {LINK}\nB {LINK}")).len(), 2);
}

#[test]
fn names_keep_their_letters_in_any_usual_encoding() {
    let text = format!("Zoë Müller;{LINK}");
    let latin: Vec<u8> = text.chars().map(|c| c as u8).collect();
    let utf16: Vec<u8> = format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [latin, utf16, format!("\u{FEFF}{text}").into()] {
        assert_eq!(rows(file), [format!("1 Zoë Müller <{LINK}>")]);
    }
    // A code page is a guess, which needs more than one short name.
    let japanese = format!("名前,答えのリンク\n山田 さくら,{LINK}");
    assert_eq!(rows(encoding_rs::SHIFT_JIS.encode(&japanese).0), [format!("2 山田 さくら <{LINK}>")]);
    assert_eq!(read_answers(b"PK\x03\x04\0"), Err(AnswersError::Archive));
    assert_eq!(read_answers(b"\x89PNG\0\0"), Err(AnswersError::NotText));
}

#[test]
fn of_several_links_the_one_for_this_exercise_counts() {
    let exercise = Exercise::of_link("alg=alg2&phi=2&task=break").unwrap();
    let row = format!("A\t{LINK}&task=break\t{ENDS_IN_ROBOTS}&task=write");
    assert_eq!(exercise.mark(&read_answers(row.as_bytes()).unwrap()[0]).mark.standing, Standing::Solved);
}

#[test]
fn no_name_becomes_a_formula() {
    let exercise = Exercise::of_link("alg=alg2&phi=2&task=break").unwrap();
    let text = ["=1+1", "@x", "a;+b", "a, b"].map(|name| format!("{name}\t{LINK}\n")).concat();
    let marked: Vec<_> =
        read_answers(text.as_bytes()).unwrap().iter().map(|row| exercise.mark(row)).collect();
    let csv = String::from_utf8(to_csv(&marked)).unwrap();
    let starts: Vec<&str> = csv.lines().map(|line| line.split(",solved").next().unwrap()).collect();
    assert_eq!(starts, ["\u{FEFF}line,name,result,reason", "1,'=1+1", "2,'@x", "3,a;'+b", "4,\"a, b\""]);
}
