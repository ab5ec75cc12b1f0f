//! A field's cells as they are read: the text to read in each, and what came of it.

use std::borrow::Cow;

use foldhash::{HashMap, HashSet};
use katalog_model::{Column, Decimal, Kind, Place, Status};

use crate::compile::shape::{self, Field};
use crate::infer::sheet::Slot;
use crate::text::cell::{self, Form};
use crate::text::reading::Reading;
use crate::vocabulary::{Vocabulary, fold};

pub struct ReadField<'f> {
    pub field: &'f Field<'f>,
    /// The field's own column, and then one for each other kind or unit among its cells.
    pub columns: Vec<Column>,
    pub cells: Vec<ReadCell<'f>>,
}

/// A merged cell is read once, for all the rows that it covers.
pub struct ReadCell<'f> {
    /// Its slot in each of its rows.
    pub slots: &'f [Slot<'f>],
    /// After the recipe's `take` and `map`. `None` where `take` fails.
    pub text: Option<Cow<'f, str>>,
    pub reading: Reading,
    /// An index into [`ReadField::columns`].
    pub column: usize,
    /// It has been reported already, by the file reader or at its header, and gives no value.
    pub is_doubted: bool,
}

impl<'f> ReadCell<'f> {
    pub fn slot(&self) -> &'f Slot<'f> {
        &self.slots[0]
    }

    pub fn text(&self) -> &str {
        self.text.as_deref().unwrap_or_default()
    }
}

impl<'f> ReadField<'f> {
    pub(super) fn unread(
        field: &'f Field<'f>,
        vocabulary: &Vocabulary,
        doubted: &HashSet<Place>,
    ) -> Self {
        let meaning = &field.meaning;
        let property = meaning.property.as_ref().and_then(|name| vocabulary.property(name));
        let mut column = Column {
            label: meaning.label.clone(),
            stem: meaning.stem.clone(),
            about: meaning.about.clone(),
            property: meaning.property.clone(),
            kind: Kind::Number,
            unit: None,
            scale: Decimal::ONE,
            is_key: field.is_key,
            is_across: field.is_across,
            header: field.header().map(|slot| (slot.text().to_owned(), slot.place)).collect(),
            plausible: property.and_then(|property| property.plausible),
        };
        column.header.dedup();

        // The same few variants come again for each size, and patterns are slow.
        let is_rewritten = field.spec.take.is_some() || !field.spec.map.is_empty();
        let mut known = HashMap::default();
        let cell = |slots: &'f [Slot<'f>]| {
            let slot = &slots[0];
            let is_doubted = slot.errata.is_empty() && doubted.contains(&slot.place);
            let text = match is_rewritten {
                _ if is_doubted => Some(Cow::Borrowed("")),
                true => {
                    let known = known.entry((slot.text(), slot.status));
                    known.or_insert_with(|| text_of(field, slot)).clone()
                }
                false => text_of(field, slot),
            };
            ReadCell { slots, text, reading: Reading::Empty, column: 0, is_doubted }
        };
        let mut cells = Vec::with_capacity(field.slots.len());
        cells.extend(field.slots.chunk_by(is_same_cell).map(cell));
        Self { field, columns: vec![column], cells }
    }
}

/// The text to read in a slot, after the recipe's `take` and `map`. `None` where `take` fails.
fn text_of<'s>(field: &'s Field, slot: &'s Slot) -> Option<Cow<'s, str>> {
    let (spec, whole) = (&field.spec, slot.text());
    if whole.is_empty() || slot.status == Status::Withheld {
        return Some(Cow::Borrowed(""));
    }
    // A correction may give just the part that this column takes.
    let as_written = || {
        (slot.status == Status::Corrected || cell::symbol_form(whole) == Form::Dash)
            .then_some(whole)
    };
    let text = match (field.part, &spec.take) {
        (Some(part), _) => Cow::Borrowed(shape::part(whole, part).or_else(as_written)?),
        (None, Some(take)) if take.cuts_a_figure(whole) => Cow::Borrowed(as_written()?),
        (None, Some(take)) => {
            let taken = match &spec.to {
                Some(to) => take.expand(whole, to).map(Cow::Owned),
                None => take.first_group(whole).map(|group| group.trim().into()),
            };
            taken.or_else(|| spec.otherwise.as_deref().or_else(as_written).map(Cow::Borrowed))?
        }
        (None, None) => Cow::Borrowed(whole),
    };
    if spec.map.is_empty() {
        return Some(text);
    }
    let folded = || {
        let folded = fold(&text);
        spec.map.iter().find(|(printed, _)| fold(printed) == folded).map(|(_, to)| to)
    };
    Some(spec.map.get(&*text).or_else(folded).map_or(text, |to| Cow::Borrowed(to)))
}

/// Whether two neighbouring slots are one merged cell.
fn is_same_cell(a: &Slot, b: &Slot) -> bool {
    a.place == b.place && a.status == b.status && a.text() == b.text()
}
