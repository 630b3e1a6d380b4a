//! Reads a link from its fields.
//!
//! A bad value that could change the run is an error. An unknown key, or a bad value that only changes how the run
//! is shown, is a warning.

use std::str::FromStr;

use suig_sim::{Algorithm, Measures, Scenario, ScenarioError, StartRobot};

use crate::entry;
use crate::error::LinkError;
use crate::fields::{Field, Fields};
use crate::keys::{MOST_WARNINGS, SCENARIO_KEYS, check_last_key, check_version, unknown_key_warnings};
use crate::packed::unpack_table;
use crate::start::{read_start_in_link, start_robot};
use crate::{Framing, Link, Presentation, lesson_link};

/// The table of a link that has neither `alg` nor `rules`.
const DEFAULT_TABLE: &str = "alg2-repaired";

impl FromStr for Link {
    type Err = LinkError;

    fn from_str(text: &str) -> Result<Self, LinkError> {
        Self::read(text, None)
    }
}

impl Link {
    /// Reads a link with `table` in place of its own. The key `off` then counts the rules of `table`.
    pub fn parse_with_table(text: &str, table: Algorithm) -> Result<Self, LinkError> {
        Self::read(text, Some(table))
    }

    /// Reads a link even if its scenario is too unfinished to run, for a caller that needs no start.
    pub fn parse_draft(text: &str) -> Result<Self, LinkError> {
        match text.parse() {
            Err(LinkError::Unfinished { draft, .. }) => {
                let fields = Fields::new(text);
                let mut warnings = unknown_key_warnings(&fields);
                let framing = Framing::read(&fields, &mut warnings);
                warnings.truncate(MOST_WARNINGS);
                Ok(Self { framing, warnings, ..Self::new(*draft) })
            }
            read => read,
        }
    }

    fn read(text: &str, replacement_table: Option<Algorithm>) -> Result<Self, LinkError> {
        let fields = Fields::new(text);
        if fields.is_whole_lesson() {
            let mut link = lesson_link::scenario_on_show(&fields)?;
            link.scenario.algorithm = replacement_table.unwrap_or(link.scenario.algorithm);
            link.scenario.validate()?;
            return Ok(link);
        }
        check_version(&fields)?;
        check_last_key(&fields)?;
        let mut warnings = unknown_key_warnings(&fields);
        // An unknown key may be a misspelt scenario key, so such a link does not count as empty.
        let has_scenario_key = fields.iter().any(|field| SCENARIO_KEYS.contains(&field.key.as_str()));
        if !has_scenario_key && warnings.is_empty() {
            return Err(LinkError::Empty);
        }
        let presentation = Presentation::read(&fields, &mut warnings);
        let framing = Framing::read(&fields, &mut warnings);
        warnings.truncate(MOST_WARNINGS);

        let own_table = read_table(&fields)?;
        let table = replacement_table.unwrap_or(own_table);
        let off = fields.list("off", "a rule's place in the table, from 1", entry::place)?;
        let scenario = read_scenario(&fields, switch_off(&table, &off)?)?;
        let frame = fields.single("t", "a frame number", entry::number)?.unwrap_or(0);
        Ok(Self { scenario, frame, framing, presentation, warnings })
    }
}

fn read_table(fields: &Fields) -> Result<Algorithm, LinkError> {
    match (fields.get("alg")?, fields.get("rules")?) {
        (Some(_), Some(_)) => {
            Err(LinkError::malformed("alg", "the link also has `rules`, and can hold only one of the two"))
        }
        (Some(id), None) => entry::builtin(id.text()).map_err(|error| {
            let ids: Vec<_> = Algorithm::builtin_ids().collect();
            error.in_field(id, &format!("one of {}", ids.join(", ")))
        }),
        (None, Some(packed)) => unpack_table(packed),
        (None, None) => Algorithm::builtin(DEFAULT_TABLE).ok_or(LinkError::Empty),
    }
}

/// A copy of `table` with the rules in these places switched off. Places count from 1, as in the key `off`.
pub fn switch_off(table: &Algorithm, places: &[usize]) -> Result<Algorithm, LinkError> {
    let count = table.rules().len();
    if let Some(place) = places.iter().find(|place| !(1..=count).contains(place)) {
        let problem = format!("there is no rule {place}; the table has {count}, counted from 1");
        return Err(LinkError::malformed("off", problem));
    }
    Ok(table.with_rules_off(places.iter().map(|place| place - 1)))
}

fn read_scenario(fields: &Fields, algorithm: Algorithm) -> Result<Scenario, LinkError> {
    let start = read_robots(fields, &algorithm)?;
    let robots: Vec<i32> = start.iter().map(|robot| robot.node).collect();
    let given_phi = fields.single("phi", "a whole number", entry::number)?;
    let default_phi = Measures::of(&robots).gap.max(1);
    let mut scenario = Scenario::new(algorithm, given_phi.unwrap_or(default_phi), robots);
    scenario.set_start(&start);
    scenario.crashes = fields.list("crash", "`r<robot>.<round>.<look, compute or move>`", entry::crash)?;
    scenario.idle = fields.list("idle", "`r<robot>.<round>`", entry::turn)?;
    scenario.left = fields.list("left", "`r<robot>.<round>`", entry::turn)?;
    scenario.repeat = fields.single("repeat", "`<first round>-<last round>`", entry::rounds)?;
    scenario.normalize();

    // Where a missing key is the real cause of an error, the message names that key.
    match scenario.validate() {
        Ok(()) => Ok(scenario),
        Err(ScenarioError::TooFewRobots(0)) => {
            let reason = "`robots`: it is missing, so the link has no start or is cut off".into();
            Err(LinkError::Unfinished { draft: Box::new(scenario), reason })
        }
        Err(error) if error.is_unfinished() => {
            Err(LinkError::Unfinished { draft: Box::new(scenario), reason: error.to_string() })
        }
        Err(ScenarioError::NoSuchRobot(..)) if scenario.robots.is_empty() => {
            Err(LinkError::malformed("robots", "it is missing"))
        }
        Err(ScenarioError::PhiOutOfRange(gap)) if given_phi.is_none() => {
            let problem = format!("it is missing, and its default, H = {gap}, is more than the limit of 64");
            Err(LinkError::malformed("phi", problem))
        }
        Err(error) => Err(error.into()),
    }
}

fn read_robots(fields: &Fields, algorithm: &Algorithm) -> Result<Vec<StartRobot>, LinkError> {
    let text = fields.get("robots")?.map_or("", Field::text);
    let has_range_or_count = text.contains("..") || text.contains('^');
    // In a link, three dots are no range: they mark where the link was shortened.
    let was_shortened = text.contains("...") || text.contains('…');
    if has_range_or_count && !was_shortened {
        read_start_in_link(text, algorithm).map_err(|error| LinkError::malformed("robots", error.to_string()))
    } else {
        let entries = fields.list("robots", "a whole number", entry::robot)?;
        Ok(entries.into_iter().map(|(node, letter)| start_robot(node, letter, algorithm)).collect())
    }
}
