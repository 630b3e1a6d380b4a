//! Prints users' text, and notes on standard error.

use std::io::{self, Write};

/// `text` without control characters, so that a table's words cannot steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "�")
}

/// Prints a line such as `warning: …` on standard error.
pub fn tell(kind: &str, message: &str) {
    // If standard error is closed, there is nobody to tell.
    let _ = writeln!(io::stderr(), "{kind}: {}", printable(message));
}

/// Repeats the warnings that a file of TeX has in its comments.
pub fn tell_tex_warnings(text: &str) {
    suig_figure::tex_warnings(text).for_each(|warning| tell("warning", warning));
}
