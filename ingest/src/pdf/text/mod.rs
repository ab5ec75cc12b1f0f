//! Glyphs in; phrases out.
//!
//! `words` joins glyphs and ties scripts to them. `spacing` joins words to a [`Phrase`], and `line`
//! groups phrases by baseline. `wording` and `charts` know the text that belongs in no table.

mod charts;
mod line;
mod phrase;
mod spacing;
#[cfg(test)]
mod tests;
mod wording;
mod words;

pub use charts::charts;
pub use line::{TextLine, text_lines, usual_gap};
pub use phrase::Phrase;
pub use spacing::phrases;
pub use words::{Level, Word};
