//! OpenDocument spreadsheets.

mod cell;
mod styles;

use std::io::Cursor;

use calamine::{Dimensions, Ods, Reader};
use katalog_model::{Diagnostic, Limit};
use quick_xml::events::BytesStart;

use super::book::Book;
use super::extras::Extras;
use super::position::{Position, place};
use crate::budget::Budget;
use crate::codes::unreadable;
use crate::office::{Node, Package, attribute, damaged, encrypted};
use cell::{OpenCell, repeats};
use styles::Styles;

pub fn read(mut package: Package, book: &mut Book) -> Result<(), Diagnostic> {
    package.walk("META-INF/manifest.xml", |node| match node {
        Node::Open("encryption-data", _) => Err(encrypted()),
        _ => Ok(()),
    })?;
    let mut scan = Scan::default();
    let mut budget = Budget::new(&book.options.limits);
    package.walk("styles.xml", |node| {
        scan.styles.visit(&node);
        Ok(())
    })?;
    package.walk("content.xml", |node| scan.visit(node, &mut budget))?;
    if !scan.is_spreadsheet {
        return Err(unreadable("this OpenDocument file is not a spreadsheet")
            .with_help("save the document as DOCX, HTML or PDF"));
    }
    let mut workbook = Ods::new(Cursor::new(package.bytes)).map_err(damaged)?;
    let sheets = workbook.sheets_metadata().to_vec();
    book.add_ranges(&sheets, scan.all_extras, |name| workbook.worksheet_range(name))
}

#[derive(Default)]
struct Scan {
    is_spreadsheet: bool,
    all_extras: Vec<Extras>,
    extras: Extras,
    styles: Styles,
    /// The first column of each run of columns, and the style of its cells.
    column_styles: Vec<(u32, String)>,
    row_style: Option<String>,
    at: Position,
    columns: u32,
    row_repeats: u32,
    /// The rows and columns in use. calamine fills that whole rectangle.
    size: (u64, u64),
    cell: Option<OpenCell>,
}

fn cell_style(element: &BytesStart) -> Option<String> {
    attribute(element, "default-cell-style-name").map(String::from)
}

fn is_hidden(element: &BytesStart) -> bool {
    matches!(attribute(element, "visibility").as_deref(), Some("collapse" | "filter"))
}

impl Scan {
    fn visit(&mut self, node: Node, budget: &mut Budget) -> Result<(), Diagnostic> {
        match node {
            Node::Close("table-cell" | "covered-table-cell") => return self.close_cell(budget),
            node if self.cell.is_some() => {
                self.cell.iter_mut().for_each(|cell| cell.visit(&node, &self.styles))
            }
            Node::Open("spreadsheet", _) => self.is_spreadsheet = true,
            Node::Open("table", element) if attribute(element, "name").is_some() => {
                (self.extras, self.at, self.columns, self.size) = Default::default();
                self.column_styles.clear();
                self.all_extras.push(Extras::default());
            }
            Node::Close("table") => {
                let extras = std::mem::take(&mut self.extras);
                if let Some(last) = self.all_extras.last_mut().filter(|_| self.at.0 > 0) {
                    *last = extras;
                }
                self.at = (0, 0);
            }
            Node::Open("table-column", element) => {
                let first = self.columns;
                self.column_styles.push((first, cell_style(element).unwrap_or_default()));
                self.columns = first.saturating_add(repeats(element, "number-columns-repeated"));
                self.extras
                    .hidden_columns
                    .extend(is_hidden(element).then(|| first..=self.columns - 1));
            }
            Node::Open("table-row", element) => {
                self.row_style = cell_style(element);
                self.row_repeats = repeats(element, "number-rows-repeated");
                let last = self.at.0.saturating_add(self.row_repeats - 1);
                self.extras.hidden_rows.extend(is_hidden(element).then_some(self.at.0..=last));
            }
            Node::Close("table-row") => self.at = (self.at.0.saturating_add(self.row_repeats), 0),
            Node::Open("table-cell" | "covered-table-cell", element) => {
                let left = self.column_styles.partition_point(|(first, _)| *first <= self.at.1);
                let of_column = self.column_styles[..left].last().map(|(_, style)| style);
                let style = self.row_style.as_ref().or(of_column).map_or("", String::as_str);
                self.cell = Some(OpenCell::new(element, style, &self.styles));
            }
            node => self.styles.visit(&node),
        }
        Ok(())
    }

    fn close_cell(&mut self, budget: &mut Budget) -> Result<(), Diagnostic> {
        let Some(cell) = self.cell.take() else { return Ok(()) };
        let (top, left) = self.at;
        self.at.1 = left.saturating_add(cell.repeats);
        if cell.bytes == 0 {
            return Ok(());
        }
        let at = place(self.all_extras.len() as u32, (top, left));
        let bottom = top.saturating_add(self.row_repeats);
        let copies = u64::from(self.row_repeats) * u64::from(cell.repeats);
        budget.allow(Limit::RowCells, self.at.1.into(), "cells in this row", at)?;
        budget.allow(Limit::TableCells, copies, "repeated cells", at)?;
        budget.unpack(copies.saturating_mul(cell.bytes), at)?;
        let before = self.size.0 * self.size.1;
        self.size = (self.size.0.max(bottom.into()), self.size.1.max(self.at.1.into()));
        budget.spend(self.size.0 * self.size.1 - before, at)?;
        let (style, runs) = (cell.style(), cell.runs());
        for start in
            (top..bottom).flat_map(|row| (left..self.at.1).map(move |column| (row, column)))
        {
            self.extras.styles.extend(style.clone().map(|style| (start, style)));
            self.extras.runs.extend(runs.clone().map(|runs| (start, runs)));
            if let Some((saved, formula)) = cell.formula() {
                self.extras.formulas.note(start, saved, formula);
            }
            if cell.span != (1, 1) {
                let end = (
                    start.0.saturating_add(cell.span.0 - 1),
                    start.1.saturating_add(cell.span.1 - 1),
                );
                self.extras.merges.push(Dimensions { start, end });
            }
        }
        Ok(())
    }
}
