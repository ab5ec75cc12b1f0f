//! The units that tolerances are in.

/// Points, 1/72 inch: for what does not grow with the text.
pub type Pt = f64;
/// Multiples of the font size.
pub type Em = f64;
/// A share or a multiple of what the tolerance names.
pub type Ratio = f64;
pub type Words = f64;
