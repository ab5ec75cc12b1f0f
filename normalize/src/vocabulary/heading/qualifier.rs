//! The words and codes that tell two columns of one property apart: `hub` in "Mass" over "Hub".

use katalog_model::Unit;

use super::naming::PropertyMatch;
use crate::vocabulary::level::{Level, Position};
use crate::vocabulary::lexicon::{Kind, Lexicon, Token};

/// More would make a sentence, not a name.
const MOST_PARTS: usize = 4;

pub(super) fn find(
    levels: &[Level],
    naming: Option<&PropertyMatch>,
    symbol: Option<Position>,
    lexicon: &Lexicon,
) -> Option<String> {
    let leaf = levels.iter().rposition(|level| !level.tokens.is_empty());
    let mut parts: Vec<String> = Vec::new();
    for (index, level) in levels.iter().enumerate().filter(|(_, level)| !level.is_caption) {
        let symbol_at = symbol.filter(|symbol| symbol.0 == index).map(|symbol| symbol.1);
        let leftovers = Leftovers { tokens: &level.tokens, index, naming, symbol_at, lexicon };
        let codes = leftovers.codes(Some(index) == leaf);
        // `D` under "Hub" needs no qualifier, but `D` under "Hub A" may stand beside that of "Hub B".
        let is_over_letter = naming.is_none() && symbol.is_some_and(|symbol| index < symbol.0);
        if is_over_letter && codes.is_empty() {
            continue;
        }
        for (at, token) in level.tokens.iter().enumerate() {
            if codes.contains(&at) {
                parts.push(code(&token.text));
            }
            let unused = token.meanings.iter().filter(|&&m| !naming.is_some_and(|n| n.needs(m)));
            parts.extend(unused.filter_map(|&meaning| lexicon.qualifier(meaning)).map(Into::into));
        }
        parts.extend(level.condition.as_deref().map(code));
    }
    parts.retain(|part| !part.is_empty());
    parts.dedup();
    parts.truncate(MOST_PARTS);
    (!parts.is_empty()).then(|| parts.join("_"))
}

/// One level, and which of its tokens the property and the symbol have taken.
struct Leftovers<'a> {
    tokens: &'a [Token],
    index: usize,
    naming: Option<&'a PropertyMatch<'a>>,
    symbol_at: Option<usize>,
    lexicon: &'a Lexicon,
}

impl Leftovers<'_> {
    fn is_used(&self, at: usize) -> bool {
        self.naming.is_some_and(|naming| naming.uses((self.index, at)))
    }

    /// Which symbols and numbers are codes of a variant: "GSM", "92 Sh A", the "DK" of "Design DK".
    fn codes(&self, is_leaf: bool) -> Vec<usize> {
        let is_named_here = (0..self.tokens.len()).any(|at| self.is_used(at));
        if is_leaf
            && is_named_here
            && self.naming.is_some_and(|naming| naming.property.unit.is_none())
        {
            return Vec::new();
        }
        let is_explained = |(at, token): (usize, &Token)| {
            let qualifies = token.meanings.iter().any(|&m| self.lexicon.qualifier(m).is_some());
            token.kind != Kind::Word
                || self.is_used(at)
                || qualifies
                || self.lexicon.takes_code(token)
        };
        let stand_alone = self.tokens.iter().enumerate().all(is_explained)
            || is_leaf && !is_named_here && self.symbol_at.is_none();
        let is_series =
            |token: &Token| token.text.len() > 2 && token.text.chars().all(char::is_uppercase);
        let mut is_introduced = self.tokens.first().is_some_and(is_series);
        let symbols = self.tokens.iter().filter(|t| t.kind == Kind::Symbol && !t.aside).count();
        let is_code = |&at: &usize| {
            let token = &self.tokens[at];
            if token.kind == Kind::Word {
                is_introduced = self.lexicon.takes_code(token);
                return false;
            }
            if self.is_used(at) {
                return symbols == 1 && is_one_of_several(token, self.naming);
            }
            // What follows the symbol is its twin ("l_1 ; l_2") or its tolerance.
            let is_symbols = self.symbol_at.is_some_and(|from| at >= from) && !token.aside;
            (stand_alone || is_introduced) && !is_symbols && !is_fit(token)
        };
        (0..self.tokens.len()).filter(is_code).collect()
    }
}

/// `d_1` and `Fa` say which bore is meant, where a plain `d` does not.
fn is_one_of_several(symbol: &Token, naming: Option<&PropertyMatch>) -> bool {
    let is_length = naming.is_some_and(|naming| naming.property.unit == Some(Unit::MM));
    is_length && symbol.text.is_ascii() && symbol.text.len() > 1
}

/// An ISO tolerance such as `H7` or `JS9`.
fn is_fit(token: &Token) -> bool {
    let zone = token.text.strip_suffix(['5', '6', '7', '8', '9']);
    matches!(zone, Some("H" | "h" | "JS" | "js"))
}

fn code(text: &str) -> String {
    let letter = |c: char| match c {
        ',' | '.' | '/' => Some('_'),
        _ => c.is_ascii_alphanumeric().then(|| c.to_ascii_lowercase()),
    };
    text.chars().filter_map(letter).collect()
}
