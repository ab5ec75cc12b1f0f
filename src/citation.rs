//! The one spelling of a place in a file.

use std::fmt;

use katalog_model::Place;
use serde::Serialize;

/// A place in a file, which displays as `sit/sit.txt:6304:8` or `a/a.pdf (page 3):12:2`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Citation {
    file: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    page: Option<u32>,
    line: u32,
    cell: u32,
}

impl Citation {
    /// Line 0 stands for the whole file, and cell 0 for the whole line.
    pub fn new(file: &str, Place { page, line, cell, .. }: Place) -> Self {
        Self { file: file.to_owned(), page, line, cell }
    }
}

impl fmt::Display for Citation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        if let Some(page) = self.page {
            write!(f, " (page {page})")?;
        }
        [self.line, self.cell].iter().take_while(|&&n| n > 0).try_for_each(|n| write!(f, ":{n}"))
    }
}
