//! Matrices: a header row holds the values of a key, and each gets rows of its own.

use std::sync::Arc;

use katalog_model::Status;

use super::frame::{Field, Frame};
use super::shaper::Shaper;
use crate::infer::Part;
use crate::infer::meaning::Meaning;
use crate::infer::sheet::Slot;
use crate::recipe::Across;
use crate::text::cell::{self, Form};

/// The matrix that a part is where no recipe describes it. Its figures are named by the header.
pub(super) fn inferred(part: &Part) -> Across {
    let keys = part.header().last().into_iter().flatten().skip(1);
    let mut keys = keys.filter(|slot| cell::form(slot.text()) == Form::Figure);
    Across::inferred(keys.all(|slot| slot.text().starts_with(['Ø', 'ø', '∅', '⌀'])))
}

impl Shaper<'_> {
    /// Takes the key's header cell out of each field that runs across.
    pub(super) fn mark_variants(&mut self, fields: &mut [Field], across: &Across) {
        let printed_levels = fields
            .iter()
            .filter(|field| field.position > 0)
            .map(|field| field.levels.len())
            .min()
            .unwrap_or(0);
        let level = across.level.unwrap_or(printed_levels).wrapping_sub(1);
        let value = across.value.as_ref().map(|value| Arc::new(value.0.clone()));
        let mut last = None;
        for field in fields.iter_mut().filter(|field| field.position > 0) {
            let Some(Some(slot)) = field.levels.get(level) else { continue };
            let runs_across = match &across.cells {
                Some(cells) if !field.is_inserted => cells.contains(field.position),
                _ => field.position > 1 && cell::form(slot.text()) == Form::Figure,
            };
            if !runs_across {
                continue;
            }
            // With one value per key, a header cell that reaches on to the right heads nothing there.
            if across.value.is_some() && last == Some((slot.place, field.line)) {
                field.is_headed = false;
                continue;
            }
            last = Some((slot.place, field.line));
            field.variant = field.levels[level].take();
            if let Some(value) = &value {
                field.spec = Arc::clone(value);
            }
        }
        if let (None, Some(first)) = (last, fields.first()) {
            self.mismatch(
                first.place(),
                "no header cell holds the key that `across` describes".to_owned(),
            );
        }
    }

    pub(super) fn unpivot<'d>(
        &mut self,
        frame: Frame<'d>,
        across: &Across,
        mut meaning: Meaning,
    ) -> Frame<'d> {
        let height = frame.height();
        let (varying, common): (Vec<Field>, Vec<Field>) =
            frame.fields.into_iter().partition(|field| field.variant.is_some());
        let emptied =
            |field: &Field<'d>| Field { slots: Vec::new(), variant: None, ..field.clone() };

        // Each key's header cell, with the field that it has for each output column.
        let mut values: Vec<Field> = Vec::new();
        let mut variants: Vec<(&Slot, Vec<Option<&Field>>)> = Vec::new();
        for (field, key) in
            varying.iter().filter_map(|field| Some((field, field.variant.as_ref()?)))
        {
            // A key may head several columns at once, or be printed again for each quantity.
            let is_this = |(known, taken): &(&Slot, Vec<Option<&Field>>)| {
                let is_new = || {
                    taken.iter().flatten().all(|other| other.meaning.label != field.meaning.label)
                };
                known.place == key.place || known.text() == key.text() && is_new()
            };
            let variant = variants.iter().position(is_this).unwrap_or_else(|| {
                variants.push((key, Vec::new()));
                variants.len() - 1
            });
            let taken = &mut variants[variant].1;
            let fits = |at: &usize| {
                let value = &values[*at].meaning;
                value.label == field.meaning.label
                    && (value.unit == field.meaning.unit || field.is_open)
                    && taken.get(*at).is_none_or(Option::is_none)
            };
            let column = (0..values.len()).find(fits).unwrap_or_else(|| {
                values.push(emptied(field));
                values.len() - 1
            });
            taken.resize(taken.len().max(column + 1), None);
            taken[column] = Some(field);
        }

        if meaning.unit.is_none() {
            meaning.unit = self.printed_unit(&meaning, varying.first());
        }
        let mut key = Field {
            spec: across.key.0.clone().into(),
            is_open: across.is_inferred && meaning.property.is_none(),
            meaning,
            is_key: true,
            is_across: true,
            position: usize::MAX,
            ..Field::default()
        };
        let mut fields: Vec<Field> = common.iter().map(emptied).collect();
        for row in 0..height {
            let mut repeated = false;
            for (header, taken) in &variants {
                let slots = || taken.iter().flatten().map(|field| &field.slots[row]);
                let is_void = |slot: &Slot| {
                    slot.is_blank()
                        || slot.status != Status::Withheld
                            && matches!(cell::symbol_form(slot.text()), Form::Dash | Form::Empty)
                };
                if slots().all(is_void) {
                    slots().for_each(|slot| self.trail.skip(slot, "no value is printed"));
                    continue;
                }
                if !self.fits(key.slots.len() + 1, fields.len() + 1 + values.len()) {
                    return Frame::default();
                }
                key.slots.push(Slot { covered: false, ..(*header).clone() });
                for (field, source) in fields.iter_mut().zip(&common) {
                    field.slots.push(Slot {
                        covered: repeated || source.slots[row].covered,
                        ..source.slots[row].clone()
                    });
                }
                for (column, value) in values.iter_mut().enumerate() {
                    let source = taken.get(column).copied().flatten();
                    value.slots.push(source.map_or_else(
                        || Slot::blank(header.place),
                        |field| field.slots[row].clone(),
                    ));
                }
                repeated = true;
            }
            for field in common.iter().filter(|field| {
                !repeated && (field.is_key || cell::form(field.slots[row].text()) != Form::Figure)
            }) {
                self.trail.skip(&field.slots[row], "its row holds no value");
            }
        }
        fields.push(key);
        fields.append(&mut values);
        Frame::of(fields)
    }

    /// Marks the keys that stood inside the matrix, and drops the rows that lack one.
    pub(super) fn mark_inner_keys(&mut self, frame: &mut Frame, key: &[String]) {
        for at in 0..frame.fields.len() {
            if frame.fields[at].is_key || !key.contains(&frame.fields[at].meaning.label) {
                continue;
            }
            frame.fields[at].is_key = true;
            let form =
                |frame: &Frame, row: usize| cell::symbol_form(frame.fields[at].slots[row].text());
            for row in (0..frame.height()).filter(|&row| form(frame, row) == Form::Dash) {
                frame.fields.iter().for_each(|field| {
                    self.trail.skip(&field.slots[row], "its row names no product")
                });
            }
            frame.retain_rows(|frame, row| !matches!(form(frame, row), Form::Dash | Form::Empty));
        }
    }

    /// The unit of the key, where another header level states one that suits it.
    fn printed_unit(
        &self,
        key: &Meaning,
        field: Option<&Field>,
    ) -> Option<crate::text::units::PrintedUnit> {
        let wanted = self.vocabulary.property(key.property.as_ref()?)?.unit.as_ref()?;
        let printed =
            field?.header().filter_map(|slot| crate::text::units::in_heading(slot.text()));
        printed.map(|(unit, _)| unit).find(|printed| printed.unit == *wanted)
    }
}
