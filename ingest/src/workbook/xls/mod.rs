//! Excel's binary workbooks. Record layouts are those of [MS-XLS] 2.4.

mod biff;
mod styles;

use std::collections::HashMap;
use std::io::{Cursor, Read};

use calamine::{Dimensions, Reader, Xls, XlsError, XlsOptions};
use katalog_model::{Diagnostic, Limit, Place};

use super::book::Book;
use super::extras::Extras;
use super::formulas::Saved;
use crate::budget::Budget;
use crate::codes::unreadable;
use crate::office::{damaged, encrypted};
use biff::{Record, SharedString};
use styles::Styles;

/// Of a compound file, which an encrypted XLSX is too.
pub const SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";

const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000A;
const FILE_PASS: u16 = 0x002F;
const FONT: u16 = 0x0031;
const COL_INFO: u16 = 0x007D;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00BD;
const XF: u16 = 0x00E0;
const MERGE_CELLS: u16 = 0x00E5;
const SST: u16 = 0x00FC;
const LABEL_SST: u16 = 0x00FD;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const ROW: u16 = 0x0208;
const RK: u16 = 0x027E;
const FORMAT: u16 = 0x041E;
const BOF: u16 = 0x0809;
const BIFF8: u32 = 0x0600;

pub fn read(bytes: &[u8], book: &mut Book) -> Result<(), Diagnostic> {
    let limits = &book.options.limits;
    let all_extras = all_extras(&stream(bytes)?, &mut Budget::new(limits))?;
    let mut options = XlsOptions::default();
    options.max_cells = limits.get(Limit::FileCells).try_into().unwrap_or(usize::MAX);
    let mut workbook =
        Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
            XlsError::CellLimitExceeded { requested, .. } => {
                let refusal =
                    limits.allow(Limit::FileCells, requested as u64, "cells in this file");
                refusal.err().unwrap_or_else(|| damaged(error))
            }
            error => damaged(error),
        })?;
    let sheets = workbook.sheets_metadata().to_vec();
    book.add_ranges(&sheets, all_extras, |name| workbook.worksheet_range(name))
}

fn stream(bytes: &[u8]) -> Result<Vec<u8>, Diagnostic> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(encrypted());
    }
    let Some(name) = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name)) else {
        return Err(unreadable("this Office file is not a workbook")
            .with_help("save the document as XLSX, DOCX, HTML or PDF"));
    };
    let mut stream = Vec::new();
    let mut reader = file.open_stream(name).map_err(damaged)?.take(bytes.len() as u64);
    reader.read_to_end(&mut stream).map_err(damaged)?;
    Ok(stream)
}

/// What the records before the first sheet say.
#[derive(Default)]
struct Globals {
    styles: Styles,
    strings: Vec<SharedString>,
    sheet_offsets: Vec<usize>,
}

fn all_extras(stream: &[u8], budget: &mut Budget) -> Result<Vec<Extras>, Diagnostic> {
    let mut globals = Globals::default();
    let (mut sheets, mut extras) = (HashMap::new(), Extras::default());
    // A chart on a sheet nests its own records between another BOF and EOF.
    let (mut depth, mut start) = (0u32, 0);
    for record in biff::records(stream) {
        match record.kind {
            FILE_PASS => return Err(encrypted()),
            BOF if depth == 0 => (depth, start) = (1, record.offset),
            BOF => depth += 1,
            EOF if depth == 1 => {
                depth = 0;
                sheets.insert(start, std::mem::take(&mut extras));
            }
            EOF => depth = depth.saturating_sub(1),
            _ => {}
        }
        let whole = match (depth, start) {
            (1, 0) => globals.note(&record),
            (1, _) => globals.lay_out(&record, &mut extras),
            _ => Some(()),
        };
        whole.ok_or_else(|| damaged("a record is too short"))?;
        if record.kind == LABEL_SST {
            budget
                .unpack(globals.string(&record).map_or(0, |s| s.length.into()), Place::default())?;
        }
        budget.allow(
            Limit::FileCells,
            extras.styles.len() as u64,
            "cells in this sheet",
            Place::default(),
        )?;
    }
    let sheet = |offset| sheets.remove(offset).ok_or_else(|| damaged("a sheet is missing"));
    globals.sheet_offsets.iter().map(sheet).collect()
}

impl Globals {
    fn note(&mut self, record: &Record) -> Option<()> {
        match record.kind {
            BOF => self.styles.is_biff8 = record.word(0)? == BIFF8,
            FONT => self.styles.add_font(record)?,
            FORMAT => self.styles.add_format(record)?,
            XF => self.styles.add_cell_style(record)?,
            BOUND_SHEET => self.sheet_offsets.push(record.long(0)? as usize),
            SST => self.strings = biff::shared_strings(record, |it| self.styles.font(it.into())),
            _ => {}
        }
        Some(())
    }

    fn string(&self, label: &Record) -> Option<&SharedString> {
        self.strings.get(label.long(6)? as usize)
    }

    fn lay_out(&self, record: &Record, extras: &mut Extras) -> Option<()> {
        let word = |at| record.word(at);
        match record.kind {
            ROW if word(12)? & 0x20 != 0 => extras.hidden_rows.push(word(0)?..=word(0)?),
            COL_INFO if word(8)? & 1 != 0 => extras.hidden_columns.push(word(0)?..=word(2)?),
            NUMBER | RK | FORMULA | MUL_RK | LABEL | LABEL_SST => {
                let first = (word(0)?, word(2)?);
                let cells =
                    if record.kind == MUL_RK { record.data.len().checked_sub(6)? / 6 } else { 1 };
                for index in 0..cells {
                    let style = self.styles.of_cell(word(4 + 6 * index)?);
                    extras.styles.extend(style.map(|it| ((first.0, first.1 + index as u32), it)));
                }
                if record.kind == LABEL_SST {
                    let runs = self.string(record).and_then(|string| string.runs.clone());
                    extras.runs.extend(runs.map(|runs| (first, runs)));
                } else if record.kind == FORMULA {
                    let saved = match record.data.get(6..14)? {
                        [3, .., 0xFF, 0xFF] => Saved::EmptyText,
                        [0, 0, 0, 0, 0, 0, 0, 0] => Saved::Zero,
                        _ => Saved::Value,
                    };
                    // The formula is stored compiled.
                    extras.formulas.note(first, saved, "=…");
                }
            }
            MERGE_CELLS => {
                for at in (0..word(0)? as usize).map(|index| 2 + 8 * index) {
                    let (start, end) = ((word(at)?, word(at + 4)?), (word(at + 2)?, word(at + 6)?));
                    extras.merges.push(Dimensions { start, end });
                }
            }
            _ => {}
        }
        Some(())
    }
}
