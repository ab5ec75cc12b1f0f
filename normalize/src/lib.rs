//! Documents, recipes and errata to a dataset.
//!
//! The folders are the steps, and each uses only those before it:
//! `text`, `vocabulary`, `infer`, `recipe`, `compile`, and then `extract`, `draft` and `views`.

mod codes;
mod compile;
pub mod draft;
pub mod extract;
mod infer;
mod recipe;
mod sources;
mod text;
pub mod toml_file;
pub mod views;
pub mod vocabulary;

pub use codes::{CODES, TABLE_NOT_FOUND, UNPLACED_CELL};
// For `--pages`.
#[doc(hidden)]
pub use recipe::Positions;
pub use recipe::{RecipeFile, catalogue_ids};
pub use sources::{compile, compile_with};
pub use text::{reading, units};
// Released at these paths.
#[doc(hidden)]
pub use {
    infer::{figures, header, sheet},
    text::cell,
    vocabulary::heading,
};
