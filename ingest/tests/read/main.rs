//! Whole files in, documents out.

mod bad_input;
mod csv;
mod docx;
mod html;
mod properties;
mod seen;
mod text;
mod workbooks;

use std::path::{Path, PathBuf};

use katalog_ingest::{Options, read_bytes};
use katalog_model::{Block, Cell, Document};

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

#[track_caller]
fn read(name: &str, bytes: impl AsRef<[u8]>) -> Document {
    read_bytes(name, bytes.as_ref(), &Options::default()).unwrap()
}

/// A line per block, then the codes of the findings. Rows end in `/`, without their last empty cells.
fn outline(document: &Document) -> Vec<String> {
    let row = |cells: &Vec<Cell>| {
        let texts: Vec<_> = cells.iter().map(|cell| cell.text.plain.as_str()).collect();
        texts.join("|").trim_end_matches('|').to_owned()
    };
    let blocks = document.blocks.iter().map(|block| match block {
        Block::Heading(line) => format!("# {}", line.text.plain),
        Block::Text(line) => format!("> {}", line.text.plain),
        Block::Footnote(note) => format!("[{}] {}", note.mark, note.text),
        Block::Table(grid) => grid.rows.iter().map(row).collect::<Vec<_>>().join(" / "),
    });
    blocks
        .chain(document.findings.iter().map(|finding| format!("! {}", finding.code.name)))
        .collect()
}

#[track_caller]
fn reads_as(name: &str, bytes: impl AsRef<[u8]>, expected: &[&str]) {
    assert_eq!(outline(&read(name, bytes)), expected);
}

#[track_caller]
fn cell<'a>(document: &'a Document, plain: &str) -> &'a Cell {
    let mut cells = document.grids().flat_map(|(_, grid)| grid.cells());
    cells.find(|cell| cell.text.plain == plain).unwrap()
}

/// The line and cell of a text.
#[track_caller]
fn place(document: &Document, plain: &str) -> (u32, u32) {
    let place = cell(document, plain).place;
    (place.line, place.cell)
}

/// A cell's text, and whether a finding doubts it.
fn seen<'a>(document: &Document, cell: &'a Cell) -> (&'a str, bool) {
    let mut doubts = document.findings.iter().filter(|it| it.code.name == "doubtful-cell");
    (&cell.text.plain, doubts.any(|finding| finding.site.place == cell.place))
}

#[track_caller]
fn last_cell(document: &Document) -> (&str, bool) {
    seen(document, document.grids().flat_map(|(_, grid)| grid.cells()).last().unwrap())
}
