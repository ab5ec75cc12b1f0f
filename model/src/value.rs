//! What a cell holds, once read.

use std::fmt;

use crate::{Decimal, EcoString};

/// Figures are in their column's unit.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Value {
    Number(Decimal),
    /// An open end is `None`: `≥ 10` has no `max`.
    Range {
        min: Option<Decimal>,
        max: Option<Decimal>,
    },
    Text(EcoString),
    /// An availability mark, such as a stock dot.
    Mark,
}

impl Value {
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
        match *self {
            Self::Number(number) => (Some(number), Some(number)),
            Self::Range { min, max } => (min, max),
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
            Self::Range { min, max } => write!(f, "{}..{}", end(min), end(max)),
            Self::Text(text) => f.write_str(text),
            Self::Mark => f.write_str("yes"),
        }
    }
}
