//! Inline markup to [`Text`]. Markdown, HTML, LaTeX and Unicode scripts get one spelling.
//!
//! `inline` and `tex` cut the source into runs on, below or above the line; `marks` tells
//! footnote marks from powers and products; `spelling` writes the result.

mod footnote;
mod inline;
mod marks;
mod runs;
mod spelling;
mod symbols;
#[cfg(test)]
mod tests;
mod tex;

use katalog_model::Text;
use unicode_normalization::UnicodeNormalization;

use crate::memo::Memo;
pub use footnote::footnotes;
use marks::Piece;

/// Past this a cell is no formula, and parsing it would take many times its size in memory.
const LONGEST_MARKUP: usize = 1 << 16;

/// Resolves the markup of one cell or line.
pub fn read(raw: &str) -> Text {
    let raw = raw.trim();
    if is_plain(raw) || raw.len() > LONGEST_MARKUP {
        return Text::plain(raw);
    }
    thread_local!(static KNOWN: Memo<Text> = Memo::default());
    KNOWN.with(|known| known.recall(raw, || spelling::spell(&pieces(raw))))
}

fn pieces(raw: &str) -> Vec<Piece> {
    let runs = match unicode_normalization::is_nfc(raw) {
        true => inline::runs(raw),
        false => inline::runs(&raw.nfc().collect::<String>()),
    };
    marks::pieces(runs)
}

/// Whether `raw` is its own spelling, as nine cells in ten are.
fn is_plain(raw: &str) -> bool {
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
