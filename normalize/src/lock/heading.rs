//! Compares headings: `P_v [N]` and `P_v [kN]` differ in their unit alone.

use crate::text::units::{self, PrintedUnit};

/// A column's header cells, top first, parted into words and units.
pub(super) struct Heading {
    pub words: String,
    units: Vec<PrintedUnit>,
}

impl Heading {
    pub fn of(levels: &[impl AsRef<str>]) -> Self {
        let mut heading = Self { words: String::new(), units: Vec::new() };
        for text in levels.iter().map(AsRef::as_ref) {
            let (unit, rest) = units::in_heading(text).unzip();
            heading.units.extend(unit);
            heading.words += &compared(&[rest.as_deref().unwrap_or(text)]);
        }
        heading
    }

    /// The innermost.
    pub fn unit(&self) -> Option<&PrintedUnit> {
        self.units.last()
    }

    /// Whether `Torque [kNm]` stands over `max. [Nm]`.
    pub fn contradicts_itself(&self) -> bool {
        let own = self.unit();
        self.units.iter().any(|outer| own.is_some_and(|own| own.unit == outer.unit && own != outer))
    }
}

/// A heading without its units, as it is compared.
pub(crate) fn words_of(levels: &[&str]) -> String {
    Heading::of(levels).words
}

/// Without spaces, and with words in lower case. Letters and units keep theirs: `d` is not `D`.
pub(super) fn compared(levels: &[impl AsRef<str>]) -> String {
    let mut text = String::new();
    for word in levels.iter().flat_map(|level| level.as_ref().split_whitespace()) {
        match word.chars().count() > 3 && word.chars().all(char::is_alphabetic) {
            true => text.push_str(&word.to_lowercase()),
            false => text.push_str(word),
        }
    }
    text
}

/// For a message: `Pressure [N/mm^2] / on the hub`.
pub(super) fn shown(levels: &[String]) -> String {
    let texts = levels.iter().map(String::as_str).filter(|text| !text.is_empty());
    texts.collect::<Vec<_>>().join(" / ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_matters_in_letters_and_units_alone() {
        assert_eq!(compared(&["Rated  TORQUE", "T"]), compared(&["rated torque T"]));
        assert_ne!(compared(&["d"]), compared(&["D"]));
        assert_ne!(compared(&["T [mNm]"]), compared(&["T [MNm]"]));
    }

    #[test]
    fn a_unit_is_no_part_of_the_words() {
        let (old, new) = (Heading::of(&["Torque [Nm]", ""]), Heading::of(&["Torque", "[kNm]"]));
        assert_eq!(old.words, new.words);
        assert_ne!(old.unit(), new.unit());
        assert!(Heading::of(&["Torque [kNm]", "max. [Nm]"]).contradicts_itself());
    }
}
