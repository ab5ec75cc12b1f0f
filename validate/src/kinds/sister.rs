//! Series that are printed more than once agree. They are found by their figures, so neither
//! their tables nor their columns need be named.

use katalog_model::{Code, FactId, Strength};
use rayon::prelude::*;

use super::strand::{FEWEST_DISTINCT, Strand, candidates, strands};
use super::{Subject, shown};
use crate::codes::{SISTER_CONFLICT, TWIN_DIFFERS};
use crate::evidence::{Evidence, Expected, Force, Objection, Suspect};
use crate::figures::has_distinct;
use crate::rule::split_label;
use crate::suggestion::is_one_slip;

/// The strands of some tables, and the pairs of them that agree too well for chance.
pub struct Search<'a, 'r> {
    strands: Vec<Strand<'a, 'r>>,
    pairs: Vec<([usize; 2], Rows)>,
}

impl<'a, 'r> Search<'a, 'r> {
    /// `subjects` are the tables of one catalogue.
    pub fn for_sisters(subjects: &'a [Subject<'a, 'r>]) -> Self {
        Self::among(subjects, |_| true)
    }

    pub fn for_twins(subjects: &'a [Subject<'a, 'r>]) -> Self {
        Self::among(subjects, |strands| {
            let [ours, theirs] = strands.map(|strand| strand.subject.0.table);
            ours.catalogue != theirs.catalogue
                && ours.family != theirs.family
                && is_same_quantity(strands)
        })
    }

    fn among(subjects: &'a [Subject<'a, 'r>], may_pair: fn([&Strand; 2]) -> bool) -> Self {
        let all = strands(subjects);
        let compare = |rows: &mut Rows, (one, other): (usize, usize)| {
            let strands = Some([&all[one], &all[other]]).filter(|&strands| may_pair(strands))?;
            rows.compare(strands);
            Pair { strands, rows }.are_sisters(0).then(|| ([one, other], rows.clone()))
        };
        let pairs = candidates(&all).into_par_iter().map_init(Rows::default, compare);
        Self { pairs: pairs.flatten_iter().collect(), strands: all }
    }

    fn pairs(&self) -> impl Iterator<Item = Pair<'_, 'r>> {
        self.pairs.iter().map(|(at, rows)| Pair { strands: at.map(|at| &self.strands[at]), rows })
    }

    pub fn check_sisters(&self, evidence: &mut Evidence<'r>) {
        for pair in self.pairs() {
            let is_guard = evidence.records_guards() && pair.are_sisters(1);
            for &rows in &pair.rows.agreed {
                for side in 0..2 {
                    let (id, figure) = (pair.id(side, rows), pair.figure(side, rows));
                    evidence.bear_out(id, figure, Expected::around(figure, 0.0));
                    let applied = &pair.strands[side].subject.1;
                    evidence.guard(applied, id, || is_guard.then_some(Strength::Exact));
                }
            }
            pair.object(&SISTER_CONFLICT, evidence);
        }
    }

    /// Other makers' figures neither guard nor bear out anything.
    pub fn check_twins(&self, evidence: &mut Evidence<'r>) {
        self.pairs().for_each(|pair| pair.object(&TWIN_DIFFERS, evidence));
    }
}

/// The rows of two strands for each key that both have.
#[derive(Clone, Default)]
struct Rows {
    agreed: Vec<[usize; 2]>,
    conflicts: Vec<[usize; 2]>,
}

impl Rows {
    fn compare(&mut self, strands: [&Strand; 2]) {
        self.agreed.clear();
        self.conflicts.clear();
        let by_key = |side: usize| strands[side].points.chunk_by(|a, b| a.0 == b.0);
        let mut theirs = by_key(1).peekable();
        for ours in by_key(0) {
            while theirs.next_if(|rows| rows[0].0 < ours[0].0).is_some() {}
            let Some(theirs) = theirs.next_if(|rows| rows[0].0 == ours[0].0) else { continue };
            // Variants of one size can be paired only if both tables have them all.
            if ours.len() == theirs.len() {
                ours.iter().zip(theirs).for_each(|(a, b)| self.add(strands, [a.1, b.1]));
            }
        }
    }

    fn add(&mut self, [one, other]: [&Strand; 2], rows: [usize; 2]) {
        if one.subject.0.table.catalogue == other.subject.0.table.catalogue
            && one.field.places[rows[0]] == other.field.places[rows[1]]
        {
            return;
        }
        let slack = [one.field.slack[rows[0]], other.field.slack[rows[1]]];
        // One table may print more digits.
        let allowance = if slack[0] == slack[1] { 0.0 } else { 1.001 * slack[0].max(slack[1]) };
        let agree = (one.field.values[rows[0]] - other.field.values[rows[1]]).abs() <= allowance;
        if agree { &mut self.agreed } else { &mut self.conflicts }.push(rows);
    }
}

fn is_same_quantity(strands: [&Strand; 2]) -> bool {
    let [one, other] = strands.map(|it| &it.subject.0.table.columns[it.field.column]);
    split_label(one).0 == split_label(other).0
        || (one.property.is_some() && one.property == other.property)
}

struct Pair<'a, 'r> {
    strands: [&'a Strand<'a, 'r>; 2],
    rows: &'a Rows,
}

impl<'r> Pair<'_, 'r> {
    fn figure(&self, side: usize, rows: [usize; 2]) -> f64 {
        self.strands[side].field.values[rows[side]]
    }

    fn id(&self, side: usize, rows: [usize; 2]) -> FactId {
        self.strands[side].subject.0.id(rows[side], self.strands[side].field.column)
    }

    /// Whether they agree too well for chance, even with `further` conflicts.
    fn are_sisters(&self, further: usize) -> bool {
        let is_open = |rows: &&[usize; 2]| {
            let is_confirmed = |side: usize| {
                self.strands[side]
                    .subject
                    .0
                    .is_confirmed(rows[side], self.strands[side].field.column)
            };
            !is_confirmed(0) && !is_confirmed(1)
        };
        let conflicts = self.rows.conflicts.iter().filter(is_open).count() + further;
        let fewest = if is_same_quantity(self.strands) { FEWEST_DISTINCT } else { 4 };
        let is_varied =
            has_distinct(self.rows.agreed.iter().map(|&rows| self.figure(0, rows)), fewest);
        let agreed = self.rows.agreed.len().saturating_sub(further);
        is_varied && agreed >= fewest && conflicts <= 1 + agreed / 12
    }

    fn object(&self, code: &'static Code, evidence: &mut Evidence<'r>) {
        for &rows in self.rows.conflicts.iter() {
            let figures = [self.figure(0, rows), self.figure(1, rows)];
            // Different families share parts less often, and small figures by chance.
            let [ours, theirs] = self.strands.map(|strand| strand.subject.0.table);
            if ours.family != theirs.family && self.rows.agreed.len() < 5 {
                continue;
            }
            // A computed figure may be rounded either way.
            if (figures[0] - figures[1]).abs() < 0.01 * figures[0].abs() {
                continue;
            }
            // Designs do differ in a size or two; few agreeing figures outweigh only a likely slip.
            if self.rows.agreed.len() < 8 && !is_one_slip(figures[0], figures[1]) {
                continue;
            }
            let suspect = |side: usize| Suspect {
                id: self.id(side, rows),
                expected: Some(Expected::around(figures[1 - side], 0.0)),
            };
            let [ours, theirs] = [0, 1].map(|side| {
                let (strand, figure) = (self.strands[side], shown(figures[side]));
                let table = strand.subject.0;
                format!(
                    "`{}` of {} has {figure}",
                    table.label(strand.field.column),
                    table.table.name
                )
            });
            evidence.object(Objection {
                rule: self.strands[0].subject.1.rule,
                code,
                force: Force::Pattern,
                suspects: vec![suspect(0), suspect(1)],
                witnesses: Vec::new(),
                claim: format!(
                    "{ours} and {theirs}, though {} other figures agree",
                    self.rows.agreed.len()
                ),
            });
        }
    }
}
