//! Relations that nobody wrote down: sums, fixed differences, proportions and products of
//! columns that hold in all rows, or in all but the odd one.

use katalog_model::Unit;

use crate::figures::{End, Figures, NumberColumn, has_distinct, shown};

/// Only columns this near to each other are combined, which keeps wide tables linear.
const REACH: usize = 24;
/// The share by which a proportion may be off beyond rounding.
const TOLERANCE: f64 = 0.012;

/// A column as a relation sees it: its figures, or their logarithms.
struct Term<'a> {
    numbers: &'a NumberColumn,
    values: Vec<f64>,
    slack: Vec<f64>,
    /// Its first, middle and last figures, and the most that rounding may have moved one.
    probes: ([f64; 3], f64),
}

/// The weighted sum of some columns, or of their logarithms, is a constant.
pub struct Relation<'a> {
    pub terms: Vec<(&'a NumberColumn, f64)>,
    pub is_product: bool,
    constant: f64,
    /// It would still be found if one more row were off.
    pub survives_a_fault: bool,
    /// Each row that has the figures, how far it is off, and how far rounding lets it be.
    pub rows: Vec<(usize, f64, f64)>,
}

impl Relation<'_> {
    /// How far off a row must be for an objection. Between `allowance` and this it is let pass.
    pub fn objection_limit(&self, allowance: f64) -> f64 {
        if self.is_product { (1.5 * allowance).max(0.07) } else { allowance }
    }

    /// Whether a sum is off only because a fraction lacks a digit, as in 9,5 = 2 × 4,8.
    pub fn is_rounded(&self, row: usize, gap: f64) -> bool {
        let explains = |&(numbers, weight): &(&NumberColumn, f64)| {
            numbers.slack[row] < 0.5 && gap.abs() <= 1.001 * numbers.slack[row] * weight.abs()
        };
        !self.is_product && self.terms.iter().any(explains)
    }

    /// A sum must hold to the digit, as the rule that is drafted from it is exact.
    pub fn holds_in_every_row(&self) -> bool {
        let is_shown_whole =
            shown(self.constant).parse().is_ok_and(|it: f64| (it - self.constant).abs() < 1e-9);
        self.rows.iter().all(|&(row, gap, allowance)| match self.is_product {
            true => gap.abs() <= allowance,
            false => is_shown_whole && gap.abs() <= 1e-9 * self.terms[0].0.values[row].abs(),
        })
    }

    /// As a rule would state it.
    pub fn formula(&self, figures: &Figures) -> String {
        let name = |numbers: &NumberColumn| {
            let label = figures.label(numbers.column);
            let is_plain = label.starts_with(char::is_alphabetic)
                && label.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '.');
            if is_plain { label.to_owned() } else { format!("{{{label}}}") }
        };
        let (mut right, constant) = (String::new(), self.constant);
        if self.is_product {
            right = shown(constant.exp());
        }
        for &(numbers, weight) in &self.terms[1..] {
            let joint = match (self.is_product, right.is_empty()) {
                (true, _) if weight < 0.0 => "*",
                (true, _) => "/",
                (false, true) => "",
                (false, false) => " + ",
            };
            right.extend([joint, if weight == -2.0 { "2*" } else { "" }, &name(numbers)]);
        }
        if !self.is_product && constant.abs() > 1e-9 {
            right.extend([if constant < 0.0 { " - " } else { " + " }, &shown(constant.abs())]);
        }
        format!("{} = {}", name(self.terms[0].0), right.trim_start_matches("1*"))
    }
}

/// The relations among the columns that `allowed` admits.
pub fn discover<'a>(figures: &'a Figures, allowed: &[bool]) -> Vec<Relation<'a>> {
    let is_usable = |numbers: &&NumberColumn| {
        let varies = has_distinct(numbers.values.iter().copied().filter(|v| *v > 0.0), 2);
        allowed[numbers.column] && numbers.end == End::Whole && varies
    };
    let number_columns: Vec<&NumberColumn> =
        figures.number_columns.iter().filter(is_usable).collect();
    let units = units(figures, &number_columns);
    let sums: Vec<Term> =
        number_columns.iter().map(|numbers| Term::plain(numbers, figures)).collect();
    let logs: Vec<Term> =
        number_columns.iter().map(|numbers| Term::logarithmic(numbers, figures)).collect();
    let mut search = Search { figures, found: Vec::new() };
    let (mut free, mut addends) = (Vec::new(), Vec::new());
    for (a, (sum, log)) in sums.iter().zip(&logs).enumerate() {
        let near = a.saturating_sub(REACH)..number_columns.len().min(a + REACH);
        free.clear();
        for b in near.filter(|&b| b != a) {
            let mut is_tied = false;
            if units[a] == units[b] {
                is_tied |= a < b && search.offer([(sum, 1.0), (&sums[b], -1.0)], Form::Offset);
                is_tied |= search.offer([(sum, 1.0), (&sums[b], -2.0)], Form::Offset);
            }
            // Any two lengths grow roughly in proportion, so `D = 2.1*d` would be found by chance.
            if a < b && !is_tied && (units[a], units[b]) != (LENGTH, LENGTH) {
                is_tied |= search.offer([(log, 1.0), (&logs[b], -1.0)], Form::Product);
                is_tied |= search.offer([(log, 1.0), (&logs[b], 1.0)], Form::Product);
            }
            free.extend((!is_tied).then_some(b));
        }
        addends.clear();
        let alike = free.iter().filter(|&&b| units[b] == units[a]).map(|&b| &sums[b]);
        addends.extend(alike.filter(|part| part.is_mostly_below(sum)));
        search.sums(sum, &addends);
        for (at, &b) in free.iter().enumerate() {
            for &c in &free[at + 1..] {
                if is_product_of(units[a], units[b], units[c]) {
                    search.offer([(log, 1.0), (&logs[b], -1.0), (&logs[c], -1.0)], Form::Product);
                }
            }
        }
    }
    search.found
}

struct Search<'a> {
    figures: &'a Figures<'a>,
    found: Vec<Relation<'a>>,
}

impl<'a> Search<'a> {
    /// Whether the terms make a relation, which is then kept.
    #[inline(always)]
    fn offer<const N: usize>(&mut self, terms: [(&Term<'a>, f64); N], form: Form) -> bool {
        if is_hopeless(&terms, form) {
            return false;
        }
        let Some(relation) = try_relation(self.figures, &terms, form) else { return false };
        self.found.push(relation);
        true
    }

    fn sums(&mut self, whole: &Term<'a>, addends: &[&Term<'a>]) {
        let whole = (whole, 1.0);
        for (at, &b) in addends.iter().enumerate() {
            for (next, &c) in addends.iter().enumerate().skip(at + 1) {
                let is_sum = [(-1.0, -1.0), (-2.0, -1.0), (-1.0, -2.0), (-2.0, -2.0)]
                    .into_iter()
                    .any(|(p, q)| self.offer([whole, (b, p), (c, q)], Form::Sum));
                for &d in if is_sum { &[] } else { &addends[next + 1..] } {
                    self.offer([whole, (b, -1.0), (c, -1.0), (d, -1.0)], Form::Sum);
                }
            }
        }
    }
}

/// The units whose products are known. A unit is its index here, or a greater number.
const UNITS: [&str; 6] = ["1", "mm", "N", "N.m", "/min", "kW"];
const ONE: usize = 0;
const LENGTH: usize = 1;
const FORCE: usize = 2;
const TORQUE: usize = 3;
const SPEED: usize = 4;
const POWER: usize = 5;

fn units(figures: &Figures, number_columns: &[&NumberColumn]) -> Vec<usize> {
    let mut known = UNITS.to_vec();
    let number = |numbers: &&NumberColumn| {
        let code = figures.table.columns[numbers.column].unit.as_ref().map_or("1", Unit::code);
        known.iter().position(|other| *other == code).unwrap_or_else(|| {
            known.push(code);
            known.len() - 1
        })
    };
    number_columns.iter().map(number).collect()
}

/// Whether the first unit is the product of the others.
fn is_product_of(whole: usize, one: usize, other: usize) -> bool {
    match (whole, one.min(other), one.max(other)) {
        (_, ONE, other) => other == whole,
        (TORQUE, LENGTH, FORCE) | (POWER, TORQUE, SPEED) => true,
        _ => false,
    }
}

fn is_nominal(numbers: &NumberColumn, figures: &Figures) -> bool {
    let unit = figures.table.columns[numbers.column].unit.as_ref();
    unit == Some(&Unit::MM) || unit == Some(&Unit::ONE)
}

impl<'a> Term<'a> {
    fn new(numbers: &'a NumberColumn, values: Vec<f64>, slack: Vec<f64>) -> Self {
        let rows = [0, values.len() / 2, values.len() - 1];
        let probes =
            (rows.map(|row| values[row]), rows.iter().map(|&row| slack[row]).fold(0.0, f64::max));
        Self { numbers, values, slack, probes }
    }

    /// Lengths and counts are not rounded: 2 × 25 + 16 is 66, never 67.
    fn plain(numbers: &'a NumberColumn, figures: &Figures) -> Self {
        let rounding = f64::from(!is_nominal(numbers, figures));
        let slack = numbers
            .values
            .iter()
            .zip(&numbers.slack)
            .map(|(value, slack)| value.abs() * 1e-9 + rounding * slack)
            .collect();
        Self::new(numbers, numbers.values.clone(), slack)
    }

    fn logarithmic(numbers: &'a NumberColumn, figures: &Figures) -> Self {
        let is_nominal = is_nominal(numbers, figures);
        let log = |(&value, &log): (&f64, &f64)| if value > 0.0 { log } else { f64::NAN };
        let share = |(slack, value): (&f64, &f64)| if is_nominal { 0.0 } else { slack / value };
        let slack = numbers.slack.iter().zip(&numbers.values).map(share).collect();
        Self::new(numbers, numbers.values.iter().zip(&numbers.logs).map(log).collect(), slack)
    }

    fn is_mostly_below(&self, other: &Self) -> bool {
        let pairs = self.values.iter().zip(&other.values).take(5);
        pairs.filter(|(part, whole)| part >= whole).count() <= 1
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Form {
    /// The terms add up to nothing.
    Sum,
    /// They add up to a constant.
    Offset,
    /// Their logarithms do.
    Product,
}

/// A quick test on three rows, which rules out nearly every candidate: one misprint cannot make
/// all three fail.
#[inline(always)]
fn is_hopeless(terms: &[(&Term, f64)], form: Form) -> bool {
    let (mut sums, mut allowance) = ([0.0; 3], if form == Form::Product { TOLERANCE } else { 0.0 });
    for (Term { probes, .. }, weight) in terms {
        sums = [0, 1, 2].map(|at| sums[at] + probes.0[at] * weight);
        allowance += probes.1 * weight.abs();
    }
    let [a, b, c] = sums;
    let gaps = if form == Form::Sum { sums } else { [a - b, b - c, c - a].map(|gap| gap / 2.0) };
    gaps.iter().all(|gap| gap.abs() > allowance)
}

#[inline(never)]
fn try_relation<'a, const N: usize>(
    figures: &Figures,
    terms: &[(&Term<'a>, f64); N],
    form: Form,
) -> Option<Relation<'a>> {
    let count = figures.table.rows.len();
    let sum =
        |row: usize| terms.iter().map(|(term, weight)| term.values[row] * weight).sum::<f64>();
    let allowance = |row: usize| {
        let rounding: f64 = terms.iter().map(|(term, weight)| term.slack[row] * weight.abs()).sum();
        rounding + if form == Form::Product { TOLERANCE } else { 0.0 }
    };
    let sums = || (0..count).map(|row| (row, sum(row))).filter(|(_, sum)| !sum.is_nan());
    // The last rows are the largest sizes, which rounding moves least.
    let mut last = sums().rev().map(|(_, sum)| sum);
    let constant = match form {
        Form::Sum => 0.0,
        Form::Offset | Form::Product => {
            let (a, b, c) = (last.next()?, last.next()?, last.next()?);
            a.min(b).max(a.max(b).min(c))
        }
    };
    let is_confirmed =
        |row| terms.iter().any(|(term, _)| figures.is_confirmed(row, term.numbers.column));
    let is_off = |&(row, sum): &(usize, f64)| (sum - constant).abs() > allowance(row);
    let most_odd = 1 + count / 20;
    let (mut complete, mut odd) = (0, 0);
    for row @ (at, _) in sums() {
        complete += 1;
        odd += usize::from(is_off(&row) && !is_confirmed(at));
        if odd > most_odd {
            return None;
        }
    }
    // A mass of `0,1` may be off by half, so it fits any relation and does not count.
    let holding = || {
        let scale =
            |row: usize| if form == Form::Product { 1.0 } else { terms[0].0.values[row].abs() };
        sums().filter(move |row| !is_off(row) && allowance(row.0) < 0.06 * scale(row.0))
    };
    let distinct =
        |term: &Term, enough| has_distinct(holding().map(|(row, _)| term.values[row]), enough);
    // The more relations of a form there are to try, the more rows one must hold in.
    let fewest = match form {
        Form::Sum if terms.len() > 3 => 5,
        Form::Offset if constant.abs() > 1e-9 => 6,
        _ => 4,
    };
    let is_established = complete - odd >= fewest
        && distinct(terms[0].0, fewest)
        && terms.iter().all(|(term, _)| distinct(term, 2))
        && odd <= 1 + holding().count() / 20;
    is_established.then(|| Relation {
        terms: terms.iter().map(|&(term, weight)| (term.numbers, weight)).collect(),
        is_product: form == Form::Product,
        constant,
        survives_a_fault: odd == 0 && distinct(terms[0].0, fewest + 1),
        rows: sums().map(|(row, sum)| (row, sum - constant, allowance(row))).collect(),
    })
}
