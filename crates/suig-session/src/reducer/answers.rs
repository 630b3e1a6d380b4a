//! Puts on show the run or the table that a job has found.

use suig_check::Verdict;
use suig_link::Link;
use suig_protocol::{Reply, Request, Update};

use super::Refusal;
use crate::jobs::Finished;
use crate::{EditAction, JobAction, JobEvent, Panel, PlayAction, Session};

impl Session {
    pub(super) fn apply_to_jobs(&mut self, action: JobAction) -> Result<(), Refusal> {
        let is_progress = matches!(action, JobAction::Report(_, JobEvent::Update(Update::Working(_))));
        let finished = self.jobs.apply(action, &self.editing.document);
        // An embed may share its tab with the page, whose searches these are.
        if !is_progress && !self.screen.mode.is_embed() {
            self.jobs.save_searches(&self.stored.tab);
        }
        let Some(Finished { request, reply, asked_on }) = finished else { return Ok(()) };
        // If the user has gone on working, the answer waits in its tab, which offers it.
        if asked_on != *self.document()
            || self.start_refusal().is_some()
            || self.editing.typed_words.is_some()
        {
            return Ok(());
        }
        match (&*request, &reply) {
            (_, Reply::CaseRun(link)) => {
                self.load_run(link)?;
                self.player.apply(PlayAction::Play);
            }
            // Only the case diagram is on a slide. Nothing else may interrupt a show.
            _ if self.screen.mode.is_show() => {}
            (_, Reply::CheckThisStart(finding)) if let Some(link) = &finding.link => self.load_run(link)?,
            (_, Reply::SlowestRun(link)) => self.load_run(link)?,
            (_, Reply::Mend(answer)) if let Some(text) = &answer.text => self.open_mended(text)?,
            (Request::Find(job), Reply::Find(answer))
                if answer.finding.verdict == Verdict::Holds
                    && self.screen.panel == Panel::Find
                    && self.screen.find_form.asks(job)
                    && let Some(link) = &answer.table =>
            {
                self.open_found(read(link)?);
            }
            _ => {}
        }
        Ok(())
    }

    fn load_run(&mut self, link: &str) -> Result<(), Refusal> {
        self.apply_edit(EditAction::LoadRun(read(link)?.scenario.into()))
    }
}

fn read(link: &str) -> Result<Link, Refusal> {
    link.parse().map_err(|error| format!("The run that was found cannot be opened. {error}."))
}
