//! The field `kind` of a cell in JSON and CSV.

use katalog::Reading;
use katalog_model::Value;

pub fn kind(reading: &Reading) -> &'static str {
    match reading {
        Reading::Empty | Reading::Text => "text",
        Reading::Dash => "dash",
        Reading::Mark => "mark",
        Reading::Unreadable(_) => "unreadable",
        Reading::Ambiguous { .. } => "ambiguous",
        Reading::Figures { items, .. } => match &items[..] {
            [only] if matches!(only.value, Value::Range(_)) => "range",
            [_] => "number",
            _ => "list",
        },
    }
}
