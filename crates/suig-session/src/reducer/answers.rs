//! Puts on show the run or the table that a job has found.

use suig_check::Verdict;
use suig_link::Link;
use suig_protocol::{Reply, Request};

use crate::jobs::Finished;
use crate::{EditAction, JobAction, Panel, PlayAction, Session};

impl Session {
    pub(super) fn apply_to_jobs(&mut self, action: JobAction) {
        let Some(finished) = self.jobs.apply(action, &self.editing.document) else { return };
        // If the user has gone on working, the answer waits in its tab, which offers it.
        let is_typing = self.editing.typed_start.as_ref().is_some_and(|typed| typed.refusal.is_some());
        if finished.asked_on == *self.document() && !is_typing {
            self.take(finished);
        }
    }

    fn take(&mut self, Finished { request, reply, .. }: Finished) -> Option<()> {
        let run = |link: &str| Some(EditAction::LoadRun(link.parse::<Link>().ok()?.scenario.into()));
        match (&*request, reply) {
            (_, Reply::CaseRun(link)) => {
                self.apply_edit(run(&link)?);
                self.player.apply(PlayAction::Play);
            }
            // Only the case diagram is on a slide. Nothing else may interrupt a show.
            _ if self.screen.mode.is_show() => {}
            (_, Reply::CheckThisStart(finding)) => self.apply_edit(run(finding.link.as_ref()?)?),
            (_, Reply::SlowestRun(link)) => self.apply_edit(run(&link)?),
            (_, Reply::Mend(answer)) => self.open_mended(answer.text.as_ref()?),
            (Request::Find(job), Reply::Find(answer))
                if answer.finding.verdict == Verdict::Holds
                    && self.screen.panel == Panel::Find
                    && self.screen.find_form.asks(job) =>
            {
                self.open_found(answer.table.as_ref()?.parse().ok()?);
            }
            _ => {}
        }
        Some(())
    }
}
