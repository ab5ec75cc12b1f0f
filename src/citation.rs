//! A place in a source file, as `diff` and `why` print it.

use std::fmt;

use katalog_model::Place;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Citation {
    /// Relative to the sources folder.
    pub file: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub page: Option<u32>,
    pub line: u32,
    pub cell: u32,
}

impl Citation {
    pub fn new(file: &str, Place { page, line, cell, .. }: Place) -> Self {
        Self { file: file.to_owned(), page, line, cell }
    }
}

/// `sit/sit.txt:6304:8`, or `a/a.pdf (page 3):12:2`.
impl fmt::Display for Citation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        if let Some(page) = self.page {
            write!(f, " (page {page})")?;
        }
        [self.line, self.cell].iter().take_while(|&&n| n > 0).try_for_each(|n| write!(f, ":{n}"))
    }
}
