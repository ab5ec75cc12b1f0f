//! Puts a sheet's columns back in their locked order, and the new ones last.

use katalog_model::Text;

use super::file::{LockedColumn, LockedGrid, SPANNED};
use super::matching::Match;
use crate::infer::header;
use crate::infer::sheet::{Sheet, Slot};

/// The printed columns in the order of `matches`, with a header as deep as the locked one.
/// With `as_locked`, a reworded column has its old heading, by which the recipe knows it.
pub(super) fn columns(
    locked: &LockedGrid,
    printed: &LockedGrid,
    matches: &[Match],
    as_locked: bool,
) -> Vec<LockedColumn> {
    let (old, new) = (locked.paths(), printed.paths());
    let mut left: Vec<String> = Vec::new();
    let mut columns = Vec::with_capacity(matches.len());
    for (at, found) in matches.iter().enumerate() {
        let known = locked.columns.get(at);
        let path = match *found {
            Match::Reworded(_) if as_locked => old[at].clone(),
            Match::Gone => old[at].clone(),
            Match::Same(place) | Match::OtherUnit(place) | Match::Reworded(place) => {
                fitted(&new[place], locked.depth())
            }
        };
        let text = |(level, text): (usize, &String)| {
            let was_spanned = known.is_some_and(|known| known.header[level] == SPANNED);
            if was_spanned && left.get(level) == Some(text) { SPANNED } else { text }.to_owned()
        };
        let place = found.printed();
        columns.push(LockedColumn {
            header: path.iter().enumerate().map(text).collect(),
            cells: place.map(|place| printed.columns[place].cells.clone()).unwrap_or_default(),
            at: place.filter(|place| *place != at).map(|place| place + 1),
            was: None,
            new: known.is_none_or(|known| known.new),
            gone: place.is_none(),
        });
        left = path;
    }
    columns
}

/// The surplus levels join the last one: `Torque` over `[Nm]` becomes `Torque [Nm]`.
fn fitted(path: &[String], depth: usize) -> Vec<String> {
    let mut fitted = path.to_vec();
    fitted.resize(depth, String::new());
    if let Some(last) = fitted.last_mut().filter(|_| path.len() > depth) {
        *last = path[depth - 1..].join(" ").trim().to_owned();
    }
    fitted
}

/// The sheet, whose header has `depth` rows, under the header of `columns`.
pub(super) fn sheet<'d>(
    sheet: &Sheet<'d>,
    depth: usize,
    columns: &[LockedColumn],
    matches: &[Match],
) -> Sheet<'d> {
    let heads = header::levels(sheet, depth);
    let locked_depth = columns.first().map_or(0, |column| column.header.len());
    let mut rows = Vec::with_capacity(sheet.rows.len());
    for level in 0..locked_depth {
        let printed = &sheet.rows[level.min(depth.saturating_sub(1))];
        let mut row: Vec<Slot> = Vec::with_capacity(columns.len());
        for (column, found) in columns.iter().zip(matches) {
            let blank = Slot::blank(printed[found.printed().unwrap_or(0)].place);
            let head = found.printed().and_then(|place| *heads[place].get(level)?);
            row.push(match (column.header[level].as_str(), row.last()) {
                (SPANNED, Some(left)) if sheet.spans_known => {
                    Slot { covered: true, ..left.clone() }
                }
                ("" | SPANNED, _) => blank,
                (text, _) => {
                    reading(head.map_or(blank, |(row, at)| sheet.rows[row][at].clone()), text)
                }
            });
        }
        rows.push(row);
    }
    let (header, body) = sheet.rows.split_at(depth);
    let is_header_again = |row: &Vec<Slot>| {
        header.iter().any(|level| level.iter().map(Slot::text).eq(row.iter().map(Slot::text)))
    };
    for row in body.iter().filter(|row| !is_header_again(row)) {
        let slot = |found: &Match| match found.printed() {
            Some(place) => row[place].clone(),
            None => Slot::blank(row[0].place),
        };
        // A section's name stands in the first cell, whichever column that is.
        let mut arranged: Vec<Slot> = matches.iter().map(slot).collect();
        if header::is_section(row)
            && let Some(first) = matches.iter().position(|found| found.printed() == Some(0))
        {
            arranged.swap(0, first);
        }
        rows.push(arranged);
    }
    let header_rows = sheet.header_rows.map(|_| locked_depth);
    Sheet { titles: sheet.titles.clone(), rows, header_rows, spans_known: sheet.spans_known }
}

fn reading<'d>(mut slot: Slot<'d>, text: &str) -> Slot<'d> {
    if slot.text() != text {
        slot.correction = Some(Box::new(Text::plain(text)));
    }
    slot
}
