//! The changes for a terminal, a line each.

use katalog::Citation;

use super::changes::{CellChange, Changes, TableChanges};
use crate::wording::one_line;

pub fn render(changes: &Changes) -> String {
    let schema = changes.schema.iter().map(|change| {
        format!("{} {change}", if change.breaking { "BREAKING" } else { "schema  " })
    });
    let notes = changes.notes.iter().map(|note| format!("note: {note}"));
    let mut paragraphs: Vec<Vec<String>> = vec![schema.collect()];
    paragraphs.extend(changes.tables.iter().map(table));
    paragraphs.push(notes.chain([changes.summary()]).collect());
    let paragraphs = paragraphs
        .iter()
        .filter(|lines| !lines.is_empty())
        .map(|lines| lines.iter().map(|line| one_line(line) + "\n").collect::<String>());
    paragraphs.collect::<Vec<_>>().join("\n")
}

fn table(table: &TableChanges) -> Vec<String> {
    let mut lines = vec![format!("{}: {}", table.table, table.summary())];
    if table.is_in_one_build_only {
        return lines;
    }
    for (sign, products) in [('-', &table.removed), ('+', &table.added)] {
        lines.extend(products.iter().map(|product| {
            let place = product.place.as_ref().map(|place| format!("  {place}"));
            format!("  {sign} {}{}", product.key, place.unwrap_or_default())
        }));
    }
    lines.extend(table.changed.iter().map(cell));
    lines
}

fn cell(cell: &CellChange) -> String {
    let [old, new] = cell.values();
    let values = if old == new { old } else { format!("{old} → {new}") };
    let statuses = cell.statuses().map(|statuses| format!(" ({statuses})")).unwrap_or_default();
    let spell =
        |word, place: &Option<Citation>| place.as_ref().map(|place| format!("  {word} {place}"));
    let places: String = [spell("was", &cell.old_place), spell("now", &cell.new_place)]
        .into_iter()
        .flatten()
        .collect();
    format!("  ~ {}  {}: {values}{statuses}{places}", cell.key, cell.column)
}
