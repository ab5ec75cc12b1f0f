//! Splits a heading into words, symbols and numbers, and gives each its meanings.

use crate::text::dialect::notation;
use foldhash::HashMap;

use super::folding::fold;

/// A term or symbol that the vocabulary knows.
pub(crate) type Meaning = usize;

#[derive(Clone, Debug)]
pub(crate) struct Token {
    /// As printed. A phrase keeps its first word.
    pub text: String,
    pub kind: Kind,
    pub meanings: Vec<Meaning>,
    /// In brackets or quotes after other text.
    pub aside: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Word,
    Symbol,
    Number,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Lexicon {
    /// Each meaning's name, and whether it is a qualifier.
    names: Vec<(String, bool)>,
    terms: HashMap<String, Meaning>,
    symbols: HashMap<String, Meaning>,
    /// By first letter.
    phrases: HashMap<char, Vec<(Vec<Stem>, Meaning)>>,
}

#[derive(Clone, Debug)]
struct Stem {
    letters: String,
    takes_ending: bool,
}

/// A run of letters and digits, before it is looked up.
struct Piece {
    text: String,
    folded: String,
    aside: bool,
    after_hyphen: bool,
}

/// A shorter stem with one slip is too often another word.
const FUZZY_FROM: usize = 7;
/// From this length an unknown word is a compound, such as "Bohrungsbereich".
const COMPOUND_FROM: usize = 12;

impl Lexicon {
    pub fn add_term(&mut self, name: &str, spellings: &[String], qualifies: bool) -> Meaning {
        let is_new = !self.terms.contains_key(name);
        let meaning = *self.terms.entry(name.to_owned()).or_insert(self.names.len());
        if is_new {
            self.names.push((name.to_owned(), false));
            self.add_phrase(&name.replace('_', " "), meaning);
        }
        self.names[meaning].1 |= qualifies;
        spellings.iter().for_each(|spelling| self.add_phrase(spelling, meaning));
        meaning
    }

    fn add_phrase(&mut self, phrase: &str, meaning: Meaning) {
        let words = phrase.split(|c: char| !c.is_alphanumeric() && c != '*');
        let stems: Vec<Stem> = words
            .map(|word| Stem {
                letters: fold(word.trim_end_matches('*')),
                takes_ending: word.ends_with('*'),
            })
            .filter(|stem| !stem.letters.is_empty())
            .collect();
        if let Some(first) = stems.first().and_then(|stem| stem.letters.chars().next()) {
            self.phrases.entry(first).or_default().push((stems, meaning));
        }
    }

    /// The meanings that `heading` is made of. Its unknown words and symbols become known.
    pub fn learn(&mut self, heading: &str) -> Vec<Meaning> {
        // A compound is not the stem that it starts with: "Bohrungsbereich" is no "Bohrung".
        for word in pieces(heading).into_iter().filter(|word| word.folded.len() >= COMPOUND_FROM) {
            let is_inflected =
                |stem: &Stem, word: &str| stem.fits(word) && word.len() <= stem.letters.len() + 3;
            if self.longest(std::slice::from_ref(&word), is_inflected).0 == 0 {
                self.add_term(&word.folded, &[], false);
            }
        }
        let mut meanings = Vec::new();
        for token in self.tokens(heading) {
            if token.kind == Kind::Symbol {
                let key = symbol_key(&token.text);
                let meaning = *self.symbols.entry(key).or_insert(self.names.len());
                if meaning == self.names.len() {
                    self.names.push((token.text, false));
                }
                meanings.push(meaning);
            } else if token.meanings.is_empty() {
                meanings.push(self.add_term(&fold(&token.text), &[], false));
            } else {
                meanings.extend(token.meanings);
            }
        }
        meanings
    }

    /// Whether the token is a spelling of the term called `name`.
    pub fn means(&self, token: &Token, name: &str) -> bool {
        token.kind == Kind::Word && token.meanings.iter().any(|&m| self.names[m].0 == name)
    }

    /// Whether a code may follow the token, as in "Design A" or "Hub B".
    pub fn takes_code(&self, token: &Token) -> bool {
        let is_part = |&meaning: &Meaning| {
            self.qualifier(meaning).is_some_and(|name| !matches!(name, "min" | "max"))
        };
        self.means(token, "design")
            || self.means(token, "type")
            || token.meanings.iter().any(is_part)
    }

    pub fn qualifier(&self, meaning: Meaning) -> Option<&str> {
        let (name, qualifies) = &self.names[meaning];
        qualifies.then_some(name)
    }

    pub fn tokens(&self, text: &str) -> Vec<Token> {
        let pieces = self.rejoined(pieces(text));
        let mut tokens = Vec::with_capacity(pieces.len());
        let mut at = 0;
        while let Some(piece) = pieces.get(at) {
            let (mut length, mut meanings) = self.longest(&pieces[at..], Stem::fits);
            let mut kind = kind_of(&piece.text);
            let is_letter = piece.folded.chars().count() == 1 && kind == Kind::Symbol;
            if length == 1 && is_letter {
                // "z" is a preposition in "piasta z otworem" and a symbol in "liczba z".
                let before_word = pieces.get(at + 1).is_some_and(|next| next.folded.len() > 2);
                if at == 0 || !before_word || piece.text != piece.folded {
                    (length, meanings) = (0, Vec::new());
                }
            } else if length == 0 && kind == Kind::Word && piece.folded.len() + 1 >= FUZZY_FROM {
                (length, meanings) = self.longest(&pieces[at..], Stem::nearly_fits);
            }
            if length > 0 {
                kind = Kind::Word;
            } else if kind == Kind::Symbol {
                meanings = self.symbol_meanings(&piece.text);
            }
            tokens.push(Token { text: piece.text.clone(), kind, meanings, aside: piece.aside });
            at += length.max(1);
        }
        tokens
    }

    /// `d_1` is also a `d`, unless it is known by itself.
    fn symbol_meanings(&self, text: &str) -> Vec<Meaning> {
        let key = symbol_key(text);
        let unnumbered = || self.symbols.get(key.trim_end_matches(|c: char| c.is_ascii_digit()));
        self.symbols.get(&key).or_else(unnumbered).copied().into_iter().collect()
    }

    /// The longest phrases that start `pieces`: their length in words, and their meanings.
    fn longest(&self, pieces: &[Piece], fits: fn(&Stem, &str) -> bool) -> (usize, Vec<Meaning>) {
        let first = pieces.first().filter(|piece| !piece.text.contains('_'));
        let known = first.and_then(|piece| self.phrases.get(&piece.folded.chars().next()?));
        let (mut best, mut meanings) = ((0, 0), Vec::new());
        for (stems, meaning) in known.into_iter().flatten() {
            if stems.len() > pieces.len()
                || !stems.iter().zip(pieces).all(|(stem, piece)| fits(stem, &piece.folded))
            {
                continue;
            }
            let size = (stems.len(), stems.iter().map(|stem| stem.letters.len()).sum());
            if size > best {
                best = size;
                meanings.clear();
            }
            if size == best && !meanings.contains(meaning) {
                meanings.push(*meaning);
            }
        }
        (best.0, meanings)
    }

    /// Mends a word that a line break split: "sztyw- ność".
    fn rejoined(&self, pieces: Vec<Piece>) -> Vec<Piece> {
        let is_known = |piece: &Piece| self.longest(std::slice::from_ref(piece), Stem::fits).0 > 0;
        let mut whole: Vec<Piece> = Vec::with_capacity(pieces.len());
        for piece in pieces {
            let is_tail = piece.after_hyphen && piece.text.chars().all(char::is_lowercase);
            if let Some(head) = whole.last_mut().filter(|_| is_tail && !is_known(&piece)) {
                let text = format!("{}{}", head.text, piece.text);
                let joined = Piece { folded: fold(&text), text, ..*head };
                if is_known(&joined) {
                    *head = joined;
                    continue;
                }
            }
            whole.push(piece);
        }
        whole
    }
}

impl Stem {
    fn fits(&self, word: &str) -> bool {
        if self.takes_ending { word.starts_with(&self.letters) } else { word == self.letters }
    }

    /// Allows one lost, added or misread letter.
    fn nearly_fits(&self, word: &str) -> bool {
        if self.letters.len() < FUZZY_FROM {
            return self.fits(word);
        }
        let (stem, word) = (self.letters.as_bytes(), word.as_bytes());
        let same = stem.iter().zip(word).take_while(|(a, b)| a == b).count();
        [(1, 1), (1, 0), (0, 1)].into_iter().any(|(in_stem, in_word)| {
            let stem = stem.get(same + in_stem..).unwrap_or_default();
            word.get(same + in_word..).is_some_and(|word| {
                if self.takes_ending { word.starts_with(stem) } else { word == stem }
            })
        })
    }
}

/// `T_KN`, `TKN` and `Tkn` are one symbol; `d` and `D` are two.
fn symbol_key(text: &str) -> String {
    let mut letters = text.chars().filter(|&c| c != '_');
    letters.next().into_iter().chain(letters.flat_map(char::to_lowercase)).collect()
}

fn is_greek(c: char) -> bool {
    ('Α'..='ϵ').contains(&c)
}

/// What a piece that is no known word looks like.
fn kind_of(text: &str) -> Kind {
    let letters = text.chars().filter(|c| c.is_alphabetic()).count();
    let capitals = text.chars().skip(1).filter(|c| c.is_uppercase()).count();
    let has_no_vowel = || !fold(text).contains(['a', 'e', 'i', 'o', 'u', 'y']);
    if text.starts_with(|c: char| c.is_ascii_digit()) {
        Kind::Number
    } else if letters <= 2
        || text.contains(|c: char| c == '_' || is_greek(c))
        || text.contains(char::is_numeric) && !text.contains(char::is_lowercase)
        || letters <= 4 && (capitals > 0 || text.ends_with(char::is_numeric) || has_no_vowel())
    {
        Kind::Symbol
    } else {
        Kind::Word
    }
}

fn pieces(text: &str) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    let (mut rest, mut aside, mut after_hyphen) = (text, false, false);
    while let Some(first) = rest.chars().next() {
        let length = run_length(rest);
        let (run, after) = rest.split_at(length.max(first.len_utf8()));
        rest = after;
        let mut push = |text: &str| {
            let text = text.replace('∆', "Δ");
            pieces.push(Piece { folded: fold(&text), text, aside, after_hyphen });
        };
        match first {
            _ if length > 0 => {
                let (symbol, end) = split_end(run);
                [symbol, end].into_iter().filter(|part| !part.is_empty()).for_each(push);
                after_hyphen = false;
            }
            _ if is_diameter_sign(first) => push("diameter"),
            '(' | '„' | '“' => aside = !pieces.is_empty(),
            ')' | '”' => aside = false,
            '-' => after_hyphen = true,
            // A power, or a tolerance such as "b^JS9".
            '^' => rest = rest.trim_start_matches(|c: char| !c.is_whitespace()),
            // The "'a" of "Shore'a".
            '\'' | '’' => rest = rest.trim_start_matches(char::is_lowercase),
            '+' | '±' if !pieces.is_empty() => {
                rest = rest.trim_start_matches(|c: char| c.is_ascii_digit() || " ,.".contains(c));
            }
            _ => {}
        }
    }
    pieces
}

fn is_diameter_sign(c: char) -> bool {
    matches!(c, 'Ø' | 'ø' | '∅' | '⌀')
}

/// The bytes of the word, symbol or number that starts `text`.
fn run_length(text: &str) -> usize {
    let is_digit = |c: char| c.is_ascii_digit();
    let ends_run = |&(at, c): &(usize, char)| match c {
        '_' => at == 0,
        '∆' => false,
        ',' | '.' | '/' => !(text.starts_with(is_digit) && text[at + 1..].starts_with(is_digit)),
        _ => !c.is_alphanumeric() || is_diameter_sign(c),
    };
    text.char_indices().find(ends_run).map_or(text.len(), |(at, _)| at)
}

/// Parts `T_Kmax` into `T_K` and `max`, `98Sh` into `98` and `Sh`, and `Mass_g` at its underscore.
fn split_end(run: &str) -> (&str, &str) {
    if run.starts_with(|c: char| c.is_ascii_digit()) {
        return run.split_at(run.find(char::is_alphabetic).unwrap_or(run.len()));
    }
    let symbol = notation().limit_subscript.iter().find_map(|end| run.strip_suffix(end));
    if let Some(symbol) = symbol.filter(|s| !s.is_empty() && kind_of(s) == Kind::Symbol) {
        return (symbol.trim_end_matches('_'), &run[symbol.len()..]);
    }
    run.split_once('_').filter(|(word, _)| kind_of(word) == Kind::Word).unwrap_or((run, ""))
}
