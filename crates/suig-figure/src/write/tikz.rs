//! Writes a scene as a TikZ picture.
//!
//! Coordinates stay in the scene's pixels, and the picture's unit vectors scale them to TeX points.

use super::decimal::Decimal;
use super::tex::{IF_BEAMER, IF_INPUT, NEW_BOX, SLIDE_HEIGHT, escaped, self_contained, shrink_box};
use super::warnings::{IN_AN_ARTICLE, check_of_the_box};
use crate::{Anchor, Point, Rgba, Scene, Shape, Stroke};

/// The most width of a picture in TeX points, which is a text width of 15 cm.
const WIDEST: f64 = 426.0;
/// TeX points for one pixel, where the figure is narrow enough.
const FULL_SCALE: f64 = 0.65;
/// The most height of a picture in a paper, which leaves room for a caption.
const HEIGHT_IN_A_PAPER: &str = r".85\textheight";
/// TeX slows down badly on one very long path.
const MOST_SEGMENTS_IN_A_PATH: usize = 40;

impl Scene {
    /// A `tikzpicture` with `link` in a comment. It can be `\input`, and also compiles on its own. It shrinks to
    /// fit the line, and the page or the slide.
    pub fn to_tikz(&self, title: &str, link: &str) -> String {
        let [width, height] = self.size.map(|side| Decimal(side * self.tikz_scale() + 8.0));
        let preamble = format!(
            "\\documentclass{{article}}\\usepackage{{tikz}}\
             \\usepackage[papersize={{{width}pt,{height}pt}},margin=3pt]{{geometry}}"
        );
        self_contained(title, link, "tikz", &preamble, &self.fitted_tikz(IF_INPUT))
    }

    /// The picture, which shrinks to fit where the conditional that `condition` opens holds.
    pub(super) fn fitted_tikz(&self, condition: &str) -> String {
        let fit = shrink_box(&format!("{IF_BEAMER}{SLIDE_HEIGHT}\\else{HEIGHT_IN_A_PAPER}\\fi"));
        let warning = IN_AN_ARTICLE.about_text(IN_AN_ARTICLE.smallest_text(self));
        let (picture, check) = (self.tikz_in_box(), check_of_the_box(self));
        format!("{warning}{NEW_BOX}{picture}{condition}{fit}\\fi\n{check}\\noindent\\usebox\\suigbox")
    }

    /// The TeX points for one pixel of this scene, rounded to two decimals.
    pub(super) fn tikz_scale(&self) -> f64 {
        ((WIDEST / self.size[0]).min(FULL_SCALE) * 100.0).round() / 100.0
    }

    /// TeX code that sets the picture in `\suigbox`. Unlike `\sbox`, it does not hold all the code in memory first.
    pub(super) fn tikz_in_box(&self) -> String {
        format!("\\setbox\\suigbox\\hbox{{%\n{}}}%\n", self.tikz_picture())
    }

    fn tikz_picture(&self) -> String {
        let scale = self.tikz_scale();
        let mut picture = format!(
            "\\begin{{tikzpicture}}[x={scale}pt, y=-{scale}pt, line cap=round, inner sep=0pt, \
             font=\\fontsize{{10}}{{10}}\\sffamily]\n\\clip (0,0) rectangle {};\n",
            point(self.size)
        );
        picture.extend(self.shapes.iter().map(|shape| command(shape, scale)));
        picture + "\\end{tikzpicture}"
    }
}

fn command(shape: &Shape, scale: f64) -> String {
    let style = |fill, stroke| style(fill, stroke, scale);
    let length = |pixels| length(pixels, scale);
    match shape {
        Shape::Lines { segments, stroke } => {
            let mut commands = String::new();
            for chunk in segments.chunks(MOST_SEGMENTS_IN_A_PATH) {
                commands += &format!("\\path[{}]", style(None, Some(*stroke)));
                for &[from, to] in chunk {
                    commands += &format!(" {}--{}", point(from), point(to));
                }
                commands += ";\n";
            }
            commands
        }
        Shape::Disc { center, radius, fill, stroke } => {
            format!(
                "\\path[{}] {} circle[radius={}];\n",
                style(*fill, *stroke),
                point(*center),
                length(*radius)
            )
        }
        Shape::Box { corner, size, rounding, fill, stroke } => {
            let style = style(*fill, *stroke);
            let rounding = length(*rounding);
            format!(
                "\\path[{style}, rounded corners={rounding}] {} rectangle +{};\n",
                point(*corner),
                point(*size)
            )
        }
        Shape::Text { at: [x, y], text, size, anchor, bold, color } => format!(
            "\\node[{}, anchor={}, scale={}] at {} {{{}{}}};\n",
            paint("text", *color),
            node_anchor(*anchor),
            // The picture's font is 10 points.
            Decimal(size * scale / 10.0),
            point([*x, y + size * Shape::BASELINE_DROP]),
            if *bold { "\\bfseries " } else { "" },
            escaped(text)
        ),
    }
}

fn node_anchor(anchor: Anchor) -> &'static str {
    match anchor {
        Anchor::Start => "base west",
        Anchor::Middle => "base",
        Anchor::End => "base east",
    }
}

fn point([x, y]: Point) -> String {
    format!("({},{})", Decimal(x), Decimal(y))
}

fn length(pixels: f64, scale: f64) -> String {
    format!("{}pt", Decimal(pixels * scale))
}

fn style(fill: Option<Rgba>, stroke: Option<Stroke>, scale: f64) -> String {
    let length = |pixels| length(pixels, scale);
    let mut options = Vec::new();
    if let Some(fill) = fill {
        options.push(paint("fill", fill));
    }
    if let Some(Stroke { color, width, dash }) = stroke {
        options.push(format!("{}, line width={}", paint("draw", color), length(width)));
        if let Some([on, off]) = dash {
            options.push(format!("dash pattern=on {} off {}", length(on), length(off)));
        }
    }
    options.join(", ")
}

/// The option that sets `key` to a colour, and another for its opacity if it is see-through.
fn paint(key: &str, Rgba([red, green, blue, alpha]): Rgba) -> String {
    let color = format!("{key}={{rgb,255:red,{red};green,{green};blue,{blue}}}");
    if alpha == 0xFF {
        color
    } else {
        format!("{color}, {key} opacity={}", Decimal(f64::from(alpha) / 255.0))
    }
}
