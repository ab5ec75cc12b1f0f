//! Phrases that tell what they are: captions, notes, page numbers and the labels of a list.

use super::phrase::Phrase;
use super::words::Level;

impl Phrase {
    /// Whether it opens with `Table 3`, `Rys. 2` or the like.
    pub fn is_caption(&self) -> bool {
        const NAMES: [&str; 13] = [
            "table", "tab.", "tabela", "tabelle", "tablica", "tableau", "exhibit", "figure",
            "fig.", "rys.", "rysunek", "chart", "wykres",
        ];
        let mut words = self.text.split(' ').skip_while(|it| it.eq_ignore_ascii_case("appendix"));
        let is_number = |word: &str| {
            word.contains(|c: char| c.is_ascii_digit())
                || word.len() <= 4 && !word.contains(char::is_lowercase)
        };
        words.next().is_some_and(|word| NAMES.iter().any(|name| word.eq_ignore_ascii_case(name)))
            && words.next().is_some_and(is_number)
    }

    /// Whether it opens with `Source:`, `Note:` or the like.
    pub fn is_note(&self) -> bool {
        const NAMES: [&str; 7] = ["source", "sources", "note", "notes", "uwaga", "uwagi", "źródło"];
        self.text.split_once([':', '.']).is_some_and(|(name, _)| {
            name.len() < 12 && NAMES.contains(&name.trim().to_lowercase().as_str())
        })
    }

    pub fn says_continued(&self) -> bool {
        let text = self.text.to_lowercase();
        ["continued", "(cont", "ciąg dalszy", "cd.", "c.d.", "fortsetzung"]
            .iter()
            .any(|it| text.contains(it))
    }

    /// Whether it opens with a footnote mark.
    pub fn is_footnote(&self) -> bool {
        self.words[0].level == Level::Raised || self.text.starts_with(['*', '†', '¹', '²', '³'])
    }

    /// `7`, `- 7 -`, `7/12`, `Strona 7 z 12`; but not `-1,0` or `2.0 / 2.1`.
    pub fn is_page_number(&self) -> bool {
        let text = &self.text;
        const WORDS: [&str; 8] = ["page", "of", "strona", "str", "z", "seite", "von", "p"];
        let mut words =
            text.split(|letter: char| !letter.is_alphabetic()).filter(|it| !it.is_empty());
        let has_decimals = text
            .as_bytes()
            .windows(3)
            .any(|it| it[0].is_ascii_digit() && b".,".contains(&it[1]) && it[2].is_ascii_digit());
        text.contains(|letter: char| letter.is_ascii_digit())
            && !has_decimals
            && words.all(|word| WORDS.iter().any(|known| word.eq_ignore_ascii_case(known)))
    }

    /// `•`, `3.`, `(a)`, `2.1.` or a raised mark.
    pub fn is_list_label(&self) -> bool {
        let text = self.text.as_str();
        self.is_mark()
            || text == "o"
            || text.len() <= 6 && text.ends_with(['.', ')']) && {
                let core = text.trim_matches(['(', ')', '.']);
                core.len() == 1 || core.chars().all(|it| it.is_ascii_digit() || ".ivx".contains(it))
            }
    }
}
