//! The rows of one `<table>`, with `rowspan` and `colspan` laid out.

use std::collections::HashMap;

use katalog_model::{Block, Cell, Diagnostic, Document, Place};
use scraper::ElementRef;

use super::content;
use super::prescan::line_of;
use crate::budget::Budget;
use crate::codes::hidden;
use crate::layout::{self, Row, Start};

fn children<'a>(parent: ElementRef<'a>, names: &[&str]) -> impl Iterator<Item = ElementRef<'a>> {
    parent.child_elements().filter(|child| names.contains(&child.value().name()))
}

fn holds_table(element: ElementRef) -> bool {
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
    nested: Vec<ElementRef<'a>>,
}

pub struct Reader<'r, 'l> {
    pub budget: &'r mut Budget<'l>,
    pub document: &'r mut Document,
    pub cells_on_line: HashMap<u32, u32>,
}

impl Reader<'_, '_> {
    /// Reads a table, and returns those inside its cells.
    pub(super) fn table<'a>(
        &mut self,
        element: ElementRef<'a>,
    ) -> Result<Vec<ElementRef<'a>>, Diagnostic> {
        let mut table = Table::default();
        for caption in children(element, &["caption"]) {
            self.push_line(&content::of(caption, &mut table.nested), line_of(caption), false);
        }
        self.budget.end_table();
        // A footer may be written before the body.
        let mut groups: Vec<_> = children(element, &["thead", "tbody", "tfoot"]).collect();
        groups.sort_by_key(|group| group.value().name() == "tfoot");
        for group in groups {
            table.covered.clear();
            for row in children(group, &["tr"]) {
                let is_header =
                    group.value().name() == "thead" || children(row, &["td"]).next().is_none();
                let in_header = is_header && table.header_rows == table.rows.len();
                self.row(row, content::is_hidden(group), &mut table)?;
                table.header_rows = if in_header { table.rows.len() } else { table.header_rows };
            }
        }
        let header_rows = Some(table.header_rows).filter(|count| *count < table.rows.len());
        let blocks: &mut Vec<Block> = &mut self.document.blocks;
        layout::push_table(table.rows, header_rows, blocks);
        Ok(table.nested)
    }

    fn row<'a>(
        &mut self,
        row: ElementRef<'a>,
        in_hidden_group: bool,
        table: &mut Table<'a>,
    ) -> Result<(), Diagnostic> {
        // The parser supplies a missing `<tr>`, and that one has no line.
        let line = line_of(row)
            .max(row.child_elements().next().filter(|_| line_of(row) == 0).map_or(0, line_of));
        let before = self.cells_on_line.get(&line).copied().unwrap_or(0);
        let place = |column: usize| Place::new(line, before.saturating_add(column as u32 + 1));
        let is_covered = table.covered.iter().any(|rows| *rows > 0);
        let mut cells: Vec<Cell> = Vec::new();
        for element in children(row, &["td", "th"]) {
            let free = table.covered.iter().skip(cells.len()).take_while(|rows| **rows > 0).count();
            let column = cells.len() + free;
            let (rows, columns) = (span(element, "rowspan"), span(element, "colspan").max(1));
            self.budget.span(rows.max(1).into(), columns.into(), place(column))?;
            let end = column + columns as usize;
            self.budget.widen(cells.len(), end, place(column))?;
            cells.extend((cells.len()..end).map(|column| Cell::empty(place(column))));
            // `rowspan="0"` reaches to the end of its group, and no span reaches further.
            let below = row.next_siblings().filter(|node| node.value().is_element());
            let most = if rows == 0 {
                self.budget.limits.get(katalog_model::Limit::Span) as usize
            } else {
                rows as usize
            };
            let rows = 1 + below.take(most.saturating_sub(1)).count() as u32;
            cells[column] = Cell {
                row_span: rows,
                col_span: columns,
                hidden: in_hidden_group || content::is_hidden(row) || content::is_hidden(element),
                ..layout::cell(&content::of(element, &mut table.nested), place(column))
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

/// As browsers read it: the leading digits, and 1 where there are none.
fn span(cell: ElementRef, name: &str) -> u32 {
    let value = cell.attr(name).unwrap_or_default().trim();
    match value.split(|c: char| !c.is_ascii_digit()).next() {
        None | Some("") => 1,
        Some(digits) => digits.parse().unwrap_or(u32::MAX),
    }
}
