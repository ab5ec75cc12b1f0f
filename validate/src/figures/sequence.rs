//! The sequences of rows along which a table's columns form series.
//!
//! A table keyed by size has one: all its rows. A matrix of size by bore has one for each size,
//! along its bores, and one for each bore, along its sizes.

use katalog_model::Table;

use super::column::NumberColumn;
use super::groups::groups;
use super::keys::Key;

/// Rows that differ in one key only, or that run down a whole table, in printed order.
pub struct Sequence {
    /// The key column that changes along it; `None` if several do.
    pub along: Option<usize>,
    pub rows: Vec<usize>,
    /// For each row, how much larger its product is than the first, on a logarithmic scale. Sizes
    /// 10, 20, 80 are one step and then two apart. Always rising.
    pub growth: Vec<f64>,
    /// The key column that `growth` was taken from; `None` if it comes from the other columns.
    pub measure: Option<usize>,
    /// It runs along sizes, and not along variants such as materials, which have no order.
    pub is_ordered: bool,
    /// Set for the sequence of each size's first row: the columns that have one figure per size,
    /// such as a length that all its spiders share. The others form no series here.
    pub only: Option<Vec<usize>>,
}

pub fn find_sequences(
    table: &Table,
    keys: &[Vec<Key>],
    number_columns: &[NumberColumn],
) -> Vec<Sequence> {
    let all: Vec<usize> = (0..table.rows.len()).collect();
    let Some(first) = keys.first().filter(|_| all.len() > 1) else { return Vec::new() };
    let sequence = |along: Option<usize>, rows: Vec<usize>, only| {
        let key = &keys[along.unwrap_or(0)];
        let steps = steps_of_columns(table, number_columns, along, &rows);
        let measure = steps.is_none().then_some(along.unwrap_or(0));
        let steps =
            steps.or_else(|| steps_of_key(key, &rows)).unwrap_or_else(|| vec![1.0; rows.len() - 1]);
        let sums = steps.iter().scan(0.0, |sum, step| {
            *sum += step;
            Some(*sum)
        });
        // A long list is printed in some order of size, whatever its keys look like.
        let is_ordered = (keys.len() == 1 && rows.len() > 5) || mostly_rises(key, &rows);
        Sequence {
            along,
            growth: std::iter::once(0.0).chain(sums).collect(),
            rows,
            measure,
            is_ordered,
            only,
        }
    };
    let of_groups = |along: Option<usize>| {
        let groups = groups(number_columns, &all).into_iter().filter(|rows| rows.len() > 1);
        groups.map(move |rows| sequence(along, rows.to_vec(), None))
    };
    if keys.len() == 1 {
        return of_groups(Some(0)).collect();
    }
    let sizes: Vec<&[usize]> = all.chunk_by(|&a, &b| first[a].id == first[b].id).collect();
    let mut sequences = Vec::new();
    // Where few sizes have a second row, as with `d x D`, the table is one series.
    if 10 * sizes.len() >= 7 * all.len() && !table.columns.iter().any(|column| column.is_across) {
        sequences.extend(of_groups(None));
    } else if sizes.len() > 1 && !table.columns[0].is_across {
        let is_per_size = |numbers: &&NumberColumn| {
            let varies = |rows: &&&[usize]| {
                rows.iter()
                    .any(|&row| numbers.has(row) && numbers.values[row] != numbers.values[rows[0]])
            };
            sizes.iter().filter(varies).count() <= usize::from(sizes.len() > 3)
        };
        let only =
            number_columns.iter().filter(is_per_size).map(|numbers| numbers.column).collect();
        sequences.push(sequence(Some(0), sizes.iter().map(|rows| rows[0]).collect(), Some(only)));
    }
    for along in 0..keys.len() {
        if !number_columns
            .iter()
            .any(|numbers| numbers.column == along || numbers.column >= keys.len())
        {
            continue;
        }
        let mut rows = all.clone();
        let others = || keys.iter().enumerate().filter(|key| key.0 != along).map(|key| key.1);
        others().for_each(|key| rows.sort_by_key(|&row| key[row].id));
        let groups = rows.chunk_by(|&a, &b| others().all(|key| key[a].id == key[b].id));
        let groups = groups.filter(|rows| rows.len() > 1);
        sequences.extend(groups.map(|rows| sequence(Some(along), rows.to_vec(), None)));
    }
    sequences
}

fn mostly_rises(key: &[Key], rows: &[usize]) -> bool {
    let number = |row: usize| key[row].number;
    let rises = |pair: &&[usize]| number(pair[0]).is_some() && number(pair[0]) <= number(pair[1]);
    10 * rows.windows(2).filter(rises).count() >= 7 * (rows.len() - 1)
        && number(rows[0]) != number(rows[rows.len() - 1])
}

/// How wide each step between rows is, as a multiple of the mean step, by the median column.
/// If most columns double between two sizes, a torque that doubles there is no jump.
fn steps_of_columns(
    table: &Table,
    number_columns: &[NumberColumn],
    along: Option<usize>,
    rows: &[usize],
) -> Option<Vec<f64>> {
    const FEWEST_COLUMNS: usize = 3;
    if number_columns.len() <= FEWEST_COLUMNS
        || along.is_some_and(|key| table.columns[key].is_across)
    {
        return None;
    }
    // `shares` holds `count` steps of the first column, then those of the next.
    let (mut shares, mut steps, count) =
        (Vec::with_capacity(number_columns.len() * rows.len()), Vec::new(), rows.len() - 1);
    for numbers in number_columns {
        let step = |pair: &[usize]| {
            let keeps_its_sign = numbers.values[pair[0]] * numbers.values[pair[1]] > 0.0;
            if keeps_its_sign {
                (numbers.logs[pair[1]] - numbers.logs[pair[0]]).abs()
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
    let mut across = Vec::with_capacity(number_columns.len());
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
