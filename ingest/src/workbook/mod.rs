//! XLSX, XLS and ODS. calamine reads the values. Before it does, a pass of our own reads what it
//! does not tell (hidden rows, raised text, number formats) and refuses what would exhaust memory.

mod biff;
mod number_format;
mod ods;
mod package;
mod sheet;
mod xls;
mod xlsx;

use std::collections::BTreeMap;
use std::fmt::Display;
use std::ops::RangeInclusive;
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;

use calamine::{Data, Dimensions, Range, SheetVisible};
use katalog_model::{Block, Diagnostic, Document, Line, Place, Site};

use crate::Options;
use crate::budget::Budget;
use crate::codes::{BAD_SETTING, hidden, unreadable};
use number_format::NumberFormat;
use package::Package;
use sheet::Sheet;

/// A row and a column, from 0.
type Position = (u32, u32);

/// What calamine does not tell about a sheet.
#[derive(Default)]
struct Layout {
    merges: Vec<Dimensions>,
    hidden_rows: Vec<RangeInclusive<u32>>,
    hidden_columns: Vec<RangeInclusive<u32>>,
    /// Markup that replaces a cell's value: `480<sup>2)</sup>`, which calamine reads as `4802)`.
    texts: BTreeMap<Position, Rc<str>>,
    formats: BTreeMap<Position, Rc<NumberFormat>>,
}

/// Gathers the sheets of one file.
struct Book<'a> {
    options: &'a Options,
    budget: Budget<'a>,
    document: Document,
    sheets: usize,
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(xls::SIGNATURE)
}

pub fn read(bytes: &[u8], options: &Options) -> Result<Document, Diagnostic> {
    let budget = Budget::new(&options.limits);
    let mut book = Book { options, budget, document: Document::default(), sheets: 0 };
    let read = || match bytes.starts_with(xls::SIGNATURE) {
        true => xls::read(bytes, &mut book),
        false => match Package::open(bytes, &options.limits)? {
            package if package.has("content.xml") || package.has("encrypted-package") => {
                ods::read(package, &mut book)
            }
            package => xlsx::read(package, &mut book),
        },
    };
    // calamine indexes some records without checking their length.
    panic::catch_unwind(AssertUnwindSafe(read)).unwrap_or_else(|_| Err(damaged("a bad record")))?;
    if !(1..=book.sheets as u32).any(|page| book.wants(page)) && book.sheets > 0 {
        let message = format!("no such sheet: the workbook has {}", book.sheets);
        return Err(Diagnostic::new(&BAD_SETTING, Site::default(), message));
    }
    Ok(book.document)
}

fn damaged(cause: impl Display) -> Diagnostic {
    unreadable(format!("the workbook is damaged or cut short: {cause}"))
        .with_help("get a whole copy, or open it in a spreadsheet program and save it again")
}

fn encrypted() -> Diagnostic {
    unreadable("the workbook is encrypted").with_help("save a copy without a password")
}

fn place(page: u32, (row, column): Position) -> Place {
    Place { page: Some(page), ..Place::new(row.saturating_add(1), column.saturating_add(1)) }
}

/// `text` as a raised (1), lowered (-1) or ordinary (0) part of a cell's markup.
fn push_run(markup: &mut String, text: &str, shift: i8) {
    match shift {
        0 => markup.push_str(text),
        1.. => markup.extend(["<sup>", text, "</sup>"]),
        _ => markup.extend(["<sub>", text, "</sub>"]),
    }
}

impl Book<'_> {
    fn wants(&self, page: u32) -> bool {
        self.options.pages.is_empty()
            || self.options.pages.iter().any(|pages| pages.contains(&page))
    }

    /// Reads the wanted sheets of a format that calamine gives as whole ranges.
    fn add_ranges<E: Display>(
        &mut self,
        sheets: &[calamine::Sheet],
        layouts: Vec<Layout>,
        mut range: impl FnMut(&str) -> Result<Range<Data>, E>,
    ) -> Result<(), Diagnostic> {
        self.sheets = sheets.len();
        if layouts.len() != sheets.len() {
            return Err(damaged("its list of sheets does not match its content"));
        }
        for ((page, about), layout) in (1..).zip(sheets).zip(layouts) {
            if !self.wants(page) {
                continue;
            }
            let range = range(&about.name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            let mut sheet = Sheet::new(page);
            for (row, column, value) in range.used_cells() {
                let at = (top + row as u32, left + column as u32);
                sheet.put(at, value, layout.formats.get(&at).map(Rc::as_ref), &mut self.budget)?;
            }
            self.add(sheet, about, layout)?;
        }
        Ok(())
    }

    fn add(
        &mut self,
        sheet: Sheet,
        about: &calamine::Sheet,
        layout: Layout,
    ) -> Result<(), Diagnostic> {
        let whole = Place { page: Some(sheet.page), ..Place::default() };
        let mut read = sheet.finish(layout, &mut self.budget)?;
        if read.blocks.is_empty() {
            return Ok(());
        }
        // Among several, a sheet's name also ends the reach of the last heading before it.
        if self.sheets > 1 || !is_default_name(&about.name) {
            let text = crate::markup::read(&about.name);
            let heading = Line { raw: about.name.as_str().into(), text, place: whole };
            self.document.blocks.push(Block::Heading(heading));
        }
        if about.visible != SheetVisible::Visible {
            self.document.findings.push(hidden(&format!("the sheet `{}` is", about.name), whole));
        }
        self.document.blocks.append(&mut read.blocks);
        self.document.findings.append(&mut read.findings);
        Ok(())
    }
}

fn is_default_name(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == ' ').to_lowercase();
    ["arkusz", "feuil", "foglio", "hoja", "list", "sheet", "tabelle"].contains(&stem.as_str())
}
