//! The small edit that would put a figure right: `18,0` to `180`, or `2224` to `224`.

use katalog_model::{Decimal, FactId};

use crate::checks::Expected;
use crate::figures::{Figures, float};

/// The cell's right text, if exactly one small edit satisfies every rule that objects.
pub fn correction(figures: &Figures, id: FactId, expected: Option<Expected>) -> Option<String> {
    let fact = figures.fact(id.row as usize, id.column as usize)?;
    let expected = expected?;
    if !fact.raw.bytes().all(|byte| byte.is_ascii_digit() || byte == b',' || byte == b'.') {
        return None;
    }
    let scale = figures.table.columns[id.column as usize].scale;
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edits_include_a_doubled_digit_and_a_lost_comma() {
        assert!(digit_edits(Decimal::from(2224)).contains(&Decimal::from(224)));
        assert!(comma_edits(Decimal::from(25)).any(|edit| edit.to_string() == "2.5"));
    }
}
