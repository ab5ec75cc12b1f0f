//! Damaged recipes, errata, rules or views over a sound document: findings, or errors with a place.
#![no_main]

mod sample;

use sample::damage::{self, SAMPLE_TOML};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&file, edits)) = bytes.split_first() else { return };
    let chosen = SAMPLE_TOML[usize::from(file) % SAMPLE_TOML.len()];
    let damaged =
        |name: &str, text: String| if name == chosen { damage::toml(&text, edits) } else { text };
    for error in sample::check(damaged).err().unwrap_or_default() {
        assert!(!error.site.file.is_empty(), "{error:?}");
    }
});
