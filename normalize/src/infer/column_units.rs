//! The unit of each column: from its header, a unit row, a parent header or a title.

use katalog_model::{Place, Unit};

use super::band::Band;
use super::header;
use super::stated::{self, Reach, Stated};
use crate::text::cell::Form;
use crate::text::units::{self, Quantity};
use crate::vocabulary::Vocabulary;

pub(super) struct Column<'b> {
    /// The header cells above it, top first.
    pub headings: Vec<&'b str>,
    pub unit: Option<Stated>,
    /// Where the unit is printed.
    pub place: Place,
    /// The unit is stated for this column alone.
    pub is_own: bool,
}

struct Level<'b> {
    text: &'b str,
    place: Place,
    is_figure: bool,
    /// It heads other columns too.
    is_shared: bool,
    in_unit_row: bool,
}

pub(super) fn infer<'b>(
    band: &'b Band,
    captions: &[(&str, Place)],
    vocabulary: &Vocabulary,
) -> Vec<Column<'b>> {
    let heads = header::levels(&band.sheet, band.depth);
    let unit_rows: Vec<bool> = (0..band.depth).map(|row| is_unit_row(band, row)).collect();
    let has_figure_heading = |column: usize| {
        heads[column].iter().flatten().any(|&(row, at)| band.forms[row][at].is_figure())
    };
    let is_matrix = (1..heads.len()).filter(|column| has_figure_heading(*column)).count() > 1;
    let column = |column: usize| {
        let level = |&(row, at): &(usize, usize)| Level {
            text: band.text(row, at),
            place: band.sheet.rows[row][at].place,
            is_figure: band.forms[row][at].is_figure(),
            is_shared: at != column
                || heads.get(column + 1).is_some_and(|next| next[row] == Some((row, at))),
            in_unit_row: unit_rows[row],
        };
        let levels: Vec<Level> = heads[column].iter().flatten().map(level).collect();
        let headings: Vec<&str> = levels.iter().map(|level| level.text).collect();
        let in_header = from_header(&levels, &headings, vocabulary);
        let is_own = in_header.as_ref().is_some_and(|(_, level)| !level.is_shared);
        let from_caption = |caption: &str| match has_figure_heading(column) {
            true => stated::of_a_matrix(caption).or_else(|| of_sizes(caption, &headings)),
            false if is_matrix || headings.is_empty() && (column == 0 || band.depth > 0) => None,
            false => stated::inherited(caption, &headings, Reach::Title, vocabulary)
                .filter(|stated| column > 0 || stated.unit.unit == Unit::MM),
        };
        let states_any = || {
            headings.iter().any(|text| units::in_heading(text).is_some())
                && !has_figure_heading(column)
        };
        let in_caption = || {
            let mut nearest_first = captions.iter().rev();
            nearest_first.find_map(|&(text, place)| Some((from_caption(text)?, place)))
        };
        let found = in_header.map(|(unit, level)| (unit, level.place));
        let (unit, place) = found.or_else(|| in_caption().filter(|_| !states_any())).unzip();
        Column { headings, unit, place: place.unwrap_or_default(), is_own }
    };
    (0..heads.len()).map(column).collect()
}

/// "Dimensions [mm]" over sizes: the word says that the body is meant, not the sizes.
fn of_sizes(parent: &str, headings: &[&str]) -> Option<Stated> {
    let says_dimensions = Quantity::says_dimensions(parent);
    let are_bores = headings.iter().any(|text| text.starts_with(['Ø', '∅', 'ø']));
    stated::one(parent)
        .filter(|stated| says_dimensions && !are_bores && stated.unit.unit == Unit::MM)
}

/// The innermost unit, and the header cell that states it.
fn from_header<'l>(
    levels: &'l [Level],
    headings: &[&str],
    vocabulary: &Vocabulary,
) -> Option<(Stated, &'l Level<'l>)> {
    let mut passed_over_an_axis = false;
    for (index, level) in levels.iter().enumerate().rev().filter(|(_, level)| !level.is_figure) {
        let (above, below) = (&headings[..index], &headings[index + 1..]);
        let over_figures = levels.get(index + 1).is_some_and(|next| next.is_figure);
        let unit = if level.is_shared && over_figures && !passed_over_an_axis {
            let unit = stated::of_a_matrix(level.text).or_else(|| of_sizes(level.text, below));
            passed_over_an_axis = unit.is_none();
            unit
        } else if passed_over_an_axis {
            stated::one(level.text)
        } else if level.is_shared && !below.is_empty() {
            let unit = stated::inherited(level.text, below, Reach::Span, vocabulary);
            if unit.is_none() && units::in_heading(level.text).is_some() {
                return None;
            }
            unit
        } else {
            let unit = as_a_bare_unit(level, above, below).or_else(|| stated::one(level.text));
            if unit.is_none() && stated::has_unknown_unit(level.text) {
                return None;
            }
            unit.map(|unit| with_multiplier_of(unit, headings, index))
        };
        if let Some(unit) = unit {
            return Some((unit, level));
        }
    }
    None
}

/// A power of ten may stand in another level than its unit: "Inertia x10^-3" over "kgm^2".
fn with_multiplier_of(stated: Stated, headings: &[&str], own: usize) -> Stated {
    let others = headings
        .iter()
        .enumerate()
        .filter(|(index, text)| *index != own && units::in_heading(text).is_none());
    let scaled = others.filter_map(|(_, text)| stated.unit.clone().scaled_by(text)).next();
    scaled.map_or(stated, Stated::from)
}

/// A cell such as `A`, `m` or `in` is a unit in a row of units, or under its quantity's name.
fn as_a_bare_unit(level: &Level, above: &[&str], below: &[&str]) -> Option<Stated> {
    let stated = stated::bare(level.text)?;
    let others = || above.iter().chain(below);
    if stated.unit.unit == Unit::ONE || others().any(|text| units::in_heading(text).is_some()) {
        return None;
    }
    let named: Vec<Quantity> = others().flat_map(|text| Quantity::named_in(text)).collect();
    let is_named =
        Quantity::of(&stated.unit.unit).is_some_and(|quantity| named.contains(&quantity));
    let is_letter = level.text.chars().count() == 1;
    let meant = match level.text.trim_matches(['(', ')', '.']).to_lowercase().as_str() {
        "min" => is_named,
        "in" => true,
        // Under "Dimensions" or "Mass", `m` and `t` may well be symbols.
        "m" | "t" | "l" | "h" | "s" if is_letter => {
            level.in_unit_row && (is_named || !named.contains(&Quantity::Length))
        }
        _ => is_named || level.in_unit_row && !(is_letter && named.contains(&Quantity::Length)),
    };
    meant.then_some(stated)
}

fn is_unit_row(band: &Band, row: usize) -> bool {
    let texts = (0..band.sheet.width())
        .filter(|&column| band.forms[row][column] == Form::Text)
        .map(|column| band.text(row, column));
    let texts: Vec<&str> = texts.collect();
    let bare: Vec<&str> =
        texts.iter().copied().filter(|text| stated::bare(text).is_some()).collect();
    let has_a_sure_one = bare.iter().any(|text| units::in_heading(text).is_some());
    let is_under_names = || {
        (0..band.sheet.width()).all(|column| {
            band.forms[row][column] != Form::Text
                || row > 0 && band.forms[row - 1][column] == Form::Text
        })
    };
    band.depth > 1
        && 3 * bare.len() >= 2 * texts.len()
        && (has_a_sure_one || bare.len() == texts.len() && is_under_names())
}
