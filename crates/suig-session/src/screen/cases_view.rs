//! Whether the case diagram is on show, and how.

use std::rc::Rc;

use suig_protocol::CasesQuestion;

use crate::TableQuestions;

#[derive(Clone, Debug, PartialEq)]
pub struct CasesView {
    /// Whether the lower pane has the cases, and not the run.
    pub is_shown: bool,
    pub width: u32,
    /// The pictures of the cases whose neighbours are shown too. They outlast edits of the table.
    pub opened: Rc<[String]>,
}

impl CasesView {
    const USUAL_WIDTH: u32 = 3;

    /// The view that a link's key `cases` asks for.
    pub(crate) fn of_link(width: Option<u32>) -> Self {
        Self { is_shown: width.is_some(), width: width.unwrap_or(Self::USUAL_WIDTH), opened: Rc::new([]) }
    }

    #[must_use]
    pub fn with_opened(&self, picture: &str) -> Self {
        Self { opened: self.opened.iter().cloned().chain([picture.into()]).collect(), ..self.clone() }
    }

    pub fn question(&self, TableQuestions { proof, .. }: &TableQuestions) -> CasesQuestion {
        CasesQuestion { link: proof.link.clone(), width: self.width, opened: self.opened.to_vec() }
    }
}
