//! Inline markup to [`Text`].

use katalog_model::Text;

/// Resolves the markup of one cell or line.
pub fn read(raw: &str) -> Text {
    Text::plain(raw.trim())
}
