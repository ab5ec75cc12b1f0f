//! Which rules would notice a misprint in which value.

use std::sync::Arc;

use crate::fact::FactId;

/// A rule that a value passes, and that would refuse a misprint in it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Guard {
    pub name: Arc<str>,
    /// The kind of rule: `identity`, `jump`, `edition`.
    pub kind: &'static str,
    pub why: Arc<str>,
    pub strength: Strength,
}

/// The smallest misprint that a guard would notice. From weakest to strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Strength {
    /// A figure ten times too large or too small, as from a lost decimal comma.
    Magnitude,
    /// A figure that is a tenth off, as from a misread digit.
    Digit,
    /// Any other figure.
    Exact,
}

impl Strength {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Magnitude => "magnitude",
            Self::Digit => "digit",
            Self::Exact => "exact",
        }
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::Magnitude => "would notice a misplaced decimal comma",
            Self::Digit => "would notice a figure that is a tenth off",
            Self::Exact => "would notice any other figure",
        }
    }
}

/// The guards of one table's values: a bit per cell and guard.
#[derive(Clone, Debug, Default)]
pub struct TableGuards {
    width: usize,
    guards: Vec<(Guard, Vec<u64>)>,
}

impl TableGuards {
    /// `width` is the table's number of columns.
    pub fn new(width: usize) -> Self {
        Self { width, guards: Vec::new() }
    }

    /// `strengths` has an entry per cell, row by row. The guard covers those that equal its own.
    pub fn add(&mut self, guard: Guard, strengths: &[Option<Strength>]) {
        let word = |cells: &[Option<Strength>]| {
            let bits = cells.iter().map(|&cell| u64::from(cell == Some(guard.strength)));
            bits.enumerate().fold(0, |word, (at, bit)| word | bit << at)
        };
        let bits: Vec<u64> = strengths.chunks(64).map(word).collect();
        match self.guards.iter_mut().find(|(other, _)| *other == guard) {
            Some((_, known)) => known.iter_mut().zip(bits).for_each(|(word, more)| *word |= more),
            None => self.guards.push((guard, bits)),
        }
    }

    pub(crate) fn of(&self, id: FactId) -> impl Iterator<Item = &Guard> {
        let bit = id.row as usize * self.width + id.column as usize;
        let is_set =
            move |bits: &[u64]| bits.get(bit / 64).is_some_and(|w| w >> (bit % 64) & 1 == 1);
        self.guards.iter().filter(move |(_, bits)| is_set(bits)).map(|(guard, _)| guard)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_guard_covers_only_the_cells_it_was_given() {
        let guard =
            Guard { name: "a".into(), kind: "series", why: "".into(), strength: Strength::Digit };
        let mut guards = TableGuards::new(30);
        for cell in [1, 7 * 30 + 29] {
            let mut strengths = [Some(Strength::Exact); 8 * 30];
            strengths[cell] = Some(Strength::Digit);
            guards.add(guard.clone(), &strengths);
        }
        let count = |row, column| guards.of(FactId::new(0, row, column)).count();
        assert_eq!([count(0, 1), count(7, 29), count(7, 28), count(90, 0)], [1, 1, 0, 0]);
    }
}
