//! Gathers the sheets of one file into a document.

use std::fmt::Display;

use calamine::{Data, Range, SheetVisible};
use katalog_model::{Block, Diagnostic, Document, Line, Place};

use super::extras::{CellStyle, Extras};
use super::sheet::Sheet;
use crate::budget::Budget;
use crate::codes::hidden;
use crate::office::damaged;
use crate::options::Options;

pub struct Book<'a> {
    pub options: &'a Options,
    pub budget: Budget<'a>,
    pub document: Document,
    pub sheets: usize,
}

impl Book<'_> {
    /// Reads the wanted sheets of a format that calamine gives as whole ranges.
    pub fn add_ranges<E: Display>(
        &mut self,
        sheets: &[calamine::Sheet],
        all_extras: Vec<Extras>,
        mut range: impl FnMut(&str) -> Result<Range<Data>, E>,
    ) -> Result<(), Diagnostic> {
        self.sheets = sheets.len();
        if all_extras.len() != sheets.len() {
            return Err(damaged("its list of sheets does not match its content"));
        }
        let general = CellStyle::default();
        for ((page, about), extras) in (1..).zip(sheets).zip(all_extras) {
            if !self.options.wants_page(page) {
                continue;
            }
            let range = range(&about.name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            let mut sheet = Sheet::new(page);
            for (row, column, value) in range.used_cells() {
                let at = (top + row as u32, left + column as u32);
                let style = extras.styles.get(&at).map_or(&general, |style| style);
                sheet.put(at, value, style, &extras, &mut self.budget)?;
            }
            self.add(sheet, about, extras)?;
        }
        Ok(())
    }

    pub fn add(
        &mut self,
        sheet: Sheet,
        about: &calamine::Sheet,
        extras: Extras,
    ) -> Result<(), Diagnostic> {
        let whole = Place { page: Some(sheet.page), ..Place::default() };
        let mut read = sheet.finish(extras, &mut self.budget)?;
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
    katalog_vocabulary::layout().default_sheet.contains(&stem)
}
