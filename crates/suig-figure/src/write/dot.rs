//! Writes cases in Graphviz's DOT language, which takes diagrams of any size.

use suig_check::CaseKind;

use crate::ShownCases;
use crate::cases::label;

impl ShownCases<'_> {
    /// A `digraph` with a node for each case, which is named by its picture. `link` is the graph's comment.
    pub fn to_dot(&self, link: &str) -> String {
        let name = |case: usize| quoted(&self.all.picture(case));
        let mut dot = format!(
            "digraph cases {{\n  comment={};\n  label={};\n  node [shape=box, style=rounded];\n",
            quoted(link),
            quoted(&self.summary())
        );
        for &case in &self.indices {
            let look = match self.all.cases[case].kind {
                CaseKind::DeadEnd => " [penwidth=3, xlabel=\"dead end\"]",
                CaseKind::InLoop => " [penwidth=3, xlabel=\"in a loop\"]",
                _ => "",
            };
            dot += &format!("  {}{look};\n", name(case));
        }
        for (_, round) in self.rounds() {
            let style = if round.has_crash { ", style=dashed" } else { "" };
            // Graphviz reads HTML's entities in a label.
            let label = quoted(&label(self.all, round).replace('&', "&amp;"));
            dot += &format!("  {} -> {} [label={label}{style}];\n", name(round.from), name(round.to));
        }
        dot + "}\n"
    }
}

fn quoted(text: &str) -> String {
    let text = text.replace(char::is_control, " ").replace('\\', "\\\\").replace('"', "\\\"");
    format!("\"{text}\"")
}
