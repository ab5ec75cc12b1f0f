//! Text to figures.
//!
//! In: the text of cells and headings. Out: exact figures and their units. In order:
//!
//! - `units` reads `kN·m`, and finds it in `Torque [kN·m]`;
//! - `cell` tells what one cell is by itself: `0÷100` is a range;
//! - `reading` reads a whole column, where `950` above `1,180` shows that the comma marks thousands.

pub mod cell;
pub(crate) mod dialect;
pub(crate) mod pattern;
pub mod reading;
pub mod units;
pub(crate) mod words;
