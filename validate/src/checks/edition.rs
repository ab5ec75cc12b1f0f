//! Two editions print the same tables: those of one family and design, with the same keys.

use std::collections::BTreeMap;

use foldhash::HashMap;
use katalog_model::{Kind, Strength, Value};

use super::evidence::Evidence;
use super::objection::{Certainty, Expected, Objection, Suspect};
use super::subject::Subject;
use crate::codes::{EDITION_CONFLICT, UNKNOWN_SIZE};
use crate::figures::{float, trusted};

pub fn check<'r>(subjects: &[Subject<'_, 'r>], evidence: &mut Evidence<'r>) {
    let mut groups: BTreeMap<_, Vec<&Subject>> = BTreeMap::new();
    for subject in subjects {
        let table = subject.figures.table;
        let keys: Vec<&str> = (0..table.key_len()).map(|key| subject.figures.label(key)).collect();
        groups.entry((&table.family, &table.design, keys)).or_default().push(subject);
    }
    for group in groups.values() {
        let editions: Vec<_> =
            group.chunk_by(|a, b| a.figures.table.catalogue == b.figures.table.catalogue).collect();
        for pair in editions.windows(2) {
            // Several tables of one design are told apart by their names, or else by their order.
            let by_name: HashMap<&str, &Subject> = pair[1]
                .iter()
                .map(|other| (other.figures.table.recipe_name.as_str(), *other))
                .collect();
            for (at, one) in pair[0].iter().enumerate() {
                let in_order = pair[1].get(at).filter(|_| pair[0].len() == pair[1].len());
                if let Some(other) =
                    by_name.get(one.figures.table.recipe_name.as_str()).or(in_order)
                {
                    compare(one, other, evidence);
                }
            }
        }
    }
}

fn compare<'r>(one: &Subject<'_, 'r>, other: &Subject<'_, 'r>, evidence: &mut Evidence<'r>) {
    let (ours, theirs) = (one.figures.table, other.figures.table);
    let columns: Vec<(usize, usize)> = (0..ours.columns.len())
        .filter(|&at| matches!(ours.columns[at].kind, Kind::Number | Kind::Range))
        .filter_map(|at| {
            Some((at, theirs.columns.iter().position(|c| c.label == one.figures.label(at))?))
        })
        .filter(|&(a, b)| one.applied.columns[a] && other.applied.columns[b])
        .filter(|&(a, b)| ours.columns[a].unit == theirs.columns[b].unit)
        .collect();
    let rows: HashMap<&str, usize> =
        theirs.rows.iter().enumerate().map(|(at, row)| (row.key.as_str(), at)).collect();
    let mut partners: Vec<Option<usize>> =
        ours.rows.iter().map(|row| rows.get(row.key.as_str()).copied()).collect();
    let mut is_taken = vec![false; theirs.rows.len()];
    partners.iter().flatten().for_each(|&row| is_taken[row] = true);
    let matched = partners.iter().flatten().count();
    pair_by_position(&mut partners, &mut is_taken);

    for (row, partner) in partners.iter().enumerate() {
        let Some(partner) = *partner else { continue };
        let is_renamed = ours.rows[row].key != theirs.rows[partner].key;
        let differs = |&&(a, b): &&(usize, usize)| {
            let value = |subject: &Subject, row, column| {
                subject.figures.fact(row, column).map(|f| f.value.clone())
            };
            value(one, row, a) != value(other, partner, b)
        };
        // A row that differs throughout is another product, not a misprinted key.
        if !is_renamed || columns.iter().filter(differs).count() <= 2 {
            for &(a, b) in &columns {
                compare_cells([(one, row, a), (other, partner, b)], evidence);
            }
        }
    }
    let ours_alone = (0..partners.len()).filter(|&row| partners[row].is_none());
    let theirs_alone = (0..is_taken.len()).filter(|&row| !is_taken[row]);
    let alone: Vec<_> =
        ours_alone.map(|r| (one, other, r)).chain(theirs_alone.map(|r| (other, one, r))).collect();
    if let [(Subject { figures, applied }, lacking, row)] = alone[..]
        && matched >= 4
        && (1..figures.table.rows.len() - 1).contains(&row)
        && let Some(key) = figures.table.key_len().checked_sub(1)
    {
        evidence.object(Objection {
            rule: applied.rule,
            code: &UNKNOWN_SIZE,
            certainty: Certainty::Firm,
            suspects: vec![Suspect { id: figures.id(row, key), expected: None }],
            witnesses: Vec::new(),
            claim: format!("`{}` has all other rows of this table", lacking.figures.catalogue.id),
        });
    }
}

/// Pairs rows whose keys differ but which stand at the same place among rows that match.
fn pair_by_position(partners: &mut [Option<usize>], is_taken: &mut [bool]) {
    let mut next = 0;
    for partner in partners {
        if partner.is_none() && is_taken.get(next) == Some(&false) {
            is_taken[next] = true;
            *partner = Some(next);
        }
        next = partner.map_or(next, |row| row + 1);
    }
}

/// Each cell is given as its table, row and column.
fn compare_cells<'r>(cells: [(&Subject<'_, 'r>, usize, usize); 2], evidence: &mut Evidence<'r>) {
    let read = cells.map(|(subject, row, column)| {
        let fact = subject.figures.fact(row, column)?;
        Some((trusted(fact)?, fact.step, subject.figures.id(row, column)))
    });
    let [Some((ours, our_step, our_id)), Some((theirs, their_step, their_id))] = read else {
        return;
    };
    let [one, other] = cells.map(|(subject, ..)| subject);
    let agree = match (ours, theirs) {
        // One edition may print more digits: 0,25 agrees with 0,248.
        (Value::Number(a), Value::Number(b)) if our_step != their_step => {
            (float(*a) - float(*b)).abs() <= float(our_step.max(their_step)) * 0.500_001
        }
        (a, b) => a == b,
    };
    if agree {
        evidence.guard(&one.applied, our_id, || Some(Strength::Exact));
        evidence.guard(&other.applied, their_id, || Some(Strength::Exact));
        return;
    }
    let like = |value: &Value| value.number().map(|number| Expected::around(float(number), 0.0));
    let [our_edition, their_edition] = [one, other].map(|subject| &subject.figures.catalogue.id);
    evidence.object(Objection {
        rule: one.applied.rule,
        code: &EDITION_CONFLICT,
        certainty: Certainty::Firm,
        suspects: vec![
            Suspect { id: our_id, expected: like(theirs) },
            Suspect { id: their_id, expected: like(ours) },
        ],
        witnesses: Vec::new(),
        claim: format!("`{our_edition}` has {ours} and `{their_edition}` has {theirs}"),
    });
}
