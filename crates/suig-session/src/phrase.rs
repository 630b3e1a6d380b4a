//! Prose with notation in it, which is set apart and never translated.

use std::fmt;

use suig_sim::Rule;

/// Longer lists are summed up.
pub(crate) const MOST_LISTED: usize = 12;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Phrase(pub Vec<Piece>);

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Text(String),
    /// What somebody typed, or should type.
    Code(String),
    /// φ, M, O or H.
    Variable(String),
    /// A rule's label, or a colour's letter.
    Label(String),
    /// A robot's index.
    Robot(usize),
}

/// Joins whatever can become a [`Phrase`].
#[macro_export]
macro_rules! phrase {
    ($($part:expr),* $(,)?) => { $crate::Phrase::join(vec![$($crate::Phrase::from($part)),*]) };
}

impl Phrase {
    pub fn join(parts: Vec<Self>) -> Self {
        Self(parts.into_iter().flat_map(|part| part.0).collect())
    }

    /// Sets the notation in a text apart: backquotes hold code, and symbols, robots' names and the labels of `rules` are
    /// known by their spelling. This is for a built-in lesson's note, and for the symbols of a fixed sentence. Whatever
    /// comes from a table or a run goes into a [`Piece`] instead.
    pub fn typeset(prose: &str, rules: &[Rule]) -> Self {
        let mut phrase = Self::default();
        for (index, part) in prose.split('`').enumerate() {
            if index % 2 == 1 {
                phrase.0.push(Piece::Code(part.into()));
                continue;
            }
            for word_and_mark in part.split_inclusive(is_between_words) {
                let word = word_and_mark.trim_end_matches(is_between_words);
                // The factor in `2M` is text.
                let symbol = word.trim_start_matches(|c: char| c.is_ascii_digit());
                match notation(symbol, rules) {
                    Some(piece) => {
                        phrase.push_text(&word[..word.len() - symbol.len()]);
                        phrase.0.push(piece);
                    }
                    None => phrase.push_text(word),
                }
                phrase.push_text(&word_and_mark[word.len()..]);
            }
        }
        phrase
    }

    fn push_text(&mut self, more: &str) {
        match self.0.last_mut() {
            Some(Piece::Text(text)) => text.push_str(more),
            _ if more.is_empty() => {}
            _ => self.0.push(Piece::Text(more.into())),
        }
    }

    /// "a", "a and b" or "a, b and c".
    pub fn list<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::list_of(items.into_iter().map(Into::into).collect())
    }

    fn list_of(mut items: Vec<Self>) -> Self {
        if items.len() > MOST_LISTED {
            let more = format!("{} more", items.split_off(MOST_LISTED).len());
            items.push(more.into());
        }
        let last = items.len().saturating_sub(1);
        let separated = items.into_iter().enumerate().map(|(index, item)| match index {
            0 => item,
            _ => phrase![if index == last { " and " } else { ", " }, item],
        });
        Self::join(separated.collect())
    }

    /// The sentences, with a space between each two.
    pub fn paragraph(sentences: Vec<Self>) -> Self {
        Self::join(sentences.into_iter().flat_map(|sentence| [" ".into(), sentence]).skip(1).collect())
    }

    /// The robots that it mentions.
    pub fn robots(&self) -> impl Iterator<Item = usize> {
        self.0.iter().filter_map(|piece| if let Piece::Robot(robot) = piece { Some(*robot) } else { None })
    }
}

/// Spaces, punctuation and symbols. A hyphen joins, as in the label `X-in`.
fn is_between_words(c: char) -> bool {
    !c.is_alphanumeric() && c != '-'
}

fn notation(word: &str, rules: &[Rule]) -> Option<Piece> {
    match word {
        "φ" | "M" | "O" | "H" => Some(Piece::Variable(word.into())),
        _ if rules.iter().any(|rule| rule.label == word) => Some(Piece::Label(word.into())),
        _ => Some(Piece::Robot(word.strip_prefix('r')?.parse::<usize>().ok()?.checked_sub(1)?)),
    }
}

impl From<&str> for Phrase {
    fn from(prose: &str) -> Self {
        Self::typeset(prose, &[])
    }
}

impl From<String> for Phrase {
    fn from(prose: String) -> Self {
        prose.as_str().into()
    }
}

impl From<Piece> for Phrase {
    fn from(piece: Piece) -> Self {
        Self(vec![piece])
    }
}

impl From<&Rule> for Phrase {
    fn from(rule: &Rule) -> Self {
        Piece::Label(rule.label.clone()).into()
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|piece| match piece {
            Piece::Text(text) | Piece::Variable(text) | Piece::Label(text) => f.write_str(text),
            Piece::Code(code) => write!(f, "`{code}`"),
            Piece::Robot(robot) => write!(f, "r{}", robot + 1),
        })
    }
}
