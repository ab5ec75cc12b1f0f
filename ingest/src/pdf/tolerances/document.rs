//! Tolerances for page breaks and for the finished document.

use std::ops::RangeInclusive;

use super::units::{Em, Pt, Ratio};

/// Tables whose tops or feet are this close stand side by side.
pub const SAME_HEIGHT: Pt = 5.0;
/// A table's rules are looked for this far beside its text,
pub const RULE_OVERHANG: Pt = 5.0;
/// and this far above and below.
pub const RULE_CLEARANCE: Em = 2.0;
/// A table keeps its font size to this from page to page.
pub const CONTINUED_SIZE: Ratio = 0.15;
/// Closer lines are of one cell, and tell nothing of the step between rows.
pub const LEAST_ROW_STEP: Em = 1.25;
/// A row's key starts at most this far into the table.
pub const KEY_INDENT: Em = 8.0;
/// Text this much larger than most is a heading: 11.5 pt over 10.
pub const HEADING_SIZE: Ratio = 1.12;
/// The most white between the lines of a wrapped heading.
pub const HEADING_LINE_GAP: Em = 0.5;
/// A wider gap cuts a line of text in two,
pub const TEXT_GAP: Em = 1.3;
/// unless it follows a short label: `3.1    Assembly`.
pub const LABEL_GAP: Em = 4.0;
/// This much white across the page ends its columns.
pub const SECTION_GAP: Em = 2.5;
/// The width and height of a drawn dot or tick.
pub const MARK_SIZES: RangeInclusive<Pt> = 2.0..=16.0;
/// A note such as `Unit: mm` is at most this far over its table.
pub const NOTE_OVER_TABLE: Em = 2.0;
