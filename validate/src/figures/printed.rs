//! The printed rows behind a table.

use katalog_model::{Block, Catalogue, Cell, Grid, Place, Table};

pub fn grids<'d>(catalogue: &'d Catalogue, table: &Table) -> impl Iterator<Item = &'d Grid> {
    table.blocks.iter().filter_map(|&block| match catalogue.document.blocks.get(block) {
        Some(Block::Table(grid)) => Some(grid),
        _ => None,
    })
}

/// The grid of `table` that has a row on the line of `place`, and that row's index.
pub fn locate<'d>(
    catalogue: &'d Catalogue,
    table: &Table,
    place: Place,
) -> Option<(&'d Grid, usize)> {
    grids(catalogue, table).find_map(|grid| {
        let line_of = |row: &Vec<Cell>| row.first().map(|cell| (cell.place.page, cell.place.line));
        let at = grid.rows.binary_search_by_key(&Some((place.page, place.line)), line_of).ok()?;
        Some((grid, at))
    })
}

/// The cells on the line of `place`; none if it is not a row of `table`.
pub fn row<'d>(catalogue: &'d Catalogue, table: &Table, place: Place) -> &'d [Cell] {
    locate(catalogue, table, place).map_or(&[], |(grid, at)| &grid.rows[at])
}
