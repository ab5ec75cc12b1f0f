//! Small pieces of text that many commands print.

use serde::Serialize;

/// `1 table`, `2 tables`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn as_json(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("texts and numbers are always JSON") + "\n"
}

/// Text from a document, made safe for a terminal and for XML.
pub fn printable(text: &str) -> String {
    let unfit =
        |c: char| (c.is_control() && c != '\n' && c != '\t') || "\u{fffe}\u{ffff}".contains(c);
    text.replace(unfit, "\u{fffd}")
}

/// As [`printable`], with a space for each line break and tab.
pub fn one_line(text: &str) -> String {
    printable(&text.replace(['\n', '\r', '\t'], " "))
}
