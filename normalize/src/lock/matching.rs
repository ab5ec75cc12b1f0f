//! Finds each locked column among the printed ones, by its heading.

use std::collections::BTreeMap;

use super::file::LockedGrid;
use super::heading::{Heading, compared};
use crate::text::cell::{self, Form};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Match {
    /// The printed column with this index has the same heading.
    Same(usize),
    /// It has the same words, and another unit.
    OtherUnit(usize),
    /// It stands in the locked column's place, under other words.
    Reworded(usize),
    Gone,
}

impl Match {
    pub fn printed(self) -> Option<usize> {
        match self {
            Self::Same(at) | Self::OtherUnit(at) | Self::Reworded(at) => Some(at),
            Self::Gone => None,
        }
    }
}

/// A match for each locked column.
pub(super) fn matches(locked: &LockedGrid, printed: &LockedGrid, is_matrix: bool) -> Vec<Match> {
    let (old, new) = (locked.paths(), printed.paths());
    let mut matches = vec![Match::Gone; old.len()];
    let mut is_taken = vec![false; new.len()];
    let mut pair_by = |key: fn(&[String]) -> String, found: fn(usize) -> Match| {
        let mut groups: BTreeMap<String, (Vec<usize>, Vec<usize>)> = BTreeMap::new();
        for at in (0..old.len()).filter(|&at| matches[at] == Match::Gone) {
            groups.entry(key(&old[at])).or_default().0.push(at);
        }
        for at in (0..new.len()).filter(|&at| !is_taken[at]) {
            groups.entry(key(&new[at])).or_default().1.push(at);
        }
        for (mut olds, news) in groups.into_values() {
            if olds.len() != news.len() {
                olds.retain(|&at| !locked.columns[at].gone);
            }
            // Of equal headings, nothing tells which one came or went.
            for (&old, &new) in olds.iter().zip(&news).filter(|_| olds.len() == news.len()) {
                (matches[old], is_taken[new]) = (found(new), true);
            }
        }
    };
    pair_by(compared, Match::Same);
    pair_by(|path| Heading::of(path).words, Match::OtherUnit);

    let mut next = 0;
    for (at, column) in locked.columns.iter().enumerate() {
        if matches[at] == Match::Gone && !column.gone {
            let places = [next, column.at.map_or(at, |at| at.saturating_sub(1))];
            if let Some(place) = places.into_iter().find(|&it| is_taken.get(it) == Some(&false)) {
                is_taken[place] = true;
                matches[at] = match is_matrix && differ_in_figures(&old[at], &new[place]) {
                    true => Match::Same(place),
                    false => Match::Reworded(place),
                };
            }
        }
        next = matches[at].printed().map_or(next, |place| place + 1);
    }
    matches
}

fn differ_in_figures(old: &[String], new: &[String]) -> bool {
    let is_figure = |text: &String| cell::form(text) == Form::Figure;
    old.len() == new.len()
        && new.iter().any(is_figure)
        && old.iter().zip(new).all(|(old, new)| old == new || is_figure(old) && is_figure(new))
}

#[cfg(test)]
mod tests {
    use super::Match::*;
    use super::*;
    use crate::lock::file::LockedColumn;

    fn between(old: &str, new: &str) -> Vec<Match> {
        let column = |text: &str| LockedColumn { header: vec![text.into()], ..Default::default() };
        let grid = |texts: &str| LockedGrid {
            columns: texts.split('|').map(column).collect(),
            ..Default::default()
        };
        matches(&grid(old), &grid(new), false)
    }

    #[test]
    fn columns_are_found_wherever_they_stand() {
        assert_eq!(between("d|D|T [Nm]", "D|T [kNm]|L|d"), [Same(3), Same(0), OtherUnit(1)]);
        assert_eq!(between("P [kW]|P [W]", "P [W]|P [kW]"), [Same(1), Same(0)]);
    }

    #[test]
    fn a_column_that_is_not_found_is_reworded_or_gone() {
        assert_eq!(between("d|D|L", "d|H|L"), [Same(0), Reworded(1), Same(2)]);
        assert_eq!(between("d|D|L", "d|L"), [Same(0), Gone, Same(1)]);
    }

    #[test]
    fn a_further_twin_makes_all_twins_doubtful() {
        assert_eq!(between("d|max", "d|max|max"), [Same(0), Reworded(1)]);
    }
}
