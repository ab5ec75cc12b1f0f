//! What a column holds, from the header cells above it.
//!
//! In: `masa [kg]` over `piasta`. Out: a [`Heading`] with the property `mass`, the qualifier `hub`
//! and the unit `kg`.

mod naming;
mod qualifier;

use self::naming::PropertyMatch;
use super::level::{self, Level, Position};
use super::lexicon::{Kind, Token};
use super::merged::Vocabulary;
use crate::text::units::PrintedUnit;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Heading {
    pub property: Option<String>,
    /// The drawing letter or symbol, with its case: `H_1` for both `H_1` and `H1`.
    pub symbol: Option<String>,
    /// What tells it from other columns of its property or symbol: `hub`, `set_screw`, `dk`.
    pub qualifier: Option<String>,
    /// The innermost unit stated, unless it is a parent's and does not suit the property.
    pub unit: Option<PrintedUnit>,
}

/// Reads a column's header cells, top first and with blanks left out.
pub fn read(levels: &[&str], vocabulary: &Vocabulary) -> Heading {
    let levels = level::read_all(levels, &vocabulary.lexicon, &vocabulary.known);
    let naming = naming::find(&levels, vocabulary);
    let symbol = symbol(&levels, naming.as_ref(), vocabulary);
    let unit = levels.iter().rev().find_map(|level| level.unit.clone());
    let suits = |unit: &PrintedUnit| {
        naming.as_ref().is_none_or(|naming| naming.property.unit.as_ref() == Some(&unit.unit))
    };
    Heading {
        property: naming.as_ref().map(|naming| naming.property.name.clone()),
        symbol: symbol.map(|(level, at)| label(&levels[level].tokens[at..])),
        qualifier: qualifier::find(&levels, naming.as_ref(), symbol, &vocabulary.lexicon),
        unit: unit.filter(suits),
    }
}

fn symbol(
    levels: &[Level],
    naming: Option<&PropertyMatch>,
    vocabulary: &Vocabulary,
) -> Option<Position> {
    let takes_code = |token: &Token| vocabulary.lexicon.takes_code(token);
    let in_level = |(index, level): (usize, &Level)| {
        let at = level.tokens.iter().position(|t| t.kind == Kind::Symbol && !t.aside)?;
        let (before, text) = (&level.tokens[..at], &level.tokens[at].text);
        let is_code = before.iter().any(|token| token.kind == Kind::Number)
            || before.last().is_some_and(takes_code) && level.unit.is_none() && !text.contains('_');
        let is_own = match naming {
            Some(naming) if naming.uses((index, at)) => true,
            Some(naming) => {
                let is_named_here =
                    naming.touches(index) || level.unit.is_some() && !naming.is_worded();
                is_named_here
                    && !is_code
                    && !level.is_caption
                    && (text.contains('_') || text.chars().count() == 1)
            }
            None => !is_code && !level.is_caption,
        };
        is_own.then_some((index, at))
    };
    // In "L [mm]" over "A-B", the letter that has the unit is the dimension.
    let has_unit = |&(index, _): &Position| {
        let is_plain = |token: &Token| token.kind == Kind::Symbol || takes_code(token);
        levels[index].unit.is_some() && levels[index].tokens.iter().all(is_plain)
    };
    let mut found = levels.iter().enumerate().rev().filter_map(in_level);
    found.clone().find(has_unit).or_else(|| found.next())
}

/// The label of the symbol that starts `tokens`. Two sizes in one column keep both: `d x D`.
fn label(tokens: &[Token]) -> String {
    let subscripted = |text: &str| match text.find(|c: char| c.is_ascii_digit()) {
        Some(at) if !text.contains('_') => format!("{}_{}", &text[..at], &text[at..]),
        _ => text.to_owned(),
    };
    match tokens {
        [first, by, second, ..] if by.text == "x" && second.kind == Kind::Symbol => {
            format!("{} x {}", subscripted(&first.text), subscripted(&second.text))
        }
        _ => tokens.first().map(|token| subscripted(&token.text)).unwrap_or_default(),
    }
}

#[cfg(test)]
mod tests;
