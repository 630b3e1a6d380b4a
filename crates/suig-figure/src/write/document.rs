//! Writes prose, a rule table and figures as one file of LaTeX.

use suig_sim::Algorithm;

use super::latex::table_body;
use super::tex::{IF_BEAMER, escaped_breakable, self_contained};
use super::tex_limits::check_table_size;
use crate::{FigureError, Scene};

/// A longer link would fill a page, and is left to the comment at the top of the file.
const LONGEST_PRINTED_LINK: usize = 1_500;

/// A file that can be `\input`, and also compiles on its own. It serves `suig-results`, and may change in any release.
#[derive(Default)]
pub struct TexDocument {
    body: String,
}

impl TexDocument {
    /// The LaTeX that prints a user's text as it stands.
    pub fn escaped(text: &str) -> String {
        escaped_breakable(text)
    }

    /// Adds a paragraph, which is LaTeX already.
    pub fn paragraph(&mut self, latex: &str) {
        self.body += &paragraph(latex);
    }

    /// Adds a numbered statement, such as a `Theorem`. Its environment is defined only if the document has none.
    pub fn statement(&mut self, kind: &str, latex: &str) {
        let name = kind.to_lowercase();
        self.body += &format!(
            "\\ifdefined\\{name}\\else\\newtheorem{{{name}}}{{{kind}}}\\fi\n\\begin{{{name}}}\\emergencystretch=4em\n{latex}\n\\end{{{name}}}\n"
        );
    }

    /// Adds a paragraph, unless an earlier file in the same paper has printed the one of this `name`.
    pub fn paragraph_once(&mut self, name: &str, latex: &str) {
        self.body += &once(name, &paragraph(latex), "");
    }

    /// Adds a rule table after a paragraph of `notes`, unless it is too large for TeX to set. If an earlier file in the
    /// same paper has printed both, it only names that page.
    pub fn table_once(&mut self, algorithm: &Algorithm, notes: &str) -> Result<(), FigureError> {
        check_table_size(algorithm)?;
        let notes = if notes.is_empty() { String::new() } else { paragraph(notes) };
        let name = format!("table-{:08x}", crc32fast::hash((table_body(algorithm, "") + &notes).as_bytes()));
        let table = table_body(algorithm, &format!("\\label{{suig-{name}}}"));
        let again = paragraph(&format!("The table is on page~\\pageref{{suig-{name}}}."));
        self.body += &once(&name, &format!("{notes}{table}\n"), &again);
        Ok(())
    }

    /// Adds a centred figure over its caption, unless it is too large for TeX's memory.
    pub fn figure(&mut self, scene: &Scene, caption: &str) -> Result<(), FigureError> {
        scene.check_tikz_size()?;
        let picture = scene.fitted_tikz("\\iftrue");
        self.body += &format!("\\begin{{center}}\n{picture}\\\\*\n{{\\small {caption}}}\n\\end{{center}}\n");
        Ok(())
    }

    /// Adds a link or a command, so that it can be copied from the page.
    pub fn typewritten(&mut self, link: &str) {
        if link.len() > LONGEST_PRINTED_LINK || !link.chars().all(|c| matches!(c, ' '..='~')) {
            self.paragraph("(It cannot be printed, and stands at the top of this text's source.)");
        } else {
            // A typewriter font has each ASCII sign at its own code.
            let sign = |c: char| match c {
                ' ' => "\\ ".into(),
                _ if c.is_ascii_alphanumeric() => c.into(),
                _ => format!("\\char{} ", u32::from(c)),
            };
            let signs: Vec<String> = link.chars().map(sign).collect();
            // A command breaks only at its spaces.
            let unbroken = if link.contains(' ') { signs.len() } else { 4 };
            let pieces: Vec<String> = signs.chunks(unbroken).map(<[String]>::concat).collect();
            self.paragraph(&format!(
                "{{\\raggedright\\small\\ttfamily {}\\par}}",
                pieces.join("\\allowbreak\n")
            ));
        }
    }

    /// The file, with `title` and `link` in comments.
    pub fn finish(self, title: &str, link: &str) -> String {
        let preamble = "\\documentclass{article}\\usepackage{amsmath,tikz}";
        self_contained(title, link, "tikz, and amsmath", preamble, &self.body)
    }
}

/// Its spaces may stretch, since a version or a name may not break.
fn paragraph(latex: &str) -> String {
    format!("\\par\\smallskip\\noindent{{\\emergencystretch=4em {latex}\\par}}\n")
}

/// TeX code that gives `first` where a paper meets this `name` first, and `again` after that. Each slide stands alone.
fn once(name: &str, first: &str, again: &str) -> String {
    format!(
        "\\ifcsname suig-{name}\\endcsname\n{again}\\else\n\
         {IF_BEAMER}\\else\\expandafter\\gdef\\csname suig-{name}\\endcsname{{}}\\fi\n{first}\\fi\n"
    )
}
