//! A table as found on the page, before its text is spelled out.

use std::ops::Range;

use kurbo::{Rect, Vec2};

use super::phrase::{Phrase, hull};

/// A cell: the rows and columns it takes, and what is printed in it.
#[derive(Clone, Debug)]
pub struct Slot {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub phrases: Vec<Phrase>,
}

impl Slot {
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
        let drop = self.area().y1 - rest.area().y0 + 0.3 * rest.size();
        self.phrases.extend(rest.phrases.iter().map(|it| it.moved((0.0, drop).into())));
        self.rows.end = rest.rows.end;
    }

    /// When its first and last phrases are drawn.
    pub fn drawn(&self) -> (usize, usize) {
        let orders = || self.phrases.iter().map(|phrase| phrase.order);
        (orders().min().unwrap_or(0), orders().max().unwrap_or(0))
    }
}

/// Where a row is printed.
#[derive(Clone, Copy, Debug)]
pub struct Band {
    /// An index into the pages that were read.
    pub page: usize,
    pub top: f64,
    pub bottom: f64,
    /// How far right of the table's first page this page sets it.
    pub indent: f64,
}

#[derive(Clone, Debug)]
pub struct Table {
    pub slots: Vec<Slot>,
    /// The edges of the columns, one more than there are columns.
    pub edges: Vec<f64>,
    pub bands: Vec<Band>,
}

impl Table {
    /// `levels` are the edges of the rows.
    pub fn new(slots: Vec<Slot>, edges: Vec<f64>, levels: &[f64]) -> Self {
        let band = |it: &[f64]| Band { page: 0, top: it[0], bottom: it[1], indent: 0.0 };
        Self { slots, edges, bands: levels.windows(2).map(band).collect() }
    }

    pub fn width(&self) -> usize {
        self.edges.len() - 1
    }

    pub fn height(&self) -> usize {
        self.bands.len()
    }

    pub fn filled(&self) -> impl Iterator<Item = &Slot> {
        self.slots.iter().filter(|slot| !slot.is_empty())
    }

    /// The box of some rows and columns, as far as it is on the page of the first row.
    pub fn area_of(&self, rows: Range<usize>, columns: Range<usize>) -> Rect {
        let first = self.bands[rows.start];
        let last = self.bands[rows].iter().take_while(|band| band.page == first.page).last();
        let bottom = last.map_or(first.bottom, |band| band.bottom);
        Rect::new(self.edges[columns.start], first.top, self.edges[columns.end], bottom)
            + Vec2::new(first.indent, 0.0)
    }

    pub fn area(&self) -> Rect {
        self.area_of(0..self.height(), 0..self.width())
    }

    /// Its box on each of its pages.
    pub fn parts(&self) -> impl Iterator<Item = (usize, Rect)> {
        self.bands.chunk_by(|a, b| a.page == b.page).map(|bands| {
            let (first, last) = (bands[0], bands[bands.len() - 1]);
            let area = Rect::new(self.edges[0], first.top, self.edges[self.width()], last.bottom);
            (first.page, area + Vec2::new(first.indent, 0.0))
        })
    }

    /// How many cells with text start in each row.
    pub fn row_counts(&self) -> Vec<usize> {
        let mut counts = vec![0; self.height()];
        self.filled().for_each(|slot| counts[slot.rows.start] += 1);
        counts
    }

    /// Makes cells that claim the same position give way, so that no text can hide another.
    pub fn untangle(&mut self) {
        self.slots.retain(|slot| !slot.is_empty());
        self.slots.sort_by_key(|slot| (slot.rows.start, slot.columns.start));
        self.slots.dedup_by(|later, first| {
            let is_same =
                (later.rows.start, later.columns.start) == (first.rows.start, first.columns.start);
            if is_same {
                first.phrases.append(&mut later.phrases);
            }
            is_same
        });
        let width = self.width();
        let mut taken = vec![false; width * self.height()];
        self.slots
            .iter()
            .for_each(|slot| taken[slot.rows.start * width + slot.columns.start] = true);
        for Slot { rows, columns, .. } in &mut self.slots {
            columns.end = (columns.start + 1..columns.end)
                .find(|at| taken[rows.start * width + at])
                .unwrap_or(columns.end);
            let is_blocked = |row: &usize| taken[row * width..][columns.clone()].contains(&true);
            rows.end = (rows.start + 1..rows.end).find(is_blocked).unwrap_or(rows.end);
            rows.clone().for_each(|row| taken[row * width..][columns.clone()].fill(true));
        }
    }

    /// Removes the other rows, and returns the text of the cells that had no row left.
    pub fn keep_rows(&mut self, keep: &[bool]) -> Vec<Phrase> {
        let index = kept_before(keep);
        self.slots.iter_mut().for_each(|it| it.rows = index[it.rows.start]..index[it.rows.end]);
        self.bands = self.bands.iter().zip(keep).filter(|it| *it.1).map(|it| *it.0).collect();
        let gone = self.slots.extract_if(.., |slot| slot.rows.is_empty());
        gone.flat_map(|slot| slot.phrases).collect()
    }

    /// Removes the other columns, which hold no text of their own.
    pub fn keep_columns(&mut self, keep: &[bool]) {
        let index = kept_before(keep);
        for slot in &mut self.slots {
            slot.columns = index[slot.columns.start]..index[slot.columns.end];
        }
        self.slots.retain(|slot| !slot.columns.is_empty());
        let edges = self.edges.iter().zip(keep.iter().chain([&true]));
        self.edges = edges.filter(|it| *it.1).map(|it| *it.0).collect();
    }
}

fn kept_before(keep: &[bool]) -> Vec<usize> {
    let mut counts = vec![0];
    keep.iter().for_each(|keep| counts.push(counts[counts.len() - 1] + usize::from(*keep)));
    counts
}

pub fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start < b.end && b.start < a.end
}

/// The interval between `edges` that holds `at`, or the nearest.
pub fn interval(edges: &[f64], at: f64) -> usize {
    edges.partition_point(|edge| *edge <= at).clamp(1, edges.len() - 1) - 1
}
