//! Lists: `9 10 11 12`, `14-17-19`, `1/2 - 5/8 - 1 1/8`, `10; 12`.

use super::figure;
use super::range::{DASHES, rises};
use super::term::Term;

/// Each item becomes a fact that quotes the whole cell, so a longer text is no list.
const LONGEST: usize = 2_000;

/// What stands between the items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Delimiter {
    Dash,
    Space,
    Punctuation,
}

/// A list that can be nothing else. Two items joined by a dash or a space are not one.
pub(super) fn parse(text: &str) -> Option<(Vec<Term>, Delimiter)> {
    let (items, delimiter) = as_list(text)?;
    let rising = items.windows(2).all(|pair| rises(&pair[0], &pair[1]));
    (delimiter == Delimiter::Punctuation || items.len() > 2 && rising).then_some((items, delimiter))
}

/// `100 110 120` is a run of sizes rather than a hundred million.
pub(super) fn of_three_digit_items(text: &str) -> Option<Vec<Term>> {
    let is_item = |item: &str| item.len() == 3 && item.bytes().all(|byte| byte.is_ascii_digit());
    (text.len() > 10 && text.split(' ').all(is_item)).then(|| Some(parse(text)?.0))?
}

/// The items of a cell that is known to hold a list.
pub(crate) fn as_list(text: &str) -> Option<(Vec<Term>, Delimiter)> {
    if text.len() > LONGEST {
        return None;
    }
    let split = |parts: &mut dyn Iterator<Item = &str>, delimiter| {
        let mut items: Vec<Term> = parts.map(figure::parse).collect::<Option<_>>()?;
        let (last, others) = items.split_last_mut().filter(|(_, others)| !others.is_empty())?;
        for item in others.iter_mut().filter(|item| item.unit.is_none()) {
            item.unit.clone_from(&last.unit);
        }
        let code = |item: &Term| item.unit.as_ref().map(|unit| unit.unit.clone());
        others.iter().all(|item| code(item) == code(last)).then_some((items, delimiter))
    };
    let at = |sign: &str, delimiter| {
        text.contains(sign).then(|| split(&mut text.split(sign), delimiter))?
    };
    at(";", Delimiter::Punctuation)
        .or_else(|| at(", ", Delimiter::Punctuation))
        .or_else(|| at(" - ", Delimiter::Dash))
        .or_else(|| {
            text.contains(DASHES).then(|| split(&mut text.split(DASHES), Delimiter::Dash))?
        })
        .or_else(|| text.contains(' ').then(|| split(&mut spaced_items(text), Delimiter::Space))?)
}

/// Splits at spaces, but keeps a fraction with the whole number before it.
fn spaced_items(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let mut words = rest.split(' ');
        let word = words.next().filter(|word| !word.is_empty())?;
        let fraction = words.next().filter(|next| next.contains('/') && !word.contains('/'));
        let (item, after) = rest.split_at(word.len() + fraction.map_or(0, |next| next.len() + 1));
        rest = after.trim_start();
        Some(item)
    })
}
