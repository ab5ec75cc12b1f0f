//! The equation or inequalities of a rule.
#![no_main]

#[allow(dead_code)]
#[path = "../../validate/src/formula.rs"]
mod formula;

use katalog_model::Limits;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let limits = Limits::default();
    let mut parser = formula::Parser::new(&limits);
    for link in formula::Comparison::parse_chain(text, &mut parser).unwrap_or_default() {
        assert!(!link.names.is_empty());
        link.sides(&vec![2.0; link.names.len()], &mut Vec::new());
    }
});
