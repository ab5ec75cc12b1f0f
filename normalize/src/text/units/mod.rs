//! Units as they are printed, and their way to the canonical ones.
//!
//! In: the text of a unit ([`parse`]), or a heading that may hold one ([`in_heading`]).
//! Out: a [`PrintedUnit`]. `kNm` is 1000 `N.m`.

mod atom;
mod expression;
mod heading;
mod multiplier;
mod printed;
mod quantity;
mod whole;

pub use heading::in_heading;
pub(crate) use multiplier::{integer, power_of_ten};
pub use printed::PrintedUnit;
pub(crate) use quantity::Quantity;
pub use whole::parse;
