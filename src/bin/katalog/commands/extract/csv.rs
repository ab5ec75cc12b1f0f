//! Extracted tables as one CSV table: a row per cell, and per item of a list.

use katalog::Extraction;
use katalog_model::{Unit, Value};

use super::kind::kind;

const COLUMNS: [&str; 13] = [
    "table", "page", "row", "col", "line", "cell", "header", "text", "kind", "value", "min", "max",
    "unit",
];

pub fn render(extraction: &Extraction) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let mut write =
        |record: [&str; 13]| writer.write_record(record).expect("memory takes any record");
    write(COLUMNS);
    for (number, table) in (1u32..).zip(extraction.tables()) {
        for cell in table.cells() {
            let figures = cell.values().map(|value| match value {
                Value::Range(ends) => [None, ends.min, ends.max],
                value => [value.number(), None, None],
            });
            let no_figure = (figures.len() == 0).then_some([None; 3]);
            let place = cell.printed().place;
            for figure in figures.chain(no_figure) {
                let [value, min, max] = figure.map(optional);
                write([
                    &number.to_string(),
                    &optional(place.page),
                    &cell.row().to_string(),
                    &cell.col().to_string(),
                    &place.line.to_string(),
                    &place.cell.to_string(),
                    if cell.is_header() { "true" } else { "false" },
                    &without_formula(cell.text()),
                    kind(cell.reading()),
                    &value,
                    &min,
                    &max,
                    cell.unit().map_or("", Unit::code),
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
fn without_formula(text: &str) -> String {
    if katalog_emit::needs_apostrophe(text) { format!("'{text}") } else { text.to_owned() }
}
