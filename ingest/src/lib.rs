//! Bytes to a [`Document`]: grids of cells that know their place. One module per file format.

pub mod markup;
mod text;

use std::ops::RangeInclusive;
use std::path::Path;

use katalog_model::{Code, Diagnostic, Document, Limit, Limits, Severity, Site};

pub const UNREADABLE_FILE: Code = Code {
    name: "unreadable-file",
    severity: Severity::Error,
    summary: "A file cannot be opened or read",
    explanation: "The message gives the cause. Check the path, which in `catalogue.toml` is \
        relative to that file, and that the file is whole.",
};

/// Every code that this stage reports.
pub const CODES: &[&Code] = &[&UNREADABLE_FILE];

/// Settings for what a file does not tell by itself.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// A label such as `windows-1250`.
    pub encoding: Option<String>,
    /// The field separator of a CSV file.
    pub separator: Option<char>,
    /// The pages of a PDF or the sheets of a workbook, from 1. Empty for all.
    pub pages: Vec<RangeInclusive<u32>>,
    pub limits: Limits,
}

/// Reads a file of any supported format. The sites of an error or finding name no file.
pub fn read_file(path: &Path, options: &Options) -> Result<Document, Diagnostic> {
    let unreadable = |error: std::io::Error| {
        Diagnostic::new(&UNREADABLE_FILE, Site::default(), format!("cannot read the file: {error}"))
    };
    let size = path.metadata().map_err(unreadable)?.len();
    options.limits.allow(Limit::FileBytes, size, "bytes in this file")?;
    let bytes = std::fs::read(path).map_err(unreadable)?;
    Ok(text::read(&String::from_utf8_lossy(&bytes)))
}
