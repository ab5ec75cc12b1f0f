//! Which rows an unboxed label stands for, where it is printed beside the middle one.

use std::ops::Range;

use super::table::Slot;

/// A label that is drawn with a higher row than it stands in, and the merged cells drawn after
/// it, start in that row. Only a file that draws row by row shows this.
pub fn raise(cells: &mut [Slot], header: usize, height: usize) {
    let mut drawn: Vec<usize> =
        (0..cells.len()).filter(|at| cells[*at].rows.start >= header).collect();
    drawn.sort_by_key(|at| cells[*at].drawn().0);
    let sweeps: Vec<&[usize]> =
        drawn.chunk_by(|a, b| cells[*a].columns.end <= cells[*b].columns.start).collect();
    let top = |sweep: &&[usize]| sweep.iter().map(|at| cells[*at].rows.start).min().unwrap_or(0);
    let tops: Vec<usize> = sweeps.iter().map(top).collect();
    let in_order = |it: &&[usize]| it[0] < it[1];
    if tops.windows(2).filter(in_order).count() * 10 < tops.len() * 9 {
        return;
    }
    let mut free_from = vec![0; cells.iter().map(|cell| cell.columns.end).max().unwrap_or(0)];
    for (index, (sweep, &top)) in sweeps.iter().zip(&tops).enumerate() {
        // A row of its own would be drawn as one; a merged cell stands by rows that are drawn later.
        let is_merged =
            |cell: &Slot| tops.get(index + 1).is_some_and(|next| *next <= cell.rows.start);
        let label = &cells[sweep[0]];
        let is_raised = label.columns.start == 0
            && is_merged(label)
            && tops[index.saturating_sub(1)..=index + 1].is_sorted_by(|a, b| a < b);
        let is_label = |at: &usize| cells[sweeps[*at][0]].columns.start == 0;
        let floor = (index + 1..sweeps.len()).take(40).find(is_label).map_or(height, |at| tops[at]);
        for &at in *sweep {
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

/// Labels in the first column that each stand by the middle row of a group take the whole group.
///
/// Only a first row without a label, and groups that fill the body exactly, show this.
pub fn lengthen(cells: &mut [Slot], header: usize, height: usize) {
    let groups = |cells: &[Slot], column: usize| -> Option<Vec<(usize, Range<usize>)>> {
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
    // A last line of the header that was taken for a row is not filled like the rows.
    let pattern = |row: usize| {
        let own = cells.iter().filter(|it| it.rows.start == row).map(|it| it.columns.start);
        own.collect::<std::collections::BTreeSet<_>>()
    };
    if cells[first[0].0].rows.start == header || pattern(header) != pattern(first[0].1.end - 1) {
        return;
    }
    let width = cells.iter().map(|cell| cell.columns.end).max().unwrap_or(0);
    for column in 0..width {
        let same = |it: &Vec<(usize, Range<usize>)>| {
            it.iter().map(|it| &it.1).eq(first.iter().map(|it| &it.1))
        };
        for (at, rows) in groups(cells, column).filter(same).unwrap_or_default() {
            cells[at].rows = rows;
        }
    }
}
