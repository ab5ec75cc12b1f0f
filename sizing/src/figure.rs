//! A number that remembers which inputs and printed values it was made from.

use std::ops::{Add, Div, Mul};

use katalog_data::{Citation, Row, Status};
use serde::Serialize;

use crate::number::tidy;
use crate::stop::Refusal;

pub(crate) const NM: &str = "N·m";
pub(crate) const MM: &str = "mm";
pub(crate) const RPM: &str = "/min";
pub(crate) const KGM2: &str = "kg·m²";

/// A named number in a formula.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Term {
    /// Its symbol in the formula, or a name.
    pub symbol: &'static str,
    /// Its value in `unit`.
    pub value: f64,
    /// Empty for a factor.
    pub unit: &'static str,
    /// Where it or its formula is printed, as `sit:207`. `None` for an input.
    pub line: Option<String>,
    /// Set if the value is corrected or disputed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub caveat: Option<Caveat>,
}

/// A corrected or disputed value that an answer rests on.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Caveat {
    /// The column in the data.
    pub field: &'static str,
    /// Corrected or disputed.
    pub status: Status,
    /// The value that was used.
    pub used: String,
    /// The cell's text.
    pub printed: &'static str,
    /// Where it is printed.
    pub line: String,
    /// The erratum's reason.
    pub why: &'static str,
}

impl Caveat {
    pub(crate) fn of(citation: &Citation) -> Option<Self> {
        let used = citation.value.filter(|_| citation.status >= Status::Corrected)?;
        Some(Self {
            field: citation.field,
            status: citation.status,
            used: used.to_string(),
            printed: citation.printed.unwrap_or_default(),
            line: citation.place.to_string(),
            why: citation.why.unwrap_or_default(),
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Figure {
    pub value: f64,
    pub terms: Vec<Term>,
}

impl Figure {
    pub fn bare(value: f64) -> Self {
        Self { value, terms: Vec::new() }
    }

    pub fn given(symbol: &'static str, value: f64, unit: &'static str) -> Self {
        Self { value, terms: vec![Term { symbol, value, unit, line: None, caveat: None }] }
    }

    /// A constant that a catalogue states outside its tables.
    pub fn stated(symbol: &'static str, value: f64, unit: &'static str, line: &str) -> Self {
        Self::bare(value).named(symbol, unit, line)
    }

    pub fn printed<R: Row>(row: &R, field: &str, symbol: &'static str) -> Result<Self, Refusal> {
        Self::if_printed(row, field, symbol)?.ok_or_else(|| {
            Refusal(format!("no {} is printed for it ({})", words::<R>(field), row.source().place))
        })
    }

    /// `None` where the catalogue is silent. A withheld value is still a refusal.
    pub fn if_printed<R: Row>(
        row: &R,
        field: &str,
        symbol: &'static str,
    ) -> Result<Option<Self>, Refusal> {
        debug_assert!(R::FIELDS.contains(&field), "{} has no field {field}", R::TABLE);
        let Some(citation) = row.cite(field) else { return Ok(None) };
        let Some(value) = citation.number() else {
            let why = citation.why.unwrap_or("it cannot be read").trim_end_matches('.');
            let (what, place) = (words::<R>(field), citation.place);
            return Err(Refusal(format!("the {what} at {place} is withheld: {why}")));
        };
        let (line, caveat) = (Some(citation.place.to_string()), Caveat::of(&citation));
        Ok(Some(Self {
            value,
            terms: vec![Term {
                symbol,
                value,
                unit: citation.unit.unwrap_or_default(),
                line,
                caveat,
            }],
        }))
    }

    /// Gives a result a symbol, and the line of its formula if there is one.
    pub fn named(mut self, symbol: &'static str, unit: &'static str, line: &str) -> Self {
        let line = (!line.is_empty()).then(|| line.to_owned());
        self.terms.push(Term { symbol, value: tidy(self.value), unit, line, caveat: None });
        self
    }

    pub fn map(&self, formula: impl FnOnce(f64) -> f64) -> Self {
        Self { value: formula(self.value), terms: self.terms.clone() }
    }

    pub fn with(&self, other: &Self, formula: impl FnOnce(f64, f64) -> f64) -> Self {
        let mut terms = self.terms.clone();
        terms.extend(other.terms.iter().filter(|term| !self.terms.contains(term)).cloned());
        Self { value: formula(self.value, other.value), terms }
    }

    pub fn max(self, other: Self) -> Self {
        if other.value > self.value { other } else { self }
    }

    pub fn min(self, other: Self) -> Self {
        if other.value < self.value { other } else { self }
    }

    pub fn line(&self) -> &str {
        self.terms.last().and_then(|term| term.line.as_deref()).unwrap_or_default()
    }
}

macro_rules! arithmetic {
    ($($operator:ident::$method:ident),*) => {$(
        impl $operator<&Figure> for &Figure {
            type Output = Figure;
            fn $method(self, other: &Figure) -> Figure {
                self.with(other, f64::$method)
            }
        }

        impl $operator<&Figure> for Figure {
            type Output = Figure;
            fn $method(self, other: &Figure) -> Figure {
                self.with(other, f64::$method)
            }
        }
    )*};
}

arithmetic!(Add::add, Mul::mul, Div::div);

/// `rated_torque_nm` as `rated torque`.
fn words<R: Row>(field: &str) -> String {
    let name = field.strip_suffix("_nm_per_rad").or_else(|| {
        R::unit(field)?;
        Some(field.rsplit_once('_')?.0)
    });
    name.unwrap_or(field).replace('_', " ")
}
