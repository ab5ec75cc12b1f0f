//! A damaged document under sound recipes: findings, and an error only for a lost column.
#![no_main]

mod sample;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let damaged = |name: &str, text: String| match name.ends_with(".txt") {
        true => sample::damage::document(&text, bytes),
        false => text,
    };
    for error in sample::check(damaged).err().unwrap_or_default() {
        // Where a column is gone without a trace, a feed that names it looks mistyped.
        let is_of_feed = error.site.file.starts_with("acme/views/");
        assert!(is_of_feed && error.message.contains("has no column"), "{error:?}");
    }
});
