//! The equation or inequalities of a rule.
#![no_main]

#[path = "../../validate/src/rules/expression.rs"]
mod expression;
#[allow(dead_code)]
#[path = "../../validate/src/rules/formula.rs"]
mod formula;

use katalog_model::Limits;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for link in formula::Comparison::parse_chain(text, &Limits::default()).unwrap_or_default() {
        assert!(!link.names.is_empty());
        link.sides(&vec![2.0; link.names.len()], &mut Vec::new());
    }
});
