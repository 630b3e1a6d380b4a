//! Puts on show the run or the table that a job has found.

use suig_check::Verdict;
use suig_link::Link;
use suig_protocol::{Reply, Request};

use crate::jobs::Finished;
use crate::{EditAction, JobAction, Panel, PlayAction, Session};

impl Session {
    pub(super) fn apply_to_jobs(&mut self, action: JobAction) {
        if let Some(finished) = self.jobs.apply(action, &self.editing.document) {
            let _ = finished.asked_on;
            self.take(finished);
        }
    }

    fn take(&mut self, Finished { request, reply, .. }: Finished) -> Option<()> {
        let run = |link: &str| Some(EditAction::LoadRun(link.parse::<Link>().ok()?.scenario.into()));
        match (&*request, reply) {
            (_, Reply::CheckThisStart(finding)) => self.apply_edit(run(finding.link.as_ref()?)?),
            (_, Reply::SlowestRun(link)) => self.apply_edit(run(&link)?),
            (_, Reply::CaseRun(link)) => {
                self.apply_edit(run(&link)?);
                self.player.apply(PlayAction::Play);
            }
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
