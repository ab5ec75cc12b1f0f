//! Documents, recipes and errata to a dataset: numbers, units, headers and shapes.

pub mod sheet;
pub mod toml_file;
pub mod views;
