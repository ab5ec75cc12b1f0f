//! How a spreadsheet shows a number, as far as that bears on what the number means.

use katalog_model::{Cell, Place, Stored, Text};
use rust_decimal::{Decimal, RoundingStrategy};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct NumberFormat {
    /// Text that the format adds: the `M` of a thread, or a unit.
    prefix: String,
    suffix: String,
    /// The least digits before the decimal sign, as in `007`.
    integer_digits: usize,
    /// The least and the most decimals shown; `None` for as many as there are.
    decimals: Option<(u32, u32)>,
    percent: bool,
}

/// Formats are short; a long one would be copied into every cell.
const LONGEST_CODE: usize = 255;

impl NumberFormat {
    /// Reads a format code such as `#,##0.00" kg"`.
    pub fn parse(code: &str) -> Self {
        // With a condition, or with `0,` for thousands, the text added is not true of the number.
        let scales =
            code.match_indices("0,").any(|(at, _)| !code[at + 2..].starts_with(['0', '#']));
        if scales
            || code.contains("[>")
            || code.contains("[<")
            || code.contains("[=")
            || code.len() > LONGEST_CODE
        {
            return Self::default();
        }
        let code = code.replace("General", "@").replace("GENERAL", "@");
        let (mut format, mut chars) = (Self::default(), code.chars());
        let (mut in_number, mut in_decimals, mut exact) = (false, false, true);
        while let Some(c) = chars.next() {
            let added = if in_number { &mut format.suffix } else { &mut format.prefix };
            match c {
                ';' => break,
                '"' => added.extend(chars.by_ref().take_while(|c| *c != '"')),
                '\\' => added.extend(chars.next()),
                '_' | '*' => drop(chars.next()),
                '[' => drop(chars.find(|c| *c == ']')),
                '.' => (in_number, in_decimals) = (true, true),
                ',' => {}
                '@' => (in_number, exact) = (true, false),
                'E' | 'e' | '/'
                    if in_number && chars.as_str().starts_with(['+', '-', '?', '#', '0']) =>
                {
                    exact = false;
                    chars.next();
                }
                '0' | '#' | '?' => {
                    in_number = true;
                    format.suffix.clear();
                    let (least, most) = format.decimals.get_or_insert((0, 0));
                    *most += u32::from(in_decimals);
                    *least += u32::from(in_decimals && c == '0');
                    format.integer_digits += usize::from(!in_decimals && c == '0');
                }
                // A fraction with a fixed denominator: `# ?/16`.
                '1'..='9' => return Self::default(),
                c => {
                    format.percent |= c == '%';
                    added.push(c);
                }
            }
        }
        if exact { format } else { Self { decimals: None, integer_digits: 0, ..format } }
    }

    /// Works the format out from what a cell shows for `value`, in whatever locale.
    pub fn infer(value: f64, shown: &str) -> Self {
        let is_digit = |c: char| c.is_ascii_digit();
        let (Some(first), Some(last)) = (shown.find(is_digit), shown.rfind(is_digit)) else {
            return Self::default();
        };
        let (number, suffix) = (&shown[first..=last], &shown[last + 1..]);
        let percent = suffix.contains('%');
        let digits: String = number.chars().filter(|c| is_digit(*c)).collect();
        let decimals = number.rfind(['.', ',']).map_or(0, |sign| number.len() - sign - 1);
        let Some(value) = decimal(if percent { value * 100.0 } else { value }) else {
            return Self::default();
        };
        let is_shown = |decimals: &u32| {
            let mut rounded = round(value.abs(), *decimals);
            rounded.rescale(*decimals);
            digits.parse::<i128>() == Ok(rounded.mantissa())
        };
        match [decimals as u32, 0]
            .into_iter()
            .find(is_shown)
            .filter(|_| shown.len() <= LONGEST_CODE)
        {
            Some(decimals) => Self {
                prefix: shown[..first].replace(['-', '−', '('], ""),
                suffix: suffix.replace(')', ""),
                integer_digits: digits.len().saturating_sub(decimals as usize),
                decimals: Some((decimals, decimals)),
                percent,
            },
            None => Self::default(),
        }
    }

    /// The cell holds the stored number. Digits that the format rounds away are not lost.
    pub fn cell(&self, value: f64, place: Place) -> Cell {
        let Some(mut number) = decimal(if self.percent { value * 100.0 } else { value }) else {
            return crate::layout::cell(&format!("{value:e}"), place);
        };
        let mut shown = number;
        if let Some((least, most)) = self.decimals {
            shown = round(number, most).normalize();
            shown.rescale(shown.scale().max(least));
            // What is left over from single precision is noise as well.
            if (number - shown).abs() <= number.abs() * Decimal::new(1, 7) {
                number = shown;
            }
        }
        let raw = self.write(number);
        let mut text = crate::markup::read(&raw);
        if shown != number {
            text = Text { shown: Some(self.write(shown).into()), ..text };
        }
        // `M6`, `±0.5` and `2 x 10^3` say more than the number, and are read as text.
        let is_number = self.prefix.chars().all(|c| " +Ø".contains(c))
            && !self.suffix.contains(char::is_numeric);
        // A percentage is stored as a fraction, also where the sign is only text of the format.
        let stored = if self.suffix.contains('%') { number / Decimal::ONE_HUNDRED } else { number };
        Cell { stored: is_number.then_some(Stored::Number(stored)), ..Cell::new(raw, text, place) }
    }

    fn write(&self, number: Decimal) -> String {
        let digits = number.abs().to_string();
        let zeros = self.integer_digits.saturating_sub(digits.find('.').unwrap_or(digits.len()));
        let sign = if number < Decimal::ZERO { "-" } else { "" };
        let prefix = if sign.is_empty() { &self.prefix } else { self.prefix.trim_end_matches('+') };
        [prefix, sign, &"0".repeat(zeros), &digits, &self.suffix].concat().trim().to_owned()
    }
}

fn round(number: Decimal, decimals: u32) -> Decimal {
    number.round_dp_with_strategy(decimals, RoundingStrategy::MidpointAwayFromZero)
}

/// Spreadsheets keep 15 digits; the rest of a double is noise.
fn decimal(value: f64) -> Option<Decimal> {
    let rounded: f64 = format!("{value:.14e}").parse().ok()?;
    Decimal::from_str_exact(&rounded.to_string()).ok().map(|number| number.normalize())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(format: NumberFormat, value: f64) -> (String, String) {
        let cell = format.cell(value, Place::default());
        (cell.text.shown().into(), cell.raw.into())
    }

    #[test]
    fn a_code_adds_zeros_and_text_but_rounds_nothing_away() {
        for (code, value, shown, raw) in [
            ("General", 0.1 + 0.2, "0.3", "0.3"),
            ("0.00", 0.1 + 0.2, "0.30", "0.30"),
            ("0.0", f64::from(0.1f32), "0.1", "0.1"),
            ("0", 0.085, "0", "0.085"),
            ("#,##0.0#;[Red]-#,##0.0#", -1587.0, "-1587.0", "-1587.0"),
            ("0.0\" kg\"", 1.5, "1.5 kg", "1.5 kg"),
            ("\\M0", 6.0, "M6", "M6"),
            ("000", 7.0, "007", "007"),
            ("0%", 0.07, "7%", "7%"),
            ("0.00E+00", 8.5e-8, "0.000000085", "0.000000085"),
            ("# ?/?", 1.125, "1.125", "1.125"),
            ("0.0,\" t\"", 1500.0, "1500", "1500"),
            ("General", 1e40, "1e40", "1e40"),
        ] {
            assert_eq!(
                written(NumberFormat::parse(code), value),
                (shown.into(), raw.into()),
                "{code}"
            );
        }
    }

    #[test]
    fn only_a_bare_number_counts_as_stored() {
        let stored = |code, value| NumberFormat::parse(code).cell(value, Place::default()).stored;
        let fraction = Some(Stored::Number(Decimal::new(7, 2)));
        assert_eq!([stored("0%", 0.07), stored("0\"%\"", 7.0)], [fraction; 2]);
        assert_eq!([stored("\\M0", 6.0), stored("\"±\"0.0", 0.5)], [None; 2]);
    }

    #[test]
    fn a_format_is_inferred_in_any_locale() {
        for (value, shown, raw) in [
            (0.1 + 0.2, "0,30", "0.30"),
            (1587.0, "1.587", "1587"),
            (-1234.5, "-1 234,50 kg", "-1234.50 kg"),
            (0.07, "7%", "7%"),
            (8.5e-8, "8,50E-08", "0.000000085"),
            (12.0, "###", "12"),
        ] {
            assert_eq!(written(NumberFormat::infer(value, shown), value).1, raw, "{shown}");
        }
    }
}
