//! Catalogues that an earlier release's `init` drafted must build to what that release built.
//!
//! `scripts/freeze_drafts.py` made the fixtures. They are never edited: where the release was
//! wrong, `corrections.txt` beside them lists the difference, with the reason.

use std::collections::BTreeSet;
use std::fs;

use crate::support::{Scratch, repository};

const FIXTURES: &str = "tests/fixtures/drafts-0.1";
const MOST_SHOWN: usize = 80;

/// Things in their order, each under its name.
type Named<T> = Vec<(String, T)>;

struct Table {
    /// The type and unit of each: `number N.m`.
    columns: Named<String>,
    /// By key.
    rows: Named<Vec<String>>,
}

#[test]
fn they_build_to_the_same_tables_columns_and_values() {
    let folders = fs::read_dir(repository(FIXTURES)).unwrap().map(Result::unwrap);
    let folders = folders.filter(|entry| entry.path().is_dir());
    let ids: BTreeSet<_> = folders.map(|entry| entry.file_name().into_string().unwrap()).collect();
    assert!(ids.len() > 20, "fixtures are missing");
    let found: Vec<String> = ids.iter().flat_map(|id| differences_in(id)).collect();
    let corrections = corrections();

    let unlisted = found.iter().filter(|line| !corrections.contains(*line)).cloned();
    let unmet = corrections.iter().filter(|line| !found.contains(line));
    let faults: Vec<_> =
        unlisted.chain(unmet.map(|l| format!("listed, but not so: {l}"))).collect();
    let all = format!("{}/released_drafts.txt", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&all, faults.join("\n")).unwrap();
    let shown = faults[..faults.len().min(MOST_SHOWN)].join("\n");
    assert!(faults.is_empty(), "{} differences, all listed in {all}:\n{shown}", faults.len());
}

#[test]
fn each_kind_of_difference_is_named() {
    let old = "a\nx,y,key\nnumber mm,number,string\n1,2,k=1\n3,4,k=2\n\nb\nkey\nstring\n";
    let new = "a\nz,x,key\nnumber,string,string\n2,5,k=1\n4,3,k=3\n";
    assert_eq!(differences(&released(old), &released(old)), [""; 0]);
    assert_eq!(
        differences(&released(old), &released(new)),
        [
            "table b is gone",
            "a: column y is gone",
            "a: column z is new",
            "a: row k=2 is gone",
            "a: row k=3 is new",
            "a: column x was `number mm`, is `string`",
            "a: row k=1: x was `1`, is `5`",
        ]
    );
}

/// The lines of `corrections.txt`. Each paragraph starts with its reason, after `#`.
fn corrections() -> BTreeSet<String> {
    let text = fs::read_to_string(repository(FIXTURES).join("corrections.txt")).unwrap();
    for paragraph in text.split("\n\n") {
        assert!(paragraph.starts_with("# "), "these corrections need a reason:\n{paragraph}");
    }
    text.lines().filter(|l| !l.is_empty() && !l.starts_with('#')).map(String::from).collect()
}

fn differences_in(id: &str) -> Vec<String> {
    let scratch = Scratch::new();
    scratch.copy(&format!("{FIXTURES}/{id}"), &format!("sources/{id}"));
    let build = scratch.katalog(&["build", "--format", "csv"]);
    if build.code > 1 {
        let errors = build.stderr.lines().filter(|line| line.starts_with("error"));
        return vec![format!("{id} does not build: {}", errors.collect::<Vec<_>>().join("; "))];
    }
    differences(&released(&scratch.read(&format!("sources/{id}/built.csv"))), &built(&scratch))
}

/// Reads `built.csv`: for each table its name, its columns' names, their types, and its rows.
fn released(text: &str) -> Named<Table> {
    let table = |text: &str| {
        let mut records = records(text).into_iter();
        let [name, names, types] = [(); 3].map(|()| records.next().unwrap());
        (name.concat(), Table::new(names.into_iter().zip(types).collect(), records))
    };
    text.split("\n\n").map(table).collect()
}

fn built(scratch: &Scratch) -> Named<Table> {
    let package: serde_json::Value =
        serde_json::from_str(&scratch.read("out/datapackage.json")).unwrap();
    let text = |value: &serde_json::Value| value.as_str().unwrap_or_default().to_owned();
    let table = |table: &serde_json::Value| {
        let columns = table["schema"]["fields"].as_array().unwrap().iter().map(|field| {
            let kind = format!("{} {}", text(&field["type"]), text(&field["unit"]));
            (text(&field["name"]), kind.trim_end().to_owned())
        });
        let rows = records(&scratch.read(&format!("out/{}", text(&table["path"]))));
        (text(&table["name"]), Table::new(columns.collect(), rows.into_iter().skip(1)))
    };
    let tables = package["resources"].as_array().unwrap().iter();
    tables.filter(|table| table["layer"] == "product").map(table).collect()
}

fn records(text: &str) -> Vec<Vec<String>> {
    let reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text.as_bytes());
    reader.into_deserialize().map(Result::unwrap).collect()
}

impl Table {
    fn new(columns: Named<String>, rows: impl Iterator<Item = Vec<String>>) -> Self {
        let position = |name| columns.iter().position(|(column, _)| column == name);
        // The rows of a list's table share their product's key.
        let (key, item) = (position("key").unwrap(), position("item"));
        let mut named: Named<Vec<String>> = Vec::new();
        for row in rows {
            let is_repeated = named.iter().any(|(name, _)| *name == row[key]);
            let item = item.filter(|_| is_repeated).map(|item| format!(" item {}", row[item]));
            named.push((row[key].clone() + &item.unwrap_or_default(), row));
        }
        Self { columns, rows: named }
    }
}

fn differences(old: &Named<Table>, new: &Named<Table>) -> Vec<String> {
    let mut found = Vec::new();
    for (old_at, new_at) in matched("table", old, new, &mut found) {
        let ((name, old), (_, new)) = (&old[old_at], &new[new_at]);
        let columns = matched(&format!("{name}: column"), &old.columns, &new.columns, &mut found);
        let rows = matched(&format!("{name}: row"), &old.rows, &new.rows, &mut found);
        let mut compare = |what: String, was: &String, is: &String| {
            found.extend((was != is).then(|| format!("{name}: {what} was `{was}`, is `{is}`")));
        };
        for (old_at, new_at) in columns {
            let (column, kind) = &old.columns[old_at];
            compare(format!("column {column}"), kind, &new.columns[new_at].1);
            for &(old_row, new_row) in &rows {
                let ((key, was), (_, is)) = (&old.rows[old_row], &new.rows[new_row]);
                compare(format!("row {key}: {column}"), &was[old_at], &is[new_at]);
            }
        }
    }
    found
}

/// The two positions of each name that both have. The other names, and a new order, are `found`.
fn matched<T>(
    what: &str,
    old: &Named<T>,
    new: &Named<T>,
    found: &mut Vec<String>,
) -> Vec<(usize, usize)> {
    let position = |among: &Named<T>, name: &str| among.iter().position(|(own, _)| own == name);
    for (these, others, change) in [(old, new, "gone"), (new, old, "new")] {
        let lone = these.iter().filter(|(name, _)| position(others, name).is_none());
        found.extend(lone.map(|(name, _)| format!("{what} {name} is {change}")));
    }
    let pairs =
        old.iter().enumerate().filter_map(|(at, (name, _))| Some((at, position(new, name)?)));
    let pairs: Vec<_> = pairs.collect();
    found.extend((!pairs.is_sorted_by_key(|pair| pair.1)).then(|| format!("{what} order changed")));
    pairs
}
