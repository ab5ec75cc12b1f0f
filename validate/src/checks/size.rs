//! A size that stands in one table only, between sizes that the family's other tables all have.

use foldhash::{HashMap, HashSet};

use super::evidence::Evidence;
use super::objection::{Certainty, Objection, Suspect};
use super::subject::Subject;
use crate::codes::UNKNOWN_SIZE;
use crate::figures::trusted;

/// `subjects` are the tables of one catalogue.
pub fn check<'r>(subjects: &[Subject<'_, 'r>], evidence: &mut Evidence<'r>) {
    let mut tables_with: HashMap<(&str, u64), usize> = HashMap::default();
    let mut lists = Vec::new();
    for Subject { figures, applied } in subjects {
        let table = figures.table;
        let Some(key) = (0..table.key_len()).find(|&key| applied.columns[key]) else { continue };
        let mut seen = HashSet::default();
        let rows =
            (0..table.rows.len()).filter(|&row| figures.fact(row, key).and_then(trusted).is_some());
        let sizes = rows.map(|row| (row, figures.keys[key][row].fingerprint));
        let sizes: Vec<(usize, u64)> =
            sizes.filter(|&(_, fingerprint)| seen.insert(fingerprint)).collect();
        sizes
            .iter()
            .for_each(|&(_, size)| *tables_with.entry((&table.family, size)).or_default() += 1);
        lists.push((figures, applied, key, sizes));
    }
    for (figures, applied, key, sizes) in lists {
        let count = |&(_, size): &(usize, u64)| tables_with[&(figures.table.family.as_str(), size)];
        if sizes.iter().filter(|size| count(size) == 1).count() != 1 {
            continue;
        }
        // A range of sizes may well start earlier or end later in one design.
        let is_odd =
            |three: &&[_]| count(&three[0]) > 2 && count(&three[1]) == 1 && count(&three[2]) > 2;
        for three in sizes.windows(3).filter(is_odd) {
            let id = |at: usize| figures.id(three[at].0, key);
            evidence.object(Objection {
                rule: applied.rule,
                code: &UNKNOWN_SIZE,
                certainty: Certainty::Firm,
                suspects: vec![Suspect { id: id(1), expected: None }],
                witnesses: vec![id(0), id(2)],
                claim: format!("no other table of {} has this size", figures.table.family),
            });
        }
    }
}
