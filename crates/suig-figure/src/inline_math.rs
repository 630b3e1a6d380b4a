//! Reads the simple mathematics between `$` signs in a title or a note.
//!
//! A formula has letters, digits, operators, the commands of [`SYMBOLS`], and one level of subscripts and
//! superscripts. Anything else stays text as it was typed, so nothing that a user writes reaches HTML or TeX as code.

/// A stretch of a title or a note.
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Inline {
    Text(String),
    /// A letter in a formula.
    Variable(char),
    Subscript(String),
    Superscript(String),
}

/// TeX's commands and their characters. The first command of each character is the one that is written.
#[rustfmt::skip]
pub(crate) const SYMBOLS: [(&str, char); 52] = [
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("varepsilon", 'ε'), ("epsilon", 'ε'),
    ("theta", 'θ'), ("kappa", 'κ'), ("lambda", 'λ'), ("mu", 'μ'), ("pi", 'π'), ("rho", 'ρ'), ("sigma", 'σ'),
    ("tau", 'τ'), ("phi", 'φ'), ("varphi", 'φ'), ("psi", 'ψ'), ("omega", 'ω'), ("Delta", 'Δ'), ("Theta", 'Θ'),
    ("Sigma", 'Σ'), ("Phi", 'Φ'), ("Omega", 'Ω'), ("ell", 'ℓ'), ("leq", '≤'), ("le", '≤'), ("geq", '≥'), ("ge", '≥'),
    ("neq", '≠'), ("ne", '≠'), ("equiv", '≡'), ("in", '∈'), ("rightarrow", '→'), ("to", '→'), ("leftarrow", '←'),
    ("Rightarrow", '⇒'), ("times", '×'), ("cdot", '⋅'), ("pm", '±'), ("neg", '¬'), ("emptyset", '∅'), ("bot", '⊥'),
    ("infty", '∞'), ("forall", '∀'), ("exists", '∃'), ("ldots", '…'), ("dots", '…'), ("lfloor", '⌊'), ("rfloor", '⌋'),
    ("lceil", '⌈'), ("rceil", '⌉'), ("prime", '′'),
];
/// The commands whose argument is set as a word.
const WORD_COMMANDS: [&str; 4] = ["text", "mathrm", "mathit", "textrm"];
/// The signs that get a space on each side when they stand between two terms.
const OPERATORS: &str = "=<>≤≥≠≡∈→←⇒+−×±";

/// Cuts `words` into text and mathematics. As in pandoc, a formula has no space just inside its `$` signs and no
/// digit just after them, so that prices stay text.
#[doc(hidden)]
pub fn inlines(words: &str) -> Vec<Inline> {
    let mut inlines = Vec::new();
    let mut rest = words;
    while let Some((before, after)) = rest.split_once('$') {
        rest = after;
        if let Some(before) = before.strip_suffix('\\') {
            inlines.push(Inline::Text(format!("{before}$")));
        } else if let Some((source, after)) = after.split_once('$')
            && !source.is_empty()
            && source.trim() == source
            && !after.starts_with(|c: char| c.is_ascii_digit())
        {
            inlines.push(Inline::Text(before.into()));
            inlines.extend(formula(source).unwrap_or_else(|| vec![Inline::Text(format!("${source}$"))]));
            rest = after;
        } else {
            inlines.push(Inline::Text(format!("{before}$")));
        }
    }
    inlines.push(Inline::Text(rest.into()));
    inlines
}

/// `words` for places that have only plain text, such as a menu: `$\phi \le M_{init}$` becomes `φ ≤ M_init`.
#[doc(hidden)]
pub fn with_plain_math(words: &str) -> String {
    let plain = |inline| match inline {
        Inline::Text(text) => text,
        Inline::Variable(letter) => letter.into(),
        Inline::Subscript(text) => format!("_{text}"),
        Inline::Superscript(text) if text.chars().all(char::is_alphanumeric) => format!("^{text}"),
        Inline::Superscript(text) => format!("^({text})"),
    };
    inlines(words).into_iter().map(plain).collect()
}

/// Gives `None` for a formula that is not simple.
fn formula(mut source: &str) -> Option<Vec<Inline>> {
    let mut inlines = Vec::new();
    let mut follows_a_term = false;
    while !source.is_empty() {
        let inline = if let Some(rest) = source.strip_prefix('_') {
            source = rest;
            Inline::Subscript(take_script(&mut source)?)
        } else if let Some(rest) = source.strip_prefix('^') {
            source = rest;
            Inline::Superscript(take_script(&mut source)?)
        } else {
            let symbol = take_symbol(&mut source)?;
            match symbol.parse::<char>() {
                Ok(letter) if letter.is_alphabetic() => Inline::Variable(letter),
                Ok(sign) if OPERATORS.contains(sign) && follows_a_term => Inline::Text(format!(" {sign} ")),
                Ok(',') => Inline::Text(", ".into()),
                _ => Inline::Text(symbol),
            }
        };
        follows_a_term = !matches!(&inline, Inline::Text(text) if text.ends_with([' ', '(', '[', '{']));
        inlines.push(inline);
        source = source.trim_start();
    }
    Some(inlines)
}

/// Takes one symbol, or several between braces.
fn take_script(source: &mut &str) -> Option<String> {
    let Some(rest) = source.strip_prefix('{') else { return take_symbol(source) };
    *source = rest.trim_start();
    let mut script = String::new();
    while !source.starts_with('}') {
        script += &take_symbol(source)?;
        *source = source.trim_start();
    }
    *source = &source[1..];
    Some(script)
}

/// Takes a character or a command, and gives its text.
fn take_symbol(source: &mut &str) -> Option<String> {
    let mut chars = source.chars();
    let first = chars.next()?;
    *source = chars.as_str();
    match first {
        '\\' => take_command(source),
        '-' => Some("−".into()),
        '\'' => Some("′".into()),
        '{' | '}' | '_' | '^' | '&' | '#' | '%' | '~' => None,
        _ => Some(first.into()),
    }
}

fn take_command(source: &mut &str) -> Option<String> {
    if let Some(rest) = source.strip_prefix(['{', '}']) {
        let brace = source[..1].into();
        *source = rest;
        return Some(brace);
    }
    let (name, rest) =
        source.split_at(source.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(source.len()));
    if WORD_COMMANDS.contains(&name) {
        let (word, rest) = rest.strip_prefix('{')?.split_once('}')?;
        *source = rest;
        return (!word.contains(['\\', '{'])).then(|| word.into());
    }
    *source = rest;
    SYMBOLS.iter().find(|(command, _)| *command == name).map(|&(_, symbol)| symbol.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn simple_formulas_are_typeset() {
        let of_span = [Inline::Variable('M'), Inline::Subscript("init".into())];
        assert_eq!(inlines("$M_{init}$")[1..3], of_span);
        assert_eq!(inlines(r"$M_{\mathit{init}}$")[1..3], of_span);
        assert_eq!(
            with_plain_math(r"If $\phi\ge H+1$, then $2^{k-1} \ne -1$."),
            "If φ ≥ H + 1, then 2^(k−1) ≠ −1."
        );
    }

    #[test]
    fn everything_else_stays_text() {
        for text in
            ["$5 and $6", "$5-$6", "$$", "$ x $", "a $", r"$\input{x}$", "$x_{$", "$x^$", r"$\$", "$a_{b_c}$"]
        {
            assert_eq!(with_plain_math(text), text);
        }
        assert_eq!(with_plain_math(r"\$x\$"), "$x$");
    }
}
