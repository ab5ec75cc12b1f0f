//! One value, with the printed cell it came from.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use ecow::EcoString;
use rust_decimal::Decimal;
use thin_vec::ThinVec;

use crate::place::Place;
use crate::value::Value;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    /// `None` exactly when the status is [`Status::Withheld`].
    pub value: Option<Value>,
    pub status: Status,
    /// The cell as printed, markup included.
    pub raw: EcoString,
    pub place: Place,
    /// What one step in the last printed digit is worth, in the column's unit: 100 for `31,9` kN.
    /// Zero for text.
    pub step: Decimal,
    /// How a number that could be read two ways was settled.
    pub settled: Option<Settled>,
    /// The cell is printed in another row, and merged into this one.
    pub merged: bool,
    /// The footnotes on the cell or its header.
    pub footnote: Option<Arc<str>>,
    /// Indexes into [`crate::Catalogue::errata`], in the order applied.
    pub errata: ThinVec<u32>,
}

/// The facts of one cell, as a slice: none where nothing is printed, several only in a list.
/// The usual single fact lies in its row, with no allocation of its own.
#[derive(Clone, Debug)]
pub enum Facts {
    One(Fact),
    List(Vec<Fact>),
}

/// A cell of a product table, by index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FactId {
    pub table: u32,
    pub row: u32,
    pub column: u32,
}

impl FactId {
    pub fn new(table: usize, row: usize, column: usize) -> Self {
        Self { table: table as u32, row: row as u32, column: column as u32 }
    }
}

/// From most to least trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Status {
    Printed,
    /// A right figure that stood in the wrong place.
    Moved,
    Corrected,
    /// Kept as printed, but doubted.
    Disputed,
    /// No value is given out.
    Withheld,
}

impl Status {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Printed => "printed",
            Self::Moved => "moved",
            Self::Corrected => "corrected",
            Self::Disputed => "disputed",
            Self::Withheld => "withheld",
        }
    }
}

/// The evidence that told thousands from decimals in a cell such as `1,587`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Settled {
    Column,
    Series,
    Plausibility,
    Table,
    Document,
    Recipe,
}

impl Settled {
    pub fn describe(self) -> &'static str {
        match self {
            Self::Column => "other cells of the column can be read only this way",
            Self::Series => "only this reading continues the column's series",
            Self::Plausibility => "only this reading is plausible for the quantity",
            Self::Table => "the rest of the table uses the separator only this way",
            Self::Document => "the rest of the document uses the separator only this way",
            Self::Recipe => "the recipe or an erratum says so",
        }
    }
}

impl Fact {
    pub fn number(&self) -> Option<Decimal> {
        self.value.as_ref().and_then(Value::number)
    }
}

impl Default for Facts {
    fn default() -> Self {
        Self::List(Vec::new())
    }
}

impl Deref for Facts {
    type Target = [Fact];

    #[inline]
    fn deref(&self) -> &[Fact] {
        match self {
            Self::One(fact) => std::slice::from_ref(fact),
            Self::List(facts) => facts,
        }
    }
}

impl DerefMut for Facts {
    #[inline]
    fn deref_mut(&mut self) -> &mut [Fact] {
        match self {
            Self::One(fact) => std::slice::from_mut(fact),
            Self::List(facts) => facts,
        }
    }
}

impl<'f> IntoIterator for &'f Facts {
    type Item = &'f Fact;
    type IntoIter = std::slice::Iter<'f, Fact>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl FromIterator<Fact> for Facts {
    fn from_iter<I: IntoIterator<Item = Fact>>(facts: I) -> Self {
        Self::List(facts.into_iter().collect())
    }
}
