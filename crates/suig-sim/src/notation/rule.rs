//! Parses `guard :: action` by recursive descent. Each line of the grammar is a method of the parser.
//!
//! ```text
//! guard      = parts "[" own_node "]" parts "::"
//! own_node   = color_list "[" color "]" color_list | "?" "[" color "]" | either
//! either     = both { "," both }
//! both       = sequence { "&" sequence }
//! sequence   = part parts
//! parts      = { part }
//! part       = { "~" } atom [ "^" count ]
//! atom       = "." | "?" | color [ "!" ] | "{" color_list "}" | "(" either ")"
//! count      = term | "(" term { ("+" | "-") term } ")", where braces may replace the brackets
//! term       = "phi" | number
//! color_list = { color [ "," ] }
//! action     = color | [ color [ "," ] ] ( "->" | "<-" | "stay" )
//! ```

use alloc::{boxed::Box, format, string::String, vec, vec::Vec};

use super::error::ParseError;
use super::lexer::{Kind, Kind::Symbol, Tokens};
use super::pattern::{Count, Guard, Misfit, Pattern, Widths};
use crate::{Action, Color, Direction, limits};

const EXPECTED_PATTERN: &str = "a node pattern such as `.`, `?` or a colour";

pub(super) struct ParsedRule {
    pub guard: Guard,
    pub action: Action,
    /// The guard's first negated power, which deserves a warning.
    pub negated_power: Option<NegatedPower>,
}

/// `~P^n` without brackets. The parser reads it as `(~P)^n`, where papers mean `~(P^n)`.
pub(super) struct NegatedPower {
    pub base: Pattern,
    pub count: Count,
}

/// Parses a rule, and checks that its guard fits some φ.
pub(super) fn parse_rule(tokens: Tokens<'_>, colors: &[Color]) -> Result<ParsedRule, ParseError> {
    let start = tokens.peek().at;
    let parsed = parse_rule_of_any_width(tokens, colors)?;
    if !(1..=limits::PHI).any(|phi| parsed.guard.fits(phi)) {
        return Err(start.error(format!("this guard fits no φ from 1 to 64: {}", why_no_fit(&parsed.guard))));
    }
    Ok(parsed)
}

pub(super) fn parse_rule_of_any_width(
    tokens: Tokens<'_>,
    colors: &[Color],
) -> Result<ParsedRule, ParseError> {
    let mut parser = Parser { tokens, colors, bracket_depth: 0, negated_power: None };
    let guard = parser.guard()?;
    let action = parser.action()?;
    Ok(ParsedRule { guard, action, negated_power: parser.negated_power })
}

fn why_no_fit(guard: &Guard) -> String {
    // φ = 1 makes the worst example, because a count of `phi-1` adds nothing to a width there.
    for phi in (2..=limits::PHI).chain([1]) {
        let Ok(Widths { left, own_node, right }) = guard.widths(phi) else { continue };
        if own_node != 1 {
            return format!("its square brackets cover {own_node} nodes, and must cover one");
        }
        return format!(
            "at φ = {phi} its sides are {left} and {right} nodes wide, and each must be exactly φ"
        );
    }
    match guard.widths(limits::PHI) {
        Err(Misfit::UnequalWidths) => "patterns joined by `&` or `,` differ in width".into(),
        _ => "a count is negative".into(),
    }
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    colors: &'a [Color],
    /// The number of open round brackets. Limiting it bounds the recursion.
    bracket_depth: usize,
    negated_power: Option<NegatedPower>,
}

impl Parser<'_> {
    fn guard(&mut self) -> Result<Guard, ParseError> {
        let left = self.parts()?;
        self.tokens.expect(Symbol('['), "a node pattern, or `[` for the robot's own node")?;
        let (own_node, own_color) = self.own_node()?;
        self.tokens.expect(Symbol(']'), "`]` to close the robot's own node")?;
        let right = self.parts()?;
        self.tokens.expect(Kind::DoubleColon, "a node pattern, or `::` and an action")?;
        Ok(Guard { left, own_node, own_color, right })
    }

    /// Gives the pattern for the robot's node, and the robot's own colour if inner square brackets name one.
    fn own_node(&mut self) -> Result<(Pattern, Option<Color>), ParseError> {
        // The look-ahead tells `[R B [W]]` and `[? [W]]` from a pattern that only begins in the same way.
        let after_colors =
            self.tokens.kinds_ahead().find(|kind| !matches!(kind, Kind::Capital(_) | Symbol(',' | '?')));
        if after_colors != Some(Symbol('[')) {
            return Ok((self.either()?, None));
        }
        let is_any_node = self.tokens.skip(Symbol('?'));
        let mut colors = if is_any_node { Vec::new() } else { self.color_list()? };
        self.tokens.expect(Symbol('['), "`[` and the robot's own colour, as in `[R [W]]` or `[? [W]]`")?;
        let own = self.color()?;
        self.tokens.expect(Symbol(']'), "`]` after the robot's own colour")?;
        if is_any_node {
            return Ok((Pattern::Any, Some(own)));
        }
        colors.extend(self.color_list()?);
        colors.retain(|&color| color != own);
        colors.push(own);
        Ok((Pattern::Exactly(colors), Some(own)))
    }

    fn either(&mut self) -> Result<Pattern, ParseError> {
        self.joined(',', Self::both, Pattern::Either)
    }

    fn both(&mut self) -> Result<Pattern, ParseError> {
        self.joined('&', Self::sequence, Pattern::Both)
    }

    /// Parses operands between separators, and joins them if there are several.
    fn joined(
        &mut self,
        separator: char,
        operand: fn(&mut Self) -> Result<Pattern, ParseError>,
        join: fn(Vec<Pattern>) -> Pattern,
    ) -> Result<Pattern, ParseError> {
        let mut operands = vec![operand(self)?];
        while self.tokens.skip(Symbol(separator)) {
            operands.push(operand(self)?);
        }
        Ok(if operands.len() == 1 { operands.remove(0) } else { join(operands) })
    }

    fn sequence(&mut self) -> Result<Pattern, ParseError> {
        let mut parts = self.parts()?;
        match parts.len() {
            0 => Err(self.tokens.peek().unexpected(EXPECTED_PATTERN)),
            1 => Ok(parts.remove(0)),
            _ => Ok(Pattern::Sequence(parts)),
        }
    }

    fn parts(&mut self) -> Result<Vec<Pattern>, ParseError> {
        let mut parts = Vec::new();
        loop {
            let next = self.tokens.peek();
            match next.kind {
                Kind::Capital(_) | Symbol('.' | '?' | '~' | '(' | '{') => parts.push(self.part()?),
                // Copying from a PDF flattens exponents.
                Kind::Phi | Kind::Number(_) if !parts.is_empty() => {
                    return Err(next.unexpected("`^` before a count, as in `.^phi`"));
                }
                _ => return Ok(parts),
            }
        }
    }

    fn part(&mut self) -> Result<Pattern, ParseError> {
        let mut negated = false;
        while self.tokens.skip(Symbol('~')) {
            negated = !negated;
        }
        let mut pattern = self.atom()?;
        let count = if self.tokens.skip(Symbol('^')) { Some(self.count()?) } else { None };
        if negated {
            // With a count of 1, the two readings of `~P^n` agree.
            if let Some(count) = count
                && count != Count::ONE
                && self.negated_power.is_none()
            {
                self.negated_power = Some(NegatedPower { base: pattern.clone(), count });
            }
            pattern = Pattern::Not(Box::new(pattern));
        }
        if let Some(count) = count {
            pattern = Pattern::Repeat(Box::new(pattern), count);
        }
        Ok(pattern)
    }

    fn atom(&mut self) -> Result<Pattern, ParseError> {
        if let Kind::Capital(_) = self.tokens.peek().kind {
            let color = self.color()?;
            let alone = self.tokens.skip(Symbol('!'));
            return Ok(if alone { Pattern::Exactly(vec![color]) } else { Pattern::Has(color) });
        }
        let token = self.tokens.take();
        match token.kind {
            Symbol('.') => Ok(Pattern::Empty),
            Symbol('?') => Ok(Pattern::Any),
            Symbol('{') => {
                let colors = self.color_list()?;
                self.tokens.expect(Symbol('}'), "a colour or `}`")?;
                Ok(if colors.is_empty() { Pattern::Empty } else { Pattern::Exactly(colors) })
            }
            Symbol('(') if self.bracket_depth == limits::BRACKET_DEPTH => {
                Err(token.at.error("brackets are nested deeper than the limit of 32"))
            }
            Symbol('(') => {
                self.bracket_depth += 1;
                let inner = self.either()?;
                self.bracket_depth -= 1;
                self.tokens.expect(Symbol(')'), "a node pattern, `&`, `,` or `)`")?;
                Ok(inner)
            }
            _ => Err(token.unexpected(EXPECTED_PATTERN)),
        }
    }

    fn count(&mut self) -> Result<Count, ParseError> {
        let closer = match self.tokens.peek().kind {
            Symbol('(') => ')',
            Symbol('{') => '}',
            _ => return self.term(),
        };
        self.tokens.take();
        let mut sum = self.term()?;
        loop {
            let token = self.tokens.take();
            let sign = match token.kind {
                Symbol('+') => 1,
                Symbol('-') => -1,
                Symbol(found) if found == closer => return Ok(sum),
                _ => return Err(token.unexpected(&format!("`+`, `-` or `{closer}`"))),
            };
            let term = self.term()?;
            sum.phis += sign * term.phis;
            sum.constant += sign * term.constant;
        }
    }

    fn term(&mut self) -> Result<Count, ParseError> {
        let token = self.tokens.take();
        match token.kind {
            Kind::Phi => Ok(Count { phis: 1, constant: 0 }),
            Kind::Number(number) => Ok(Count { phis: 0, constant: number.into() }),
            _ => Err(token.unexpected("a count such as `3`, `phi` or `(phi-1)`")),
        }
    }

    fn color(&mut self) -> Result<Color, ParseError> {
        let token = self.tokens.take();
        let known = self.colors.iter().find(|color| token.kind == Kind::Capital(color.letter()));
        known.copied().ok_or_else(|| {
            let letters: String = self.colors.iter().flat_map(|color| [' ', color.letter()]).collect();
            token.unexpected(&format!("one of the table's colours:{letters}"))
        })
    }

    fn color_list(&mut self) -> Result<Vec<Color>, ParseError> {
        let mut colors = Vec::new();
        while let Kind::Capital(_) = self.tokens.peek().kind {
            let color = self.color()?;
            if !colors.contains(&color) {
                colors.push(color);
            }
            self.tokens.skip(Symbol(','));
        }
        Ok(colors)
    }

    fn action(&mut self) -> Result<Action, ParseError> {
        let mut action = Action { color: None, toward: None };
        let mut expected = "an action: a colour, `->`, `<-` or `stay`";
        if let Kind::Capital(_) = self.tokens.peek().kind {
            action.color = Some(self.color()?);
            if self.tokens.skip(Kind::End) {
                return Ok(action);
            }
            self.tokens.skip(Symbol(','));
            expected = "`->`, `<-` or `stay` after the new colour";
        }
        let token = self.tokens.take();
        action.toward = match token.kind {
            Symbol('→') => Some(Direction::Right),
            Symbol('←') => Some(Direction::Left),
            Kind::Stay => None,
            _ => return Err(token.unexpected(expected)),
        };
        self.tokens.expect(Kind::End, "the end of the rule (a new colour comes before the move)")?;
        Ok(action)
    }
}
