//! One module of the crate: the tables of a family, or the views.

use std::collections::BTreeMap;
use std::io::{self, Write};

use katalog_model::{Dataset, Kind};

use super::Names;
use super::ident::Scope;
use super::record::{Member, Record, Rows};
use super::set::Set;
use super::table::Table;
use crate::folder::Sink;
use crate::frame::Datum;
use crate::markdown::Literal;

/// The names that a module's own code uses.
const TYPES_IN_USE: &[&str] = &[
    "Catalogue",
    "Family",
    "Source",
    "Status",
    "Row",
    "Option",
    "Some",
    "None",
    "Ok",
    "Err",
    "Result",
];

pub(super) struct Module<'a> {
    pub name: String,
    pub about: String,
    pub tables: Vec<Rows<'a>>,
}

impl Module<'_> {
    pub fn write(&self, dataset: &Dataset, names: &Names, out: &mut Sink) -> io::Result<()> {
        let records: Vec<_> = self.tables.iter().map(|&rows| Record::new(dataset, rows)).collect();
        let (mut types, mut statics) = (Scope::without(TYPES_IN_USE), Scope::without(&[]));
        let type_names: Vec<_> =
            self.tables.iter().map(|&rows| types.camel(row_name(rows))).collect();
        let own_sets = variant_sets(&records, &mut types);
        let tables = records.iter().zip(type_names).map(|(record, type_name)| {
            let set_of = |member: &Member| match record.rows {
                Rows::Table(_) => own_sets.get(&member.ident).filter(|_| names_variants(member)),
                Rows::View(_) => shared_set(record, member, names),
            };
            Table {
                record,
                type_name,
                static_name: statics.snake(record.rows.name()).to_ascii_uppercase(),
                sets: record.members.iter().map(set_of).collect(),
                catalogues: &names.catalogues,
            }
        });
        let tables: Vec<_> = tables.collect();
        writeln!(out, "//! {}", Literal(&self.about))?;
        if !tables.is_empty() {
            writeln!(out, "\nuse crate::source::*;")?;
        }
        own_sets.values().try_for_each(|set| set.write(out))?;
        tables.iter().try_for_each(|table| table.write(out))
    }
}

/// A view is named in the plural, and its row in the singular.
fn row_name(rows: Rows<'_>) -> &str {
    match (rows, rows.name().strip_suffix('s')) {
        (Rows::View(_), Some(singular)) if !singular.ends_with(['s', 'u', 'i']) => singular,
        _ => rows.name(),
    }
}

/// Whether the member is a text key that tells apart the variants of a size.
fn names_variants(member: &Member) -> bool {
    let is_size = |name: &str| name.split('_').any(|word| word == "size");
    let is_first = member.field.part.is_some_and(|part| part.index == 0);
    member.column.is_key
        && member.column.kind == Kind::Text
        && !is_first
        && !is_size(&member.ident)
        && !member.field.property().is_some_and(is_size)
}

/// An enum for each such member, shared by the tables of the family.
fn variant_sets(records: &[Record], types: &mut Scope) -> BTreeMap<String, Set> {
    let mut sets = BTreeMap::new();
    for record in records.iter().filter(|record| matches!(record.rows, Rows::Table(_))) {
        for member in record.members.iter().filter(|member| names_variants(member)) {
            let set = sets
                .entry(member.ident.clone())
                .or_insert_with(|| Set::new(types.camel(&member.ident), &*member.field.about));
            for row in record.rows.indexes() {
                if let Datum::Text(text) = record.datum(row, member) {
                    set.add(&text);
                }
            }
        }
    }
    sets
}

fn shared_set<'n>(record: &Record, member: &Member, names: &'n Names) -> Option<&'n Set> {
    let set = match member.ident.as_str() {
        "catalogue" => &names.catalogues,
        "family" => &names.families,
        _ => return None,
    };
    let is_known = |row| matches!(record.datum(row, member), Datum::Text(text) if set.has(&text));
    let rows = record.rows.indexes();
    (!rows.is_empty() && rows.into_iter().all(is_known)).then_some(set)
}
