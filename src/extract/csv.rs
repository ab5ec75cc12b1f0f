//! Extracted tables as one CSV table: a row per cell, and per item of a list.

use katalog_model::{Decimal, Value};
use katalog_normalize::extract::TypedTable;
use katalog_normalize::reading::Reading;

const COLUMNS: [&str; 13] = [
    "table", "page", "row", "col", "line", "cell", "header", "text", "kind", "value", "min", "max",
    "unit",
];

pub fn render(tables: &[TypedTable]) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let mut write =
        |record: [&str; 13]| writer.write_record(record).expect("memory takes any record");
    write(COLUMNS);
    for (number, table) in (1u32..).zip(tables) {
        for typed in &table.cells {
            let (items, unit) = match &typed.reading {
                Reading::Figures { items, unit, .. } => (&items[..], unit.as_ref()),
                _ => (&[][..], None),
            };
            let figures = items.iter().map(|item| match &item.value {
                Value::Range(ends) => [None, ends.min, ends.max],
                value => [value.number(), None, None],
            });
            let place = typed.cell.place;
            for figure in figures.chain(items.is_empty().then_some([None::<Decimal>; 3])) {
                let [value, min, max] = figure.map(optional);
                write([
                    &number.to_string(),
                    &optional(place.page),
                    &typed.row.to_string(),
                    &typed.col.to_string(),
                    &place.line.to_string(),
                    &place.cell.to_string(),
                    if typed.is_header { "true" } else { "false" },
                    &inert(typed.cell.text.shown()),
                    super::kind(&typed.reading),
                    &value,
                    &min,
                    &max,
                    unit.map_or("", |printed| printed.unit.code()),
                ]);
            }
        }
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

fn optional(field: Option<impl ToString>) -> String {
    field.map(|field| field.to_string()).unwrap_or_default()
}

/// Text that a spreadsheet would compute gets an apostrophe, as in the files of a build.
fn inert(text: &str) -> String {
    if katalog_emit::needs_apostrophe(text) { format!("'{text}") } else { text.to_owned() }
}
