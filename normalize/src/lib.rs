//! Documents, recipes and errata to a dataset: numbers, units, headers and shapes.

pub mod cell;
pub mod figures;
pub mod header;
pub mod heading;
pub mod reading;
pub mod sheet;
pub mod toml_file;
pub mod units;
pub mod views;
pub mod vocabulary;
