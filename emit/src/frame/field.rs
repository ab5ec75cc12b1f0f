//! A frame's columns, and what they hold.

use std::borrow::Cow;

use katalog_model::{Column, Decimal, Kind, Unit, Value};

use super::KEY;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Text,
    Number,
    Integer,
    Boolean,
}

#[derive(Clone, Debug, PartialEq)]
// A plain tag is quicker to match on than one hidden in the `Cow`.
#[repr(u8)]
pub(crate) enum Datum<'a> {
    Null,
    /// Never empty, as CSV could not tell that from null.
    Text(Cow<'a, str>),
    Number(Decimal),
    Integer(i64),
    Boolean(bool),
}

pub(crate) struct Field<'a> {
    pub name: String,
    pub about: Cow<'a, str>,
    pub ty: Type,
    pub required: bool,
    /// Every text that it can hold; empty where that is open.
    pub choices: &'static [&'static str],
    /// `None` for `key`, `item` and the fields of evidence.
    pub part: Option<Part<'a>>,
}

/// What a field shows of a table's or view's column.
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

impl Type {
    /// As a Table Schema spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "string",
            Self::Number => "number",
            Self::Integer => "integer",
            Self::Boolean => "boolean",
        }
    }

    /// Decided by what the column means, never by its values.
    fn of(column: &Column) -> Self {
        match column.kind {
            Kind::Text => Self::Text,
            Kind::Mark => Self::Boolean,
            Kind::Number if column.is_count() && column.unit == Some(Unit::ONE) => Self::Integer,
            Kind::Number | Kind::Range | Kind::List => Self::Number,
        }
    }
}

impl<'a> Datum<'a> {
    #[inline]
    pub fn text(text: impl Into<Cow<'a, str>>) -> Self {
        let text = text.into();
        if text.is_empty() { Self::Null } else { Self::Text(text) }
    }

    #[inline]
    pub fn number(number: Option<Decimal>) -> Self {
        number.map_or(Self::Null, Self::Number)
    }

    /// A page, line or cell. These count from 1, so 0 is none.
    #[inline]
    pub fn position(position: u32) -> Self {
        if position == 0 { Self::Null } else { Self::Integer(position.into()) }
    }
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

    /// `None` if the value could be written only by changing it.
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

    /// For values that the frame has already found to fit.
    #[inline]
    pub fn datum_or_null<'v>(&self, value: Option<&'v Value>) -> Datum<'v> {
        value.and_then(|value| self.datum(value)).unwrap_or(Datum::Null)
    }
}

/// The nearest double: the one that a reader gets from the decimal in CSV or JSON.
pub(crate) fn double(number: Decimal) -> f64 {
    // Both sides are exact, so the division rounds once.
    if let Ok(mantissa) = i64::try_from(number.mantissa())
        && mantissa.unsigned_abs() < 1 << f64::MANTISSA_DIGITS
        && let Some(power) = 10_i64.checked_pow(number.scale())
    {
        return mantissa as f64 / power as f64;
    }
    number.normalize().to_string().parse().unwrap_or(f64::NAN)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn doubles_are_those_of_the_printed_decimal() {
        let third = "1.3333333333333333333333333333";
        for text in ["0.000000085", "1889", "-0.3", "0.002246", "9007199254740993.5", third] {
            assert_eq!(double(text.parse().unwrap()), text.parse::<f64>().unwrap());
        }
    }
}
