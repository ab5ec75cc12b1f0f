//! OpenDocument spreadsheets.

use std::collections::HashMap;
use std::io::Cursor;
use std::rc::Rc;

use calamine::{Dimensions, Ods, Reader};
use katalog_model::{Diagnostic, Limit};
use quick_xml::events::BytesStart;

use super::book::Book;
use super::errors::{damaged, encrypted};
use super::extras::{Extras, Position, place, push_run};
use super::number_format::NumberFormat;
use super::package::{Node, Package, attribute, number};
use crate::budget::Budget;
use crate::codes::unreadable;

pub fn read(mut package: Package, book: &mut Book) -> Result<(), Diagnostic> {
    package.walk("META-INF/manifest.xml", |node| match node {
        Node::Open("encryption-data", _) => Err(encrypted()),
        _ => Ok(()),
    })?;
    let mut scan = Scan::default();
    let mut budget = Budget::new(&book.options.limits);
    package.walk("content.xml", |node| scan.visit(node, &mut budget))?;
    if !scan.is_spreadsheet {
        return Err(unreadable("this OpenDocument file is not a spreadsheet")
            .with_help("save the document as HTML or PDF"));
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
    /// The shift of each text style that has one, and the style being defined.
    shifts: HashMap<String, i8>,
    style: String,
    at: Position,
    columns: u32,
    row_repeats: u32,
    /// The rows and columns in use. calamine fills that whole rectangle.
    size: (u64, u64),
    cell: Option<OpenCell>,
}

#[derive(Default)]
struct OpenCell {
    repeats: u32,
    span: (u32, u32),
    number: Option<f64>,
    /// The bytes that calamine copies for each repeat; 0 for an empty cell.
    bytes: u64,
    markup: String,
    shifts: Vec<i8>,
    is_shifted: bool,
    in_comment: bool,
}

fn repeats(element: &BytesStart, name: &str) -> u32 {
    number(element, name).unwrap_or(1).max(1)
}

fn is_hidden(element: &BytesStart) -> bool {
    matches!(attribute(element, "visibility").as_deref(), Some("collapse" | "filter"))
}

impl Scan {
    fn visit(&mut self, node: Node, budget: &mut Budget) -> Result<(), Diagnostic> {
        match node {
            Node::Close("table-cell" | "covered-table-cell") => return self.close_cell(budget),
            node if self.cell.is_some() => {
                self.cell.iter_mut().for_each(|cell| cell.visit(&node, &self.shifts))
            }
            Node::Open("spreadsheet", _) => self.is_spreadsheet = true,
            Node::Open("style", element) => {
                self.style = attribute(element, "name").unwrap_or_default().into()
            }
            Node::Open("text-properties", element) => {
                let position = attribute(element, "text-position");
                self.shifts.extend(position.map(|position| (self.style.clone(), shift(&position))));
            }
            Node::Open("table", element) if attribute(element, "name").is_some() => {
                (self.extras, self.at, self.columns, self.size) = Default::default();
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
                self.columns = first.saturating_add(repeats(element, "number-columns-repeated"));
                self.extras
                    .hidden_columns
                    .extend(is_hidden(element).then(|| first..=self.columns - 1));
            }
            Node::Open("table-row", element) => {
                self.row_repeats = repeats(element, "number-rows-repeated");
                let last = self.at.0.saturating_add(self.row_repeats - 1);
                self.extras.hidden_rows.extend(is_hidden(element).then_some(self.at.0..=last));
            }
            Node::Close("table-row") => self.at = (self.at.0.saturating_add(self.row_repeats), 0),
            Node::Open("table-cell" | "covered-table-cell", element) => {
                self.cell = Some(OpenCell::new(element))
            }
            _ => {}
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
        let format =
            cell.number.map(|number| NumberFormat::infer(number, &cell.markup)).map(Rc::new);
        let markup: Option<Rc<str>> = cell.is_shifted.then(|| cell.markup.into());
        for start in
            (top..bottom).flat_map(|row| (left..self.at.1).map(move |column| (row, column)))
        {
            self.extras.formats.extend(format.clone().map(|format| (start, format)));
            self.extras.texts.extend(markup.clone().map(|markup| (start, markup)));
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

impl OpenCell {
    fn new(element: &BytesStart) -> Self {
        let values = [
            "value-type",
            "value",
            "string-value",
            "date-value",
            "time-value",
            "boolean-value",
            "formula",
        ];
        let bytes =
            values.iter().filter_map(|name| attribute(element, name)).map(|text| text.len());
        Self {
            repeats: repeats(element, "number-columns-repeated"),
            span: (
                repeats(element, "number-rows-spanned"),
                repeats(element, "number-columns-spanned"),
            ),
            number: attribute(element, "value").and_then(|value| value.parse().ok()),
            bytes: bytes.sum::<usize>() as u64,
            ..Self::default()
        }
    }

    fn visit(&mut self, node: &Node, shifts: &HashMap<String, i8>) {
        let shift = self.shifts.last().copied();
        match node {
            Node::Open("annotation", _) | Node::Close("annotation") => {
                self.in_comment = matches!(node, Node::Open(..))
            }
            _ if self.in_comment => {}
            Node::Open(name @ ("p" | "span"), element) => {
                if *name == "p" && !self.markup.is_empty() {
                    self.markup.push('\n');
                }
                let own =
                    attribute(element, "style-name").and_then(|name| shifts.get(name.as_ref()));
                self.shifts.push(own.copied().or(shift).unwrap_or(0));
            }
            Node::Close("p" | "span") => drop(self.shifts.pop()),
            Node::Open("s" | "tab", element) => {
                self.bytes += u64::from(repeats(element, "c"));
                self.markup.push(' ');
            }
            Node::Open("line-break", _) => self.markup.push('\n'),
            Node::Text(text) => {
                let Some(shift) = shift else { return };
                self.bytes += text.len() as u64;
                self.is_shifted |= shift != 0;
                push_run(&mut self.markup, text, shift);
            }
            _ => {}
        }
    }
}

/// Reads `style:text-position`: `super 58%`, `sub`, `-33% 58%` or `0% 100%`.
fn shift(position: &str) -> i8 {
    match position.split([' ', '%']).next().unwrap_or_default() {
        "super" => 1,
        "sub" => -1,
        percent => percent.parse::<f32>().map_or(0, |p| i8::from(p > 0.0) - i8::from(p < 0.0)),
    }
}
