//! `rowspan` and `colspan`, as browsers read them.

use scraper::ElementRef;

const MOST_COLUMNS: u32 = 1000;

/// The leading digits, and 1 where there are none.
fn span(cell: ElementRef, name: &str) -> u32 {
    let value = cell.attr(name).unwrap_or_default().trim_start();
    match value.strip_prefix('+').unwrap_or(value).split(|c: char| !c.is_ascii_digit()).next() {
        None | Some("") => 1,
        Some(digits) => digits.parse().unwrap_or(u32::MAX),
    }
}

pub fn columns(cell: ElementRef) -> u32 {
    span(cell, "colspan").clamp(1, MOST_COLUMNS)
}

/// `rowspan="0"` reaches to the end of its group, and no span reaches further. `left` rows of the
/// group remain, with the cell's own.
pub fn rows(cell: ElementRef, left: usize) -> u32 {
    let left = u32::try_from(left).unwrap_or(u32::MAX);
    Some(span(cell, "rowspan")).filter(|rows| *rows > 0).map_or(left, |rows| rows.min(left))
}

/// The columns of a table, up to the last in which some cell starts. `colspan="99"` on the last
/// cell of a row only means "to the end".
pub fn width(rows: &[Vec<ElementRef>]) -> usize {
    let width = |cells: &Vec<ElementRef>| {
        1 + cells.iter().rev().skip(1).map(|cell| columns(*cell) as usize).sum::<usize>()
    };
    rows.iter().map(width).max().unwrap_or(0)
}
