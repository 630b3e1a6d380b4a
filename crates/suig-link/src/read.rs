//! From fields to a scenario.

use std::num::IntErrorKind;
use std::ops::RangeInclusive;
use std::str::FromStr;

use suig_sim::{Algorithm, Crash, Measures, Phase, Scenario, ScenarioError, Turn};

use crate::error::{LinkError, quoted};
use crate::fields::{Field, Fields};
use crate::start::read_start;
use crate::{Framing, Link, Presentation, framing, presentation, rules};

const SCENARIO_KEYS: [&str; 11] =
    ["v", "alg", "rules", "off", "phi", "robots", "crash", "idle", "left", "repeat", "t"];
const TRACKING_PREFIXES: [&str; 8] = ["utm_", "mc_", "pk_", "mtm_", "_hs", "_ga", "_gl", "ref_"];
const TRACKING_KEYS: [&str; 9] = ["ref", "si", "igshid", "igsh", "mkt_tok", "gbraid", "wbraid", "usp", "trk"];
const MOST_WARNINGS: usize = 10;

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

    fn read(text: &str, table: Option<Algorithm>) -> Result<Self, LinkError> {
        let fields = Fields::new(text);
        if let Some(field) = fields.get("v")? {
            check_version(field)?;
        }
        let mut warnings = unknown_keys(&fields)?;
        let presentation = Presentation::read(&fields, &mut warnings);
        let framing = Framing::read(&fields, &mut warnings);
        warnings.truncate(MOST_WARNINGS);
        let table = table.unwrap_or(algorithm(&fields)?);
        let off = list(&fields, "off", "a rule's place in the table, from 1", place)?;
        let scenario = scenario(&fields, switch_off(&table, &off)?)?;
        let frame = single(&fields, "t", "a frame number", number)?.unwrap_or(0);
        Ok(Self { scenario, frame, framing, presentation, warnings })
    }
}

fn check_version(field: &Field) -> Result<(), LinkError> {
    match number(field.text()) {
        Ok(1) => Ok(()),
        Ok(2..) | Err(EntryError::TooLarge) => {
            let problem =
                format!("version {} is newer than this playground, which reads 1", quoted(field.text()));
            Err(LinkError::malformed("v", problem, false))
        }
        result => Err(result.err().unwrap_or(EntryError::Wrong).into_link_error(
            field,
            field.text(),
            "the version 1",
            true,
        )),
    }
}

fn unknown_keys(fields: &Fields) -> Result<Vec<String>, LinkError> {
    let mut warnings = Vec::new();
    for field in &fields.0 {
        let key = field.key.as_str();
        // Dropping half a key would silently give another scenario.
        let ends_in_a_key = field.is_last && field.value.is_none();
        if ends_in_a_key && SCENARIO_KEYS.iter().chain(&["amp"]).any(|whole| whole.starts_with(key)) {
            return Err(LinkError::malformed(key, "found half a key, expected `key=value`", true));
        }
        let is_tracking = TRACKING_KEYS.contains(&key)
            || key.ends_with("clid")
            || key.ends_with("clkid")
            || TRACKING_PREFIXES.iter().any(|prefix| key.starts_with(prefix));
        let is_known = [&SCENARIO_KEYS[..], &framing::KEYS, &presentation::KEYS].concat().contains(&key);
        if !is_tracking && !is_known {
            warnings.push(format!("The link's key {} is unknown, and is ignored.", quoted(key)));
        }
    }
    let has_scenario = fields.0.iter().any(|field| SCENARIO_KEYS.contains(&field.key.as_str()));
    if has_scenario || !warnings.is_empty() { Ok(warnings) } else { Err(LinkError::Empty) }
}

/// `table` without the rules in these places, which count from 1 as in the key `off`.
pub fn switch_off(table: &Algorithm, places: &[usize]) -> Result<Algorithm, LinkError> {
    let count = table.rules().len();
    if let Some(place) = places.iter().find(|place| !(1..=count).contains(place)) {
        let problem = format!("there is no rule {place}; the table has {count}, counted from 1");
        return Err(LinkError::malformed("off", problem, false));
    }
    Ok(table.with_rules_off(places.iter().map(|place| place - 1)))
}

fn scenario(fields: &Fields, algorithm: Algorithm) -> Result<Scenario, LinkError> {
    let robots = robots(fields, &algorithm)?;
    let phi = single(fields, "phi", "a whole number", number)?;
    let mut scenario = Scenario::new(algorithm, phi.unwrap_or(Measures::of(&robots).gap.max(1)), robots);
    scenario.crashes = list(fields, "crash", "`r<robot>.<round>.<look, compute or move>`", crash)?;
    scenario.idle = list(fields, "idle", "`r<robot>.<round>`", turn)?;
    scenario.left = list(fields, "left", "`r<robot>.<round>`", turn)?;
    scenario.repeat = single(fields, "repeat", "`<first round>-<last round>`", rounds)?;
    scenario.normalize();

    let no_robots = "`robots`: it is missing, so the link has no start or is cut off";
    match scenario.validate() {
        Ok(()) => Ok(scenario),
        Err(error @ ScenarioError::TooFewRobots(count)) => {
            let reason = if count == 0 { no_robots.into() } else { error.to_string() };
            Err(LinkError::Unfinished { draft: Box::new(scenario), reason })
        }
        Err(ScenarioError::NoSuchRobot(_, _, 0)) => {
            Err(LinkError::malformed("robots", "it is missing", false))
        }
        Err(ScenarioError::PhiOutOfRange(gap)) if phi.is_none() => {
            let problem = format!("it is missing and so is H = {gap}, which is more than the limit of 64");
            Err(LinkError::malformed("phi", problem, false))
        }
        Err(error) => Err(error.into()),
    }
}

fn robots(fields: &Fields, algorithm: &Algorithm) -> Result<Vec<i32>, LinkError> {
    let text = fields.get("robots")?.map_or("", Field::text);
    // Three dots mark where a link was shortened.
    if (text.contains("..") || text.contains('^')) && !text.contains("...") && !text.contains('…') {
        read_start(text, algorithm).map_err(|error| LinkError::malformed("robots", error.to_string(), false))
    } else {
        list(fields, "robots", "a whole number", node)
    }
}

fn algorithm(fields: &Fields) -> Result<Algorithm, LinkError> {
    let builtin = |id: &str| {
        let is_prefix = || Algorithm::builtin_ids().any(|whole| whole.starts_with(id));
        Algorithm::builtin(id)
            .ok_or_else(|| if is_prefix() { EntryError::Incomplete } else { EntryError::Wrong })
    };
    let ids = format!("one of {}", Algorithm::builtin_ids().collect::<Vec<_>>().join(", "));
    match (fields.get("alg")?, fields.get("rules")?) {
        (Some(_), Some(_)) => Err(LinkError::malformed(
            "alg",
            "the link also has `rules`, and can hold only one of the two",
            false,
        )),
        (None, Some(field)) => rules::unpack(field),
        (Some(field), None) => {
            builtin(field.text()).map_err(|error| error.into_link_error(field, field.text(), &ids, true))
        }
        (None, None) => builtin("alg2-repaired").map_err(|_| LinkError::Empty),
    }
}

/// What is wrong with an entry.
#[derive(Clone, Copy, PartialEq)]
enum EntryError {
    /// More text could make it right.
    Incomplete,
    TooLarge,
    Wrong,
}

impl EntryError {
    fn into_link_error(self, field: &Field, entry: &str, expected: &str, is_last_entry: bool) -> LinkError {
        let problem = match self {
            Self::TooLarge => {
                let limit = match field.key.as_str() {
                    "robots" => "±1,000,000",
                    "phi" => "64",
                    "off" => "256 rules",
                    _ => "100,000 rounds and 2,000 robots",
                };
                format!("{} is far beyond the limit of {limit}", quoted(entry))
            }
            _ => format!("found {}, expected {expected}", quoted(entry)),
        };
        // A cut through `%2C` leaves `%` or `%2`, and chat marks its own cuts with an ellipsis.
        let stops_short =
            self == Self::Incomplete || ["%", "%2", "%25", "…"].iter().any(|end| entry.ends_with(end));
        LinkError::malformed(&field.key, problem, stops_short && field.is_last && is_last_entry)
    }
}

type Reader<T> = fn(&str) -> Result<T, EntryError>;

fn single<T>(fields: &Fields, key: &str, expected: &str, read: Reader<T>) -> Result<Option<T>, LinkError> {
    let Some(field) = fields.get(key)? else { return Ok(None) };
    read(field.text()).map(Some).map_err(|error| error.into_link_error(field, field.text(), expected, true))
}

fn list<T>(fields: &Fields, key: &str, expected: &str, read: Reader<T>) -> Result<Vec<T>, LinkError> {
    let Some(field) = fields.get(key)?.filter(|field| field.is_last || !field.text().is_empty()) else {
        return Ok(Vec::new());
    };
    let last = field.text().split(',').count() - 1;
    let entries = field.text().split(',').enumerate();
    entries
        .map(|(i, entry)| {
            read(entry).map_err(|error| error.into_link_error(field, entry, expected, i == last))
        })
        .collect()
}

fn number(text: &str) -> Result<u32, EntryError> {
    text.parse().map_err(|error: std::num::ParseIntError| match error.kind() {
        IntErrorKind::Empty => EntryError::Incomplete,
        IntErrorKind::PosOverflow => EntryError::TooLarge,
        _ => EntryError::Wrong,
    })
}

fn place(text: &str) -> Result<usize, EntryError> {
    number(text).map(|place| place as usize)
}

fn node(text: &str) -> Result<i32, EntryError> {
    let (sign, digits) = text.strip_prefix('-').map_or((1, text), |digits| (-1, digits));
    // Spaces are dropped, so `013` may have been `0 1 3`.
    if digits.len() > 1 && digits.starts_with('0') {
        return Err(EntryError::Wrong);
    }
    Ok(sign * i32::try_from(number(digits)?).map_err(|_| EntryError::TooLarge)?)
}

fn turn(text: &str) -> Result<Turn, EntryError> {
    let numbers = text.strip_prefix('r').ok_or(if text.is_empty() {
        EntryError::Incomplete
    } else {
        EntryError::Wrong
    })?;
    let (robot, round) = numbers.split_once('.').unwrap_or((numbers, ""));
    let robot = number(robot)?.checked_sub(1).ok_or(EntryError::Wrong)?;
    Ok(Turn::new(robot as usize, number(round)?))
}

fn crash(text: &str) -> Result<Crash, EntryError> {
    let second_dot = text.match_indices('.').nth(1).map_or(text.len(), |(at, _)| at);
    let Turn { robot, round, .. } = turn(&text[..second_dot])?;
    let phase = text.get(second_dot + 1..).unwrap_or("");
    match Phase::ALL.into_iter().find(|whole| whole.key().starts_with(phase)) {
        Some(whole) if whole.key() == phase => Ok(Crash::new(robot, round, whole)),
        Some(_) => Err(EntryError::Incomplete),
        None => Err(EntryError::Wrong),
    }
}

fn rounds(text: &str) -> Result<RangeInclusive<u32>, EntryError> {
    let (first, last) = text.split_once('-').unwrap_or((text, ""));
    Ok(number(first)?..=number(last)?)
}
