//! The cells of one sheet, whatever format they came from.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use calamine::{Data, Dimensions, ExcelDateTime};
use katalog_model::{Cell, Diagnostic, Document, Grid, Site, Stored, Text};

use super::extras::{Extras, Position, place};
use super::number_format::NumberFormat;
use crate::budget::Budget;
use crate::codes::{DATE_IN_TABLE, HIDDEN_CELLS, hidden};
use crate::layout::{self, Row, Start};

pub struct Sheet {
    pub page: u32,
    /// Each from column A to its last filled or covered cell.
    rows: BTreeMap<u32, Vec<Cell>>,
}

impl Sheet {
    pub fn new(page: u32) -> Self {
        Self { page, rows: BTreeMap::new() }
    }

    pub fn put(
        &mut self,
        at: Position,
        value: &Data,
        format: Option<&NumberFormat>,
        budget: &mut Budget,
    ) -> Result<(), Diagnostic> {
        let place = place(self.page, at);
        let number = |value| format.unwrap_or(&NumberFormat::default()).cell(value, place);
        let date = |raw: String| Cell {
            stored: Some(Stored::Date),
            ..Cell::new(&raw, Text::plain(&raw), place)
        };
        let cell = match value {
            Data::Empty => return Ok(()),
            Data::String(text) => layout::cell(&text.replace("\r\n", "\n"), place),
            Data::Float(value) => number(*value),
            Data::Int(value) => number(*value as f64),
            Data::DateTime(value) => date(iso(value)),
            Data::DateTimeIso(text) | Data::DurationIso(text) => date(text.clone()),
            Data::Bool(value) => layout::cell(if *value { "TRUE" } else { "FALSE" }, place),
            other => layout::cell(&other.to_string(), place),
        };
        if !cell.is_empty() {
            budget.unpack(cell.raw.len() as u64, place)?;
            *self.reach(at, budget)? = cell;
        }
        Ok(())
    }

    fn reach(
        &mut self,
        (row, column): Position,
        budget: &mut Budget,
    ) -> Result<&mut Cell, Diagnostic> {
        if !self.rows.contains_key(&row) && !self.rows.contains_key(&row.wrapping_sub(1)) {
            budget.end_table();
        }
        let (page, cells) = (self.page, self.rows.entry(row).or_default());
        budget.widen(cells.len(), column as usize + 1, place(page, (row, column)))?;
        cells.extend((cells.len() as u32..=column).map(|at| Cell::empty(place(page, (row, at)))));
        Ok(&mut cells[column as usize])
    }

    pub fn finish(mut self, extras: Extras, budget: &mut Budget) -> Result<Document, Diagnostic> {
        let mut document = Document::default();
        for (at, text) in extras.texts {
            self.put(at, &Data::String(text.to_string()), None, budget)?;
        }
        for area in extras.merges {
            self.merge(area, budget, &mut document.findings)?;
        }
        budget.end_table();
        self.hide(extras.hidden_rows, extras.hidden_columns, &mut document.findings);
        let mut previous = 0;
        let row = |(row, cells)| {
            let start = Start::between(std::mem::replace(&mut previous, row), row);
            Row { cells, start, is_line: false }
        };
        layout::arrange_sheet(self.rows.into_iter().map(row).collect(), &mut document.blocks);
        let dates: Vec<_> = document.grids().flat_map(|(_, grid)| dates(grid)).collect();
        document.findings.extend(dates);
        Ok(document)
    }

    fn merge(
        &mut self,
        Dimensions { start, end }: Dimensions,
        budget: &mut Budget,
        findings: &mut Vec<Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let length = |from: u32, to: u32| to.saturating_sub(from).saturating_add(1);
        let (rows, columns) = (length(start.0, end.0), length(start.1, end.1));
        let anchor = self.rows.get_mut(&start.0).and_then(|row| row.get_mut(start.1 as usize));
        let Some(anchor) = anchor.filter(|cell| !cell.is_empty()) else { return Ok(()) };
        budget.span(rows.into(), columns.into(), anchor.place)?;
        // Overlapping areas add no cells, but each takes its time.
        budget.spend(u64::from(rows) * u64::from(columns), anchor.place)?;
        (anchor.row_span, anchor.col_span) = (rows, columns);
        let shown = anchor.raw.clone();
        let covered = (start.0..=end.0).flat_map(|row| (start.1..=end.1).map(move |at| (row, at)));
        for at in covered.skip(1) {
            let cell = self.reach(at, budget)?;
            let cell = std::mem::replace(cell, Cell::empty(cell.place));
            if !cell.is_empty() && cell.raw != shown {
                let message = format!("`{}` lies under a merged cell and was left out", cell.raw);
                let finding = Diagnostic::new(&HIDDEN_CELLS, Site::at(cell.place), message);
                findings.push(finding.with_help("unmerge the cells, or clear this one"));
            }
        }
        Ok(())
    }

    /// Marks hidden cells, with a finding for each row and each column that holds any.
    fn hide(
        &mut self,
        rows: Vec<RangeInclusive<u32>>,
        columns: Vec<RangeInclusive<u32>>,
        findings: &mut Vec<Diagnostic>,
    ) {
        let (rows, columns) = (Ranges::new(rows), Ranges::new(columns));
        let mut first_in_column = BTreeMap::new();
        for (row, cells) in &mut self.rows {
            let mut first_in_row = None;
            for (column, cell) in (0..).zip(cells).filter(|(_, cell)| !cell.is_empty()) {
                if rows.contain(*row) {
                    cell.hidden = true;
                    first_in_row.get_or_insert(cell.place);
                }
                if columns.contain(column) {
                    cell.hidden = true;
                    first_in_column.entry(column).or_insert(cell.place);
                }
            }
            findings.extend(first_in_row.map(|at| hidden(&format!("row {} is", at.line), at)));
        }
        let column = |at: katalog_model::Place| hidden(&format!("column {} is", at.cell), at);
        findings.extend(first_in_column.into_values().map(column));
    }
}

/// Sorted ranges of rows or columns.
struct Ranges(Vec<RangeInclusive<u32>>);

impl Ranges {
    fn new(mut ranges: Vec<RangeInclusive<u32>>) -> Self {
        ranges.sort_by_key(|range| *range.start());
        Self(ranges)
    }

    fn contain(&self, index: u32) -> bool {
        let before = &self.0[..self.0.partition_point(|range| *range.start() <= index)];
        before.last().is_some_and(|range| range.contains(&index))
    }
}

fn iso(value: &ExcelDateTime) -> String {
    // The last day that a spreadsheet can show is 9999-12-31.
    if !(0.0..2_958_466.0).contains(&value.as_f64()) {
        return "########".into();
    }
    let (year, month, day, hour, minute, second, _) = value.to_ymd_hms_milli();
    match (value.as_f64() < 1.0, value.as_f64().fract() == 0.0) {
        (true, _) => format!("{hour:02}:{minute:02}:{second:02}"),
        (_, true) => format!("{year}-{month:02}-{day:02}"),
        _ => format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"),
    }
}

fn dates(grid: &Grid) -> Vec<Diagnostic> {
    let names_date = |cell: &Cell| {
        let label = cell.text.plain.to_lowercase();
        let first = label.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        let last = label.rsplit(' ').next().unwrap_or_default();
        let words = katalog_vocabulary::layout();
        words.date_heading.iter().any(|it| it == first)
            || words.date_heading_end.iter().any(|it| it == last)
    };
    let mut findings = Vec::new();
    for row in &grid.rows {
        for (column, cell) in row.iter().enumerate().filter(|(_, c)| c.stored == Some(Stored::Date))
        {
            let headers = grid.rows.iter().take(3).filter_map(|row| row.get(column));
            if !headers.chain(row.first()).any(names_date) {
                let message = format!(
                    "the spreadsheet has turned this cell into the date or time {}",
                    cell.raw
                );
                let help = "format the column as text and type the cell again, or correct it with an erratum";
                let finding = Diagnostic::new(&DATE_IN_TABLE, Site::at(cell.place), message);
                findings.push(finding.with_help(help));
            }
        }
    }
    findings
}
