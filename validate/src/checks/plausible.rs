//! Figures lie in the range that the vocabulary gives their property, and ranges run upwards.

use katalog_model::Value;

use super::evidence::Evidence;
use super::objection::{Certainty, Expected, Objection, Suspect};
use crate::codes::{IMPLAUSIBLE_VALUE, OUT_OF_BOUNDS};
use crate::figures::{End, Figures, float, shown};
use crate::rules::AppliedRule;

pub fn check<'r>(figures: &Figures, applied: &AppliedRule<'r>, evidence: &mut Evidence<'r>) {
    // The lower end of a range may well be zero or below.
    let number_columns =
        figures.number_columns.iter().filter(|f| applied.columns[f.column] && f.end != End::Low);
    for numbers in number_columns {
        let plausible = figures.table.columns[numbers.column].plausible;
        let plausible = plausible.map(|(low, high)| (float(low), float(high)));
        for row in (0..numbers.values.len()).filter(|&row| numbers.has(row)) {
            let (id, figure) = (figures.id(row, numbers.column), numbers.values[row]);
            let objection = |code, expected, claim| Objection {
                rule: applied.rule,
                code,
                certainty: Certainty::Firm,
                suspects: vec![Suspect { id, expected }],
                witnesses: Vec::new(),
                claim,
            };
            let range = (numbers.end == End::High).then(|| figures.fact(row, numbers.column));
            let value = range.flatten().and_then(|fact| fact.value.as_ref());
            if matches!(value.map(Value::ends), Some((Some(min), Some(max))) if min > max) {
                let claim = "the range starts above its end".to_owned();
                evidence.object(objection(&OUT_OF_BOUNDS, None, claim));
            }
            let Some((low, high)) = plausible else { continue };
            let expected = Expected { value: figure.max(low).min(high), low, high };
            if expected.admits(figure) || expected.admits(-figure) {
                evidence.guard(applied, id, || expected.strength(figure, numbers.slack[row]));
            } else {
                let claim = format!("plausible figures run from {} to {}", shown(low), shown(high));
                evidence.object(objection(&IMPLAUSIBLE_VALUE, Some(expected), claim));
            }
        }
    }
}
