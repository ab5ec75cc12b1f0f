//! Where a table's header ends, and which of its cells head each column.

use super::sheet::{Sheet, Slot};
use crate::text::cell::{self, Form};
use crate::text::units;
use crate::vocabulary::fold;

const MOST_LEVELS: usize = 8;
/// How many rows below tell what a column holds.
const SAMPLE: usize = 12;

/// How many leading rows are header.
pub fn depth(sheet: &Sheet) -> usize {
    let rows = &sheet.rows;
    let marked = sheet.header_rows.unwrap_or(0).min(rows.len());
    let mut depth = marked;
    for index in marked..rows.len().saturating_sub(1).min(MOST_LEVELS) {
        if index > 0 && rows[index].first().is_some_and(|key| key.is_own() && is_figure(key)) {
            break;
        }
        let row = Candidate::new(rows, index);
        if index > 0 && is_section(row.slots) && !row.completes_header() {
            // It is header after all if the header goes on below it.
            continue;
        }
        let is_header = if index == 0 {
            row.starts_header()
        } else {
            row.continues_header() || row.is_unit_row()
        };
        if !is_header || index > depth && row.figures > 0 {
            break;
        }
        depth = index + 1;
    }
    depth
}

/// A row that may be header, among the rows around it.
struct Candidate<'s, 'd> {
    above: &'s [Vec<Slot<'d>>],
    slots: &'s [Slot<'d>],
    below: &'s [Vec<Slot<'d>>],
    /// Figures and marks.
    figures: usize,
    texts: usize,
}

impl<'s, 'd> Candidate<'s, 'd> {
    fn new(rows: &'s [Vec<Slot<'d>>], index: usize) -> Self {
        let slots = rows[index].as_slice();
        let forms: Vec<Form> =
            slots.iter().filter(|slot| slot.is_own()).map(|slot| cell::form(slot.text())).collect();
        Self {
            above: &rows[..index],
            slots,
            below: &rows[index + 1..rows.len().min(index + 1 + SAMPLE)],
            figures: forms.iter().filter(|form| form.is_value()).count(),
            texts: forms.iter().filter(|&&form| form == Form::Text).count(),
        }
    }

    fn own(&self) -> impl Iterator<Item = (usize, &Slot<'d>)> {
        self.slots.iter().enumerate().filter(|(_, slot)| slot.is_own())
    }

    fn column_below(&self, column: usize) -> impl Iterator<Item = &Slot<'d>> {
        self.below.iter().filter_map(move |row| row.get(column)).filter(|slot| slot.is_own())
    }

    fn starts_header(&self) -> bool {
        let first = self.slots.first().map_or("", Slot::text);
        if first.ends_with(':') {
            return false;
        }
        if self.figures > 0 {
            return self.heads_with_figures();
        }
        let recurs = |(column, slot): (usize, &Slot)| {
            self.column_below(column).any(|below| below.text() == slot.text())
        };
        !self.own().any(recurs) || self.words_over_figures() > 0
    }

    fn continues_header(&self) -> bool {
        let is_keyless = !self.slots.first().is_some_and(Slot::is_own);
        if is_keyless && self.column_below(0).next().is_some() {
            let is_sparse = 2 * self.own().count() < self.slots.len();
            return self.figures < self.texts || is_sparse || self.divides_a_span();
        }
        if self.figures > 0 {
            return self.divides_a_span() && self.heads_with_figures();
        }
        let lacks_digits = !self.slots.first().is_some_and(has_digit);
        self.divides_a_span() && lacks_digits
            || is_keyless && self.words_over_figures() > 0
            || self.column_below(0).all(is_figure)
                && 3 * self.words_over_figures() > 2 * self.slots.len()
    }

    /// Two labels in a row that could be a section, one of them for a column that had none.
    fn completes_header(&self) -> bool {
        self.own().any(|(column, _)| {
            self.above.iter().all(|row| row[..=column].iter().all(Slot::is_blank))
        })
    }

    /// Whether it has a cell for a column that has no heading of its own yet.
    fn divides_a_span(&self) -> bool {
        let is_open = |column: usize| !self.above.iter().any(|row| row[column].is_own());
        self.own().any(|(column, _)| is_open(column))
    }

    fn is_unit_row(&self) -> bool {
        let units = || self.own().filter(|(_, slot)| is_unit(slot)).count();
        self.figures == 0 && 2 * units() >= self.texts.max(1)
    }

    fn words_over_figures(&self) -> usize {
        let over_figures = |column: usize| {
            let figures = self.column_below(column).filter(|slot| is_figure(slot)).count();
            2 * figures > self.column_below(column).count()
        };
        self.own().filter(|&(column, slot)| !is_figure(slot) && over_figures(column)).count()
    }

    /// Whether its figures are headings: bores or sizes in order, after a label.
    fn heads_with_figures(&self) -> bool {
        let Some(first) = self.slots.first() else { return false };
        let mut label = self.own().map(|(_, slot)| slot).take_while(|slot| !is_figure(slot));
        if has_digit(first) || label.any(is_bare_unit) && self.texts <= self.figures {
            return false;
        }
        let keys_with_digits = self.column_below(0).filter(|slot| has_digit(slot)).count();
        let labels_keys = 2 * keys_with_digits > self.column_below(0).count();
        let figures = self.own().filter(|(_, slot)| is_figure(slot));
        let scale: Vec<f64> = figures.filter_map(|(_, slot)| leading_number(slot.text())).collect();
        let rises = scale.windows(2).filter(|pair| pair[0] < pair[1]).count();
        // One misread heading in five must not hide the order.
        let ascends = 5 * rises >= 4 * scale.len().saturating_sub(1);
        let is_whole = scale.len() > 2 && scale.iter().all(|figure| figure.fract() == 0.0);
        ascends && (labels_keys || first.is_blank())
            || ascends
                && is_whole
                && self.above.is_empty()
                && units::in_heading(first.text()).is_none()
            || self.texts > self.figures && self.words_over_figures() > self.figures
    }
}

fn is_figure(slot: &Slot) -> bool {
    cell::form(slot.text()).is_value()
}

fn is_unit(slot: &Slot) -> bool {
    // A lone letter is more often a design or a dimension than a unit.
    is_bare_unit(slot) || slot.text().chars().count() > 1 && units::parse(slot.text()).is_some()
}

fn is_bare_unit(slot: &Slot) -> bool {
    slot.text().starts_with(['[', '(']) && slot.text().ends_with([']', ')'])
}

/// Whether it has a digit outside any subscript or unit, as the name of a product does.
fn has_digit(slot: &Slot) -> bool {
    let name = slot.text().split(['_', '[', '^']).next().unwrap_or_default();
    name.contains(|c: char| c.is_ascii_digit())
}

/// Only good for ordering headings: the number convention is not settled yet.
fn leading_number(text: &str) -> Option<f64> {
    let from_digit = text.trim_start_matches(|c: char| !c.is_ascii_digit() && c != '-');
    let end =
        from_digit.char_indices().skip(1).find(|&(_, c)| !c.is_ascii_digit() && !",.".contains(c));
    from_digit[..end.map_or(from_digit.len(), |(at, _)| at)].replace(',', ".").parse().ok()
}

/// For each column and each header row, the row and column of the slot that heads it.
/// A tall cell is given once, in its top row.
pub fn levels(sheet: &Sheet, depth: usize) -> Vec<Vec<Option<(usize, usize)>>> {
    let header = &sheet.rows[..depth.min(sheet.rows.len())];
    let mut columns: Vec<Vec<Option<(usize, usize)>>> = Vec::with_capacity(sheet.width());
    for column in 0..sheet.width() {
        let heads = (0..header.len()).map(|row| {
            if header[row][column].is_own() {
                return Some((row, column));
            }
            let left = columns.last()?[row]?;
            let continues = if sheet.spans_known {
                let (slot, origin) = (&header[row][column], &header[row][left.1]);
                // On a printed page, a title that stands on its first column shows no span.
                let is_unmarked = origin.cell.is_some_and(|cell| {
                    cell.place.bounds.is_some() && (cell.row_span, cell.col_span) == (1, 1)
                });
                slot.covered && slot.place == origin.place
                    || is_unmarked && !slot.covered && seems_to_span(header, left, column)
            } else {
                seems_to_span(header, left, column)
            };
            continues.then_some(left)
        });
        columns.push(heads.collect());
    }
    columns
}

/// Whether the cell at `origin` reaches over the blank in `column` of its row.
fn seems_to_span(header: &[Vec<Slot>], origin: (usize, usize), column: usize) -> bool {
    let (above, below) = (&header[..origin.0], &header[origin.0 + 1..]);
    let starts = |rows: &[Vec<Slot>], column: usize| rows.iter().any(|row| row[column].is_own());
    if starts(above, column) {
        return false;
    }
    if starts(below, origin.1) {
        return true;
    }
    // With nothing below it, it names its own column. A nut's "Size" may still cover two.
    let next = header[origin.0].get(column + 1);
    !above.is_empty()
        && column == origin.1 + 1
        && !starts(below, column)
        && next.is_some_and(Slot::is_own)
        && !starts(above, column + 1)
}

/// Whether two headers differ in their units at most: `Torque [Nm]` and `Torque [kNm]`.
pub(super) fn has_same_words(first: &[Vec<Slot>], second: &[Vec<Slot>]) -> bool {
    let words = |slot: &Slot| match units::in_heading(slot.text()) {
        Some((unit, rest)) => (Some(unit.unit), fold(&rest)),
        None => (None, fold(slot.text())),
    };
    first.iter().flatten().map(words).eq(second.iter().flatten().map(words))
}

/// Whether a body row only names the rows below it.
pub fn is_section(row: &[Slot]) -> bool {
    let [first, second, ..] = row else { return false };
    if !first.is_own() {
        return false;
    }
    let mut others = row[1..].iter().filter(|slot| slot.is_own());
    match (others.next(), others.next()) {
        (None, _) => {
            row[1..].iter().all(|slot| slot.covered && slot.place == first.place) || is_title(first)
        }
        // Each half of a wide table may have its own.
        (Some(other), None) => {
            row.len() > 5 && second.is_blank() && is_title(first) && is_title(other)
        }
        _ => false,
    }
}

/// Words, as opposed to a key such as `GU01EA`, `14 ZR1` or `Size 19`.
fn is_title(slot: &Slot) -> bool {
    let is_word = |word: &&str| word.chars().count() > 3 && word.chars().all(char::is_alphabetic);
    let words = slot.text().split(|c: char| !c.is_alphanumeric()).filter(is_word).count();
    words > usize::from(has_digit(slot))
}

#[cfg(test)]
pub(crate) mod tests;
