//! A unit that is part of a name: `Mass_g`, `speed_m_s`, `weightKg`, `T/°C`.

use crate::text::dialect::notation;
use katalog_model::Unit;

use super::spelling::{self, Found, MOST_WORDS};
use crate::text::words::lists;

/// The end of a field's name in a data file: `g` in `Mass_g`, `nm` in `torque_nm_max`.
pub(super) fn suffix(text: &str) -> Option<Found> {
    let ending = text.rsplit_once('_').filter(|(_, last)| lists(&notation().name_ending, last));
    let name = ending.map_or(text, |(name, _)| name);
    in_snake_case(name).or_else(|| run_on(name))
}

fn in_snake_case(text: &str) -> Option<Found> {
    text.match_indices('_').take(MOST_WORDS).find_map(|(at, _)| {
        let (stem, suffix) = (&text[..at], &text[at + 1..]);
        let is_compound = suffix.contains('_') && !suffix.split('_').any(is_divided_by);
        let product = spelling::read(&suffix.replace('_', " "), stem)
            .filter(|unit| !is_compound || matches!(unit.unit.code(), "N.m" | "kg.m2"));
        // `flow_l_min` and `feed_mm_min` are per minute, but `bore_mm_min` is a minimum.
        let is_minimum = suffix.ends_with("_min")
            && suffix.len() > 5
            && !notation().rate.iter().any(|word| stem.contains(word));
        let (unit, suffix) = match (product, is_minimum) {
            (Some(unit), _) => (unit, suffix),
            (None, true) => {
                (spelling::read(suffix.strip_suffix("_min")?, stem)?, suffix.strip_suffix("_min")?)
            }
            (None, false) => (spelling::read(&suffix.replace('_', "/"), stem)?, suffix),
        };
        // After a symbol, as in `T_N` and `T_KN`, it is a subscript.
        let is_name = stem.rsplit(' ').next().is_some_and(|word| word.chars().count() > 3);
        let is_subscript = !is_name && suffix.chars().all(char::is_uppercase);
        let follows_a_unit = stem
            .rsplit_once('_')
            .is_some_and(|(_, last)| is_divided_by(last) || matches!(last, "rpm" | "Nm" | "kg"));
        let meant = spelling::is_unmistakable(suffix, &unit) && !is_subscript
            || is_name
                && unit.unit != Unit::ONE
                && spelling::is_meant(suffix, &unit, &stem.replace('_', " "));
        (meant && !follows_a_unit && !suffix.contains(' ')).then_some((unit, at..text.len()))
    })
}

/// `weightKg`, `Height-cm`: only where the name says that this is its unit.
fn run_on(text: &str) -> Option<Found> {
    let mut pairs = text.char_indices().zip(text.chars().skip(1)).skip(2);
    pairs.find_map(|((at, c), next)| {
        let is_joint = matches!(c, '-' | '.');
        let end = at + c.len_utf8();
        let (stem, letters) = (&text[..if is_joint { at } else { end }], &text[end..]);
        let is_short_word =
            (2..6).contains(&letters.len()) && letters.chars().all(char::is_alphabetic);
        if !is_short_word || !(is_joint || c.is_lowercase() && next.is_uppercase()) {
            return None;
        }
        let unit = spelling::read(letters, stem).filter(|unit| spelling::is_named(unit, stem))?;
        // `weightPerKg` has no unit of its own.
        let last_word = &stem[stem.rfind(char::is_uppercase).unwrap_or(0)..];
        (!is_divided_by(&last_word.to_lowercase())).then_some((unit, stem.len()..text.len()))
    })
}

fn is_divided_by(word: &str) -> bool {
    lists(&notation().divided_by, word)
}

/// A quantity divided by its unit: `T/°C`, `Length / mm`, but not `Price/kg`.
pub(super) fn divisor(text: &str) -> Option<Found> {
    let (name, letters) = text.split_once('/').filter(|(name, _)| !name.contains(['(', '[']))?;
    let unit = spelling::read(letters.trim(), name).filter(|unit| unit.unit != Unit::ONE)?;
    let letter = name.split('_').next().unwrap_or(name).trim();
    let is_symbol = letter.chars().count() == 1 && letter.starts_with(char::is_alphabetic);
    let meant = spelling::is_named(&unit, name)
        || is_symbol && spelling::is_unmistakable(letters.trim(), &unit);
    meant.then_some((unit, name.len()..text.len()))
}
