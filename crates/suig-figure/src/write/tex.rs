//! What the TeX writers share: fitting to a page or a slide, escaping, and the self-contained wrapper.
//!
//! To fit something, a writer saves it in the box `\suigbox`, shrinks the box, and then uses the box.

use super::warnings;
use crate::inline_math::SYMBOLS;
use crate::{Inline, inlines};

/// Opens a conditional that holds only in Beamer, since no other class has `\beamerbutton`.
pub(super) const IF_BEAMER: &str = r"\ifdefined\beamerbutton";
/// Opens a conditional that holds where the file is `\input`, and not where it is compiled on its own.
pub(super) const IF_INPUT: &str = r"\ifx\suigend\empty";
/// Declares `\suigbox`, unless an earlier export in the same document has done so.
pub(super) const NEW_BOX: &str = "\\ifdefined\\suigbox\\else\\newsavebox\\suigbox\\fi\n";
/// The height that is left of a slide under its title.
pub(super) const SLIDE_HEIGHT: &str = r".8\textheight";

/// TeX's accent commands, each with its combining character.
const ACCENTS: [(&str, char); 12] = [
    ("`", '\u{300}'),
    ("'", '\u{301}'),
    ("^", '\u{302}'),
    ("~", '\u{303}'),
    ("=", '\u{304}'),
    ("u", '\u{306}'),
    (".", '\u{307}'),
    ("\"", '\u{308}'),
    ("r", '\u{30A}'),
    ("H", '\u{30B}'),
    ("v", '\u{30C}'),
    ("c", '\u{327}'),
];

/// TeX code that shrinks `\suigbox` to the line's width and to `height`, where it is larger.
pub(super) fn shrink_box(height: &str) -> String {
    format!(
        "\\ifdim\\wd\\suigbox>\\linewidth\\sbox\\suigbox{{\\resizebox{{\\linewidth}}{{!}}{{\\usebox\\suigbox}}}}\\fi\n\
         \\ifdim\\dimexpr\\ht\\suigbox+\\dp\\suigbox>{height}\
         \\sbox\\suigbox{{\\resizebox*{{!}}{{{height}}}{{\\usebox\\suigbox}}}}\\fi\n"
    )
}

/// The spelling of a character that has to be set in math mode.
pub(super) fn math_symbol(symbol: char) -> Option<&'static str> {
    Some(match symbol {
        '∅' => "\\emptyset",
        '¬' => "\\neg",
        '→' => "\\rightarrow",
        '←' => "\\leftarrow",
        '⊥' => "\\bot",
        'φ' | 'ϕ' => "\\phi",
        'Σ' => "\\Sigma",
        '×' => "\\times",
        '≥' => "\\geq",
        '≤' => "\\leq",
        '−' => "-",
        '<' => "<",
        '>' => ">",
        '|' => "|",
        '\\' => "\\backslash",
        '{' => "\\{",
        '}' => "\\}",
        '~' => "\\sim",
        _ => return None,
    })
}

/// Text that pdflatex prints as it stands. A character that its default fonts lack is named by its code.
pub(super) fn escaped(text: &str) -> String {
    spellings(text).collect()
}

/// The same as [`escaped`], but simple mathematics between `$` signs is typeset.
pub(super) fn escaped_with_math(words: &str) -> String {
    let typeset = |inline| match inline {
        Inline::Text(text) => escaped(&text),
        Inline::Variable(letter) if letter.is_ascii() => format!("${{{letter}}}$"),
        Inline::Variable(letter) => escaped_char(letter),
        Inline::Subscript(text) => format!("\\textsubscript{{{}}}", escaped(&text)),
        Inline::Superscript(text) => format!("\\textsuperscript{{{}}}", escaped(&text)),
    };
    inlines(words).into_iter().map(typeset).collect()
}

/// The same as [`escaped`], but a line may break within a word that is too long for a narrow column.
pub(super) fn escaped_breakable(text: &str) -> String {
    const LONGEST_WORD: usize = 20;
    let mut escaped = String::new();
    let mut word = 0;
    for spelling in spellings(text) {
        word = if spelling == " " { 0 } else { word + spelling.len() };
        if word > LONGEST_WORD {
            escaped += "\\allowbreak{}";
            word = spelling.len();
        }
        escaped += &spelling;
    }
    escaped
}

/// The spelling of each character, or of a letter together with its combining accent.
fn spellings(text: &str) -> impl Iterator<Item = String> {
    let mut chars = text.chars().peekable();
    let mut before = ' ';
    std::iter::from_fn(move || {
        let c = chars.next()?;
        let begins_word = matches!(std::mem::replace(&mut before, c), ' ' | '(' | '[');
        let accent =
            ACCENTS.iter().find(|(_, mark)| c.is_ascii_alphabetic() && chars.next_if_eq(mark).is_some());
        Some(match accent {
            Some((command, _)) => format!("\\{command}{{{c}}}"),
            None if c == '"' && begins_word => "{}``".into(),
            None => escaped_char(c),
        })
    })
}

fn escaped_char(c: char) -> String {
    if let Some(symbol) = math_symbol(c) {
        return format!("${{{symbol}}}$");
    }
    let by_code = || format!("[U+{:04X}]", u32::from(c));
    match c {
        '#' | '%' | '&' | '_' => format!("\\{c}"),
        // In italics, this code is the pound sign.
        '$' => "{\\upshape\\char36}".into(),
        '^' => "\\^{}".into(),
        '"' => "''".into(),
        // The braces keep TeX from joining the character to the one before it in a ligature.
        '`' => "{}`".into(),
        '₀'..='₉' => format!("\\textsubscript{{{}}}", c as u32 - '₀' as u32),
        '…' => "\\dots{}".into(),
        '\t' | '\u{A0}' => " ".into(),
        // The default fonts have the rest of the range from À to ž.
        _ if "ÐðÞþ÷ĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų".contains(c) => by_code(),
        ' '..='~' | 'À'..='ž' | '–' | '—' | '‘' | '’' | '“' | '”' => c.into(),
        _ => match SYMBOLS.iter().find(|(_, symbol)| *symbol == c) {
            Some((command, _)) => format!("${{\\{command}}}$"),
            None => by_code(),
        },
    }
}

/// Wraps `body` so that it opens a document of its own, unless one is already open.
///
/// The test is whether `\@nodocument` is `\relax`, which `\begin{document}` makes it.
pub(super) fn self_contained(title: &str, link: &str, package: &str, preamble: &str, body: &str) -> String {
    format!(
        "% {}\n% {}\n% \\input this file (it needs the package {package}), or compile it on its own.\n{}\
         \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\suigend{{}}\\else\n\
         {preamble}\\pagestyle{{empty}}\n\
         \\begin{{document}}\\parindent=0pt\\def\\suigend{{\\end{{document}}}}\\fi\n{body}%\n\\suigend\n",
        comment(title),
        comment(link),
        warnings::about_characters(body)
    )
}

/// `text`, safe after a `%`.
fn comment(text: &str) -> String {
    /// TeX Live reads no line of more than 200,000 bytes, and the link to a lesson may be longer.
    const LONGEST_LINE: usize = 100_000;
    // TeX reads `^^M` as a line end, which could close a comment.
    let chars: Vec<char> = text.replace(|c: char| c.is_control() || c == '^', " ").chars().collect();
    chars.chunks(LONGEST_LINE).map(String::from_iter).collect::<Vec<_>>().join("\n% ")
}
