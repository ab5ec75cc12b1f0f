//! Rows that a page break cuts between the lines of their cells.

use std::collections::HashMap;

use crate::pdf::measure::overlap;
use crate::pdf::table::{Cell, Table};
use crate::pdf::tolerances::SCRIPT_SIZE;

/// `197 x` at the foot of a page and `10` at the top of the next become one cell again. The cells
/// must be sorted by row and column.
pub fn mend(table: &mut Table) {
    let opens_page = |row: &usize| table.bands[*row].page != table.bands[row - 1].page;
    let breaks: Vec<usize> = (1..table.height()).filter(opens_page).collect();
    if breaks.is_empty() {
        return;
    }
    let pattern = |row: &[Cell]| row.iter().map(|it| it.columns.start).collect::<Vec<_>>();
    let mut patterns: HashMap<Vec<usize>, usize> = HashMap::new();
    for row in table.cells.chunk_by(|a, b| a.rows.start == b.rows.start) {
        if breaks.binary_search(&row[0].rows.start).is_err() {
            *patterns.entry(pattern(row)).or_default() += 1;
        }
    }
    let mut keep = vec![true; table.height()];
    for row in breaks {
        let first_of = |row: usize| table.cells.partition_point(|it| it.rows.start < row);
        let (recent, start, end) =
            (first_of(row.saturating_sub(8)), first_of(row), first_of(row + 1));
        let (above, rests) = table.cells[recent..end].split_at_mut(start - recent);
        let Some(heads) = heads(above, rests, row) else { continue };
        let pairs = || heads.iter().map(|at| &above[*at]).zip(rests.iter());
        // Wording alone counts only if no whole row fills the same columns as this one.
        let is_odd = row == 1 || !patterns.contains_key(&pattern(rests));
        let has_values =
            pairs().any(|(head, rest)| rest.is_figure() && rest.size() > SCRIPT_SIZE * head.size());
        let is_cut = pairs().any(|(head, rest)| {
            is_unfinished(head) || is_odd && !has_values && runs_on(head, rest)
        }) && !pairs()
            .any(|(head, rest)| ends_an_entry(head) && rest.phrases[0].is_whole_value());
        if !is_cut {
            continue;
        }
        for (at, rest) in heads.into_iter().zip(rests) {
            above[at].append_below(rest);
            rest.phrases.clear();
        }
        keep[row] = false;
    }
    table.cells.retain(|cell| !cell.is_empty());
    table.keep_rows(&keep);
}

/// The cell that ends right above each of `rests`, if each has one to itself.
fn heads(above: &[Cell], rests: &[Cell], row: usize) -> Option<Vec<usize>> {
    let head = |rest: &Cell| {
        let is_over =
            |it: &Cell| !it.is_empty() && it.rows.end == row && overlap(&it.columns, &rest.columns);
        above.iter().position(is_over).filter(|at| Some(*at) == above.iter().rposition(is_over))
    };
    let heads: Vec<usize> = rests.iter().map(head).collect::<Option<_>>()?;
    heads.windows(2).all(|it| it[0] != it[1]).then_some(heads)
}

fn ends_an_entry(cell: &Cell) -> bool {
    cell.phrases.last().is_some_and(|last| last.is_whole_value())
}

/// `197 x` and the like.
fn is_unfinished(cell: &Cell) -> bool {
    cell.phrases.last().is_some_and(|last| last.is_figure && last.breaks_off())
}

fn runs_on(head: &Cell, rest: &Cell) -> bool {
    let goes_on = rest.text().starts_with(|it: char| it.is_lowercase() || "[(".contains(it));
    rest.size() < SCRIPT_SIZE * head.size()
        || !head.is_figure() && (goes_on || head.word_count() > 5)
}
