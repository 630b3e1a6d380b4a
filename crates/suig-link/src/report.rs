//! Serializes a link's run, for `suig run --json`.

use serde::{Serialize, Serializer};
use suig_sim::{Report, Trace};

use crate::Link;

impl Link {
    /// The object of `suig run --json`, for `trace`, which must be this link's run.
    pub fn report<'a>(&'a self, trace: &'a Trace) -> impl Serialize + 'a {
        LinkReport { link: self, trace }
    }
}

struct LinkReport<'a> {
    link: &'a Link,
    trace: &'a Trace,
}

impl Serialize for LinkReport<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // The frame and the presentation are left out, because the report is about the run and not how it is shown.
        let canonical =
            Link { framing: self.link.framing.clone(), ..Link::new(self.link.scenario.clone()) }.to_string();
        Report::new(self.trace, &canonical, &self.link.warnings).serialize(serializer)
    }
}
