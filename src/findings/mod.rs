//! Findings in the forms that people and CI services read.

pub mod text;
