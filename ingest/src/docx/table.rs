//! Lays the cells of a Word table out on its grid.

use katalog_model::{Cell, Diagnostic, Place};

use super::blocks::Writer;
use super::parts::{Part, Table, TableRow};
use crate::codes::{covered, doubtful};
use crate::layout::{self, Row, Start};

/// In twentieths of a point. A narrower column is left over where the borders of two rows were
/// dragged nearly into line.
const LEAST_COLUMN: u32 = 120;

impl Writer<'_> {
    /// Adds a table, and returns those inside its cells.
    pub(super) fn table(&mut self, mut table: Table) -> Result<Vec<Part>, Diagnostic> {
        table.rows.retain(|row| !row.is_deleted);
        drop_slivers(&mut table);
        self.budget.end_table();
        let (mut rows, mut nested) = (Vec::<Row>::new(), Vec::new());
        // Per column, the row of the cell that starts there and reaches down to the last row.
        let mut tops: Vec<Option<usize>> = Vec::new();
        for row in table.rows {
            let line = self.next_line();
            let place = |column: usize| Place::new(line, column as u32 + 1);
            let (mut cells, above) = (Vec::new(), std::mem::take(&mut tops));
            let (mut column, mut left) = (row.indent as usize, None);
            for cell in row.cells {
                let (at, end) = (place(column.min(cells.len())), column + cell.span as usize);
                self.budget.widen(cells.len(), end, at)?;
                cells.extend((cells.len()..end).map(|column| Cell::empty(place(column))));
                tops.resize(end, None);
                let seen = self.gather(cell.parts, &mut nested);
                let own = Cell { col_span: cell.span, ..layout::cell(&seen.markup, place(column)) };
                let top = above.get(column).copied().flatten().filter(|_| cell.joins_above);
                let anchor = match (top, left.filter(|_| cell.joins_left)) {
                    (_, Some(left)) => {
                        let anchor: &mut Cell = &mut cells[left];
                        anchor.col_span += cell.span;
                        Some(anchor)
                    }
                    (Some(top), _) => {
                        (tops[column], left) = (Some(top), Some(column));
                        let anchor = &mut rows[top].cells[column];
                        anchor.row_span += 1;
                        Some(anchor)
                    }
                    _ => None,
                };
                if let Some(anchor) = anchor {
                    self.budget.span(
                        anchor.row_span.into(),
                        anchor.col_span.into(),
                        anchor.place,
                    )?;
                    if !own.is_empty() && own.raw != anchor.raw {
                        self.document.findings.push(covered(&own));
                    }
                } else {
                    self.document
                        .findings
                        .extend(seen.doubt.map(|cause| doubtful(cause, own.place)));
                    (cells[column], tops[column], left) = (own, Some(rows.len()), Some(column));
                }
                column = end;
            }
            rows.push(Row { cells, start: Start::Adjacent, is_line: false });
        }
        layout::push_table(without_empty_rows(rows), None, &mut self.document.blocks);
        Ok(nested)
    }
}

/// Leaves out the rows that neither hold anything nor lie under a merged cell.
fn without_empty_rows(mut rows: Vec<Row>) -> Vec<Row> {
    let mut covered = 0;
    rows.retain_mut(|row| {
        let empty = row.cells.iter_mut().filter(|cell| cell.is_empty());
        empty.for_each(|cell| (cell.row_span, cell.col_span) = (1, 1));
        covered = row.filled().map(|(_, cell)| cell.row_span).fold(covered, u32::max);
        let is_kept = covered > 0;
        covered = covered.saturating_sub(1);
        is_kept
    });
    rows
}

/// Counts spans without the grid's slivers, unless some cell is no more than a sliver.
fn drop_slivers(table: &mut Table) {
    // How many true columns lie before each line of the grid.
    let mut before = vec![0];
    for width in &table.grid {
        before.push(before[before.len() - 1] + u32::from(*width >= LEAST_COLUMN));
    }
    let spans = |row: &TableRow| {
        let mut column = row.indent as usize;
        let indent = *before.get(column)?;
        let spans = row.cells.iter().map(|cell| {
            let start = column;
            column += cell.span as usize;
            Some(before.get(column)? - before[start]).filter(|span| *span > 0)
        });
        Some((indent, spans.collect::<Option<Vec<u32>>>()?))
    };
    let all: Option<Vec<_>> = table.rows.iter().map(spans).collect();
    for (row, (indent, spans)) in table.rows.iter_mut().zip(all.unwrap_or_default()) {
        row.indent = indent;
        row.cells.iter_mut().zip(spans).for_each(|(cell, span)| cell.span = span);
    }
}
