//! Is this a figure?

/// The most letters in a figure's unit or suffix: `6.0 steel` is a figure, `2 fixing holes` is not.
const MOST_LETTERS: usize = 6;
/// The most letters in a bare figure: `12 mm`, `20x47`.
const MOST_BARE_LETTERS: usize = 2;

/// What a cell looks like. Reading its value is the next stage's work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    /// Nothing, a dash or a bullet.
    Blank,
    /// `-1,5`, `Ø20`, `19/24`, `1500 rpm`.
    Figure,
    /// Letters and digits: `M6`, `GS 19`, `L1`.
    Code,
    /// `Size`, `d1 [mm]`.
    Word,
}

impl Look {
    pub fn of(text: &str) -> Self {
        let unsigned = unsigned(text);
        if unsigned.is_empty() {
            Self::Blank
        } else if unsigned.starts_with(char::is_numeric)
            && !text.starts_with(['[', '#'])
            && unsigned.chars().filter(|c| c.is_alphabetic()).nth(MOST_LETTERS).is_none()
        {
            Self::Figure
        } else if text.contains(|c: char| c.is_ascii_digit()) && !text.contains('[') {
            Self::Code
        } else {
            Self::Word
        }
    }
}

/// A [`Look::Figure`] that cannot be the start of a phrase: `12 mm`, but not `2 holes`.
pub fn is_bare_figure(text: &str) -> bool {
    let count = |is: fn(char) -> bool| unsigned(text).chars().filter(|c| is(*c)).count();
    Look::of(text) == Look::Figure
        && count(char::is_alphabetic) <= count(char::is_numeric).min(MOST_BARE_LETTERS)
}

fn unsigned(text: &str) -> &str {
    text.trim_start_matches(|c: char| !c.is_alphanumeric() || c == 'Ø')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_text_has_one_look() {
        for (look, texts) in [
            (Look::Blank, &["", "-", "●"][..]),
            (Look::Figure, &["-1,5", "±0,5", "Ø20", "19/24", "(12)", "1500 rpm", "6.0 steel"]),
            (Look::Code, &["M6", "GS 19", "#10", "2 fixing holes"]),
            (Look::Word, &["Size", "d1 [mm]", "[1/min]"]),
        ] {
            texts.iter().for_each(|text| assert_eq!(Look::of(text), look, "{text}"));
        }
    }

    #[test]
    fn a_bare_figure_has_no_word_after_it() {
        assert_eq!(["1.587", "12 mm", "20x47"].map(is_bare_figure), [true; 3]);
        assert_eq!(["2 holes", "1st", "M6", "-"].map(is_bare_figure), [false; 4]);
    }
}
