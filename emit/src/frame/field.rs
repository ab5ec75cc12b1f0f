//! A column of a frame. "Field" is the Data Package's word, and keeps it apart from the model's
//! `Column`: one range column gives two fields.

use std::borrow::Cow;

use katalog_model::{Column, Kind, Unit, Value};

use super::datum::{Datum, Type};

/// The column that names a row, in product tables, views and `facts`.
pub(crate) const KEY: &str = "key";

/// The column that numbers the items of a list.
pub(super) const ITEM: &str = "item";

pub(crate) struct Field<'a> {
    pub name: String,
    pub about: Cow<'a, str>,
    pub ty: Type,
    pub required: bool,
    /// The only texts that it can hold, such as the statuses. Empty if any is allowed.
    pub choices: &'static [&'static str],
    /// `None` for `key`, `item` and the fields of evidence.
    pub part: Option<Part<'a>>,
}

/// The column of a table or view that a field shows and, of a range, which end.
#[derive(Clone, Copy)]
pub(crate) struct Part<'a> {
    pub index: usize,
    pub column: &'a Column,
    pub end: Option<End>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum End {
    Min,
    Max,
}

impl<'a> Field<'a> {
    pub fn optional(name: &str, ty: Type, about: &'static str) -> Self {
        let (name, about) = (name.to_owned(), about.into());
        Self { name, about, ty, required: false, choices: &[], part: None }
    }

    pub fn required(name: &str, ty: Type, about: &'static str) -> Self {
        Self { required: true, ..Self::optional(name, ty, about) }
    }

    pub fn one_of(self, choices: &'static [&'static str]) -> Self {
        Self { choices, ..self }
    }

    pub fn key() -> Self {
        Self::required(KEY, Type::Text, "Tells the row from all others, and leads to its facts")
    }

    /// A field for the column, or one for each end of a range.
    pub fn of(index: usize, column: &'a Column) -> Vec<Self> {
        let field = |end, name: String, about: Cow<'a, str>| Self {
            name,
            about,
            part: Some(Part { index, column, end }),
            ..Self::optional("", Type::of(column), "")
        };
        let about = if column.about.is_empty() { &column.label } else { &column.about };
        if column.kind != Kind::Range {
            return vec![field(None, column.name(), about.into())];
        }
        vec![
            field(Some(End::Min), column.name_with("min"), format!("{about}, lower end").into()),
            field(Some(End::Max), column.name_with("max"), format!("{about}, upper end").into()),
        ]
    }

    pub fn unit(&self) -> Option<&'a Unit> {
        self.part?.column.unit.as_ref()
    }

    pub fn property(&self) -> Option<&'a str> {
        self.part?.column.property.as_deref()
    }

    pub fn is_key(&self) -> bool {
        self.part.is_some_and(|part| part.column.is_key)
    }

    /// The header cells above the column, top first.
    pub fn printed_header(&self) -> String {
        let cells = self.part.iter().flat_map(|part| &part.column.header);
        cells.map(|(text, _)| text.as_str()).collect::<Vec<_>>().join(" / ")
    }

    /// `None` if the value does not fit the field's type, as 4.5 in a count.
    #[inline]
    pub fn datum<'v>(&self, value: &'v Value) -> Option<Datum<'v>> {
        Some(match (self.ty, self.part.and_then(|part| part.end), value) {
            (Type::Text, _, Value::Text(text)) => Datum::text(text.as_str()),
            (Type::Text, _, other) => Datum::text(other.to_string()),
            (Type::Boolean, _, Value::Mark) => Datum::Boolean(true),
            (Type::Integer, _, Value::Number(count)) if count.is_integer() => {
                Datum::Integer(u32::try_from(*count).ok()?.into())
            }
            (Type::Number, _, Value::Number(number)) => Datum::Number(*number),
            (Type::Number, Some(End::Min), Value::Range(ends)) => Datum::number(ends.min),
            (Type::Number, Some(End::Max), Value::Range(ends)) => Datum::number(ends.max),
            _ => return None,
        })
    }

    /// Null where there is no value. A value that does not fit has stopped `frame::all` earlier.
    #[inline]
    pub fn datum_or_null<'v>(&self, value: Option<&'v Value>) -> Datum<'v> {
        value.and_then(|value| self.datum(value)).unwrap_or(Datum::Null)
    }
}
