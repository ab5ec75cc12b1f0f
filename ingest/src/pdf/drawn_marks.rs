//! Dots, ticks and squares that a table draws as shapes. Their cells must not pass for blank.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use kurbo::Rect;

use super::page::Page;
use super::table::{Table, interval};

/// The width and height of a mark, in points.
const SIZES: RangeInclusive<f64> = 2.0..=16.0;
/// What reaches this near to a cell's edge belongs to its border or background.
const MARGIN: f64 = 0.5;

pub fn is_small(area: Rect) -> bool {
    SIZES.contains(&area.width()) && SIZES.contains(&area.height())
}

/// The rows and columns of the cells that hold a small shape and no text.
pub fn find(table: &Table, pages: &[Page]) -> Vec<(usize, usize)> {
    let mut drawn: BTreeMap<(usize, usize), Rect> = BTreeMap::new();
    let mut first = 0;
    for (bands, (page, area)) in table.bands.chunk_by(|a, b| a.page == b.page).zip(table.parts()) {
        let shapes = pages[page].art.iter().chain(&pages[page].patches);
        for shape in shapes.filter(|shape| area.contains(shape.center())) {
            let row = bands.partition_point(|band| band.top <= shape.center().y).saturating_sub(1);
            let column = interval(&table.edges, shape.center().x - bands[0].indent);
            let hull = drawn.entry((first + row, column)).or_insert(*shape);
            *hull = hull.union(*shape);
        }
        first += bands.len();
    }
    drawn.retain(|&(row, column), shape| {
        let cell = table.area_of(row..row + 1, column..column + 1).inset(-MARGIN);
        is_small(*shape) && cell.contains_rect(*shape)
    });
    for slot in table.filled() {
        for row in slot.rows.clone() {
            slot.columns.clone().for_each(|column| _ = drawn.remove(&(row, column)));
        }
    }
    drawn.into_keys().collect()
}
