//! Rows that share one label in the first column.

use std::ops::Range;

use crate::pdf::table::Table;

/// Lengthens a merged cell that a page break or a missing rule cut short. If most sizes have one
/// speed for all their rows, a speed that covers two of a size's three rows gets the third too.
pub fn complete_spans(table: &mut Table) {
    let (width, height) = (table.width(), table.height());
    let owner = table.owners();
    let opens =
        |row: &usize| owner[row * width].is_some_and(|at| table.cells[at].rows.start == *row);
    let starts: Vec<usize> = (0..height).filter(opens).chain([height]).collect();
    let groups: Vec<Range<usize>> =
        starts.windows(2).map(|it| it[0]..it[1]).filter(|it| it.len() > 1).collect();
    for column in 0..width {
        let only_cell = |rows: &Range<usize>| {
            let mut own = rows.clone().filter_map(|row| owner[row * width + column]);
            let first = own.next()?;
            let cell = &table.cells[first];
            (own.all(|it| it == first)
                && cell.columns.len() == 1
                && rows.start <= cell.rows.start
                && cell.rows.end <= rows.end)
                .then_some((first, rows.clone()))
        };
        let (cells, late): (Vec<(usize, Range<usize>)>, Vec<_>) = groups
            .iter()
            .filter_map(only_cell)
            .partition(|(at, rows)| table.cells[*at].rows.start == rows.start);
        let whole = cells.iter().filter(|(at, rows)| table.cells[*at].rows == *rows).count();
        let is_merged = whole >= 2 && whole * 2 > cells.len();
        let is_filled =
            |rows: &&Range<usize>| (*rows).clone().any(|row| owner[row * width + column].is_some());
        let filled = groups.iter().filter(is_filled).count();
        let is_once_per_group = cells.len() >= 2 && cells.len() * 3 >= filled * 2;
        for (at, rows) in late {
            // `Size` beside a header of two rows is no group.
            let label = owner[rows.start * width].map(|at| table.cells[at].text());
            if !label.is_some_and(|it| it.contains(char::is_numeric)) {
                continue;
            }
            let own = &mut table.cells[at].rows;
            // The text of a merged cell may be set in its part on the next page.
            if (is_merged || is_once_per_group)
                && table.bands[own.start].page != table.bands[rows.start].page
            {
                *own = rows.start..if is_merged { rows.end } else { own.end };
            }
        }
        if is_merged {
            cells.into_iter().for_each(|(at, rows)| table.cells[at].rows = rows);
        }
    }
}
