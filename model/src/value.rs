//! What a cell holds, once read.

use std::fmt;

use ecow::EcoString;
use rust_decimal::Decimal;

/// Figures are in their column's unit.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Value {
    Number(Decimal),
    /// Boxed, as ranges are rare and would double the size of every value.
    Range(Box<Ends>),
    Text(EcoString),
    /// An availability mark, such as a stock dot.
    Mark,
}

/// An open end is `None`: `≥ 10` has no `max`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ends {
    pub min: Option<Decimal>,
    pub max: Option<Decimal>,
}

impl Value {
    pub fn range(min: Option<Decimal>, max: Option<Decimal>) -> Self {
        Self::Range(Box::new(Ends { min, max }))
    }

    #[inline]
    pub fn number(&self) -> Option<Decimal> {
        match self {
            Self::Number(number) => Some(*number),
            _ => None,
        }
    }

    #[inline]
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The same text as `to_string`, which is slow for the texts and whole numbers that keys are.
    pub fn spelled(&self) -> EcoString {
        match self {
            Self::Text(text) => text.clone(),
            Self::Number(number) if number.scale() == 0 => {
                itoa::Buffer::new().format(number.mantissa()).into()
            }
            other => ecow::eco_format!("{other}"),
        }
    }

    /// The ends of a range; a single number is both.
    #[inline]
    pub fn ends(&self) -> (Option<Decimal>, Option<Decimal>) {
        match self {
            Self::Number(number) => (Some(*number), Some(*number)),
            Self::Range(ends) => (ends.min, ends.max),
            _ => (None, None),
        }
    }
}

/// The spelling in keys and messages: `1889`, `0.085`, `-40..90`, `38/45`, `yes`.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let end =
            |end: &Option<Decimal>| end.map(|n| n.normalize().to_string()).unwrap_or_default();
        match self {
            Self::Number(number) => write!(f, "{}", number.normalize()),
            Self::Range(ends) => write!(f, "{}..{}", end(&ends.min), end(&ends.max)),
            Self::Text(text) => f.write_str(text),
            Self::Mark => f.write_str("yes"),
        }
    }
}
