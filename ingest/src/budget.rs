//! Counts what a file unfolds into, so that a limit stops it before the memory is spent.

use katalog_model::{Diagnostic, Limit, Limits, Place, Site};

pub struct Budget<'a> {
    pub limits: &'a Limits,
    file_cells: u64,
    table_cells: u64,
    text_bytes: u64,
}

impl<'a> Budget<'a> {
    pub fn new(limits: &'a Limits) -> Self {
        Self { limits, file_cells: 0, table_cells: 0, text_bytes: 0 }
    }

    pub fn allow(&self, limit: Limit, found: u64, what: &str, at: Place) -> Result<(), Diagnostic> {
        let placed = |error| Diagnostic { site: Site::at(at), ..error };
        self.limits.allow(limit, found, what).map_err(placed)
    }

    /// Lines of text or cells outside any table.
    pub fn spend(&mut self, cells: u64, at: Place) -> Result<(), Diagnostic> {
        self.file_cells = self.file_cells.saturating_add(cells);
        self.allow(Limit::FileCells, self.file_cells, "cells and lines in this file", at)
    }

    /// Refuses a file that is known to hold too many `cells`, without spending them.
    pub fn foresee(&self, cells: u64) -> Result<(), Diagnostic> {
        self.limits.allow(Limit::FileCells, cells, "cells and lines in this file")
    }

    /// A row of the current table grows from `before` cells to `after`.
    pub fn widen(&mut self, before: usize, after: usize, at: Place) -> Result<(), Diagnostic> {
        let added = after.saturating_sub(before) as u64;
        self.allow(Limit::RowCells, after as u64, "cells in this row", at)?;
        self.table_cells += added;
        self.allow(Limit::TableCells, self.table_cells, "cells in this table", at)?;
        self.spend(added, at)
    }

    pub fn end_table(&mut self) {
        self.table_cells = 0;
    }

    pub fn span(&self, rows: u64, columns: u64, at: Place) -> Result<(), Diagnostic> {
        self.allow(Limit::Span, rows.saturating_mul(columns), "cells in this merged cell", at)
    }

    /// Text that a workbook stores once and may repeat in any number of cells.
    pub fn unpack(&mut self, bytes: u64, at: Place) -> Result<(), Diagnostic> {
        self.text_bytes = self.text_bytes.saturating_add(bytes);
        self.allow(Limit::UnpackedBytes, self.text_bytes, "bytes of cell text", at)
    }
}
