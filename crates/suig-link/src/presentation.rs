//! Reads and writes the keys that change how a run is shown, and never the run.

use std::fmt;
use std::ops::RangeInclusive;

use crate::error::quoted;
use crate::fields::{Field, Fields};

const NORMAL_SPEED_PERCENT: u32 = 100;
/// The speeds that a link may ask for: 0.1 to 1000 times the normal one.
const SPEED_PERCENTS: RangeInclusive<u32> = 10..=100_000;

/// How the page shows a scenario.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Presentation {
    /// `embed`: only the line, a transport bar and the verdict.
    pub embed: bool,
    /// `autoplay`: play once visible.
    pub autoplay: bool,
    /// `loop`: start again at the end.
    pub looping: bool,
    /// `diagram`: an embed also shows the space-time diagram.
    pub diagram: bool,
    /// `edit`: an embed can be edited.
    pub edit: bool,
    /// `step`: a presenter's keys go round by round, and reach the slides only past the ends.
    pub step: bool,
    /// `name`: an embed also shows the table's name and φ.
    pub name: bool,
    /// `fired`: an embed also shows the rules that fire.
    pub fired: bool,
    /// `speed`, in percent of the normal speed.
    pub speed_percent: u32,
    /// `theme`; without one the page follows the system.
    pub theme: Option<Theme>,
}

/// A colour scheme.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Theme {
    /// Dark on light.
    Light,
    /// Light on dark.
    Dark,
    /// No background, and inks that show on both.
    Transparent,
}

impl Theme {
    /// Every theme.
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    /// The theme as links write it.
    pub fn key(self) -> &'static str {
        self.into()
    }
}

impl Default for Presentation {
    fn default() -> Self {
        Self {
            embed: false,
            autoplay: false,
            looping: false,
            diagram: false,
            edit: false,
            step: false,
            name: false,
            fired: false,
            speed_percent: NORMAL_SPEED_PERCENT,
            theme: None,
        }
    }
}

impl Presentation {
    /// The presentation keys of any link, even one whose scenario is broken.
    pub fn of_link(link: &str) -> Self {
        Self::read(&Fields::new(link), &mut Vec::new())
    }

    /// The speed as links write it, such as `0.25` or `2`.
    pub fn speed_text(percent: u32) -> String {
        let text = format!("{}.{:02}", percent / 100, percent % 100);
        text.trim_end_matches('0').trim_end_matches('.').into()
    }

    /// The settings that are on or off, each with its key, in the order in which links write them.
    fn switches(&mut self) -> [(&'static str, &mut bool); 8] {
        [
            ("embed", &mut self.embed),
            ("autoplay", &mut self.autoplay),
            ("loop", &mut self.looping),
            ("diagram", &mut self.diagram),
            ("edit", &mut self.edit),
            ("step", &mut self.step),
            ("name", &mut self.name),
            ("fired", &mut self.fired),
        ]
    }

    pub(crate) fn has_key(key: &str) -> bool {
        matches!(key, "speed" | "theme") || Self::default().switches().iter().any(|(known, _)| *known == key)
    }

    /// Reads the keys that belong here. A bad value is only a warning: a lecture should not stop for a misspelt theme.
    pub(crate) fn read(fields: &Fields, warnings: &mut Vec<String>) -> Self {
        let mut presentation = Self::default();
        for field in fields.iter() {
            if let Err(expected) = presentation.read_field(field) {
                let found = quoted(field.text());
                warnings.push(format!("`{}` is ignored: found {found}, expected {expected}.", field.key));
            }
        }
        presentation
    }

    /// Applies one field. The error is the text that says which values are expected.
    fn read_field(&mut self, field: &Field) -> Result<(), &'static str> {
        let text = field.text();
        match field.key.as_str() {
            "speed" => self.speed_percent = parse_speed_percent(text).ok_or("0.1 to 1000")?,
            "theme" => self.theme = Some(parse_theme(text).ok_or("light, dark or transparent")?),
            _ => {
                for (key, is_on) in self.switches() {
                    if key == field.key {
                        *is_on = parse_switch(text).ok_or("1 or 0")?;
                    }
                }
            }
        }
        Ok(())
    }
}

/// Writes the settings that differ from the default, each as `&key=value`.
impl fmt::Display for Presentation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut settings = *self;
        for (key, is_on) in settings.switches() {
            if *is_on {
                write!(f, "&{key}=1")?;
            }
        }
        if self.speed_percent != NORMAL_SPEED_PERCENT {
            write!(f, "&speed={}", Self::speed_text(self.speed_percent))?;
        }
        if let Some(theme) = self.theme {
            write!(f, "&theme={}", theme.key())?;
        }
        Ok(())
    }
}

pub(crate) fn parse_switch(text: &str) -> Option<bool> {
    match text {
        "" | "1" | "true" | "yes" | "on" => Some(true),
        "0" | "false" | "no" | "off" => Some(false),
        _ => None,
    }
}

fn parse_theme(text: &str) -> Option<Theme> {
    Theme::ALL.iter().copied().find(|theme| theme.key() == text)
}

/// Reads a factor such as `0.25` or `2x` as a percentage, exactly. Digits past the second decimal place are dropped.
fn parse_speed_percent(text: &str) -> Option<u32> {
    let text = text.trim_end_matches(['x', '×']);
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let hundredths: String = fraction.chars().chain(['0', '0']).take(2).collect();
    let percent = format!("{whole}{hundredths}").parse().ok()?;
    SPEED_PERCENTS.contains(&percent).then_some(percent)
}
