//! Marks the columns that tell a table's rows apart: those that the recipe names, or the fewest
//! that will do.

use foldhash::HashSet;
use katalog_model::{Diagnostic, Site};

use super::frame::{Field, Frame};
use super::shaper::Shaper;
use crate::codes::TABLE_NOT_FOUND;
use crate::infer::meaning::Meaning;

const MOST_KEYS: usize = 4;
/// Columns further right describe a product; they do not name it.
const CANDIDATES: usize = 8;

impl Shaper<'_> {
    pub(super) fn mark_keys(
        &mut self,
        frame: &mut Frame,
        key: &[String],
        across: Option<&Meaning>,
    ) -> Result<(), Diagnostic> {
        let fail = |what: String| {
            let message = format!("table `{}` {what}", self.name);
            Diagnostic::new(&TABLE_NOT_FOUND, self.site.clone(), message)
        };
        let fields = &mut frame.fields;
        let first = fields.iter().position(|field| field.position > 0 && field.variant.is_none());
        let Some(first) = first.or_else(|| (!self.is_format_1 && across.is_some()).then_some(0))
        else {
            let error = fail("has no column with a header".into());
            return Err(error.with_help("set `header`, or name the columns in `columns`"));
        };
        if key.is_empty() && fields.get(first).is_some_and(|field| field.variant.is_none()) {
            // Both halves of `d x D`.
            let halves =
                (first + 1..fields.len()).take_while(|at| fields[*at].part == Some(at - first));
            let mut chosen: Vec<usize> = std::iter::once(first).chain(halves).collect();
            if !self.is_format_1 {
                // An article number outlives next year's renumbering of the rows.
                let is_code = |at: &usize| {
                    fields[*at].meaning.is_name
                        && is_complete(&fields[*at])
                        && repeats(&[*at], fields) == 0
                };
                let numbers_rows =
                    fields[first].slots.iter().zip(1..).all(|(slot, row): (_, usize)| {
                        slot.text().trim_end_matches('.') == row.to_string()
                    });
                if numbers_rows || repeats(&chosen, fields) > 0 {
                    chosen = (0..fields.len()).find(is_code).map_or(chosen, |at| vec![at]);
                }
                extend_until_unique(&mut chosen, fields);
            }
            chosen.into_iter().for_each(|at| fields[at].is_key = true);
        }
        for label in key.iter().filter(|&label| across.is_none_or(|it| it.label != *label)) {
            let Some(field) = fields.iter_mut().find(|field| field.meaning.label == *label) else {
                let labels: Vec<&str> = fields.iter().map(|it| it.meaning.label.as_str()).collect();
                return Err(fail(format!("has no column `{label}` for its key"))
                    .with_related(Site::at(fields.get(first).map(Field::place).unwrap_or_default()))
                    .with_help(format!("its columns are {}", labels.join(", "))));
            };
            field.is_key = field.variant.is_none();
        }
        Ok(())
    }
}

/// Adds the column that leaves the fewest repeats, until there are none or no column helps.
fn extend_until_unique(chosen: &mut Vec<usize>, fields: &[Field]) {
    let mut left = repeats(chosen, fields);
    while left > 0 && chosen.len() < MOST_KEYS {
        let mut candidates: Vec<usize> =
            (0..fields.len()).filter(|&at| is_complete(&fields[at])).collect();
        candidates.sort_by_key(|&at| fields[at].position);
        let with = |at: usize| (repeats(&[&chosen[..], &[at]].concat(), fields), at);
        let best = candidates.into_iter().take(CANDIDATES).map(with).min_by_key(|it| it.0);
        let Some((fewer, at)) = best.filter(|(fewer, _)| *fewer < left) else { break };
        chosen.push(at);
        left = fewer;
    }
}

fn is_complete(field: &Field) -> bool {
    field.variant.is_none() && field.slots.iter().all(|slot| !slot.is_blank())
}

/// How many rows have the key of an earlier one. A blank key cell repeats the one above.
fn repeats(key: &[usize], fields: &[Field]) -> usize {
    let mut current = vec![""; key.len()];
    let mut seen = HashSet::default();
    let is_repeat = |&row: &usize| {
        for (text, &at) in current.iter_mut().zip(key) {
            let slot = &fields[at].slots[row];
            *text = if slot.is_blank() { text } else { slot.text() };
        }
        !seen.insert(current.clone())
    };
    (0..fields[key[0]].slots.len()).filter(is_repeat).count()
}
