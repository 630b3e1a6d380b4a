//! Classifies and folds the characters that come along with pasted text and East Asian input methods.

/// Whether `c` is one of the marks of no width that come along with pasted text.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}')
}

/// Whether `c` is white space, invisible, or the end-of-file mark of old editors.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c) || c == '\u{1A}'
}

/// The plain form of a full-width character, or of punctuation from an East Asian input method.
/// Any other character stays as it is.
pub fn fold_full_width(c: char) -> char {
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
