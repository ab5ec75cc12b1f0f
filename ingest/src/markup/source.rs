//! Marked-up source to pieces, unless it has no markup.

use unicode_normalization::UnicodeNormalization;

use super::inline;
use super::marks::{self, Piece};

/// Past this a cell is no formula, and parsing it would take many times its size in memory.
pub const LONGEST_MARKUP: usize = 1 << 16;

pub fn pieces(raw: &str) -> Vec<Piece> {
    let runs = match unicode_normalization::is_nfc(raw) {
        true => inline::runs(raw),
        false => inline::runs(&raw.nfc().collect::<String>()),
    };
    marks::pieces(runs)
}

/// Whether `raw` is its own spelling, as nine cells in ten are.
pub fn is_plain(raw: &str) -> bool {
    let (mut previous, mut bracketed) = (' ', false);
    raw.chars().all(|c| {
        let before = std::mem::replace(&mut previous, c);
        match c {
            '*' | '_' | '^' | '$' | '\\' | '<' | '&' | '`' | 'ø' => false,
            ' ' => !matches!(before, ' ' | '(' | '['),
            '(' => {
                bracketed = true;
                before != ']'
            }
            ')' => std::mem::take(&mut bracketed) && before != ' ',
            ']' => before != ' ',
            '!'..='~' | 'À'..='ſ' => true,
            _ => "°®±·•●■–—„”Δ≤≥".contains(c),
        }
    })
}
