//! One level of a header, which is one cell, taken apart: `Speed n [1/min]` is a word, a symbol and a unit.

use std::sync::Arc;

use katalog_ingest::memo::Memo;
use katalog_model::Unit;

use super::lexicon::{Kind, Lexicon, Token};
use crate::text::units::{self, PrintedUnit};

/// A token's level, and its place in that level.
pub(super) type Position = (usize, usize);

/// The cells read so far. A catalogue prints the same few hundred over thousands of columns.
#[derive(Clone, Debug, Default)]
pub(crate) struct HeadingMemo {
    levels: Memo<Level>,
    units: Memo<Option<PrintedUnit>>,
}

impl HeadingMemo {
    pub(crate) fn unit_in(&self, text: &str) -> Option<PrintedUnit> {
        self.units.recall(text, || units::in_heading(text).map(|(unit, _)| unit))
    }

    fn level(&self, text: &str, lexicon: &Lexicon) -> Level {
        let text = &text[..text.floor_char_boundary(MOST_BYTES)];
        self.levels.recall(text, || Level::read(text, lexicon))
    }
}

#[derive(Clone, Debug)]
pub(super) struct Level {
    pub tokens: Arc<[Token]>,
    pub unit: Option<PrintedUnit>,
    /// `n500` for "n = 500 [1/min]", whose unit is not the column's.
    pub condition: Option<String>,
    /// An outer level that speaks of the table rather than of one column.
    pub is_caption: bool,
}

const CAPTION_WORDS: usize = 7;
/// Longer text is prose. The bounds keep a damaged header from costing quadratic time.
const MOST_BYTES: usize = 400;
const MOST_LEVELS: usize = 12;

pub(super) fn read_all(texts: &[&str], lexicon: &Lexicon, known: &HeadingMemo) -> Vec<Level> {
    let texts = &texts[texts.len().saturating_sub(MOST_LEVELS)..];
    let mut levels: Vec<Level> = texts.iter().map(|text| known.level(text, lexicon)).collect();
    if let Some(leaf) = levels.last_mut() {
        leaf.is_caption = false;
    }
    // In "Offset [mm]" over "Speed [1/min]" over "750", the middle only labels the figures below it.
    if let [outer @ .., axis, leaf] = levels.as_slice()
        && leaf.is_figure()
        && axis.unit.is_some()
        && outer.iter().any(|level| level.unit.is_some())
    {
        levels.remove(levels.len() - 2);
    }
    levels
}

impl Level {
    fn read(text: &str, lexicon: &Lexicon) -> Self {
        let (text, condition) = without_condition(text);
        let (unit, text) = without_unit(text);
        let mut tokens = lexicon.tokens(&text);
        let is_caption = tokens.iter().filter(|t| t.kind == Kind::Word).count() >= CAPTION_WORDS
            || text.contains('®')
            || tokens.first().is_some_and(|token| lexicon.means(token, "material"));
        // The numbers of "DIN 912 - 12,9" are not this column's.
        let mut in_standard = false;
        tokens.retain(|token| {
            in_standard =
                lexicon.means(token, "standard") || in_standard && token.kind != Kind::Word;
            !in_standard && !lexicon.means(token, "filler")
        });
        if let [sign, number] = tokens.as_slice()
            && lexicon.means(sign, "diameter")
            && number.kind == Kind::Number
        {
            tokens.remove(0);
        }
        let mut level = Self { tokens: tokens.into(), unit, condition, is_caption };
        if level.is_figure() {
            level.unit = None;
        }
        level
    }

    /// A figure that heads a column of a matrix.
    fn is_figure(&self) -> bool {
        matches!(&*self.tokens, [only] if only.kind == Kind::Number)
    }
}

/// Takes "v = 30 m/s" out of a heading: to the closing bracket, or else to the end.
fn without_condition(text: &str) -> (String, Option<String>) {
    let Some((before, after)) = text.split_once('=') else { return (text.to_owned(), None) };
    let mut figure = after.trim_start().split(|c: char| !c.is_ascii_digit() && !",.".contains(c));
    let Some(figure) = figure.next().filter(|figure| !figure.is_empty()) else {
        return (text.to_owned(), None);
    };
    let before = before.trim_end();
    let start = before.trim_end_matches(|c: char| !c.is_whitespace() && c != '(');
    let name: String = before[start.len()..].chars().take(1).collect();
    let rest = match start.strip_suffix('(').zip(after.split_once(')')) {
        Some((start, (_, end))) => format!("{start}{end}"),
        None => start.to_owned(),
    };
    (rest, Some(format!("{name}{figure}")))
}

fn without_unit(text: String) -> (Option<PrintedUnit>, String) {
    // "1500 obr/min" is the speed at which the column holds.
    if let Some((figure, unit)) = text.split_once(' ')
        && figure.bytes().all(|byte| byte.is_ascii_digit())
        && unit.len() > 2
        && units::parse(unit).is_some()
    {
        return (None, figure.to_owned());
    }
    let Some((first, rest)) = units::in_heading(&text) else { return (None, text) };
    match rest.contains('[').then(|| units::in_heading(&rest)).flatten() {
        // In "Bores [mm] and their torques [Nm]" the lengths are the headings below.
        Some((second, rest)) => (Some(if first.unit == Unit::MM { second } else { first }), rest),
        None => (Some(first), rest),
    }
}
