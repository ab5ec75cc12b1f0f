//! A line or a row of a sheet, before it is known whether it belongs to a table.

use std::ops::Range;

use katalog_model::{Cell, Place, Text};

use crate::look::{Look, RowLook};
use crate::markup;

pub struct Row {
    pub cells: Vec<Cell>,
    pub start: Start,
    /// A line with no separator in a format that has them.
    pub is_line: bool,
}

/// What lies between a row and the one before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    Adjacent,
    AfterGap,
    /// The file says that a table starts here.
    NewTable,
}

impl Start {
    pub fn between(previous_line: u32, line: u32) -> Self {
        if line.saturating_sub(previous_line) == 1 { Self::Adjacent } else { Self::AfterGap }
    }
}

#[inline]
pub fn cell(raw: &str, place: Place) -> Cell {
    if raw.bytes().all(|byte| matches!(byte, b','..=b'9')) {
        // Blanks and bare figures, as most cells are, have no space to trim and no markup.
        let text = Text::plain(raw);
        return Cell::new(text.plain.clone(), text, place);
    }
    let raw = raw.trim();
    if raw.is_empty() { Cell::empty(place) } else { Cell::new(raw, markup::read(raw), place) }
}

impl Row {
    pub fn of_fields<'a>(
        fields: impl Iterator<Item = &'a str>,
        count: usize,
        line: u32,
        start: Start,
    ) -> Self {
        let mut cells = Vec::with_capacity(count);
        cells.extend((1..).zip(fields).map(|(at, raw)| cell(raw, Place::new(line, at))));
        Self { cells, start, is_line: false }
    }

    pub fn of_line(raw: &str, line: u32, start: Start) -> Self {
        Self { cells: vec![cell(raw, Place::new(line, 1))], start, is_line: true }
    }

    /// The cells that hold something, with their columns.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = (usize, &Cell)> {
        self.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty())
    }

    /// Whether it holds at most one cell: a title, a section's name, a note or prose.
    pub fn is_lone(&self) -> bool {
        self.filled().nth(1).is_none()
    }

    /// The columns from its first filled cell to the end of its last.
    pub fn extent(&self) -> Option<Range<usize>> {
        let ((first, _), (last, cell)) = (self.filled().next()?, self.filled().next_back()?);
        Some(first..last + cell.col_span as usize)
    }

    pub fn look(&self, column: usize) -> Look {
        self.cells.get(column).map_or(Look::Blank, |cell| Look::of(&cell.text.plain))
    }

    pub fn looks(&self) -> RowLook<'_> {
        RowLook::in_columns(self.filled().map(|(column, cell)| (column, &*cell.text.plain)))
    }

    pub fn has_figure(&self) -> bool {
        self.filled().any(|(_, cell)| Look::of(&cell.text.plain) == Look::Figure)
    }
}

/// The columns that `rows` use, leaving out titles and notes.
pub fn extent(rows: &[Row]) -> Option<Range<usize>> {
    let extents = rows.iter().filter(|row| !row.is_lone()).filter_map(Row::extent);
    extents.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end))
}

/// Rows that belong together.
pub struct Run {
    pub rows: Vec<Row>,
    /// `None` while every row is lone.
    pub columns: Option<Range<usize>>,
}
