//! Marked-up source to pieces, unless it has no markup.

use unicode_normalization::UnicodeNormalization;

use super::marks::{self, Piece};
use super::{cents, inline, struck};

/// Past this a cell is no formula, and parsing it would take many times its size in memory.
pub const LONGEST_MARKUP: usize = 1 << 16;

pub fn pieces(raw: &str) -> Vec<Piece> {
    let raw = &*struck::as_tags(raw);
    let runs = match unicode_normalization::is_nfc(raw) {
        true => inline::runs(raw),
        false => inline::runs(&raw.nfc().collect::<String>()),
    };
    let mut runs = struck::resolve(runs);
    cents::lower(&mut runs);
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
            '~' => before != '~',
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
