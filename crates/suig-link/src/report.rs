//! A link's run as JSON.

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
        let canonical =
            Link { framing: self.link.framing.clone(), ..Link::new(self.link.scenario.clone()) }.to_string();
        Report::new(self.trace, &canonical, &self.link.warnings).serialize(serializer)
    }
}
