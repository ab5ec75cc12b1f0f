//! What a column is read from.

use katalog_model::{Decimal, Stored};

use super::separator::{Separator, SeparatorCounts};
use crate::text::units::PrintedUnit;

/// One cell: its text, and what a spreadsheet stored behind it.
#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    pub text: &'a str,
    pub stored: Option<Stored>,
}

/// What is known of a column from outside it.
#[derive(Clone, Debug, Default)]
pub struct Context {
    pub unit: Option<PrintedUnit>,
    /// The sizes that the quantity can have, in the canonical unit.
    pub plausible: Option<(Decimal, Decimal)>,
    pub table: SeparatorCounts,
    pub document: SeparatorCounts,
    /// What the recipe says that the separator in `1,587` marks. It outranks all evidence.
    pub ambiguous: Option<Separator>,
    /// The cells are lists, so `24 - 25` and `155 160` are two items each.
    pub lists: bool,
}
