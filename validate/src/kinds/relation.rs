//! The odd row obeys the relations that the other rows do.

use crate::codes::BROKEN_RELATION;
use crate::discovery::discover;
use crate::evidence::{Evidence, Expected, Force, Objection, Suspect};
use crate::figures::{Field, Figures};
use crate::rulebook::Applied;

pub fn check<'r>(figures: &Figures, applied: &Applied<'r>, evidence: &mut Evidence<'r>) {
    for relation in discover(figures, &applied.columns) {
        let holding = relation.rows.iter().filter(|row| row.1.abs() <= row.2).count();
        for &(row, gap, allowance) in &relation.rows {
            let id = |field: &Field| figures.id(row, field.column);
            let expect = |&(field, weight): &(&Field, f64), allowance: f64| {
                let (figure, shift, margin) =
                    (field.values[row], gap / weight, allowance / weight.abs());
                if !relation.is_product {
                    return Expected::around(figure - shift, margin);
                }
                let value = figure / shift.exp();
                Expected { value, low: value / margin.exp(), high: value * margin.exp() }
            };
            if gap.abs() <= allowance {
                for term @ (field, _) in &relation.terms {
                    let figure = field.values[row];
                    evidence.guard(applied, id(field), || {
                        let expected = expect(term, relation.clearly(allowance));
                        let strength = expected.strength(figure, field.slack[row]);
                        strength.filter(|_| relation.survives_a_fault)
                    });
                    evidence.bear_out(id(field), figure, expect(term, allowance));
                }
            } else if gap.abs() > relation.clearly(allowance) && !relation.is_rounded(row, gap) {
                let suspect =
                    |term| Suspect { expected: Some(expect(term, allowance)), id: id(term.0) };
                evidence.object(Objection {
                    rule: applied.rule,
                    code: &BROKEN_RELATION,
                    force: Force::Pattern,
                    suspects: relation.terms.iter().map(suspect).collect(),
                    witnesses: Vec::new(),
                    claim: format!("`{}` holds in {holding} other rows", relation.formula(figures)),
                });
            }
        }
    }
}
