//! Finds the columns of a table that the names in a rule stand for.

use katalog_model::{Column, Table};

/// A label's two parts: `mass` and `hub` for `mass.hub`.
pub fn split_label(column: &Column) -> (&str, &str) {
    let dot = column.label.bytes().position(|byte| byte == b'.');
    let (base, rest) = column.label.split_at(dot.unwrap_or(column.label.len()));
    (base, rest.get(1..).unwrap_or(rest))
}

/// Whether `name` is the column's label, with or without its qualifier, or its property.
pub fn is_named(column: &Column, name: &str) -> bool {
    let has_its_initial = column.label.as_bytes().first() == name.as_bytes().first();
    has_its_initial && (column.label == name || split_label(column).0 == name)
        || column.property.as_deref() == Some(name)
}

/// A column for each name. Qualified columns pair up, so that `max_torque = 2*rated_torque` is
/// checked once for `.92` and once for `.98`; a column with no qualifier serves for all.
pub fn bindings(names: &[String], table: &Table) -> Vec<Vec<usize>> {
    if !names.iter().all(|name| table.columns.iter().any(|column| is_named(column, name))) {
        return Vec::new();
    }
    let mut named: Vec<_> = table.columns.iter().enumerate().collect();
    named.retain(|(_, column)| names.iter().any(|name| is_named(column, name)));
    let columns = || named.iter().copied();
    let find = |name: &str, qualifier: &str| {
        let qualified = |wanted: &str| {
            let fitting = || columns().filter(|(_, column)| split_label(column).1 == wanted);
            let by_label = fitting().find(|(_, column)| split_label(column).0 == name);
            by_label.or_else(|| fitting().find(|(_, column)| is_named(column, name)))
        };
        let exact = || columns().find(|(_, column)| column.label == name);
        qualified(qualifier).or_else(exact).or_else(|| qualified("")).map(|(at, _)| at)
    };
    let mut qualifiers: Vec<&str> = named.iter().map(|(_, column)| split_label(column).1).collect();
    qualifiers.sort_unstable();
    qualifiers.dedup();
    let bind = |qualifier| names.iter().map(|name| find(name, qualifier)).collect();
    let mut bindings: Vec<Vec<usize>> = qualifiers.into_iter().filter_map(bind).collect();
    bindings.sort();
    bindings.dedup();
    // If `L`, `l` and `E` are all there, a lone `l.flange` is another part's length, and
    // `L = 2*l + E` is not checked with it.
    let qualified = |columns: &Vec<usize>| {
        columns.iter().filter(|&&at| !split_label(&table.columns[at]).1.is_empty()).count()
    };
    if names.len() > 1 && bindings.iter().any(|columns| qualified(columns) == 0) {
        bindings.retain(|columns| qualified(columns) != 1);
    }
    bindings
}
