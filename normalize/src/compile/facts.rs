//! Makes facts of a field's readings, and a finding of each cell that could not be read.

use std::sync::Arc;

use foldhash::HashMap;
use katalog_model::{
    Column, Decimal, Diagnostic, EcoString, Fact, Facts, Kind, Settled, Site, Status, Value,
};

use super::footnotes::Footnotes;
use super::ledger::{Trail, valueless_fact};
use super::read::{ReadCell, ReadField};
use crate::codes::{AMBIGUOUS_NUMBER, UNKNOWN_UNIT, UNREADABLE_CELL};
use crate::infer::sheet::Slot;
use crate::text::reading::{Figure, Reading};
use crate::vocabulary::{Property, Vocabulary};

pub(super) struct FactMaker<'a> {
    field: &'a ReadField<'a>,
    vocabulary: &'a Vocabulary,
    footnotes: &'a Footnotes<'a>,
    property: Option<&'a Property>,
    /// The recipe names a quantity, and no unit is printed for it.
    lacks_unit: bool,
    header_marks: Vec<&'a String>,
    header_note: Option<Arc<str>>,
    spellings: HashMap<&'a str, EcoString>,
}

impl<'a> FactMaker<'a> {
    pub fn new(
        field: &'a ReadField,
        vocabulary: &'a Vocabulary,
        footnotes: &'a Footnotes,
        trail: &mut Trail,
    ) -> Self {
        let column = &field.columns[0];
        let property = column.property.as_ref().and_then(|name| vocabulary.property(name));
        let lacks_unit = !field.field.is_open
            && column.unit.is_none()
            && property.is_some_and(|property| property.unit.is_some())
            && !matches!(column.kind, Kind::Text | Kind::Mark);
        let holds_figures = |cell: &ReadCell| matches!(cell.reading, Reading::Figures { .. });
        if lacks_unit && field.cells.iter().any(holds_figures) {
            let (label, site) = (&column.label, Site::at(field.field.place()));
            let finding =
                Diagnostic::new(&UNKNOWN_UNIT, site, format!("no unit is printed for `{label}`"));
            trail
                .findings
                .push(finding.with_help(format!("state it in the recipe, as in `{label} [unit]`")));
        }
        let header_marks: Vec<&String> = field.field.header().flat_map(Slot::marks).collect();
        let header_note = footnotes.text(header_marks.iter().copied());
        let spellings = HashMap::default();
        Self {
            field,
            vocabulary,
            footnotes,
            property,
            lacks_unit,
            header_marks,
            header_note,
            spellings,
        }
    }

    /// The facts that `cell` gives in the field's column with this index.
    pub fn facts(&mut self, cell: &'a ReadCell, column: usize, trail: &mut Trail) -> Facts {
        let (slot, field) = (cell.slot(), self.field);
        let Column { kind, label, is_key, .. } = &field.columns[column];
        let is_text_key = *is_key && *kind == Kind::Text && field.field.is_open;
        if column != cell.column && !is_text_key {
            return Facts::default();
        }
        if slot.status == Status::Withheld {
            return Facts::One(valueless_fact(slot));
        }
        let skip = |reason: &str, trail: &mut Trail| {
            trail.skip(slot, reason);
            Facts::default()
        };
        let absence = || self.vocabulary.absence(slot.text());
        let finding = match (&cell.reading, kind) {
            (Reading::Empty | Reading::Dash, _) => return skip("no value is printed", trail),
            (Reading::Unreadable(_), _) if cell.is_doubted => {
                return withheld(slot, "What it shows is in doubt.");
            }
            (Reading::Unreadable(why), _) => match absence() {
                Some(reason) => return skip(reason, trail),
                None => unreadable(slot, label, why),
            },
            (Reading::Ambiguous { thousands, decimals }, _) => {
                ambiguous(slot, label, *thousands, *decimals)
            }
            (_, Kind::Text) => {
                let text = self.spelled(cell.text());
                return Facts::One(self.fact(slot, Value::Text(text), Decimal::ZERO, None));
            }
            (Reading::Figures { .. }, _) if self.lacks_unit => {
                return withheld(slot, "Its unit is not known.");
            }
            (Reading::Figures { items, settled, .. }, _) => {
                let fact = |Figure { value, step }: &Figure| {
                    self.fact(slot, value.clone(), *step, *settled)
                };
                return match &items[..] {
                    [only] => Facts::One(fact(only)),
                    items => items.iter().map(fact).collect(),
                };
            }
            (Reading::Mark, _) => {
                return Facts::One(self.fact(slot, Value::Mark, Decimal::ZERO, None));
            }
            (Reading::Text, _) => return skip(absence().unwrap_or("no value is printed"), trail),
        };
        let facts = withheld(slot, &finding.message);
        trail.findings.push(finding);
        facts
    }

    fn spelled(&mut self, text: &'a str) -> EcoString {
        match self.property.filter(|property| property.has_spellings()) {
            Some(it) => self.spellings.entry(text).or_insert_with(|| it.spell(text).into()).clone(),
            None => text.into(),
        }
    }

    fn fact(&self, slot: &Slot, value: Value, step: Decimal, settled: Option<Settled>) -> Fact {
        let is_clarified =
            slot.correction.is_some() && slot.status < Status::Corrected && !slot.errata.is_empty();
        Fact {
            value: Some(value),
            status: slot.status,
            step,
            settled: settled.or(is_clarified.then_some(Settled::Recipe)),
            footnote: match slot.marks() {
                [] => self.header_note.clone(),
                own => self.footnotes.text(own.iter().chain(self.header_marks.iter().copied())),
            },
            ..valueless_fact(slot)
        }
    }
}

fn withheld(slot: &Slot, why: &str) -> Facts {
    Facts::One(Fact { footnote: Some(why.into()), ..valueless_fact(slot) })
}

fn unreadable(slot: &Slot, label: &str, why: &str) -> Diagnostic {
    let message = format!("`{}` cannot be read as `{label}`: {why}", slot.text());
    Diagnostic::new(&UNREADABLE_CELL, Site::at(slot.place), message).with_help(
        "move a slid row back with a `[[repair]]`, or settle the cell with an `[[erratum]]`",
    )
}

fn ambiguous(slot: &Slot, label: &str, thousands: Decimal, decimals: Decimal) -> Diagnostic {
    let (thousands, decimals) = (thousands.normalize(), decimals.normalize());
    let message = format!("`{}` may be {thousands} or {decimals}", slot.text());
    Diagnostic::new(&AMBIGUOUS_NUMBER, Site::at(slot.place), message).with_help(format!(
        "set `ambiguous = \"thousands\"` or `\"decimals\"` on the column `{label}` in the recipe"
    ))
}
