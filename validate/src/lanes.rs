//! The directions in which a table's figures form series.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use katalog_model::{Table, Value};

use crate::figures::{Field, as_number, first_numeral};

/// Rows that differ in one key only, or all rows of a table, in printed order.
pub struct Lane {
    /// The key column that changes along it; `None` for a whole table with several keys.
    pub along: Option<usize>,
    pub rows: Vec<usize>,
    /// For each row of the lane, how far the product has grown since the first. Always rising.
    pub growth: Vec<f64>,
}

pub fn of(table: &Table, fields: &[Field]) -> Vec<Lane> {
    let keys = table.key_len();
    let mut groups: Vec<(Option<usize>, Vec<usize>)> = Vec::new();
    if keys < 2 || !table.columns.iter().any(|column| column.is_across) {
        groups.push(((keys == 1).then_some(0), (0..table.rows.len()).collect()));
    }
    for along in (0..keys).filter(|_| keys > 1) {
        let mut known: HashMap<Vec<Option<&Value>>, usize> = HashMap::new();
        for (at, row) in table.rows.iter().enumerate() {
            let others = (0..keys).filter(|&key| key != along);
            let others = others.map(|key| row.fact(key).and_then(|fact| fact.value.as_ref()));
            let group = *known.entry(others.collect()).or_insert_with(|| {
                groups.push((Some(along), Vec::new()));
                groups.len() - 1
            });
            groups[group].1.push(at);
        }
    }
    groups.retain(|(along, rows)| {
        let is_whole_again = keys > 1 && along.is_some() && rows.len() == table.rows.len();
        rows.len() > 1 && (!is_whole_again || table.columns.iter().any(|column| column.is_across))
    });
    let lane = |(along, rows): (Option<usize>, Vec<usize>)| {
        let steps = steps_of_columns(table, fields, along, &rows)
            .or_else(|| steps_of_key(table, along.unwrap_or(0), &rows))
            .unwrap_or_else(|| vec![1.0; rows.len() - 1]);
        let sums = steps.iter().scan(0.0, |sum, step| {
            *sum += step;
            Some(*sum)
        });
        Lane { along, growth: std::iter::once(0.0).chain(sums).collect(), rows }
    };
    groups.into_iter().map(lane).collect()
}

/// The share of its whole change that the median column makes at each step. Sizes are graded
/// unevenly, and this tells a wide step of the product from a jump in one column.
fn steps_of_columns(
    table: &Table,
    fields: &[Field],
    along: Option<usize>,
    rows: &[usize],
) -> Option<Vec<f64>> {
    const FEWEST_COLUMNS: usize = 3;
    if fields.len() <= FEWEST_COLUMNS || along.is_some_and(|key| table.columns[key].is_across) {
        return None;
    }
    let mut shares: Vec<Vec<f64>> = Vec::new();
    for field in fields {
        let step = |pair: &[usize]| (field.values[pair[1]] / field.values[pair[0]]).ln().abs();
        let steps: Vec<f64> = rows.windows(2).map(step).collect();
        let changes = || steps.iter().filter(|step| step.is_finite() && **step > 0.0);
        if 2 * changes().count() > steps.len() {
            let mean = changes().sum::<f64>() / changes().count() as f64;
            shares.push(steps.iter().map(|step| step / mean).collect());
        }
    }
    let mut across = Vec::new();
    let median = |at: usize| {
        across.clear();
        across.extend(shares.iter().map(|steps| steps[at]).filter(|step| step.is_finite()));
        across.sort_by(f64::total_cmp);
        let middle = across.get(across.len() / 2).filter(|_| across.len() >= FEWEST_COLUMNS);
        middle.map_or(1.0, |share| 0.15 + 0.85 * share)
    };
    (shares.len() >= FEWEST_COLUMNS).then(|| (0..rows.len() - 1).map(median).collect())
}

/// The steps of a key that only rises, as logarithms.
fn steps_of_key(table: &Table, key: usize, rows: &[usize]) -> Option<Vec<f64>> {
    let number = |row: usize| as_number(table.rows[row].fact(key)?.value.as_ref()?);
    let step = |pair: &[usize]| {
        let step = (number(pair[1])? / number(pair[0])?).ln();
        (step.is_finite() && step > 0.0).then_some(step)
    };
    rows.windows(2).map(step).collect()
}

/// A key's value, spelled so that tables agree: `38/45`, `38 FR` and `CJ38` all give `38`.
pub fn key_token(table: &Table, row: usize, key: usize) -> u64 {
    let Some(value) = table.rows[row].fact(key).and_then(|fact| fact.value.as_ref()) else {
        return 0;
    };
    let has_leading_zero =
        value.text().and_then(first_numeral).is_some_and(|numeral| numeral.starts_with('0'));
    match as_number(value) {
        // `03` and `3` are different sizes.
        Some(number) => number.to_bits() ^ u64::from(has_leading_zero),
        None => {
            let mut hasher = DefaultHasher::new();
            value.hash(&mut hasher);
            hasher.finish()
        }
    }
}
