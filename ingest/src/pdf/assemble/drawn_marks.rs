//! Dots, ticks and squares that a table draws as shapes. Their cells must not pass for blank.

use std::collections::BTreeMap;

use kurbo::Rect;

use crate::pdf::graphics::is_mark_sized;
use crate::pdf::measure::interval;
use crate::pdf::page::Page;
use crate::pdf::table::Table;
use crate::pdf::tolerances::FINE_SLACK;

/// The rows and columns of the cells that hold a small shape and no text.
pub fn find(table: &Table, pages: &[Page]) -> Vec<(usize, usize)> {
    let mut drawn: BTreeMap<(usize, usize), Rect> = BTreeMap::new();
    let mut first = 0;
    for bands in table.bands.chunk_by(|a, b| a.page == b.page) {
        let fold = table.facing.map_or(table.width(), |it| it.first_column);
        for (page, columns) in (bands[0].page..).zip([0..fold, fold..table.width()]) {
            if columns.is_empty() {
                continue;
            }
            let area = table.area_of(first..first + bands.len(), columns.clone());
            let shapes = pages[page].curves.iter().chain(&pages[page].small_shapes);
            for shape in shapes.filter(|shape| area.contains(shape.center())) {
                let row =
                    bands.partition_point(|band| band.top <= shape.center().y).saturating_sub(1);
                let column =
                    interval(&table.edges, shape.center().x - area.x0 + table.edges[columns.start]);
                let hull = drawn.entry((first + row, column)).or_insert(*shape);
                *hull = hull.union(*shape);
            }
        }
        first += bands.len();
    }
    drawn.retain(|&(row, column), shape| {
        let cell = table.area_of(row..row + 1, column..column + 1).inset(-FINE_SLACK);
        is_mark_sized(*shape) && cell.contains_rect(*shape)
    });
    for cell in table.filled() {
        for row in cell.rows.clone() {
            cell.columns.clone().for_each(|column| _ = drawn.remove(&(row, column)));
        }
    }
    drawn.into_keys().collect()
}
