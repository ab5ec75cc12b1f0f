//! Works a format out from the text that a cell shows, in whatever locale. ODS saves that text.

use rust_decimal::Decimal;

use super::NumberFormat;
use super::section::{Digits, LONGEST_CODE, Section, decimal, round};

impl NumberFormat {
    /// With `may_scale`, the cell's style shows some numbers in thousands: 1250 as `1.250 kg`.
    pub fn infer(value: f64, shown: &str, may_scale: bool, is_money: bool) -> Self {
        let Some(value) = decimal(value).filter(|_| shown.len() <= LONGEST_CODE) else {
            return Self::default();
        };
        // A column that is too narrow shows `###`.
        if shown.starts_with("##") {
            return Self::default();
        }
        let section = section(value, shown, may_scale, is_money);
        Self { sections: vec![section], is_inferred: true, ..Self::default() }
    }
}

fn section(value: Decimal, shown: &str, may_scale: bool, is_money: bool) -> Section {
    let is_digit = |c: char| c.is_ascii_digit();
    let as_text = || Section { prefix: shown.into(), digits: Digits::None, ..Section::default() };
    let Some(first) = shown.find(is_digit) else { return as_text() };
    // The figure may start with its decimal sign: `.5`.
    let has_point = shown[..first].strip_suffix(['.', ',']);
    let first = first - usize::from(has_point.is_some_and(|it| !it.ends_with(char::is_alphabetic)));
    let end = figure_end(shown, first);
    let (figure, suffix) = (&shown[first..end], &shown[end..]);
    let around =
        Section { prefix: shown[..first].into(), suffix: suffix.into(), ..Section::default() };
    let around = Section { is_money, percent: suffix.contains('%'), ..around }.with_sign();
    if figure.contains(['E', 'e', '/']) {
        return around;
    }
    let digits: String = figure.chars().filter(|c| is_digit(*c)).collect();
    let is_shown = |section: &Section| {
        let decimals = section.decimals.unwrap_or_default().0;
        section.scaled(value.abs()).is_some_and(|number| {
            let mut rounded = round(number, decimals);
            rounded.rescale(decimals);
            digits.parse::<i128>() == Ok(rounded.mantissa())
        })
    };
    let last = figure.rsplit_once(['.', ',']).map_or(0, |it| it.1.matches(is_digit).count());
    let scales = if may_scale { [1, 2, 3, 0] } else { [0, 1, 2, 3] };
    let readings = scales.into_iter().flat_map(|thousands| [(thousands, last), (thousands, 0)]);
    let readings = readings.flat_map(|it| [(it, around.percent), (it, false)]);
    let mut readings = readings.map(|((thousands, decimals), percent)| {
        let whole = &figure[..figure.len() - decimals];
        let whole = if decimals > 0 { whole.trim_end_matches(['.', ',']) } else { whole };
        Section {
            integer_digits: if digits.starts_with('0') { digits.len() - decimals } else { 0 },
            decimals: Some((decimals as u32, decimals as u32)),
            is_grouped: whole.contains(|c| !is_digit(c)),
            thousands,
            percent,
            ..around.clone()
        }
    });
    let is_parted = |section: &Section| {
        let groups = figure.split(|c| !is_digit(c)).skip(1).collect::<Vec<_>>();
        let whole = groups.len().saturating_sub(usize::from(section.decimals != Some((0, 0))));
        // India groups by twos, up to the last three digits.
        let is_sized = groups[..whole].last().is_none_or(|group| group.len() == 3);
        !is_sized || (section.is_grouped && digits.starts_with('0'))
    };
    match readings.find(is_shown) {
        Some(section) if is_parted(&section) => as_text(),
        Some(section) => section,
        // `40-539`, or `2 x 25 mm`.
        None if suffix.contains(is_digit) => as_text(),
        None => Section { digits: Digits::Contradicted, ..around },
    }
}

/// The end of the digits from `first`, with the signs between them: `1 234,5`, `8,5E-08`, `1 1/8`.
fn figure_end(shown: &str, first: usize) -> usize {
    let mut end = first;
    loop {
        let rest = &shown[end..];
        let exponent = ["E+", "E-", "e+", "e-"].iter().find_map(|it| rest.strip_prefix(it));
        let unspaced = rest.trim_start();
        let digits = exponent.or(rest.strip_prefix(['.', ',', '\'', '’', '/'])).unwrap_or(unspaced);
        let after = digits.trim_start_matches(|c: char| c.is_ascii_digit());
        if after.len() == digits.len() {
            return end;
        }
        end = shown.len() - after.len();
    }
}
