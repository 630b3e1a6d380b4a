//! Recognizes the keys of headers, and parses the values of `colors:` and `assumes:`.

use alloc::{format, string::String, vec::Vec};

use super::characters::fold;
use super::error::ParseError;
use super::lexer::{Kind, Kind::Symbol, Tokens};
use crate::{Assumption, Color, limits};

const EXPECTED_ASSUMPTION: &str = "`M odd`, `M even`, `O odd`, `O even`, `M or O odd`, `not edge-symmetric`, \
    `phi >= H`, `phi >= H+k` or `phi >= k`";

/// The lines of a table that are no rules.
#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Header {
    Name,
    Colors,
    Assumes,
}

impl Header {
    pub(super) fn from_key(key: &str) -> Option<Self> {
        match folded_lowercase(key).as_str() {
            "name" => Some(Self::Name),
            "colors" | "colours" | "color" | "colour" => Some(Self::Colors),
            "assumes" | "assume" | "assumptions" | "assumption" => Some(Self::Assumes),
            _ => None,
        }
    }
}

fn folded_lowercase(text: &str) -> String {
    text.chars().map(|c| fold(c).to_ascii_lowercase()).collect()
}

pub(super) fn parse_colors(mut tokens: Tokens<'_>) -> Result<Vec<Color>, ParseError> {
    let mut colors: Vec<Color> = Vec::new();
    loop {
        let token = tokens.take();
        match token.kind {
            Kind::Capital(letter) if colors.iter().any(|color| color.letter() == letter) => {
                return Err(token.at.error(format!("the colour {letter} is listed twice")));
            }
            Kind::Capital(_) if colors.len() == limits::COLORS => {
                return Err(token.at.error("there are more colours than the limit of 8"));
            }
            Kind::Capital(letter) => colors.push(Color::new(colors.len(), letter)),
            Symbol(',') => {}
            Kind::End if !colors.is_empty() => return Ok(colors),
            _ => return Err(token.unexpected("a colour: one capital letter")),
        }
    }
}

pub(super) fn parse_assumptions(mut tokens: Tokens<'_>) -> Result<Vec<Assumption>, ParseError> {
    let mut assumptions = Vec::new();
    while tokens.peek().kind != Kind::End {
        assumptions.push(parse_assumption(&mut tokens)?);
    }
    Ok(assumptions)
}

/// Parses one assumption, and takes the comma after it.
fn parse_assumption(tokens: &mut Tokens<'_>) -> Result<Assumption, ParseError> {
    let start = tokens.peek().at;
    // An error quotes the text as written, while the plain spelling is the one that is looked up.
    let mut written = String::new();
    let mut plain = String::new();
    while !tokens.skip(Symbol(',')) && !tokens.skip(Kind::End) {
        let token = tokens.take();
        let spaces = (token.at.column - start.column).saturating_sub(written.chars().count());
        written.push_str(&" ".repeat(spaces));
        written.push_str(token.text);
        match token.kind {
            Kind::Phi => plain.push_str("phi"),
            Symbol(symbol) => plain.push(symbol),
            _ => plain.push_str(&folded_lowercase(token.text)),
        }
    }
    // The paper writes `M_init is odd`, in TeX's spelling or a PDF's.
    let plain = plain.replace(['_', '{', '}', '$'], "").replace("init", "").replace("is", "");
    let found = if written.is_empty() { "," } else { &written };
    look_up_assumption(&plain).ok_or_else(|| start.unexpected(found, EXPECTED_ASSUMPTION))
}

/// The assumption with this plain spelling, which has small letters and no spaces.
fn look_up_assumption(plain: &str) -> Option<Assumption> {
    Some(match plain {
        "modd" => Assumption::SpanOdd,
        "oodd" => Assumption::OccupiedOdd,
        "moroodd" | "oormodd" => Assumption::SpanOrOccupiedOdd,
        "meven" => Assumption::SpanEven,
        "oeven" => Assumption::OccupiedEven,
        "notedge-symmetric" | "notedgesymmetric" => Assumption::NotEdgeSymmetric,
        "phi≥h" => Assumption::PhiAtLeastGapPlus(0),
        _ => match plain.strip_prefix("phi≥h+") {
            Some(margin) => Assumption::PhiAtLeastGapPlus(margin.parse().ok()?),
            None => Assumption::PhiAtLeast(plain.strip_prefix("phi≥")?.parse().ok()?),
        },
    })
}
