//! A figure with something after it: `0,04 (across)`, `5 Nm at 3000 rpm`, `25.4 (1.00)` under `mm (in)`.

use crate::text::dialect::notation;

use crate::infer::{Stated, are_one_figure, split_at_condition};
use crate::text::cell;
use crate::text::units::{self, PrintedUnit};

/// The part of a text cell that is its figure, and the unit in which that is printed.
pub(super) fn figure_in<'t, 's>(
    text: &'t str,
    stated: Option<&'s Stated>,
) -> Option<(&'t str, Option<&'s PrintedUnit>)> {
    let unit = stated.filter(|stated| stated.twin.is_none()).map(|stated| &stated.unit);
    if !text.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    for joint in ["(", "[", " / ", "/"] {
        let Some((head, tail)) = text.split_once(joint) else { continue };
        let (first, second) = (cell::parse(head), cell::parse(tail.trim_end_matches([')', ']'])));
        let twins = stated.and_then(|stated| Some((&stated.unit, stated.twin.as_ref()?)));
        let orders = twins.into_iter().flat_map(|(a, b)| [(Some(a), Some(b)), (Some(b), Some(a))]);
        let mut orders = orders.chain([(unit, None)]);
        if let Some((unit, _)) = orders.find(|&(a, b)| are_one_figure((&first, a), (&second, b))) {
            return Some((head.trim_end(), unit));
        }
    }
    // `24 V, 400 mA` is a voltage, with what it must supply.
    let unit_of = |text| Some(cell::parse(text).terms().next()?.unit.as_ref()?.unit.clone());
    if let Some((head, tail)) = text.split_once(", ")
        && unit_of(head).zip(unit_of(tail)).is_some_and(|(first, second)| first != second)
        && stated.is_none()
    {
        return Some((head, None));
    }
    if let Some(count) = counted(text).filter(|_| stated.is_none()) {
        return Some((count, None));
    }
    if let Some(figure) = described(text) {
        return Some((figure, unit));
    }
    let bracketed = text.split_once(" (").map(|(head, remark)| (head, remark, true));
    let conditioned = split_at_condition(text).map(|(head, remark)| (head, remark, false));
    let (head, remark, is_bracketed) =
        bracketed.into_iter().chain(conditioned).min_by_key(|(head, ..)| head.len())?;
    let printed = cell::parse(head);
    let has_unit = printed.terms().next()?.unit.is_some();
    let is_words = !remark.contains(|c: char| c.is_ascii_digit()) && remark.len() > 4;
    let is_closed = !is_bracketed || remark.find(')') == Some(remark.len().saturating_sub(1));
    let is_remark = has_unit || unit.is_some() && (is_words || !is_bracketed);
    (is_remark && is_closed).then_some((head, unit))
}

/// The figure with its unit in `5 kg netto` or `25 mm typ.`.
fn described(text: &str) -> Option<&str> {
    let (figure, word) = text.rsplit_once(' ')?;
    let is_word = word.len() > 2 && word.trim_end_matches('.').chars().all(char::is_lowercase);
    let unit = figure.trim_start_matches(|c: char| !c.is_alphabetic() && c != '°');
    let has_unit = cell::parse(figure).terms().next().is_some_and(|term| term.unit.is_some());
    (is_word
        && has_unit
        && units::in_heading(unit).is_some()
        && units::parse(word).is_none()
        && !notation().squared.iter().any(|start| word.starts_with(start)))
    .then_some(figure)
}

/// The figure in `4 poles` or `120 cycles/h`, whose word is no unit that is known.
fn counted(text: &str) -> Option<&str> {
    let (figure, word) = text.rsplit_once(' ')?;
    let is_word = word.chars().count() > 2
        && word.starts_with(char::is_lowercase)
        && word.chars().all(|c| c.is_alphabetic() || matches!(c, '/' | '.'));
    let is_bare = cell::parse(figure).terms().next().is_some_and(|term| term.unit.is_none());
    (is_word && is_bare && !notation().multiplier.iter().any(|start| word.starts_with(start)))
        .then_some(figure)
}
