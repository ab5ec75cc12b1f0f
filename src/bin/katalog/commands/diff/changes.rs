//! The comparison of two builds, row by row.

use std::collections::{BTreeSet, HashSet};

use katalog::Citation;
use katalog_model::{Diagnostic, Unit};
use rayon::prelude::*;
use serde::Serialize;
use serde_json::Value;

use super::evidence::Evidence;
use super::package::{Build, Field, Layer, Resource};
use super::rows::Rows;
use super::schema::{self, SchemaChange};
use crate::wording::counted;

#[derive(Serialize)]
pub struct Changes {
    pub breaking: bool,
    pub schema: Vec<SchemaChange>,
    /// Product tables, then views; only those that differ.
    pub tables: Vec<TableChanges>,
    /// What could not be compared.
    pub notes: Vec<String>,
}

#[derive(Serialize)]
pub struct TableChanges {
    pub table: String,
    pub layer: Layer,
    #[serde(skip)]
    pub is_in_one_build_only: bool,
    pub added: Vec<Product>,
    pub removed: Vec<Product>,
    pub changed: Vec<CellChange>,
}

#[derive(Serialize)]
pub struct Product {
    pub key: String,
    pub place: Option<Citation>,
}

/// A change of value, of status, or of both.
#[derive(Serialize)]
pub struct CellChange {
    pub key: String,
    pub column: String,
    unit: Option<String>,
    old: Value,
    new: Value,
    old_status: Option<String>,
    new_status: Option<String>,
    pub old_place: Option<Citation>,
    pub new_place: Option<Citation>,
}

/// One build's edition of a table, which it may lack.
struct Side<'a> {
    table: Option<&'a Resource>,
    rows: Rows,
    evidence: &'a Evidence,
}

impl Changes {
    pub fn between(old: &Build, new: &Build) -> Result<Self, Diagnostic> {
        let (old_evidence, new_evidence) =
            rayon::join(|| Evidence::read(old), || Evidence::read(new));
        let builds = [(old, &old_evidence?), (new, &new_evidence?)];
        let all = old.resources.values().chain(new.resources.values());
        let names: BTreeSet<_> = all.map(|table| (table.layer, table.name.as_str())).collect();
        let compared: Vec<_> = names
            .into_par_iter()
            .filter(|&(layer, name)| {
                layer != Layer::Evidence && !is_unchanged_without_file(old, new, name)
            })
            .map(|(layer, name)| {
                let [old, new] = builds.map(|(build, evidence)| Side::read(build, name, evidence));
                Ok(TableChanges::between(name, layer, &old?, &new?))
            })
            .collect();
        let mut tables = compared.into_iter().collect::<Result<Vec<_>, Diagnostic>>()?;
        drop_lists_of_unmatched_products(&mut tables, new);
        tables.retain(|table| table.len() > 0);
        let notes = builds.iter().filter(|(_, evidence)| !evidence.is_present).map(|(build, _)| {
            let folder = build.folder.display();
            format!("{folder} has no facts table, so its places are missing and statuses were not compared")
        });
        let schema = schema::compare(old, new);
        let breaking = schema.iter().any(|change| change.breaking);
        Ok(Self { breaking, schema, tables, notes: notes.collect() })
    }

    pub fn is_empty(&self) -> bool {
        self.schema.is_empty() && self.tables.is_empty()
    }

    /// The counts in words. Views repeat the product tables, so they are counted apart.
    pub fn summary(&self) -> String {
        let of = |layer| self.tables.iter().filter(move |table| table.layer == layer);
        let breaking = self.schema.iter().filter(|change| change.breaking).count();
        let schema = [
            (breaking, "breaking change", ""),
            (self.schema.len() - breaking, "compatible schema change", ""),
        ];
        let in_views = (of(Layer::View).map(TableChanges::len).sum(), "change", " in views");
        let counts = schema.into_iter().chain(row_counts(of(Layer::Product), "product"));
        in_words(counts.chain([in_views]))
    }
}

type Count = (usize, &'static str, &'static str);

fn row_counts<'a>(tables: impl Iterator<Item = &'a TableChanges>, row: &'static str) -> [Count; 4] {
    let (mut added, mut removed, mut values, mut statuses) = (0, 0, 0, 0);
    for table in tables {
        added += table.added.len();
        removed += table.removed.len();
        values += table.changed.iter().filter(|cell| cell.old != cell.new).count();
        statuses += table.changed.iter().filter(|cell| cell.statuses().is_some()).count();
    }
    [
        (added, row, " added"),
        (removed, row, " removed"),
        (values, "value", " changed"),
        (statuses, "status change", ""),
    ]
}

fn in_words(counts: impl IntoIterator<Item = Count>) -> String {
    let counts = counts.into_iter().filter(|(count, ..)| *count > 0);
    let words: Vec<_> = counts.map(|(count, noun, rest)| counted(count, noun) + rest).collect();
    if words.is_empty() { "No changes".to_owned() } else { words.join(", ") }
}

/// A product that was added or removed is one change, whatever its lists hold.
fn drop_lists_of_unmatched_products(tables: &mut [TableChanges], build: &Build) {
    let mut unmatched = HashSet::new();
    for table in tables.iter() {
        let products = table.added.iter().chain(&table.removed);
        unmatched.extend(products.map(|product| (table.table.clone(), product.key.clone())));
    }
    for table in tables {
        let Some(owner) = build.resources.get(&table.table).and_then(|list| list.list_of.as_ref())
        else {
            continue;
        };
        table.changed.retain(|cell| !unmatched.contains(&(owner.clone(), cell.key.clone())));
    }
}

/// A table's file is not needed if both descriptors give it the same hash.
fn is_unchanged_without_file(old: &Build, new: &Build, table: &str) -> bool {
    let [old_hash, new_hash] = [old, new].map(|build| build.resources.get(table)?.hash.as_ref());
    old_hash.is_some()
        && old_hash == new_hash
        && [old, new].iter().any(|b| b.file_of(table).is_none())
}

impl<'a> Side<'a> {
    fn read(build: &'a Build, name: &str, evidence: &'a Evidence) -> Result<Self, Diagnostic> {
        let table = build.resources.get(name);
        let rows = table.map(|table| Rows::read(build, table)).transpose()?;
        Ok(Self { table, rows: rows.unwrap_or_default(), evidence })
    }

    fn fields(&self) -> &'a [Field] {
        self.table.map_or(&[], |table| &table.schema.fields)
    }

    fn is_list(&self) -> bool {
        self.table.is_some_and(|table| table.list_of.is_some())
    }

    /// The status and place of a cell.
    fn origin(&self, key: &str, field: &Field) -> Option<(&'a String, &'a Citation)> {
        let table = self.table.map(|table| table.list_of.as_ref().unwrap_or(&table.name))?;
        let origin = self.evidence.of(table, key, field.name_in_facts())?;
        Some((&origin.status, &origin.place))
    }

    fn products_not_in(&self, other: &Self) -> Vec<Product> {
        let keys = self.rows.rows.iter().map(|(key, _)| key);
        let product = |key: &String| {
            // The first keys may be merged from a row above; the last stands in the row itself.
            let mut keys = self.fields().iter().rev().filter(|field| field.in_key);
            let origin = keys.find_map(|field| self.origin(key, field));
            Product { key: key.clone(), place: origin.map(|(_, place)| place.clone()) }
        };
        keys.filter(|key| other.rows.get(key).is_none()).map(product).collect()
    }
}

impl TableChanges {
    fn between(name: &str, layer: Layer, old: &Side, new: &Side) -> Self {
        // A list's rows are items of a product, so one that comes or goes is a change of value.
        let is_list = old.is_list() || new.is_list();
        let (added, removed) = match is_list {
            true => Default::default(),
            false => (new.products_not_in(old), old.products_not_in(new)),
        };
        let shared = new.fields().iter().enumerate().filter_map(|(new_at, field)| {
            let is_same = |other: &Field| other.name == field.name && other.unit == field.unit;
            let is_value = !(is_list && (field.in_key || ["key", "item"].contains(&&*field.name)));
            let old_at = old.fields().iter().position(is_same).filter(|_| is_value)?;
            Some((field, old_at, new_at))
        });
        let shared: Vec<_> = shared.collect();
        let gone = old.rows.rows.iter().filter(|(key, _)| new.rows.get(key).is_none());
        let mut changed = Vec::new();
        for (key, _) in new.rows.rows.iter().chain(gone) {
            let (old_row, new_row) = (old.rows.get(key), new.rows.get(key));
            if !is_list && (old_row.is_none() || new_row.is_none()) {
                continue;
            }
            for &(field, old_at, new_at) in &shared {
                let values = [(old_row, old_at), (new_row, new_at)]
                    .map(|(row, at)| row.map_or(&Value::Null, |row| &row[at]));
                changed.extend(CellChange::between(key, field, layer, [old, new], values));
            }
        }
        let is_in_one_build_only = old.table.is_none() || new.table.is_none();
        Self { table: name.to_owned(), layer, is_in_one_build_only, added, removed, changed }
    }

    pub fn len(&self) -> usize {
        self.added.len() + self.removed.len() + self.changed.len()
    }

    pub fn summary(&self) -> String {
        let row = if self.layer == Layer::View { "row" } else { "product" };
        in_words(row_counts(std::iter::once(self), row))
    }
}

impl CellChange {
    fn between(
        key: &str,
        field: &Field,
        layer: Layer,
        sides: [&Side; 2],
        [old, new]: [&Value; 2],
    ) -> Option<Self> {
        // A view's statuses are those of the product tables, which report them.
        if old == new && layer == Layer::View {
            return None;
        }
        let origins = sides.map(|side| side.origin(key, field));
        let [old_status, new_status] = origins.map(|origin| origin.map(|(status, _)| status));
        let can_compare = sides.iter().all(|side| side.evidence.is_present);
        if old == new && (old_status == new_status || !can_compare) {
            return None;
        }
        // A blank that is now withheld has no value on either side, and still differs.
        let blank = (can_compare && old == new).then(|| "blank".to_owned());
        let [old_status, new_status] =
            [old_status, new_status].map(|s| s.cloned().or(blank.clone()));
        let [old_place, new_place] = origins.map(|origin| origin.map(|(_, place)| place.clone()));
        Some(Self {
            key: key.to_owned(),
            column: field.name.clone(),
            unit: field.unit.clone(),
            old: old.clone(),
            new: new.clone(),
            old_status,
            new_status,
            old_place,
            new_place,
        })
    }

    /// The old and the new value with their unit, for people.
    pub fn values(&self) -> [String; 2] {
        let unit = self.unit.as_deref().map(Unit::new);
        [&self.old, &self.new].map(|value| match unit.as_ref().map_or("", Unit::symbol) {
            symbol if symbol.is_empty() || value.is_null() => spelled(value),
            symbol => format!("{} {symbol}", spelled(value)),
        })
    }

    /// `printed → corrected`, if the status changed.
    pub fn statuses(&self) -> Option<String> {
        let (old, new) = self.old_status.as_ref().zip(self.new_status.as_ref())?;
        (old != new).then(|| format!("{old} → {new}"))
    }
}

fn spelled(value: &Value) -> String {
    match value {
        Value::Null => "(none)".to_owned(),
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(spelled).collect::<Vec<_>>().join(", "),
        // Without an exponent, as in the CSV.
        other => other.as_f64().map_or_else(|| other.to_string(), |number| number.to_string()),
    }
}
