//! Lists the commands and environments of LaTeX and its usual packages, with what each does to a rule table.

/// What a command does to the page.
pub enum Effect {
    Prints(char),
    /// The command puts this combining accent on the next letter.
    Accent(char),
    Space,
    /// The command changes only the look of the text.
    Nothing,
    /// The command's first arguments, this many, are not printed. Any further argument is.
    Hides(usize),
    /// The command starts a new line.
    Break,
    /// The command starts a section, so no table reaches across it.
    Boundary,
    /// The command's argument is printed as a comment.
    Comment,
    Unknown,
}

/// The commands with [`Effect::Nothing`].
const STYLES: &str = "bf it em rm sf tt sc sl bfseries itshape rmfamily sffamily ttfamily scshape upshape normalfont \
    textbf textit textrm textsf texttt textsc textup textnormal emph text hbox ensuremath underline operatorname \
    hl alert pause \
    mathbf mathit mathrm mathsf mathtt mathcal mathnormal boldsymbol bm mathrel mathbin mathord mathop \
    tiny scriptsize footnotesize small normalsize large Large displaystyle textstyle scriptstyle \
    big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr middle \
    noindent indent centering raggedright nobreak allowbreak relax protect strut mathstrut xspace \
    nonumber notag limits nolimits nl DontPrintSemicolon SetAlgoLined SetAlgoNoLine LinesNumbered ( ) [ ] ! / -";
/// The commands with [`Effect::Break`].
const BREAKS: &str = "par newline linebreak cr tabularnewline State STATE Statex Require Ensure BlankLine \
    REQUIRE ENSURE KwData KwIn KwResult KwOut paragraph \
    smallskip medskip bigskip hline toprule midrule bottomrule hrule newpage pagebreak";

pub fn effect(command: &str) -> Effect {
    if let Some(c) = printed_char(command) {
        return Effect::Prints(c);
    }
    let is_among = |names: &str| names.split(' ').any(|name| name == command);
    match command {
        "'" => Effect::Accent('\u{301}'),
        "`" => Effect::Accent('\u{300}'),
        "^" => Effect::Accent('\u{302}'),
        "~" => Effect::Accent('\u{303}'),
        "=" => Effect::Accent('\u{304}'),
        "u" => Effect::Accent('\u{306}'),
        "." => Effect::Accent('\u{307}'),
        "\"" => Effect::Accent('\u{308}'),
        "r" => Effect::Accent('\u{30A}'),
        "H" => Effect::Accent('\u{30B}'),
        "v" => Effect::Accent('\u{30C}'),
        "c" => Effect::Accent('\u{327}'),
        "" | " " | "," | ";" | ":" | ">" | "quad" | "qquad" | "enspace" | "thinspace" | "hfill" => {
            Effect::Space
        }
        "label" | "ref" | "cite" | "tag" | "footnote" | "vspace" | "hspace" | "cline" | "cmidrule"
        | "color" | "textcolor" | "rowcolor" | "phantom" | "hphantom" | "vphantom" => Effect::Hides(1),
        "setlength" | "setcounter" | "multicolumn" | "multirow" => Effect::Hides(2),
        "chapter" | "section" | "subsection" | "subsubsection" => Effect::Boundary,
        "Comment" | "COMMENT" | "LComment" | "LineComment" | "tcp" | "tcc" => Effect::Comment,
        _ if is_among(STYLES) => Effect::Nothing,
        _ if is_among(BREAKS) => Effect::Break,
        _ => Effect::Unknown,
    }
}

fn printed_char(command: &str) -> Option<char> {
    Some(match command {
        "emptyset" | "varnothing" | "O" | "o" => '∅',
        "phi" | "varphi" | "Phi" => 'φ',
        "neg" | "lnot" => '¬',
        "sim" | "textasciitilde" => '~',
        "rightarrow" | "to" | "longrightarrow" | "Rightarrow" | "textrightarrow" => '→',
        "leftarrow" | "gets" | "longleftarrow" | "Leftarrow" | "textleftarrow" => '←',
        "bot" | "perp" => '⊥',
        "wedge" | "land" => '∧',
        "vee" | "lor" => '∨',
        "geq" | "ge" | "geqslant" => '≥',
        "leq" | "le" | "leqslant" => '≤',
        "{" | "lbrace" => '{',
        "}" | "rbrace" => '}',
        "lbrack" => '[',
        "rbrack" => ']',
        "colon" => ':',
        "ast" => '*',
        "times" => '×',
        "Sigma" => 'Σ',
        "dots" | "ldots" => '…',
        "backslash" | "textbackslash" => '\\',
        "#" | "$" | "%" | "&" | "_" => command.as_bytes()[0].into(),
        _ => return None,
    })
}

/// The usual form of a symbol that Unicode has in several forms.
pub fn canonical_char(c: char) -> char {
    match c {
        'ϕ' | '𝜙' | '𝜑' => 'φ',
        '⌀' => '∅',
        '⟶' => '→',
        '⟵' => '←',
        '⟂' => '⊥',
        _ => c,
    }
}

/// What an environment does to the page.
#[derive(Clone, Copy, PartialEq)]
pub enum Environment {
    /// A matrix with brackets of its own, whose rows are parts of a guard.
    Stack {
        opener: char,
        closer: char,
    },
    /// Rows without brackets. They are a stack inside a guard, and otherwise hold whole rules.
    Grid,
    /// An environment that holds a table of its own, so no table reaches into it or out of it.
    Float,
    /// An environment whose content is skipped.
    Unread,
    Other,
}

pub fn environment(name: &str) -> Environment {
    match name {
        "pmatrix" | "psmallmatrix" => Environment::Stack { opener: '(', closer: ')' },
        "bmatrix" | "bsmallmatrix" => Environment::Stack { opener: '[', closer: ']' },
        "Bmatrix" | "Bsmallmatrix" => Environment::Stack { opener: '{', closer: '}' },
        "matrix" | "smallmatrix" | "array" | "subarray" | "tabular" => Environment::Grid,
        "algorithm" | "algorithm2e" | "figure" | "table" | "frame" | "document" => Environment::Float,
        "comment" | "verbatim" | "lstlisting" | "minted" | "tikzpicture" | "thebibliography" => {
            Environment::Unread
        }
        _ => Environment::Other,
    }
}

/// How many arguments in braces follow `\begin{name}`.
pub fn environment_arguments(name: &str) -> usize {
    match name {
        "array" | "subarray" | "tabular" | "minipage" | "longtable" | "alignat" | "multicols" => 1,
        "tabularx" => 2,
        _ => 0,
    }
}

/// Whether a `[` after `\begin{name}` opens options. In a stack or a formula, it opens the robot's own node.
pub fn environment_has_options(name: &str) -> bool {
    environment_arguments(name) > 0
        || environment(name) == Environment::Float
        || name.starts_with("algo")
        || matches!(name, "itemize" | "enumerate" | "description")
}
