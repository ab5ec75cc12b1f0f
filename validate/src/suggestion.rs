//! Errata ready to paste.

use katalog_model::{Decimal, FactId, Value};

use crate::blame::Verdict;
use crate::figures::{Figures, float};

pub fn quoted(text: &str) -> String {
    toml::Value::from(text).to_string()
}

/// The column that an erratum names for this cell: for a blank one, the row's last key.
pub fn named_column(figures: &Figures, id: FactId) -> usize {
    match figures.fact(id.row as usize, id.column as usize) {
        Some(_) => id.column as usize,
        None => figures.table.key_len().saturating_sub(1),
    }
}

/// An erratum for the cell: a correction if one slip explains it, else a dispute.
pub fn erratum(figures: &Figures, verdict: &Verdict) -> Option<String> {
    let (row, column) = (verdict.id.row as usize, named_column(figures, verdict.id));
    let key = |key: usize| {
        let label = figures.label(key);
        let is_bare = label.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        let value = match figures.fact(row, key)?.value.as_ref()? {
            number @ Value::Number(_) => number.to_string(),
            other => quoted(&other.to_string()),
        };
        Some(format!("{} = {value}", if is_bare { label.to_owned() } else { quoted(label) }))
    };
    let keys: Vec<String> = (0..figures.table.key_len()).filter_map(key).collect();
    let action = match correction(figures, verdict) {
        Some(right) => format!("correct = {}", quoted(&right)),
        None if column == verdict.id.column as usize => "action = \"dispute\"".to_owned(),
        None => "action = \"confirm\"".to_owned(),
    };
    Some(format!(
        "[[erratum]]\ntable = {}\nrow = {{ {} }}\ncolumn = {}\nprinted = {}\n{action}\nwhy = {}\n",
        quoted(&figures.table.recipe_name),
        keys.join(", "),
        quoted(figures.label(column)),
        quoted(&figures.fact(row, column)?.raw),
        quoted(&sentence(&verdict.objections[0].claim)),
    ))
}

pub fn sentence(clause: &str) -> String {
    let mut letters = clause.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).chain(['.']).collect()
}

/// The cell's right text, if exactly one small edit satisfies every rule that objects.
pub fn correction(figures: &Figures, verdict: &Verdict) -> Option<String> {
    let fact = figures.fact(verdict.id.row as usize, verdict.id.column as usize)?;
    let expected = verdict.expected?;
    if !fact.raw.bytes().all(|byte| byte.is_ascii_digit() || byte == b',' || byte == b'.') {
        return None;
    }
    let scale = figures.table.columns[verdict.id.column as usize].scale;
    let scale = if scale.is_zero() { Decimal::ONE } else { scale };
    let mut printed = fact.number()?.checked_div(scale)?;
    printed.rescale(fact.step.checked_div(scale)?.normalize().scale());
    let fits = |edit: &Decimal| expected.admits(float(*edit) * float(scale));
    // A moved comma keeps all digits, so it is likelier than any of the many digit edits.
    let mut edits: Vec<Decimal> = comma_edits(printed).filter(fits).collect();
    if edits.is_empty() {
        edits = digit_edits(printed).into_iter().filter(fits).collect();
        edits.sort();
        edits.dedup();
    }
    let [right] = edits[..] else { return None };
    let is_bounded = expected.low > f64::MIN && expected.high < f64::MAX;
    is_bounded.then(|| right.to_string().replace('.', decimal_mark(figures)))
}

/// The mark that the table's own fractions use.
fn decimal_mark(figures: &Figures) -> &'static str {
    let facts = figures.table.rows.iter().flat_map(|row| row.cells.iter().flatten()).take(500);
    let mut fractions = facts.filter(|fact| fact.number().is_some_and(|n| !n.fract().is_zero()));
    if fractions.next().is_some_and(|fact| !fact.raw.contains(',')) { "." } else { "," }
}

fn comma_edits(printed: Decimal) -> impl Iterator<Item = Decimal> {
    let scales = (0..=printed.scale() + 3).filter(move |&scale| scale != printed.scale());
    scales
        .filter_map(move |scale| Decimal::try_from_i128_with_scale(printed.mantissa(), scale).ok())
}

/// With one digit changed, dropped or added.
fn digit_edits(printed: Decimal) -> Vec<Decimal> {
    let text = printed.to_string();
    let mut edits = Vec::new();
    for at in 0..=text.len() {
        let (before, rest) = text.split_at(at);
        let after = rest.strip_prefix(|c: char| c.is_ascii_digit());
        edits.extend(after.map(|after| format!("{before}{after}")));
        for digit in 0..10 {
            edits.extend(after.map(|after| format!("{before}{digit}{after}")));
            if !before.contains('.') {
                edits.push(format!("{before}{digit}{rest}"));
            }
        }
    }
    edits.iter().filter_map(|edit| edit.parse().ok()).filter(|edit| *edit != printed).collect()
}

/// Whether one figure could be a misreading of the other: by a comma, or by one digit.
pub fn is_one_slip(one: f64, other: f64) -> bool {
    let digits = |figure: f64| {
        let text = format!("{:.7e}", figure.abs());
        let (digits, exponent) = text.split_once('e').unwrap_or_default();
        (digits.replace('.', ""), exponent.parse::<i32>().unwrap_or_default())
    };
    let (one, other) = (digits(one), digits(other));
    if one.0 == other.0 {
        return true;
    }
    let aligned = |(digits, exponent): &(String, i32)| {
        let zeros = (one.1.max(other.1) - exponent) as usize;
        format!("{}{digits}", "0".repeat(zeros))
    };
    aligned(&one).bytes().zip(aligned(&other).bytes()).filter(|(a, b)| a != b).count() == 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slip_is_a_comma_or_one_digit() {
        for (one, other) in [(18.0, 180.0), (625.0, 325.0), (0.25, 3.25), (42.0, 42.5)] {
            assert!(is_one_slip(one, other), "{one} {other}");
        }
        assert!(!is_one_slip(28.0, 32.0));
    }

    #[test]
    fn edits_include_a_doubled_digit_and_a_lost_comma() {
        assert!(digit_edits(Decimal::from(2224)).contains(&Decimal::from(224)));
        assert!(comma_edits(Decimal::from(25)).any(|edit| edit.to_string() == "2.5"));
    }
}
