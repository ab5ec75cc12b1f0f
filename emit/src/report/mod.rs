//! The review report: a fixed page, and the data that it loads as it needs it.
//!
//! Data files are scripts that hand over one JSON value, as a page opened from the file system
//! may load scripts but not fetch.

mod catalogue;
mod compiled;
mod printed;

use std::collections::{BTreeSet, HashMap};
use std::io::Write;

use katalog_model::{Dataset, Diagnostic};
use rayon::prelude::*;
use serde::Serialize;

use crate::folder::Folder;
use catalogue::{Contents, Finding, Summary};

macro_rules! files {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("files/", $name)))),*] };
}

const FILES: &[(&str, &str)] = files![
    "index.html",
    "report.css",
    "dom.js",
    "data.js",
    "tooltip.js",
    "sheets.js",
    "plot.js",
    "lists.js",
    "pages.js",
    "search.js",
    "router.js"
];

#[derive(Serialize)]
struct Overview<'a> {
    catalogues: Vec<Summary<'a>>,
    /// Those that point into no catalogue.
    findings: Vec<Finding<'a>>,
}

pub(crate) fn write(dataset: &Dataset, folder: &Folder) -> Result<(), Diagnostic> {
    for (name, text) in FILES {
        folder.put_text(&format!("report/{name}"), text)?;
    }
    let mut tables = vec![Vec::new(); dataset.catalogues.len()];
    dataset
        .tables
        .iter()
        .enumerate()
        .for_each(|(index, table)| tables[table.catalogue].push(index));
    let (findings, general) = findings_by_catalogue(dataset);
    let summaries: Vec<_> = (0..tables.len())
        .into_par_iter()
        .map(|index| {
            let contents = Contents::new(dataset, index, &tables[index], &findings[index]);
            put_data(folder, &format!("catalogue_{index}"), &contents)?;
            Ok(contents.summary())
        })
        .collect();
    let catalogues = summaries.into_iter().collect::<Result<_, Diagnostic>>()?;
    put_data(folder, "overview", &Overview { catalogues, findings: general })?;
    let searched = dataset.tables.iter().map(|table| {
        let keys: Vec<&str> = table.rows.iter().map(|row| row.key.as_str()).collect();
        (table.catalogue, &table.name, &table.family, &table.design, &table.about, keys)
    });
    put_data(folder, "search", &searched.collect::<Vec<_>>())
}

/// A conflict between editions belongs to both. The second list holds the findings of none.
fn findings_by_catalogue(dataset: &Dataset) -> (Vec<Vec<&Diagnostic>>, Vec<Finding<'_>>) {
    let indexes: HashMap<&str, usize> =
        dataset.catalogues.iter().map(|c| &*c.id).zip(0..).collect();
    let (mut findings, mut general) = (vec![Vec::new(); dataset.catalogues.len()], Vec::new());
    for finding in &dataset.findings {
        let sites = std::iter::once(&finding.site).chain(&finding.related);
        let owners: BTreeSet<_> = sites.filter_map(|site| indexes.get(&*site.catalogue)).collect();
        general.extend(owners.is_empty().then(|| Finding::new(finding)));
        owners.into_iter().for_each(|&owner| findings[owner].push(finding));
    }
    (findings, general)
}

fn put_data(folder: &Folder, name: &str, data: &impl Serialize) -> Result<(), Diagnostic> {
    folder.put(&format!("report/data/{name}.js"), |sink| {
        write!(sink, "receive(\"{name}\", ")?;
        serde_json::to_writer(&mut *sink, data)?;
        sink.write_all(b");\n")
    })
}
