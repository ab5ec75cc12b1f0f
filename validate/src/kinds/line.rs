//! A row of a matrix that is a straight line but for one cell, or would be one if it were slid.

use crate::codes::{BROKEN_RELATION, SLID_ROW};
use crate::evidence::{Evidence, Expected, Force, Objection, Suspect};
use crate::figures::{Field, Figures};
use crate::rulebook::Applied;

const FEWEST: usize = 5;
/// Trying each cell and each slide takes quadratic time.
const MOST: usize = 64;
/// The share by which a figure may stray beyond its rounding.
const TOLERANCE: f64 = 0.006;
/// How many times its allowance a figure must stray to be objected to.
const CLEARLY: f64 = 2.5;

#[derive(Clone, Copy)]
struct Point {
    x: f64,
    y: f64,
    allowance: f64,
}

struct Line {
    offset: f64,
    slope: f64,
    /// The most by which a point strays, in allowances.
    misfit: f64,
}

/// The least-squares line.
fn fit(points: impl Iterator<Item = Point> + Clone) -> Line {
    let mut sums = [0.0; 5];
    for Point { x, y, .. } in points.clone() {
        sums.iter_mut().zip([1.0, x, y, x * x, x * y]).for_each(|(sum, term)| *sum += term);
    }
    let [count, x, y, xx, xy] = sums;
    let slope = (count * xy - x * y) / (count * xx - x * x);
    let offset = (y - slope * x) / count;
    let misfit =
        points.map(|p| (p.y - offset - slope * p.x).abs() / p.allowance).fold(0.0, f64::max);
    Line { offset, slope, misfit: if slope.is_finite() { misfit } else { f64::INFINITY } }
}

pub fn check<'r>(figures: &Figures, applied: &Applied<'r>, evidence: &mut Evidence<'r>) {
    for key in figures.fields.iter().filter(|key| figures.table.columns[key.column].is_across) {
        let mut headings: Vec<f64> = key.values.iter().copied().filter(|x| !x.is_nan()).collect();
        headings.sort_by(f64::total_cmp);
        headings.dedup();
        let is_figure =
            |f: &&Field| applied.columns[f.column] && !figures.table.columns[f.column].is_key;
        for lane in figures.lanes.iter().filter(|lane| lane.along == Some(key.column)) {
            for field in figures.fields.iter().filter(is_figure) {
                let mut rows = Vec::new();
                figures.series(lane, field, &mut rows);
                // A footnote sets a figure apart, as for a bore that needs another screw.
                let footnote = |row: usize| figures.fact(row, field.column).map(|f| &f.footnote);
                let usual = rows.first().and_then(|&row| footnote(row));
                rows.retain(|&row| key.has(row) && footnote(row) == usual);
                if (FEWEST..=MOST).contains(&rows.len()) {
                    Row { figures, key, field, rows, headings: &headings }.check(applied, evidence);
                }
            }
        }
    }
}

struct Row<'a> {
    figures: &'a Figures<'a>,
    key: &'a Field,
    field: &'a Field,
    rows: Vec<usize>,
    headings: &'a [f64],
}

impl Row<'_> {
    fn point(&self, at: usize) -> Point {
        let row = self.rows[at];
        let y = self.field.values[row];
        let allowance = 1.3 * self.field.slack[row] + TOLERANCE * y.abs();
        Point { x: self.key.values[row], y, allowance }
    }

    /// The line if the cells from `first` on stood `by` headings further right.
    fn slid(&self, first: usize, by: isize) -> Option<Line> {
        let slide = |at: usize| {
            let point = self.point(at);
            let heading = self.headings.partition_point(|&x| x < point.x);
            let heading = heading.checked_add_signed(if at < first { 0 } else { by })?;
            Some(Point { x: *self.headings.get(heading)?, ..point })
        };
        let points: Vec<Point> = (0..self.rows.len()).filter_map(slide).collect();
        (points.len() >= FEWEST).then(|| fit(points.iter().copied()))
    }

    fn check<'r>(&self, applied: &Applied<'r>, evidence: &mut Evidence<'r>) {
        let all = 0..self.rows.len();
        let id = |at: usize, field: &Field| self.figures.id(self.rows[at], field.column);
        let expect = |line: &Line, Point { x, allowance, .. }: Point| {
            Expected::around(line.offset + line.slope * x, 2.0 * CLEARLY * allowance)
        };
        let whole = fit(all.clone().map(|at| self.point(at)));
        if whole.misfit <= 1.0 {
            for at in all {
                let (point, slack) = (self.point(at), self.field.slack[self.rows[at]]);
                let strength = expect(&whole, point).strength(point.y, slack);
                evidence.guard(applied, id(at, self.field), strength);
                evidence.bear_out(
                    id(at, self.field),
                    point.y,
                    Expected::around(point.y, point.allowance),
                );
            }
        } else if whole.misfit >= 1.5 {
            let least = |a: &Line, b: &Line| a.misfit.total_cmp(&b.misfit);
            let without =
                |odd: usize| fit(all.clone().filter(|&at| at != odd).map(|at| self.point(at)));
            let odd = all.clone().map(|at| (at, without(at))).min_by(|a, b| least(&a.1, &b.1));
            let slides = all.clone().flat_map(|first| [(first, 1), (first, -1)]);
            let slid = slides.filter_map(|(first, by)| Some((first, by, self.slid(first, by)?)));
            let label = self.figures.label(self.key.column);
            let mut object = |code, force, suspects, near: usize, claim| {
                let witnesses = vec![id(near, self.field)];
                evidence.object(Objection {
                    rule: applied.rule,
                    code,
                    force,
                    suspects,
                    witnesses,
                    claim,
                });
            };
            if let Some((at, line)) = odd.filter(|(_, line)| line.misfit <= 1.0) {
                let (point, near) = (self.point(at), if at == 0 { 1 } else { at - 1 });
                let expected = Expected::around(expect(&line, point).value, point.allowance);
                if (point.y - expected.value).abs() > CLEARLY * point.allowance {
                    let heading = (point.y - line.offset) / line.slope;
                    let heading = Expected::around(heading, point.allowance / line.slope.abs());
                    let suspects = vec![
                        Suspect { id: id(at, self.field), expected: Some(expected) },
                        Suspect { id: id(at, self.key), expected: Some(heading) },
                    ];
                    let claim =
                        format!("the row's other figures are a straight line against `{label}`");
                    object(&BROKEN_RELATION, Force::Pattern, suspects, near, claim);
                }
            } else if let Some((first, by, _)) =
                slid.filter(|slid| slid.2.misfit <= 1.0).min_by(|a, b| least(&a.2, &b.2))
            {
                let suspects = vec![Suspect { id: id(first, self.field), expected: None }];
                let side = if by > 0 { "right" } else { "left" };
                let claim = format!(
                    "the row is a straight line against `{label}` only if the cells from here on \
                    move one to the {side}"
                );
                object(&SLID_ROW, Force::Firm, suspects, self.rows.len() - 1, claim);
            }
        }
    }
}
