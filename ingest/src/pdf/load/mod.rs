//! Bytes in; pages that are safe to draw out.
//!
//! `file` opens the PDF. `content_streams` and `font_streams` check that a page unpacks within the
//! limit, `interpret` draws it on a device, and `guard` stops one that panics or never ends.

mod content_streams;
mod file;
mod font_streams;
mod guard;
mod interpret;
#[cfg(test)]
mod tests;
mod unpacking;

pub use content_streams::check_streams;
pub use file::{chosen_pages, missing_pages, open};
pub use font_streams::FontSizes;
pub use guard::{Budget, guarded};
pub use interpret::{draw, paper};
pub use unpacking::Condition;
