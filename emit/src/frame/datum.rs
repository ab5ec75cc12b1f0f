//! What one cell of a frame holds, and how its figure is spelled.

use std::borrow::Cow;
use std::io::{self, Write};

use katalog_model::{Column, Decimal, Kind, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Text,
    Number,
    Integer,
    Boolean,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Datum<'a> {
    Null,
    /// Never empty, as CSV could not tell that from null.
    Text(Cow<'a, str>),
    Number(Decimal),
    Integer(i64),
    Boolean(bool),
}

/// Takes each row of a frame in turn.
pub(crate) type Visit<'v> = dyn FnMut(&[Datum]) -> io::Result<()> + 'v;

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

    /// From the column's kind, not its values: masses of 2 and 3 kg are still numbers, not integers.
    pub fn of(column: &Column) -> Self {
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

/// The exact decimal, with no exponent and no trailing zeros: `0.000000085`, `1889`.
pub(crate) fn digits(number: Decimal) -> impl AsRef<str> {
    number.normalize().array_string()
}

/// As [`digits`], but `1889.0` for a whole number.
pub(crate) fn write_with_point(number: Decimal, out: &mut impl Write) -> io::Result<()> {
    let digits = digits(number);
    out.write_all(digits.as_ref().as_bytes())?;
    if digits.as_ref().contains('.') { Ok(()) } else { out.write_all(b".0") }
}

/// The nearest double: the one that a reader gets from the decimal in CSV or JSON.
pub(crate) fn double(number: Decimal) -> f64 {
    // 0.085 is 85 / 1000. Doubles hold both exactly, so the quotient is rounded only once.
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
    fn decimals_are_spelled_exactly() {
        let spelled = ["0.0000000850", "1889.00", "1200", "-0.30", "-0.0"].map(|text| {
            let mut out = Vec::new();
            write_with_point(text.parse().unwrap(), &mut out).unwrap();
            String::from_utf8(out).unwrap()
        });
        assert_eq!(spelled, ["0.000000085", "1889.0", "1200.0", "-0.3", "0.0"]);
    }

    #[test]
    fn doubles_are_those_of_the_printed_decimal() {
        let third = "1.3333333333333333333333333333";
        for text in ["0.000000085", "1889", "-0.3", "0.002246", "9007199254740993.5", third] {
            assert_eq!(double(text.parse().unwrap()), text.parse::<f64>().unwrap());
        }
    }
}
