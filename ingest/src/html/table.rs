//! The rows of one `<table>`, with `rowspan` and `colspan` laid out.

use std::collections::HashMap;

use katalog_model::{Cell, Diagnostic, Document, Place};
use scraper::ElementRef;

use super::css::Stylesheet;
use super::prescan::line_of;
use super::{allow_styling, content, spans};
use crate::budget::Budget;
use crate::codes::{doubtful, hidden};
use crate::layout::{self, Row, Start};
use crate::styled::Style;

fn children<'a>(parent: ElementRef<'a>, names: &[&str]) -> impl Iterator<Item = ElementRef<'a>> {
    parent.child_elements().filter(|child| names.contains(&child.value().name()))
}

pub fn holds_table(element: ElementRef) -> bool {
    element.descendent_elements().skip(1).any(|inner| inner.value().name() == "table")
}

/// Whether it only arranges a page: it holds other tables, and no two rows of data of its own.
pub fn is_layout(table: ElementRef) -> bool {
    let rows = children(table, &["thead", "tbody", "tfoot"]).flat_map(|g| children(g, &["tr"]));
    let is_data = |row: &ElementRef| {
        children(*row, &["td", "th"]).filter(|cell| !holds_table(*cell)).nth(1).is_some()
    };
    holds_table(table) && rows.filter(is_data).nth(1).is_none()
}

/// What the cells of a table need beyond the reader.
#[derive(Default)]
struct Table<'a> {
    rows: Vec<Row>,
    header_rows: usize,
    /// Per column, how many more rows a cell above covers.
    covered: Vec<u32>,
    nested: Vec<(ElementRef<'a>, Style)>,
    width: usize,
}

/// A `<tr>`, with what it has from its group.
struct SourceRow<'a> {
    element: ElementRef<'a>,
    style: Style,
    is_header: bool,
    is_hidden: bool,
    /// The rows from this one to the end of its group.
    left: usize,
    /// Each with whether it is hidden.
    cells: Vec<(ElementRef<'a>, bool)>,
}

pub struct Reader<'r, 'l> {
    pub sheet: &'r Stylesheet,
    pub budget: &'r mut Budget<'l>,
    pub document: &'r mut Document,
    pub cells_on_line: HashMap<u32, u32>,
}

impl Reader<'_, '_> {
    /// Reads a table inside text of the style `outer`, and returns those inside its cells.
    pub(super) fn table<'a>(
        &mut self,
        element: ElementRef<'a>,
        outer: Style,
    ) -> Result<Vec<(ElementRef<'a>, Style)>, Diagnostic> {
        let mut table = Table::default();
        let style = self.sheet.declared(element).shown().inside(&outer);
        for caption in children(element, &["caption"]) {
            let seen = content::of(caption, self.sheet, style, &mut table.nested);
            self.push_line(&seen.markup, line_of(caption), false);
        }
        self.budget.end_table();
        let mut rows = self.source_rows(element, &style)?;
        Self::drop_stray_hidden_cells(&mut rows);
        let cells = |row: &SourceRow<'a>| row.cells.iter().map(|(cell, _)| *cell).collect();
        table.width = spans::width(&rows.iter().map(cells).collect::<Vec<_>>());
        for row in rows {
            let in_header = row.is_header && table.header_rows == table.rows.len();
            self.row(&row, &mut table)?;
            table.header_rows = if in_header { table.rows.len() } else { table.header_rows };
        }
        let header_rows = Some(table.header_rows).filter(|count| *count < table.rows.len());
        layout::push_table(table.rows, header_rows, &mut self.document.blocks);
        Ok(table.nested)
    }

    /// In the order in which they are shown: the header and the footer may be written anywhere.
    fn source_rows<'a>(
        &self,
        table: ElementRef<'a>,
        style: &Style,
    ) -> Result<Vec<SourceRow<'a>>, Diagnostic> {
        let mut groups: Vec<_> = children(table, &["thead", "tbody", "tfoot"]).collect();
        let head = children(table, &["thead"]).next();
        groups.sort_by_key(|group| (Some(*group) != head, group.value().name() == "tfoot"));
        let mut rows = Vec::new();
        for group in groups {
            let (of_group, count) = (self.sheet.declared(group), children(group, &["tr"]).count());
            for (index, element) in children(group, &["tr"]).enumerate() {
                let of_row = self.sheet.declared(element);
                let cell = |cell| (cell, self.sheet.declared(cell).is_hidden());
                rows.push(SourceRow {
                    element,
                    style: of_row.inside(&of_group.inside(style)),
                    is_header: group.value().name() == "thead"
                        || children(element, &["td"]).next().is_none(),
                    is_hidden: of_group.is_hidden() || of_row.is_hidden(),
                    left: count - index,
                    cells: children(element, &["td", "th"]).map(cell).collect(),
                });
                allow_styling(self.sheet, self.budget, Place::new(line_of(element), 1))?;
            }
        }
        Ok(rows)
    }

    /// A hidden cell takes no room. So unless whole columns are hidden, the cells behind it move up.
    fn drop_stray_hidden_cells(rows: &mut [SourceRow]) {
        let count = |row: &SourceRow| row.cells.iter().filter(|(_, is_hidden)| *is_hidden).count();
        let mut counts = rows.iter().filter(|row| row.cells.len() > 1 && !row.is_hidden).map(count);
        let first = counts.next();
        if counts.all(|count| Some(count) == first) {
            return;
        }
        for row in rows {
            row.cells.retain(|(_, is_hidden)| !is_hidden);
        }
    }

    fn row<'a>(&mut self, row: &SourceRow<'a>, table: &mut Table<'a>) -> Result<(), Diagnostic> {
        // The parser supplies a missing `<tr>`, and that one has no line.
        let line = match line_of(row.element) {
            0 => row.element.child_elements().next().map_or(0, line_of),
            line => line,
        };
        let before = self.cells_on_line.get(&line).copied().unwrap_or(0);
        let place = |column: usize| Place::new(line, before.saturating_add(column as u32 + 1));
        let is_covered = table.covered.iter().any(|rows| *rows > 0);
        let mut cells: Vec<Cell> = Vec::new();
        for (index, (element, is_hidden)) in row.cells.iter().copied().enumerate() {
            let free = table.covered.iter().skip(cells.len()).take_while(|rows| **rows > 0).count();
            let column = cells.len() + free;
            let (rows, mut columns) = (spans::rows(element, row.left), spans::columns(element));
            if index + 1 == row.cells.len() && columns as usize > table.width {
                columns = table.width.saturating_sub(column).max(1) as u32;
            }
            self.budget.span(rows.into(), columns.into(), place(column))?;
            let end = column + columns as usize;
            self.budget.widen(cells.len(), end, place(column))?;
            cells.extend((cells.len()..end).map(|column| Cell::empty(place(column))));
            let seen = content::of(element, self.sheet, row.style, &mut table.nested);
            allow_styling(self.sheet, self.budget, place(column))?;
            self.document.findings.extend(seen.doubt.map(|cause| doubtful(cause, place(column))));
            cells[column] = Cell {
                row_span: rows,
                col_span: columns,
                hidden: row.is_hidden || is_hidden,
                ..layout::cell(&seen.markup, place(column))
            };
            table.covered.resize(table.covered.len().max(end), 0);
            table.covered[column..end].iter_mut().for_each(|left| *left = rows.max(*left));
        }
        let width = table.covered.iter().rposition(|rows| *rows > 0).map_or(0, |last| last + 1);
        self.budget.widen(cells.len(), width, place(0))?;
        cells.extend((cells.len()..width).map(|column| Cell::empty(place(column))));
        table.covered.iter_mut().for_each(|rows| *rows = rows.saturating_sub(1));
        table.covered.truncate(width);
        self.cells_on_line.insert(line, before.saturating_add(cells.len() as u32));
        if let Some(cell) = cells.iter().find(|cell| cell.hidden && !cell.is_empty()) {
            self.document.findings.push(hidden("cells of this row are", cell.place));
        }
        if is_covered || cells.iter().any(|cell| !cell.is_empty() || cell.row_span > 1) {
            table.rows.push(Row { cells, start: Start::Adjacent, is_line: false });
        }
        Ok(())
    }
}
