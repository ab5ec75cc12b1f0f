//! Turns a shaped frame into a table's columns and keyed rows.

use foldhash::{HashMap, HashMapExt};
use katalog_model::{Diagnostic, Row, Site, Table};

use crate::codes::DUPLICATE_KEY;
use crate::compile::amend::write_key;
use crate::compile::ledger::Trail;
use crate::compile::shape::Frame;
use crate::compile::typing::Reader;

pub fn fill(table: &mut Table, frame: &Frame, reader: &Reader, trail: &mut Trail) {
    let row = |_| Row { cells: Vec::with_capacity(frame.fields.len()), ..Row::default() };
    table.rows = (0..frame.height()).map(row).collect();
    table.columns.reserve_exact(frame.fields.len());
    for (index, field) in frame.fields.iter().enumerate() {
        table.columns.push(reader.read(field, trail, |row, facts| {
            let (slot, row) = (&field.slots[row], &mut table.rows[row]);
            if slot.is_blank() {
                row.blanks.push((index, slot.place));
            }
            row.cells.push(facts);
        }));
    }

    let keys = &table.columns[..table.key_len()];
    // A row is pointed at by a cell of its own, as its key may be merged from above.
    let site = |row: usize| {
        let slots = || {
            frame
                .fields
                .iter()
                .filter(|field| !field.is_across && field.position > 0)
                .map(|field| &field.slots[row])
        };
        Site::at(
            slots()
                .find(|slot| slot.is_own())
                .or(slots().next())
                .map(|slot| slot.place)
                .unwrap_or_default(),
        )
    };
    for row in &mut table.rows {
        row.key.reserve(16 * keys.len());
        for (column, facts) in keys.iter().zip(&row.cells) {
            row.key.extend((!row.key.is_empty()).then_some(';'));
            row.key.push_str(&column.label);
            row.key.push('=');
            write_key(&mut row.key, facts);
        }
    }
    let mut seen: HashMap<&str, (usize, usize)> = HashMap::with_capacity(table.rows.len());
    let (mut repeats, mut last_reported) = (Vec::new(), None);
    for (at, row) in table.rows.iter().enumerate() {
        let (first, count) = seen.entry(&row.key).or_insert((at, 0));
        *count += 1;
        if *count == 1 {
            continue;
        }
        let here = site(at);
        if last_reported.replace(here.place.line) != Some(here.place.line) {
            let finding = Diagnostic::new(
                &DUPLICATE_KEY,
                here,
                format!("table `{}` has the key `{}` twice", table.name, row.key),
            );
            let finding = finding.with_related(site(*first).labelled("first here"));
            trail.findings.push(finding.with_help(
                "add a column to the recipe's `key`, or restore the key with a `[[repair]]`",
            ));
        }
        repeats.push((at, *count));
    }
    for (at, count) in repeats {
        table.rows[at].key += &format!("#{count}");
    }
}
