//! Phrases that tell what they are: captions, notes, page numbers and the labels of a list.

use katalog_vocabulary::layout;

use super::phrase::Phrase;
use super::words::Level;

impl Phrase {
    /// Whether it opens with `Table 3`, `Rys. 2` or the like.
    pub fn is_caption(&self) -> bool {
        let mut words = self.text.split(' ').skip_while(|it| is_in(&layout().caption_prefix, it));
        let is_number = |word: &str| {
            word.contains(|c: char| c.is_ascii_digit())
                || word.len() <= 4 && !word.contains(char::is_lowercase)
        };
        words.next().is_some_and(|word| is_in(&layout().caption, word))
            && words.next().is_some_and(is_number)
    }

    /// Whether it opens with `Source:`, `Note:` or the like.
    pub fn is_note(&self) -> bool {
        self.text.split_once([':', '.']).is_some_and(|(name, _)| is_in(&layout().note, name.trim()))
    }

    /// `Table 3 (continued)`, `c.d.` or the like.
    pub fn says_continued(&self) -> bool {
        let text = self.text.to_lowercase();
        layout().continued.iter().any(|it| text.contains(it))
    }

    /// Whether it opens with a footnote mark.
    pub fn is_footnote(&self) -> bool {
        self.words[0].level == Level::Raised || self.text.starts_with(['*', '†', '¹', '²', '³'])
    }

    /// `7`, `- 7 -`, `7/12`, `Strona 7 z 12`; but not `-1,0` or `2.0 / 2.1`.
    pub fn is_page_number(&self) -> bool {
        let text = &self.text;

        let mut words =
            text.split(|letter: char| !letter.is_alphabetic()).filter(|it| !it.is_empty());
        let has_decimals = text
            .as_bytes()
            .windows(3)
            .any(|it| it[0].is_ascii_digit() && b".,".contains(&it[1]) && it[2].is_ascii_digit());
        text.contains(|letter: char| letter.is_ascii_digit())
            && !has_decimals
            && words.all(|word| is_in(&layout().page_number, word))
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

fn is_in(list: &[String], word: &str) -> bool {
    list.iter().any(|known| known.chars().eq(word.chars().flat_map(char::to_lowercase)))
}
