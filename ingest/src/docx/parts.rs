//! A Word document before its tables are laid out.

use std::collections::HashMap;

use crate::styled::{Colour, Styled};

#[derive(Default)]
pub struct Text {
    pub parts: Vec<Part>,
    /// The ids of the footnotes that it refers to, in order.
    pub references: Vec<String>,
    /// The footnotes that it holds, by id.
    pub notes: HashMap<String, Vec<Part>>,
}

pub enum Part {
    Paragraph(Paragraph),
    Table(Table),
}

#[derive(Default)]
pub struct Paragraph {
    pub text: Styled,
    pub is_heading: bool,
    /// The numbers of the footnotes that it refers to.
    pub notes: Vec<usize>,
    /// It holds something that is drawn from more than its text.
    pub doubt: Option<&'static str>,
}

#[derive(Default)]
pub struct Table {
    /// The widths of the grid's columns, in twentieths of a point.
    pub grid: Vec<u32>,
    pub rows: Vec<TableRow>,
    pub paper: Colour,
}

#[derive(Default)]
pub struct TableRow {
    /// The columns of the grid before its first cell.
    pub indent: u32,
    pub is_deleted: bool,
    pub cells: Vec<TableCell>,
}

#[derive(Default)]
pub struct TableCell {
    /// The columns of the grid that it takes.
    pub span: u32,
    pub joins_above: bool,
    pub joins_left: bool,
    pub paper: Colour,
    pub parts: Vec<Part>,
}

impl TableCell {
    pub fn holds_table(&self) -> bool {
        self.parts.iter().any(|part| matches!(part, Part::Table(_)))
    }
}
