//! Random rule tables, of several kinds.

use fastrand::Rng;
use suig_sim::Algorithm;

fn pick<'a>(random: &mut Rng, options: &[&'a str]) -> &'a str {
    options[random.usize(..options.len())]
}

/// A two-colour table. Its interior robots may act, its robots move outward, and its towers break up.
pub fn table(random: &mut Rng) -> Algorithm {
    let mut text = String::from("colors: W R\n");
    let side = |random: &mut Rng| match random.u32(..6) {
        0 => ".^phi".into(),
        1 => "~(.^phi)".into(),
        2 => "?^phi".into(),
        3 => format!("(?^(phi-1) {}, R^phi)", pick(random, &["W", "."])),
        _ => format!("{} ?^(phi-1)", pick(random, &["W", "R", "W!", "R!", ".", "~R", "{W R}", "(W & ~R)"])),
    };
    for rule in 0..random.u32(1..=4) {
        let left = if random.u32(..3) > 0 { ".^phi".into() } else { side(random) };
        let own = pick(random, &["?", "W!", "R!", "W", "R", "R [W]", "W [R]"]);
        let action = pick(random, &["->", "->", "R, ->", "W, ->", "R", "W", "<-", "stay"]);
        text += &format!("q{rule}: {left} [{own}] {} :: {action}\n", side(random));
    }
    if random.u32(..4) > 0 {
        text += "inward: .^phi [?] ~(.^phi) :: ->\n";
    }
    text.parse().unwrap()
}

/// A built-in table or a random [`table`], each half of the time.
pub fn any_table(random: &mut Rng) -> Algorithm {
    Algorithm::builtin_ids()
        .nth(random.usize(..8))
        .map_or_else(|| table(random), |id| Algorithm::builtin(id).unwrap())
}

/// A built-in table with one or two small edits, such as somebody might try.
pub fn edited_table(random: &mut Rng) -> Algorithm {
    let source =
        Algorithm::builtin(pick(random, &["alg1", "alg2", "alg2-repaired", "alg2-repaired", "two-colors"]))
            .unwrap();
    edit_of(&source, random)
}

/// A table that differs from `source` by one or two small edits.
pub fn edit_of(source: &Algorithm, random: &mut Rng) -> Algorithm {
    let letters: Vec<String> = source.colors().iter().map(ToString::to_string).collect();
    loop {
        let mut lines: Vec<String> =
            source.source().lines().filter(|it| !it.starts_with('#')).map(String::from).collect();
        for _ in 0..random.u32(1..=2) {
            let rules: Vec<usize> = (0..lines.len()).filter(|&line| lines[line].contains("::")).collect();
            if let Some((&line, &other)) = random.choice(&rules).zip(random.choice(&rules)) {
                edit(random, &mut lines, [line, other], &letters);
            }
        }
        match lines.join("\n").parse::<Algorithm>() {
            Ok(table)
                if (table.rules().len(), table.assumptions())
                    != (source.rules().len(), source.assumptions()) =>
            {
                return table;
            }
            Ok(table)
                if table
                    .rules()
                    .iter()
                    .zip(source.rules())
                    .any(|(a, b)| (&a.guard, a.action) != (&b.guard, b.action)) =>
            {
                return table;
            }
            _ => {}
        }
    }
}

fn edit(random: &mut Rng, lines: &mut Vec<String>, [line, other]: [usize; 2], letters: &[String]) {
    let [color, another] = [0; 2].map(|_| random.choice(letters).unwrap().as_str());
    let (label, rule) =
        lines[line].split_once(':').map(|(label, rule)| (label.to_owned(), rule.to_owned())).unwrap();
    let (old, new) = match random.u32(..12) {
        0 => return drop(lines.remove(line)),
        1 => return lines.swap(line, other),
        2 => {
            let assumes = lines.iter_mut().find(|line| line.starts_with("assumes")).unwrap();
            let parity = pick(random, &["M odd", "O odd", "M odd, O odd", "M or O odd", "phi >= 1"]);
            return *assumes = format!("assumes: {parity}, {}", pick(random, &["phi >= H", "phi >= H+1"]));
        }
        3 => {
            let action = pick(random, &["->", "<-", "stay", color, &format!("{color}, ->")]).to_owned();
            (rule[rule.find("::").unwrap()..].to_owned(), format!(":: {action}"))
        }
        4 | 5 => (color.into(), another.into()),
        6 => (format!("{color}!"), pick(random, &[color, "?", "."]).into()),
        7 => (".^".into(), "?^".into()),
        8 => ("?^".into(), ".^".into()),
        9 => ("~".into(), String::new()),
        10 => (
            "?^(phi-1)".into(),
            pick(random, &["~(.^(phi-1))", &format!("(~{color})^(phi-1)"), &format!("?^(phi-2) {color}")])
                .into(),
        ),
        _ => (" ->".into(), format!(" {color}, ->")),
    };
    let places: Vec<usize> = rule.match_indices(&old).map(|(at, _)| at).collect();
    if let Some(&at) = random.choice(&places) {
        lines[line] = format!("{label}:{}{new}{}", &rule[..at], &rule[at + old.len()..]);
    }
}

/// An edited table, for starts that may be even.
pub fn table_for_even_starts(random: &mut Rng) -> Algorithm {
    let assumes = pick(random, &["M even, O odd", "M odd, O even", "M even, O even", "M even", "O even"]);
    let with_assumes = |line: &str| {
        if line.starts_with("assumes") {
            format!("assumes: {assumes}, not edge-symmetric\n")
        } else {
            format!("{line}\n")
        }
    };
    edited_table(random).source().lines().map(with_assumes).collect::<String>().parse().unwrap()
}

/// A table of borders that walk inward, after random rules that may have ties, look far, or act in the middle.
pub fn table_for_odd_spans(random: &mut Rng) -> Algorithm {
    let mut text =
        format!("colors: W R\nassumes: M odd{}\n", pick(random, &["", "", ", O odd", ", phi >= H+1"]));
    let side = |random: &mut Rng| {
        let node = pick(random, &["W", "R", "W!", "R!", ".", "~R", "{W R}", "~."]);
        match random.u32(..8) {
            0 => ".^phi".into(),
            1 => "~(.^phi)".into(),
            2 => "?^phi".into(),
            3 => format!("?^(phi-1) {node}"),
            4 => format!("{node} .^(phi-1)"),
            5 => "~((~R)^phi)".into(),
            _ => format!("{node} ?^(phi-1)"),
        }
    };
    for rule in 0..random.u32(1..=3) {
        let left = if random.bool() { ".^phi".into() } else { side(random) };
        let own = pick(random, &["?", "W!", "R!", "W", "R", "R [W]", "W [R]"]);
        let action = pick(random, &["->", "R, ->", "R, ->", "W, ->", "R", "W", "<-", "stay"]);
        text += &format!("q{rule}: {left} [{own}] {} :: {action}\n", side(random));
    }
    (text + "inward: .^phi [?] ~(.^phi) :: " + pick(random, &["->", "R, ->"])).parse().unwrap()
}
