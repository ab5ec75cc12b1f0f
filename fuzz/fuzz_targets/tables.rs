//! A text, CSV, Markdown or HTML file, as `extract` and `init` read it.
#![no_main]

use std::sync::LazyLock;

use katalog_ingest::{Options, read_bytes};
use katalog_normalize::draft;
use katalog_normalize::extract::extract;
use katalog_normalize::vocabulary::Vocabulary;

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(Vocabulary::built_in);

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let name = ["a.txt", "a.csv", "a.md", "a.html"][bytes.len() % 4];
    let Ok(document) = read_bytes(name, bytes, &Options::default()) else { return };
    let extraction = extract(&document, &VOCABULARY, None);
    for (table, (_, grid)) in extraction.tables.iter().zip(document.grids()) {
        assert_eq!(table.cells.len(), grid.cells().filter(|cell| !cell.is_empty()).count());
    }
    for finding in document.findings.iter().chain(&extraction.findings) {
        let Some(excerpt) = document.excerpt(finding.site.place) else { continue };
        assert!(excerpt.text.get(excerpt.marked).is_some());
    }
    draft::recipes(&document, "a", &VOCABULARY);
});
