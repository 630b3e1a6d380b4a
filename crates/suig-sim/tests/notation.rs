//! What the notation means, and what its errors say.

use suig_sim::*;

/// How `guard` moves a robot whose view is `view`: nodes between spaces, its own colour first on its node.
fn movement(guard: &str, view: &str) -> Option<Movement> {
    let algorithm: Algorithm = format!("colors: W R B\nr: {guard} :: ->").parse().unwrap();
    let colors = |word: &str| -> Vec<Color> {
        word.chars().filter_map(|c| algorithm.colors().iter().copied().find(|it| it.letter() == c)).collect()
    };
    let words: Vec<&str> = view.split(' ').collect();
    let nodes: Vec<ColorSet> = words.iter().map(|word| colors(word).into_iter().collect()).collect();
    let phi = words.len() / 2;
    Some(Program::new(&algorithm, phi as u32).decide(View::new(colors(words[phi])[0], &nodes))?.movement)
}

#[test]
fn each_pattern_matches_what_the_manual_says() {
    let right = Some(Movement::Right);
    let left = Some(Movement::Left);
    let tie = Some(Movement::Tie);
    for (guard, view, expected) in [
        (". [?] R", ". W RB", right),
        (". [?] R", "RB W .", left),
        (". [?] R!", ". W RB", None),
        (". [?] {R B}", ". W RB", right),
        (". [?] {R B}", ". W WRB", None),
        ("? [?] ?", ". W R", tie),
        (". [R] W", ". WR W", right),
        (". [R [W]] W", ". WR W", right),
        (". [R [W]] W", ". RW W", None),
        (". [R [W]] W", ". WRB W", None),
        (". [[W]] W", ". W W", right),
        (". [?] (W, R & B)", ". W W", right),
        (". [?] ((W, R) & B)", ". W W", None),
        (".^2 [?] ~.^2", ". . W R .", None),
        (".^2 [?] ~(.^2)", ". . W R .", right),
        (".^phi [?] R B", "B R W . .", left),
        (".^phi [?] R B", "R B W . .", None),
        (".^phi [?] (R B)^2", "B R B R W . . . .", left),
        (".^phi [?] (R ., . B)", ". . W . B", right),
        (".^phi [?] R .^(phi-1)", ". W R", right),
        (".^phi [?] R ~(.^(phi-1))", ". W R", None),
        (".^phi [?] R R .^(phi-2)", ". W R", None),
        (". R [W] R .", "R W R", None),
        (". [?] R (.^0)^4000000000", ". W R", right),
        ("∅^φ [?] ¬∅ ?^(φ-1)", ". W R", right),
    ] {
        assert_eq!(movement(guard, view), expected, "{guard} on {view}");
    }
}

fn error(text: &str) -> String {
    text.parse::<Algorithm>().unwrap_err().to_string()
}

#[test]
fn errors_say_where_what_was_found_and_what_was_expected() {
    for (line, expected) in [
        ("r: . [G] . :: R", "column 7: found `G`, expected one of the table's colours: W R"),
        ("r: . [W . :: R", "column 11: found `::`, expected `]` to close the robot's own node"),
        (
            "r: . [W] .",
            "column 11: found the end of the line, expected a node pattern, or `::` and an action",
        ),
        ("r: . [W] . :: up", "column 15: found `up`, expected an action: a colour, `->`, `<-` or `stay`"),
        ("r: ∅ϕ [W] :: R", "column 5: found `ϕ`, expected `^` before a count, as in `.^phi`"),
        ("r: .^x [W] . :: R", "column 6: found `x`, expected a count such as `3`, `phi` or `(phi-1)`"),
        (
            ". [W] . :: R",
            "column 1: found `. [W] . :: R`, expected `label: guard :: action` or a header such as `colors: W`",
        ),
        ("colrs: W", "column 1: found `colrs`, expected `name`, `colors`, `assumes` or a whole rule"),
        ("Colours: W", "column 1: the header `Colours` is already on line 1"),
        (
            "r: . [W] . . :: R",
            "column 4: this guard fits no φ from 1 to 64: at φ = 2 its sides are 1 and 2 nodes wide, and each must be exactly φ",
        ),
        (
            "r: . [W] (., . .) :: R",
            "column 4: this guard fits no φ from 1 to 64: patterns joined by `&` or `,` differ in width",
        ),
        (
            "r: . [W R] . :: R",
            "column 4: this guard fits no φ from 1 to 64: its square brackets cover 2 nodes, and must cover one",
        ),
        (
            "assumes: M prime",
            "column 10: found `M prime`, expected `M odd`, `M even`, `O odd`, `O even`, `M or O odd`, \
             `not edge-symmetric`, `phi >= H`, `phi >= H+k` or `phi >= k`",
        ),
    ] {
        assert_eq!(error(&format!("colors: W R\n{line}")), format!("line 2, {expected}"));
    }
    assert_eq!(error(""), "line 1, column 1: found no colours, expected a line such as `colors: W R B`");
    assert_eq!(
        error("colors: W\na: .[W]. :: W\na: .[W]. :: W"),
        "line 3, column 1: the label `a` is already on line 2"
    );
}

#[test]
fn each_limit_is_allowed_and_one_more_is_refused_by_name() {
    let colors = |count| format!("colors: {}", &"ABCDEFGHI"[..count]);
    let rules = |count| {
        (0..count).fold("colors: W\n".into(), |text: String, i| text + &format!("r{i}: . [W] . :: W\n"))
    };
    let nested = |depth| format!("colors: W\nr: . [W] {}.{} :: W", "(".repeat(depth), ")".repeat(depth));
    let long = |bytes: usize| format!("colors: W\n#{}", "x".repeat(bytes - 11));
    let cases = [
        (&colors as &dyn Fn(usize) -> String, 8, "limit of 8"),
        (&rules, 256, "limit of 256"),
        (&nested, 32, "limit of 32"),
        (&long, 65536, "limit of 64 KiB"),
    ];
    for (text, limit, name) in cases {
        assert!(text(limit).parse::<Algorithm>().is_ok(), "{name}");
        assert!(error(&text(limit + 1)).ends_with(name), "{name}");
    }
    assert!(format!("colors: W\nr: . [W] {}. :: W", "~".repeat(60_000)).parse::<Algorithm>().is_ok());
}

/// Rewrites a line from its first colon on in full-width characters.
fn full_width(text: &str) -> String {
    let (key, value) = text.split_at(text.find(':').unwrap_or(0));
    let wide = |c| if c == ' ' { Some('\u{3000}') } else { char::from_u32(c as u32 + 0xFEE0) };
    key.chars().chain(value.chars().filter_map(wide)).collect()
}

#[test]
fn labels_and_names_keep_their_full_width_characters() {
    let table: Algorithm = "name: 表：＃１\ncolors: W\n＃規則：１: . [W] . :: W ＃ Ｗ".parse().unwrap();
    let rule = &table.rules()[0];
    assert_eq!((table.name(), &*rule.label, rule.meaning.as_deref()), ("表：＃１", "＃規則：１", Some("Ｗ")));
}

#[test]
fn files_as_people_save_them_give_the_same_table() {
    for clean in Algorithm::builtin_ids().filter_map(Algorithm::builtin) {
        let text = clean.source();
        // This changes every line but the comments and the name.
        let in_rules = |change: &dyn Fn(&str) -> String| -> Vec<u8> {
            let line = |line: &str| if line.starts_with(['#', 'n']) { line.into() } else { change(line) };
            text.lines().map(line).collect::<Vec<_>>().join("\n").into()
        };
        let utf16 = |mark: &str, unit: fn(u16) -> [u8; 2]| {
            [mark, &text.replace('\n', "\r\n")].concat().encode_utf16().flat_map(unit).collect::<Vec<u8>>()
        };
        for (index, bytes) in [
            format!("\u{FEFF}{text}").into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            format!("\n\n{}\n \n", text.replace("\n#", "\n\t\n#")).into(),
            utf16("\u{FEFF}", u16::to_le_bytes),
            utf16("\u{FEFF}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            utf16("", u16::to_be_bytes),
            in_rules(&|line| line.replace(' ', "\t")),
            in_rules(&full_width),
            in_rules(&|line| full_width(line).replace('，', "、").replace('．', "。").replace('－', "ー")),
            text.replace('#', "＃").into(),
            in_rules(&|line| format!("\u{A0}{} \u{200B}", line.replace(' ', "\u{A0}"))),
            text.replace("colors:", "Colours :")
                .replace("name:", "NAME:")
                .replace("assumes:", "Assumes:")
                .into(),
            in_rules(&|line| {
                line.replace("phi", "ϕ").replace('.', "Ø").replace("->", "⟶").replace("-1", "−1")
            }),
            in_rules(&|line| {
                line.replace("phi", "φ")
                    .replace('.', "∅")
                    .replace('~', "¬")
                    .replace("stay", "⊥")
                    .replace(">=", "≥")
            }),
        ]
        .into_iter()
        .enumerate()
        {
            let read: Algorithm = decode_rule_file(&bytes).unwrap().parse().unwrap();
            let parts = |it: &Algorithm| {
                (it.name().to_owned(), it.colors().to_vec(), it.assumptions().to_vec(), it.rules().to_vec())
            };
            assert_eq!(parts(&read), parts(&clean), "variant {index}");
        }
    }
}

#[test]
fn a_legacy_code_page_is_refused_only_where_it_could_change_a_rule() {
    let text =
        decode_rule_file(b"name: March\xE9 #\rcolors: W\rr: . [W] . :: W # d\xE9j\xE0\x85 vu").unwrap();
    assert_eq!(text, "name: March� #\ncolors: W\nr: . [W] . :: W # d�j� vu");
    assert_eq!(
        decode_rule_file(b"colors: W\r\nr: . [W] \xAC. :: W").unwrap_err().to_string(),
        "line 2, column 10: found bytes that are neither UTF-8 nor UTF-16; save the file as UTF-8 text"
    );
}

#[test]
fn all_four_tables_are_built_in_with_a_meaning_for_each_rule() {
    let tables: Vec<Algorithm> = Algorithm::builtin_ids().filter_map(Algorithm::builtin).collect();
    assert_eq!(tables.iter().map(|table| table.rules().len()).collect::<Vec<_>>(), [2, 12, 12, 6]);
    assert!(tables.iter().flat_map(Algorithm::rules).all(|rule| rule.meaning.is_some()));
}

#[test]
fn an_editor_is_told_of_every_bad_line_and_still_gets_the_good_rules() {
    let text = "colors: W\na: . [G] . :: W\nb: . [W] W :: -> # Joins.\nnonsense\nb: . [W] . :: stay";
    let reading = editing::Reading::of(text);
    let places: Vec<_> = reading.errors.iter().map(|error| (error.line(), error.column())).collect();
    assert_eq!(places, [(4, 1), (2, 7), (5, 1)]);
    assert_eq!(text.parse::<Algorithm>().unwrap_err(), reading.errors[0]);
    let [(line, rule)] = &reading.rules[..] else { panic!("one rule is good") };
    assert_eq!((*line, rule.meaning.as_deref()), (3, Some("Joins.")));
}

#[test]
fn a_line_can_begin_with_what_the_parser_reads_to_its_end() {
    let table = Algorithm::builtin("alg2").unwrap();
    for (line, expected) in [
        ("r: .^", true),
        ("r: .^phi [R [", true),
        ("r: . [W] . . :: R, ->", true),
        ("r: . [G", false),
        ("r: . ::", false),
        ("r: . [W] . :: -> R", false),
        ("r: . # [", false),
        ("assumes: M odd, phi >= H", true),
        ("assumes: M odd O odd", false),
        ("name: M odd", false),
    ] {
        assert_eq!(editing::can_begin_with(line, &editing::Reading::of(table.source())), expected, "{line}");
    }
}

#[test]
fn brackets_or_a_switch_settle_the_warning_about_a_negated_power() {
    let table = |side| format!("colors: W R\nr: .^phi [W] {side} :: ->").parse::<Algorithm>().unwrap();
    for side in ["~(.^phi)", "(~.)^phi", "~~.^phi", "~.^1 ?^(phi-1)"] {
        assert_eq!(table(side).warnings(), [], "{side}");
    }
    let unclear = table("? ~R^(phi-1)");
    assert!(unclear.warnings()[0].to_string().ends_with("`¬(P^(φ−1))` negates the row."));
    assert_eq!(unclear.with_rules_off([0]).warnings(), []);
}

#[test]
fn an_error_shows_the_mended_line_if_that_is_right() {
    let suggestion = |text: &str| Some(error(text).split_once("; perhaps you mean ")?.1.replace('`', ""));
    for (slip, mended) in [
        (". [W] !B :: ->", ". [W] ~B :: ->"),
        (". [W!] !B :: ->", ". [W!] ~B :: ->"),
        (". [W] (A | B) :: ->", ". [W] (A, B) :: ->"),
        (". [W] (A || !B && W) :: ->", ". [W] (A, ~B & W) :: ->"),
        (". [W] (A or not B) :: left", ". [W] (A, ~ B) :: <-"),
        (".^phi [W] B ?^phi-1 :: ->", ".^phi [W] B ?^(phi-1) :: ->"),
        ("∅ϕ[W!](B!)(?ϕ−1) :: →", "∅^ϕ[W!](B!)(?^(ϕ-1)) :: →"),
        ("_ [White!] * : blue", ". [W!] ? :: B"),
        (". [ｗ] ? :: B", ". [W] ? :: B"),
        (". [w] ? => ->, B", ". [W] ? :: B, ->"),
    ] {
        let expected = Some(format!("r: {mended}"));
        assert_eq!(suggestion(&format!("colors: W A B\nr: {slip}")), expected, "{slip}");
    }
    for colors in ["White Red", "w, r", "W (White), R (Red)", "{white, red}"] {
        assert_eq!(suggestion(&format!("colors: {colors}")).as_deref(), Some("colors: W R"), "{colors}");
    }
    assert_eq!(suggestion("colors: Blue Black"), None);
    assert_eq!(suggestion("colors: W\nr: . [W] !G :: ->"), None);
}

#[test]
fn a_guard_can_ask_for_the_robots_own_colour_on_any_node() {
    let table: Algorithm = "colors: W R B\na: ? [? [R]] ? :: B".parse().unwrap();
    let program = suig_sim::Program::new(&table, 1);
    for bits in 1..8 {
        let here = suig_sim::ColorSet::from_bits(bits);
        for &own in table.colors().iter().filter(|&&own| here.contains(own)) {
            let fires = program.decide(suig_sim::View::new(own, &[here; 3])).is_some();
            assert_eq!(fires, own.letter() == 'R', "{own} on {here:?}");
        }
    }
    for (own_node, found) in
        [("[, [W]]", "`,`"), ("[R ? [W]]", "`?`"), ("[? R [W]]", "`R`"), ("[? [W] R]", "`R`")]
    {
        let error = format!("colors: W R\na: ? {own_node} ? :: R").parse::<Algorithm>().unwrap_err();
        assert!(error.message().starts_with(&format!("found {found}")), "{own_node}: {error}");
    }
}
