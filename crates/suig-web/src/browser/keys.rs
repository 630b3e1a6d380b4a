//! Shortcuts on any keyboard layout.

use web_sys::KeyboardEvent;

/// The key for a shortcut to match, with letters in lower case.
pub fn shortcut(event: &KeyboardEvent) -> String {
    by_letter_or_place(&event.key(), &event.code())
}

/// Whether the key is meant for an input method. Safari ends the composition before it reports the Enter that
/// confirms a word, and marks that key only by its code.
pub fn is_for_input_method(event: &KeyboardEvent) -> bool {
    const INPUT_METHOD_CODE: u32 = 229;
    event.is_composing() || event.key_code() == INPUT_METHOD_CODE
}

/// On a Latin layout, gives the character that was typed. On any other, gives the character in that place on a US
/// keyboard.
fn by_letter_or_place(key: &str, code: &str) -> String {
    const LAST_LATIN: char = '\u{24F}';
    // Browsers report `Process` while an input method is composing.
    let is_other_script = key == "Process" || key.starts_with(|c| c > LAST_LATIN);
    let by_place = match code {
        "Comma" => Some(","),
        "Period" => Some("."),
        "Minus" => Some("-"),
        "Equal" => Some("="),
        _ => code.strip_prefix("Key").or(code.strip_prefix("Digit")),
    };
    match by_place.filter(|_| is_other_script).unwrap_or(key) {
        letter if letter.len() == 1 => letter.to_ascii_lowercase(),
        name => name.into(),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn latin_layouts_go_by_letter_and_others_by_place() {
        for (layout, key, code, expected) in [
            ("US, with Shift", "Z", "KeyZ", "z"),
            ("AZERTY", "z", "KeyW", "z"),
            ("AZERTY", "w", "KeyZ", "w"),
            ("AZERTY", ",", "KeyM", ","),
            ("BÉPO", "à", "KeyZ", "à"),
            ("Russian", "я", "KeyZ", "z"),
            ("Russian", "ю", "Period", "."),
            ("Greek", "ψ", "KeyC", "c"),
            ("Thai", "จ", "Digit0", "0"),
            ("an input method", "Process", "KeyC", "c"),
            ("any", "ArrowLeft", "ArrowLeft", "ArrowLeft"),
        ] {
            assert_eq!(super::by_letter_or_place(key, code), expected, "{layout}");
        }
    }
}
