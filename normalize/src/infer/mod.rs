//! A grid and its surroundings to a plan for reading it.

pub mod figures;
pub mod header;
pub mod sheet;
