//! The Markdown, HTML and LaTeX of one cell or line.
#![no_main]

use katalog_ingest::{footnotes, markup};
use katalog_model::Place;

libfuzzer_sys::fuzz_target!(|raw: &str| {
    let plain = markup::read(raw).plain;
    assert!(!plain.starts_with(' ') && !plain.ends_with(' '), "{plain:?}");
    assert!(footnotes(raw, Place::default()).iter().all(|note| !note.text.is_empty()));
});
