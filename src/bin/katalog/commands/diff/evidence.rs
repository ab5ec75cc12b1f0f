//! The place and status of each value, from a build's `facts` and `view_facts`.

use std::collections::HashMap;

use katalog::Citation;
use katalog_model::{Diagnostic, Place};

use super::package::Build;
use super::rows;

#[derive(Clone)]
pub struct Origin {
    pub status: String,
    pub place: Citation,
}

/// By table or view, key and column. Empty for a build without `facts`.
#[derive(Default)]
pub struct Evidence {
    pub is_present: bool,
    origins: HashMap<String, Origin>,
}

impl Evidence {
    pub fn read(build: &Build) -> Result<Self, Diagnostic> {
        let mut evidence = Self { is_present: build.file_of("facts").is_some(), ..Self::default() };
        let Some(facts) = build.file_of("facts") else { return Ok(evidence) };
        let fields = ["table", "key", "column", "status", "file", "page", "line", "cell"];
        rows::each(&facts, &fields, |texts| {
            evidence.add(texts);
            Ok(())
        })?;
        let Some(view_facts) = build.file_of("view_facts") else { return Ok(evidence) };
        let fields = ["view", "view_key", "view_column", "table", "key", "column"];
        rows::each(&view_facts, &fields, |texts| {
            evidence.link(texts);
            Ok(())
        })?;
        Ok(evidence)
    }

    fn add(&mut self, texts: &[&str]) {
        let &[table, key, column, status, file, page, line, cell] = texts else { return };
        let place = Place::new(line.parse().unwrap_or(0), cell.parse().unwrap_or(0));
        let place = Citation::new(file, Place { page: page.parse().ok(), ..place });
        let origin = self.origins.entry(address(table, key, column));
        let origin = origin.or_insert_with(|| Origin { status: status.to_owned(), place });
        // A list counts as printed only if all its items are.
        if status != "printed" {
            status.clone_into(&mut origin.status);
        }
    }

    /// Gives a view's value the origin of its fact.
    fn link(&mut self, texts: &[&str]) {
        let &[view, view_key, view_column, table, key, column] = texts else { return };
        if let Some(origin) = self.of(table, key, column).cloned() {
            self.origins.insert(address(view, view_key, view_column), origin);
        }
    }

    pub fn of(&self, table: &str, key: &str, column: &str) -> Option<&Origin> {
        self.origins.get(&address(table, key, column))
    }
}

fn address(table: &str, key: &str, column: &str) -> String {
    [table, column, key].join("\t")
}
