//! Chooses the columns that tell a table's rows apart.

use std::collections::HashSet;

use super::{DECIDE, quoted};
use crate::compile::shape::{Field, Frame};

const MOST_KEYS: usize = 4;

/// `key`, in TOML. `None` if the first row has nothing to name it by.
pub fn of(frame: &Frame) -> Option<String> {
    // A blank key repeats the one above, so a key column must start with a value.
    let starts_filled = |field: &&Field| {
        field.variant.is_none() && field.slots.first().is_some_and(|slot| !slot.is_blank())
    };
    let fields: Vec<&Field> = frame.fields.iter().filter(starts_filled).collect();
    let first = fields.iter().find(|field| field.position > 0)?.position;
    let mut key: Vec<&Field> =
        fields.iter().copied().filter(|field| field.position == first).collect();
    while repeats(&key) > 0 && key.len() < MOST_KEYS {
        let with = |field: &&Field<'_>| repeats(&[&key[..], &[*field]].concat());
        let complete =
            fields.iter().copied().filter(|field| field.slots.iter().all(|slot| !slot.is_blank()));
        match complete
            .min_by_key(|field| (with(field), field.position))
            .filter(|field| with(field) < repeats(&key))
        {
            Some(field) => key.push(field),
            None => break,
        }
    }
    let question = match repeats(&key) {
        0 if key.iter().all(|field| field.position == first) => String::new(),
        0 => format!(
            "{DECIDE} the first column repeats itself. Check that these name one product.\n"
        ),
        rows => format!("{DECIDE} no columns tell all rows apart; {rows} repeat an earlier key.\n"),
    };
    let labels: Vec<String> = key.iter().map(|field| quoted(&field.meaning.label)).collect();
    Some(format!("{question}key = [{}]\n", labels.join(", ")))
}

/// How many rows have the key of an earlier one.
fn repeats(key: &[&Field]) -> usize {
    let mut current = vec![""; key.len()];
    let mut seen = HashSet::new();
    let is_repeat = |&row: &usize| {
        for (text, field) in
            current.iter_mut().zip(key).filter(|(_, field)| !field.slots[row].is_blank())
        {
            *text = field.slots[row].text();
        }
        !seen.insert(current.clone())
    };
    (0..key[0].slots.len()).filter(is_repeat).count()
}
