//! Where something is printed.

/// A cell's position in its document. No two cells of one document share a place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    /// The page of a PDF or the sheet of a workbook, from 1.
    pub page: Option<u32>,
    /// The line of a text, the row of a sheet, or the running row number of a PDF, from 1.
    pub line: u32,
    /// The field or column, from 1.
    pub cell: u32,
    /// The cell's box on a PDF page.
    pub bounds: Option<Bounds>,
}

impl Place {
    pub fn new(line: u32, cell: u32) -> Self {
        Self { page: None, line, cell, bounds: None }
    }
}

/// A box in whole points, from the top left corner of the page as a reader sees it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bounds {
    pub left: u16,
    pub top: u16,
    pub right: u16,
    pub bottom: u16,
}
