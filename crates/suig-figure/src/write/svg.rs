//! Writes a scene as SVG, with one element for each shape.

use super::decimal::Decimal;
use crate::{Anchor, FONT_FAMILY, Rgba, Scene, Shape, Stroke};

impl Scene {
    /// A whole SVG file, with `link` as its metadata.
    pub fn to_svg(&self, title: &str, link: &str) -> String {
        let [width, height] = self.size.map(Decimal);
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" role=\"img\" font-family=\"{FONT_FAMILY}\" stroke-linecap=\"round\">\n\
             <title>{}</title>\n<metadata>{}</metadata>\n",
            escaped(title),
            escaped(link)
        );
        svg.extend(self.shapes.iter().map(element));
        svg + "</svg>\n"
    }
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Lines { segments, stroke } => {
            let mut path = String::new();
            for [from, to] in segments {
                let [x1, y1] = from.map(Decimal);
                let [x2, y2] = to.map(Decimal);
                path += &format!("M{x1} {y1}L{x2} {y2}");
            }
            format!("<path d=\"{path}\"{}/>\n", style(None, Some(*stroke)))
        }
        Shape::Disc { center, radius, fill, stroke } => {
            let [x, y] = center.map(Decimal);
            format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{}\"{}/>\n", Decimal(*radius), style(*fill, *stroke))
        }
        Shape::Box { corner, size, rounding, fill, stroke } => {
            let [x, y] = corner.map(Decimal);
            let [width, height] = size.map(Decimal);
            let rounding = Decimal(*rounding);
            let style = style(*fill, *stroke);
            format!(
                "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{rounding}\"{style}/>\n"
            )
        }
        Shape::Text { at: [x, y], text, size, anchor, bold, color } => format!(
            // Office programs ignore `dominant-baseline`, so the baseline is placed by hand.
            "<text x=\"{}\" y=\"{}\" font-size=\"{}\" text-anchor=\"{}\"{}{}>{}</text>\n",
            Decimal(*x),
            Decimal(y + size * Shape::BASELINE_DROP),
            Decimal(*size),
            text_anchor(*anchor),
            if *bold { " font-weight=\"600\"" } else { "" },
            paint("fill", *color),
            escaped(text)
        ),
    }
}

fn text_anchor(anchor: Anchor) -> &'static str {
    match anchor {
        Anchor::Start => "start",
        Anchor::Middle => "middle",
        Anchor::End => "end",
    }
}

/// The attributes for a fill and a stroke, each after a space.
fn style(fill: Option<Rgba>, stroke: Option<Stroke>) -> String {
    let mut style = fill.map_or(" fill=\"none\"".into(), |fill| paint("fill", fill));
    if let Some(Stroke { color, width, dash }) = stroke {
        style += &format!("{} stroke-width=\"{}\"", paint("stroke", color), Decimal(width));
        if let Some([on, off]) = dash {
            style += &format!(" stroke-dasharray=\"{} {}\"", Decimal(on), Decimal(off));
        }
    }
    style
}

/// The attribute that sets `property` to a colour, and another for its opacity if it is see-through.
fn paint(property: &str, Rgba([red, green, blue, alpha]): Rgba) -> String {
    let color = format!(" {property}=\"{}\"", Rgba([red, green, blue, 0xFF]));
    if alpha == 0xFF {
        color
    } else {
        format!("{color} {property}-opacity=\"{}\"", Decimal(f64::from(alpha) / 255.0))
    }
}

/// `text` as the content of an XML element. Control characters and others that XML forbids become U+FFFD.
fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '\0'..' ' | '\u{FFFE}' | '\u{FFFF}' => escaped.push('�'),
            _ => escaped.push(c),
        }
    }
    escaped
}
