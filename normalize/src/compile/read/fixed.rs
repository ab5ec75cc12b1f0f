//! A column whose kind and unit the recipe fixes. A cell that does not fit it is unreadable.

use katalog_model::{Column, Kind, Stored};

use super::cells::ReadField;
use crate::compile::format_1::Forms;
use crate::recipe::Holds;
use crate::text::cell::{self, Form};
use crate::text::reading::{Figure, Reading};
use crate::vocabulary::{Property, Vocabulary};

/// Settles what must be known before reading. An open column of figures stays [`Kind::Number`].
pub(super) fn choose_kind(read: &mut ReadField, vocabulary: &Vocabulary) {
    let column = &mut read.columns[0];
    let property = column.property.as_ref().and_then(|name| vocabulary.property(name));
    column.kind = match (read.field.spec.holds, property) {
        (Some(Holds::Numbers), _) => Kind::Number,
        (Some(Holds::Ranges), _) => Kind::Range,
        (Some(Holds::Lists), _) => Kind::List,
        (Some(Holds::Text), _) => Kind::Text,
        (Some(Holds::Marks), _) => Kind::Mark,
        (None, Some(Property { is_mark: true, .. })) if !read.field.is_open => Kind::Mark,
        (None, Some(Property { unit: None, is_mark: false, .. })) => Kind::Text,
        _ if read.field.meaning.is_name && read.field.is_open => Kind::Text,
        _ if read.field.is_open => Kind::Number,
        _ => {
            let mut forms = Forms::default();
            for text in read.cells.iter().filter_map(|cell| cell.text.as_deref()) {
                match cell::form(text) {
                    Form::Figure => forms.numbers += 1,
                    Form::Range => forms.ranges += 1,
                    Form::List => forms.lists += 1,
                    Form::Mark => forms.marks += 1,
                    Form::Text if vocabulary.absence(text).is_none() => forms.words += 1,
                    _ => {}
                }
            }
            forms.kind(property.is_some())
        }
    };
}

/// Gives the column its unit, and makes each cell of another kind or unit unreadable.
pub(super) fn refuse_misfits(read: &mut ReadField, vocabulary: &Vocabulary) {
    let column = &mut read.columns[0];
    if !matches!(column.kind, Kind::Text | Kind::Mark) {
        let property = column.property.as_ref().and_then(|name| vocabulary.property(name));
        let wanted = property.and_then(|property| property.unit.as_ref());
        let mut in_cells = read.cells.iter().filter_map(|cell| match &cell.reading {
            Reading::Figures { unit: Some(own), .. } => {
                Some(own).filter(|own| wanted.is_none_or(|wanted| *wanted == own.unit))
            }
            _ => None,
        });
        if let Some(printed) = read.field.meaning.unit.as_ref().or_else(|| in_cells.next()) {
            (column.unit, column.scale) = (Some(printed.unit.clone()), printed.scale);
        }
    }
    for cell in &mut read.cells {
        let why = match cell.slot().stored() {
            _ if cell.text.is_none() => Some("it does not have the form that the recipe expects"),
            Some(Stored::Date) if matches!(column.kind, Kind::Text | Kind::Mark) => {
                Some("the spreadsheet turned it into a date")
            }
            _ => misfit(&cell.reading, column),
        };
        if let Some(why) = why {
            cell.reading = Reading::Unreadable(why.to_owned());
        }
    }
}

fn misfit(reading: &Reading, column: &Column) -> Option<&'static str> {
    let (items, unit) = match (reading, column.kind) {
        (Reading::Text, Kind::Mark) => return Some("the column holds marks"),
        (_, Kind::Text | Kind::Mark) => return None,
        (Reading::Mark | Reading::Text, _) => return Some("it is not a figure"),
        (Reading::Figures { items, unit, .. }, _) => (items, unit),
        _ => return None,
    };
    if unit.as_ref().map(|own| &own.unit) != column.unit.as_ref() {
        Some("its unit is not the column's")
    } else if items.len() > 1 && column.kind != Kind::List {
        Some("it is a list, and the column holds single figures")
    } else if column.kind != Kind::Range && items.iter().any(|item| item.value.number().is_none()) {
        Some("it is a range, and the column holds single figures")
    } else {
        broken_count(items, column)
    }
}

pub(super) fn broken_count(items: &[Figure], column: &Column) -> Option<&'static str> {
    let ends = items.iter().flat_map(|item| <[_; 2]>::from(item.value.ends())).flatten();
    let is_whole = || ends.into_iter().all(|end| end.is_integer() && i32::try_from(end).is_ok());
    (column.is_count() && !is_whole()).then_some("a count is a whole number")
}
