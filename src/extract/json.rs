//! Extracted tables as JSON, a cell per line. Figures are written digit for digit, never as floats.

use std::fmt::{Display, Write};

use katalog_model::{Bounds, Value};
use katalog_normalize::extract::{TypedCell, TypedTable};
use katalog_normalize::reading::Reading;

pub fn render(tables: &[TypedTable]) -> String {
    let mut json = String::from("{\"tables\": [");
    for (index, table) in tables.iter().enumerate() {
        let page = table.cells.first().and_then(|typed| typed.cell.place.page);
        let page = page.map_or("null".to_owned(), |page| page.to_string());
        let _ = write!(json, "{}\n  {{\"page\": {page}", if index > 0 { "," } else { "" });
        if let Some(caption) = table.caption {
            field(&mut json, "caption", quoted(caption.text.shown()));
        }
        json.push_str(", \"cells\": [");
        for (index, cell) in table.cells.iter().enumerate() {
            json.push_str(if index > 0 { ",\n    " } else { "\n    " });
            write_cell(&mut json, cell);
        }
        json.push_str("\n  ]}");
    }
    json + "\n]}\n"
}

fn write_cell(json: &mut String, typed: &TypedCell) {
    let TypedCell { row, col, cell, is_header, reading } = typed;
    let _ = write!(json, "{{\"row\": {row}");
    field(json, "col", col);
    field(json, "row_span", cell.row_span);
    field(json, "col_span", cell.col_span);
    field(json, "line", cell.place.line);
    field(json, "cell", cell.place.cell);
    field(json, "text", quoted(cell.text.shown()));
    field(json, "kind", format_args!("\"{}\"", super::kind(reading)));
    write_reading(json, reading);
    if *is_header {
        field(json, "header", true);
    }
    if cell.hidden {
        field(json, "hidden", true);
    }
    if !cell.text.marks.is_empty() {
        field(json, "marks", array(cell.text.marks.iter().map(|mark| quoted(mark))));
    }
    if let Some(Bounds { left, top, right, bottom }) = cell.place.bounds {
        cell.place.page.inspect(|page| field(json, "page", page));
        field(json, "box", array([left, top, right, bottom].into_iter()));
    }
    json.push('}');
}

fn write_reading(json: &mut String, reading: &Reading) {
    match reading {
        Reading::Figures { items, unit, .. } => {
            match &items[..] {
                [only] => match &only.value {
                    Value::Range(ends) => {
                        ends.min.inspect(|min| field(json, "min", min));
                        ends.max.inspect(|max| field(json, "max", max));
                    }
                    value => field(json, "value", value),
                },
                _ => field(json, "values", array(items.iter().map(|item| &item.value))),
            }
            if let Some(printed) = unit {
                field(json, "unit", quoted(printed.unit.code()));
            }
        }
        Reading::Ambiguous { thousands, decimals } => {
            field(
                json,
                "readings",
                format_args!("{{\"thousands\": {thousands}, \"decimals\": {decimals}}}"),
            );
        }
        Reading::Unreadable(why) => field(json, "why", quoted(why)),
        _ => {}
    }
}

fn field(json: &mut String, name: &str, value: impl Display) {
    let _ = write!(json, ", \"{name}\": {value}");
}

fn quoted(text: &str) -> serde_json::Value {
    text.into()
}

fn array(items: impl Iterator<Item = impl Display>) -> String {
    format!("[{}]", items.map(|item| item.to_string()).collect::<Vec<_>>().join(", "))
}
