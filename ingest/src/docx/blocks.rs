//! Paragraphs and tables to the blocks of a document.

use std::collections::HashMap;

use katalog_model::{Block, Diagnostic, Document, Footnote, Place};

use super::parts::{Part, Table, Text};
use crate::budget::Budget;
use crate::styled::{Seen, Styled};
use crate::{layout, markup};

pub struct Writer<'l> {
    pub budget: Budget<'l>,
    pub document: Document,
    line: u32,
    /// The text of each footnote, by its number less one.
    notes: Vec<Vec<Part>>,
    /// The numbers of those that the block being written refers to.
    due: Vec<usize>,
}

pub fn of(
    text: Text,
    mut notes: HashMap<String, Vec<Part>>,
    budget: Budget,
) -> Result<Document, Diagnostic> {
    let notes = text.references.iter().map(|id| notes.remove(id).unwrap_or_default()).collect();
    let mut writer =
        Writer { budget, document: Document::default(), line: 0, notes, due: Vec::new() };
    writer.parts(text.parts)?;
    Ok(writer.document)
}

impl Writer<'_> {
    pub fn next_line(&mut self) -> u32 {
        self.line = self.line.saturating_add(1);
        self.line
    }

    fn parts(&mut self, parts: Vec<Part>) -> Result<(), Diagnostic> {
        for part in parts {
            let nested = match part {
                Part::Paragraph(paragraph) => {
                    let cell = layout::cell(
                        &paragraph.text.seen().markup,
                        Place::new(self.next_line(), 1),
                    );
                    layout::push_paragraph(cell, paragraph.is_heading, &mut self.document.blocks);
                    self.due.extend(paragraph.notes);
                    Vec::new()
                }
                Part::Table(table) if is_layout(&table) => {
                    let cells = table
                        .rows
                        .into_iter()
                        .filter(|row| !row.is_deleted)
                        .flat_map(|row| row.cells);
                    cells.flat_map(|cell| cell.parts).collect()
                }
                Part::Table(table) => self.table(table)?,
            };
            self.footnotes();
            self.parts(nested)?;
        }
        Ok(())
    }

    /// A footnote follows the paragraph or table that refers to it.
    fn footnotes(&mut self) {
        for number in std::mem::take(&mut self.due) {
            let parts = self.notes.get_mut(number - 1).map(std::mem::take).unwrap_or_default();
            let text = markup::read(&self.gather(parts, &mut Vec::new()).markup);
            let place = Place::new(self.next_line(), 1);
            let note = Footnote { mark: number.to_string(), text: text.shown().into(), place };
            self.document.blocks.extend((!note.text.is_empty()).then_some(Block::Footnote(note)));
        }
        self.due.clear();
    }

    /// The paragraphs of a cell as its lines. Tables among them go to `nested`.
    pub fn gather(&mut self, parts: Vec<Part>, nested: &mut Vec<Part>) -> Seen {
        let (mut text, mut doubt) = (Styled::default(), None);
        for part in parts {
            match part {
                Part::Paragraph(paragraph) => {
                    text.break_line();
                    text.append(paragraph.text);
                    self.due.extend(paragraph.notes);
                    doubt = doubt.or(paragraph.doubt);
                }
                table => nested.push(table),
            }
        }
        let seen = text.seen();
        // An object alone is a picture, and no part of a figure.
        let doubt = doubt.filter(|_| seen.markup.contains(char::is_numeric));
        Seen { doubt: seen.doubt.or(doubt), ..seen }
    }
}

/// Whether it only arranges a page: it holds other tables, and no two rows of data of its own.
fn is_layout(table: &Table) -> bool {
    let rows = || table.rows.iter().map(|row| &row.cells);
    let data = rows().filter(|cells| cells.iter().filter(|cell| !cell.holds_table()).count() > 1);
    rows().flatten().any(|cell| cell.holds_table()) && data.count() < 2
}
