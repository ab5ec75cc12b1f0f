//! Reads a field's cells into facts of one kind and unit.

use std::borrow::Cow;
use std::sync::Arc;

use foldhash::HashMap;
use katalog_model::{
    Column, Decimal, Diagnostic, EcoString, Fact, Facts, Kind, Settled, Site, Status, Stored, Value,
};
use smallvec::smallvec;

use crate::codes::{AMBIGUOUS_NUMBER, UNKNOWN_UNIT, UNREADABLE_CELL};
use crate::compile::footnotes::Footnotes;
use crate::compile::ledger::{Trail, valueless_fact};
use crate::compile::shape::{self, Field};
use crate::infer::sheet::Slot;
use crate::recipe::Holds;
use crate::text::cell::{self, Form};
use crate::text::reading::{self, Context, Figure, Figures, Habits, Reading};
use crate::text::units::PrintedUnit;
use crate::vocabulary::{Property, Vocabulary, fold};

/// What reading a table's cells depends on.
pub struct Reader<'a> {
    pub vocabulary: &'a Vocabulary,
    pub footnotes: Footnotes<'a>,
    pub table: Habits,
    pub document: Habits,
}

enum Content {
    /// With the reason, for the ledger.
    Nothing(Cow<'static, str>),
    Values(Figures, Option<Settled>),
    Unreadable(String),
    Ambiguous {
        thousands: Decimal,
        decimals: Decimal,
    },
}

fn single(value: Value) -> Content {
    Content::Values(smallvec![Figure { value, step: Decimal::ZERO }], None)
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

fn texts_of<'s>(field: &'s Field, slots: &[&'s Slot]) -> Vec<Option<Cow<'s, str>>> {
    if field.spec.take.is_none() && field.spec.map.is_empty() {
        return slots.iter().map(|slot| text_of(field, slot)).collect();
    }
    // The same few variants come again for each size, and patterns are slow.
    let mut known = HashMap::default();
    let text = |&slot: &&'s Slot| {
        known.entry((slot.text(), slot.status)).or_insert_with(|| text_of(field, slot)).clone()
    };
    slots.iter().map(text).collect()
}

/// Whether two neighbouring slots are one merged cell.
pub fn is_same_cell(a: &Slot, b: &Slot) -> bool {
    a.place == b.place && a.status == b.status && a.text() == b.text()
}

impl Reader<'_> {
    /// Gives `put` each row's index and facts.
    ///
    /// A merged cell is read once, and its facts are repeated for the rows that it covers.
    pub fn read(
        &self,
        field: &Field,
        trail: &mut Trail,
        mut put: impl FnMut(usize, Facts),
    ) -> Column {
        let mut runs: Vec<&[Slot]> = Vec::with_capacity(field.slots.len());
        runs.extend(field.slots.chunk_by(is_same_cell));
        let slots: Vec<&Slot> = runs.iter().map(|run| &run[0]).collect();
        let (mut runs, mut row) = (runs.into_iter(), 0);
        self.read_distinct(field, &slots, trail, &mut |facts| {
            let run = runs.next().unwrap_or_default();
            for (below, slot) in run.iter().enumerate().skip(1) {
                let mut copy = facts.clone();
                copy.iter_mut().for_each(|fact| fact.merged = slot.covered);
                put(row + below, copy);
            }
            put(row, facts);
            row += run.len();
        })
    }

    fn read_distinct(
        &self,
        field: &Field,
        slots: &[&Slot],
        trail: &mut Trail,
        put: &mut dyn FnMut(Facts),
    ) -> Column {
        let meaning = &field.meaning;
        let property = meaning.property.as_ref().and_then(|name| self.vocabulary.property(name));
        let texts = texts_of(field, slots);
        let texts: Vec<Option<&str>> = texts.iter().map(Option::as_deref).collect();
        let mut column = Column {
            label: meaning.label.clone(),
            stem: meaning.stem.clone(),
            about: meaning.about.clone(),
            property: meaning.property.clone(),
            kind: self.kind(field, property, &texts),
            unit: None,
            scale: Decimal::ONE,
            is_key: field.is_key,
            is_across: field.is_across,
            header: field.header().map(|slot| (slot.text().to_owned(), slot.place)).collect(),
            plausible: property.and_then(|property| property.plausible),
        };
        column.header.dedup();
        let contents = match column.kind {
            Kind::Text | Kind::Mark => {
                let mut known: HashMap<&str, EcoString> = HashMap::default();
                let mut spell = |text| match property.filter(|it| it.has_spellings()) {
                    Some(it) => known.entry(text).or_insert_with(|| it.spell(text).into()).clone(),
                    None => text.into(),
                };
                let cells = slots.iter().zip(&texts).map(|(slot, text)| (slot, text.unwrap_or("")));
                cells.map(|(slot, text)| words(slot, text, column.kind, || spell(text))).collect()
            }
            _ => self.figures(field, slots, &texts, &mut column),
        };

        let lacks_unit = column.unit.is_none()
            && property.is_some_and(|property| property.unit.is_some())
            && !matches!(column.kind, Kind::Text | Kind::Mark);
        if lacks_unit && contents.iter().any(|content| matches!(content, Content::Values(..))) {
            let finding = Diagnostic::new(
                &UNKNOWN_UNIT,
                Site::at(field.place()),
                format!("no unit is printed for `{}`", column.label),
            );
            trail.findings.push(
                finding
                    .with_help(format!("state it in the recipe, as in `{} [unit]`", column.label)),
            );
        }
        let of_header: Vec<&String> = field.header().flat_map(Slot::marks).collect();
        let usual_note = self.footnotes.text(of_header.iter().copied());
        for ((slot, text), mut content) in slots.iter().zip(texts).zip(contents) {
            match &content {
                Content::Nothing(_) | Content::Unreadable(_) if text.is_none() => {
                    content =
                        self.absent_or(slot, "it does not have the form that the recipe expects");
                }
                Content::Unreadable(why) => content = self.absent_or(slot, why),
                _ => {}
            }
            let footnote = || match slot.marks() {
                [] => usual_note.clone(),
                own => self.footnotes.text(own.iter().chain(of_header.iter().copied())),
            };
            put(match lacks_unit && matches!(content, Content::Values(..)) {
                true => withheld(slot, "Its unit is not known."),
                false => facts(&column.label, slot, content, footnote, trail),
            });
        }
        column
    }

    fn absent_or(&self, slot: &Slot, why: &str) -> Content {
        match self.vocabulary.absence(slot.text()) {
            Some(reason) => Content::Nothing(reason.to_owned().into()),
            None => Content::Unreadable(why.to_owned()),
        }
    }

    /// A few odd cells do not change a column's kind: they are findings instead.
    fn kind(&self, field: &Field, property: Option<&Property>, texts: &[Option<&str>]) -> Kind {
        match (field.spec.holds, property) {
            (Some(Holds::Numbers), _) => return Kind::Number,
            (Some(Holds::Ranges), _) => return Kind::Range,
            (Some(Holds::Lists), _) => return Kind::List,
            (Some(Holds::Text), _) => return Kind::Text,
            (Some(Holds::Marks), _) | (None, Some(Property { is_mark: true, .. })) => {
                return Kind::Mark;
            }
            (None, Some(Property { unit: None, .. })) => return Kind::Text,
            _ => {}
        }
        let (mut numbers, mut ranges, mut lists, mut marks, mut words) = (0, 0, 0, 0, 0);
        for text in texts.iter().flatten() {
            match cell::form(text) {
                Form::Figure => numbers += 1,
                Form::Range => ranges += 1,
                Form::List => lists += 1,
                Form::Mark => marks += 1,
                Form::Text if self.vocabulary.absence(text).is_none() => words += 1,
                _ => {}
            }
        }
        let figures = numbers + ranges + lists;
        match property {
            None if marks > figures + words => Kind::Mark,
            None if words > figures => Kind::Text,
            _ if lists * 2 > figures => Kind::List,
            _ if ranges * 5 > figures => Kind::Range,
            _ => Kind::Number,
        }
    }

    /// Reads a column of figures, and settles its unit.
    fn figures(
        &self,
        field: &Field,
        slots: &[&Slot],
        texts: &[Option<&str>],
        column: &mut Column,
    ) -> Vec<Content> {
        let unit = field.meaning.unit.as_ref();
        if column.kind != Kind::List
            && unit.is_none_or(PrintedUnit::is_canonical)
            && let Some(contents) = plain_figures(slots, texts, column.is_count())
        {
            column.unit = unit.map(|printed| printed.unit.clone());
            return contents;
        }
        let entries = slots.iter().zip(texts).map(|(slot, text)| {
            let text = text.unwrap_or("");
            reading::Entry { text, stored: slot.stored().filter(|_| text == slot.text()) }
        });
        let context = Context {
            unit: field.meaning.unit.clone(),
            plausible: column.plausible,
            table: self.table,
            document: self.document,
            ambiguous: field.spec.ambiguous,
            lists: column.kind == Kind::List,
        };
        let readings = reading::read_column(&entries.collect::<Vec<_>>(), &context);

        let wanted =
            column.property.as_ref().and_then(|name| self.vocabulary.property(name)?.unit.as_ref());
        let mut in_cells = readings.iter().filter_map(|reading| match reading {
            Reading::Figures { unit: Some(printed), .. }
                if wanted.is_none_or(|wanted| *wanted == printed.unit) =>
            {
                Some(printed)
            }
            _ => None,
        });
        if let Some(printed) = context.unit.as_ref().or_else(|| in_cells.next()) {
            (column.unit, column.scale) = (Some(printed.unit.clone()), printed.scale);
        }
        readings.into_iter().map(|reading| figure(reading, column)).collect()
    }
}

/// Most columns hold only bare figures and gaps, which need no evidence from each other.
fn plain_figures(slots: &[&Slot], texts: &[Option<&str>], is_count: bool) -> Option<Vec<Content>> {
    let mut contents = Vec::with_capacity(texts.len());
    for (slot, text) in slots.iter().zip(texts) {
        contents.push(match reading::read_plain(text.unwrap_or(""))? {
            _ if slot.stored().is_some() => return None,
            Some(figure) if is_count && figure.step != Decimal::ONE => return None,
            Some(figure) => Content::Values(Figures::from_buf([figure]), None),
            None => Content::Nothing(Cow::Borrowed(NO_VALUE)),
        });
    }
    Some(contents)
}

fn withheld(slot: &Slot, why: &str) -> Facts {
    Facts::One(Fact { footnote: Some(why.into()), ..valueless_fact(slot) })
}

fn facts(
    label: &str,
    slot: &Slot,
    content: Content,
    footnote: impl Fn() -> Option<Arc<str>>,
    trail: &mut Trail,
) -> Facts {
    if slot.status == Status::Withheld {
        return Facts::One(valueless_fact(slot));
    }
    let site = || Site::at(slot.place);
    let finding = match content {
        Content::Nothing(reason) => {
            trail.skip(slot, &reason);
            return Facts::default();
        }
        Content::Values(figures, settled) => {
            let is_clarified = slot.correction.is_some()
                && slot.status < Status::Corrected
                && !slot.errata.is_empty();
            let fact = |Figure { value, step }| Fact {
                value: Some(value),
                status: slot.status,
                step,
                settled: settled.or(is_clarified.then_some(Settled::Recipe)),
                footnote: footnote(),
                ..valueless_fact(slot)
            };
            return match figures.into_inner() {
                Ok([only]) => Facts::One(fact(only)),
                Err(items) => items.into_iter().map(fact).collect(),
            };
        }
        Content::Unreadable(why) => {
            let message = format!("`{}` cannot be read as `{label}`: {why}", slot.text());
            Diagnostic::new(&UNREADABLE_CELL, site(), message).with_help(
                "move a slid row back with a `[[repair]]`, or settle the cell with an `[[erratum]]`",
            )
        }
        Content::Ambiguous { thousands, decimals } => {
            let (thousands, decimals) = (thousands.normalize(), decimals.normalize());
            let message = format!("`{}` may be {thousands} or {decimals}", slot.text());
            Diagnostic::new(&AMBIGUOUS_NUMBER, site(), message).with_help(format!(
                "set `ambiguous = \"thousands\"` or `\"decimals\"` on the column `{label}` in the recipe"
            ))
        }
    };
    let facts = withheld(slot, &finding.message);
    trail.findings.push(finding);
    facts
}

const NO_VALUE: &str = "no value is printed";

fn words(slot: &Slot, text: &str, kind: Kind, spelled: impl FnOnce() -> EcoString) -> Content {
    match (cell::symbol_form(text), kind) {
        _ if slot.stored() == Some(Stored::Date) => {
            Content::Unreadable("the spreadsheet turned it into a date".to_owned())
        }
        (Form::Empty | Form::Dash, _) => Content::Nothing(Cow::Borrowed(NO_VALUE)),
        (Form::Mark, Kind::Mark) => single(Value::Mark),
        (_, Kind::Mark) => Content::Unreadable("the column holds marks".to_owned()),
        _ => single(Value::Text(spelled())),
    }
}

fn figure(reading: Reading, column: &Column) -> Content {
    let (kind, unit) = (column.kind, column.unit.as_ref());
    let is_whole = |item: &Figure| {
        <[_; 2]>::from(item.value.ends())
            .iter()
            .flatten()
            .all(|&end| end.is_integer() && i32::try_from(end).is_ok())
    };
    let unreadable = |why: &str| Content::Unreadable(why.to_owned());
    match reading {
        Reading::Empty | Reading::Dash => Content::Nothing(Cow::Borrowed(NO_VALUE)),
        Reading::Mark | Reading::Text => unreadable("it is not a figure"),
        Reading::Unreadable(why) => Content::Unreadable(why),
        Reading::Ambiguous { thousands, decimals } => Content::Ambiguous { thousands, decimals },
        Reading::Figures { unit: own, .. } if own.as_ref().map(|own| &own.unit) != unit => {
            unreadable("its unit is not the column's")
        }
        Reading::Figures { items, .. } if items.len() > 1 && kind != Kind::List => {
            unreadable("it is a list, and the column holds single figures")
        }
        Reading::Figures { items, .. }
            if kind != Kind::Range && items.iter().any(|item| item.value.number().is_none()) =>
        {
            unreadable("it is a range, and the column holds single figures")
        }
        Reading::Figures { items, .. } if column.is_count() && !items.iter().all(is_whole) => {
            unreadable("a count is a whole number")
        }
        Reading::Figures { items, settled, .. } => Content::Values(items, settled),
    }
}
