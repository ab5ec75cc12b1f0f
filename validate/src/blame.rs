//! Lays the objections on as few cells as explain them all, so that one fault gives one finding.

use std::collections::{BTreeMap, BinaryHeap, HashSet};

use katalog_model::{FactId, Place, Severity};

use crate::evidence::{Evidence, Expected, Force, Objection};
use crate::figures::Figures;
use crate::suggestion;

/// A printed cell: its table, column and place. The facts of a merged cell share one.
type Spot = (u32, u32, Place);

pub struct Verdict<'e> {
    pub id: FactId,
    /// The firmest first.
    pub objections: Vec<&'e Objection<'e>>,
    /// What satisfies them all, or else the first of them.
    pub expected: Option<Expected>,
}

#[derive(Default)]
pub struct Outcome<'e> {
    pub verdicts: Vec<Verdict<'e>>,
    /// The confirmations that settle something: a catalogue's index, and one into its errata.
    pub settling: HashSet<(usize, u32)>,
}

struct Court<'a, 'e> {
    tables: &'a [Figures<'a>],
    evidence: &'e Evidence<'e>,
}

pub fn weigh<'e>(tables: &[Figures], evidence: &'e Evidence<'e>) -> Outcome<'e> {
    let court = Court { tables, evidence };
    let mut outcome = Outcome::default();
    let mut open: Vec<&Objection> = Vec::new();
    for objection in &evidence.objections {
        let confirmations = court.confirmations(objection);
        if confirmations.is_empty() && court.suspects(objection).next().is_some() {
            open.push(objection);
        }
        outcome.settling.extend(confirmations);
    }
    let (hints, open): (Vec<_>, Vec<_>) =
        open.iter().partition(|o| o.code.severity == Severity::Hint);
    let mut blamed = HashSet::new();
    for objections in [open, hints] {
        court.blame(&objections, &mut blamed, &mut outcome.verdicts);
    }
    outcome.verdicts.sort_by_key(|verdict| (verdict.id.table, court.spot(verdict.id).2));
    outcome
}

impl<'e> Court<'_, 'e> {
    fn spot(&self, id: FactId) -> Spot {
        (
            id.table,
            id.column,
            self.tables[id.table as usize].place(id.row as usize, id.column as usize),
        )
    }

    /// A blank cell has no fact to confirm, so its row's last key stands in for it.
    fn confirmations(&self, objection: &Objection) -> Vec<(usize, u32)> {
        let mut confirmations = Vec::new();
        for suspect in &objection.suspects {
            let figures = &self.tables[suspect.id.table as usize];
            let (row, column) =
                (suspect.id.row as usize, suggestion::named_column(figures, suspect.id));
            if figures.is_confirmed(row, column) {
                let errata = figures.table.rows[row].cells[column].iter().flat_map(|f| &f.errata);
                confirmations.extend(errata.map(|&erratum| (figures.table.catalogue, erratum)));
            }
        }
        confirmations
    }

    fn suspects<'o>(
        &self,
        objection: &'o Objection,
    ) -> impl Iterator<Item = (usize, FactId)> + use<'o, 'e> {
        let evidence = self.evidence;
        let is_firm = objection.force == Force::Firm;
        let suspects = objection.suspects.iter().enumerate();
        suspects
            .filter(move |(_, s)| is_firm || !evidence.is_borne_out(s.id, s.expected))
            .map(|(rank, s)| (rank, s.id))
    }

    /// Takes the cell that explains most, then the next among the objections that are left.
    fn blame(
        &self,
        objections: &[&'e Objection<'e>],
        blamed: &mut HashSet<Spot>,
        verdicts: &mut Vec<Verdict<'e>>,
    ) {
        let mut accused: BTreeMap<Spot, (FactId, usize, Vec<&Objection>)> = BTreeMap::new();
        for &objection in objections {
            for (rank, id) in self.suspects(objection) {
                accused.entry(self.spot(id)).or_insert((id, rank, Vec::new())).2.push(objection);
            }
        }
        let accused: Vec<_> = accused.into_values().collect();
        let verdict = |at: usize, blamed: &HashSet<Spot>| {
            let (id, rank, objections) = &accused[at];
            let is_unexplained = |objection: &&Objection| {
                let cells = objection.suspects.iter().map(|s| &s.id).chain(&objection.witnesses);
                !cells.into_iter().any(|&id| blamed.contains(&self.spot(id)))
            };
            let verdict =
                self.verdict(*id, objections.iter().copied().filter(is_unexplained).collect())?;
            Some(((1000.0 * self.likelihood(&verdict)) as i64 - *rank as i64, verdict))
        };
        let scored = |at: usize| Some((verdict(at, blamed)?.0, std::cmp::Reverse(at)));
        let mut queue: BinaryHeap<_> = (0..accused.len()).filter_map(scored).collect();
        while let Some((known, at)) = queue.pop() {
            match verdict(at.0, blamed) {
                Some((score, _)) if score < known => queue.push((score, at)),
                Some((_, verdict)) => {
                    blamed.insert(self.spot(verdict.id));
                    verdicts.push(verdict);
                }
                None => {}
            }
        }
    }

    fn verdict(&self, id: FactId, mut objections: Vec<&'e Objection<'e>>) -> Option<Verdict<'e>> {
        let spot = self.spot(id);
        let expected_by = |objection: &Objection| {
            objection.suspects.iter().find(|suspect| self.spot(suspect.id) == spot)?.expected
        };
        let width = |o: &Objection| expected_by(o).map_or(f64::INFINITY, |e| e.high - e.low);
        objections.sort_by(|a, b| b.force.cmp(&a.force).then(width(a).total_cmp(&width(b))));
        let mut expectations: Vec<Expected> =
            objections.iter().filter_map(|o| expected_by(o)).collect();
        expectations.sort_by(|a, b| (a.high - a.low).total_cmp(&(b.high - b.low)));
        let expected = expectations.into_iter().reduce(|known, next| {
            let (low, high) = (known.low.max(next.low), known.high.min(next.high));
            if low <= high {
                Expected { value: known.value.clamp(low, high), low, high }
            } else {
                known
            }
        });
        (!objections.is_empty()).then_some(Verdict { id, objections, expected })
    }

    /// How well a fault in this cell accounts for what the rules saw.
    fn likelihood(&self, verdict: &Verdict) -> f64 {
        let weight =
            |objection: &&Objection| if objection.force == Force::Firm { 1.0 } else { 0.6 };
        let explained: f64 = verdict.objections.iter().map(weight).sum();
        let figures = &self.tables[verdict.id.table as usize];
        let is_slip = suggestion::correction(figures, verdict).is_some();
        // A faulty key would offend in a good share of the rows that it serves.
        let key =
            figures.keys.get(verdict.id.column as usize).map(|keys| keys[verdict.id.row as usize]);
        let share = key
            .map_or(1.0, |key| (3.0 * verdict.objections.len() as f64 / key.rows as f64).min(1.0));
        let is_borne_out =
            verdict.expected.is_some() && self.evidence.is_borne_out(verdict.id, verdict.expected);
        share * explained + 0.3 * f64::from(is_slip)
            - 0.5 * f64::from(is_borne_out)
            - 0.45 * f64::from(key.is_some())
            + 2.0 * self.evidence.surprise(verdict.id).min(0.25)
    }
}
