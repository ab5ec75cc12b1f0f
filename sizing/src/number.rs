//! Numbers as people type and read them.

use crate::stop::BadInput;

/// Reads a number with a decimal point or a decimal comma.
pub fn parse(text: &str) -> Result<f64, String> {
    match text.trim().replace(',', ".").replace('−', "-").parse::<f64>() {
        Ok(number) if number.is_finite() => Ok(number),
        _ => Err("write a number such as 1500, 7.5 or 7,5, with no unit or thousands mark".into()),
    }
}

/// Five significant digits, or every whole one, without trailing zeros.
pub fn show(value: f64) -> String {
    if value.abs() < 1e5 { rounded(value, 5) } else { value.round() }.to_string()
}

/// Drops the noise of binary arithmetic, so that 43 · 1.2 · 4 is 206.4.
pub(crate) fn tidy(value: f64) -> f64 {
    rounded(value, 12)
}

fn rounded(value: f64, digits: usize) -> f64 {
    // Adding zero turns -0 into 0.
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value) + 0.0
}

/// Far beyond any drive, and near enough that no formula overflows.
const RANGE: std::ops::RangeInclusive<f64> = 1e-12..=1e12;

pub(crate) fn positive(option: &str, value: Option<f64>) -> Result<(), BadInput> {
    match value {
        Some(value) if value <= 0.0 || value.is_nan() => {
            Err(BadInput(format!("{option} must be greater than 0, but is {value}")))
        }
        Some(value) if !RANGE.contains(&value) => {
            Err(BadInput(format!("{option} is {value:e}, which no drive has; check its unit")))
        }
        _ => Ok(()),
    }
}

pub(crate) fn at_least(least: f64, option: &str, value: Option<f64>) -> Result<(), BadInput> {
    match value {
        Some(value) if value < least || value.is_nan() => {
            Err(BadInput(format!("{option} must be at least {least}, but is {value}")))
        }
        _ => positive(option, value.filter(|value| *value > 0.0)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_both_decimal_marks() {
        assert_eq!(parse("7,5"), Ok(7.5));
        assert_eq!(parse("−7.5"), Ok(-7.5));
        assert_eq!(parse("1,08e-2"), Ok(0.0108));
        for text in ["", "NaN", "inf", "1e999", "1.500,5", "1 500", "7kW"] {
            assert!(parse(text).is_err(), "{text}");
        }
    }

    #[test]
    fn shows_five_digits_or_all_whole_ones() {
        assert_eq!(show(43.0 * 1.2 * 4.0), "206.4");
        assert_eq!(show(0.000_135_004), "0.000135");
        assert_eq!(show(1_054_321.4), "1054321");
        assert_eq!(show(-0.0), "0");
    }
}
