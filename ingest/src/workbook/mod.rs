//! XLSX, XLS and ODS. calamine reads the values. Before it does, a pass of our own reads what it
//! does not tell (hidden rows, raised text, number formats) and refuses what would exhaust memory.

mod biff;
mod book;
mod errors;
mod extras;
mod number_format;
mod ods;
mod package;
mod sheet;
mod xls;
mod xlsx;

use std::panic::{self, AssertUnwindSafe};

use katalog_model::{Diagnostic, Document, Site};

use crate::budget::Budget;
use crate::codes::BAD_SETTING;
use crate::options::Options;
use book::Book;
use errors::damaged;
use package::Package;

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
    if !(1..=book.sheets as u32).any(|page| book.options.wants_page(page)) && book.sheets > 0 {
        let message = format!("no such sheet: the workbook has {}", book.sheets);
        return Err(Diagnostic::new(&BAD_SETTING, Site::default(), message));
    }
    Ok(book.document)
}
