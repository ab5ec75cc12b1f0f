//! `extract` and an unedited draft read every cell alike.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::support::{Scratch, repository};

/// For each page, line and cell: the ends and the unit of its figures.
type Figures = BTreeMap<[u64; 3], BTreeSet<String>>;

const DOCUMENTS: &[&str] = &["csv", "docx", "html", "md", "ods", "pdf", "txt", "xls", "xlsx"];

#[test]
fn every_cell_of_every_fixture_has_one_value_and_unit() {
    let documents = documents(&repository("tests/fixtures"));
    assert!(documents.len() > 30, "fixtures are missing");
    let mut compared = 0;
    for document in documents {
        let (extracted, built) = (extracted(&document), built(&document));
        for place in extracted.keys().chain(built.keys()) {
            assert_eq!(extracted.get(place), built.get(place), "{place:?} of {document:?}");
        }
        compared += built.len();
    }
    assert!(compared > 5_000, "only {compared} cells hold figures");
}

fn documents(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let is_document = |path: &Path| {
        path.extension().is_some_and(|extension| DOCUMENTS.iter().any(|it| extension == *it))
            && !["built.csv", "corrections.txt"].iter().any(|name| path.ends_with(name))
    };
    let found = |path: PathBuf| match path.is_dir() {
        true => documents(&path),
        false => is_document(&path).then_some(path).into_iter().collect(),
    };
    paths.flat_map(found).collect()
}

fn extracted(document: &Path) -> Figures {
    let run = Scratch::new().katalog(&["extract", document.to_str().unwrap(), "--format", "json"]);
    let mut figures = Figures::new();
    for table in run.json()["tables"].as_array().unwrap() {
        for cell in table["cells"].as_array().unwrap() {
            add(&mut figures, cell, cell.get("page").unwrap_or(&table["page"]));
        }
    }
    figures
}

fn built(document: &Path) -> Figures {
    let (scratch, mut figures) = (Scratch::new(), Figures::new());
    let init = scratch.katalog(&["init", document.to_str().unwrap(), "--id", "draft"]);
    if init.stderr.contains("no table of figures") {
        return figures;
    }
    let build = scratch.katalog(&["build", "--format", "json"]);
    assert!(build.code < 2, "{document:?}: {}{}", init.stderr, build.stderr);
    let facts: Vec<Value> = serde_json::from_str(&scratch.read("out/json/facts.json")).unwrap();
    facts.iter().for_each(|fact| add(&mut figures, fact, &fact["page"]));
    figures
}

fn add(figures: &mut Figures, record: &Value, page: &Value) {
    let place = [page, &record["line"], &record["cell"]].map(|it| it.as_u64().unwrap_or(0));
    let single = [record["value"].clone()];
    for item in record["values"].as_array().map_or(&single[..], Vec::as_slice) {
        let ends = ["min", "max"].map(|end| item.as_f64().or(record[end].as_f64()));
        if ends != [None, None] {
            figures.entry(place).or_default().insert(format!("{ends:?} {}", record["unit"]));
        }
    }
}
