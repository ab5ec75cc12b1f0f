//! Figures lie in the range that the vocabulary gives their property, and ranges run upwards.

use katalog_model::Value;

use super::shown;
use crate::codes::{IMPLAUSIBLE_VALUE, OUT_OF_BOUNDS};
use crate::evidence::{Evidence, Expected, Force, Objection, Suspect};
use crate::figures::{End, Figures, float};
use crate::rulebook::Applied;

pub fn check<'r>(figures: &Figures, applied: &Applied<'r>, evidence: &mut Evidence<'r>) {
    // The lower end of a range may well be zero or below.
    let fields = figures.fields.iter().filter(|f| applied.columns[f.column] && f.end != End::Low);
    for field in fields {
        let plausible = figures.table.columns[field.column].plausible;
        let plausible = plausible.map(|(low, high)| (float(low), float(high)));
        for row in (0..field.values.len()).filter(|&row| field.has(row)) {
            let (id, figure) = (figures.id(row, field.column), field.values[row]);
            let objection = |code, expected, claim| Objection {
                rule: applied.rule,
                code,
                force: Force::Firm,
                suspects: vec![Suspect { id, expected }],
                witnesses: Vec::new(),
                claim,
            };
            let range = (field.end == End::High).then(|| figures.fact(row, field.column));
            let value = range.flatten().and_then(|fact| fact.value.as_ref());
            if matches!(value.map(Value::ends), Some((Some(min), Some(max))) if min > max) {
                let claim = "the range starts above its end".to_owned();
                evidence.object(objection(&OUT_OF_BOUNDS, None, claim));
            }
            let Some((low, high)) = plausible else { continue };
            let expected = Expected { value: figure.max(low).min(high), low, high };
            if expected.admits(figure) || expected.admits(-figure) {
                evidence.guard(applied, id, || expected.strength(figure, field.slack[row]));
            } else {
                let claim = format!("plausible figures run from {} to {}", shown(low), shown(high));
                evidence.object(objection(&IMPLAUSIBLE_VALUE, Some(expected), claim));
            }
        }
    }
}
