//! The directions in which a table's figures form series.

use katalog_model::Table;

use crate::figures::Field;
use crate::keys::Key;

/// Rows that differ in one key only, or that run down a whole table, in printed order.
pub struct Lane {
    /// The key column that changes along it; `None` if several do.
    pub along: Option<usize>,
    pub rows: Vec<usize>,
    /// For each row of the lane, how far the product has grown since the first. Always rising.
    pub growth: Vec<f64>,
    /// The key column that growth is measured by, unless the other columns tell it.
    pub measure: Option<usize>,
    /// It runs along sizes, and not along variants such as materials, which have no order.
    pub is_graded: bool,
    /// For a lane of each size's first row: the columns that hold one figure per size.
    pub only: Option<Vec<usize>>,
}

pub fn of(table: &Table, keys: &[Vec<Key>], fields: &[Field]) -> Vec<Lane> {
    let all: Vec<usize> = (0..table.rows.len()).collect();
    let Some(first) = keys.first().filter(|_| all.len() > 1) else { return Vec::new() };
    let lane = |along: Option<usize>, rows: Vec<usize>, only| {
        let key = &keys[along.unwrap_or(0)];
        let steps = steps_of_columns(table, fields, along, &rows);
        let measure = steps.is_none().then_some(along.unwrap_or(0));
        let steps =
            steps.or_else(|| steps_of_key(key, &rows)).unwrap_or_else(|| vec![1.0; rows.len() - 1]);
        let sums = steps.iter().scan(0.0, |sum, step| {
            *sum += step;
            Some(*sum)
        });
        // A long list is printed in some order of size, whatever its keys look like.
        let is_graded = (keys.len() == 1 && rows.len() > 5) || mostly_rises(key, &rows);
        Lane {
            along,
            growth: std::iter::once(0.0).chain(sums).collect(),
            rows,
            measure,
            is_graded,
            only,
        }
    };
    if keys.len() == 1 {
        return vec![lane(Some(0), all, None)];
    }
    let sizes: Vec<&[usize]> = all.chunk_by(|&a, &b| first[a].id == first[b].id).collect();
    let mut lanes = Vec::new();
    // Where few sizes have a second row, as with `d x D`, the table is one series.
    if 10 * sizes.len() >= 7 * all.len() && !table.columns.iter().any(|column| column.is_across) {
        lanes.push(lane(None, all.clone(), None));
    } else if sizes.len() > 1 && !table.columns[0].is_across {
        let is_per_size = |field: &&Field| {
            let varies = |rows: &&&[usize]| {
                rows.iter().any(|&row| field.has(row) && field.values[row] != field.values[rows[0]])
            };
            sizes.iter().filter(varies).count() <= usize::from(sizes.len() > 3)
        };
        let only = fields.iter().filter(is_per_size).map(|field| field.column).collect();
        lanes.push(lane(Some(0), sizes.iter().map(|rows| rows[0]).collect(), Some(only)));
    }
    for along in 0..keys.len() {
        if !fields.iter().any(|field| field.column == along || field.column >= keys.len()) {
            continue;
        }
        let mut rows = all.clone();
        let others = || keys.iter().enumerate().filter(|key| key.0 != along).map(|key| key.1);
        others().for_each(|key| rows.sort_by_key(|&row| key[row].id));
        let groups = rows.chunk_by(|&a, &b| others().all(|key| key[a].id == key[b].id));
        let groups = groups.filter(|rows| rows.len() > 1);
        lanes.extend(groups.map(|rows| lane(Some(along), rows.to_vec(), None)));
    }
    lanes
}

fn mostly_rises(key: &[Key], rows: &[usize]) -> bool {
    let number = |row: usize| key[row].number;
    let rises = |pair: &&[usize]| number(pair[0]).is_some() && number(pair[0]) <= number(pair[1]);
    10 * rows.windows(2).filter(rises).count() >= 7 * (rows.len() - 1)
        && number(rows[0]) != number(rows[rows.len() - 1])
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
    // The shares of one column after another.
    let (mut shares, mut steps, count) =
        (Vec::with_capacity(fields.len() * rows.len()), Vec::new(), rows.len() - 1);
    for field in fields {
        let step = |pair: &[usize]| {
            let keeps_its_sign = field.values[pair[0]] * field.values[pair[1]] > 0.0;
            if keeps_its_sign {
                (field.logs[pair[1]] - field.logs[pair[0]]).abs()
            } else {
                f64::NAN
            }
        };
        steps.clear();
        steps.extend(rows.windows(2).map(step));
        let changes = || steps.iter().filter(|step| step.is_finite() && **step > 0.0);
        if 2 * changes().count() > steps.len() {
            let mean = changes().sum::<f64>() / changes().count() as f64;
            shares.extend(steps.iter().map(|step| step / mean));
        }
    }
    let mut across = Vec::with_capacity(fields.len());
    let median = |at: usize| {
        across.clear();
        across.extend(shares.chunks(count).map(|steps| steps[at]).filter(|step| step.is_finite()));
        match across.len() {
            ..FEWEST_COLUMNS => 1.0,
            all => 0.15 + 0.85 * *across.select_nth_unstable_by(all / 2, f64::total_cmp).1,
        }
    };
    (shares.len() >= FEWEST_COLUMNS * count).then(|| (0..count).map(median).collect())
}

/// The steps of a key that only rises, as logarithms.
fn steps_of_key(key: &[Key], rows: &[usize]) -> Option<Vec<f64>> {
    let step = |pair: &[usize]| {
        let step = (key[pair[1]].number? / key[pair[0]].number?).ln();
        (step.is_finite() && step > 0.0).then_some(step)
    };
    rows.windows(2).map(step).collect()
}
