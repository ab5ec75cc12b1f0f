//! Values that are centred on several columns, and hold for them all.

use std::ops::Range;

use crate::look::Look;
use crate::pdf::measure::median;
use crate::pdf::table::{Cell, Extent};
use crate::pdf::tolerances::{ALIGNED, SHARED_CENTRING};

/// Widens the cells of the body that stand between centred columns, as `230 V` does under two models.
pub fn widen(cells: &mut [Cell], header: usize, extents: &[Extent]) {
    let (width, height) = (extents.len(), cells.iter().map(|it| it.rows.end).max().unwrap_or(0));
    let middles: Vec<Option<f64>> = (0..width).map(|at| middle(cells, header, at)).collect();
    let mut is_taken = vec![vec![false; width]; height];
    for cell in cells.iter() {
        cell.rows.clone().for_each(|row| is_taken[row][cell.columns.clone()].fill(true));
    }
    let models = models(cells, header);
    for cell in cells.iter_mut().filter(|it| it.rows.start >= header && it.columns.start > 0) {
        let is_free =
            |at: &usize| middles[*at].is_some() && cell.rows.clone().all(|row| !is_taken[row][*at]);
        let low = (1..cell.columns.start).rev().take_while(is_free).last();
        let high = (cell.columns.end..width).take_while(is_free).last();
        let room = low.unwrap_or(cell.columns.start)..high.map_or(cell.columns.end, |it| it + 1);
        let (x, size) = (cell.area().center().x, cell.size());
        let off_centre = |columns: &Range<usize>| {
            let ends = middles[columns.start].zip(middles[columns.end - 1]);
            ends.map_or(f64::MAX, |(left, right)| (left.midpoint(right) - x).abs() / size)
        };
        // In line with one column, a value is that column's, unless it is the only one for all models.
        let is_own = cell.columns.len() == 1
            && (middles[cell.columns.start].is_none()
                || off_centre(&cell.columns) < SHARED_CENTRING);
        let for_all = models.clone().filter(|it| room.start <= it.start && it.end == room.end);
        let for_all = for_all.filter(|it| {
            it.start <= cell.columns.start
                && off_centre(it) < SHARED_CENTRING * it.len() as f64 / 2.0
        });
        let starts = (room.start..=cell.columns.start).rev().take(20);
        let spans = starts
            .flat_map(|start| (cell.columns.end..=room.end).take(20).map(move |end| start..end));
        let narrowest =
            spans.filter(|it| !is_own && off_centre(it) < SHARED_CENTRING).min_by_key(Range::len);
        if let Some(columns) = for_all.or(narrowest) {
            cell.rows.clone().for_each(|row| is_taken[row][columns.clone()].fill(true));
            cell.columns = columns;
        }
    }
}

/// Where most cells of a column have their middle, if they agree.
fn middle(cells: &[Cell], header: usize, column: usize) -> Option<f64> {
    let own =
        cells.iter().filter(|it| it.rows.start >= header && it.columns == (column..column + 1));
    let own: Vec<&Cell> = own.take(60).collect();
    let middle = median(own.iter().map(|cell| cell.area().center().x))?;
    let is_centred = |it: &&&Cell| (it.area().center().x - middle).abs() < ALIGNED * it.size();
    let centred = own.iter().filter(is_centred).count();
    (centred >= 2 && centred * 2 > own.len()).then_some(middle)
}

/// The last columns, if three or more titles such as `KH-60` head them, and words label the rows.
fn models(cells: &[Cell], header: usize) -> Option<Range<usize>> {
    let mut titles: Vec<&Cell> =
        cells.iter().filter(|it| it.rows.start == 0 && header > 0).collect();
    titles.sort_by_key(|cell| cell.columns.start);
    let is_model = |it: &&&Cell| Look::of(&it.text()) == Look::Code && it.text().len() > 3;
    let count = titles.iter().rev().take_while(is_model).count();
    let labels = || cells.iter().filter(|it| it.rows.start >= header && it.columns.start == 0);
    let words = labels().filter(|it| Look::of(&it.text()) == Look::Word).count();
    (count >= 3 && words * 2 > labels().count())
        .then(|| titles[titles.len() - count].columns.start..titles[titles.len() - 1].columns.end)
}
