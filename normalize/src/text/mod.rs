//! Text to figures: units as they are printed, the grammar of a cell, and a column's separators.

pub mod cell;
pub(crate) mod pattern;
pub mod reading;
pub mod units;
