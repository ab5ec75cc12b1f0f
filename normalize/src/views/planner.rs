//! Looks up the names in a feed, and records a fault for each that names nothing.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use katalog_model::{Dataset, Diagnostic, Limits, Table};

use super::declaration::DeclaredView;
use super::feed::Options;
use super::join::{Origin, Step};
use super::syntax::{Name, unknown};
use crate::toml_file::TomlFile;

pub enum Fault {
    /// Wrong whatever the document says.
    Mistake(Diagnostic),
    /// The feed does not fit the tables, which damage to the document can also cause.
    Mismatch(Diagnostic),
}

pub struct Planner<'a, 'f> {
    pub dataset: &'a Dataset,
    pub tables: &'a BTreeMap<&'a str, usize>,
    pub file: &'a TomlFile,
    pub shared: &'a IndexMap<String, Options>,
    pub limits: &'a Limits,
    pub faults: &'f mut Vec<Fault>,
}

impl Planner<'_, '_> {
    pub fn field(&mut self, layout: &DeclaredView, name: &Name) -> Option<usize> {
        layout.field(name).or_else(|| {
            let lack = format!("the view `{}` has no column", layout.name);
            self.mistake(unknown(self.file, name, &lack, layout.labels()));
            None
        })
    }

    pub fn column(&mut self, table: &Table, name: &Name) -> Option<usize> {
        table.column(name).or_else(|| {
            let lack = format!("`{}` has no column", table.recipe_name);
            self.mismatch(unknown(self.file, name, &lack, labels(table)));
            None
        })
    }

    /// The column of this name in the first of `steps` that has one.
    pub fn origin(&mut self, steps: &[Step], name: &Name) -> Option<Origin> {
        find(steps, |table| table.column(name)).or_else(|| {
            let known = steps.iter().flat_map(|step| labels(step.table));
            self.mismatch(unknown(self.file, name, "the tables so far have no column", known));
            None
        })
    }

    pub fn mistake(&mut self, error: Diagnostic) {
        self.faults.push(Fault::Mistake(error));
    }

    pub fn mismatch(&mut self, error: Diagnostic) {
        self.faults.push(Fault::Mismatch(error));
    }
}

/// The first of `steps` in whose table `column` finds one.
pub fn find(steps: &[Step], column: impl Fn(&Table) -> Option<usize>) -> Option<Origin> {
    steps.iter().enumerate().find_map(|(step, at)| Some(Origin { step, column: column(at.table)? }))
}

fn labels(table: &Table) -> impl Iterator<Item = &str> {
    table.columns.iter().map(|column| column.label.as_str())
}
