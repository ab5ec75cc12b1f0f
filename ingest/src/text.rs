//! Text in which a table is a run of tab-separated lines.

use katalog_model::{Block, Cell, Document, Grid, Line, Place};

use crate::markup;

pub fn read(text: &str) -> Document {
    let mut blocks = Vec::new();
    let mut in_table = false;
    for (line, raw) in (1..).zip(text.lines()) {
        if raw.contains('\t') {
            let cells = (1..).zip(raw.split('\t'));
            let row = cells
                .map(|(cell, raw)| Cell::new(raw.trim(), markup::read(raw), Place::new(line, cell)))
                .collect();
            match blocks.last_mut() {
                Some(Block::Table(grid)) if in_table => grid.rows.push(row),
                _ => blocks.push(Block::Table(Grid { rows: vec![row], header_rows: None })),
            }
        } else if !raw.trim().is_empty() {
            blocks.extend(text_line(raw.trim(), Place::new(line, 1)));
        }
        in_table = raw.contains('\t');
    }
    Document { blocks, findings: Vec::new() }
}

fn text_line(raw: &str, place: Place) -> Vec<Block> {
    let line = |text| Line { raw: raw.to_owned(), text: markup::read(text), place };
    if let Some(title) = raw.trim_start_matches('#').strip_prefix(' ') {
        return vec![Block::Heading(line(title))];
    }
    match markup::footnotes(raw, place) {
        notes if notes.is_empty() => vec![Block::Text(line(raw))],
        notes => notes.into_iter().map(Block::Footnote).collect(),
    }
}
