//! Tables that share their rows, with an empty column between them.

use std::ops::Range;

use super::row::{Row, Start};
use crate::look::Look;

/// The columns at which another table starts. An empty column alone is no reason to cut: the part
/// at its right must also show that it is a table of its own.
pub fn cuts(rows: &[Row]) -> Vec<usize> {
    let bands = bands(rows);
    let mut cuts = Vec::new();
    let Some(mut left) = bands.first().cloned() else { return cuts };
    for right in &bands[1..] {
        if left.len() > 1 && right.len() > 1 && stands_alone(rows, &left, right) {
            cuts.push(right.start);
            left.start = right.start;
        }
        left.end = right.end;
    }
    cuts
}

/// The runs of columns that hold something.
fn bands(rows: &[Row]) -> Vec<Range<usize>> {
    let mut used = Vec::new();
    for (column, cell) in rows.iter().filter(|row| !row.is_lone()).flat_map(Row::filled) {
        let end = column + cell.col_span as usize;
        used.resize(used.len().max(end), false);
        used[column..end].fill(true);
    }
    let mut bands: Vec<Range<usize>> = Vec::new();
    for column in (0..used.len()).filter(|column| used[*column]) {
        match bands.last_mut() {
            Some(band) if band.end == column => band.end += 1,
            _ => bands.push(column..column + 1),
        }
    }
    bands
}

fn stands_alone(rows: &[Row], left: &Range<usize>, right: &Range<usize>) -> bool {
    let count = |row: &Row, band: &Range<usize>| {
        let cells = row.cells.iter().skip(band.start).take(band.len());
        cells.filter(|cell| !cell.is_empty()).take(2).count()
    };
    let height = |band| {
        let is_full = |row: &Row| count(row, band) == 2;
        Some(rows.iter().position(is_full)?..rows.iter().rposition(is_full)? + 1)
    };
    let (Some(left_rows), Some(right_rows)) = (height(left), height(right)) else { return false };
    let header = |top: usize, band: &Range<usize>| {
        rows[top]
            .cells
            .get(band.start)
            .map(|cell| cell.text.plain.to_lowercase())
            .unwrap_or_default()
    };
    let (left_key, right_key) = (header(left_rows.start, left), header(right_rows.start, right));
    if !matches!(Look::of(&right_key), Look::Word | Look::Code) || right_rows.len() < 2 {
        return false;
    }
    let body = || rows[right_rows.start + 1..right_rows.end].iter();
    let has_title = |top: usize, band: &Range<usize>| {
        rows[..top].iter().any(|row| row.look(band.start) != Look::Blank)
    };
    let has_header = right.clone().all(|at| rows[right_rows.start].look(at) != Look::Figure);
    let has_keys = has_header
        && body().all(|row| count(row, right) < 2 || row.look(right.start) != Look::Blank);
    left_key == right_key
        || katalog_vocabulary::layout().key_heading.iter().any(|it| *it == *right_key)
        || (has_keys && left_rows != right_rows)
        || (has_keys && has_title(left_rows.start, left) && has_title(right_rows.start, right))
}

/// The rows of each table, from left to right.
pub fn split(rows: Vec<Row>, cuts: &[usize]) -> Vec<Vec<Row>> {
    let mut tables: Vec<Vec<Row>> = (0..=cuts.len()).map(|_| Vec::new()).collect();
    // Per table: whether an empty row has passed, and how many more rows a merged cell covers.
    let mut states = vec![(true, 0); tables.len()];
    for mut row in rows {
        for (index, (gap, covered)) in states.iter_mut().enumerate().rev() {
            let first = index.checked_sub(1).map_or(0, |cut| cuts[cut]);
            let cells = row.cells.split_off(first.min(row.cells.len()));
            let spans = cells.iter().filter(|cell| !cell.is_empty()).map(|cell| cell.row_span);
            *covered = spans.fold(*covered, u32::max);
            if *covered > 0 && !cells.is_empty() {
                let start = if *gap { Start::AfterGap } else { row.start };
                tables[index].push(Row { cells, start, is_line: row.is_line });
            }
            *gap = *covered == 0;
            *covered = covered.saturating_sub(1);
        }
    }
    tables
}
