//! Drafts a description for each column.

use std::fmt::Write;
use std::sync::Arc;

use katalog_model::{Code, Kind};

use super::{DECIDE, Names, quoted, slug, try_out};
use crate::codes::{AMBIGUOUS_NUMBER, UNKNOWN_UNIT, UNREADABLE_CELL};
use crate::compile::ledger::Trail;
use crate::compile::shape::Field;
use crate::compile::typing::Reader;
use crate::infer::sheet::{Sheet, Slot};
use crate::recipe::{Holds, Name, Positions};
use crate::text::cell::{self, Form};
use crate::text::units;
use crate::vocabulary::fold;

/// The `[table.columns]` of a sheet whose other keys are `outline`.
pub fn of(sheet: &Sheet, outline: &str, reader: &Reader) -> Option<String> {
    let inferred = try_out(sheet, outline, reader.vocabulary)?.fields;
    // Naming every position brings out the columns that have no header too.
    let all =
        try_out(sheet, &format!("{outline}columns.1- = \"unheaded\"\n"), reader.vocabulary)?.fields;
    let mut names = Names::default();
    let mut text = "\n[table.columns]\n".to_owned();
    for printed in all.iter().filter(|field| {
        field.position > 0
            && field.variant.is_none()
            && field.slots.iter().any(|slot| slot.is_own())
    }) {
        let parts: Vec<&Field> =
            inferred.iter().filter(|field| field.position == printed.position).collect();
        let line = match parts[..] {
            [_, _, ..] if parts.iter().all(|part| names.take(&part.meaning.stem)) => {
                continue;
            }
            [field] => describe(field, &selector(field, &all, &inferred), &mut names, reader),
            _ => {
                let mut field = printed.clone();
                field.meaning = Default::default();
                describe(&field, &field.position.to_string(), &mut names, reader)
            }
        };
        text.push_str(&line);
    }
    Some(text)
}

/// The lowest header cell that says more than a unit: its text, and its words without the unit.
fn worded_header<'f>(field: &'f Field) -> Option<(&'f str, String)> {
    let texts = field.header().rev().map(|slot| slot.text());
    let words = |text: &str| units::in_heading(text).map_or(text.to_owned(), |(_, rest)| rest);
    let is_unit = |text: &str| field.header().count() > 1 && units::parse(text).is_some();
    texts
        .filter(|text| !is_unit(text))
        .map(|text| (text, words(text)))
        .find(|(_, words)| words.contains(char::is_alphanumeric))
}

/// Whether the inferred label can be written in a recipe, and suits the cells.
fn label_fits(field: &Field, reader: &Reader) -> bool {
    let base = field.meaning.label.split('.').next().unwrap_or_default();
    let Some(property) = reader.vocabulary.property(base) else {
        return !base.is_empty() && !Name::is_word(base);
    };
    let is_measured = |slot: &Slot| {
        cell::form(slot.text()) == Form::Figure && slot.text().ends_with(char::is_alphabetic)
    };
    property.unit.is_some() || field.position == 1 || !field.slots.iter().all(is_measured)
}

/// The header's text where that picks just this column, so that columns may move; else its position.
fn selector(field: &Field, all: &[Field], inferred: &[Field]) -> String {
    let text = worded_header(field).map_or("", |(text, _)| text);
    let shares = |other: &Field| {
        other.position != field.position
            && (other.meaning.label == text
                || other.header().any(|slot| fold(slot.text()) == fold(text)))
    };
    let is_positions = Positions::parse(text.split(':').next().unwrap_or_default()).is_some();
    if text.is_empty() || is_positions || all.iter().chain(inferred).any(shares) {
        field.position.to_string()
    } else {
        quoted(text)
    }
}

/// How many findings of each kind reading the field gives, and the kind that it is read as.
fn trial(field: &Field, reader: &Reader) -> (impl Fn(&Code) -> usize + use<>, Kind, bool) {
    let mut trail = Trail::default();
    let column = reader.read(field, &mut trail, |_, _| {});
    (
        move |code: &Code| trail.findings.iter().filter(|finding| finding.code == code).count(),
        column.kind,
        column.unit.is_some(),
    )
}

fn describe(field: &Field, selector: &str, names: &mut Names, reader: &Reader) -> String {
    let mut field = field.clone();
    let header = field.header().map(|slot| slot.text()).collect::<Vec<_>>().join(" / ");
    let filled = field.slots.iter().filter(|slot| slot.is_own()).count();
    let misfits = |field: &Field| trial(field, reader).0(&UNREADABLE_CELL);
    let mut questions = Vec::new();

    let lacks_unit = trial(&field, reader).0(&UNKNOWN_UNIT) > 0;
    let is_sound = label_fits(&field, reader)
        && !lacks_unit
        && misfits(&field) * 2 <= filled
        && names.take(&field.meaning.stem);
    let mut keys = Vec::new();
    if is_sound {
        keys.push(format!("is = {}", quoted(&field.meaning.label)));
    } else {
        questions.push(match field.meaning.property.take() {
            Some(property) if lacks_unit => format!("this may be `{property}`, but no unit is printed. If so, write \"{property} [unit]\"."),
            _ => "name this column, with a property of the vocabulary if one fits.".to_owned(),
        });
        let words = worded_header(&field).map(|(_, words)| words);
        let name = match slug(&words.unwrap_or_default(), 4) {
            name if name.is_empty() => format!("column_{}", field.position),
            name if !Name::is_word(&name)
                || reader.vocabulary.property(&name).is_some()
                || name == "key" =>
            {
                format!("printed_{name}")
            }
            name => name,
        };
        let about = if header.is_empty() { format!("Column {}", field.position) } else { header };
        keys.extend([
            format!("is = \"{}\"", names.unique(&name)),
            format!("about = {}", quoted(&about)),
        ]);
    }

    // One odd cell is left for `check` to report; several mean that the column is of another kind.
    let tolerable = filled / 8;
    if misfits(&field) > tolerable || misfits(&field) > 0 && filled < 8 {
        for (holds, word) in
            [(Holds::Ranges, "ranges"), (Holds::Lists, "lists"), (Holds::Text, "text")]
        {
            Arc::make_mut(&mut field.spec).holds = Some(holds);
            if misfits(&field) <= tolerable || holds == Holds::Text {
                keys.push(format!("holds = \"{word}\""));
                questions.push(format!("its cells are mixed, so they are read as {word}. `take` can pick the figure out of each."));
                break;
            }
        }
    }
    let (found, kind, has_unit) = trial(&field, reader);
    if found(&AMBIGUOUS_NUMBER) > 0 {
        questions.push("its separator may mark thousands or decimals. Add ambiguous = \"thousands\" or \"decimals\".".to_owned());
    }
    if !has_unit && !lacks_unit && !matches!(kind, Kind::Text | Kind::Mark) {
        questions.push(
            "no unit is printed. Add it in brackets after the name, or [1] for a count.".to_owned(),
        );
    }

    let mut text = String::new();
    for question in questions {
        let _ = writeln!(text, "{DECIDE} {question}");
    }
    let _ = match &keys[..] {
        [only] => writeln!(text, "{selector} = {}", only.trim_start_matches("is = ")),
        _ => writeln!(text, "{selector} = {{ {} }}", keys.join(", ")),
    };
    text
}
