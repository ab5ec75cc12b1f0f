//! A damaged document under sound recipes: findings, but never an error.
#![no_main]

mod sample;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let damaged = |name: &str, text: String| match name.ends_with(".txt") {
        true => sample::damage::document(&text, bytes),
        false => text,
    };
    sample::check(damaged).unwrap();
});
