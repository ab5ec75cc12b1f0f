//! One comparison of a load with a limit.

use serde::Serialize;

use crate::figure::{Figure, MM, Term};
use crate::number::tidy;

/// How the actual value must stand to the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Relation {
    /// It may reach the limit.
    AtMost,
    /// It must stay under the limit.
    Below,
    /// The limit is a lower one.
    AtLeast,
}

/// One comparison of a load with a limit.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Check {
    /// What is checked, such as `rated torque`.
    pub name: String,
    /// The condition, in the symbols of `terms`.
    pub formula: &'static str,
    /// Where the condition is printed. `None` if the catalogue gives only the limit.
    pub line: Option<&'static str>,
    /// What the duty asks for, with all factors.
    pub actual: f64,
    /// How `actual` must stand to `limit`.
    pub relation: Relation,
    /// What the part permits.
    pub limit: f64,
    /// Of `actual`, `limit` and `margin`.
    pub unit: &'static str,
    /// The distance to the limit, negative beyond it.
    pub margin: f64,
    /// The margin as a share of the lesser side of the condition. Not for lengths or temperatures.
    pub margin_percent: Option<f64>,
    /// Whether the condition holds.
    pub passed: bool,
    /// The numbers behind both sides.
    pub terms: Vec<Term>,
}

/// A condition that still lacks its numbers.
pub(crate) struct Rule {
    pub name: String,
    formula: &'static str,
    line: Option<&'static str>,
    relation: Relation,
    unit: &'static str,
}

impl Rule {
    pub fn new(name: impl Into<String>, formula: &'static str, unit: &'static str) -> Self {
        Self { name: name.into(), formula, line: None, relation: Relation::AtMost, unit }
    }

    pub fn at(self, line: &'static str) -> Self {
        Self { line: Some(line), ..self }
    }

    pub fn strict(self) -> Self {
        Self { relation: Relation::Below, ..self }
    }

    pub fn lower(self) -> Self {
        Self { relation: Relation::AtLeast, ..self }
    }

    pub fn apply(self, actual: &Figure, limit: &Figure) -> Check {
        let Self { name, formula, line, relation, unit } = self;
        let terms = actual.with(limit, f64::max).terms;
        let (actual, limit) = (tidy(actual.value), tidy(limit.value));
        let (less, more) =
            if relation == Relation::AtLeast { (limit, actual) } else { (actual, limit) };
        let passed = if relation == Relation::Below { less < more } else { less <= more };
        // A difference loses digits, so it is rounded to the precision of its operands.
        let margin = ((more - less) * 1e6).round() / 1e6 + 0.0;
        let has_share = less > 0.0 && unit != MM && unit != "°C";
        let margin_percent = has_share.then(|| ((more / less - 1.0) * 1e4).round() / 100.0 + 0.0);
        Check {
            name,
            formula,
            line,
            actual,
            relation,
            limit,
            unit,
            margin,
            margin_percent,
            passed,
            terms,
        }
    }
}

impl Check {
    /// How far a failed check is from passing, from 0 up to 1 for a limit of zero.
    pub(crate) fn shortfall(&self) -> f64 {
        let scale = self.actual.abs().max(self.limit.abs());
        if self.passed || scale == 0.0 { 0.0 } else { (self.actual - self.limit).abs() / scale }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_load_at_its_limit_passes_unless_the_rule_is_strict() {
        let (load, limit) = (Figure::bare(0.1 * 3.0), Figure::bare(0.3));
        let rule = || Rule::new("torque", "", "N·m");
        assert!(rule().apply(&load, &limit).passed);
        assert!(!rule().strict().apply(&load, &limit).passed);
        assert!(!rule().apply(&Figure::bare(0.300_001), &limit).passed);
    }

    #[test]
    fn a_lower_limit_has_its_margin_above() {
        let check =
            Rule::new("f", "", "Hz").lower().apply(&Figure::bare(150.0), &Figure::bare(100.0));
        assert_eq!((check.passed, check.margin, check.margin_percent), (true, 50.0, Some(50.0)));
    }
}
