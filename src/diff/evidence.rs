//! The place and status of each value, from a build's `facts` and `view_facts`.

use std::collections::HashMap;

use katalog_model::Diagnostic;

use super::package::Build;
use super::rows;
use crate::citation::Citation;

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
        let tables = [
            ("facts", ["table", "key", "column"]),
            ("view_facts", ["view", "view_key", "view_column"]),
        ];
        for (table, address) in tables {
            let Some(path) = build.file_of(table) else { continue };
            let fields = [&address[..], &["status", "file", "page", "line", "cell"]].concat();
            rows::each(&path, &fields, |texts| {
                evidence.add(texts);
                Ok(())
            })?;
        }
        Ok(evidence)
    }

    fn add(&mut self, texts: &[&str]) {
        let &[table, key, column, status, file, page, line, cell] = texts else { return };
        let place = Citation {
            file: file.to_owned(),
            page: page.parse().ok(),
            line: line.parse().unwrap_or(0),
            cell: cell.parse().unwrap_or(0),
        };
        let origin = self.origins.entry(address(table, key, column));
        let origin = origin.or_insert_with(|| Origin { status: status.to_owned(), place });
        // A list counts as printed only if all its items are.
        if status != "printed" {
            status.clone_into(&mut origin.status);
        }
    }

    pub fn of(&self, table: &str, key: &str, column: &str) -> Option<&Origin> {
        self.origins.get(&address(table, key, column))
    }
}

fn address(table: &str, key: &str, column: &str) -> String {
    [table, column, key].join("\t")
}
