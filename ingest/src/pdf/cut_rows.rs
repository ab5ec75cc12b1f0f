//! Rows that a page break cuts between the lines of their cells.

use std::collections::HashMap;

use super::table::{Slot, Table, overlap};

/// Gives the rest of each cut cell back to it. The slots are untangled, and so in order.
pub fn mend(table: &mut Table) {
    let opens_page = |row: &usize| table.bands[*row].page != table.bands[row - 1].page;
    let breaks: Vec<usize> = (1..table.height()).filter(opens_page).collect();
    if breaks.is_empty() {
        return;
    }
    let pattern = |row: &[Slot]| row.iter().map(|it| it.columns.start).collect::<Vec<_>>();
    let mut patterns: HashMap<Vec<usize>, usize> = HashMap::new();
    for row in table.slots.chunk_by(|a, b| a.rows.start == b.rows.start) {
        if breaks.binary_search(&row[0].rows.start).is_err() {
            *patterns.entry(pattern(row)).or_default() += 1;
        }
    }
    let mut keep = vec![true; table.height()];
    for row in breaks {
        let first_of = |row: usize| table.slots.partition_point(|it| it.rows.start < row);
        let (recent, start, end) =
            (first_of(row.saturating_sub(8)), first_of(row), first_of(row + 1));
        let (above, rests) = table.slots[recent..end].split_at_mut(start - recent);
        let Some(heads) = heads(above, rests, row) else { continue };
        let pairs = || heads.iter().map(|at| &above[*at]).zip(rests.iter());
        // A row that is filled like others needs more than its wording to be taken for a rest.
        let is_odd = row == 1 || !patterns.contains_key(&pattern(rests));
        let has_values =
            pairs().any(|(head, rest)| rest.is_figure() && rest.size() > 0.9 * head.size());
        let is_cut = pairs().any(|(head, rest)| {
            is_unfinished(head) || is_odd && !has_values && runs_on(head, rest)
        }) && !pairs()
            .any(|(head, rest)| ends_an_entry(head) && rest.phrases[0].is_entry());
        if !is_cut {
            continue;
        }
        for (at, rest) in heads.into_iter().zip(rests) {
            above[at].append_below(rest);
            rest.phrases.clear();
        }
        keep[row] = false;
    }
    table.slots.retain(|slot| !slot.is_empty());
    table.keep_rows(&keep);
}

/// The cell that ends right above each of `rests`, if each has one to itself.
fn heads(above: &[Slot], rests: &[Slot], row: usize) -> Option<Vec<usize>> {
    let head = |rest: &Slot| {
        let is_over =
            |it: &Slot| !it.is_empty() && it.rows.end == row && overlap(&it.columns, &rest.columns);
        above.iter().position(is_over).filter(|at| Some(*at) == above.iter().rposition(is_over))
    };
    let heads: Vec<usize> = rests.iter().map(head).collect::<Option<_>>()?;
    heads.windows(2).all(|it| it[0] != it[1]).then_some(heads)
}

fn ends_an_entry(cell: &Slot) -> bool {
    cell.phrases.last().is_some_and(|last| last.is_entry())
}

/// `197 x` and the like.
fn is_unfinished(cell: &Slot) -> bool {
    cell.phrases.last().is_some_and(|last| last.is_figure && last.breaks_off())
}

fn runs_on(head: &Slot, rest: &Slot) -> bool {
    let goes_on = rest.text().starts_with(|it: char| it.is_lowercase() || "[(".contains(it));
    rest.size() < 0.9 * head.size() || !head.is_figure() && (goes_on || head.word_count() > 5)
}
