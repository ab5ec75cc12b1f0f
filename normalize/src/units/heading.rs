//! Finds the unit among the words of a header cell or a row label.

use std::ops::Range;

use katalog_model::Unit;

use super::{PrintedUnit, Quantity, multiplier, parse};

/// Longer text is a sentence, and its words are not searched.
const MOST_WORDS: usize = 16;
const WORDS_IN_A_UNIT: usize = 5;

type Found = (PrintedUnit, Range<usize>);

/// The unit that a header cell or label states, and the text without it.
pub fn in_heading(text: &str) -> Option<(PrintedUnit, String)> {
    let (mut unit, at) = bracketed(text, '[', ']')
        .or_else(|| bracketed(text, '(', ')'))
        .or_else(|| among_words(text))
        .or_else(|| as_suffix(text))
        .or_else(|| after_slash(text))?;
    let (mut before, mut after) = (text[..at.start].trim_end(), text[at.end..].trim_start());
    if let Some((factor, rest)) = multiplier::trailing(before) {
        (unit, before) = (unit.times(factor)?, rest);
    } else if let Some((factor, rest)) = multiplier::leading(after) {
        (unit, after) = (unit.times(factor)?, rest);
    }
    let rest = format!("{} {after}", before.trim_end_matches([',', '_', '/', ' ']));
    let rest = rest.trim_matches([' ', ',', ':']).to_owned();
    if unit.unit.code() == "nm" && Quantity::named_in(&rest).contains(&Quantity::Torque) {
        unit.unit = Unit::new("N.m");
    }
    Some((unit, rest))
}

fn bracketed(text: &str, open: char, close: char) -> Option<Found> {
    text.match_indices(open).take(MOST_WORDS).find_map(|(start, _)| {
        let mut depth = 0;
        let length = text[start..].find(|c| {
            depth += i32::from(c == open) - i32::from(c == close);
            depth == 0
        })?;
        let (before, inner) = (&text[..start], text[start + 1..start + length].trim());
        // Square brackets mark a unit by themselves; round ones also hold symbols and remarks.
        let sure = open == '[' && !inner.to_lowercase().starts_with("min") || inner.contains('1');
        let unit = match parse(inner) {
            Some(_) if inner == "1" && open == '(' => None,
            Some(unit) => Some(unit).filter(|unit| sure || is_meant(inner, unit, before)),
            None if inner.contains('/') => None,
            None => among_words(inner).map(|(unit, _)| unit),
        }?;
        let is_condition = matches!(unit.unit.code(), "/min" | "Cel" | "Hz" | "V")
            && before.split_whitespace().next_back().is_some_and(is_figure);
        (!is_condition).then_some((unit, start..start + length + 1))
    })
}

/// Whether a spelling that is set off like a unit is one, after these words.
fn is_meant(spelling: &str, unit: &PrintedUnit, words: &str) -> bool {
    let mut letters = spelling.trim_end_matches('.').chars();
    let (first, single) = (letters.next().unwrap_or(' '), letters.next().is_none());
    if unit.unit.code() == "min" {
        return is_named(unit, words);
    }
    if !(single && first.is_alphabetic()) || is_named(unit, words) {
        return true;
    }
    let abbreviates = |word: &str| {
        word.len() > 2 && word.starts_with([first.to_ascii_lowercase(), first.to_ascii_uppercase()])
    };
    let is_a_dimension = Quantity::named_in(words).contains(&Quantity::Length);
    !is_a_dimension && !words.split_whitespace().next_back().is_some_and(abbreviates)
}

fn is_named(unit: &PrintedUnit, words: &str) -> bool {
    Quantity::of(&unit.unit).is_some_and(|quantity| Quantity::named_in(words).contains(&quantity))
}

/// Whether a spelling is a unit wherever it stands, rather than also a symbol or a word.
fn is_unmistakable(spelling: &str, unit: &PrintedUnit) -> bool {
    const SURE: &[&str] = &[
        "mm", "cm", "µm", "μm", "kg", "Kg", "kN", "KN", "daN", "Nm", "kW", "KW", "Hz", "°", "%",
        "lb", "hp", "HP", "мм", "кг", "Нм",
    ];
    const ALSO_WORDS: &[&str] =
        &["bar", "rad", "grad", "foot", "feet", "meter", "metre", "cal", "rev", "sec", "std"];
    let spelling = spelling.trim_end_matches('.');
    if SURE.contains(&spelling) || spelling.starts_with(['°', '℃']) {
        return true;
    }
    let is_word = |part: &str| part.chars().filter(|c| c.is_alphabetic()).count() > 1;
    let is_plain = spelling.chars().all(char::is_alphanumeric);
    let is_time_or_count =
        matches!(unit.unit.code(), "1" | "s" | "min" | "h" | "d" | "mo" | "a" | "{rev}");
    if is_plain {
        let is_also_word = ALSO_WORDS.iter().any(|word| word.eq_ignore_ascii_case(spelling));
        return spelling.chars().count() > 2
            && is_word(spelling)
            && !is_also_word
            && !is_time_or_count;
    }
    if !spelling.contains(char::is_lowercase) && !spelling.contains('.') {
        return false;
    }
    // `L min`, `A/W` and `t in` are symbols and words that happen to spell units.
    let is_spaced = spelling.contains(' ') && !spelling.contains(['^', '/', '·']);
    let is_canonical = Quantity::of(&unit.unit).is_some() || unit.unit.code() == "kg.m2";
    !is_time_or_count
        && if is_spaced {
            is_canonical && spelling != "m m"
        } else {
            is_word(spelling)
                || spelling == "m/s"
                || spelling.contains('^')
                || spelling.contains('·')
        }
}

fn is_figure(word: &str) -> bool {
    let word = word.rsplit(['=', '@']).next().unwrap_or(word);
    word.ends_with(|c: char| c.is_ascii_digit())
        && !word.contains(|c: char| c.is_alphabetic() || c == '^')
}

/// A unit with no brackets: `Masa kg`, `Länge in m`, `Power, W`, `kW at 100 RPM`.
fn among_words(text: &str) -> Option<Found> {
    let mut words = Vec::new();
    let mut start = 0;
    for word in text.split_inclusive([' ', ',']).take(MOST_WORDS + 1) {
        let bare = word.trim_end_matches([' ', ',', ':']);
        if !bare.is_empty() {
            words.push(start..start + bare.len());
        }
        start += word.len();
    }
    if start < text.len() {
        return None;
    }
    let mut skip_to = 0;
    (0..words.len()).find_map(|first| {
        let lasts = (first..words.len().min(first + WORDS_IN_A_UNIT)).rev();
        let previous = first.checked_sub(1).map(|previous| words[previous].clone());
        let previous_word = previous.clone().map_or("", |previous| &text[previous]);
        if first < skip_to || (&text[words[first].clone()] == "in" && first + 1 < words.len()) {
            return None;
        }
        lasts.into_iter().find_map(|last| {
            let at = words[first].start..words[last].end;
            let (before, spelling) = (&text[..at.start], &text[at.clone()]);
            if spelling.ends_with(" min")
                || spelling.ends_with(" min.")
                || spelling.starts_with(['(', '[', '/'])
            {
                return None;
            }
            let unit = parse(spelling).filter(|unit| unit.unit != Unit::ONE)?;
            if is_figure(previous_word)
                || matches!(previous_word, "per" | "pro" | "na" | "je" | "/")
            {
                skip_to = last + 1;
                return None;
            }
            let after_preposition = matches!(previous_word, "in" | "w" | "en" | "em" | "v");
            let ends = last + 1 == words.len();
            let set_off = ends && (after_preposition || before.trim_end().ends_with(','));
            // `Width W` and `Mass m` end in a symbol, `Power W` and `Druck bar` in a unit.
            let named = || {
                ends && !matches!(spelling, "L" | "l" | "t" | "h" | "s" | "m")
                    && is_named(&unit, before)
            };
            let meant = is_unmistakable(spelling, &unit)
                || set_off && is_meant(spelling, &unit, before) && before.len() > 4
                || named();
            let start =
                previous.clone().filter(|_| after_preposition).map_or(at.start, |word| word.start);
            meant.then_some((unit, start..at.end))
        })
    })
}

/// The end of a name in snake case: `Mass_g`, `speed_m_s`. In `T_N` it is a subscript.
fn as_suffix(text: &str) -> Option<Found> {
    text.match_indices('_').take(MOST_WORDS).find_map(|(at, _)| {
        let (stem, suffix) = (&text[..at], &text[at + 1..]);
        let product = parse(&suffix.replace('_', " "));
        let is_whole = |unit: &PrintedUnit| {
            !suffix.contains('_')
                || suffix.contains("per_")
                || matches!(unit.unit.code(), "N.m" | "kg.m2")
        };
        let quotient = || {
            parse(&suffix.replace('_', "/"))
                .filter(|_| !suffix.ends_with("_min") || suffix.len() < 6)
        };
        let unit = product.filter(is_whole).or_else(quotient)?;
        let is_name = stem.rsplit(' ').next().is_some_and(|word| word.chars().count() > 3);
        let is_subscript = !is_name && suffix.chars().all(char::is_uppercase);
        let meant = is_unmistakable(suffix, &unit) && !is_subscript && unit.unit.code() != "min"
            || is_name
                && unit.unit != Unit::ONE
                && is_meant(suffix, &unit, &stem.replace('_', " "));
        (meant && !suffix.contains(' ')).then_some((unit, at..text.len()))
    })
}

/// A quantity divided by its unit: `T/°C`, `Length / mm`, but not `Price/kg`.
fn after_slash(text: &str) -> Option<Found> {
    let (name, spelling) = text.split_once('/').filter(|(name, _)| !name.contains(['(', '[']))?;
    let unit = parse(spelling)?;
    let is_symbol = name.split('_').next().is_some_and(|letter| {
        letter.trim().chars().count() == 1 && letter.starts_with(char::is_alphabetic)
    });
    let meant = is_named(&unit, name) && unit.unit != Unit::ONE
        || is_symbol && is_unmistakable(spelling.trim(), &unit);
    meant.then_some((unit, name.len()..text.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_unit_is_taken_out_of_the_words() {
        for (heading, scale, code, rest) in [
            ("M_T [Nm]", "1", "N.m", "M_T"),
            ("[mm] osiowa", "1", "mm", "osiowa"),
            ("Moment bezwładności x10^-4 kg·m^2", "0.0001", "kg.m2", "Moment bezwładności"),
            ("J x 10^-6 [kgm^2]", "0.000001", "kg.m2", "J"),
            ("C_T [Nm/rad] x10^3", "1000", "N.m/rad", "C_T"),
            ("Moc (kW):", "1", "kW", "Moc"),
            ("Power (W)", "0.001", "kW", "Power"),
            ("Gewicht (g)", "0.001", "kg", "Gewicht"),
            ("Width (W) (mm)", "1", "mm", "Width (W)"),
            ("Länge in m", "1000", "mm", "Länge"),
            ("Length, in", "25.4", "mm", "Length"),
            ("Druck bar", "0.1", "MPa", "Druck"),
            ("kW at 100 RPM (Synthetic)", "1", "kW", "at 100 RPM (Synthetic)"),
            ("n_max [min^-1]", "1", "/min", "n_max"),
            ("Time (min)", "1", "min", "Time"),
            ("Noise (dB(A))", "1", "dB{A}", "Noise"),
            ("Mass_g", "0.001", "kg", "Mass"),
            ("Cf_Nm", "1", "N.m", "Cf"),
            ("Kt_Nm_A", "1", "N.m/A", "Kt"),
            ("wind_speed_m_s", "1", "m/s", "wind_speed"),
            ("rated_torque_nm", "1", "N.m", "rated_torque"),
            ("T/°C", "1", "Cel", "T"),
            ("mm", "1", "mm", ""),
        ] {
            let (unit, words) = in_heading(heading).unwrap_or_else(|| panic!("{heading}"));
            let found = (unit.scale.to_string(), unit.unit.code(), words.as_str());
            assert_eq!(found, (scale.to_owned(), code, rest), "{heading}");
        }
    }

    #[test]
    fn symbols_remarks_and_conditions_are_no_units() {
        let headings = "A|N|m|t|dm|Ms|L min|F min.|d_min|T_N|M_t|b1 (min)|Width (W)|Mass m|\
                        Thickness (t)|Module (m)|Masa (1)|Price/kg|Weight per m|Moc przy 1500 obr/min|\
                        3000 [1/min]|n (v=30m/s)|Kv_rpm_v|Moc (kW/KM)|Śruby (DIN 912 - 12,9)|L1|m2|L/W";
        for heading in headings.split('|') {
            assert_eq!(in_heading(heading), None, "{heading}");
        }
    }
}
