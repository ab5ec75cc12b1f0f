//! Tolerances that several steps share.

use super::units::{Em, Pt, Ratio};

/// Two positions are the same: producers round them to a pixel or a point.
pub const SLACK: Pt = 1.0;
/// Two positions are the same, where one program has worked both out alike.
pub const FINE_SLACK: Pt = 0.5;
/// Two sizes or widths are the same, but for the digits that the file keeps.
pub const ROUNDING: Pt = 0.1;
/// A shape this small has no direction.
pub const DOT: Pt = 2.0;
/// A position on one page is the same as on the next.
pub const PAGE_SLACK: Pt = 2.0;
/// Two differences of printed numbers are equal.
pub const EPSILON: Ratio = 1e-6;
/// All of a width or of the cells, but for ragged ends and exceptions.
pub const NEARLY_ALL: Ratio = 0.9;
/// A line that takes this much of its page or table is running text.
pub const WIDE_LINE: Ratio = 0.6;
/// Capitals and digits reach this far above the baseline.
pub const ASCENT: Em = 0.72;
/// The tails of `g` and `p` reach this far below it.
pub const DESCENT: Em = 0.15;
/// The middle of a small letter is this far above it.
pub const MID_HEIGHT: Em = 0.3;
/// Two font sizes that differ by less are one.
pub const SAME_SIZE: Ratio = 0.05;
/// A superscript or subscript is smaller than this beside its line.
pub const SCRIPT_SIZE: Ratio = 0.9;
/// Two baselines were set as one.
pub const EXACT_BASELINE: Em = 0.1;
/// Two cells are on one line, though their fonts differ.
pub const SAME_LINE: Em = 0.3;
/// A baseline this much lower is that of another line, not of a script.
pub const OTHER_LINE: Em = 0.5;
/// A gap this wide is no space: most fonts' spaces take 0.25 to 0.33.
pub const CELL_GAP: Em = 0.5;
/// Two cells are in line, but for the width of a sign.
pub const ALIGNED: Em = 0.3;
/// No line of text is lower than this.
pub const LEAST_LEADING: Em = 0.8;
/// From baseline to baseline in text with no padding.
pub const USUAL_LEADING: Em = 1.3;
/// Lines this far apart are not of one cell.
pub const APART_LEADING: Em = 1.6;
/// Lines this far apart are double-spaced at most.
pub const WIDEST_LEADING: Em = 2.3;
/// The next row may be this much further than the usual step.
pub const NEXT_ROW_STEP: Ratio = 1.2;
