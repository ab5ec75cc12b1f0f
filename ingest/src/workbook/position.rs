//! Where a cell is on its sheet.

use katalog_model::Place;

/// A row and a column, from 0.
pub type Position = (u32, u32);

pub fn place(page: u32, (row, column): Position) -> Place {
    Place { page: Some(page), ..Place::new(row.saturating_add(1), column.saturating_add(1)) }
}
