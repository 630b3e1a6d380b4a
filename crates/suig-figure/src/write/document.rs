//! Writes prose, a rule table and figures as one file of LaTeX.

use suig_sim::Algorithm;

use super::latex::table_body;
use super::tex::{escaped_breakable, self_contained};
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

    /// Adds a paragraph, which is LaTeX already. Its spaces may stretch, since a version or a name may not break.
    pub fn paragraph(&mut self, latex: &str) {
        self.body += &format!("\\par\\smallskip\\noindent{{\\emergencystretch=4em {latex}\\par}}\n");
    }

    /// Adds a numbered statement, such as a `Theorem`. Its environment is defined only if the document has none.
    pub fn statement(&mut self, kind: &str, latex: &str) {
        let name = kind.to_lowercase();
        self.body += &format!(
            "\\ifdefined\\{name}\\else\\newtheorem{{{name}}}{{{kind}}}\\fi\n\\begin{{{name}}}\\emergencystretch=4em\n{latex}\n\\end{{{name}}}\n"
        );
    }

    /// Adds a rule table, unless it is too large for TeX to set.
    pub fn table(&mut self, algorithm: &Algorithm) -> Result<(), FigureError> {
        check_table_size(algorithm)?;
        self.body += &(table_body(algorithm) + "\n");
        Ok(())
    }

    /// Adds a centred figure over its caption, unless it is too large for TeX's memory.
    pub fn figure(&mut self, scene: &Scene, caption: &str) -> Result<(), FigureError> {
        scene.check_tikz_size()?;
        let picture = scene.fitted_tikz("\\iftrue");
        self.body += &format!("\\begin{{center}}\n{picture}\\\\*\n{{\\small {caption}}}\n\\end{{center}}\n");
        Ok(())
    }

    /// Ends the document with `link`, which is printed so that it can be copied from the page.
    pub fn finish(mut self, title: &str, link: &str) -> String {
        if link.len() > LONGEST_PRINTED_LINK || !link.chars().all(|c| c.is_ascii_graphic()) {
            self.paragraph("(It cannot be printed, and stands at the top of this text's source.)");
        } else {
            // A typewriter font has each ASCII sign at its own code.
            let sign = |c: char| {
                if c.is_ascii_alphanumeric() { c.into() } else { format!("\\char{} ", u32::from(c)) }
            };
            let signs: Vec<String> = link.chars().map(sign).collect();
            let pieces: Vec<String> = signs.chunks(4).map(<[String]>::concat).collect();
            self.paragraph(&format!(
                "{{\\raggedright\\small\\ttfamily {}\\par}}",
                pieces.join("\\allowbreak\n")
            ));
        }
        let preamble = "\\documentclass{article}\\usepackage{amsmath,tikz}";
        self_contained(title, link, "tikz, and amsmath", preamble, &self.body)
    }
}
