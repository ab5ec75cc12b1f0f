//! Tolerances for ruled tables.

use super::units::{Em, Pt, Ratio};

/// Rules this near each other touch, or are one double rule.
pub const RULE_REACH: Pt = 3.0;
/// A triple rule is at most this many times as wide.
pub const MULTIPLE_RULE: Ratio = 1.6;
/// A rule along this much of a box's side closes it.
pub const DRAWN_SIDE: Ratio = 0.6;
/// A narrower column with no text is padding.
pub const NARROWEST_COLUMN: Pt = 7.0;
/// Lines this much of a row's height apart are two rows.
pub const FULL_ROW_STEP: Ratio = 0.85;
/// Text this near the middle of a box stands for all its rows.
pub const BAND_CENTRING: Em = 0.6;
/// Row labels that the rules leave out are at most this far to the left,
pub const STUB_WIDTH: Em = 15.0;
/// and on their rows' baselines to this.
pub const STUB_BASELINE: Em = 0.2;
/// Boxes that share this much with a chart are its grid.
pub const CHART_OVERLAP: Ratio = 0.5;
/// In a table, this many rows have two cells with text.
pub const LEAST_PAIRED_ROWS: Ratio = 0.25;
/// With fewer of its boxes filled, it may be a drawing. It is one if
pub const SPARSE_BOXES: Ratio = 0.6;
/// fewer rows than this have any text,
pub const LEAST_USED_ROWS: Ratio = 0.7;
/// or fewer columns than this,
pub const LEAST_USED_COLUMNS: Ratio = 0.65;
/// or if it holds several curves that are larger than a tick.
pub const LARGE_CURVE: Pt = 12.0;
