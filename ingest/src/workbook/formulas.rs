//! Formulas whose saved result is none. A program that writes a workbook without calculating it
//! leaves the result out, or puts 0 or an empty text in its place.

use super::position::Position;

/// What the file holds as the result of a formula.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Saved {
    Nothing,
    EmptyText,
    Zero,
    Value,
}

#[derive(Default)]
pub struct Formulas {
    /// Those with no result, or with one that may be a placeholder.
    suspects: Vec<(Position, Saved, String)>,
    /// The sheet shows that it was calculated.
    pub is_calculated: bool,
    /// The file asks to be calculated when it is opened.
    pub is_stale: bool,
}

impl Formulas {
    /// `formula` starts with `=`.
    pub fn note(&mut self, at: Position, saved: Saved, formula: &str) {
        match saved {
            Saved::Value => self.is_calculated = true,
            _ => self.suspects.push((at, saved, formula.into())),
        }
    }

    /// Each cell in doubt, the cause, and the formula if the cell would else pass for empty.
    pub fn doubts(self) -> impl Iterator<Item = (Position, &'static str, Option<String>)> {
        let is_trusted = self.is_calculated && !self.is_stale;
        self.suspects.into_iter().filter_map(move |(at, saved, formula)| match saved {
            Saved::Zero | Saved::EmptyText if is_trusted => None,
            Saved::Zero => {
                Some((at, "this formula may never have been calculated: its 0 is in doubt", None))
            }
            _ => Some((at, "the workbook holds no result for this formula", Some(formula))),
        })
    }
}
