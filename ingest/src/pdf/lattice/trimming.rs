//! Takes out what the rules enclose, but is no row or column of the table.

use crate::pdf::table::{Cell, Table};
use crate::pdf::text::Phrase;
use crate::pdf::tolerances::{LEAST_LEADING, NARROWEST_COLUMN};

/// Takes out the caption and the notes where the frame holds them too.
pub fn trim(table: &mut Table) -> Vec<Phrase> {
    let mut alone: Vec<Option<&Cell>> = vec![None; table.height()];
    let counts = table.row_counts();
    let is_wide = |cell: &&Cell| cell.columns.len() * 4 > table.width() * 3;
    for cell in table.filled().filter(is_wide).filter(|cell| counts[cell.rows.start] == 1) {
        alone[cell.rows.start] = Some(cell);
    }
    let is_outer = |row: &usize| alone[*row].is_some() || counts[*row] == 0;
    let is_title = |cell: &Cell| cell.phrases[0].is_caption() || cell.word_count() > 25;
    let is_note = |cell: &Cell| cell.phrases[0].is_note() || cell.word_count() > 12;
    let mut keep = vec![true; table.height()];
    let head = (0..table.height()).take_while(is_outer).count();
    if alone[..head].iter().flatten().any(|cell| is_title(cell)) {
        keep[..head].fill(false);
    }
    let foot = table.height() - (0..table.height()).rev().take_while(is_outer).count();
    if alone[foot..].iter().flatten().any(|cell| is_note(cell)) {
        keep[foot..].fill(false);
    }
    table.keep_rows(&keep)
}

/// Removes the rows and columns that double rules and padding make.
pub fn drop_slivers(table: &mut Table, size: f64) -> Vec<Phrase> {
    let mut rows: Vec<bool> =
        table.bands.iter().map(|it| it.bottom - it.top > LEAST_LEADING * size).collect();
    let mut columns: Vec<bool> =
        table.edges.windows(2).map(|it| it[1] - it[0] > NARROWEST_COLUMN).collect();
    // A narrow column that is ruled into a box for most rows is a real one, with no values.
    let mut boxes = vec![0; table.width()];
    for cell in table.cells.iter().filter(|it| it.columns.len() == 1) {
        boxes[cell.columns.start] += 1;
    }
    columns.iter_mut().zip(boxes).for_each(|(keep, boxes)| *keep |= boxes * 2 > table.height());
    for cell in table.filled() {
        if !rows[cell.rows.clone()].contains(&true) {
            rows[cell.rows.start] = true;
        }
        if !columns[cell.columns.clone()].contains(&true) {
            columns[cell.columns.start] = true;
        }
    }
    table.keep_columns(&columns);
    table.keep_rows(&rows)
}
