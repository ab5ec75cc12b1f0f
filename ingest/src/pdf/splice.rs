//! Joins the parts of a boxed table that a page break cut.

use super::table::{Slot, Table};

/// Edges this near on two pages are the same edge.
const SLACK: f64 = 2.0;

/// Adds the rows of `next` to `table`, without its header, if it is the same table.
pub fn append(table: &mut Table, next: &mut Table) -> bool {
    let indent = next.edges[0] - table.edges[0];
    let repeated = (0..table.height().min(next.height()).min(8))
        .take_while(|row| {
            titles(table, *row) == titles(next, *row) && !titles(next, *row).is_empty()
        })
        .count();
    if has_own_header(table, next, repeated) {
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
    next.slots.iter_mut().for_each(|slot| slot.rows = end + slot.rows.start..end + slot.rows.end);
    next.bands.iter_mut().for_each(|band| band.indent = indent);
    mend_merged_cells(table, next, end);
    table.slots.append(&mut next.slots);
    table.bands.append(&mut next.bands);
    true
}

fn titles(table: &Table, row: usize) -> Vec<String> {
    let first_page = table.slots.iter().take(40 * table.width());
    let mut slots: Vec<&Slot> =
        first_page.filter(|it| it.rows.start == row && !it.is_empty()).collect();
    slots.sort_by_key(|slot| slot.columns.start);
    slots.into_iter().map(Slot::text).collect()
}

/// Whether `next` opens with words where `table` ended with figures.
fn has_own_header(table: &Table, next: &Table, repeated: usize) -> bool {
    let counts = next.row_counts();
    // Each half of a section row may have its own words; a row of figures follows it.
    let is_section = |row: usize| {
        let is_key =
            |it: &Slot| (it.rows.start, it.columns.start) == (row + 1, 0) && it.is_figure();
        counts[row] == 2 && next.width() > 5 && next.filled().any(is_key)
    };
    let first = (repeated..next.height()).find(|row| counts[*row] > 1 && !is_section(*row));
    let Some(first) = first else { return false };
    let last_page = table.slots.iter().rev().take(4 * table.width());
    let figures: Vec<&Slot> =
        last_page.filter(|it| it.rows.end == table.height() && it.is_figure()).collect();
    let opening =
        || next.filled().filter(|slot| slot.rows.start == first && slot.columns.start > 0);
    let is_worded = |slot: &&Slot| !slot.is_figure() && slot.text().contains(char::is_alphabetic);
    table.height() > 4
        && figures.len() * 2 >= opening().count().max(1)
        && opening().filter(is_worded).count() * 3 > opening().count() * 2
}

/// Where each of `edges` is among `all`, if both end at the same place.
fn positions(edges: &[f64], all: &[f64]) -> Option<Vec<usize>> {
    let position = |edge: &f64| all.iter().position(|other| (edge - other).abs() < SLACK);
    let positions: Vec<usize> = edges.iter().map(position).collect::<Option<_>>()?;
    (positions.last() == Some(&(all.len() - 1)) && positions.is_sorted_by(|a, b| a < b))
        .then_some(positions)
}

fn renumber(table: &mut Table, columns: &[usize]) {
    for slot in &mut table.slots {
        slot.columns = columns[slot.columns.start]..columns[slot.columns.end];
    }
}

/// A cell merged over the break is two boxes, and its text may be in either or both.
///
/// The first column shows that the break falls inside a group of rows; the groups before show
/// which columns are merged with it.
fn mend_merged_cells(table: &mut Table, next: &mut Table, end: usize) {
    let recent = table.slots.len().saturating_sub(60 * table.width());
    let slots = &mut table.slots[recent..];
    let is_key = |slot: &&Slot| slot.columns == (0..1);
    let upper = slots.iter().filter(is_key).find(|slot| slot.rows.end == end).cloned();
    let lower = next.slots.iter().filter(is_key).find(|slot| slot.rows.start == end).cloned();
    let (Some(upper), Some(lower)) = (upper, lower) else { return };
    let all = || slots.iter().chain(&next.slots);
    let is_group = |key: &&Slot| key.rows.len() > 1 && !key.is_empty() && key.rows != lower.rows;
    let groups: Vec<&Slot> = all().filter(is_key).filter(is_group).collect();
    if groups.is_empty() || upper.rows.start == 0 || upper.is_empty() == lower.is_empty() {
        return;
    }
    let is_merged = |column: usize| {
        let first = |key: &&Slot| {
            all()
                .find(|it| (it.rows.start, it.columns.start) == (key.rows.start, column))
                .filter(|it| !it.is_empty())
                .map(|it| it.rows == key.rows)
        };
        let votes: Vec<bool> = groups.iter().filter_map(first).collect();
        votes.iter().filter(|is_whole| **is_whole).count() * 3 > votes.len() * 2
    };
    let merged: Vec<bool> = (0..table.edges.len()).map(is_merged).collect();
    for slot in slots.iter_mut().filter(|it| it.rows == upper.rows && merged[it.columns.start]) {
        let below =
            next.slots.iter().position(|it| it.rows == lower.rows && it.columns == slot.columns);
        let Some(below) = below.map(|at| next.slots.remove(at)) else { continue };
        if slot.is_figure()
            && below.is_figure()
            && slot.text().ends_with(|it: char| it.is_ascii_digit())
        {
            next.slots.push(below);
            continue;
        }
        slot.append_below(&below);
    }
}
