//! A column as plain numbers.

use katalog_model::{Table, Value};

use super::number::{float, trusted};

/// A factor of three, as a logarithm.
const LEAP: f64 = 1.1;

/// The numbers of one column, or of one end of its ranges.
pub struct NumberColumn {
    pub column: usize,
    pub end: End,
    /// For each row; NaN where the cell is blank, disputed or withheld.
    pub values: Vec<f64>,
    /// The logarithm of each one's magnitude.
    pub logs: Vec<f64>,
    /// How far rounding may have moved each: 0.05 for `31,9`.
    pub slack: Vec<f64>,
    /// The page, line and cell of each. The rows of a merged cell have the same.
    pub places: Vec<[u32; 3]>,
    /// 50 for a column such as 1200, 1850, 2400, 3150, 4000; 0 if it is not rounded to 5 or more.
    rounded_to: f64,
}

/// Which end of a column's ranges; `Whole` for a column of single figures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Whole,
    Low,
    High,
}

impl NumberColumn {
    pub fn new(table: &Table, column: usize, end: End) -> Self {
        let count = table.rows.len();
        let (mut values, mut slack) = (vec![f64::NAN; count], vec![0.0; count]);
        let mut places = vec![[0; 3]; count];
        for (row, fact) in
            table.rows.iter().enumerate().filter_map(|(at, row)| Some((at, row.fact(column)?)))
        {
            let (low, high) = trusted(fact).map_or((None, None), Value::ends);
            values[row] = if end == End::Low { low } else { high }.map_or(f64::NAN, float);
            // A bore of 20 as a key means exactly 20, not 19.5 to 20.5.
            slack[row] = if table.columns[column].is_key { 0.0 } else { float(fact.step) / 2.0 };
            places[row] = [fact.place.page.unwrap_or(0), fact.place.line, fact.place.cell];
        }
        let figures = || values.iter().filter(|value| !value.is_nan());
        let is_rounded = !table.columns[column].is_key && figures().count() >= 5;
        let is_multiple =
            |value: f64, rounded_to: f64| (value / rounded_to) as i64 as f64 * rounded_to == value;
        let divides =
            |rounded_to: &f64| is_rounded && figures().all(|&it| is_multiple(it, *rounded_to));
        let rounded_to = [100.0, 50.0, 10.0, 5.0].into_iter().find(divides).unwrap_or(0.0);
        // Merged cells and the keys of a matrix repeat their figure, so reuse its logarithm.
        let mut last = (f64::NAN, f64::NAN);
        let log = |&value: &f64| {
            if value != last.0 {
                last = (value, value.abs().ln());
            }
            last.1
        };
        let logs = values.iter().map(log).collect();
        Self { column, end, values, logs, slack, places, rounded_to }
    }

    /// How far the figure may be from the one that its author computed.
    pub fn rounding(&self, row: usize) -> f64 {
        // In a column rounded to 50, 2400 may be off by 25, but 100 only by 4%.
        self.slack[row].max((self.rounded_to / 2.0).min(0.04 * self.values[row].abs()))
    }

    /// Whether its figures mostly change by leaps, up and down, as pack sizes do: 50, 10, 1, 50.
    /// One misprint makes two leaps.
    pub fn leaps(&self, rows: impl Iterator<Item = [usize; 2]>) -> bool {
        const FEWEST: usize = 5;
        let (mut changes, mut up, mut down) = (0, 0, 0);
        for step in rows.map(|[from, to]| self.logs[to] - self.logs[from]) {
            changes += usize::from(step.is_finite() && step != 0.0);
            up += usize::from(step.is_finite() && step > LEAP);
            down += usize::from(step.is_finite() && step < -LEAP);
        }
        up + down >= FEWEST && 3 * (up + down) > changes && up.min(down) > 1
    }

    pub fn has(&self, row: usize) -> bool {
        !self.values[row].is_nan()
    }
}
