//! What the report knows about one catalogue.

use std::collections::{BTreeMap, BTreeSet};

use katalog_model::{Action, Catalogue, Dataset, Diagnostic, Site};
use serde::Serialize;

use super::compiled::{CompiledTables, Tally};
use super::printed::{At, PrintedTables};

/// Loaded when one of the catalogue's pages is opened.
#[derive(Serialize)]
pub(super) struct Contents<'a> {
    #[serde(skip)]
    catalogue: &'a Catalogue,
    printed: PrintedTables<'a>,
    tables: CompiledTables<'a>,
    errata: Vec<Erratum<'a>>,
    findings: Vec<Finding<'a>>,
}

/// Loaded at the start, so it stays small.
#[derive(Serialize)]
pub(super) struct Summary<'a> {
    id: &'a str,
    title: &'a str,
    maker: Option<&'a str>,
    file: &'a str,
    #[serde(rename = "errataNote")]
    errata_note: Option<&'a str>,
    tables: Vec<&'a str>,
    families: BTreeSet<&'a str>,
    #[serde(flatten)]
    tally: Tally,
    roles: BTreeMap<&'static str, usize>,
    errata: usize,
    findings: usize,
}

#[derive(Serialize)]
struct Erratum<'a> {
    table: &'a str,
    action: &'static str,
    row: &'a str,
    column: &'a str,
    printed: &'a str,
    correct: Option<&'a str>,
    why: &'a str,
    written: String,
    places: Vec<At>,
}

#[derive(Serialize)]
pub(super) struct Finding<'a> {
    code: &'static str,
    severity: &'static str,
    open: bool,
    message: &'a str,
    help: Option<&'a str>,
    suggestion: Option<&'a str>,
    /// The blamed place first.
    sites: Vec<Pointer<'a>>,
}

#[derive(Serialize)]
struct Pointer<'a> {
    file: &'a str,
    at: At,
    label: &'a str,
}

impl<'a> Contents<'a> {
    pub fn new(
        dataset: &'a Dataset,
        index: usize,
        tables: &'a [usize],
        findings: &[&'a Diagnostic],
    ) -> Self {
        let catalogue = &dataset.catalogues[index];
        Self {
            catalogue,
            printed: PrintedTables(catalogue),
            tables: CompiledTables { dataset, indexes: tables, tally: Default::default() },
            errata: catalogue.errata.iter().map(Erratum::new).collect(),
            findings: findings.iter().map(|finding| Finding::new(finding)).collect(),
        }
    }

    /// Its tally is taken while the contents are written.
    pub fn summary(&self) -> Summary<'a> {
        let catalogue = self.catalogue;
        let tables = self.tables.indexes.iter().map(|&index| &self.tables.dataset.tables[index]);
        let mut roles = BTreeMap::new();
        catalogue
            .ledger
            .iter()
            .for_each(|entry| *roles.entry(entry.role.as_str()).or_default() += 1);
        Summary {
            id: &catalogue.id,
            title: if catalogue.title.is_empty() { &catalogue.id } else { &catalogue.title },
            maker: catalogue.maker.as_deref(),
            file: &catalogue.file,
            errata_note: catalogue.errata_note.as_deref(),
            tables: tables.clone().map(|table| &*table.name).collect(),
            families: tables.map(|table| &*table.family).collect(),
            tally: self.tables.tally.get(),
            roles,
            errata: self.errata.len(),
            findings: self.findings.iter().filter(|finding| finding.open).count(),
        }
    }
}

impl<'a> Erratum<'a> {
    fn new(erratum: &'a katalog_model::Erratum) -> Self {
        Self {
            table: &erratum.table,
            action: erratum.action.as_str(),
            row: &erratum.row,
            column: &erratum.column,
            printed: &erratum.printed,
            correct: match &erratum.action {
                Action::Correct(text) | Action::Clarify(text) => Some(text),
                _ => None,
            },
            why: &erratum.why,
            written: format!("{}:{}", erratum.site.file, erratum.site.place.line),
            places: erratum.places.iter().copied().map(At).collect(),
        }
    }
}

impl<'a> Finding<'a> {
    pub fn new(finding: &'a Diagnostic) -> Self {
        let sites = std::iter::once(&finding.site).chain(&finding.related);
        let pointer =
            |Site { file, place, label, .. }: &'a Site| Pointer { file, at: At(*place), label };
        Self {
            code: finding.code.name,
            severity: finding.code.severity.as_str(),
            open: finding.is_open(),
            message: &finding.message,
            help: finding.help.as_deref(),
            suggestion: finding.suggestion.as_deref(),
            sites: sites.filter(|site| !site.file.is_empty()).map(pointer).collect(),
        }
    }
}
