//! The ways in which text is matched against a list of words.

use foldhash::HashMap;
use katalog_vocabulary::Lists;

pub(crate) fn lists(words: &[String], word: &str) -> bool {
    words.iter().any(|listed| listed == word)
}

/// Whether one of `parts` occurs anywhere in `text`, in any letter case.
pub(super) fn mentions(text: &str, parts: &[String]) -> bool {
    let text = text.to_lowercase();
    parts.iter().any(|part| text.contains(part))
}

/// Whether the words of one of `phrases` follow each other in `text`: `art nr` in "Art.-Nr.".
/// `*` ends a stem.
pub(crate) fn has_phrase(text: &str, phrases: &[String]) -> bool {
    let text = text.to_lowercase();
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphabetic()).filter(|it| !it.is_empty()).collect();
    let starts_at = |at: usize, phrase: &str| {
        let mut words = words[at..].iter();
        phrase.split(' ').all(|wanted| {
            words.next().is_some_and(|word| match wanted.strip_suffix('*') {
                Some(stem) => word.starts_with(stem),
                None => *word == wanted,
            })
        })
    };
    (0..words.len()).any(|at| phrases.iter().any(|phrase| starts_at(at, phrase)))
}

/// The text after whichever of `signs` or `words` it starts with: `5` for `≥5`, `From 5` and `min.5`.
pub(super) fn after_prefix<'t>(text: &'t str, signs: &[&str], words: &[String]) -> Option<&'t str> {
    if text.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let after = |prefix: &str| {
        let (start, rest) = text.split_at_checked(prefix.len())?;
        start.eq_ignore_ascii_case(prefix).then_some(rest)
    };
    let after_word =
        |word: &String| after(word).filter(|rest| word.ends_with('.') || rest.starts_with(' '));
    let rest = signs.iter().find_map(|sign| after(sign));
    rest.or_else(|| words.iter().find_map(after_word)).map(str::trim_start)
}

/// What each spelling stands for: `zoll → in` from `in = ["inch", "zoll"]`.
pub(super) type BySpelling = HashMap<&'static str, &'static str>;

pub(super) fn by_spelling(lists: &'static Lists) -> BySpelling {
    let pairs = lists.iter().flat_map(|(meaning, spellings)| {
        spellings.iter().map(|spelling| (spelling.as_str(), meaning.as_str()))
    });
    pairs.collect()
}
