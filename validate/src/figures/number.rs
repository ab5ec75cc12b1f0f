//! Single figures as floats: reading them from values, comparing them, and spelling them.

use katalog_model::{Decimal, Fact, Status, Value};

/// Equal decimals give equal floats, however many trailing zeros they have.
#[inline]
pub fn float(number: Decimal) -> f64 {
    const POWERS: [f64; Decimal::MAX_SCALE as usize + 1] = {
        let (mut powers, mut at) = ([1.0; _], 1);
        while at < powers.len() {
            (powers[at], at) = (powers[at - 1] * 10.0, at + 1);
        }
        powers
    };
    let parts = number.unpack();
    let digits = match (parts.hi, parts.mid, parts.negative) {
        (0, 0, false) => f64::from(parts.lo),
        _ => long(number),
    };
    digits / POWERS[parts.scale as usize]
}

#[cold]
fn long(number: Decimal) -> f64 {
    number.mantissa() as f64
}

/// The fact's value, unless it is disputed or withheld.
pub fn trusted(fact: &Fact) -> Option<&Value> {
    fact.value.as_ref().filter(|_| fact.status != Status::Disputed)
}

/// The first number in a text, as printed: `38` in `38/45`, `2,5` in `M2,5`.
pub fn first_numeral(text: &str) -> Option<&str> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let rest = &text[text.find(|c: char| c.is_ascii_digit())?..];
    let whole = digits(rest);
    let fraction = rest[whole..].strip_prefix([',', '.']).map_or(0, digits);
    Some(&rest[..whole + fraction + usize::from(fraction > 0)])
}

/// What a value counts as in a formula: a range's upper end, a text's first number.
pub fn as_number(value: &Value) -> Option<f64> {
    match value {
        Value::Text(text) => {
            let numeral = first_numeral(text)?;
            numeral.parse().or_else(|_| numeral.replace(',', ".").parse()).ok()
        }
        _ => value.ends().1.map(float),
    }
}

/// No rule asks for more different figures than this.
const MOST_DISTINCT: usize = 8;

/// Whether there are at least `enough` different figures.
pub fn has_distinct(mut figures: impl Iterator<Item = f64>, enough: usize) -> bool {
    let (mut seen, mut count) = ([f64::NAN; MOST_DISTINCT], 0);
    figures.any(|figure| {
        if !seen[..count].contains(&figure) {
            (seen[count], count) = (figure, count + 1);
        }
        count >= enough.min(MOST_DISTINCT)
    })
}

/// Whether one figure could be a misreading of the other: 18 of 180, or 625 of 325.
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

/// A figure for a message, to about four significant digits.
pub fn shown(figure: f64) -> String {
    if figure == 0.0 || !figure.is_finite() {
        return figure.to_string();
    }
    let decimals = (3 - figure.abs().log10().floor() as i32).clamp(0, 20) as usize;
    let text = format!("{figure:.decimals$}");
    if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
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
    fn a_text_counts_as_its_first_number() {
        let number = |text: &str| as_number(&Value::Text(text.into()));
        let found = ["M2,5 x 10", "38/45", "CJ19.", "steel"].map(number);
        assert_eq!(found, [Some(2.5), Some(38.0), Some(19.0), None]);
    }
}
