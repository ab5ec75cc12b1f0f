//! Chooses the property that a heading names, or none where it is in doubt.

use katalog_model::Unit;

use crate::vocabulary::level::{Level, Position};
use crate::vocabulary::lexicon::{Kind, Meaning, Token};
use crate::vocabulary::merged::Vocabulary;
use crate::vocabulary::property::Property;

/// A property, and the evidence for it.
pub(super) struct PropertyMatch<'v> {
    pub property: &'v Property,
    /// In printed order.
    positions: Vec<Position>,
    meanings: Vec<Meaning>,
    has_word: bool,
}

impl<'v> PropertyMatch<'v> {
    fn of(property: &'v Property) -> Self {
        Self { property, positions: Vec::new(), meanings: Vec::new(), has_word: false }
    }

    pub fn uses(&self, position: Position) -> bool {
        self.positions.contains(&position)
    }

    pub fn touches(&self, level: usize) -> bool {
        self.positions.iter().any(|position| position.0 == level)
    }

    pub fn needs(&self, meaning: Meaning) -> bool {
        self.meanings.contains(&meaning)
    }

    /// Whether a word names it, and not only a symbol or the unit.
    pub fn is_worded(&self) -> bool {
        self.has_word
    }

    /// Greater is better: a match in a lower header cell, then one of more words ("rated torque"
    /// before "torque"), then one with more of them in that cell, then one whose unit is printed.
    fn rank(&self, unit: Option<&Unit>) -> (Option<usize>, usize, usize, bool) {
        let innermost = self.positions.last().map(|position| position.0);
        let nearest = self.positions.iter().filter(|p| Some(p.0) == innermost).count();
        (
            innermost,
            self.meanings.len(),
            nearest,
            unit.is_some() && self.property.unit.as_ref() == unit,
        )
    }
}

pub(super) fn find<'v>(levels: &[Level], vocabulary: &'v Vocabulary) -> Option<PropertyMatch<'v>> {
    let stated = levels
        .iter()
        .enumerate()
        .rev()
        .find_map(|(index, level)| level.unit.as_ref().map(|printed| (index, &printed.unit)));
    let unit = stated.map(|(_, unit)| unit);
    let mut namings = candidates(levels, stated, vocabulary);
    let worded: Vec<&Unit> = namings
        .iter()
        .filter_map(|naming| naming.property.unit.as_ref().filter(|_| naming.has_word))
        .collect();
    namings.retain(|naming| match naming.property.unit.as_ref() {
        // "Bore with keyway" under "Inertia" holds inertias, not bores.
        Some(own) if *own == Unit::MM && naming.meanings.len() == 1 && naming.has_word => {
            Some(own) == unit || worded.iter().all(|other| *other == own)
        }
        // Under "Angle of twist", a bare "T_N" is the condition and not the quantity.
        Some(own) => {
            naming.has_word || worded.is_empty() || Some(own) == unit || worded.contains(&own)
        }
        None => !is_qualifying(naming, levels, !worded.is_empty(), vocabulary),
    });
    namings.sort_by_key(|naming| naming.rank(unit));
    match namings.pop() {
        Some(best) => {
            namings.last().is_none_or(|next| next.rank(unit) < best.rank(unit)).then_some(best)
        }
        None => {
            let is_named =
                |property: &&Property| property.by_unit && property.unit.as_ref() == unit;
            vocabulary.properties().find(is_named).map(PropertyMatch::of)
        }
    }
}

/// Whether a word that could name a column of text only qualifies this one:
/// "Hub" under "Mass", or "Design A" and "Fig. 2".
fn is_qualifying(
    naming: &PropertyMatch,
    levels: &[Level],
    under_quantity: bool,
    vocabulary: &Vocabulary,
) -> bool {
    let takes_code =
        |&(level, at): &Position| vocabulary.lexicon.takes_code(&levels[level].tokens[at]);
    let Some(&(level, at)) = naming.positions.last() else { return false };
    let is_part = level > 0 && naming.positions.iter().all(takes_code);
    match &levels[level].tokens[at + 1..] {
        [code] if code.kind == Kind::Number => !code.aside,
        [code] if code.kind == Kind::Symbol => is_part,
        _ => is_part && under_quantity,
    }
}

fn candidates<'v>(
    levels: &[Level],
    stated: Option<(usize, &Unit)>,
    vocabulary: &'v Vocabulary,
) -> Vec<PropertyMatch<'v>> {
    // Innermost first, so that a word printed twice counts where it is nearest the figures.
    let mut present: Vec<(Meaning, Position)> = Vec::new();
    for (index, level) in levels.iter().enumerate().rev() {
        for (at, token) in level.tokens.iter().enumerate() {
            if token.kind == Kind::Word || !token.aside {
                present.extend(token.meanings.iter().map(|&meaning| (meaning, (index, at))));
            }
        }
    }
    let position = |meaning: &Meaning| present.iter().find(|p| p.0 == *meaning).map(|p| p.1);
    let mut namings: Vec<PropertyMatch> = Vec::new();
    for (meanings, property) in present.iter().flat_map(|(first, _)| vocabulary.headings(*first)) {
        let Some(positions) = meanings.iter().map(position).collect::<Option<Vec<_>>>() else {
            continue;
        };
        if !may_name(property, &positions, levels, stated) {
            continue;
        }
        let known = namings.iter().position(|naming| naming.property.name == property.name);
        let index = known.unwrap_or_else(|| {
            namings.push(PropertyMatch::of(property));
            namings.len() - 1
        });
        let naming = &mut namings[index];
        naming.has_word |= positions.iter().any(|&(l, at)| is_real_word(&levels[l].tokens[at]));
        naming.positions.extend(positions);
        naming.meanings.extend(meanings);
        naming.meanings.sort_unstable();
        naming.meanings.dedup();
        naming.positions.sort_unstable();
        naming.positions.dedup();
    }
    namings
}

/// `max` in `T_max` is part of a symbol.
fn is_real_word(token: &Token) -> bool {
    token.kind == Kind::Word && !matches!(token.text.as_str(), "min" | "max")
}

/// Whether the tokens at `positions` may name `property`, given the unit and the other levels.
fn may_name(
    property: &Property,
    positions: &[Position],
    levels: &[Level],
    stated: Option<(usize, &Unit)>,
) -> bool {
    let innermost = positions.iter().map(|position| position.0).max();
    let suits = stated.is_some_and(|(_, unit)| property.unit.as_ref() == Some(unit));
    if !suits && stated.is_some_and(|(level, _)| Some(level) >= innermost) {
        return false;
    }
    // Over "750" or "A", a word such as "Size" labels those headings, not the cells below.
    let is_leaf = innermost == levels.iter().rposition(|level| !level.tokens.is_empty());
    let token = |&(level, at): &Position| &levels[level].tokens[at];
    let Some(unit) = &property.unit else {
        return is_leaf && !positions.iter().all(|p| token(p).aside);
    };
    // "Motor speed n = 750" says when the columns below hold, not what they hold.
    if !is_leaf && !suits && positions.iter().all(|&(level, _)| levels[level].condition.is_some()) {
        return false;
    }
    match positions {
        // "0,25 T_KN" is a load at which something holds, and "4 bores" a variant.
        &[(level, at)] if at > 0 && levels[level].tokens[at - 1].kind == Kind::Number => false,
        [only] if token(only).kind == Kind::Symbol => {
            let text = &token(only).text;
            suits || text.len() > 2 || !text.is_ascii()
        }
        // Any length may stand under "Bore", so there one word is too little.
        [_] if *unit == Unit::MM => is_leaf,
        // "d max" is a bore, but not in "Roller d max".
        _ if *unit == Unit::MM => {
            let is_worded = positions.iter().any(|position| is_real_word(token(position)));
            let is_unknown = |token: &Token| token.kind == Kind::Word && token.meanings.is_empty();
            positions.iter().map(|&(level, _)| &levels[level]).all(|level| {
                !level.is_caption && (is_worded || !level.tokens.iter().any(is_unknown))
            })
        }
        _ => true,
    }
}
