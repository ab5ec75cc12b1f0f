//! Joins the parts of a boxed table that a page break cut.

use crate::look::{Break, RowLook};
use crate::pdf::measure::tail;
use crate::pdf::table::{Cell, Table};
use crate::pdf::tolerances::PAGE_SLACK;

/// Adds the rows of `next` to `table`, without its header, if it is the same table.
pub fn append(table: &mut Table, next: &mut Table) -> bool {
    let indent = next.edges[0] - table.edges[0];
    let repeated = (0..table.height().min(next.height()).min(8))
        .take_while(|row| {
            titles(table, *row) == titles(next, *row) && !titles(next, *row).is_empty()
        })
        .count();
    if starts_table(table, next, repeated) {
        return false;
    }
    // Where only merged cells fall on one page, it lacks some of the other's edges.
    let moved: Vec<f64> = next.edges.iter().map(|edge| edge - indent).collect();
    match (positions(&moved, &table.edges), positions(&table.edges, &moved)) {
        (Some(columns), _) => renumber(next, &columns),
        (_, Some(columns)) if table.height() <= 4 || table.width() * 2 > next.width() => {
            renumber(table, &columns);
            table.edges = moved;
        }
        _ if repeated > 0 && next.width() == table.width() => {}
        _ => return false,
    }
    let end = table.height();
    next.keep_rows(&(0..next.height()).map(|row| row >= repeated).collect::<Vec<_>>());
    next.cells.iter_mut().for_each(|cell| cell.rows = end + cell.rows.start..end + cell.rows.end);
    next.bands.iter_mut().for_each(|band| band.indent = indent);
    mend_merged_cells(table, next, end);
    table.cells.append(&mut next.cells);
    table.bands.append(&mut next.bands);
    true
}

fn titles(table: &Table, row: usize) -> Vec<String> {
    let first_page = table.cells.iter().take(40 * table.width());
    let mut cells: Vec<&Cell> =
        first_page.filter(|it| it.rows.start == row && !it.is_empty()).collect();
    cells.sort_by_key(|cell| cell.columns.start);
    cells.into_iter().map(Cell::text).collect()
}

/// Whether the first row of `next`, after the `repeated` ones and any section's name, is a header.
fn starts_table(table: &Table, next: &Table, repeated: usize) -> bool {
    let row = |at: usize| looks(next, next.filled().filter(|it| it.rows.start == at));
    let is_section = |at: &usize| row(*at).is_section(Some(&row(at + 1)), next.width());
    let Some(first) = (repeated..next.height()).find(|at| !is_section(at)) else { return false };
    let recent = tail(&table.cells, 4 * table.width()).iter();
    let last = looks(table, recent.filter(|it| it.rows.end == table.height() && !it.is_empty()));
    // A few rows may be only a header, which `next` carries on.
    table.height() > 4 && row(first).starts_table(None, &[last], Break::Incidental)
}

/// Cells of `table`, placed from its left edge, which may differ from page to page.
fn looks<'a>(table: &Table, cells: impl Iterator<Item = &'a Cell>) -> RowLook<'static> {
    let mut cells: Vec<&Cell> = cells.collect();
    cells.sort_by_key(|cell| cell.columns.start);
    let x = |edge: usize| table.edges[edge] - table.edges[0];
    let across = |it: &Cell| x(it.columns.start) + PAGE_SLACK..x(it.columns.end) - PAGE_SLACK;
    RowLook::placed(cells.into_iter().map(|it| (across(it), it.text())))
}

/// Where each of `edges` is among `all`, if both end at the same place.
fn positions(edges: &[f64], all: &[f64]) -> Option<Vec<usize>> {
    let position = |edge: &f64| all.iter().position(|other| (edge - other).abs() < PAGE_SLACK);
    let positions: Vec<usize> = edges.iter().map(position).collect::<Option<_>>()?;
    (positions.last() == Some(&(all.len() - 1)) && positions.is_sorted_by(|a, b| a < b))
        .then_some(positions)
}

fn renumber(table: &mut Table, columns: &[usize]) {
    for cell in &mut table.cells {
        cell.columns = columns[cell.columns.start]..columns[cell.columns.end];
    }
}

/// Joins the two boxes of a cell that is merged over the break; its text may be in either or both.
///
/// A key in only one of the two first-column boxes shows that the break is inside a group of rows.
/// The other groups show which columns are merged as the key is.
fn mend_merged_cells(table: &mut Table, next: &mut Table, end: usize) {
    let recent = table.cells.len().saturating_sub(60 * table.width());
    let cells = &mut table.cells[recent..];
    let is_key = |cell: &&Cell| cell.columns == (0..1);
    let upper = cells.iter().filter(is_key).find(|cell| cell.rows.end == end).cloned();
    let lower = next.cells.iter().filter(is_key).find(|cell| cell.rows.start == end).cloned();
    let (Some(upper), Some(lower)) = (upper, lower) else { return };
    let all = || cells.iter().chain(&next.cells);
    let is_group = |key: &&Cell| key.rows.len() > 1 && !key.is_empty() && key.rows != lower.rows;
    let groups: Vec<&Cell> = all().filter(is_key).filter(is_group).collect();
    if groups.is_empty() || upper.rows.start == 0 || upper.is_empty() == lower.is_empty() {
        return;
    }
    let is_merged = |column: usize| {
        let first = |key: &&Cell| {
            all()
                .find(|it| (it.rows.start, it.columns.start) == (key.rows.start, column))
                .filter(|it| !it.is_empty())
                .map(|it| it.rows == key.rows)
        };
        let votes: Vec<bool> = groups.iter().filter_map(first).collect();
        votes.iter().filter(|is_whole| **is_whole).count() * 3 > votes.len() * 2
    };
    let merged: Vec<bool> = (0..table.edges.len()).map(is_merged).collect();
    for cell in cells.iter_mut().filter(|it| it.rows == upper.rows && merged[it.columns.start]) {
        let below =
            next.cells.iter().position(|it| it.rows == lower.rows && it.columns == cell.columns);
        let Some(below) = below.map(|at| next.cells.remove(at)) else { continue };
        if cell.is_figure()
            && below.is_figure()
            && cell.text().ends_with(|it: char| it.is_ascii_digit())
        {
            next.cells.push(below);
            continue;
        }
        cell.append_below(&below);
    }
}
