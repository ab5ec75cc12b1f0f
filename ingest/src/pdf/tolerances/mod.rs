//! Every distance and share that the PDF reader decides by, with its unit and its reason.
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
