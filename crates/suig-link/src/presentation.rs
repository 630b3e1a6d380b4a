//! The keys that change how a run is shown, and never the run.

use std::fmt;

use crate::error::quoted;
use crate::fields::Fields;

pub(crate) const KEYS: [&str; 10] =
    ["embed", "autoplay", "loop", "diagram", "edit", "step", "name", "fired", "speed", "theme"];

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

    /// As links write it.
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
            speed_percent: 100,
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

    fn switches(&mut self) -> [&mut bool; 8] {
        let Self { embed, autoplay, looping, diagram, edit, step, name, fired, .. } = self;
        [embed, autoplay, looping, diagram, edit, step, name, fired]
    }

    /// A bad value is only a warning: a lecture should not stop for a misspelt theme.
    pub(crate) fn read(fields: &Fields, warnings: &mut Vec<String>) -> Self {
        let mut presentation = Self::default();
        for field in &fields.0 {
            let Some(index) = KEYS.iter().position(|key| *key == field.key) else { continue };
            let text = field.text();
            let (accepted, expected) = match KEYS[index] {
                "speed" => (percent(text).map(|speed| presentation.speed_percent = speed), "0.1 to 1000"),
                "theme" => {
                    let theme = Theme::ALL.iter().find(|theme| theme.key() == text);
                    (theme.map(|&theme| presentation.theme = Some(theme)), "light, dark or transparent")
                }
                _ => (switch(text).map(|on| *presentation.switches()[index] = on), "1 or 0"),
            };
            if accepted.is_none() {
                warnings.push(format!(
                    "`{}` is ignored: found {}, expected {expected}.",
                    field.key,
                    quoted(text)
                ));
            }
        }
        presentation
    }

    pub(crate) fn write(mut self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (key, _) in KEYS.iter().zip(self.switches()).filter(|(_, on)| **on) {
            write!(f, "&{key}=1")?;
        }
        if self.speed_percent != 100 {
            write!(f, "&speed={}", Self::speed_text(self.speed_percent))?;
        }
        self.theme.map_or(Ok(()), |theme| write!(f, "&theme={}", theme.key()))
    }
}

fn switch(text: &str) -> Option<bool> {
    match text {
        "" | "1" | "true" | "yes" | "on" => Some(true),
        "0" | "false" | "no" | "off" => Some(false),
        _ => None,
    }
}

/// Reads a decimal exactly, to two places.
fn percent(text: &str) -> Option<u32> {
    let text = text.trim_end_matches(['x', '×']);
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let hundredths: String = fraction.chars().chain(['0', '0']).take(2).collect();
    format!("{whole}{hundredths}").parse().ok().filter(|percent| (10..=100_000).contains(percent))
}
