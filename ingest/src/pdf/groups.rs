//! Rows that share one label in the first column.

use std::ops::Range;

use super::table::Table;

/// Lengthens merged cells that stop short of their group, as they do where a page break or a
/// missing rule cuts them. Only columns that are merged in most other groups are mended.
pub fn complete_spans(table: &mut Table) {
    let (width, height) = (table.width(), table.height());
    let mut owner: Vec<Option<usize>> = vec![None; width * height];
    for (index, slot) in table.slots.iter().enumerate().filter(|it| !it.1.is_empty()) {
        slot.rows
            .clone()
            .for_each(|row| owner[row * width..][slot.columns.clone()].fill(Some(index)));
    }
    let opens =
        |row: &usize| owner[row * width].is_some_and(|at| table.slots[at].rows.start == *row);
    let starts: Vec<usize> = (0..height).filter(opens).chain([height]).collect();
    let groups: Vec<Range<usize>> =
        starts.windows(2).map(|it| it[0]..it[1]).filter(|it| it.len() > 1).collect();
    for column in 0..width {
        let only_cell = |rows: &Range<usize>| {
            let first = owner[rows.start * width + column]?;
            let slot = &table.slots[first];
            let is_alone =
                rows.clone().all(|row| owner[row * width + column].is_none_or(|it| it == first));
            (is_alone
                && slot.columns.len() == 1
                && slot.rows.start == rows.start
                && slot.rows.end <= rows.end)
                .then_some((first, rows.clone()))
        };
        let cells: Vec<(usize, Range<usize>)> = groups.iter().filter_map(only_cell).collect();
        let whole = cells.iter().filter(|(at, rows)| table.slots[*at].rows == *rows).count();
        if whole >= 2 && whole * 2 > cells.len() {
            cells.into_iter().for_each(|(at, rows)| table.slots[at].rows = rows);
        }
    }
}
