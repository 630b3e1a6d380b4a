//! What the TeX writers share: fitting to a slide, escaping, and the self-contained wrapper.

/// Only Beamer has this command.
pub(super) const IF_BEAMER: &str = r"\ifdefined\beamerbutton";
pub(super) const NEW_BOX: &str = "\\ifdefined\\suigbox\\else\\newsavebox\\suigbox\\fi\n";
/// What is left of a slide under its title.
pub(super) const SLIDE_HEIGHT: &str = r".8\textheight";

/// Shrinks `\suigbox` to the line's width and to `height`, where it is larger.
pub(super) fn shrink_box(height: &str) -> String {
    format!(
        "\\ifdim\\wd\\suigbox>\\linewidth\\sbox\\suigbox{{\\resizebox{{\\linewidth}}{{!}}{{\\usebox\\suigbox}}}}\\fi\n\
         \\ifdim\\dimexpr\\ht\\suigbox+\\dp\\suigbox>{height}\
         \\sbox\\suigbox{{\\resizebox*{{!}}{{{height}}}{{\\usebox\\suigbox}}}}\\fi\n"
    )
}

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
    let character = |c: char| match (c, math_symbol(c)) {
        (_, Some(symbol)) => format!("${{{symbol}}}$"),
        ('#' | '%' | '&' | '_', _) => format!("\\{c}"),
        ('$', _) => "{\\char36}".into(),
        ('^', _) => "\\^{}".into(),
        ('"', _) => "''".into(),
        ('`', _) => "{}`".into(),
        ('₀'..='₉', _) => format!("\\textsubscript{{{}}}", c as u32 - '₀' as u32),
        ('…', _) => "\\dots{}".into(),
        ('\t' | '\u{A0}', _) => " ".into(),
        ('Ð' | 'ð' | 'Þ' | 'þ' | '÷', _) => format!("[U+{:04X}]", u32::from(c)),
        (' '..='~' | 'À'..='ÿ' | '–' | '—' | '‘' | '’' | '“' | '”', _) => c.into(),
        _ => format!("[U+{:04X}]", u32::from(c)),
    };
    text.chars().map(character).collect()
}

/// Wraps `body` so that it opens a document of its own, unless one is already open.
pub(super) fn self_contained(title: &str, link: &str, package: &str, preamble: &str, body: &str) -> String {
    // TeX reads `^^M` as a line end, which could close a comment.
    let comment = |text: &str| text.replace(|c: char| c.is_control() || c == '^', " ");
    format!(
        "% {}\n% {}\n% \\input this file (it needs the package {package}), or compile it on its own.\n\
         \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\suigend{{}}\\else\n\
         {preamble}\\pagestyle{{empty}}\n\
         \\begin{{document}}\\parindent=0pt\\def\\suigend{{\\end{{document}}}}\\fi\n{body}%\n\\suigend\n",
        comment(title),
        comment(link)
    )
}
