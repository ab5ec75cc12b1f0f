//! Tells a table of figures from a legend, a list of contents, an ordering example or prose.

use katalog_model::{Cell, Grid};

use crate::text::cell;
use crate::text::units;
use crate::vocabulary::Vocabulary;

/// Whether the grid is a table of figures or marks, which some recipe must claim.
pub fn holds_figures(grid: &Grid, vocabulary: &Vocabulary) -> bool {
    let _in_use = vocabulary.dialect.enter();
    let rows: Vec<&[Cell]> =
        grid.rows.iter().map(Vec::as_slice).filter(|row| filled(row).next().is_some()).collect();
    // Most tables show it in their last rows.
    let is_rich = |row: &&&[Cell]| filled(row).filter(|cell| is_figure(cell)).nth(1).is_some();
    if rows.iter().rev().filter(is_rich).nth(2).is_some() {
        return true;
    }
    let figures = rows.iter().flat_map(|row| filled(row)).filter(|cell| is_figure(cell));
    let has_values = match figures.take(2).collect::<Vec<_>>().as_slice() {
        [] => false,
        // One figure is a table only if a heading gives its unit.
        [_] => {
            rows.len() == 2 && filled(rows[0]).any(states_unit) && filled(rows[1]).any(is_figure)
        }
        _ => true,
    };
    has_values
        && !is_legend(&rows)
        && !is_contents(&rows, vocabulary)
        && !is_ordering_example(&rows, vocabulary)
}

fn filled(row: &[Cell]) -> impl DoubleEndedIterator<Item = &Cell> {
    row.iter().filter(|cell| !cell.is_empty())
}

fn is_figure(cell: &Cell) -> bool {
    cell::form(&cell.text.plain).is_value()
}

fn states_unit(cell: &Cell) -> bool {
    units::in_heading(&cell.text.plain).is_some()
}

fn mentions(cell: &Cell, term: &str, vocabulary: &Vocabulary) -> bool {
    let lexicon = &vocabulary.lexicon;
    lexicon.tokens(&cell.text.plain).iter().any(|token| lexicon.means(token, term))
}

/// Lines that end in a unit. A few of those may be misread as figures: "2 kgm" for "kgm²".
fn is_legend(rows: &[&[Cell]]) -> bool {
    let ends = || rows.iter().filter_map(|row| filled(row).next_back());
    let has_letters = |cell: &Cell| cell.text.plain.contains(char::is_alphabetic);
    let units = ends().filter(|cell| has_letters(cell) && units::parse(&cell.text.plain).is_some());
    rows.iter().all(has_only_words_before_its_end)
        && ends().filter(|cell| is_figure(cell)).all(has_letters)
        && units.count() >= ends().filter(|cell| is_figure(cell)).count()
}

fn has_only_words_before_its_end(row: &&[Cell]) -> bool {
    !filled(row).rev().skip(1).any(is_figure)
}

/// Titles and page numbers: headed "Page", or else many and mostly rising.
fn is_contents(rows: &[&[Cell]], vocabulary: &Vocabulary) -> bool {
    let Some(header) = rows.first().filter(|_| rows.iter().all(has_only_words_before_its_end))
    else {
        return false;
    };
    let last = filled(header).skip(1).last();
    if let Some(last) = last.filter(|cell| !is_figure(cell)) {
        return mentions(last, "page", vocabulary);
    }
    let figures = rows.iter().filter_map(|row| filled(row).next_back().filter(|c| is_figure(c)));
    let pages: Option<Vec<u16>> = figures.map(|cell| cell.text.plain.parse().ok()).collect();
    let has_units = filled(header).any(states_unit);
    let falls = |pages: &[u16]| pages.windows(2).filter(|pair| pair[0] > pair[1]).count();
    pages.is_some_and(|pages| pages.len() > 4 && 10 * falls(&pages) < pages.len()) && !has_units
}

/// Says so, or is one line of codes that is explained below and has no header above.
fn is_ordering_example(rows: &[&[Cell]], vocabulary: &Vocabulary) -> bool {
    let has_figure = |row: &&[Cell]| filled(row).any(is_figure);
    let Some(codes) = rows.iter().position(has_figure) else { return false };
    let (above, below) = (&rows[..codes], &rows[codes + 1..]);
    let is_explained = !below.is_empty() && !below.iter().any(has_figure);
    is_explained && above.iter().all(|row| filled(row).count() == 1)
        || filled(rows[0]).any(|cell| mentions(cell, "ordering", vocabulary))
}

#[cfg(test)]
mod tests;
