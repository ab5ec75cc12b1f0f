//! Tells whether a sheet is transposed or a matrix.

use katalog_model::Unit;

use super::{DECIDE, quoted};
use crate::infer::header;
use crate::infer::sheet::{Sheet, Slot};
use crate::text::cell::{self, Form};
use crate::text::units;
use crate::vocabulary::Vocabulary;
use crate::vocabulary::heading;

/// `transposed`, `header` and `across`, in TOML.
pub fn of(sheet: &Sheet, vocabulary: &Vocabulary) -> String {
    let depth = header::depth(sheet);
    if is_transposed(sheet, depth, vocabulary) {
        let turned = sheet.clone().transposed();
        let labels = header::depth(&turned).clamp(1, turned.rows.len() - 1);
        return format!("transposed = true\nheader = {labels}\n");
    }
    matrix(sheet, depth, vocabulary).unwrap_or_default()
}

/// Whether the rows, rather than the columns, each name a quantity.
fn is_transposed(sheet: &Sheet, depth: usize, vocabulary: &Vocabulary) -> bool {
    let names_a_quantity = |slot: &Slot| {
        let text = slot.text();
        let is_measured = |name: String| {
            vocabulary.property(&name).is_some_and(|property| property.unit.is_some())
        };
        cell::form(text) == Form::Text
            && !text.starts_with(|c: char| c.is_ascii_digit())
            && (units::in_heading(text).is_some()
                || heading::read(&[text], vocabulary).property.is_some_and(is_measured))
    };
    let in_header = sheet.rows[..depth]
        .iter()
        .flat_map(|row| &row[1..])
        .filter(|slot| names_a_quantity(slot))
        .count();
    let body = &sheet.rows[depth..];
    let labelled = body
        .iter()
        .filter(|row| row[..row.len().saturating_sub(1).min(3)].iter().any(names_a_quantity))
        .count();
    sheet.width() > 1 && in_header == 0 && labelled * 3 >= body.len().max(1)
}

fn matrix(sheet: &Sheet, depth: usize, vocabulary: &Vocabulary) -> Option<String> {
    let (keys, above) = sheet.rows[..depth].split_last()?;
    let figures: Vec<&Slot> =
        keys[1..].iter().filter(|slot| cell::form(slot.text()) == Form::Figure).collect();
    if figures.len() < 3 || figures.len() * 3 < keys.iter().filter(|slot| slot.is_own()).count() * 2
    {
        return None;
    }
    let first = keys.iter().position(|slot| slot.place == figures[0].place)?;
    let captions = above
        .iter()
        .filter_map(|row| row[..=first].iter().skip(1).rfind(|slot| slot.is_own()))
        .map(Slot::text);
    let captions: Vec<&str> =
        sheet.titles.iter().map(|title| title.text.plain.as_str()).chain(captions).collect();
    let caption = captions.join(" / ");

    let key = match figures.iter().all(|slot| slot.text().starts_with('Ø')) {
        true => "\"bore [mm]\"".to_owned(),
        false => "{ is = \"heading\", about = \"The figure that heads the column\" }".to_owned(),
    };
    let has_marks = sheet.rows[depth..]
        .iter()
        .flat_map(|row| &row[first..])
        .any(|slot| cell::form(slot.text()) == Form::Mark);
    let told = heading::read(&captions, vocabulary);
    let is_in_its_unit = |name: &String| {
        let unit = vocabulary.property(name).and_then(|property| property.unit.as_ref());
        // A length in the caption is more likely that of the bores in the header.
        unit.is_some_and(|unit| *unit != Unit::MM)
            && unit == told.unit.as_ref().map(|printed| &printed.unit)
    };
    let value = match told.property.clone().filter(is_in_its_unit) {
        _ if has_marks => "\"in_stock\"".to_owned(),
        Some(property) => quoted(&property),
        None => format!(
            "{{ is = \"figure_below\", about = {} }}",
            quoted(if caption.is_empty() { "The figure in the matrix" } else { &caption })
        ),
    };
    Some(format!(
        "{DECIDE} a matrix. Say what its header cells and its figures are, as \"NAME [unit]\".\nacross.key = {key}\nacross.value = {value}\n"
    ))
}
