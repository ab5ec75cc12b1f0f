//! A cell as found on the page, before its text is spelled out.

use std::ops::Range;

use kurbo::Rect;

use crate::pdf::measure::hull;
use crate::pdf::text::Phrase;
use crate::pdf::tolerances::LINE_GAP;

/// A cell: the rows and columns it takes, and what is printed in it.
#[derive(Clone, Debug)]
pub struct Cell {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub phrases: Vec<Phrase>,
}

impl Cell {
    pub fn new(rows: Range<usize>, columns: Range<usize>, phrases: Vec<Phrase>) -> Self {
        Self { rows, columns, phrases }
    }

    pub fn area(&self) -> Rect {
        hull(self.phrases.iter().map(|phrase| phrase.area))
    }

    pub fn is_empty(&self) -> bool {
        self.phrases.is_empty()
    }

    pub fn size(&self) -> f64 {
        self.phrases.first().map_or(1.0, |phrase| phrase.size)
    }

    pub fn is_figure(&self) -> bool {
        !self.is_empty() && self.phrases.iter().all(|phrase| phrase.is_figure)
    }

    pub fn text(&self) -> String {
        self.phrases.iter().map(|phrase| phrase.text.as_str()).collect::<Vec<_>>().join(" ")
    }

    pub fn word_count(&self) -> usize {
        self.phrases.iter().map(Phrase::word_count).sum()
    }

    /// Adds the text that another page holds of this cell, as its last lines.
    pub fn append_below(&mut self, rest: &Self) {
        let drop = self.area().y1 - rest.area().y0 + LINE_GAP * rest.size();
        self.phrases.extend(rest.phrases.iter().map(|it| it.moved((0.0, drop).into())));
        self.rows.end = rest.rows.end;
    }

    /// The places of its first and last phrases in the order of drawing.
    pub fn draw_order(&self) -> (usize, usize) {
        let orders = || self.phrases.iter().map(|phrase| phrase.order);
        (orders().min().unwrap_or(0), orders().max().unwrap_or(0))
    }
}

pub fn column_count(cells: &[Cell]) -> usize {
    cells.iter().map(|cell| cell.columns.end).max().unwrap_or(0)
}

/// The cells from row `top` on, by index, in the order of drawing. A new group starts wherever
/// the drawing goes back to the left, so a file that draws row by row gives a group for each row.
pub fn drawn_rows(cells: &[Cell], top: usize) -> Vec<Vec<usize>> {
    let mut drawn: Vec<usize> =
        (0..cells.len()).filter(|at| cells[*at].rows.start >= top).collect();
    drawn.sort_by_key(|at| cells[*at].draw_order().0);
    let goes_right = |a: &usize, b: &usize| cells[*a].columns.end <= cells[*b].columns.start;
    drawn.chunk_by(goes_right).map(<[_]>::to_vec).collect()
}
