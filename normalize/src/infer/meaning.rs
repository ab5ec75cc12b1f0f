//! What a column holds and what it is called, from its header, its unit and its cells.

use katalog_ingest::look::Look;
use katalog_model::Unit;

use super::sheet::Slot;
use super::stated::is_limit;
use super::{fit, stated, unit_column};
use crate::text::cell::{self, Printed};
use crate::text::dialect::notation;
use crate::text::units::{self, PrintedUnit, Quantity, currency};
use crate::text::words::has_phrase;
use crate::vocabulary::heading::{self, Heading};
use crate::vocabulary::{Property, Vocabulary, fold};

/// So many cells tell what a column holds.
const SAMPLE: usize = 200;
/// A figure is seldom printed with so many digits and no separator.
const SHORTEST_CODE: usize = 7;

#[derive(Clone, Debug, Default)]
pub(crate) struct Meaning {
    /// What recipes and keys call the column: `mass.hub`, `H_1`. Empty where nothing names it.
    pub label: String,
    /// The output name without its unit: `mass_hub`, `dim_h1`.
    pub stem: String,
    pub about: String,
    pub property: Option<String>,
    pub unit: Option<PrintedUnit>,
    /// A property that the header names, but for which no unit is printed.
    pub lacks_unit_of: Option<String>,
    /// Its cells are names, however much they look like figures.
    pub is_name: bool,
}

impl Meaning {
    pub fn of_property(property: &Property) -> Self {
        let (name, about) = (&property.name, property.about.trim_end_matches('.'));
        Self { property: Some(name.clone()), ..Self::of_words(name, about) }
    }

    pub fn of_words(name: &str, about: &str) -> Self {
        let (label, about) = (name.to_owned(), about.to_owned());
        Self { stem: snake_case(name), label, about, ..Self::default() }
    }

    /// `dim_h1` for `H_1`, and `dim_d_lc` for a lower-case `d`, so that `d` and `D` stay apart.
    pub fn of_letter(symbol: &str, unit: Option<&PrintedUnit>) -> Self {
        let case = if symbol.starts_with(char::is_lowercase) { "_lc" } else { "" };
        let about = match unit.is_some_and(|printed| printed.unit == Unit::MM) {
            true => format!("Dimension {symbol} of the catalogue's drawing"),
            false => format!("What the catalogue labels {symbol}"),
        };
        let stem = ["dim_", &plain_letters(symbol), case].concat();
        Self { label: symbol.to_owned(), stem, about, ..Self::default() }
    }

    pub fn qualified(mut self, qualifier: Option<&str>) -> Self {
        if let Some(qualifier) = qualifier {
            let joint = if self.label.contains('.') { '_' } else { '.' };
            self.label = format!("{}{joint}{qualifier}", self.label);
            self.stem = format!("{}_{}", self.stem, snake_case(qualifier));
            self.about = format!("{} ({})", self.about, qualifier.replace('_', " "));
        }
        self
    }

    /// Named by all the words of its header, for a column whose short name another has too.
    pub fn in_full(&self, header: &[&str], vocabulary: &Vocabulary) -> Option<Self> {
        let words = worded(header, self.unit.as_ref()).join(" ");
        let name = Some(slug(&words, 8)).filter(|name| !name.is_empty())?;
        let named = Self::of_slug(name, header, true, vocabulary);
        Some(Self { label: named.label, stem: named.stem, about: named.about, ..self.clone() })
    }

    fn of_slug(mut name: String, header: &[&str], is_whole: bool, vocabulary: &Vocabulary) -> Self {
        if name == "key" || name == "item" || name.starts_with(|c: char| c.is_ascii_digit()) {
            name.insert_str(0, "printed_");
        }
        // Such a name promises whole numbers.
        if name.ends_with("_count") && !is_whole {
            name.push_str("_value");
        }
        let mut meaning = Self::of_words(&name, &header.join(" / "));
        // Rules take a column with a property's label to be in that property's unit.
        if vocabulary.property(&name).is_some_and(|property| property.unit.is_some()) {
            meaning.label.insert_str(0, "printed_");
        }
        meaning
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ColumnPlace {
    First,
    /// Each cell holds the quantity of its row.
    ByRow,
    Other,
}

/// Infers a column's meaning. `header` is top first; `unit` is what the plan gives its cells.
pub(crate) fn infer(
    header: &[&str],
    unit: Option<&PrintedUnit>,
    (slots, place): (&[Slot], ColumnPlace),
    vocabulary: &Vocabulary,
) -> Meaning {
    // In a turned table, the heading of the column of units lands over the products' names.
    let is_noise = |text: &str| header.len() > 1 && unit_column::is_its_heading(text);
    let header: &[&str] = &header.iter().copied().filter(|it| !is_noise(it)).collect::<Vec<_>>();
    let mut cells = Cells::of(slots);
    cells.unit = cells.unit.filter(|_| place != ColumnPlace::ByRow);
    if let Some(meaning) =
        identifiers(header, vocabulary).filter(|_| unit.is_none() && cells.unit.is_none())
    {
        return meaning;
    }
    let named: Vec<Quantity> = header.iter().flat_map(|text| Quantity::named_in(text)).collect();
    // The model `15W` is no power.
    let heads_names = || {
        let property = heading::read(header, vocabulary).property;
        property.is_some_and(|name| stated::is_a_designation(&name))
            && !header.iter().any(|it| is_limit(it))
    };
    let are_models = cells.end_in_a_capital && (place == ColumnPlace::First || heads_names());
    let is_name = unit.is_none()
        && named.is_empty()
        && place != ColumnPlace::ByRow
        && (cells.are_codes || are_models);
    cells.unit = cells.unit.filter(|_| !is_name);
    if named.contains(&Quantity::Price)
        && cells.figures > 0
        && unit.is_none_or(|it| currency::is_money(&it.unit))
    {
        return Meaning { unit: unit.cloned(), ..price(header) };
    }
    let measured_in = unit.or(cells.unit.as_ref());
    let heading = read_header(header, measured_in, vocabulary);
    let named = heading.property.as_ref().and_then(|name| vocabulary.property(name));
    // "Typ" is a product's type in the first column, and its typical value beside "Min" and "Max".
    let is_typical = place != ColumnPlace::First && header.last().is_some_and(|it| is_limit(it));
    let holds_limits = cells.figures > 0 && (place == ColumnPlace::ByRow || is_typical);
    let property = named.filter(|property| {
        cells.suit(property, unit) && !(holds_limits && property.unit.is_none())
    });
    let words = worded(header, unit);
    let leaf = words.last().map_or("", String::as_str);
    let is_letter = measured_in.is_none_or(|it| it.unit == Unit::MM)
        && stated::is_symbol(leaf)
        && !(unit.is_none() && stated::is_row_number(leaf));

    let meaning = match (property, &heading.symbol) {
        (Some(property), _) => {
            Meaning::of_property(property).qualified(heading.qualifier.as_deref())
        }
        (None, Some(symbol)) if is_letter && !plain_letters(symbol).is_empty() => {
            Meaning::of_letter(symbol, measured_in).qualified(heading.qualifier.as_deref())
        }
        _ => match short_name(&words) {
            Some(name) => Meaning::of_slug(name, header, cells.are_whole, vocabulary),
            None => Meaning::default(),
        },
    };
    let is_count = property.is_some_and(|property| property.unit == Some(Unit::ONE));
    let is_bare = property.is_none() && measured_in.is_none() && cells.figures > cells.texts;
    let lacking = named.filter(|it| is_bare && it.unit.as_ref().is_some_and(|it| *it != Unit::ONE));
    Meaning {
        unit: unit.cloned().or_else(|| is_count.then(|| PrintedUnit::of(Unit::ONE))),
        is_name,
        lacks_unit_of: lacking.map(|property| property.name.clone()),
        ..meaning
    }
}

/// A column of article numbers, where its heading says so.
fn identifiers(header: &[&str], vocabulary: &Vocabulary) -> Option<Meaning> {
    let name = match header.last()? {
        leaf if has_phrase(leaf, &notation().barcode) => "ean",
        leaf if fit::names_identifiers(leaf) => "code",
        _ => return None,
    };
    Some(Meaning { is_name: true, ..Meaning::of_property(vocabulary.property(name)?) })
}

fn price(header: &[&str]) -> Meaning {
    let says = |phrases| header.iter().any(|text| has_phrase(text, phrases));
    let name = match (says(&notation().net), says(&notation().gross)) {
        (true, false) => "net_price",
        (false, true) => "gross_price",
        _ => "price",
    };
    Meaning::of_words(name, &header.join(" / "))
}

/// The unit tells `W [kg]`, a mass, from `W [mm]`, wherever it is printed.
fn read_header(header: &[&str], unit: Option<&PrintedUnit>, vocabulary: &Vocabulary) -> Heading {
    let mut levels: Vec<&str> =
        header.iter().copied().filter(|text| !is_just(text, unit)).collect();
    let is_stated = |unit: &&PrintedUnit| {
        let innermost = levels.iter().rev().find_map(|text| vocabulary.known.unit_in(text));
        innermost.is_some_and(|it| it.unit == unit.unit)
    };
    let unit_row = unit.filter(|unit| !is_stated(unit)).map(|it| format!("[{}]", it.unit.code()));
    levels.extend(unit_row.as_deref());
    heading::read(&levels, vocabulary)
}

/// Whether a header cell is the column's unit and nothing else: the `W` under `Power`.
fn is_just(text: &str, unit: Option<&PrintedUnit>) -> bool {
    unit.is_some_and(|unit| stated::bare(text).is_some_and(|stated| stated.unit == *unit))
}

/// The header cells that say more than a unit, each without its unit.
fn worded(header: &[&str], unit: Option<&PrintedUnit>) -> Vec<String> {
    let words = |text: &&str| units::in_heading(text).map_or((*text).to_owned(), |(_, rest)| rest);
    let texts = header.iter().filter(|text| header.len() == 1 || !is_just(text, unit)).map(words);
    texts.filter(|words| words.contains(char::is_alphanumeric)).collect()
}

/// The lowest header cell, after its parent where it says little: `load_rating_c0`, `voltage_max`.
fn short_name(words: &[String]) -> Option<String> {
    let (leaf, parents) = words.split_last()?;
    let name = slug(leaf, 4);
    let says_little = name.len() <= 3 || is_limit(leaf) || !leaf.starts_with(char::is_alphabetic);
    let parent = parents.last().filter(|_| says_little).map(|parent| slug(parent, 3));
    let parts: Vec<String> = parent.into_iter().chain([name]).filter(|it| !it.is_empty()).collect();
    (!parts.is_empty()).then(|| parts.join("_"))
}

/// What the first cells of a column are.
#[derive(Default)]
struct Cells {
    figures: usize,
    texts: usize,
    marks: usize,
    are_whole: bool,
    /// Its figures are bare digits, and padded with zeros, very long, or among codes such as `JU-14`.
    are_codes: bool,
    /// Every figure has a capital letter run on to it.
    end_in_a_capital: bool,
    /// The unit that most figures carry themselves.
    unit: Option<PrintedUnit>,
}

impl Cells {
    fn of(slots: &[Slot]) -> Self {
        let mut cells = Self { are_whole: true, ..Self::default() };
        let mut units = Vec::new();
        for slot in slots.iter().filter(|slot| !slot.is_blank()).take(SAMPLE) {
            match cell::parse(slot.text()) {
                Printed::Empty | Printed::Dash => {}
                Printed::Mark => cells.marks += 1,
                Printed::Text | Printed::Damaged(_) => cells.texts += 1,
                printed => {
                    cells.figures += 1;
                    cells.are_whole &= printed.terms().all(|term| {
                        term.numeral.value.is_integer() && i32::try_from(term.numeral.value).is_ok()
                    });
                    units.extend(printed.terms().find_map(|term| term.unit.clone()));
                }
            }
        }
        let texts = || slots.iter().filter(|slot| !slot.is_blank()).take(SAMPLE).map(Slot::text);
        let digits = || texts().filter(|text| text.bytes().all(|byte| byte.is_ascii_digit()));
        let is_padded = digits().any(|text| text.len() > 2 && text.starts_with('0'));
        let long = digits().filter(|text| text.len() >= SHORTEST_CODE && !text.ends_with("00"));
        let is_code = |text: &&str| Look::of(text) == Look::Code && !text.contains(' ');
        let are_among_codes = 4 * texts().filter(is_code).count() > texts().count()
            && digits().all(|text| text.len() > 3);
        cells.are_codes = (is_padded || are_among_codes || 2 * long.count() > cells.figures)
            && 10 * digits().count() >= 9 * cells.figures;
        let is_model = |text: &&str| matches!(text.as_bytes(), [.., b'0'..=b'9', b'A'..=b'Z']);
        cells.end_in_a_capital =
            cells.figures > 0 && texts().filter(is_model).count() >= cells.figures;
        let first = units.first();
        let alike = units.iter().filter(|it| first.is_some_and(|first| first.unit == it.unit));
        cells.unit = first.filter(|_| 2 * alike.count() > cells.figures).cloned();
        cells
    }

    fn suit(&self, property: &Property, unit: Option<&PrintedUnit>) -> bool {
        let unit = unit.or(self.unit.as_ref()).map(|printed| &printed.unit);
        match &property.unit {
            _ if property.is_mark => self.marks > self.figures + self.texts,
            // "Hub" over 25 and 40 is more likely a measure than the name of a design.
            None => {
                unit.is_none()
                    && (self.texts >= self.figures || stated::is_a_designation(&property.name))
            }
            Some(one) if *one == Unit::ONE => {
                unit.is_none_or(|unit| unit == one)
                    && self.figures > self.texts
                    && (self.are_whole || !property.name.ends_with("_count"))
            }
            Some(own) => unit == Some(own) && self.figures > 0,
        }
    }
}

/// The first words of a text, in ASCII snake case.
pub fn slug(text: &str, most_words: usize) -> String {
    let ascii = |word: &str| {
        let mut letters = plain_letters(&deunicode::deunicode(word));
        letters.truncate(14);
        letters
    };
    let words =
        text.split(|c: char| !c.is_alphanumeric()).map(ascii).filter(|word| !word.is_empty());
    words.take(most_words).collect::<Vec<_>>().join("_")
}

fn snake_case(text: &str) -> String {
    let words = text.split('_').map(plain_letters);
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
}

fn plain_letters(text: &str) -> String {
    let mut letters = fold(text);
    letters.retain(|c| c.is_ascii_alphanumeric());
    letters
}
