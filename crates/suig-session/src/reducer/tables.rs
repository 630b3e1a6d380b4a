//! The actions on a user's table. Each of them saves the text. Opening a link and undoing never overwrite a
//! saved table.

use std::rc::Rc;

use suig_sim::editing::with_plain_lines;
use suig_sim::{Algorithm, Measures, Scenario};

use crate::editing::Gesture;
use crate::rule_text::{EXAMPLE, name_of, renamed, with_assumption};
use crate::stored::unused_name;
use crate::{Document, Edit, EditorSelection, Panel, Phrase, Piece, Place, Session, TableAction, phrase};

/// This start has M odd and H = 1, so a new table gathers it at every φ.
const START_OF_A_NEW_TABLE: [i32; 5] = [0, 1, 2, 3, 4];

impl Session {
    pub(super) fn apply_to_table(&mut self, action: TableAction) {
        match action {
            TableAction::Type(text) => self.type_rules(&text, Some(Gesture::TypingRules)),
            TableAction::Assume(assumption) => {
                self.type_rules(&with_assumption(&self.document().rule_text(), assumption), None);
            }
            TableAction::Open(text) => self.open_table(&text),
            TableAction::Import(imports) => self.import(imports),
            TableAction::OpenMended(text) => self.open_mended(&text),
            TableAction::AddRuleFor(robot) => self.add_rule_for(robot),
            TableAction::New => self.new_table(),
            TableAction::Copy => self.copy_table(),
            TableAction::Delete => self.delete_table(),
        }
    }

    pub(super) fn type_rules(&mut self, text: &str, gesture: Option<Gesture>) {
        let text = with_plain_lines(text);
        self.stored.tables.replace(self.editing.document.own_text(), &text);
        let before = self.scenario().algorithm.clone();
        self.set_text(text, Some(&before), gesture);
    }

    pub(super) fn open_table(&mut self, text: &str) {
        let text = with_plain_lines(text);
        self.stored.tables.keep(&text);
        let is_unsaved = self.stored.tables.find(&text).is_some_and(|table| table.storage_error.is_some());
        self.set_text(text, None, None);
        // Only the editor shows these two problems, so it opens.
        if is_unsaved || self.document().unparsed_text.is_some() {
            self.screen.panel = Panel::Edit;
        }
    }

    pub(super) fn open_mended(&mut self, text: &str) {
        let before = self.scenario().algorithm.clone();
        let name = unused_name(&format!("{}, mended", before.name()), &self.stored.tables.entries);
        let text = renamed(text, &name);
        self.stored.tables.keep(&text);
        self.set_text(text.clone(), Some(&before), None);
        let added = self.scenario().algorithm.rules().iter().skip(before.rules().len());
        let words = phrase!["Appended ", Phrase::list(added), " to a copy of the table."];
        self.screen.report(words, Edit::SetAlgorithm(before));
        // The caret at the end of the text brings the new rules into view.
        let end = text.trim_end().encode_utf16().count();
        self.screen.editor_selection = Some(EditorSelection { range: end..end, text });
        self.screen.panel = Panel::Edit;
    }

    pub(super) fn new_table(&mut self) {
        let text = renamed(EXAMPLE, &unused_name("My table", &self.stored.tables.entries));
        let table: Algorithm = text.parse().expect("a test reads the example");
        self.stored.tables.keep(&text);
        let mut scenario = Scenario::clone(self.scenario());
        scenario.algorithm = table;
        // The table is proved for its own starts under FSYNC, with any crashes on one node.
        let is_sure_to_gather = scenario.robots.len() > 1
            && scenario.has_proper_start()
            && scenario.algorithm.admits(Measures::of(&scenario.robots), scenario.phi)
            && scenario.idle.is_empty()
            && scenario.crashes.len() <= 1;
        if !is_sure_to_gather {
            scenario = Scenario::new(scenario.algorithm, scenario.phi, START_OF_A_NEW_TABLE.into());
        }
        self.commit_new_run(Document {
            scenario: Rc::new(scenario),
            unparsed_text: None,
            ..self.document().clone()
        });
        self.screen.panel = Panel::Edit;
    }

    pub(super) fn copy_table(&mut self) {
        let text = self.document().rule_text();
        let prefix = if self.document().own_text().is_some() { "A copy of " } else { "" };
        let name = unused_name(&[prefix, name_of(&text)].concat(), &self.stored.tables.entries);
        self.open_table(&renamed(&text, &name));
    }

    pub(super) fn delete_table(&mut self) {
        let Some(table) = self.document().own_text().and_then(|text| self.stored.tables.find(text)).cloned()
        else {
            return;
        };
        self.stored.tables.remove(&table.text);
        let fallback = Place::first().link().scenario.algorithm.clone();
        self.edit(Edit::SetAlgorithm(fallback), None);
        let words = phrase!["Deleted “", Piece::Text(table.name), "”."];
        self.screen.report(words, TableAction::Open(table.text.to_string()));
    }

    /// Makes `text` the table if it parses. Rules that are switched off in `earlier` stay off.
    fn set_text(&mut self, text: String, earlier: Option<&Algorithm>, gesture: Option<Gesture>) {
        self.commit(self.document().with_table_text(text, earlier), self.player.position(), gesture);
    }
}
