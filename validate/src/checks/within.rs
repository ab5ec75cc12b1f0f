//! The keys of a matrix lie between limits that other tables give for the size.

use foldhash::HashMap;
use katalog_model::FactId;

use super::evidence::Evidence;
use super::objection::{Certainty, Objection, Suspect};
use super::subject::Subject;
use crate::codes::OUT_OF_BOUNDS;
use crate::figures::{End, Figures, NumberColumn, shown, trusted};
use crate::rules::is_named;

/// A family, a design (`None` for any) and a size.
type Product<'a> = (&'a str, Option<&'a str>, u64);

/// The widest limit on one side for each product, with its cell.
struct WidestLimits<'a> {
    /// 1 for upper limits, -1 for lower ones.
    sign: f64,
    widest: HashMap<Product<'a>, (f64, FactId)>,
}

/// `subjects` are of one catalogue. Limits come from any of its tables, in scope or not.
pub fn check<'r>(subjects: &[Subject<'_, 'r>], tables: &[Figures], evidence: &mut Evidence<'r>) {
    let Some(Subject { figures: first, applied }) = subjects.first() else { return };
    let own = &tables[tables.partition_point(|t| t.table.catalogue < first.table.catalogue)..];
    let own = &own[..own.partition_point(|t| t.table.catalogue == first.table.catalogue)];
    for (name, sign) in applied.rule.given.iter().rev().zip([1.0, -1.0]) {
        let limits = WidestLimits::gather(own, name, sign);
        subjects.iter().for_each(|subject| limits.check(subject, evidence));
    }
}

impl<'a> WidestLimits<'a> {
    fn gather(tables: &[Figures<'a>], name: &str, sign: f64) -> Self {
        let mut widest: HashMap<Product, (f64, FactId)> = HashMap::default();
        for figures in tables.iter().filter(|figures| figures.table.key_len() > 0) {
            let table = figures.table;
            let is_limit =
                |f: &&NumberColumn| f.end == End::Whole && is_named(&table.columns[f.column], name);
            for numbers in figures.number_columns.iter().filter(is_limit) {
                for row in (0..table.rows.len()).filter(|&row| numbers.has(row)) {
                    let limit = (numbers.values[row], figures.id(row, numbers.column));
                    for design in [table.design.as_deref(), None] {
                        let product =
                            (table.family.as_str(), design, figures.keys[0][row].fingerprint);
                        let known = widest.entry(product).or_insert(limit);
                        if sign * (limit.0 - known.0) > 0.0 {
                            *known = limit;
                        }
                    }
                }
            }
        }
        Self { sign, widest }
    }

    fn check<'r>(
        &self,
        Subject { figures, applied }: &Subject<'a, 'r>,
        evidence: &mut Evidence<'r>,
    ) {
        let table = figures.table;
        let is_limited =
            |f: &&NumberColumn| applied.columns[f.column] && table.columns[f.column].is_across;
        let Some(key) = figures.number_columns.iter().find(is_limited) else { return };
        // The matrix's own cells come last, after the columns beside it.
        let column = table.columns.len() - 1;
        for row in (0..table.rows.len())
            .filter(|&row| figures.fact(row, column).and_then(trusted).is_some())
        {
            let of = |design| {
                self.widest.get(&(table.family.as_str(), design, figures.keys[0][row].fingerprint))
            };
            let Some(&(limit, cell)) = of(table.design.as_deref()).or_else(|| of(None)) else {
                continue;
            };
            if self.sign * (key.values[row] - limit) > 0.0 {
                let suspect = |column| Suspect { id: figures.id(row, column), expected: None };
                evidence.object(Objection {
                    rule: applied.rule,
                    code: &OUT_OF_BOUNDS,
                    certainty: Certainty::Firm,
                    suspects: vec![suspect(column), suspect(key.column)],
                    witnesses: vec![cell],
                    claim: format!(
                        "`{}` {} is {} the size's limit of {}",
                        figures.label(key.column),
                        shown(key.values[row]),
                        if self.sign > 0.0 { "above" } else { "below" },
                        shown(limit)
                    ),
                });
            }
        }
    }
}
