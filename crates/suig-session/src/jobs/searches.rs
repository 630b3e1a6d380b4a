//! Keeps the searches in the tab's storage, since an answer may have taken minutes.

use std::rc::Rc;

use suig_protocol::{Find, Job, Mend, Reply, Request};

use super::{Entry, Jobs, Status};
use crate::stored::{Store, decode, encode};

/// The searches of one kind, each with its answer unless it was still running.
type SavedSearches<J> = Vec<(J, Option<<J as Job>::Reply>)>;

const SEARCHES: &str = "suig-playground.searches";

impl Jobs {
    pub(crate) fn save_searches(&self, tab: &Store) {
        let searches = (self.saved::<Find>(), self.saved::<Mend>());
        if searches.0.is_empty() && searches.1.is_empty() {
            tab.remove(SEARCHES);
        } else {
            tab.set(SEARCHES, &encode(&searches));
        }
    }

    fn saved<J: Job<Reply: Clone>>(&self) -> SavedSearches<J> {
        let kept = self.all::<J>().filter(|(_, status)| !matches!(status, Status::Stopped(_)));
        kept.map(|(job, status)| (job.clone(), status.reply().map(|reply| J::Reply::clone(reply)))).collect()
    }

    /// Adds the stored searches that are not here.
    pub(crate) fn load_searches(&mut self, tab: &Store) {
        let saved: Option<(SavedSearches<Find>, SavedSearches<Mend>)> =
            tab.get(SEARCHES).and_then(|text| decode(&text));
        let (finds, mends) = saved.unwrap_or_default();
        let finds =
            finds.into_iter().map(|(job, reply)| (Request::Find(job), reply.map(Rc::new).map(Reply::Find)));
        let mends =
            mends.into_iter().map(|(job, reply)| (Request::Mend(job), reply.map(Rc::new).map(Reply::Mend)));
        for (request, reply) in finds.chain(mends) {
            if self.entries.iter().all(|entry| *entry.request != request) {
                let interrupted = || {
                    Status::Stopped("Interrupted: the page was left or reloaded during this search.".into())
                };
                let status = reply.map_or_else(interrupted, Status::Answered);
                self.entries.push(Entry { request: Rc::new(request), status, running: None });
                self.changes += 1;
            }
        }
    }
}
