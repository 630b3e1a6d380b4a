//! What LaTeX is read as, and what is refused.

use suig_figure::latex_table;
use suig_latex::{LONGEST_TEXT, Table, is_latex, latex_in, tables};
use suig_sim::{Action, Algorithm, Guard};
use suig_testing::random;

const PAPER: &str = include_str!("../../../tests/inputs/paper.tex");

fn read(latex: &str) -> Result<Table, String> {
    let mut found = tables(latex).map_err(|error| error.to_string())?;
    assert_eq!(found.len(), 1, "{latex}");
    found.remove(0).table.map_err(|error| error.to_string())
}

/// Its rules in plain notation, with their comments.
fn plain(latex: &str) -> String {
    let table = read(latex).unwrap_or_else(|error| panic!("{error}\n{latex}"));
    let lines = table.algorithm.source().split_once("\n\n").unwrap().1.lines();
    lines.map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect::<Vec<_>>().join("\n")
}

fn rules_without_meanings(table: &Algorithm) -> Vec<(&str, &Guard, Action)> {
    table.rules().iter().map(|rule| (rule.label.as_str(), &rule.guard, rule.action)).collect()
}

#[test]
fn a_whole_paper_gives_its_tables_and_nothing_of_its_prose() {
    let found = tables(PAPER).unwrap();
    let places: Vec<_> = found.iter().map(|it| (it.line, it.name.as_deref().unwrap())).collect();
    assert_eq!(places, [(18, "One colour, for an odd M_init"), (33, "Three colours, for an odd O_init")]);
    for (found, id) in found.into_iter().zip(["alg1", "alg2"]) {
        let Table { algorithm, notes, .. } = found.table.unwrap();
        let builtin = Algorithm::builtin(id).unwrap();
        assert_eq!(
            (algorithm.colors(), rules_without_meanings(&algorithm)),
            (builtin.colors(), rules_without_meanings(&builtin))
        );
        assert_eq!(notes.len(), usize::from(id == "alg1"));
    }
}

#[test]
fn the_two_colour_table_runs_as_the_built_in_one() {
    let table = read(include_str!("../../../tests/inputs/table-in-latex.tex")).unwrap().algorithm;
    assert_eq!(
        (table.name(), table.rules()[3].meaning.as_deref()),
        ("Two colours", Some("It joins the next robot."))
    );
    for seed in 0..300 {
        let mut scenario = random::start(&mut fastrand::Rng::with_seed(seed));
        let [read, built_in] = [table.clone(), Algorithm::builtin("two-colors").unwrap()].map(|table| {
            scenario.algorithm = table;
            let trace = scenario.run().unwrap();
            (0..=trace.last_frame()).map(|frame| trace.frame(frame)).collect::<Vec<_>>()
        });
        assert_eq!(read, built_in, "seed {seed}");
    }
}

#[test]
fn our_own_export_comes_back_as_the_same_table() {
    let awkward = r#"name: Colours: 100% $5 a_b & "c" → ~{x}^2 \ 表 /* :: é
        colors: A B C
        assumes: M or O odd, O even, not edge-symmetric, phi >= H+2, phi >= 3
        # x₁ < y | z… R1: . [A] . :: ->
        R2 /* a & b: (~A)^phi [[B]] ~(~(~.)) ?^(phi+phi-phi-1) :: A, <-
        R1: (A B, ~(C!^2) & ?^2)^1 ?^(phi-2) [A, ~{B C}] .^(3-phi) ?^(phi+phi-3) :: stay
        R0: A [{A B}] ((A, B) & C) :: C"#;
    let builtins = Algorithm::builtin_ids().filter_map(Algorithm::builtin);
    let random =
        |seed| [random::table, random::edited_table][seed as usize % 2](&mut fastrand::Rng::with_seed(seed));
    for table in builtins.chain([awkward.parse().unwrap()]).chain((0..400).map(random)) {
        let latex = latex_table(&table, "#v=1");
        let Table { algorithm: back, notes, .. } =
            read(&latex).unwrap_or_else(|error| panic!("{error}\n{latex}"));
        assert_eq!(back.rules(), table.rules());
        assert_eq!(
            (back.name(), back.colors(), back.assumptions()),
            (table.name(), table.colors(), table.assumptions())
        );
        assert!(notes.is_empty() && is_latex(&latex) && !is_latex(back.source()));
    }
}

#[test]
fn each_spelling_of_a_guard_has_the_papers_meaning() {
    for (latex, expected) in [
        (r"\varnothing^\varphi[W]\lnot\varnothing^{\varphi}", ".^phi [W] ~(.^phi)"),
        (r"{\emptyset}^{\phi}\,[\mathsf{W}!]\,\neg{\emptyset}^\phi", ".^phi [W!] ~(.^phi)"),
        (r"∅^ϕ [W] ¬∅^ϕ", ".^phi [W] ~(.^phi)"),
        (r"?^\phi [W] (\neg\emptyset)^\phi", "?^phi [W] (~.)^phi"),
        (r"?^\phi [W] \neg(R^\phi)", "?^phi [W] ~(R^phi)"),
        (r"? [W] \left(\begin{array}{c} R \\[2pt] \neg W \\ \end{array}\right)", "? [W] (R & ~W)"),
        (r"? \left[\begin{array}{@{}c@{}} R \\ {[W]} \end{array}\right] ?", "? [R [W]] ?"),
        (r"? \left[\substack{R\\ [W]}\right] \binom{R}{W, B}", "? [R [W]] (R & (W, B))"),
        (r"? \begin{bmatrix} R \\ W \end{bmatrix} \{R, W\}", "? [{R W}] {R, W}"),
        (r"? [\begin{pmatrix} R \\ W \end{pmatrix}] (R \lor W \land \neg R!)", "? [(R & W)] (R, W & ~R!)"),
        (r"?^2 [\textcolor{red}{R}] W!^2", "?^2 [R] W!^2"),
    ] {
        assert_eq!(plain(&format!(r"a: ${latex}$ :: $\to$")), format!("a: {expected} :: ->"), "{latex}");
    }
}

#[test]
fn each_layout_gives_the_same_rules_and_meanings() {
    let [first, second] = [r"\emptyset [W] W", r"? [R] ?"];
    for layout in [
        "R1: $<1>$ :: $R, \\to$ % In.\n% R9: $<1>$ :: $\\gets$\nR2: $<2>$ :: $\\bot$",
        "% In.\r\nR1: $<1>$ ::\r\n$R$,\r\n$\\to$\r\nR2:\r\n$<2>$ :: $\\bot$.",
        "\\begin{algorithmic}[1]\n\\State R1: $<1> :: R, \\rightarrow$ \\Comment{In.}\n\\State $R_2$: $<2> :: \\perp$\n\\end{algorithmic}",
        "\\begin{algorithm}\\tcc{In.}\n\\textbf{R1:} $<1>$ :: $(R,\\to)$\\;\n\\BlankLine R2: $<2>$ :: stay\\;\n\\end{algorithm}",
        "\\[\\begin{array}{llll}\nR1: & <1> & :: & R, \\to & \\text{// In.} \\\\\nR2: & <2> & :: & \\bot\n\\end{array}\\]",
        "\\begin{tabular}{lll}\\hline Rule & Guard & Action\\\\ R1 & $<1>$ & $R,\\to$ \\\\ % In.\nR2 & $<2>$ & $\\bot$\\end{tabular}",
        "\\begin{align*}\nR_{1}\\colon\\; & <1> \\dblcolon R,\\to && /* In. */\\\\\nR_{2}\\colon\\; & <2> :\\,: \\bot\\end{align*}",
        "\\begin{description}\n/* In. */\n\\item[R1] $<1> :: R,\\to$\n\\item[R2:] $<2> :: \\bot$\\end{description}",
        "\\let\\E\\emptyset\\let\\emptyset\\varnothing\\newcommand{\\Rule}[3][R1]{#1: $#2$ :: $#3$\\\\}\\def\\own#1{[#1]}\n\
         /* In. */ \\Rule{\\E\\own{W}W}{R,\\to}\\iffalse R3: $<1>$ :: $\\to$ \\fi\\Rule[R2]{<2>}{\\bot}",
        "\\begin{align*}\nR1 &: <1> :: R,\\to & \\text{In.}\\\\ \\pause R2 &:& <2> :: \\bot\\end{align*}",
        "\\begin{tabular}{llll} R1 & $<1>$ & $R,\\to$ & In. \\\\ R2 & $<2>$ & $\\bot$ & \\end{tabular}",
        "\\newcommand{\\rl}[3]{#1: $#2 :: #3$\\\\}\n/* In. */ \\rl{R1}{<1>}{R,\\to}\\rl{R2}{<2>}{\\bot}",
        "R2: $<2>$ :: $\\bot$\\\\ /* In. */ R1: $<1>$ :: $R,\\to$",
    ] {
        let latex = layout.replace("<1>", first).replace("<2>", second);
        assert!(is_latex(&latex), "{latex}");
        assert_eq!(plain(&latex), "# In.\nR1: . [W] W :: R, ->\nR2: ? [R] ? :: stay", "{latex}");
    }
}

#[test]
fn colours_are_listed_or_else_inferred_with_a_note() {
    let colors = |heading: &str| {
        let table = read(&format!("{heading}\na: $? [R] B :: R$\\\\ b: $? [W] ? :: B$")).unwrap();
        (table.algorithm.colors().iter().map(|it| it.letter()).collect::<String>(), table.notes)
    };
    for heading in
        [r"\textbf{Colors:} $\{B, W, R\}$", "Colours\\\\ Blue (B)\\\\ White (W) and Red (R)\\\\ Rules:"]
    {
        assert_eq!(colors(heading), ("BWR".into(), vec![]));
    }
    let note = "The LaTeX lists no colours, so W was taken as the first, in which robots start.";
    assert_eq!(colors(r"\KwData{Colors: B, W, R}").0, "BWR");
    for heading in [
        "Colors: B, W (initial), R",
        "Colors: B, R, W (initially W)",
        r"Colors: B, R, W\\ Initial color: $W$",
    ] {
        let note = "W was taken as the first colour, since line 1 calls it initial.";
        assert_eq!(colors(heading), ("WBR".into(), vec![note.into()]));
    }
    assert_eq!(colors(""), ("WRB".into(), vec![note.into()]));
}

#[test]
fn what_cannot_be_read_gets_a_message_with_its_line() {
    for (line, cause) in [
        (r"b: $?^\phi [W] \neg R^\phi$ :: $\to$", "can be read in two ways"),
        (r"b: $?^\phi [W] {\neg\emptyset}^\phi$ :: $\to$", "can be read in two ways"),
        (r"b: $? [W] \overline{R}$ :: $\to$", r"the unknown command `\overline`"),
        (r"b: $? [W] L_1$ :: $\to$", "found a subscript"),
        (r"b: $? [Red] ?$ :: $\to$", "found `e`"),
        (r"b: $? [W] ?^10$ :: $\to$", "found `0`"),
        (r"b: $?^2 [W] \begin{matrix} R \\ W \end{matrix}$ :: $\to$", "a stack without brackets"),
        (r"b: $? [W] (W \begin{matrix} R \\ W \end{matrix})$ :: $\to$", "a stack without brackets"),
        (r"b: $? [W] (R$ :: $\to$", "expected `)`"),
        (r"b: $? [W] ?$ :: $\leftrightarrow$", "expected an action"),
        (r"b: $? [W] ?$ : $\to$", "expected `label: guard :: action`"),
        (r"b: $? [G] ?$ :: $\to$", "one of the table's colours: W R, in `b: ? [G] ? :: ->`"),
        (r"b: $? [W] ? ?$ :: $\to$", "fits no φ"),
        (r"a: $? [W] ?$ :: $\to$", "the label `a` is already on line 2"),
        (r"name: $? [W] ?$ :: $\to$", "cannot be a rule's label"),
        (r"\sout{b: $? [W] ?$ :: $\to$}", r"`\sout` before a rule"),
        (r"\input{more}", r"`\input` among the rules"),
        (r"\TheThirdRule", r"`\TheThirdRule` among the rules"),
        (r"\label{open", "`{` is never closed"),
        (r"\def\x{\x\x}\x", "expands past the limit"),
    ] {
        let error =
            read(&format!("Colors: W, R\na: $? [R] ?$ :: $W$\n{line}\nz: $? [W] R$ :: $R$")).unwrap_err();
        assert!(error.starts_with("line 3: ") && error.contains(cause), "{line}: {error}");
    }
    assert!(
        read("Colors: $L_1$\na: $? [R] ?$ :: $W$")
            .unwrap_err()
            .starts_with("line 1: found `L_1`, expected colours")
    );
    assert!(read("\\begin{document}\nWords.").unwrap_err().starts_with("line 2: found no rule"));
}

#[test]
fn what_might_change_the_table_is_never_passed_over_in_silence() {
    let rule = |label| format!("{label}: $? [W] ?$ :: $W$\n");
    assert!(
        read(&format!("\\myrule{{R0}}{{\\E [W] \\E}}{{W}}\n{}", rule("R1"))).unwrap_err().contains("myrule")
    );
    for (line, note) in [
        ("is only an example,\nand our own algorithm follows.", "Line 3 has prose"),
        ("Priority: b $>$ a", "line 3 were not read"),
    ] {
        let notes = read(&format!("Colors: W\n{}{line}\n{}", rule("a"), rule("b"))).unwrap().notes;
        assert!(notes[0].contains(note), "{notes:?}");
    }
}

#[test]
fn each_limit_is_refused_by_name() {
    let nested = |depth| format!(r"a: $? [W] {}R{}$ :: $\to$", "(R,".repeat(depth), ")".repeat(depth));
    let rules = |count| (0..count).map(|rule| format!("r{rule}: $? [W] ?$ :: $W$\n")).collect::<String>();
    let padded = |bytes| format!("{}{}", rules(1), " ".repeat(bytes - rules(1).len()));
    assert!([nested(32), rules(256), padded(LONGEST_TEXT)].iter().all(|latex| read(latex).is_ok()));
    for (latex, limit) in [
        (nested(33), "32"),
        (nested(100_000), "32"),
        (format!(r"a: $? [W] {}R$ :: $\to$", "¬".repeat(100_000)), "32"),
        ("{".repeat(100_000), "400"),
        (rules(257), "256"),
        (format!("/* {} */ {}", "x".repeat(70_000), rules(1)), "64 KiB"),
        (format!("\\section{{}}{}", rules(1)).repeat(101), "100"),
        (padded(LONGEST_TEXT + 1), "1 MiB"),
    ] {
        assert!(read(&latex).unwrap_err().contains(&format!("limit of {limit}")), "{limit}");
    }
}

#[test]
fn plain_notation_is_never_taken_for_latex() {
    for text in [
        "colors: W\n$\\alpha$ \\begin{x}: . [W] . :: W",
        "colors: W\nwalk: .^\\phi [W] ?^phi :: ->",
        "colors: W\nwalk: . [G] . :: -> # as $\\to$ in \\begin{algorithm}",
        r"\emptyset^\phi",
    ] {
        assert!(!is_latex(text), "{text}");
    }
    let utf16: Vec<u8> = PAPER.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [utf16, [b"% caf\xE9\n", PAPER.as_bytes()].concat()] {
        assert_eq!(tables(&latex_in(&file).unwrap()).unwrap().len(), 2);
    }
}

#[test]
fn a_guard_on_the_robots_own_colour_alone_comes_back_from_its_export() {
    let table: suig_sim::Algorithm = "colors: W R\na: . [? [W]] ? :: R".parse().unwrap();
    let read = suig_latex::tables(&suig_figure::latex_table(&table, "")).unwrap().remove(0).table.unwrap();
    assert_eq!(read.algorithm.rules()[0].guard, table.rules()[0].guard);
}

#[test]
fn stars_names_and_tests_of_the_own_node_come_back_from_their_export() {
    let table: Algorithm = "colors: W R B\nlet lit = (R, B)\n\
        near: ?* lit .* [(R) [W]] ~(.*) :: B\nsome: (~R)* [(~B) [W]] (?* R ?* & . ?*) :: ->"
        .parse()
        .unwrap();
    let back = read(&latex_table(&table, "")).unwrap().algorithm;
    assert_eq!(rules_without_meanings(&back), rules_without_meanings(&table));
}

/// A table of one rule, whose action is `\step`.
fn stepping_after(preamble: &str) -> String {
    format!(
        "{preamble}\n\\begin{{figure}}Colors: W\\\\\nR1: $\\emptyset^\\phi[W]?^\\phi$ :: $\\step$\\end{{figure}}"
    )
}

#[test]
fn switches_choose_the_branch_that_tex_does() {
    assert!(plain(include_str!("../../../tests/inputs/conditional.tex")).ends_with("->"));
    let choice = r"\def\step{\rightarrow}\else\def\step{\leftarrow}\fi";
    for (condition, action) in [
        (r"\newif\ifin\ifin", "<-"),
        (r"\newif\ifin\intrue\ifin", "->"),
        (r"\newif\ifin\intrue\infalse\ifin", "<-"),
        (r"\newif\ifin\unless\ifin", "->"),
        (r"\let\ifin\iftrue\ifin", "->"),
        (r"\newif\ifin\iffalse\intrue\fi\ifin", "<-"),
        (r"\newif\ifin\iftrue\ifin\else\intrue\fi\else\infalse\fi\ifin", "->"),
        (r"\newif\ifin\iffalse\ifin\else\fi\ifx ab\else\fi\ifthenelse{a}{b}{c}\newif\ifout", "<-"),
    ] {
        assert!(plain(&stepping_after(&format!("{condition}{choice}"))).ends_with(action), "{condition}");
    }
}

#[test]
fn a_macro_whose_meaning_depends_on_what_is_not_known_is_refused_with_the_line() {
    for change in [
        r"\ifx\a\b\def\step{\leftarrow}\fi",
        r"\ifpdf\else\renewcommand{\step}{\leftarrow}\fi",
        r"\ifthenelse{\boolean{in}}{\def\step{\leftarrow}}{}",
        r"\newif\ifin\ifnum1<2 \intrue\fi\ifin\def\step{\leftarrow}\fi",
        r"\begin{center}\def\step{\leftarrow}\end{center}",
        r"\ifdefined\a\def\rightarrow{\leftarrow}\fi",
        r"{\def\step{\leftarrow}}\let\copy\step\let\step\copy",
    ] {
        let refusal = read(&stepping_after(&format!("\\def\\step{{\\rightarrow}}\n{change}"))).unwrap_err();
        assert!(
            refusal.contains("which line 2 redefines within a conditional or a group"),
            "{change}: {refusal}"
        );
    }
    // A first definition, the same one again, and a later one outside leave no doubt.
    for preamble in [
        r"\ifdefined\step\else\def\step{\rightarrow}\fi",
        r"\ifpdf\def\step{\rightarrow}\else\def\step{\rightarrow}\fi",
        r"\def\step{\bot}\ifpdf\def\step{\leftarrow}\fi\def\step{\rightarrow}",
    ] {
        assert!(plain(&stepping_after(preamble)).ends_with("->"), "{preamble}");
    }
}
