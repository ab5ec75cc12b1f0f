//! Where values are printed, and how far they can be trusted.

#![allow(dead_code, unused_imports)] // Few datasets need every way to build a `Source`.

use core::fmt;

pub(crate) use crate::{Catalogue, Family};

/// What all row types can do.
pub trait Row: Sized + 'static {
    /// The table's name in the other formats, and for `katalog why`.
    const TABLE: &'static str;

    /// The fields that hold printed values.
    const FIELDS: &'static [&'static str];

    /// The table's rows.
    fn all() -> &'static [Self];

    /// A field's unit as people write it, such as `N·m`. `None` for a text, a count or a factor.
    fn unit(field: &str) -> Option<&'static str>;

    /// Where the row is printed.
    fn source(&self) -> &Source;

    /// The value of one of [`Self::FIELDS`], by name.
    fn value(&self, field: &str) -> Option<Value>;

    /// A field's value, with its place and status. A withheld value has a citation too.
    ///
    /// `None` if nothing is printed for the field, or if it is not one of [`Self::FIELDS`].
    fn cite(&self, field: &str) -> Option<Citation> {
        let field = *Self::FIELDS.iter().find(|known| **known == field)?;
        let source = self.source();
        let apart = source.apart.iter().find(|apart| apart.fields.split(' ').any(|f| f == field));
        let Apart { place, status, printed, why, .. } = match apart {
            Some(apart) => *apart,
            None => source.place.has(""),
        };
        let value = self.value(field);
        if value.is_none() && status == Status::Printed {
            return None;
        }
        let unit = Self::unit(field);
        Some(Citation { field, value, unit, place: place?, status, printed, why })
    }

    /// The citation of each field that has one.
    fn citations(&self) -> impl Iterator<Item = Citation> {
        Self::FIELDS.iter().filter_map(|field| self.cite(field))
    }

    /// The citations of the values that are corrected, disputed or withheld.
    fn caveats(&self) -> impl Iterator<Item = Citation> {
        self.citations().filter(|citation| citation.status >= Status::Corrected)
    }
}

/// One value with its evidence. It displays as `mass_kg = 2.5 (maker:200)`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Citation {
    /// The field's name, which ends in its unit.
    pub field: &'static str,
    /// `None` if it is withheld. A list keeps the items that are not.
    pub value: Option<Value>,
    /// As [`Row::unit`] gives it.
    pub unit: Option<&'static str>,
    /// Where it is printed.
    pub place: Place,
    /// How far it can be trusted; for a list, the least trusted item.
    pub status: Status,
    /// The cell's text, unless the status is [`Status::Printed`].
    pub printed: Option<&'static str>,
    /// The reason for a status other than [`Status::Printed`].
    pub why: Option<&'static str>,
}

/// What a field holds.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(untagged))]
pub enum Value {
    /// A figure or a count, in the field's unit.
    Number(f64),
    /// A text, or a variant's spelling.
    Text(&'static str),
    /// Several figures.
    List(&'static [f64]),
    /// An availability mark.
    Mark(bool),
}

closed_set! {
    /// How far a value can be trusted, from most to least.
    pub enum Status {
        /// As the catalogue prints it.
        Printed = "printed",
        /// A right figure that stood in the wrong place.
        Moved = "moved",
        /// A misprint, put right.
        Corrected = "corrected",
        /// Kept as printed, but doubted.
        Disputed = "disputed",
        /// No value is given out.
        Withheld = "withheld",
    }
}

/// A printed line. It displays as `maker:200`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Place {
    /// The catalogue, whose `file` is the document.
    pub catalogue: Catalogue,
    /// The page of a PDF or the sheet of a workbook, from 1.
    pub page: Option<u32>,
    /// The line of a text or the row of a sheet, from 1.
    pub line: u32,
}

/// Where a row is printed. [`Row::cite`] tells it for each value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Source {
    /// The line that holds most of the row.
    pub place: Place,
    apart: &'static [Apart],
}

/// Fields that come from another line than their row, or are not simply as printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Apart {
    /// Their names, with spaces between.
    fields: &'static str,
    place: Option<Place>,
    status: Status,
    printed: Option<&'static str>,
    why: Option<&'static str>,
}

pub(crate) const fn at(catalogue: Catalogue, line: u32) -> Place {
    Place { catalogue, page: None, line }
}

impl Place {
    pub(crate) const fn page(self, page: u32) -> Self {
        Self { page: Some(page), ..self }
    }

    pub(crate) const fn whole(self) -> Source {
        self.but(&[])
    }

    pub(crate) const fn but(self, apart: &'static [Apart]) -> Source {
        Source { place: self, apart }
    }

    pub(crate) const fn has(self, fields: &'static str) -> Apart {
        Apart { place: Some(self), ..stated(fields) }
    }
}

/// Fields that a view states, and no line prints.
pub(crate) const fn stated(fields: &'static str) -> Apart {
    Apart { fields, place: None, status: Status::Printed, printed: None, why: None }
}

impl Apart {
    pub(crate) const fn is(self, status: Status, printed: &'static str, why: &'static str) -> Self {
        let why = if why.is_empty() { None } else { Some(why) };
        Self { status, printed: Some(printed), why, ..self }
    }
}

/// The types that fields have.
pub(crate) trait Field {
    fn value(self) -> Option<Value>;
}

impl Field for f64 {
    fn value(self) -> Option<Value> {
        Some(Value::Number(self))
    }
}

impl Field for u32 {
    fn value(self) -> Option<Value> {
        Some(Value::Number(self.into()))
    }
}

impl Field for bool {
    fn value(self) -> Option<Value> {
        self.then_some(Value::Mark(true))
    }
}

impl Field for &'static str {
    fn value(self) -> Option<Value> {
        Some(Value::Text(self))
    }
}

impl Field for &'static [f64] {
    fn value(self) -> Option<Value> {
        (!self.is_empty()).then_some(Value::List(self))
    }
}

impl<T: Field> Field for Option<T> {
    fn value(self) -> Option<Value> {
        self?.value()
    }
}

impl Citation {
    /// The value, if it is a figure.
    pub fn number(&self) -> Option<f64> {
        match self.value {
            Some(Value::Number(number)) => Some(number),
            _ => None,
        }
    }
}

impl fmt::Display for Citation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.field)?;
        if let Some(value) = self.value {
            write!(f, " = {value}")?;
        }
        write!(f, " ({}", self.place)?;
        if let Some(printed) = self.printed {
            write!(f, ", {}, printed {printed:?}", self.status)?;
        }
        f.write_str(")")
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => f.pad(text),
            Self::List(items) => write!(f, "{items:?}"),
            Self::Mark(mark) => f.pad(if *mark { "yes" } else { "no" }),
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.page {
            Some(page) => write!(f, "{}#page={page}:{}", self.catalogue, self.line),
            None => write!(f, "{}:{}", self.catalogue, self.line),
        }
    }
}
