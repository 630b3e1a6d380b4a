//! What each command of LaTeX and its usual packages does to a rule table.

pub enum Effect {
    Prints(char),
    /// Puts this combining mark on the next letter.
    Accent(char),
    Space,
    /// It changes only the look.
    Nothing,
    /// So many arguments are not printed. Any after them are.
    Hides(usize),
    Break,
    /// No table reaches across it.
    Boundary,
    Comment,
    Unknown,
}

const STYLES: &str = "bf it em rm sf tt sc sl bfseries itshape rmfamily sffamily ttfamily scshape upshape normalfont \
    textbf textit textrm textsf texttt textsc textup textnormal emph text hbox ensuremath underline operatorname \
    hl alert pause \
    mathbf mathit mathrm mathsf mathtt mathcal mathnormal boldsymbol bm mathrel mathbin mathord mathop \
    tiny scriptsize footnotesize small normalsize large Large displaystyle textstyle scriptstyle \
    big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr middle \
    noindent indent centering raggedright nobreak allowbreak relax protect strut mathstrut xspace \
    nonumber notag limits nolimits nl DontPrintSemicolon SetAlgoLined SetAlgoNoLine LinesNumbered ( ) [ ] ! / -";
const BREAKS: &str = "par newline linebreak cr tabularnewline State STATE Statex Require Ensure BlankLine \
    REQUIRE ENSURE KwData KwIn KwResult KwOut paragraph \
    smallskip medskip bigskip hline toprule midrule bottomrule hrule newpage pagebreak";

pub fn effect(command: &str) -> Effect {
    let is_among = |names: &str| names.split(' ').any(|name| name == command);
    Effect::Prints(match command {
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
        "'" => return Effect::Accent('\u{301}'),
        "`" => return Effect::Accent('\u{300}'),
        "^" => return Effect::Accent('\u{302}'),
        "\"" => return Effect::Accent('\u{308}'),
        "" | " " | "," | ";" | ":" | ">" | "quad" | "qquad" | "enspace" | "thinspace" | "hfill" => {
            return Effect::Space;
        }
        "label" | "ref" | "cite" | "tag" | "footnote" | "vspace" | "hspace" | "cline" | "cmidrule"
        | "color" | "textcolor" | "rowcolor" | "phantom" | "hphantom" | "vphantom" => {
            return Effect::Hides(1);
        }
        "setlength" | "setcounter" | "multicolumn" | "multirow" => return Effect::Hides(2),
        "chapter" | "section" | "subsection" | "subsubsection" => return Effect::Boundary,
        "Comment" | "COMMENT" | "LComment" | "LineComment" | "tcp" | "tcc" => return Effect::Comment,
        _ if is_among(STYLES) => return Effect::Nothing,
        _ if is_among(BREAKS) => return Effect::Break,
        _ => return Effect::Unknown,
    })
}

/// The one spelling of a symbol that the author has typed as itself.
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

#[derive(Clone, Copy, PartialEq)]
pub enum Environment {
    /// Rows between these brackets.
    Stack([char; 2]),
    /// A stack if it stands in a guard, or else the layout of rules.
    Grid,
    /// It holds a table of its own.
    Float,
    Unread,
    Other,
}

/// Also how many arguments follow its `\begin`.
pub fn environment(name: &str) -> (Environment, usize) {
    match name {
        "pmatrix" | "psmallmatrix" => (Environment::Stack(['(', ')']), 0),
        "bmatrix" | "bsmallmatrix" => (Environment::Stack(['[', ']']), 0),
        "Bmatrix" | "Bsmallmatrix" => (Environment::Stack(['{', '}']), 0),
        "matrix" | "smallmatrix" => (Environment::Grid, 0),
        "array" | "subarray" | "tabular" => (Environment::Grid, 1),
        "algorithm" | "algorithm2e" | "figure" | "table" | "frame" | "document" => (Environment::Float, 0),
        "comment" | "verbatim" | "lstlisting" | "minted" | "tikzpicture" | "thebibliography" => {
            (Environment::Unread, 0)
        }
        "minipage" | "longtable" | "alignat" | "multicols" => (Environment::Other, 1),
        "tabularx" => (Environment::Other, 2),
        _ => (Environment::Other, 0),
    }
}
