//! Inline markup to [`Text`]. Markdown, HTML, LaTeX and Unicode scripts get one spelling.
//!
//! `inline` and `tex` cut the source into runs on, below or above the line; `marks` tells
//! footnote marks from powers and products; `spelling` writes the result.

mod footnote;
mod inline;
mod marks;
mod runs;
mod source;
mod spelling;
mod symbols;
#[cfg(test)]
mod tests;
mod tex;

use katalog_model::Text;

use crate::memo::Memo;
pub use footnote::footnotes;
use source::{LONGEST_MARKUP, is_plain, pieces};

/// Resolves the markup of one cell or line.
pub fn read(raw: &str) -> Text {
    let raw = raw.trim();
    if is_plain(raw) || raw.len() > LONGEST_MARKUP {
        return Text::plain(raw);
    }
    thread_local!(static KNOWN: Memo<Text> = Memo::default());
    KNOWN.with(|known| known.recall(raw, || spelling::spell(&pieces(raw))))
}
