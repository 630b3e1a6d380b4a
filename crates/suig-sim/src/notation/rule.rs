//! Parses `guard :: action`.

use alloc::{boxed::Box, format, string::String, vec, vec::Vec};

use super::error::ParseError;
use super::lexer::{Kind, Kind::Symbol, Tokens};
use super::pattern::{Count, Guard, Misfit, Pattern};
use crate::{Action, Color, Direction, limits};

const A_PATTERN: &str = "a node pattern such as `.`, `?` or a colour";

pub(super) struct Parsed {
    pub guard: Guard,
    pub action: Action,
    /// Its first `~P^n` without brackets, which papers mean as `~(P^n)`: P, and n.
    pub negated_power: Option<(Pattern, Count)>,
}

pub(super) fn parse_rule(tokens: Tokens<'_>, colors: &[Color]) -> Result<Parsed, ParseError> {
    let start = tokens.peek().at;
    let parsed = parse_rule_of_any_width(tokens, colors)?;
    if !(1..=limits::PHI).any(|phi| parsed.guard.fits(phi)) {
        return Err(start.error(format!("this guard fits no φ from 1 to 64: {}", why_no_fit(&parsed.guard))));
    }
    Ok(parsed)
}

pub(super) fn parse_rule_of_any_width(tokens: Tokens<'_>, colors: &[Color]) -> Result<Parsed, ParseError> {
    let mut parser = Parser { tokens, colors, depth: 0, negated_power: None };
    Ok(Parsed { guard: parser.guard()?, action: parser.action()?, negated_power: parser.negated_power })
}

fn why_no_fit(guard: &Guard) -> String {
    // φ = 2 is the first at which `phi-1` is visible in a width.
    let measured = (2..=limits::PHI).chain([1]).find_map(|phi| Some((phi, guard.widths(phi).ok()?)));
    match (measured, guard.widths(limits::PHI)) {
        (Some((phi, [left, 1, right])), _) => {
            format!("at φ = {phi} its sides are {left} and {right} nodes wide, and each must be exactly φ")
        }
        (Some((_, [_, own, _])), _) => format!("its square brackets cover {own} nodes, and must cover one"),
        (None, Err(Misfit::UnequalWidths)) => "patterns joined by `&` or `,` differ in width".into(),
        (None, _) => "a count is negative".into(),
    }
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    colors: &'a [Color],
    depth: usize,
    negated_power: Option<(Pattern, Count)>,
}

impl Parser<'_> {
    fn guard(&mut self) -> Result<Guard, ParseError> {
        let left = self.parts()?;
        self.tokens.expect(Symbol('['), "a node pattern, or `[` for the robot's own node")?;
        let (own_node, own_color) = self.own_node()?;
        self.tokens.expect(Symbol(']'), "`]` to close the robot's own node")?;
        let right = self.parts()?;
        self.tokens.expect(Kind::Then, "a node pattern, or `::` and an action")?;
        Ok(Guard { left, own_node, own_color, right })
    }

    fn own_node(&mut self) -> Result<(Pattern, Option<Color>), ParseError> {
        let after_colors = self.tokens.ahead().find(|kind| !matches!(kind, Kind::Capital(_) | Symbol(',')));
        if after_colors != Some(Symbol('[')) {
            return Ok((self.either()?, None));
        }
        let mut colors = self.color_list()?;
        self.tokens.take();
        let own = self.color()?;
        self.tokens.expect(Symbol(']'), "`]` after the robot's own colour")?;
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
            0 => Err(self.tokens.peek().unexpected(A_PATTERN)),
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
        let count = self.tokens.skip(Symbol('^')).then(|| self.count()).transpose()?;
        if negated {
            if let Some(count) = count.filter(|&count| count != Count { phis: 0, constant: 1 }) {
                self.negated_power.get_or_insert_with(|| (pattern.clone(), count));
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
            Symbol('(') if self.depth == limits::BRACKET_DEPTH => {
                Err(token.at.error("brackets are nested deeper than the limit of 32"))
            }
            Symbol('(') => {
                self.depth += 1;
                let inner = self.either()?;
                self.depth -= 1;
                self.tokens.expect(Symbol(')'), "a node pattern, `&`, `,` or `)`")?;
                Ok(inner)
            }
            _ => Err(token.unexpected(A_PATTERN)),
        }
    }

    fn count(&mut self) -> Result<Count, ParseError> {
        let mut count = Count { phis: 0, constant: 0 };
        let closer = match self.tokens.peek().kind {
            Symbol('(') => ')',
            Symbol('{') => '}',
            _ => return self.add_term(&mut count, 1).map(|()| count),
        };
        self.tokens.take();
        self.add_term(&mut count, 1)?;
        loop {
            let token = self.tokens.take();
            match token.kind {
                Symbol('+') => self.add_term(&mut count, 1)?,
                Symbol('-') => self.add_term(&mut count, -1)?,
                Symbol(found) if found == closer => return Ok(count),
                _ => return Err(token.unexpected(&format!("`+`, `-` or `{closer}`"))),
            }
        }
    }

    fn add_term(&mut self, count: &mut Count, sign: i64) -> Result<(), ParseError> {
        let token = self.tokens.take();
        match token.kind {
            Kind::Phi => count.phis += sign,
            Kind::Number(number) => count.constant += sign * i64::from(number),
            _ => return Err(token.unexpected("a count such as `3`, `phi` or `(phi-1)`")),
        }
        Ok(())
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
