//! Classifies and folds the characters that come along with pasted text and East Asian input methods.

use alloc::{format, string::String};

/// Whether `c` is one of the marks of no width that come along with pasted text, and are skipped: the soft hyphen,
/// the joiners, and the invisible operators of typeset mathematics.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}'..='\u{2064}' | '\u{FEFF}')
}

/// `text` for a message to quote, with the code of each character that would show as nothing or as a space.
pub fn legible(text: impl IntoIterator<Item = char>) -> String {
    let mut legible = String::new();
    for c in text {
        // Rust escapes all that Unicode calls unprintable or combining, but these count as letters or symbols.
        let is_filler = matches!(c, '\u{115F}' | '\u{1160}' | '\u{2800}' | '\u{3164}' | '\u{FFA0}');
        if is_filler || (c.escape_debug().len() > 1 && !c.is_ascii_graphic()) {
            legible += &format!("U+{:04X}", u32::from(c));
        } else {
            legible.push(c);
        }
    }
    legible
}

/// Whether `c` is white space, invisible, or the end-of-file mark of old editors.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c) || c == '\u{1A}'
}

/// The plain form of a full-width character, or of punctuation from an East Asian input method.
/// Any other character stays as it is.
fn fold_full_width(c: char) -> char {
    match c {
        // This block of Unicode repeats printable ASCII, in the same order.
        '！'..='～' => char::from((u32::from(c) - u32::from('！')) as u8 + b'!'),
        '、' | '､' => ',',
        '。' | '｡' => '.',
        '「' | '【' => '[',
        '」' | '】' => ']',
        'ー' => '-',
        '〜' => '~',
        '￢' => '¬',
        _ => c,
    }
}

/// The plain form of a character that is full-width or in a mathematical style, such as italic.
pub fn fold(c: char) -> char {
    plain_mathematical(c).unwrap_or_else(|| fold_full_width(c))
}

/// The plain letter, digit or φ for one in a mathematical style.
fn plain_mathematical(c: char) -> Option<char> {
    const LETTERS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    const DIGITS: &[u8] = b"0123456789";
    const GREEK_LETTERS: usize = 58;
    /// The places of Φ, φ and ϕ among those.
    const PHIS: [usize; 3] = [21, 47, 55];
    /// Unicode had these letters before the rest of their styles, and keeps them in another block.
    const LETTERLIKE: &str = "ℂℊℋℌℍℎℐℑℒℓℕℙℚℛℜℝℤℨ\u{212A}ℬℭℯℰℱℳℴℹⅅⅆⅇⅈⅉ";
    const PLAIN_LETTERLIKE: &[u8] = b"CgHHHhIILlNPQRRRZZKBCeEFMoiDdeij";

    // Each of these ranges repeats one alphabet, once for each style.
    let place = |first: char, alphabet: usize| (c as usize - first as usize) % alphabet;
    match c {
        '𝐀'..='𝚣' => Some(LETTERS[place('𝐀', LETTERS.len())].into()),
        '𝟎'..='𝟿' => Some(DIGITS[place('𝟎', DIGITS.len())].into()),
        '𝚨'..='𝟉' => PHIS.contains(&place('𝚨', GREEK_LETTERS)).then_some('φ'),
        'ℂ'..='ⅉ' => {
            LETTERLIKE.chars().position(|it| it == c).map(|place| PLAIN_LETTERLIKE[place].into())
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use unicode_normalization::UnicodeNormalization;

    use super::*;

    #[test]
    fn every_mathematical_letter_folds_as_unicode_says() {
        let mut folded = 0;
        for c in ('\u{2100}'..='\u{214F}').chain('\u{1D400}'..='\u{1D7FF}') {
            let plain: String = [c].into_iter().nfkc().collect();
            match plain.parse::<char>() {
                Ok('Φ' | 'φ') => assert_eq!(fold(c), 'φ'),
                Ok(plain) if plain.is_ascii_alphanumeric() => assert_eq!(fold(c), plain, "{c}"),
                // The places of the letters that are in the other block are unassigned.
                _ if c.escape_debug().len() > 1 => continue,
                _ => assert_eq!(fold(c), c),
            }
            folded += usize::from(fold(c) != c);
        }
        assert_eq!(folded, 13 * 52 - 24 + 5 * 10 + 5 * 3 + 32);
    }
}
