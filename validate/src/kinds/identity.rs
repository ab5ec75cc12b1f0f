//! Identities and bounds: a formula that each row satisfies, within its printed rounding.

use katalog_model::Table;

use super::shown;
use crate::codes::{BROKEN_IDENTITY, OUT_OF_BOUNDS};
use crate::evidence::{Evidence, Expected, Force, Objection, Suspect};
use crate::figures::{Field, Figures, as_number, trusted};
use crate::formula::{Comparison, Relation};
use crate::rule::{Rule, is_named, split_label};
use crate::rulebook::Applied;

pub fn binds(link: &Comparison, table: &Table) -> bool {
    !bindings(&link.names, table).is_empty()
}

/// A column for each name. Qualified columns pair up, so that `max_torque = 2*rated_torque` is
/// checked once for `.92` and once for `.98`; a column with no qualifier serves for all.
pub fn bindings(names: &[String], table: &Table) -> Vec<Vec<usize>> {
    if !names.iter().all(|name| table.columns.iter().any(|column| is_named(column, name))) {
        return Vec::new();
    }
    let mut named: Vec<_> = table.columns.iter().enumerate().collect();
    named.retain(|(_, column)| names.iter().any(|name| is_named(column, name)));
    let columns = || named.iter().copied();
    let find = |name: &str, qualifier: &str| {
        let qualified = |wanted: &str| {
            let fitting = || columns().filter(|(_, column)| split_label(column).1 == wanted);
            let by_label = fitting().find(|(_, column)| split_label(column).0 == name);
            by_label.or_else(|| fitting().find(|(_, column)| is_named(column, name)))
        };
        let exact = || columns().find(|(_, column)| column.label == name);
        qualified(qualifier).or_else(exact).or_else(|| qualified("")).map(|(at, _)| at)
    };
    let mut qualifiers: Vec<&str> = named.iter().map(|(_, column)| split_label(column).1).collect();
    qualifiers.sort_unstable();
    qualifiers.dedup();
    let bind = |qualifier| names.iter().map(|name| find(name, qualifier)).collect();
    let mut bindings: Vec<Vec<usize>> = qualifiers.into_iter().filter_map(bind).collect();
    bindings.sort();
    bindings.dedup();
    // Where the plain columns fit together, one qualified column is of some other part.
    let qualified = |columns: &Vec<usize>| {
        columns.iter().filter(|&&at| !split_label(&table.columns[at]).1.is_empty()).count()
    };
    if names.len() > 1 && bindings.iter().any(|columns| qualified(columns) == 0) {
        bindings.retain(|columns| qualified(columns) != 1);
    }
    bindings
}

pub fn check<'r>(figures: &Figures, applied: &Applied<'r>, evidence: &mut Evidence<'r>) {
    let mut rows = None;
    for link in &applied.rule.holds {
        for columns in bindings(&link.names, figures.table) {
            if columns.iter().all(|&column| applied.columns[column]) {
                let mut trial = Trial::new(figures, applied.rule, link, &columns);
                for &row in rows.get_or_insert_with(|| rows_in_scope(figures, applied.rule)).iter()
                {
                    trial.judge(row, applied, evidence);
                }
            }
        }
    }
}

fn rows_in_scope(figures: &Figures, rule: &Rule) -> Vec<usize> {
    let table = figures.table;
    let mut rows: Vec<usize> = (0..table.rows.len()).collect();
    for (label, wanted) in &rule.rows {
        let value = |row: usize| figures.fact(row, table.column(label)?)?.value.as_ref();
        rows.retain(|&row| value(row).is_some_and(|value| value.spelled() == *wanted));
    }
    for link in &rule.when {
        let Some(columns) = bindings(&link.names, table).into_iter().next() else {
            return Vec::new();
        };
        let mut trial = Trial::new(figures, rule, link, &columns);
        rows.retain(|&row| trial.load(row).is_some_and(|(l, r)| link.accepts(l, r, 0.0)));
    }
    rows
}

/// A comparison bound to columns, with the figures of the row in hand.
struct Trial<'a> {
    figures: &'a Figures<'a>,
    rule: &'a Rule,
    link: &'a Comparison,
    columns: &'a [usize],
    /// For each column; `None` for text.
    fields: Vec<Option<&'a Field>>,
    values: Vec<f64>,
    slack: Vec<f64>,
    /// How fast left minus right changes with each figure.
    slopes: Vec<f64>,
    scratch: Vec<f64>,
}

impl<'a> Trial<'a> {
    fn new(
        figures: &'a Figures,
        rule: &'a Rule,
        link: &'a Comparison,
        columns: &'a [usize],
    ) -> Self {
        let zeros = || vec![0.0; columns.len()];
        let (values, slack, slopes) = (zeros(), zeros(), zeros());
        let fields = columns.iter().map(|&column| figures.field(column)).collect();
        Self { figures, rule, link, columns, fields, values, slack, slopes, scratch: Vec::new() }
    }

    /// Both sides, if the row has all the figures.
    fn load(&mut self, row: usize) -> Option<(f64, f64)> {
        for (at, &column) in self.columns.iter().enumerate() {
            self.values[at] = match self.fields[at] {
                Some(field) => field.has(row).then(|| field.values[row])?,
                None => as_number(trusted(self.figures.fact(row, column)?)?)?,
            };
            let field = self.fields[at].filter(|_| !self.rule.exact);
            self.slack[at] = field.map_or(0.0, |field| field.rounding(row));
        }
        Some(self.link.sides(&self.values, &mut self.scratch))
    }

    /// Left minus right, with one figure replaced.
    fn gap_with(&mut self, at: usize, figure: f64) -> f64 {
        let printed = std::mem::replace(&mut self.values[at], figure);
        let (left, right) = self.link.sides(&self.values, &mut self.scratch);
        self.values[at] = printed;
        left - right
    }

    fn slope(&mut self, at: usize, figure: f64, gap: f64) -> f64 {
        let nudge = (figure.abs() * 1e-6).max(1e-15);
        (self.gap_with(at, figure + nudge) - gap) / nudge
    }

    fn allowance(&mut self, left: f64, right: f64) -> f64 {
        for at in 0..self.values.len() {
            self.slopes[at] = self.slope(at, self.values[at], left - right);
        }
        let rounding: f64 = self.slopes.iter().zip(&self.slack).map(|(s, r)| s.abs() * r).sum();
        rounding * 1.001 + self.rule.tolerance * left.abs().min(right.abs())
    }

    fn judge<'r>(&mut self, row: usize, applied: &Applied<'r>, evidence: &mut Evidence<'r>) {
        let Some((left, right)) = self.load(row) else { return };
        let is_identity = self.link.relation == Relation::Equal;
        if !(left - right).is_finite() || (!is_identity && self.link.accepts(left, right, 0.0)) {
            return;
        }
        // Rounding keeps the order of two figures, so a bound allows only its tolerance.
        let allowance = if is_identity {
            self.allowance(left, right)
        } else {
            self.rule.tolerance * right.abs()
        };
        if !self.link.accepts(left, right, allowance) {
            let suspects = (0..self.columns.len()).map(|at| Suspect {
                id: self.figures.id(row, self.columns[at]),
                expected: self.solve(at, left - right),
            });
            let suspects = suspects.collect();
            let sides = format!("{} against {}", shown(left), shown(right));
            return evidence.object(Objection {
                rule: applied.rule,
                code: if is_identity { &BROKEN_IDENTITY } else { &OUT_OF_BOUNDS },
                force: Force::Firm,
                suspects,
                witnesses: Vec::new(),
                claim: format!("`{}` fails with {sides}", self.link.text),
            });
        }
        for (at, &column) in self.columns.iter().enumerate().filter(|_| is_identity) {
            let (figure, slope) = (self.values[at], self.slopes[at]);
            let expected =
                Expected::around(figure - (left - right) / slope, allowance / slope.abs());
            let id = self.figures.id(row, column);
            if self.fields[at].is_some() && slope != 0.0 {
                evidence.guard(applied, id, || expected.strength(figure, self.slack[at]));
                evidence.bear_out(id, figure, expected);
            }
        }
    }

    /// The figure that would make both sides equal, by Newton's method.
    fn solve(&mut self, at: usize, printed_gap: f64) -> Option<Expected> {
        let printed = self.values[at];
        let (mut figure, mut gap) = (printed, printed_gap);
        for _ in 0..30 {
            let next = figure - gap / self.slope(at, figure, gap);
            // A step across zero overshoots: the figures here keep their sign.
            figure = if next * figure < 0.0 { figure / 4.0 } else { next };
            gap = self.gap_with(at, figure);
        }
        if !figure.is_finite() || gap.is_nan() || gap.abs() > 1e-6 * printed_gap.abs() {
            return None;
        }
        if self.link.relation != Relation::Equal {
            let is_upper_limit = self.slope(at, figure, gap) > 0.0;
            let (low, high) = if is_upper_limit { (f64::MIN, figure) } else { (figure, f64::MAX) };
            return Some(Expected { value: figure, low, high });
        }
        self.values[at] = figure;
        let (left, right) = self.link.sides(&self.values, &mut self.scratch);
        let margin = self.allowance(left, right) / self.slopes[at].abs();
        self.values[at] = printed;
        Some(Expected::around(figure, margin))
    }
}
