//! Bytes to a [`Document`]: grids of cells that know their place. One module per file format.

mod codes;
mod encoding;
pub mod markup;
mod pdf;
mod text;

use std::ops::RangeInclusive;
use std::path::Path;

use katalog_model::{Diagnostic, Document, Limit, Limits, Site};

pub use codes::{CODES, UNREADABLE_FILE};
pub use encoding::decode_text;
pub use markup::footnotes;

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
    read_bytes(&path.to_string_lossy(), &bytes, options)
}

/// Reads a file that is already in memory. Its `name` is only a hint at the format.
pub fn read_bytes(name: &str, bytes: &[u8], options: &Options) -> Result<Document, Diagnostic> {
    if bytes.starts_with(b"%PDF-") || name.to_lowercase().ends_with(".pdf") {
        return pdf::read(bytes, options);
    }
    let mut findings = Vec::new();
    let text = encoding::decode(bytes, options.encoding.as_deref(), &mut findings)?;
    Ok(Document { findings, ..text::read(&text) })
}
