//! Series that are printed more than once agree. They are found by their figures, so neither
//! their tables nor their columns need be named.

use katalog_model::{Code, FactId, Strength};

use super::strand::{FEWEST_DISTINCT, Strand, candidates, strands};
use super::{Subject, shown};
use crate::codes::{SISTER_CONFLICT, TWIN_DIFFERS};
use crate::evidence::{Evidence, Expected, Force, Objection, Suspect};
use crate::figures::has_distinct;
use crate::rule::split_label;
use crate::suggestion::is_one_slip;

/// The strands of some tables, and the pairs of them that are worth comparing.
pub struct Search<'a, 'r> {
    strands: Vec<Strand<'a, 'r>>,
    pairs: Vec<(usize, usize)>,
}

impl<'a, 'r> Search<'a, 'r> {
    pub fn among(subjects: &'a [Subject<'a, 'r>]) -> Self {
        let strands = strands(subjects);
        Self { pairs: candidates(&strands), strands }
    }
}

/// The search is among the tables of one catalogue.
pub fn check<'r>(Search { strands, pairs }: Search<'_, 'r>, evidence: &mut Evidence<'r>) {
    let mut room = Room::default();
    for (one, other) in pairs {
        let pair = Pair::new([&strands[one], &strands[other]], &mut room);
        if !pair.are_sisters(0) {
            continue;
        }
        let strength = pair.are_sisters(1).then_some(Strength::Exact);
        for &rows in pair.agreed.iter() {
            for side in 0..2 {
                let figure = pair.figure(side, rows);
                evidence.bear_out(pair.id(side, rows), figure, Expected::around(figure, 0.0));
                evidence.guard(&pair.strands[side].subject.1, pair.id(side, rows), || strength);
            }
        }
        pair.object(&SISTER_CONFLICT, evidence);
    }
}

/// Other makers' figures neither guard nor bear out anything.
pub fn check_twins<'r>(Search { strands, pairs }: Search<'_, 'r>, evidence: &mut Evidence<'r>) {
    let mut room = Room::default();
    for (one, other) in pairs {
        let [ours, theirs] = [one, other].map(|at| strands[at].subject.0.table);
        if ours.catalogue != theirs.catalogue && ours.family != theirs.family {
            let pair = Pair::new([&strands[one], &strands[other]], &mut room);
            if pair.is_same_quantity() && pair.are_sisters(0) {
                pair.object(&TWIN_DIFFERS, evidence);
            }
        }
    }
}

/// Two strands, and their rows for each key that both have.
struct Pair<'a, 'r> {
    strands: [&'a Strand<'a, 'r>; 2],
    agreed: &'a mut Vec<[usize; 2]>,
    conflicts: &'a mut Vec<[usize; 2]>,
}

/// The memory of one pair's rows, which the next pair takes over.
type Room = [Vec<[usize; 2]>; 2];

impl<'a, 'r> Pair<'a, 'r> {
    fn new(strands: [&'a Strand<'a, 'r>; 2], [agreed, conflicts]: &'a mut Room) -> Self {
        agreed.clear();
        conflicts.clear();
        let mut pair = Self { strands, agreed, conflicts };
        let by_key = |side: usize| strands[side].points.chunk_by(|a, b| a.0 == b.0);
        let mut theirs = by_key(1).peekable();
        for ours in by_key(0) {
            while theirs.next_if(|rows| rows[0].0 < ours[0].0).is_some() {}
            let Some(theirs) = theirs.next_if(|rows| rows[0].0 == ours[0].0) else { continue };
            // Variants of one size can be paired only if both tables have them all.
            if ours.len() == theirs.len() {
                ours.iter().zip(theirs).for_each(|(a, b)| pair.add([a.1, b.1]));
            }
        }
        pair
    }

    fn add(&mut self, rows: [usize; 2]) {
        let [one, other] = self.strands;
        let place = |side: usize| self.strands[side].field.places[rows[side]];
        if one.subject.0.table.catalogue == other.subject.0.table.catalogue && place(0) == place(1)
        {
            return;
        }
        let slack = [one.field.slack[rows[0]], other.field.slack[rows[1]]];
        // One table may print more digits.
        let allowance = if slack[0] == slack[1] { 0.0 } else { 1.001 * slack[0].max(slack[1]) };
        let agree = (self.figure(0, rows) - self.figure(1, rows)).abs() <= allowance;
        if agree { &mut *self.agreed } else { &mut *self.conflicts }.push(rows);
    }

    fn figure(&self, side: usize, rows: [usize; 2]) -> f64 {
        self.strands[side].field.values[rows[side]]
    }

    fn id(&self, side: usize, rows: [usize; 2]) -> FactId {
        self.strands[side].subject.0.id(rows[side], self.strands[side].field.column)
    }

    fn is_same_quantity(&self) -> bool {
        let [one, other] = self.strands.map(|s| &s.subject.0.table.columns[s.field.column]);
        split_label(one).0 == split_label(other).0
            || (one.property.is_some() && one.property == other.property)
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
        let conflicts = self.conflicts.iter().filter(is_open).count() + further;
        let fewest = if self.is_same_quantity() { FEWEST_DISTINCT } else { 4 };
        let is_varied = has_distinct(self.agreed.iter().map(|&rows| self.figure(0, rows)), fewest);
        let agreed = self.agreed.len().saturating_sub(further);
        is_varied && agreed >= fewest && conflicts <= 1 + agreed / 12
    }

    fn object(&self, code: &'static Code, evidence: &mut Evidence<'r>) {
        for &rows in self.conflicts.iter() {
            let figures = [self.figure(0, rows), self.figure(1, rows)];
            // Different families share parts less often, and small figures by chance.
            let [ours, theirs] = self.strands.map(|strand| strand.subject.0.table);
            if ours.family != theirs.family && self.agreed.len() < 5 {
                continue;
            }
            // A computed figure may be rounded either way.
            if (figures[0] - figures[1]).abs() < 0.01 * figures[0].abs() {
                continue;
            }
            // Designs do differ in a size or two; few agreeing figures outweigh only a likely slip.
            if self.agreed.len() < 8 && !is_one_slip(figures[0], figures[1]) {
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
                    self.agreed.len()
                ),
            });
        }
    }
}
