//! Rows that agree in some columns agree in others: one screw, one tightening torque.

use std::collections::BTreeMap;

use katalog_model::{Strength, Value};

use super::evidence::Evidence;
use super::objection::{Certainty, Expected, Objection, Suspect};
use crate::codes::BROKEN_RUN;
use crate::figures::{Figures, NumberColumn, trusted};
use crate::rules::{AppliedRule, bindings};

pub fn check<'r>(figures: &Figures, applied: &AppliedRule<'r>, evidence: &mut Evidence<'r>) {
    for name in &applied.rule.columns {
        let names: Vec<String> = applied.rule.given.iter().chain([name]).cloned().collect();
        for columns in bindings(&names, figures.table) {
            let Some((&column, given)) = columns.split_last() else { continue };
            let Some(numbers) = figures.numbers(column).filter(|_| applied.columns[column]) else {
                continue;
            };
            let variants = variants(figures, given);
            let mut groups: BTreeMap<Vec<&Value>, Vec<usize>> = BTreeMap::new();
            for row in (0..numbers.values.len()).filter(|&row| numbers.has(row)) {
                let deciding = given
                    .iter()
                    .chain(&variants)
                    .map(|&column| trusted(figures.fact(row, column)?));
                if let Some(deciding) = deciding.collect() {
                    groups.entry(deciding).or_default().push(row);
                }
            }
            for mut rows in groups.into_values() {
                rows.dedup_by_key(|row| figures.place(*row, column));
                check_group(figures, numbers, given, &rows, applied, evidence);
            }
        }
    }
}

/// The keys along a matrix's header, where one cell of `given` serves a whole printed row: one
/// screw `M8` beside a torque for steel and one for aluminium. Those two need not agree.
fn variants(figures: &Figures, given: &[usize]) -> Vec<usize> {
    let is_beside = |key: &usize| {
        let keys = &figures.keys[*key];
        let is_shared =
            |row: usize| given.iter().all(|&c| figures.place(row, c) == figures.place(row - 1, c));
        (1..keys.len()).any(|row| keys[row].id != keys[row - 1].id && is_shared(row))
    };
    (0..figures.keys.len())
        .filter(|&key| figures.table.columns[key].is_across)
        .filter(is_beside)
        .collect()
}

fn check_group<'r>(
    figures: &Figures,
    numbers: &NumberColumn,
    given: &[usize],
    rows: &[usize],
    applied: &AppliedRule<'r>,
    evidence: &mut Evidence<'r>,
) {
    let mut by_figure = rows.to_vec();
    by_figure.sort_by(|&a, &b| numbers.values[a].total_cmp(&numbers.values[b]));
    let equals = by_figure.chunk_by(|&a, &b| numbers.values[a] == numbers.values[b]);
    let Some(usual) = equals.max_by_key(|rows| rows.len()).filter(|_| rows.len() > 1) else {
        return;
    };
    let suspect = |row: usize, like: usize| Suspect {
        id: figures.id(row, numbers.column),
        expected: Some(Expected::around(numbers.values[like], 0.0)),
    };
    for &row in rows {
        if numbers.values[row] == numbers.values[usual[0]] {
            if usual.len() > 1 {
                let (id, figure) = (figures.id(row, numbers.column), numbers.values[row]);
                evidence.guard(applied, id, || Some(Strength::Exact));
                evidence.corroborate(id, figure, Expected::around(figure, 0.0));
            }
            continue;
        }
        let mut suspects = vec![suspect(row, usual[0])];
        suspects.extend((usual.len() == 1).then(|| suspect(usual[0], row)));
        suspects.extend(given.iter().map(|&c| Suspect { id: figures.id(row, c), expected: None }));
        let labels: Vec<&str> = given.iter().map(|&column| figures.label(column)).collect();
        evidence.object(Objection {
            rule: applied.rule,
            code: &BROKEN_RUN,
            certainty: Certainty::Firm,
            suspects,
            witnesses: usual.iter().take(2).map(|&row| figures.id(row, numbers.column)).collect(),
            claim: format!(
                "rows with the same `{}` differ in `{}`",
                labels.join("` and `"),
                figures.label(numbers.column)
            ),
        });
    }
}
