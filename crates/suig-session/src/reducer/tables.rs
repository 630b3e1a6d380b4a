//! The actions on a user's table. Each of them saves the text.
//!
//! Opening a link never overwrites a saved table, and neither does undoing what was typed. But where the page itself
//! has written, added or deleted a table, undo takes that back among the saved ones too.

use std::rc::Rc;

use suig_sim::editing::with_plain_lines;
use suig_sim::{Algorithm, Measures, Scenario};

use super::Refusal;
use super::steps::EditEffects;
use crate::editing::Gesture;
use crate::rule_text::{EXAMPLE, name_of, renamed, with_assumption};
use crate::stored::unused_name;
use crate::{Document, EditorSelection, Offer, Panel, Phrase, Piece, Place, Session, TableAction, phrase};

/// This start has M odd and H = 1, so a new table gathers it at every φ.
const START_OF_A_NEW_TABLE: [i32; 5] = [0, 1, 2, 3, 4];

impl Session {
    pub(super) fn apply_to_table(&mut self, action: TableAction) -> Result<(), Refusal> {
        match action {
            TableAction::Type(text) => self.type_rules(&text),
            TableAction::Assume(assumption) => {
                self.rewrite_rules(with_assumption(&self.document().rule_text(), assumption))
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

    /// The document with `text` as a new version of its table, whose switches stay.
    fn with_new_version(&self, text: String) -> Document {
        self.document().with_table_text(text, Some(&self.scenario().algorithm))
    }

    fn type_rules(&mut self, text: &str) -> Result<(), Refusal> {
        let text = with_plain_lines(text);
        self.stored.tables.replace(self.editing.document.own_text(), &text);
        self.commit(self.with_new_version(text), EditEffects::of(Gesture::TypingRules))
    }

    /// Changes the table's text on the user's behalf.
    pub(super) fn rewrite_rules(&mut self, text: String) -> Result<(), Refusal> {
        let saved = self.stored.tables.replacement(self.document().own_text(), Some(&text));
        self.commit(self.with_new_version(text), EditEffects::saving(saved))
    }

    pub(super) fn open_table(&mut self, text: &str) -> Result<(), Refusal> {
        let text = with_plain_lines(text);
        self.stored.tables.keep(&text);
        let is_unsaved = self.stored.tables.find(&text).is_some_and(|table| table.storage_error.is_some());
        self.commit(self.document().with_table_text(text, None), EditEffects::default())?;
        // The editor shows these two problems, so it opens.
        if is_unsaved || self.document().unparsed_text.is_some() {
            self.screen.panel = Panel::Edit;
        }
        Ok(())
    }

    pub(super) fn open_mended(&mut self, text: &str) -> Result<(), Refusal> {
        let before = self.scenario().algorithm.clone();
        let name = unused_name(&format!("{}, mended", before.name()), &self.stored.tables.entries);
        let text = renamed(text, &name);
        let saved = self.stored.tables.replacement(None, Some(&text));
        self.commit(self.document().with_table_text(text.clone(), None), EditEffects::saving(saved))?;
        let added = self.scenario().algorithm.rules().iter().skip(before.rules_on().count());
        let words = phrase!["Appended ", Phrase::list(added), " to a copy of the table."];
        self.screen.offer(words, Offer::Undo);
        // The caret at the end of the text brings the new rules into view.
        let end = text.trim_end().encode_utf16().count();
        self.screen.editor_selection = Some(EditorSelection { range: end..end, text });
        self.screen.panel = Panel::Edit;
        Ok(())
    }

    fn new_table(&mut self) -> Result<(), Refusal> {
        let text = renamed(EXAMPLE, &unused_name("My table", &self.stored.tables.entries));
        let table: Algorithm = text.parse().expect("a test reads the example");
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
        let document =
            Document { scenario: Rc::new(scenario), unparsed_text: None, ..self.document().clone() };
        self.commit(document, EditEffects::new_run())?;
        self.stored.tables.keep(&text);
        self.screen.panel = Panel::Edit;
        Ok(())
    }

    fn copy_table(&mut self) -> Result<(), Refusal> {
        let text = self.document().rule_text();
        let prefix = if self.document().own_text().is_some() { "A copy of " } else { "" };
        let name = unused_name(&[prefix, name_of(&text)].concat(), &self.stored.tables.entries);
        self.open_table(&renamed(&text, &name))
    }

    fn delete_table(&mut self) -> Result<(), Refusal> {
        let tables = &self.stored.tables;
        let Some(table) = self.document().own_text().and_then(|text| tables.find(text)).cloned() else {
            return Ok(());
        };
        let mut document = Document { unparsed_text: None, ..self.document().clone() };
        Rc::make_mut(&mut document.scenario).algorithm = Place::first().link().scenario.algorithm.clone();
        self.commit(document, EditEffects::saving(tables.replacement(Some(&table.text), None)))?;
        self.screen.offer(phrase!["Deleted “", Piece::Text(table.name), "”."], Offer::Undo);
        Ok(())
    }
}
