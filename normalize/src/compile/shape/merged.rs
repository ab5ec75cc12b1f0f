//! Decides which blank cells are merged with the one above, and fills them.

use std::ops::Range;

use super::frame::{Field, Frame};
use crate::infer::sheet::Slot;
use crate::text::cell::{self, Form};

/// `is_matrix` says that the columns across hold one value each, where a blank means none.
pub fn fill(frame: &mut Frame, is_matrix: bool) {
    let groups = groups(frame);
    for field in frame.fields.iter_mut().filter(|field| field.spec.by_sign) {
        groups.iter().for_each(|group| spread(&mut field.slots[group.clone()]));
    }
    frame.retain_rows(|frame, row| {
        frame.fields.iter().any(|field| field.position > 0 && field.slots[row].is_own())
    });

    let groups = self::groups(frame);
    let printed = || frame.fields.iter().filter(|field| field.position > 0 && !field.spec.by_sign);
    // A file that marks its merged rows leaves nothing to infer.
    let spans_known = printed().enumerate().any(|(at, field)| {
        // On a printed page, text may reach into the next row only because it wraps.
        let tells = |slot: &Slot| slot.covered && (at == 0 || slot.place.bounds.is_none());
        field
            .slots
            .iter()
            .any(|slot| tells(slot) && slot.cell.is_some_and(|cell| cell.row_span > 1))
    });
    for field in &mut frame.fields {
        match field.spec.merged.or((field.is_key || field.position == 0).then_some(true)) {
            Some(true) => fill_down(&mut field.slots),
            None if !(spans_known || is_matrix && field.variant.is_some())
                && is_printed_once(field, &groups) =>
            {
                groups.iter().for_each(|group| fill_down(&mut field.slots[group.clone()]));
            }
            _ => {}
        }
    }
}

/// The runs of rows that share their first cell.
fn groups(frame: &Frame) -> Vec<Range<usize>> {
    let Some(first) = frame.fields.iter().find(|field| field.position > 0) else {
        return Vec::new();
    };
    let starts: Vec<usize> =
        (0..frame.height()).filter(|&row| row == 0 || first.slots[row].is_own()).collect();
    starts
        .iter()
        .zip(starts.iter().skip(1).chain([&frame.height()]))
        .map(|(&start, &end)| start..end)
        .collect()
}

/// Whether most sub-rows leave this column blank. Marks never repeat that way.
fn is_printed_once(field: &Field, groups: &[Range<usize>]) -> bool {
    let under_a_value = groups.iter().filter(|group| !field.slots[group.start].is_blank());
    let sub_rows = under_a_value.flat_map(|group| &field.slots[group.start + 1..group.end]);
    let (all, blank) =
        sub_rows.fold((0, 0), |(all, blank), slot| (all + 1, blank + usize::from(slot.is_blank())));
    blank * 2 > all && !field.slots.iter().any(|slot| cell::symbol_form(slot.text()) == Form::Mark)
}

fn fill_down(slots: &mut [Slot]) {
    for row in 1..slots.len() {
        if slots[row].is_blank() && !slots[row - 1].is_blank() {
            slots[row] = Slot { covered: true, ..slots[row - 1].clone() };
        }
    }
}

/// Lets a group's one figure stand for all its rows, wherever it is printed.
fn spread(slots: &mut [Slot]) {
    let mut own = (0..slots.len()).filter(|&row| slots[row].is_own());
    if let (Some(row), None) = (own.next(), own.next()) {
        slots.swap(0, row);
        fill_down(slots);
    }
}
