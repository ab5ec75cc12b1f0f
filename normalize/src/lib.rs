//! Documents, recipes and errata to a dataset: numbers, units, headers and shapes.

mod amend;
mod catalogue;
pub mod cell;
mod codes;
mod compile;
pub mod draft;
pub mod extract;
pub mod figures;
mod footnotes;
pub mod header;
pub mod heading;
mod ledger;
mod locate;
mod pattern;
pub mod reading;
mod recipe;
mod repair;
mod rows;
mod shape;
pub mod sheet;
mod stated;
pub mod toml_file;
mod typing;
pub mod units;
pub mod views;
pub mod vocabulary;

pub use codes::{CODES, TABLE_NOT_FOUND, UNPLACED_CELL};
pub use compile::{compile, compile_with};
pub use recipe::{RecipeFile, catalogue_ids};
