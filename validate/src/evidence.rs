//! What the rules have to say: objections, and the cells that they guard.

use katalog_model::{Code, Detail, FactId, Guard, Strength, TableGuards};

use crate::figures::Figures;
use crate::rule::Rule;
use crate::rulebook::Applied;

/// What a rule expects of a cell, going by other cells alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Expected {
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

impl Expected {
    pub fn around(value: f64, margin: f64) -> Self {
        Self { value, low: value - margin, high: value + margin }
    }

    pub fn admits(&self, figure: f64) -> bool {
        let noise = 1e-9 * figure.abs();
        self.low - noise <= figure && figure <= self.high + noise
    }

    /// Whether it admits nothing beyond this share above or below the figure.
    pub fn is_within(&self, figure: f64, share: f64) -> bool {
        (self.high - figure).max(figure - self.low) < share * figure.abs()
    }

    /// The smallest misprint of a sound figure that would be refused.
    #[inline]
    pub fn strength(&self, figure: f64, slack: f64) -> Option<Strength> {
        let step = 2.0 * slack;
        if self.high - self.low <= 1e-6 * figure.abs()
            || (!self.admits(figure + step) && !self.admits(figure - step))
        {
            Some(Strength::Exact)
        } else if self.is_within(figure, 0.1) {
            Some(Strength::Digit)
        } else if !self.admits(figure * 10.0) && !self.admits(figure / 10.0) {
            Some(Strength::Magnitude)
        } else {
            None
        }
    }
}

pub struct Suspect {
    pub id: FactId,
    pub expected: Option<Expected>,
}

/// How far an objection is to be believed, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Force {
    /// Drawn from a pattern, so it gives way where something else bears the cell out.
    Pattern,
    /// Stands until an erratum settles it.
    Firm,
}

pub struct Objection<'r> {
    pub rule: &'r Rule,
    pub code: &'static Code,
    pub force: Force,
    /// One of these is wrong. Where nothing tells them apart, the first is blamed.
    pub suspects: Vec<Suspect>,
    /// The cells that the expectation rests on.
    pub witnesses: Vec<FactId>,
    /// What is amiss, as a clause.
    pub claim: String,
}

pub struct Evidence<'r> {
    pub objections: Vec<Objection<'r>>,
    /// The index of the first of `tables` in the dataset.
    first: usize,
    detail: Detail,
    tables: Vec<Standing<'r>>,
}

/// An expectation bears a figure out if it admits nothing beyond this share of it.
const CLOSE: f64 = 0.25;
/// Just past [`CLOSE`] below and above a figure, in logarithms.
pub const PAST_CLOSE: [f64; 2] = [0.3, 0.23];

const ANY: (f32, f32) = (f32::MIN, f32::MAX);

/// What speaks for and against each cell of a table, row by row.
struct Standing<'r> {
    width: usize,
    /// The least and greatest figure that the checks which it passes closely would admit.
    room: Vec<(f32, f32)>,
    surprise: Vec<f32>,
    /// The rules that have spoken, each with its slot.
    guards: Vec<(usize, &'r Rule)>,
    /// By slot; empty for a rule that has not spoken.
    strengths: Vec<Vec<Option<Strength>>>,
}

impl<'r> Standing<'r> {
    #[cold]
    fn add_guard(&mut self, applied: &Applied<'r>) -> &mut [Option<Strength>] {
        self.guards.push((applied.slot, applied.rule));
        self.strengths.resize(self.strengths.len().max(applied.slot + 1), Vec::new());
        self.strengths[applied.slot] = vec![None; self.surprise.len()];
        &mut self.strengths[applied.slot]
    }

    fn at(&self, id: FactId) -> usize {
        id.row as usize * self.width + id.column as usize
    }
}

impl<'r> Evidence<'r> {
    /// None yet, and room for this table's alone.
    pub fn of(figures: &Figures, detail: Detail) -> Self {
        let width = figures.table.columns.len();
        let cells = width * figures.table.rows.len();
        let (room, surprise) = (vec![ANY; cells], vec![0.0; cells]);
        let table = Standing { width, room, surprise, guards: Vec::new(), strengths: Vec::new() };
        Self { objections: Vec::new(), first: figures.index, detail, tables: vec![table] }
    }

    /// That of all tables, given in order.
    pub fn joined(parts: Vec<Self>, detail: Detail) -> Self {
        let mut all = Self { objections: Vec::new(), first: 0, detail, tables: Vec::new() };
        for part in parts {
            all.objections.extend(part.objections);
            all.tables.extend(part.tables);
        }
        all
    }

    pub fn object(&mut self, objection: Objection<'r>) {
        self.objections.push(objection);
    }

    pub fn records_guards(&self) -> bool {
        self.detail == Detail::Full
    }

    #[inline]
    pub fn guard(
        &mut self,
        applied: &Applied<'r>,
        id: FactId,
        strength: impl FnOnce() -> Option<Strength>,
    ) {
        if !self.records_guards() {
            return;
        }
        let strength = strength();
        let table = &mut self.tables[id.table as usize - self.first];
        let cell = table.at(id);
        match table.strengths.get_mut(applied.slot).and_then(|cells| cells.get_mut(cell)) {
            Some(known) => *known = strength.max(*known),
            None => table.add_guard(applied)[cell] = strength,
        }
    }

    /// Notes that other figures of the same catalogue lead to this one, if they do so closely.
    #[inline]
    pub fn bear_out(&mut self, id: FactId, figure: f64, expected: Expected) {
        if expected.is_within(figure, CLOSE) {
            let table = &mut self.tables[id.table as usize - self.first];
            let cell = table.at(id);
            let (low, high) = table.room[cell];
            table.room[cell] = (low.max(expected.low as f32), high.min(expected.high as f32));
        }
    }

    /// Whether a check that the cell passes would refuse what is expected of the suspect.
    pub fn is_borne_out(&self, id: FactId, expected: Option<Expected>) -> bool {
        let table = &self.tables[id.table as usize - self.first];
        let (low, high) = table.room[table.at(id)];
        (low, high) != ANY && expected.is_none_or(|e| !(low..=high).contains(&(e.value as f32)))
    }

    /// Notes how far a figure is from its series, as the logarithm of a ratio.
    #[inline]
    pub fn note_surprise(&mut self, id: FactId, surprise: f64) {
        let table = &mut self.tables[id.table as usize - self.first];
        let cell = table.at(id);
        table.surprise[cell] = table.surprise[cell].max(surprise as f32);
    }

    pub fn surprise(&self, id: FactId) -> f64 {
        let table = &self.tables[id.table as usize - self.first];
        f64::from(table.surprise[table.at(id)])
    }

    pub fn into_guards(self) -> Vec<TableGuards> {
        let of_table = |table: Standing| {
            let mut guards = TableGuards::new(table.width);
            for &(slot, rule) in &table.guards {
                let cells = &table.strengths[slot];
                for strength in [Strength::Exact, Strength::Digit, Strength::Magnitude] {
                    if cells.iter().fold(false, |any, cell| any | (*cell == Some(strength))) {
                        let (name, why) = (rule.name.clone(), rule.why.clone());
                        guards.add(Guard { name, kind: rule.kind.as_str(), why, strength }, cells);
                    }
                }
            }
            guards
        };
        self.tables.into_iter().map(of_table).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_the_logarithms_rule_out_is_not_close() {
        let [below, above] = PAST_CLOSE;
        assert!((-below).exp() < 1.0 - CLOSE && above.exp() > 1.0 + CLOSE);
    }

    #[test]
    fn a_guard_is_as_strong_as_its_expectation_is_narrow() {
        let strength = |low, high| Expected { value: 200.0, low, high }.strength(200.0, 0.5);
        assert_eq!(strength(199.5, 200.5), Some(Strength::Exact));
        assert_eq!(strength(190.0, 215.0), Some(Strength::Digit));
        assert_eq!(strength(100.0, 400.0), Some(Strength::Magnitude));
        assert_eq!(strength(0.0, 400.0), None);
    }
}
