//! Word documents (ECMA-376), as they read with all tracked changes accepted.
//!
//! `styles` and `body` read the XML into paragraphs and tables; `blocks` numbers them and lays the
//! tables out. A line is a paragraph or a row, counted through the document.

mod blocks;
mod body;
mod formula;
mod parts;
mod styles;
mod table;

use katalog_model::{Diagnostic, Document};

use crate::budget::Budget;
use crate::office::Package;
use crate::options::Options;

/// The part that holds the text, if the archive is a Word document.
pub fn main_part(package: &mut Package) -> Result<Option<String>, Diagnostic> {
    Ok(package.main_part()?.filter(|part| part.starts_with("word/") && package.has(part)))
}

pub fn read(mut package: Package, part: &str, options: &Options) -> Result<Document, Diagnostic> {
    // What the XML holds is counted apart from the cells that it becomes.
    let mut elements = Budget::new(&options.limits);
    let styles = styles::read(&mut package, "word/styles.xml", &mut elements)?;
    let text = body::read(&mut package, part, &styles, &mut elements)?;
    let notes = body::read(&mut package, "word/footnotes.xml", &styles, &mut elements)?.notes;
    blocks::of(text, notes, Budget::new(&options.limits))
}
