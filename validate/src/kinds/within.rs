//! The keys of a matrix lie between limits that other tables give for the size.

use std::collections::HashMap;

use katalog_model::FactId;

use super::{Subject, shown};
use crate::codes::OUT_OF_BOUNDS;
use crate::evidence::{Evidence, Force, Objection, Suspect};
use crate::figures::{End, Figures, trusted};
use crate::lanes::key_token;
use crate::rule::is_named;

/// A family, a design (`None` for any) and a size.
type Product<'a> = (&'a str, Option<&'a str>, u64);
/// The least lower limit and the greatest upper one, each with its cell.
type Limits = [Option<(f64, FactId)>; 2];

/// `subjects` are the tables of one catalogue.
pub fn check<'r>(subjects: &[Subject<'_, 'r>], evidence: &mut Evidence<'r>) {
    let mut limits: HashMap<Product, Limits> = HashMap::new();
    for (figures, applied) in subjects {
        gather(figures, &applied.rule.given, &mut limits);
    }
    for (figures, applied) in subjects {
        let table = figures.table;
        let is_limited = |column: usize| applied.columns[column] && table.columns[column].is_across;
        let Some(key) = figures.fields.iter().find(|field| is_limited(field.column)) else {
            continue;
        };
        for row in (0..table.rows.len()).filter(|&row| key.has(row)) {
            let mut columns = table.key_len()..table.columns.len();
            let Some(column) = columns.find(|&c| figures.fact(row, c).and_then(trusted).is_some())
            else {
                continue;
            };
            let of =
                |design| limits.get(&(table.family.as_str(), design, key_token(table, row, 0)));
            let Some(&[low, high]) = of(table.design.as_deref()).or_else(|| of(None)) else {
                continue;
            };
            let figure = key.values[row];
            let below = low.filter(|low| figure < low.0).map(|low| ("below", low));
            let above = high.filter(|high| figure > high.0).map(|high| ("above", high));
            if let Some((side, (limit, cell))) = below.or(above) {
                let label = figures.label(key.column);

                evidence.object(Objection {
                    rule: applied.rule,
                    code: &OUT_OF_BOUNDS,
                    force: Force::Firm,
                    suspects: vec![
                        Suspect { id: figures.id(row, column), expected: None },
                        Suspect { id: figures.id(row, key.column), expected: None },
                    ],
                    witnesses: vec![cell],
                    claim: format!(
                        "`{label}` {} is {side} the size's limit of {}",
                        shown(figure),
                        shown(limit)
                    ),
                });
            }
        }
    }
}

fn gather<'a>(figures: &Figures<'a>, names: &[String], limits: &mut HashMap<Product<'a>, Limits>) {
    let table = figures.table;
    for (side, name) in names.iter().enumerate().filter(|_| table.key_len() > 0) {
        let is_limit = |f: &&crate::figures::Field| {
            f.end == End::Whole && is_named(&table.columns[f.column], name)
        };
        for field in figures.fields.iter().filter(is_limit) {
            for row in (0..table.rows.len()).filter(|&row| field.has(row)) {
                let figure = field.values[row];
                for design in [table.design.as_deref(), None] {
                    let product = (table.family.as_str(), design, key_token(table, row, 0));
                    let known = &mut limits.entry(product).or_default()[side];
                    if known.is_none_or(
                        |(known, _)| if side == 0 { figure < known } else { figure > known },
                    ) {
                        *known = Some((figure, figures.id(row, field.column)));
                    }
                }
            }
        }
    }
}
