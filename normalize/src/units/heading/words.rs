//! A unit with no brackets: `Masa kg`, `Länge in m`, `Power, W`, `kW at 100 RPM`.

use std::ops::Range;

use katalog_model::Unit;

use super::{Found, MOST_WORDS, is_figure, spelling};
use crate::units::PrintedUnit;

const WORDS_IN_A_UNIT: usize = 5;

/// The first unit, taking as many words into it as will go.
pub(super) fn find(text: &str) -> Option<Found> {
    let words = split(text)?;
    let word = |index: Option<usize>| {
        index.and_then(|index| words.get(index)).map_or("", |at| &text[at.clone()])
    };
    let mut first = 0;
    while first < words.len() {
        let previous = word(first.checked_sub(1));
        let is_preposition = word(Some(first)) == "in" && first + 1 < words.len();
        let lasts =
            (first..words.len().min(first + WORDS_IN_A_UNIT)).rev().filter(|_| !is_preposition);
        for last in lasts {
            let at = words[first].start..words[last].end;
            let Some(unit) = read(text, at.clone()) else { continue };
            if is_figure(previous)
                || matches!(previous, "per" | "pro" | "na" | "je" | "/")
                || word(Some(last + 1)).starts_with('/')
            {
                first = last;
                break;
            }
            let follows_preposition = matches!(previous, "in" | "w" | "en" | "em" | "v");
            if is_meant(text, at.clone(), &unit, follows_preposition) {
                let start = if follows_preposition { words[first - 1].start } else { at.start };
                return Some((unit, start..at.end));
            }
        }
        first += 1;
    }
    None
}

fn split(text: &str) -> Option<Vec<Range<usize>>> {
    let mut words = Vec::new();
    let mut start = 0;
    for word in text.split_inclusive([' ', ',']).take(MOST_WORDS + 1) {
        let bare = word.trim_end_matches([' ', ',', ':']);
        if !bare.is_empty() {
            words.push(start..start + bare.len());
        }
        start += word.len();
    }
    (start == text.len()).then_some(words)
}

fn read(text: &str, at: Range<usize>) -> Option<PrintedUnit> {
    let letters = &text[at.clone()];
    let ends_in_minimum = letters.trim_end_matches('.').ends_with(" min");
    if ends_in_minimum
        || letters.starts_with("per ")
        || letters.starts_with(['(', '[', '/'])
        || letters.contains(" (")
        || letters.contains(" [")
    {
        return None;
    }
    // A lone `C`, `F` or `n` after a name is its symbol.
    let is_symbol = letters.len() == 1 && !text[..at.start].trim_end().ends_with(',');
    spelling::read(letters, if is_symbol { "" } else { &text[..at.start] })
        .filter(|unit| unit.unit != Unit::ONE)
}

fn is_meant(text: &str, at: Range<usize>, unit: &PrintedUnit, follows_preposition: bool) -> bool {
    let (before, letters, after) = (&text[..at.start], &text[at.clone()], &text[at.end..]);
    if spelling::is_unmistakable(letters, unit) {
        return true;
    }
    let ends = after.trim_matches([' ', ':']).is_empty() || after.starts_with(" (");
    let is_set_off = follows_preposition || before.trim_end().ends_with(',');
    // `Mass m` and `Time t` end in a symbol, `Power W` and `Druck bar` in a unit.
    let may_be_symbol = matches!(letters, "L" | "l" | "t" | "h" | "s" | "m" | "dm" | "Pa");
    ends && (is_set_off && before.len() > 4 && spelling::is_meant(letters, unit, before)
        || !may_be_symbol && spelling::is_named(unit, before))
}
