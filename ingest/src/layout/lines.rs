//! Rows that are no part of a table: headings, footnotes and prose.

use katalog_model::{Block, Cell, Line};

use super::row::{self, Row};
use crate::look::Look;
use crate::markup;

/// Adds a paragraph of a format that marks its headings.
pub fn push_paragraph(cell: Cell, is_heading: bool, blocks: &mut Vec<Block>) {
    if is_heading && !cell.is_empty() {
        blocks.push(Block::Heading(Line { raw: cell.raw, text: cell.text, place: cell.place }));
    } else if !cell.is_empty() {
        push_line(cell, blocks);
    }
}

/// Adds a line of text as what it is.
fn push_line(cell: Cell, blocks: &mut Vec<Block>) {
    let Cell { raw, text, place, .. } = cell;
    if let Some(title) = title(&raw) {
        let text = markup::read(title);
        return blocks.push(Block::Heading(Line { raw, text, place }));
    }
    let may_be_note = !text.marks.is_empty() || raw.starts_with('(');
    match if may_be_note { markup::footnotes(&raw, place) } else { Vec::new() } {
        notes if notes.is_empty() => blocks.push(Block::Text(Line { raw, text, place })),
        notes => blocks.extend(notes.into_iter().map(Block::Footnote)),
    }
}

pub fn push_row(row: Row, blocks: &mut Vec<Block>) {
    let filled = row.cells.into_iter().filter(|cell| !cell.is_empty());
    let joined = filled.reduce(|a, b| row::cell(&format!("{} {}", a.raw, b.raw), a.place));
    joined.into_iter().for_each(|cell| push_line(cell, blocks));
}

fn title(raw: &str) -> Option<&str> {
    let title = raw.strip_prefix('#')?.trim_start_matches('#').strip_prefix(' ')?;
    Some(title.trim_end_matches('#').strip_suffix(' ').unwrap_or(title))
}

fn lone(row: &Row) -> Option<&Cell> {
    row.filled().next().filter(|_| row.is_lone()).map(|(_, cell)| cell)
}

fn words(cell: &Cell) -> usize {
    cell.text.plain.split(' ').filter(|word| word.starts_with(char::is_alphabetic)).count()
}

fn is_note(cell: &Cell) -> bool {
    words(cell) > 0 && !markup::footnotes(&cell.raw, cell.place).is_empty()
}

pub fn is_heading(row: &Row) -> bool {
    lone(row).is_some_and(|cell| title(&cell.raw).is_some())
}

/// Whether a lone row is more than a key whose values are missing.
pub fn is_words(row: &Row) -> bool {
    lone(row).is_some_and(|cell| Look::of(&cell.text.plain) != Look::Figure)
}

/// Whether it could name a section of a table.
pub fn is_label(row: &Row) -> bool {
    lone(row).is_some() && !is_heading(row) && !is_afterword(row)
}

/// A sentence or a note above a table. A title, however long, stays with its table.
pub fn is_preface(row: &Row) -> bool {
    lone(row).is_some_and(|cell| {
        is_note(cell) || (words(cell) >= 5 && cell.text.plain.ends_with(['.', ':', '!', '?']))
    })
}

/// A remark or a note below a table.
pub fn is_afterword(row: &Row) -> bool {
    is_parted_note(row)
        || lone(row)
            .is_some_and(|cell| is_note(cell) || words(cell) >= 5 || cell.text.plain.contains(": "))
}

/// A footnote with its mark in one cell and its text in the next.
pub fn is_parted_note(row: &Row) -> bool {
    let mut filled = row.filled().map(|(_, cell)| cell);
    let (Some(mark), Some(text), None) = (filled.next(), filled.next(), filled.next()) else {
        return false;
    };
    let is_mark = mark.text.plain.is_empty()
        || matches!(mark.raw.as_bytes(), [b'*'] | [b'*', b'*'] | [b'1'..=b'9', b')']);
    is_mark && words(text) > 0 && Look::of(&text.text.plain) != Look::Figure
}
