//! Sizes, which sister tables spell differently: `38`, `38/45`, `CJ38/45`, `38 FR`.

use foldhash::HashMap;
use katalog_model::{Decimal, EcoString};

/// The first number of a size, and those that follow it with no word between: 38 and 45 in
/// `CJ38/45`, but only 14 in `14 ZR1`.
pub fn numbers(size: &str) -> impl Iterator<Item = Decimal> {
    let mut rest = size.trim_start_matches(|c: char| !c.is_ascii_digit());
    std::iter::from_fn(move || {
        let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        let whole = digits(rest);
        let fraction = rest[whole..].strip_prefix(['.', ',']).map_or(0, digits);
        let (number, after) = rest.split_at(whole + fraction + usize::from(fraction > 0));
        rest = after.trim_start_matches([' ', '/', '-', '–', 'x', '×']);
        let whole = number.parse::<u32>().ok().map(Decimal::from);
        whole.or_else(|| number.replace(',', ".").parse().ok())
    })
}

/// The distinct sizes of a joined table.
#[derive(Default)]
pub struct Sizes(HashMap<Option<Decimal>, Vec<EcoString>>);

impl Sizes {
    pub fn insert(&mut self, size: &str) {
        let alike = self.0.entry(numbers(size).next()).or_default();
        if !alike.iter().any(|known| known == size) {
            alike.push(size.into());
        }
    }

    /// The sizes that `size` may mean. The same spelling wins, then the same numbers, then a
    /// size whose numbers only stop earlier or go on further: `45-6` never means `45-8`.
    pub fn meant_by(&self, size: &str) -> Vec<&str> {
        let first = numbers(size).next();
        let alike = || self.0.get(&first).into_iter().flatten().map(EcoString::as_str);
        let tests: [&dyn Fn(&&str) -> bool; 3] = [
            &|known| *known == size,
            &|known| first.is_some() && numbers(known).eq(numbers(size)),
            &|known| first.is_some() && numbers(known).zip(numbers(size)).all(|(a, b)| a == b),
        ];
        let mut matches = tests.iter().map(|test| alike().filter(test).collect::<Vec<_>>());
        matches.find(|sizes| !sizes.is_empty()).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_leading_numbers() {
        let read = |size| numbers(size).map(|n| n.to_string()).collect::<Vec<_>>().join(" ");
        assert_eq!(read("CJ38/45"), "38 45");
        assert_eq!(read("14 ZR1"), "14");
        assert_eq!(read("9,52 x 16."), "9.52 16");
        assert_eq!(read("mały"), "");
        assert_eq!(read("999999999999999999999999999999999999"), "");
    }

    #[test]
    fn the_closest_spelling_wins() {
        let mut sizes = Sizes::default();
        ["19", "19/24", "38/45", "38/45", "45-6", "S"].iter().for_each(|size| sizes.insert(size));
        assert_eq!(sizes.meant_by("19"), ["19"]);
        assert_eq!(sizes.meant_by("CJ19/24"), ["19/24"]);
        assert_eq!(sizes.meant_by("38 FR"), ["38/45"]);
        assert_eq!(sizes.meant_by("S"), ["S"]);
        assert!(sizes.meant_by("45-8").is_empty());
        assert!(sizes.meant_by("M").is_empty());
    }
}
