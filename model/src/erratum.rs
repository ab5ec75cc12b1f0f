//! An erratum as it was applied.

use crate::diagnostic::Site;
use crate::place::Place;

#[derive(Clone, Debug)]
pub struct Erratum {
    /// The output name of the table.
    pub table: String,
    pub action: Action,
    /// The row as the erratum names it: a key, or the first printed cells. Empty for all rows.
    pub row: String,
    /// A column's label, or cell positions. Empty for all columns.
    pub column: String,
    pub printed: String,
    pub why: String,
    /// Where the erratum is written.
    pub site: Site,
    /// The printed cells that it changed or vouches for.
    pub places: Vec<Place>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    /// Holds the right text.
    Correct(String),
    /// Holds the same figure, spelled so that it can be read only one way.
    Clarify(String),
    /// By so many cells to the right and rows down.
    Move {
        right: i32,
        down: i32,
    },
    Dispute,
    Withhold,
    /// Right as printed, although a rule objects.
    Confirm,
}

impl Action {
    pub fn as_str(&self) -> &'static str {
        match self {
            Self::Correct(_) => "corrected",
            Self::Clarify(_) => "clarified",
            Self::Move { .. } => "moved",
            Self::Dispute => "disputed",
            Self::Withhold => "withheld",
            Self::Confirm => "confirmed",
        }
    }
}
