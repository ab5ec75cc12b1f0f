//! Which rows an unboxed label stands for, where it is printed beside the middle one.

use std::ops::Range;

use crate::pdf::table::{Cell, column_count, drawn_rows};

/// A label that is printed beside the middle row of its group, but drawn with the first, starts in
/// the first. So do the merged cells drawn with it. Only a file that draws row by row shows this.
pub fn raise(cells: &mut [Cell], header: usize, height: usize) {
    let passes = drawn_rows(cells, header);
    let top = |pass: &Vec<usize>| pass.iter().map(|at| cells[*at].rows.start).min().unwrap_or(0);
    let tops: Vec<usize> = passes.iter().map(top).collect();
    let in_order = |it: &&[usize]| it[0] < it[1];
    if tops.windows(2).filter(in_order).count() * 10 < tops.len() * 9 {
        return;
    }
    let mut free_from = vec![0; column_count(cells)];
    for (index, (pass, &top)) in passes.iter().zip(&tops).enumerate() {
        // A cell is merged if it stands as low as a row that is drawn after it.
        let is_merged =
            |cell: &Cell| tops.get(index + 1).is_some_and(|next| *next <= cell.rows.start);
        let label = &cells[pass[0]];
        let is_raised = label.columns.start == 0
            && is_merged(label)
            && tops[index.saturating_sub(1)..=index + 1].is_sorted_by(|a, b| a < b);
        let is_label = |at: &usize| cells[passes[*at][0]].columns.start == 0;
        let floor = (index + 1..passes.len()).take(40).find(is_label).map_or(height, |at| tops[at]);
        for &at in pass {
            let cell = &mut cells[at];
            let is_free = free_from[cell.columns.clone()].iter().all(|row| *row <= top);
            if is_raised && is_free && is_merged(cell) {
                cell.rows =
                    top..(cell.rows.end + cell.rows.start - top).min(floor).max(cell.rows.end);
            }
            free_from[cell.columns.clone()].fill(cell.rows.end);
        }
    }
}

/// `19` beside the second of three rows, and `24` beside the fifth of six, each take three rows.
/// This needs a first row with no label, and groups that fill the body exactly.
pub fn lengthen(cells: &mut [Cell], header: usize, height: usize) {
    let groups = |cells: &[Cell], column: usize| -> Option<Vec<(usize, Range<usize>)>> {
        let is_label =
            |at: &usize| cells[*at].columns.contains(&column) && cells[*at].rows.start >= header;
        let mut labels: Vec<usize> = (0..cells.len()).filter(is_label).collect();
        labels.sort_by_key(|at| cells[*at].rows.start);
        let mut next = header;
        let mut groups = Vec::new();
        for at in labels {
            let rows = &cells[at].rows;
            let end = rows.end + rows.start.checked_sub(next)?;
            groups.push((at, next..end));
            next = end;
            if cells[at].columns.len() > 1 && groups[groups.len() - 1].1 != *rows {
                return None;
            }
        }
        (next == height && groups.len() > 1).then_some(groups)
    };
    let Some(first) = groups(cells, 0) else { return };
    // The first row may be the header's last line instead. It then fills other columns than the
    // rest.
    let pattern = |row: usize| {
        let own = cells.iter().filter(|it| it.rows.start == row).map(|it| it.columns.start);
        own.collect::<std::collections::BTreeSet<_>>()
    };
    if cells[first[0].0].rows.start == header || pattern(header) != pattern(first[0].1.end - 1) {
        return;
    }
    let width = column_count(cells);
    for column in 0..width {
        let same = |it: &Vec<(usize, Range<usize>)>| {
            it.iter().map(|it| &it.1).eq(first.iter().map(|it| &it.1))
        };
        for (at, rows) in groups(cells, column).filter(same).unwrap_or_default() {
            cells[at].rows = rows;
        }
    }
}
