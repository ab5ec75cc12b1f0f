//! A product table: tidy, typed, and keyed.

use rust_decimal::Decimal;

use crate::diagnostic::Site;
use crate::fact::{Fact, Facts};
use crate::place::Place;
use crate::unit::Unit;

#[derive(Clone, Debug, Default)]
pub struct Table {
    /// Unique in the dataset, in snake case.
    pub name: String,
    pub about: String,
    /// An index into [`crate::Dataset::catalogues`].
    pub catalogue: usize,
    pub family: String,
    pub design: Option<String>,
    /// The key columns come first.
    pub columns: Vec<Column>,
    /// In printed order; the rows of a matrix run along each printed row in turn.
    pub rows: Vec<Row>,
    /// Withheld cells that belong to no row and column.
    pub strays: Vec<Stray>,
    /// The printed grids, as indexes into the document's blocks.
    pub blocks: Vec<usize>,
    /// The rules that the recipe asks for by name, each with its place in the recipe.
    pub rules: Vec<(String, Site)>,
    /// The table's name as errata in its own catalogue spell it.
    pub recipe_name: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Column {
    /// What recipes, errata, rules, views and keys call it: `rated_torque`, `mass.hub`, `H_1`.
    pub label: String,
    /// The output name without its unit: `mass_hub`, `dim_h1`.
    pub stem: String,
    pub about: String,
    /// A name from the vocabulary; `None` for a bare drawing letter.
    pub property: Option<String>,
    pub kind: Kind,
    /// `None` for text and marks.
    pub unit: Option<Unit>,
    /// What the printed figures were multiplied by: 1000 for a column in kN.
    pub scale: Decimal,
    pub is_key: bool,
    /// The key's values are the headings of a matrix, as the bores in a table of size by bore.
    pub is_across: bool,
    /// The header cells above it, top first: their text and place.
    pub header: Vec<(String, Place)>,
    /// The least and greatest figure that the vocabulary finds plausible for the property.
    pub plausible: Option<(Decimal, Decimal)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Number,
    /// Holds ranges, and perhaps single numbers. Output has a column for each end.
    Range,
    /// Several numbers per row, a fact each.
    List,
    Text,
    Mark,
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// `size=38/45;spider=92 Sh A`.
    pub key: String,
    /// One per column.
    pub cells: Vec<Facts>,
    /// For each column that has no fact and no dash: the blank cell's place, where one is known.
    pub blanks: Vec<(usize, Place)>,
}

/// A withheld cell that belongs to no row and column, such as a figure under no heading.
#[derive(Clone, Debug)]
pub struct Stray {
    /// It belongs to no row, so its place is its key: `line=476;cell=5`.
    pub key: String,
    pub fact: Fact,
}

impl Table {
    /// Finds a column by its label, or by its output name with or without the unit.
    pub fn column(&self, name: &str) -> Option<usize> {
        let by_label = self.columns.iter().position(|column| column.label == name);
        by_label.or_else(|| self.columns.iter().position(|c| c.stem == name || c.name() == name))
    }

    pub fn key_len(&self) -> usize {
        self.columns.iter().take_while(|column| column.is_key).count()
    }
}

impl Column {
    /// Whether it counts things, and so holds whole numbers.
    pub fn is_count(&self) -> bool {
        self.property.as_ref().unwrap_or(&self.label).ends_with("_count")
    }

    /// The output name, with the unit last: `rated_torque_nm`.
    pub fn name(&self) -> String {
        self.name_with("")
    }

    /// The output name of one end of a range: `bore_min_mm` for `end = "min"`.
    pub fn name_with(&self, end: &str) -> String {
        let suffix = self.unit.as_ref().map(Unit::suffix).unwrap_or_default();
        let parts = [self.stem.as_str(), end, suffix.as_str()];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("_")
    }
}

impl Row {
    /// The column's fact; in a list, its first.
    #[inline]
    pub fn fact(&self, column: usize) -> Option<&Fact> {
        self.cells.get(column)?.first()
    }
}
