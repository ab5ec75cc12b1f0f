//! The directions in which a table's figures form series.

use std::hash::{DefaultHasher, Hash, Hasher};

use katalog_model::Table;

use crate::figures::{Field, as_number, first_numeral};

/// Rows that differ in one key only, or that run down a whole table, in printed order.
pub struct Lane {
    /// The key column that changes along it; `None` if several do.
    pub along: Option<usize>,
    pub rows: Vec<usize>,
    /// For each row of the lane, how far the product has grown since the first. Always rising.
    pub growth: Vec<f64>,
    /// It runs along sizes, and not along variants such as materials, which have no order.
    pub is_graded: bool,
    /// For a lane of each size's first row: the columns that hold one figure per size.
    pub only: Option<Vec<usize>>,
}

pub fn of(table: &Table, fields: &[Field]) -> Vec<Lane> {
    let keys = table.key_len();
    let lane = |along: Option<usize>, rows: Vec<usize>, only| {
        let steps = steps_of_columns(table, fields, along, &rows)
            .or_else(|| steps_of_key(table, along.unwrap_or(0), &rows))
            .unwrap_or_else(|| vec![1.0; rows.len() - 1]);
        let sums = steps.iter().scan(0.0, |sum, step| {
            *sum += step;
            Some(*sum)
        });
        let is_graded =
            (keys == 1 && rows.len() > 5) || mostly_rises(table, along.unwrap_or(0), &rows);
        Lane { along, growth: std::iter::once(0.0).chain(sums).collect(), rows, is_graded, only }
    };
    let all: Vec<usize> = (0..table.rows.len()).collect();
    if all.len() < 2 {
        return Vec::new();
    }
    if keys < 2 {
        return vec![lane((keys == 1).then_some(0), all, None)];
    }
    let key =
        |row: usize, key: usize| table.rows[row].fact(key).and_then(|fact| fact.value.as_ref());
    let sizes: Vec<&[usize]> = all.chunk_by(|&a, &b| key(a, 0) == key(b, 0)).collect();
    let mut lanes = Vec::new();
    if 10 * sizes.len() >= 7 * all.len() && !table.columns.iter().any(|column| column.is_across) {
        lanes.push(lane(None, all.clone(), None));
    } else if sizes.len() > 1 {
        let is_per_size = |field: &&Field| {
            let varies = |rows: &&&[usize]| {
                rows.iter().any(|&row| field.has(row) && field.values[row] != field.values[rows[0]])
            };
            sizes.iter().filter(varies).count() <= usize::from(sizes.len() > 3)
        };
        let only = fields.iter().filter(is_per_size).map(|field| field.column).collect();
        lanes.push(lane(Some(0), sizes.iter().map(|rows| rows[0]).collect(), Some(only)));
    }
    for along in 0..keys {
        let others =
            |&row: &usize| (0..keys).filter(move |&k| k != along).map(move |k| key(row, k));
        let mut rows = all.clone();
        rows.sort_by(|a, b| others(a).cmp(others(b)));
        let groups = rows.chunk_by(|a, b| others(a).eq(others(b))).filter(|rows| rows.len() > 1);
        lanes.extend(groups.map(|rows| lane(Some(along), rows.to_vec(), None)));
    }
    lanes
}

fn key_number(table: &Table, key: usize, row: usize) -> Option<f64> {
    as_number(table.rows[row].fact(key)?.value.as_ref()?)
}

fn mostly_rises(table: &Table, key: usize, rows: &[usize]) -> bool {
    let numbers: Vec<_> = rows.iter().map(|&row| key_number(table, key, row)).collect();
    let rises = numbers.windows(2).filter(|pair| pair[0].is_some() && pair[0] <= pair[1]).count();
    10 * rises >= 7 * (rows.len() - 1) && numbers.first() != numbers.last()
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
    let number = |row: usize| key_number(table, key, row);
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
