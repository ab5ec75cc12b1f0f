//! The distances and shares that the PDF reader decides by, each with its unit and its reason.
//! Counts, such as "three rows" or "two in three", stand where they are used.
//!
//! The values come from type design where a reason names it, and otherwise from the documents
//! that `docs/pdf.md` measures on. After changing one, measure again.

mod common;
mod document;
mod graphics;
mod lattice;
mod stream;
mod table;
mod text;
mod units;

pub use common::*;
pub use document::*;
pub use graphics::*;
pub use lattice::*;
pub use stream::*;
pub use table::*;
pub use text::*;
pub use units::*;
