//! Two editions print the same tables: those of one family and design, with the same keys.

use std::collections::BTreeMap;

use foldhash::HashMap;
use katalog_model::{Kind, Strength, Value};

use super::Subject;
use crate::codes::{EDITION_CONFLICT, UNKNOWN_SIZE};
use crate::evidence::{Evidence, Expected, Force, Objection, Suspect};
use crate::figures::{float, trusted};

pub fn check<'r>(subjects: &[Subject<'_, 'r>], evidence: &mut Evidence<'r>) {
    let mut groups: BTreeMap<_, Vec<&Subject>> = BTreeMap::new();
    for subject in subjects {
        let table = subject.0.table;
        let keys: Vec<&str> = (0..table.key_len()).map(|key| subject.0.label(key)).collect();
        groups.entry((&table.family, &table.design, keys)).or_default().push(subject);
    }
    for group in groups.values() {
        let editions: Vec<_> =
            group.chunk_by(|a, b| a.0.table.catalogue == b.0.table.catalogue).collect();
        for pair in editions.windows(2) {
            // Several tables of one design are told apart by their names, or else by their order.
            let by_name: HashMap<&str, &Subject> =
                pair[1].iter().map(|other| (other.0.table.recipe_name.as_str(), *other)).collect();
            for (at, one) in pair[0].iter().enumerate() {
                let in_order = pair[1].get(at).filter(|_| pair[0].len() == pair[1].len());
                if let Some(other) = by_name.get(one.0.table.recipe_name.as_str()).or(in_order) {
                    compare(one, other, evidence);
                }
            }
        }
    }
}

fn compare<'r>(one: &Subject<'_, 'r>, other: &Subject<'_, 'r>, evidence: &mut Evidence<'r>) {
    let (ours, theirs) = (one.0.table, other.0.table);
    let columns: Vec<(usize, usize)> = (0..ours.columns.len())
        .filter(|&at| matches!(ours.columns[at].kind, Kind::Number | Kind::Range))
        .filter_map(|at| {
            Some((at, theirs.columns.iter().position(|c| c.label == one.0.label(at))?))
        })
        .filter(|&(a, b)| one.1.columns[a] && other.1.columns[b])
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
                subject.0.fact(row, column).map(|f| f.value.clone())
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
    if let [((figures, applied), (lacking, _), row)] = alone[..]
        && matched >= 4
        && (1..figures.table.rows.len() - 1).contains(&row)
        && let Some(key) = figures.table.key_len().checked_sub(1)
    {
        evidence.object(Objection {
            rule: applied.rule,
            code: &UNKNOWN_SIZE,
            force: Force::Firm,
            suspects: vec![Suspect { id: figures.id(row, key), expected: None }],
            witnesses: Vec::new(),
            claim: format!("`{}` has all other rows of this table", lacking.catalogue.id),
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

fn compare_cells<'r>(cells: [(&Subject<'_, 'r>, usize, usize); 2], evidence: &mut Evidence<'r>) {
    let [one, other] = cells.map(|(subject, row, column)| {
        let fact = subject.0.fact(row, column)?;
        Some((trusted(fact)?, fact.step, subject.0.id(row, column)))
    });
    let (Some(one), Some(other)) = (one, other) else { return };
    let agree = match (one.0, other.0) {
        // One edition may print more digits.
        (Value::Number(a), Value::Number(b)) if one.1 != other.1 => {
            (float(*a) - float(*b)).abs() <= float(one.1.max(other.1)) * 0.500_001
        }
        (a, b) => a == b,
    };
    if agree {
        evidence.guard(&cells[0].0.1, one.2, || Some(Strength::Exact));
        evidence.guard(&cells[1].0.1, other.2, || Some(Strength::Exact));
        return;
    }
    let like = |value: &Value| value.number().map(|number| Expected::around(float(number), 0.0));
    let [ours, theirs] = cells.map(|cell| &cell.0.0.catalogue.id);
    evidence.object(Objection {
        rule: cells[0].0.1.rule,
        code: &EDITION_CONFLICT,
        force: Force::Firm,
        suspects: vec![
            Suspect { id: one.2, expected: like(other.0) },
            Suspect { id: other.2, expected: like(one.0) },
        ],
        witnesses: Vec::new(),
        claim: format!("`{ours}` has {} and `{theirs}` has {}", one.0, other.0),
    });
}
