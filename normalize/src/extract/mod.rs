//! Types every table of a document with no recipe: figures, ranges and their units.

mod alignment;
mod band;
mod columns;
mod findings;
mod placement;
mod remark;

mod rows;
mod series;
mod stated;
#[cfg(test)]
mod tests;
mod unit_column;

use std::collections::HashMap;

use katalog_model::{Block, Cell, Diagnostic, Document, Grid, Line};
use rayon::prelude::*;

use crate::infer::sheet::Sheet;
use crate::text::reading::{Habits, Reading, Separator};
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

/// What all tables of one document are read with.
struct Surroundings<'a> {
    vocabulary: &'a Vocabulary,
    document: Habits,
    ambiguous: Option<Separator>,
}

/// `ambiguous` settles the numbers that evidence leaves open, and no others.
pub fn extract<'d>(
    document: &'d Document,
    vocabulary: &Vocabulary,
    ambiguous: Option<Separator>,
) -> Extraction<'d> {
    let grids: Vec<_> = document.grids().collect();
    let habits = habits(grids.iter().flat_map(|(_, grid)| grid.cells()));
    let surroundings = Surroundings { vocabulary, document: habits, ambiguous };
    let typed =
        grids.par_iter().map(|&(at, grid)| type_table(grid, &document.blocks, at, &surroundings));
    let (tables, findings): (Vec<_>, Vec<_>) = typed.unzip();
    let mut findings: Vec<_> = findings.into_iter().flatten().collect();
    if tables.is_empty() && !document.findings.iter().any(Diagnostic::is_open) {
        findings.push(findings::no_table());
    }
    Extraction { tables, findings }
}

fn habits<'d>(cells: impl Iterator<Item = &'d Cell>) -> Habits {
    Habits::of(cells.filter(|cell| cell.stored.is_none()).map(|cell| cell.text.plain.as_str()))
}

/// The nearest few lines, up to the next table or through the first heading.
fn lines<'d>(blocks: impl Iterator<Item = &'d Block>) -> Vec<&'d Line> {
    const NEAR: usize = 3;
    let mut lines = Vec::new();
    for block in blocks.take(NEAR) {
        match block {
            Block::Heading(line) | Block::Text(line) => lines.push(line),
            Block::Table(_) => break,
            Block::Footnote(_) => {}
        }
        if matches!(block, Block::Heading(_)) {
            break;
        }
    }
    lines
}

fn type_table<'d>(
    grid: &'d Grid,
    blocks: &'d [Block],
    at: usize,
    surroundings: &Surroundings,
) -> (TypedTable<'d>, Vec<Diagnostic>) {
    let above = lines(blocks[..at].iter().rev());
    let caption = above.first().copied();
    let sheet = Sheet::new(grid);
    let mut captions = stated::speaking_of_a_table(&above, &lines(blocks[at + 1..].iter()));
    captions.extend(sheet.titles.iter().map(|cell| cell.text.plain.as_str()));

    let mut roles: HashMap<_, _> =
        sheet.titles.iter().map(|cell| (cell.place, (true, Reading::Text))).collect();
    let mut findings = Vec::new();
    let table = habits(grid.cells());
    for band in band::split(sheet) {
        let mut columns = columns::units(&band, &captions, surroundings.vocabulary);
        findings.extend(alignment::check(grid, &band, &mut columns));
        let claims =
            rows::claims(&band, &columns, captions.last().copied(), surroundings.vocabulary);
        let units = placement::Units::new(&band, columns, claims);
        for series in series::read(&band, &units, table, surroundings) {
            findings.extend(findings::of(&series));
            let cells = series.members.into_iter().zip(series.readings);
            roles
                .extend(cells.map(|(member, reading)| (member.place, (series.is_header, reading))));
        }
    }
    findings.sort_by_key(|finding| finding.site.place);

    let mut cells = Vec::with_capacity(roles.len());
    for (row, printed) in grid.rows.iter().enumerate() {
        for (col, cell) in printed.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            let (is_header, reading) = roles.remove(&cell.place).unwrap_or((false, Reading::Text));
            cells.push(TypedCell { row, col, cell, is_header, reading });
        }
    }
    (TypedTable { caption, cells }, findings)
}
