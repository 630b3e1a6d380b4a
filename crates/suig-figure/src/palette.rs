//! The colours of a figure: greys for the background, lines and text, and a hue for each of a table's lights.

use std::fmt;

use suig_sim::Color;

/// Red, green, blue and opacity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rgba(pub [u8; 4]);

const fn rgb(hex: u32) -> Rgba {
    Rgba((hex << 8 | 0xFF).to_be_bytes())
}

impl Rgba {
    pub(crate) fn alpha(self) -> u8 {
        self.0[3]
    }

    /// This colour with its opacity multiplied by `opacity`.
    pub(crate) fn faded(self, opacity: f64) -> Self {
        let Self([red, green, blue, alpha]) = self;
        Self([red, green, blue, (f64::from(alpha) * opacity) as u8])
    }

    /// The colour that lies `fraction` of the way to `other`.
    pub(crate) fn mixed(self, other: Self, fraction: f64) -> Self {
        Self(std::array::from_fn(|i| {
            (f64::from(self.0[i]) * (1.0 - fraction) + f64::from(other.0[i]) * fraction + 0.5) as u8
        }))
    }
}

/// Writes the colour for CSS: `#rrggbb`, or `#rrggbbaa` if it is see-through.
impl fmt::Display for Rgba {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bits = u32::from_be_bytes(self.0);
        if self.alpha() == 0xFF { write!(f, "#{:06x}", bits >> 8) } else { write!(f, "#{bits:08x}") }
    }
}

/// The quiet colours of a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette {
    /// The background.
    pub(crate) paper: Rgba,
    /// The colour of the text and marks that matter most.
    pub(crate) ink: Rgba,
    /// The colour of other text, and of the nodes' boxes.
    pub(crate) muted: Rgba,
    /// The colour of edges, guides and shading.
    pub(crate) faint: Rgba,
    on_dark: bool,
}

/// How one colour of a table is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Light {
    /// The colour of the disc.
    pub fill: Rgba,
    /// The colour of the letter on the disc.
    pub letter: Rgba,
    /// The colour of the disc's outline and ring.
    pub(crate) outline: Rgba,
    /// The colour of the robot's path in the diagram.
    pub(crate) path: Rgba,
}

/// The hue of each letter from A to Z, which is the one that it suggests if there is one. Red is lighter than blue, to
/// differ in greyscale.
const HUES: [u32; 26] = [
    0xF29AC1, 0x1E4FC2, 0x63D3EE, 0x7A4A21, 0xB5DB4F, 0x7D1935, 0x27823B, 0xC8B5F5, 0x34297F, 0x93E0B9,
    0x2B2D31, 0xA8C7FA, 0xB5209B, 0x17406B, 0xF58A33, 0x8A3FC4, 0x6B6B14, 0xD9362B, 0xB9BEC6, 0xDDB98A,
    0x5B6B8C, 0x5B3DE0, 0xFFFFFF, 0x0B7F78, 0xF7BE2E, 0xFFB4A0,
];

impl Palette {
    /// The palette for white paper.
    pub const LIGHT: Self = Self {
        paper: rgb(0xFFFFFF),
        ink: rgb(0x1E2126),
        muted: rgb(0x61666F),
        faint: rgb(0xC3C6CC),
        on_dark: false,
    };
    /// The palette for a dark screen.
    pub const DARK: Self = Self {
        paper: rgb(0x1A1D22),
        ink: rgb(0xECEDEF),
        muted: rgb(0xA3A9B3),
        faint: rgb(0x4B515B),
        on_dark: true,
    };
    /// The palette for a background that is not known: mid-greys, and no paper.
    pub const TRANSPARENT: Self = Self {
        paper: Rgba([0x80, 0x80, 0x80, 0]),
        ink: rgb(0x777C86),
        muted: rgb(0x777C86),
        faint: Rgba([0x80, 0x84, 0x8C, 0x90]),
        on_dark: false,
    };

    /// One light for each of a table's colours, all different.
    ///
    /// A colour's hue depends on its letter alone, so it stays when the table gains or loses another colour.
    pub fn lights(&self, colors: &[Color]) -> Vec<Light> {
        let hue = |color: &Color| rgb(HUES[color.letter() as usize - 'A' as usize]);
        colors.iter().map(|color| self.light(hue(color))).collect()
    }

    fn light(&self, hue: Rgba) -> Light {
        let white = rgb(0xFFFFFF);
        let black = rgb(0x16181C);
        let [red, green, blue, _] = hue.0.map(u32::from);
        // The sum is about ten times the hue's luma, which runs from 0 to 255.
        let is_pale = 3 * red + 6 * green + blue > 1500;
        let edge = if self.on_dark { hue.mixed(white, 0.35) } else { hue.mixed(black, 0.3) };
        let is_like_background = self.on_dark != is_pale;
        let path = if hue == white {
            self.muted.mixed(self.faint, 0.45)
        } else if is_like_background {
            edge
        } else {
            hue
        };
        Light {
            fill: hue,
            letter: if is_pale { black } else { white },
            outline: if hue == white { self.ink } else { edge },
            path,
        }
    }

    /// The background, which may be wholly see-through.
    pub fn paper(&self) -> Rgba {
        self.paper
    }
}

impl Light {
    /// The light that lies `fraction` of the way to `other`. The letter and the path change at once, halfway.
    pub(crate) fn mixed(self, other: Self, fraction: f64) -> Self {
        Self {
            fill: self.fill.mixed(other.fill, fraction),
            outline: self.outline.mixed(other.outline, fraction),
            ..if fraction < 0.5 { self } else { other }
        }
    }
}
