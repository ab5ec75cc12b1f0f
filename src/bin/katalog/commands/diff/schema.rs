//! Changes to tables and columns, and which of them break a reader.

use std::fmt;

use serde::Serialize;

use super::package::{Build, Field, Resource};

#[derive(Serialize)]
pub struct SchemaChange {
    pub kind: Kind,
    pub breaking: bool,
    table: Option<String>,
    column: Option<String>,
    old: Option<String>,
    new: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    FormatChanged,
    TableRemoved,
    TableAdded,
    KeyChanged,
    ColumnRemoved,
    ColumnRenamed,
    ColumnAdded,
    TypeChanged,
    UnitChanged,
    DescriptionChanged,
}

impl SchemaChange {
    fn new(kind: Kind, table: Option<&str>, column: Option<&str>) -> Self {
        let breaking =
            !matches!(kind, Kind::TableAdded | Kind::ColumnAdded | Kind::DescriptionChanged);
        let (table, column) = (table.map(str::to_owned), column.map(str::to_owned));
        Self { kind, breaking, table, column, old: None, new: None }
    }

    /// The change, if the two differ.
    fn if_differ(self, old: &str, new: &str) -> Option<Self> {
        (old != new).then(|| Self { old: Some(old.to_owned()), new: Some(new.to_owned()), ..self })
    }
}

impl fmt::Display for SchemaChange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [table, column, old, new] = [&self.table, &self.column, &self.old, &self.new]
            .map(|text| text.as_deref().unwrap_or_default());
        match self.kind {
            Kind::FormatChanged => write!(f, "dataset format {old} → {new}"),
            Kind::TableRemoved => write!(f, "table {table} removed"),
            Kind::TableAdded => write!(f, "table {table} added"),
            Kind::KeyChanged => write!(f, "{table}: key ({old}) → ({new})"),
            Kind::ColumnRemoved => write!(f, "{table}: column {column} removed"),
            Kind::ColumnRenamed => write!(f, "{table}: column {old} renamed to {new}"),
            Kind::ColumnAdded => write!(f, "{table}: column {column} added"),
            Kind::TypeChanged => write!(f, "{table}: column {column} changes type, {old} → {new}"),
            Kind::UnitChanged => write!(f, "{table}: column {column} changes unit, {old} → {new}"),
            Kind::DescriptionChanged => write!(f, "{table}: column {column} now means \"{new}\""),
        }
    }
}

/// The breaking changes come first.
pub fn compare(old: &Build, new: &Build) -> Vec<SchemaChange> {
    let format = SchemaChange::new(Kind::FormatChanged, None, None);
    let mut changes =
        Vec::from_iter(format.if_differ(&old.format.to_string(), &new.format.to_string()));
    for (name, table) in &old.resources {
        match new.resources.get(name) {
            Some(successor) => changes.extend(compare_tables(table, successor)),
            None => changes.push(SchemaChange::new(Kind::TableRemoved, Some(name), None)),
        }
    }
    let added = new.resources.keys().filter(|name| !old.resources.contains_key(*name));
    changes.extend(added.map(|name| SchemaChange::new(Kind::TableAdded, Some(name), None)));
    changes.sort_by_key(|change| !change.breaking);
    changes
}

fn compare_tables(old: &Resource, new: &Resource) -> Vec<SchemaChange> {
    let change = |kind, column| SchemaChange::new(kind, Some(&old.name), column);
    let mut changes =
        Vec::from_iter(change(Kind::KeyChanged, None).if_differ(&key(old), &key(new)));
    let mut added: Vec<&Field> =
        new.schema.fields.iter().filter(|field| old.field(&field.name).is_none()).collect();
    for field in &old.schema.fields {
        let change = |kind| change(kind, Some(&field.name));
        // A name ends in its unit, so a column with a new unit is known only by its label.
        let successor = new.field(&field.name).or_else(|| {
            let is_same = |other: &&Field| other.label == field.label && other.unit != field.unit;
            added.iter().position(is_same).map(|at| added.remove(at))
        });
        let Some(successor) = successor else {
            changes.push(change(Kind::ColumnRemoved));
            continue;
        };
        let [old_unit, new_unit] = [field, successor].map(|f| f.unit.as_deref().unwrap_or("none"));
        let differences = [
            change(Kind::TypeChanged).if_differ(&field.r#type, &successor.r#type),
            change(Kind::UnitChanged).if_differ(old_unit, new_unit),
            change(Kind::ColumnRenamed).if_differ(&field.name, &successor.name),
            change(Kind::DescriptionChanged).if_differ(&field.description, &successor.description),
        ];
        changes.extend(differences.into_iter().flatten());
    }
    changes.extend(added.iter().map(|field| change(Kind::ColumnAdded, Some(&field.name))));
    changes
}

fn key(table: &Resource) -> String {
    let fields = table.schema.fields.iter().filter(|field| field.in_key);
    fields.map(|field| field.label.as_deref().unwrap_or(&field.name)).collect::<Vec<_>>().join(", ")
}
