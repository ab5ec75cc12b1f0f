//! Turns a shaped frame into a table's columns and keyed rows.

use std::collections::HashMap;

use katalog_model::{Diagnostic, Row, Site, Table};

use crate::amend::write_key;
use crate::codes::DUPLICATE_KEY;
use crate::ledger::Trail;
use crate::shape::Frame;
use crate::typing::Reader;

pub fn fill(table: &mut Table, frame: &Frame, reader: &Reader, trail: &mut Trail) {
    let row = |_| Row { cells: Vec::with_capacity(frame.fields.len()), ..Row::default() };
    table.rows = (0..frame.height()).map(row).collect();
    for (index, field) in frame.fields.iter().enumerate() {
        let typed = reader.read(field, trail);
        for ((row, facts), slot) in table.rows.iter_mut().zip(typed.cells).zip(&field.slots) {
            if slot.is_blank() {
                row.blanks.push((index, slot.place));
            }
            row.cells.push(facts);
        }
        table.columns.push(typed.column);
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
    let mut seen: HashMap<String, (usize, usize)> = HashMap::with_capacity(table.rows.len());
    let mut last_reported = None;
    for (at, row) in table.rows.iter_mut().enumerate() {
        row.key.reserve(16 * keys.len());
        for (column, facts) in keys.iter().zip(&row.cells) {
            row.key.extend([if row.key.is_empty() { "" } else { ";" }, &column.label, "="]);
            write_key(&mut row.key, facts);
        }
        let (first, count) = seen.entry(row.key.clone()).or_insert((at, 0));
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
        row.key = format!("{}#{count}", row.key);
    }
}
