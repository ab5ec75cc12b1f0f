//! Lines of phrases in; cells with columns and rows out. Both `lattice` and `stream` use this
//! wherever no rule marks the cells.
//!
//! `columns` cuts each line into pieces, `wrapping` joins the pieces of a wrapped [`Cell`], and
//! `rows` gives each its rows. A [`Table`] holds the result.

mod cell;
pub mod columns;
mod grid;
pub mod rows;
#[cfg(test)]
mod tests;
pub mod wrapping;

pub use cell::{Cell, column_count, drawn_rows};
pub use columns::Extent;
pub use grid::{Band, Facing, Table};
