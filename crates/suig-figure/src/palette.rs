//! Inks, and the colours of the robots' lights.

use std::fmt;

use suig_sim::Color;

/// Red, green, blue and opacity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rgba(pub [u8; 4]);

const fn rgb(hex: u32) -> Rgba {
    Rgba((hex << 8 | 0xFF).to_be_bytes())
}

impl Rgba {
    pub(crate) fn faded(self, opacity: f64) -> Self {
        let Self([red, green, blue, alpha]) = self;
        Self([red, green, blue, (f64::from(alpha) * opacity) as u8])
    }

    pub(crate) fn mixed(self, other: Self, share: f64) -> Self {
        Self(std::array::from_fn(|i| {
            (f64::from(self.0[i]) * (1.0 - share) + f64::from(other.0[i]) * share + 0.5) as u8
        }))
    }
}

/// As CSS writes it: `#rrggbb`, or `#rrggbbaa` if it is see-through.
impl fmt::Display for Rgba {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match u32::from_be_bytes(self.0) {
            bits if self.0[3] == 0xFF => write!(f, "#{:06x}", bits >> 8),
            bits => write!(f, "#{bits:08x}"),
        }
    }
}

/// The quiet colours of a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette {
    pub(crate) paper: Rgba,
    pub(crate) ink: Rgba,
    pub(crate) muted: Rgba,
    pub(crate) faint: Rgba,
    on_dark: bool,
}

/// How one colour of a table is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Light {
    /// The disc.
    pub fill: Rgba,
    /// The letter on the disc.
    pub letter: Rgba,
    pub(crate) outline: Rgba,
    pub(crate) path: Rgba,
}

/// The letters that suggest a hue, and that hue. Red is lighter than blue, to differ in greyscale.
const HUES: [(&str, Rgba); 10] = [
    ("W", rgb(0xFFFFFF)),
    ("XTC", rgb(0x0B7F78)),
    ("Y", rgb(0xF7BE2E)),
    ("PVM", rgb(0x8A3FC4)),
    ("O", rgb(0xF58A33)),
    ("G", rgb(0x27823B)),
    ("R", rgb(0xD9362B)),
    ("B", rgb(0x1E4FC2)),
    ("", rgb(0xF29AC1)),
    ("K", rgb(0x2B2D31)),
];

impl Palette {
    /// For white paper.
    pub const LIGHT: Self = Self {
        paper: rgb(0xFFFFFF),
        ink: rgb(0x1E2126),
        muted: rgb(0x61666F),
        faint: rgb(0xC3C6CC),
        on_dark: false,
    };
    /// For a dark screen.
    pub const DARK: Self = Self {
        paper: rgb(0x1A1D22),
        ink: rgb(0xECEDEF),
        muted: rgb(0xA3A9B3),
        faint: rgb(0x4B515B),
        on_dark: true,
    };
    /// For a background that is not known: mid-greys, and no paper.
    pub const TRANSPARENT: Self = Self {
        paper: Rgba([0x80, 0x80, 0x80, 0]),
        ink: rgb(0x777C86),
        muted: rgb(0x777C86),
        faint: Rgba([0x80, 0x84, 0x8C, 0x90]),
        on_dark: false,
    };

    /// One light for each of a table's colours, all different.
    pub fn lights(&self, colors: &[Color]) -> Vec<Light> {
        let suggested = |color: &Color| HUES.iter().position(|(letters, _)| letters.contains(color.letter()));
        let wanted: Vec<Option<usize>> = colors.iter().map(suggested).collect();
        let mut spare = (1..HUES.len()).filter(|hue| !wanted.contains(&Some(*hue)));
        let hues = wanted.iter().enumerate().map(|(index, hue)| {
            hue.filter(|_| !wanted[..index].contains(hue)).or_else(|| spare.next()).unwrap_or(0)
        });
        hues.map(|hue| self.light(HUES[hue].1)).collect()
    }

    fn light(&self, hue: Rgba) -> Light {
        let white = rgb(0xFFFFFF);
        let black = rgb(0x16181C);
        let [red, green, blue, _] = hue.0.map(u32::from);
        let is_pale = 3 * red + 6 * green + blue > 1500;
        let edge = if self.on_dark { hue.mixed(white, 0.35) } else { hue.mixed(black, 0.3) };
        Light {
            fill: hue,
            letter: if is_pale { black } else { white },
            outline: if hue == white { self.ink } else { edge },
            path: match hue {
                _ if hue == white => self.muted.mixed(self.faint, 0.45),
                _ if self.on_dark != is_pale => edge,
                _ => hue,
            },
        }
    }

    /// The background, which may be wholly see-through.
    pub fn paper(&self) -> Rgba {
        self.paper
    }
}

impl Light {
    pub(crate) fn mixed(self, other: Self, share: f64) -> Self {
        Self {
            fill: self.fill.mixed(other.fill, share),
            outline: self.outline.mixed(other.outline, share),
            ..if share < 0.5 { self } else { other }
        }
    }
}
