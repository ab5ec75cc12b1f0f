//! Inline markup to [`Text`]. Markdown, HTML, LaTeX and Unicode scripts get one spelling.
//!
//! `inline` and `tex` cut the source into runs on, below or above the line; `struck` and `cents`
//! keep what a reader takes from them; `marks` tells footnote marks from powers and products;
//! `spelling` writes the result.

mod cents;
mod footnote;
mod inline;
mod marks;
mod runs;
mod source;
mod spelling;
mod struck;
mod symbols;
#[cfg(test)]
mod tests;
mod tex;

use katalog_model::Text;

use crate::memo::Memo;
pub(crate) use cents::is_currency_sign;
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
