//! A grid as the lock holds it: its header, and its first and last row.
//!
//! The two rows show what no header does: cells that moved under it, and where the table ends.

use katalog_model::Grid;

use super::file::{LockedColumn, LockedGrid, SPANNED};
use crate::infer::header;
use crate::infer::sheet::{Sheet, Slot};

/// A cell that is merged in from elsewhere counts as blank, as it is in a text file.
pub(super) fn own_text<'s>(slot: &'s Slot) -> &'s str {
    if slot.is_own() { slot.text() } else { "" }
}

pub(super) fn columns_of(sheet: &Sheet, depth: usize) -> Vec<LockedColumn> {
    let body = &sheet.rows[depth..];
    let values = || body.iter().filter(|row| !header::is_section(row));
    let rows = [values().next(), values().next_back()];
    let column = |(column, heads): (usize, Vec<Option<(usize, usize)>>)| {
        let text = |head: Option<(usize, usize)>| match head {
            None => String::new(),
            Some((_, at)) if at != column => SPANNED.to_owned(),
            Some((row, _)) => match sheet.rows[row][column].text() {
                SPANNED => format!("{SPANNED} "),
                text => text.to_owned(),
            },
        };
        LockedColumn {
            header: heads.into_iter().map(text).collect(),
            cells: rows.map(|row| row.map_or("", |row| own_text(&row[column])).to_owned()),
            ..LockedColumn::default()
        }
    };
    header::levels(sheet, depth).into_iter().enumerate().map(column).collect()
}

/// The texts of a grid's last row.
pub(crate) fn last_row(grid: &Grid) -> Vec<&str> {
    let last = grid.rows.iter().rfind(|row| row.iter().any(|cell| !cell.is_empty()));
    let texts = last.into_iter().flatten().map(|cell| cell.text.plain.as_str());
    texts.filter(|text| !text.is_empty()).collect()
}

impl LockedGrid {
    /// Whether the sheet starts with this very header. A row that has slid may have widened it.
    pub(super) fn heads(&self, sheet: &Sheet) -> bool {
        let is_same = |(level, row): (usize, &Vec<Slot>)| {
            (0..row.len().max(self.columns.len())).all(|at| {
                let locked = self.columns.get(at).map(|column| column.header[level].as_str());
                let locked = locked.filter(|text| *text != SPANNED).unwrap_or_default();
                locked.trim_end() == row.get(at).map_or("", own_text)
            })
        };
        let header = sheet.rows.get(..self.depth());
        header.is_some_and(|header| header.iter().enumerate().all(is_same))
    }

    /// The filled cells of the first (0) or last (1) row, each with its column.
    pub(super) fn row(&self, end: usize) -> impl Iterator<Item = (usize, &str)> {
        let cells = self.columns.iter().map(move |column| column.cells[end].as_str());
        cells.enumerate().filter(|(_, text)| !text.is_empty())
    }

    /// The row that starts as the first (0) or last (1) did.
    fn find<'s, 'd>(&self, end: usize, body: &'s [Vec<Slot<'d>>]) -> Option<&'s [Slot<'d>]> {
        let (at, key) = self.row(end).next()?;
        let mut rows = body.iter().filter(|row| row.get(at).is_some_and(|it| own_text(it) == key));
        if end == 0 { rows.next() } else { rows.next_back() }.map(Vec::as_slice)
    }

    /// Whether the first (0) or last (1) row is among these, with most of its cells.
    pub(super) fn has_row(&self, end: usize, body: &[Vec<Slot>]) -> bool {
        self.find(end, body).is_some_and(|row| {
            let is_kept =
                |(at, text): &(usize, &str)| row.get(*at).is_some_and(|it| own_text(it) == *text);
            2 * self.row(end).filter(is_kept).count() > self.row(end).count()
        })
    }

    /// The columns that hold other cells, if some column's cells now stand in another.
    pub(super) fn displaced(&self, body: &[Vec<Slot>]) -> Vec<usize> {
        let (Some(first), Some(last)) = (self.find(0, body), self.find(1, body)) else {
            return Vec::new();
        };
        let now = |at: usize| [first, last].map(|row| row.get(at).map_or("", own_text));
        let then = |at: usize| match self.columns.get(at) {
            Some(column) => column.cells.each_ref().map(String::as_str),
            None => [""; 2],
        };
        let changed: Vec<usize> = (0..first.len()).filter(|&at| now(at) != then(at)).collect();
        // One row that has slid is a fault of that row.
        let has_left = |&at: &usize| {
            (0..2).all(|end| !then(at)[end].is_empty() && then(at)[end] != now(at)[end])
                && changed.iter().any(|&other| now(other) == then(at))
        };
        match !std::ptr::eq(first, last) && changed.iter().any(has_left) {
            true => changed,
            false => Vec::new(),
        }
    }
}
