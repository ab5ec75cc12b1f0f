//! What the caller says about a file.

use std::ops::RangeInclusive;

use katalog_model::Limits;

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

impl Options {
    pub(crate) fn wants_page(&self, page: u32) -> bool {
        self.pages.is_empty() || self.pages.iter().any(|pages| pages.contains(&page))
    }
}
