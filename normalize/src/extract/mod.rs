//! Shows every table of a document as it reads with no recipe: figures, ranges and their units.

mod findings;
#[cfg(test)]
mod tests;

use foldhash::{HashMap, HashSet};
use katalog_model::{Cell, Diagnostic, Document, Grid, Line, Place};
use rayon::prelude::*;

use crate::compile::read::doubts;
use crate::compile::unguided::{Table, Unguided};
use crate::infer::Surroundings;
use crate::text::reading::{Reading, Separator};
use crate::vocabulary::Vocabulary;
pub use findings::CODES;

pub struct Extraction<'d> {
    pub tables: Vec<TypedTable<'d>>,
    /// The sites name no file.
    pub findings: Vec<Diagnostic>,
}

pub struct TypedTable<'d> {
    pub caption: Option<&'d Line>,
    /// The cells that are not empty, row by row.
    pub cells: Vec<TypedCell<'d>>,
}

pub struct TypedCell<'d> {
    /// From 0, in the grid.
    pub row: usize,
    pub col: usize,
    pub cell: &'d Cell,
    pub is_header: bool,
    pub reading: Reading,
}

/// `ambiguous` settles the numbers that evidence leaves open, and no others.
pub fn extract<'d>(
    document: &'d Document,
    vocabulary: &Vocabulary,
    ambiguous: Option<Separator>,
) -> Extraction<'d> {
    let unguided = Unguided::new(document, vocabulary, ambiguous);
    let grids: Vec<_> = document.grids().collect();
    let typed = grids.par_iter().map(|&(block, grid)| {
        let read = unguided.read(block, grid, |table| type_cells(grid, table));
        let (cells, findings) = read.unwrap_or_else(|refusal| {
            (cells(grid, HashMap::default(), &HashSet::default()), vec![refusal])
        });
        (TypedTable { caption: Surroundings::of(&document.blocks, block).caption, cells }, findings)
    });
    let (tables, findings): (Vec<_>, Vec<Vec<_>>) = typed.unzip();
    let mut findings = findings.concat();
    if tables.is_empty() && !document.findings.iter().any(Diagnostic::is_open) {
        findings.push(findings::no_table());
    }
    Extraction { tables, findings }
}

fn type_cells<'d>(grid: &'d Grid, table: Table) -> (Vec<TypedCell<'d>>, Vec<Diagnostic>) {
    let mut findings = table.trail.findings;
    findings.extend(table.fields.iter().flat_map(findings::of));
    findings.extend(table.fields.iter().flat_map(doubts::of));
    findings.sort_by_key(|finding| finding.site.place);
    findings.dedup();

    let mut readings: HashMap<Place, Reading> = HashMap::default();
    for field in table.fields {
        for cell in field.cells.into_iter().filter(|cell| cell.slot().cell.is_some()) {
            let slot = cell.slot();
            match (readings.get_mut(&slot.place), cell.reading) {
                // The second half of `20 x 47`.
                (Some(Reading::Figures { items, .. }), Reading::Figures { items: more, .. })
                    if field.field.part == Some(1) && !slot.covered =>
                {
                    items.extend(more)
                }
                (Some(_), _) if slot.covered => {}
                (_, reading) => drop(readings.insert(slot.place, reading)),
            }
        }
    }
    (cells(grid, readings, &table.frame.header), findings)
}

fn cells<'d>(
    grid: &'d Grid,
    mut readings: HashMap<Place, Reading>,
    header: &HashSet<Place>,
) -> Vec<TypedCell<'d>> {
    let mut cells = Vec::with_capacity(readings.len());
    for (row, printed) in grid.rows.iter().enumerate() {
        for (col, cell) in printed.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            let reading = readings.remove(&cell.place).unwrap_or(Reading::Text);
            cells.push(TypedCell {
                row,
                col,
                cell,
                is_header: header.contains(&cell.place),
                reading,
            });
        }
    }
    cells
}
