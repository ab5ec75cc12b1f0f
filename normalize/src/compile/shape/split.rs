//! Cells that hold more than one thing: `20 x 47`, a list of keys, a pair of signed limits.

use katalog_model::Text;

use super::frame::{Field, Frame};
use super::shaper::Shaper;
use crate::infer::meaning::Meaning;
use crate::infer::sheet::Slot;
use crate::text::units;

/// The drawing letters of a header such as `d x D`, where the cells are pairs to match.
pub fn parts_of(field: &Field) -> Option<Vec<String>> {
    let header = field.header().next_back()?.text();
    if !header.contains(" x ") && !header.contains(" × ") {
        return None;
    }
    let header = units::in_heading(header).map_or(header.to_owned(), |(_, rest)| rest);
    let words: Vec<&str> = header.split_whitespace().collect();
    let is_letter = |word: &str| {
        word.len() <= 4
            && word.starts_with(char::is_alphabetic)
            && word.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    let [first, _, second] = words[..] else { return None };
    let pairs = field.slots.iter().filter(|slot| part(slot.text(), 1).is_some()).count();
    (is_letter(first)
        && is_letter(second)
        && pairs * 2 > field.slots.iter().filter(|slot| !slot.is_blank()).count())
    .then(|| vec![first.to_owned(), second.to_owned()])
}

/// One half of `20 x 47`.
pub fn part(text: &str, part: usize) -> Option<&str> {
    let (first, second) = text.split_once(['x', '×', 'X'])?;
    let halves = [first.trim(), second.trim()];
    halves.iter().all(|half| half.starts_with(|c: char| c.is_ascii_digit())).then(|| halves[part])
}

/// Makes two fields of each `by_sign` field. The figures are spread over their rows on merging.
pub fn split_by_sign(fields: Vec<Field>) -> Vec<Field> {
    let mut split = Vec::with_capacity(fields.len());
    for field in fields {
        if !field.spec.by_sign {
            split.push(field);
            continue;
        }
        for (word, negative) in [("plus", false), ("minus", true)] {
            let mut half = field.clone();
            for slot in half
                .slots
                .iter_mut()
                .filter(|slot| slot.text().starts_with(['-', '−', '–']) != negative)
            {
                *slot = Slot::blank(slot.place);
            }
            let about = format!("{}, in the {word} direction", half.meaning.about);
            half.meaning = Meaning { about, ..half.meaning.qualified(Some(word)) };
            split.push(half);
        }
    }
    split
}

impl Shaper<'_> {
    /// Gives each item of a `split` field its own row. Several such fields run in parallel.
    pub(super) fn split_rows(&mut self, frame: &mut Frame) {
        if frame.fields.iter().all(|field| field.spec.split.is_none()) {
            return;
        }
        let mut columns: Vec<Vec<Slot>> = vec![Vec::new(); frame.fields.len()];
        for row in 0..frame.height() {
            let items: Vec<Option<Vec<&str>>> = frame
                .fields
                .iter()
                .map(|field| {
                    let pattern = field
                        .spec
                        .split
                        .as_ref()
                        .filter(|_| !field.slots[row].text().is_empty())?;
                    Some(
                        pattern
                            .split(field.slots[row].text())
                            .map(str::trim)
                            .filter(|item| !item.is_empty())
                            .collect(),
                    )
                })
                .collect();
            let count = items.iter().flatten().map(Vec::len).max().unwrap_or(1).max(1);
            if let Some(at) = items
                .iter()
                .position(|items| items.as_ref().is_some_and(|items| items.len() != count))
            {
                self.mismatch(
                    frame.fields[at].slots[row].place,
                    "the lists of this row differ in length".to_owned(),
                );
                continue;
            }
            if !self.fits(columns[0].len() + count, columns.len()) {
                return frame.fields.clear();
            }
            for ((field, items), column) in frame.fields.iter().zip(&items).zip(&mut columns) {
                column.extend((0..count).map(|item| {
                    let mut slot = field.slots[row].clone();
                    match items {
                        Some(items) if count > 1 => {
                            slot.correction = Some(Box::new(Text {
                                marks: slot.marks().into(),
                                ..Text::plain(items[item])
                            }))
                        }
                        _ => slot.covered |= item > 0,
                    }
                    slot
                }));
            }
        }
        frame.fields.iter_mut().zip(columns).for_each(|(field, slots)| field.slots = slots);
    }
}
