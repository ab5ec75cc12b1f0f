//! Whether rows after a break carry on the table above. [`RowLook`] judges their text, and this
//! module the columns that they take.

use super::row::{Row, Run, Start};
use crate::look::{Break, Look, RowLook};

/// How many of the rows above a break are compared with the row below it.
pub const RECENT_ROWS: usize = 12;
const MOST_HEADER_ROWS: usize = 4;

/// Whether `below` has no header of its own and fits the columns of `above`.
/// `titled` tells that a lone row stands between them.
pub fn continues(above: &Run, below: &Run, titled: bool) -> bool {
    let Some(columns) = &above.columns else { return false };
    if below.rows.first().is_none_or(|row| row.start != Start::AfterGap) {
        return false;
    }
    let Some(used) = &below.columns else {
        // The sub-row that holds a single figure.
        let is_inside = |row: &Row| {
            row.extent().is_some_and(|at| at.start > columns.start && at.end <= columns.end)
        };
        return below.rows.iter().all(|row| is_inside(row) && row.has_figure());
    };
    let Some(first) = below.rows.iter().find(|row| !row.is_lone()) else { return false };
    let Some(top) = above.rows.iter().take(RECENT_ROWS).find(|row| !row.is_lone()) else {
        return false;
    };
    let (key, header, row) = (columns.start, top.looks(), first.looks());
    // Under a title, a row that starts with a word is more likely a header than a product.
    let is_titled = (titled || below.rows[0].is_lone()) && above.rows.len() > 1;
    if used.start < key || row.repeats(&header) || (is_titled && !is_keyed(first, key)) {
        return false;
    }
    let recent = above.rows.iter().rev().take(RECENT_ROWS);
    let is_body =
        |row: &&Row| !row.is_lone() && !std::ptr::eq(*row, top) && row.looks().has_values();
    let body: Vec<&Row> = recent.filter(is_body).collect();
    // A label over the last columns leaves them empty, so a header may be narrower than its body.
    let is_as_wide =
        used.len() * 2 > columns.len() && (used.end <= columns.end || !top.has_figure());
    // The bores over a matrix are figures, and still its header.
    let is_only_header = above.rows.len() <= MOST_HEADER_ROWS
        && (body.is_empty()
            || (is_keyed(first, key) && !body.iter().any(|row| is_keyed(row, key))));
    if is_only_header {
        let has_parents = top.filled().count() > 2 && top.filled().count() < columns.len();
        let is_more_header = first.look(key) == Look::Blank || (has_parents && !top.has_figure());
        return is_as_wide && (row.has_values() || is_more_header);
    }
    let narrowest = body.iter().filter_map(|row| row.extent()).map(|at| at.end).min();
    let is_headed = !header.has_values() && first.look(key) != Look::Word;
    let is_narrow =
        Some(used.end) < narrowest && !(is_as_wide && (below.rows.len() == 1 || is_headed));
    let is_transposed = first.look(key) == Look::Word && top.has_figure();
    let body: Vec<RowLook> = body.into_iter().map(Row::looks).collect();
    used.end <= columns.end
        && !is_narrow
        && !body.is_empty()
        && (!is_transposed || is_next_row(above, below))
        && !row.starts_table(Some(&header), &body, Break::Deliberate)
}

fn is_keyed(row: &Row, key: usize) -> bool {
    matches!(row.look(key), Look::Figure | Look::Code)
}

/// In a transposed table a header looks like any other row. There a table goes on only across a
/// single empty row, in the same columns, and not as another pair of a header and its values.
fn is_next_row(above: &Run, below: &Run) -> bool {
    let (Some(last), Some(first)) = (above.rows.last(), below.rows.first()) else { return false };
    let line = |row: &Row| row.cells.first().map_or(0, |cell| cell.place.line);
    let end = |row: &Row| row.extent().map(|extent| extent.end);
    let are_pairs = above.rows.len() == 2 && below.rows.len() == 2 && first.filled().count() > 2;
    line(first).abs_diff(line(last)) <= 2 && end(first) == end(last) && !are_pairs
}

/// Whether the lone row `between`, with no gap around it, is the title of the rows `below`
/// rather than a section of the table that `above` is in.
pub fn is_new_table(above: &Row, between: &Row, below: &[Row]) -> bool {
    let key = above.extent().map_or(0, |extent| extent.start);
    match below {
        [first, ..] if between.is_line => {
            first.looks().starts_table(None, &[above.looks()], Break::Deliberate)
        }
        [header, body, ..] => {
            header.looks().is_header(&above.looks())
                && body.has_figure()
                && header.look(key) == Look::Word
                && above.look(key) != Look::Word
                && !header.has_figure()
        }
        _ => false,
    }
}
