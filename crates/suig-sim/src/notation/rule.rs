//! Parses `guard :: action` by recursive descent. Each line of the grammar is a method of the parser.
//!
//! ```text
//! definition = name "=" either
//! guard      = parts "[" own_node "]" parts "::"
//! own_node   = color_list "[" color "]" color_list | either [ "[" color "]" ]
//! either     = both { "," both }
//! both       = sequence { "&" sequence }
//! sequence   = part parts
//! parts      = { part }
//! part       = { "~" } atom [ "^" count | "*" ]
//! atom       = "." | "?" | color [ "!" ] | "{" color_list "}" | "(" either ")" | name
//! count      = term | "(" term { ("+" | "-") term } ")", where braces may replace the brackets
//! term       = "phi" | number
//! color_list = { color [ "," ] }
//! action     = color | [ color [ "," ] ] ( "->" | "<-" | "stay" )
//! ```

use alloc::{boxed::Box, format, string::String, vec, vec::Vec};

use super::error::{ParseError, TextPosition};
use super::lexer::{Kind, Kind::Symbol, Tokens};
use super::names::{self, NamedTest};
use super::pattern::{Count, Guard, Misfit, Pattern, Widths};
use crate::{Action, Color, Direction, limits};

/// A name may stand for a test that uses other names, so a short text could otherwise grow without bound.
const MOST_PATTERNS_FROM_NAMES: u64 = 10_000;
const EXPECTED_PATTERN: &str = "a node pattern such as `.`, `?` or a colour";

pub(super) struct ParsedRule {
    pub guard: Guard,
    pub action: Action,
    /// The guard's first negated power, which deserves a warning.
    pub negated_power: Option<NegatedPower>,
}

/// What the words of a guard may refer to.
#[derive(Clone, Copy)]
pub(super) struct Vocabulary<'a> {
    pub colors: &'a [Color],
    pub tests: &'a [NamedTest],
}

/// `~P^n` or `~P*` without brackets. The parser reads it as `(~P)^n`, where papers mean `~(P^n)`.
pub(super) struct NegatedPower {
    pub base: Pattern,
    /// A star has no count.
    pub count: Option<Count>,
}

/// Parses a rule, and checks that its guard fits some φ.
pub(super) fn parse_rule(tokens: Tokens<'_>, vocabulary: Vocabulary<'_>) -> Result<ParsedRule, ParseError> {
    let start = tokens.peek().at;
    let parsed = parse_rule_of_any_width(tokens, vocabulary)?;
    if !(1..=limits::PHI).any(|phi| parsed.guard.fits(phi)) {
        return Err(start.error(format!("this guard fits no φ from 1 to 64: {}", why_no_fit(&parsed.guard))));
    }
    Ok(parsed)
}

pub(super) fn parse_rule_of_any_width(
    tokens: Tokens<'_>,
    vocabulary: Vocabulary<'_>,
) -> Result<ParsedRule, ParseError> {
    let mut parser = Parser::new(tokens, vocabulary);
    let guard = parser.guard()?;
    let action = parser.action()?;
    Ok(ParsedRule { guard, action, negated_power: parser.negated_power })
}

/// Parses what follows `let`.
pub(super) fn parse_definition(
    tokens: Tokens<'_>,
    vocabulary: Vocabulary<'_>,
) -> Result<(NamedTest, Option<NegatedPower>), ParseError> {
    let mut parser = Parser::new(tokens, vocabulary);
    let name = parser.tokens.peek();
    parser
        .tokens
        .expect(Kind::Word, "a name in small letters, which begins with neither `phi` nor `stay`")?;
    if names::find(vocabulary.tests, name).is_some() {
        return Err(name.at.error(format!("the name `{}` is already defined", name.text)));
    }
    parser.tokens.expect(Symbol('='), "`=` and a test, as in `let lit = (R, B)`")?;
    let pattern = parser.either()?;
    parser.tokens.expect(Kind::End, "a node pattern, or the end of the line")?;
    Ok((
        NamedTest { name: names::name_of(name), pattern, bracket_depth: parser.deepest + 1 },
        parser.negated_power,
    ))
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
        Err(Misfit::Stars) => "no choice for its `*` makes a side exactly φ nodes wide".into(),
        _ => "a count is negative".into(),
    }
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    colors: &'a [Color],
    tests: &'a [NamedTest],
    /// The number of open round brackets. Limiting it bounds the recursion.
    bracket_depth: usize,
    /// The most brackets that have been open.
    deepest: usize,
    patterns_from_names: u64,
    negated_power: Option<NegatedPower>,
}

impl<'a> Parser<'a> {
    fn new(tokens: Tokens<'a>, Vocabulary { colors, tests }: Vocabulary<'a>) -> Self {
        Self {
            tokens,
            colors,
            tests,
            bracket_depth: 0,
            deepest: 0,
            patterns_from_names: 0,
            negated_power: None,
        }
    }
    fn guard(&mut self) -> Result<Guard, ParseError> {
        let left = self.side()?;
        self.tokens.expect(Symbol('['), "a node pattern, or `[` for the robot's own node")?;
        let own_node_at = self.tokens.peek().at;
        let (own_node, own_color) = self.own_node()?;
        if own_node.has_star() {
            return Err(own_node_at.error("the square brackets cover one node, so they can have no `*`"));
        }
        self.tokens.expect(Symbol(']'), "`]` to close the robot's own node")?;
        let right = self.side()?;
        self.tokens.expect(Kind::DoubleColon, "a node pattern, or `::` and an action")?;
        Ok(Guard { left, own_node, own_color, right })
    }

    fn side(&mut self) -> Result<Vec<Pattern>, ParseError> {
        let parts = self.parts()?;
        Ok(if parts.len() > 1 && parts.iter().any(Pattern::has_star) {
            vec![Pattern::Sequence(parts)]
        } else {
            parts
        })
    }

    /// Gives the pattern for the robot's node, and the robot's own colour if inner square brackets name one.
    fn own_node(&mut self) -> Result<(Pattern, Option<Color>), ParseError> {
        // The look-ahead tells `[R B [W]]` and `[? [W]]` from a pattern that only begins in the same way.
        let after_colors =
            self.tokens.kinds_ahead().find(|kind| !matches!(kind, Kind::Capital(_) | Symbol(',' | '?')));
        if after_colors != Some(Symbol('[')) {
            let test = self.either()?;
            if self.tokens.peek().kind != Symbol('[') {
                return Ok((test, None));
            }
            // Bare colours beside the robot's own are all that the node has, so such a test keeps its brackets.
            let is_colors = matches!(test, Pattern::Has(_) | Pattern::Exactly(_));
            return Ok((
                if is_colors { Pattern::Sequence(vec![test]) } else { test },
                Some(self.own_color()?),
            ));
        }
        let is_any_node = self.tokens.skip(Symbol('?'));
        let mut colors = if is_any_node { Vec::new() } else { self.color_list()? };
        let own = self.own_color()?;
        if is_any_node {
            return Ok((Pattern::Any, Some(own)));
        }
        colors.extend(self.color_list()?);
        colors.retain(|&color| color != own);
        colors.push(own);
        Ok((Pattern::Exactly(colors), Some(own)))
    }

    fn own_color(&mut self) -> Result<Color, ParseError> {
        self.tokens.expect(Symbol('['), "`[` and the robot's own colour, as in `[R [W]]` or `[? [W]]`")?;
        let own = self.color()?;
        self.tokens.expect(Symbol(']'), "`]` after the robot's own colour")?;
        Ok(own)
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
                Kind::Word if names::find(self.tests, next).is_some() => parts.push(self.part()?),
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
        let operator = self.tokens.peek();
        let is_star = self.tokens.skip(Symbol('*'));
        let count = if !is_star && self.tokens.skip(Symbol('^')) { Some(self.count()?) } else { None };
        if is_star && pattern.fixed_width() != Some(1) {
            return Err(operator.at.error("`*` repeats a test of one node, such as `.`, `?` or `(R, B)`"));
        } else if count.is_some() && pattern.has_star() {
            return Err(operator.at.error("a pattern with `*` can have no exponent"));
        }
        if negated {
            // With a count of 1, the two readings of `~P^n` agree.
            if is_star || count.is_some_and(|count| count != Count::ONE) {
                self.negated_power.get_or_insert_with(|| NegatedPower { base: pattern.clone(), count });
            }
            pattern = Pattern::Not(Box::new(pattern));
        }
        Ok(match count {
            Some(count) => Pattern::Repeat(Box::new(pattern), count),
            None if is_star => Pattern::Star(Box::new(pattern)),
            None => pattern,
        })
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
            Kind::Word if let Some(test) = names::find(self.tests, token) => {
                self.open_brackets(test.bracket_depth, token.at)?;
                self.patterns_from_names += test.pattern.count();
                if self.patterns_from_names > MOST_PATTERNS_FROM_NAMES {
                    return Err(token
                        .at
                        .error("the names in this line stand for more than the limit of 10,000 patterns"));
                }
                Ok(test.pattern.clone())
            }
            Symbol('(') => {
                self.open_brackets(1, token.at)?;
                self.bracket_depth += 1;
                let inner = self.either()?;
                self.bracket_depth -= 1;
                self.tokens.expect(Symbol(')'), "a node pattern, `&`, `,` or `)`")?;
                Ok(inner)
            }
            _ => Err(token.unexpected(EXPECTED_PATTERN)),
        }
    }

    /// Notes that so many more brackets open at this place.
    fn open_brackets(&mut self, more: usize, at: TextPosition) -> Result<(), ParseError> {
        self.deepest = self.deepest.max(self.bracket_depth + more);
        if self.deepest > limits::BRACKET_DEPTH {
            Err(at.error("brackets are nested deeper than the limit of 32"))
        } else {
            Ok(())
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
