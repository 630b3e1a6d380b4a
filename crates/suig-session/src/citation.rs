//! BibTeX for the paper and for the playground. `CITATION.cff` has the same facts.

use crate::public_address::is_private;

/// The year of this release.
const YEAR: u32 = 2026;
/// Some styles print only `howpublished`, and others would print an `eprint` beside it.
const PAPER: &str = r"@misc{bramas2023standup,
  author = {Bramas, Quentin and Kakugawa, Hirotsugu and Kamei, Sayaka and Lamani, Anissa and
    Ooshita, Fukuhito and Shibata, Masahiro and Tixeuil, S{\'e}bastien},
  title = {Stand-Up Indulgent Gathering on Lines for Myopic Luminous Robots},
  year = {2023},
  howpublished = {arXiv:2312.12698}
}";

/// The playground's entry has its address only if others can open that.
pub fn bibtex(address: &str, version: &str) -> String {
    let address = address.replace('{', "%7B").replace('}', "%7D");
    let url = if is_private(&address) { String::new() } else { format!("  url = {{{address}}},\n") };
    format!(
        "{PAPER}\n\n@misc{{suig-playground,\n  author = {{{{The SUIG Playground project}}}},\n  \
         title = {{{{SUIG Playground}}}},\n{url}  year = {{{YEAR}}},\n  note = {{Version {version}}}\n}}\n"
    )
}
