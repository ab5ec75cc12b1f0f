//! What workbooks and DOCX share: a ZIP archive of XML parts, and why one cannot be opened.

mod errors;
mod package;

pub use errors::{damaged, encrypted};
pub use package::{Node, Package, attribute, is_on, number};
