//! Cell positions in a row, counted from 1: `3`, `"2-5"`, `"7-"`, `"1, 4-6"`.

use std::fmt;
use std::ops::RangeInclusive;

use schemars::JsonSchema;
use serde::Deserialize;

use super::scalars::Word;

/// Positions counted from 1: `3`, `"2-5"`, `"7-"` or `"1, 4-6"`.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(try_from = "Word")]
pub struct Positions(#[schemars(skip)] pub Vec<RangeInclusive<u32>>);

impl Positions {
    pub fn parse(text: &str) -> Option<Self> {
        let range = |part: &str| {
            let (first, last) = part.split_once('-').unwrap_or((part, part));
            let first: u32 = first.trim().parse().ok()?;
            let last = if last.trim().is_empty() { u32::MAX } else { last.trim().parse().ok()? };
            (1..=last).contains(&first).then_some(first..=last)
        };
        text.split(',').map(range).collect::<Option<_>>().map(Self)
    }

    pub fn all() -> Self {
        Self(vec![1..=u32::MAX])
    }

    pub fn contains(&self, position: usize) -> bool {
        self.0.iter().any(|range| range.contains(&(position as u32)))
    }

    /// The indexes, from 0, in a row of `width` cells.
    pub fn indexes(&self, width: usize) -> impl Iterator<Item = usize> {
        let last = self.0.iter().map(|range| *range.end() as usize).max().unwrap_or(0);
        (0..width.min(last)).filter(|index| self.contains(index + 1))
    }

    /// The last position that is named outright.
    pub fn reach(&self) -> usize {
        let named = |range: &RangeInclusive<u32>| {
            if *range.end() == u32::MAX { *range.start() } else { *range.end() }
        };
        self.0.iter().map(named).max().unwrap_or(0) as usize
    }
}

impl TryFrom<Word> for Positions {
    type Error = String;

    fn try_from(Word(text): Word) -> Result<Self, String> {
        Self::parse(&text).ok_or_else(|| format!("`{text}` is no list of positions; count from 1, as in 3, \"2-5\", \"7-\" or \"1, 4-6\""))
    }
}

impl fmt::Display for Positions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = self.0.iter().map(|range| match (*range.start(), *range.end()) {
            (first, u32::MAX) => format!("{first}-"),
            (first, last) if first == last => first.to_string(),
            (first, last) => format!("{first}-{last}"),
        });
        f.write_str(&parts.collect::<Vec<_>>().join(", "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_lists_and_open_ranges() {
        let positions = Positions::parse("1, 3-4,7-").unwrap();
        assert_eq!(positions.indexes(8).collect::<Vec<_>>(), [0, 2, 3, 6, 7]);
        assert_eq!(positions.to_string(), "1, 3-4, 7-");
    }

    #[test]
    fn refuses_zero_and_backward_ranges() {
        for text in ["0", "5-3", "", "a", "-3"] {
            assert_eq!(Positions::parse(text), None, "{text}");
        }
    }
}
