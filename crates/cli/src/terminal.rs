//! Text on its way to a terminal.

use std::io::{self, Write};

/// `text` with whatever could steer a terminal, or reorder the line, spelled out as an escape.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}') {
            safe.extend(character.escape_default());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// Writes a message to standard error.
pub fn say(message: &str) {
    // `eprintln!` would panic on a closed pipe, and there is nowhere left to report one.
    let _ = writeln!(io::stderr(), "opora: {}", printable(message));
}
