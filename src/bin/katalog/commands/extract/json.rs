//! Extracted tables as JSON, a cell per line. Figures are written digit for digit, never as floats.

use std::fmt::{Display, Write};

use katalog::{Cell, Extraction, Reading};
use katalog_model::{Bounds, Value};

use super::kind::kind;

pub fn render(extraction: &Extraction) -> String {
    let mut json = String::from("{\"tables\": [");
    for (index, table) in extraction.tables().enumerate() {
        let page = table.cells().next().and_then(|typed| typed.printed().place.page);
        let page = page.map_or("null".to_owned(), |page| page.to_string());
        let _ = write!(json, "{}\n  {{\"page\": {page}", if index > 0 { "," } else { "" });
        if let Some(caption) = table.caption() {
            field(&mut json, "caption", quoted(caption));
        }
        json.push_str(", \"cells\": [");
        for (index, cell) in table.cells().enumerate() {
            json.push_str(if index > 0 { ",\n    " } else { "\n    " });
            write_cell(&mut json, cell);
        }
        json.push_str("\n  ]}");
    }
    json + "\n]}\n"
}

fn write_cell(json: &mut String, typed: Cell) {
    let cell = typed.printed();
    let _ = write!(json, "{{\"row\": {}", typed.row());
    field(json, "col", typed.col());
    field(json, "row_span", cell.row_span);
    field(json, "col_span", cell.col_span);
    field(json, "line", cell.place.line);
    field(json, "cell", cell.place.cell);
    field(json, "text", quoted(cell.text.shown()));
    field(json, "kind", format_args!("\"{}\"", kind(typed.reading())));
    write_reading(json, typed);
    if typed.is_header() {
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

fn write_reading(json: &mut String, cell: Cell) {
    match cell.reading() {
        Reading::Figures { items, .. } => {
            match &items[..] {
                [only] => match &only.value {
                    Value::Range(ends) => {
                        ends.min.inspect(|min| field(json, "min", min));
                        ends.max.inspect(|max| field(json, "max", max));
                    }
                    value => field(json, "value", value),
                },
                _ => field(json, "values", array(cell.values())),
            }
            cell.unit().inspect(|unit| field(json, "unit", quoted(unit.code())));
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
