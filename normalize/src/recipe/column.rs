//! What a recipe may say about a column.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

use indexmap::IndexMap;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use toml::Spanned;

use super::Positions;
use super::scalars::{FromShort, Several, Short};
use crate::text::dialect::Dialect;
use crate::text::pattern::Pattern;
use crate::text::reading::Separator;
use crate::text::units::{self, PrintedUnit};
use crate::vocabulary::fold;

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ColumnSpec {
    /// What the column holds, as `NAME.qualifier [unit]`. NAME is a property or a drawing letter.
    /// Each part may be left out.
    pub is: Name,
    /// An English description. With one, NAME need not be in the vocabulary.
    pub about: Option<String>,
    /// The output name, without its unit.
    pub name: Option<String>,
    /// Leave the column out, for this reason.
    pub skip: Option<String>,
    /// Whether a blank cell repeats the one above.
    pub merged: Option<bool>,
    /// The kind of value, where the cells mislead.
    pub holds: Option<Holds>,
    /// What the separator means in a cell such as `1,587`.
    pub ambiguous: Option<Separator>,
    /// Read only the first group of this pattern.
    pub take: Option<Pattern>,
    /// With `take`: the text to read instead, in which `$1` is the first group.
    pub to: Option<String>,
    /// With `take`: the text to read where the pattern does not match. Empty for no value.
    pub otherwise: Option<String>,
    /// Printed texts, and what to read for each.
    pub map: IndexMap<String, String>,
    /// Give each item its own row. The pattern matches between items.
    pub split: Option<Pattern>,
    /// A `+` and a `-` figure on different lines are two limits for the whole group of rows.
    pub by_sign: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Holds {
    Numbers,
    Ranges,
    Lists,
    Text,
    Marks,
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
pub struct Name {
    #[schemars(skip)]
    pub base: Option<String>,
    #[schemars(skip)]
    pub qualifier: Option<String>,
    #[schemars(skip)]
    pub unit: Option<PrintedUnit>,
}

impl TryFrom<String> for Name {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let (label, unit) =
            match text.trim().strip_suffix(']').and_then(|text| text.split_once('[')) {
                Some((label, unit)) => (
                    label,
                    Some(
                        units::parse(unit)
                            .or_else(|| as_released(unit))
                            .ok_or_else(|| format!("`{unit}` is not a known unit"))?,
                    ),
                ),
                None => (text.as_str(), None),
            };
        let (base, qualifier) = label.trim().split_once('.').unwrap_or((label.trim(), ""));
        if !base.chars().chain(qualifier.chars()).all(|c| c.is_alphanumeric() || c == '_') {
            return Err(format!(
                "`{text}` is not of the form `NAME.qualifier [unit]`, with letters, digits and `_`"
            ));
        }
        let given = |part: &str| (!part.is_empty()).then(|| part.to_owned());
        Ok(Self { base: given(base), qualifier: given(qualifier), unit })
    }
}

/// Today's grammar refuses some products that format 1 took, such as `N.m.kg`.
fn as_released(unit: &str) -> Option<PrintedUnit> {
    let _in_use = Dialect::FORMAT_1.enter();
    units::parse(unit)
}

impl Name {
    /// Whether the name is a word, which the vocabulary should know, rather than a drawing letter.
    pub fn is_word(name: &str) -> bool {
        let is_word = |part: &str| part.len() >= 3 && part.bytes().all(|b| b.is_ascii_lowercase());
        name.split('_').next().is_some_and(is_word)
    }
}

impl FromShort for ColumnSpec {
    fn from_short(text: &str) -> Result<Self, String> {
        Ok(Self { is: text.to_owned().try_into()?, ..Self::default() })
    }
}

impl ColumnSpec {
    /// `self`, with the gaps filled from `under`.
    pub fn over(&self, under: &Self) -> Self {
        let (top, under) = (self.clone(), under.clone());
        let renamed =
            top.is.base.is_some() && under.is.base.is_some() && top.is.base != under.is.base;
        let under = if renamed { Self::default() } else { under };
        Self {
            is: Name {
                base: top.is.base.or(under.is.base),
                qualifier: top.is.qualifier.or(under.is.qualifier),
                unit: top.is.unit.or(under.is.unit),
            },
            about: top.about.or(under.about),
            name: top.name.or(under.name),
            skip: top.skip.or(under.skip),
            merged: top.merged.or(under.merged),
            holds: top.holds.or(under.holds),
            ambiguous: top.ambiguous.or(under.ambiguous),
            take: top.take.or(under.take),
            to: top.to.or(under.to),
            otherwise: top.otherwise.or(under.otherwise),
            map: under.map.into_iter().chain(top.map).collect(),
            split: top.split.or(under.split),
            by_sign: top.by_sign || under.by_sign,
        }
    }
}

/// Which printed columns an entry of `columns` is about.
#[derive(Clone, Debug)]
pub enum Selector {
    /// `line` counts the lines of a stacked row, from 1.
    At { positions: Positions, line: usize },
    /// A label, or the text of a header cell.
    Named { name: String, folded: String },
}

impl Selector {
    fn parse(text: &str) -> Self {
        let (positions, line) = text.split_once(':').unwrap_or((text, "1"));
        match (Positions::parse(positions), line.parse()) {
            (Some(positions), Ok(line)) => Self::At { positions, line },
            _ => Self::Named { name: text.to_owned(), folded: fold(text) },
        }
    }
}

#[derive(Clone, Debug)]
pub struct ColumnEntry {
    pub selector: Selector,
    /// Several when one printed column gives several.
    pub specs: Vec<ColumnSpec>,
    pub span: Range<usize>,
    /// It comes from a template, which may name columns that a table lacks.
    pub inherited: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Columns {
    pub entries: Vec<ColumnEntry>,
    /// For an array, its length: cells past it are under no heading.
    pub listed: Option<usize>,
}

type Written = Spanned<Several<Short<ColumnSpec>>>;

impl Columns {
    fn push(&mut self, selector: &str, written: Written) {
        let span = written.span();
        let specs = written.into_inner().0.into_iter().map(|spec| spec.0).collect();
        self.entries.push(ColumnEntry {
            selector: Selector::parse(selector),
            specs,
            span,
            inherited: false,
        });
    }

    pub fn over(&self, template: &Self) -> Self {
        let inherited =
            template.entries.iter().map(|entry| ColumnEntry { inherited: true, ..entry.clone() });
        Self {
            entries: inherited.chain(self.entries.clone()).collect(),
            listed: self.listed.or(template.listed),
        }
    }
}

impl<'de> Deserialize<'de> for Columns {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct ListOrTable;
        impl<'de> Visitor<'de> for ListOrTable {
            type Value = Columns;
            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("an array with an item per printed column, or a table keyed by position or header")
            }
            fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Columns, A::Error> {
                let mut columns = Columns::default();
                while let Some(written) = items.next_element()? {
                    columns.push(&(columns.entries.len() + 1).to_string(), written);
                }
                columns.listed = Some(columns.entries.len());
                Ok(columns)
            }
            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Columns, A::Error> {
                let mut columns = Columns::default();
                while let Some((selector, written)) = map.next_entry::<String, _>()? {
                    columns.push(&selector, written);
                }
                Ok(columns)
            }
        }
        deserializer.deserialize_any(ListOrTable)
    }
}

impl JsonSchema for Columns {
    fn schema_name() -> Cow<'static, str> {
        "Columns".into()
    }
    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let item = generator.subschema_for::<Several<Short<ColumnSpec>>>();
        json_schema!({ "anyOf": [{ "type": "array", "items": item }, { "type": "object", "additionalProperties": item }] })
    }
}
