//! A header on the first line and a column of cells under it.
#![no_main]

use std::sync::LazyLock;

use katalog_normalize::reading::{Context, Entry, read_column};
use katalog_normalize::vocabulary::Vocabulary;
use katalog_normalize::{heading, units};

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(Vocabulary::built_in);

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (header, cells) = text.split_once('\n').unwrap_or((text, text));
    let levels: Vec<&str> = header.split('\t').collect();
    let unit = heading::read(&levels, &VOCABULARY).unit.or_else(|| units::parse(header));
    let entries: Vec<Entry> = cells.lines().map(|text| Entry { text, stored: None }).collect();
    for lists in [false, true] {
        let context = Context { unit: unit.clone(), lists, ..Context::default() };
        assert_eq!(read_column(&entries, &context).len(), entries.len());
    }
});
