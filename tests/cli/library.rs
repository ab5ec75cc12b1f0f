//! The library, as a program calls it. Its examples are tested where they stand.

use std::sync::mpsc::channel;

use katalog::model::{Limit, Limits};
use katalog::{Compiler, Extractor, Format};

use crate::output::tree;
use crate::support::{Scratch, repository};

const MANIFEST: &str = "sources/acme/catalogue.toml";
const DOCUMENT: &str = "sources/acme/acme.txt";

fn hubs() -> Scratch {
    let scratch = Scratch::new();
    let recipe = "format = 1\nsource = \"acme.txt\"\nfamily = \"Acme\"\n\n\
        [[table]]\nname = \"hubs\"\nunder = \"Hubs\"\n";
    scratch
        .write(MANIFEST, recipe)
        .write(DOCUMENT, "# Hubs\n\nSize\tMass [kg]\n14\t2\n19\t3\n24\t4\n");
    scratch
}

fn edit(scratch: &Scratch, file: &str, old: &str, new: &str) {
    scratch.write(file, scratch.read(file).replace(old, new));
}

#[test]
fn it_writes_what_the_command_writes() {
    let scratch = hubs();
    scratch.katalog(&["build"]).exits(0);
    let compiled = katalog::compile(scratch.path("sources")).unwrap().deny_findings().unwrap();
    compiled.write(scratch.path("own")).unwrap();
    assert!(tree(&scratch.path("own")) == tree(&scratch.path("out")));

    compiled.write_formats(scratch.path("own"), &[Format::Json]).unwrap();
    assert!(scratch.path("own/json/hubs.json").exists() && !scratch.path("own/csv").exists());
}

#[test]
fn an_error_names_the_place_and_cause_of_each_fault() {
    let scratch = hubs();
    edit(&scratch, MANIFEST, "under", "undre");
    scratch.write("sources/rules/a.toml", "format = 1\nnonsense = 1\n");
    let error: Box<dyn std::error::Error + Send + Sync> =
        katalog::compile(scratch.path("sources")).unwrap_err().into();
    let text = error.to_string();
    let says = |file: &str, place: &str, word: &str| {
        let start = format!("{}:{place}: ", scratch.path(file).display());
        text.lines().any(|line| line.starts_with(&start) && line.contains(word))
    };
    assert!(says(MANIFEST, "7:1", "undre"), "{text}");
    assert!(says("sources/rules/a.toml", "2:1", "nonsense"), "{text}");
}

#[test]
fn findings_stop_it_only_on_request() {
    let scratch = hubs();
    edit(&scratch, DOCUMENT, "\t3", "\t3,,1");
    let compiled = katalog::compile(scratch.path("sources")).unwrap();
    compiled.write(scratch.path("out")).unwrap();
    let error = compiled.deny_findings().unwrap_err().to_string();
    assert!(error.starts_with(&format!("{}:5:2: ", scratch.path(DOCUMENT).display())), "{error}");
}

#[test]
fn a_dataset_that_lacks_a_table_is_not_written() {
    let scratch = hubs();
    edit(&scratch, DOCUMENT, "Hubs", "Spiders");
    let compiled = katalog::compile(scratch.path("sources")).unwrap();
    let error = compiled.write(scratch.path("out")).unwrap_err();
    assert_eq!(error.faults()[0].code.name, "table-not-found");
    assert!(!compiled.is_complete() && !scratch.path("out").exists());
}

#[test]
fn limits_hold_in_both_calls() {
    let (scratch, mut limits) = (hubs(), Limits::default());
    limits.set(Limit::FileBytes, 10);
    let compiling = Compiler::new().limits(limits.clone()).check(scratch.path("sources"));
    let extracting = Extractor::new().limits(limits).extract(scratch.path(DOCUMENT));
    for error in [compiling.unwrap_err(), extracting.unwrap_err()] {
        assert!(error.to_string().contains("the limit `file-bytes` of 10"), "{error}");
    }
}

#[test]
fn progress_counts_the_chosen_pages() {
    let (tell, told) = channel();
    let extractor = Extractor::new().pages([2..=3]).on_progress(move |p| tell.send(p).unwrap());
    extractor.extract(repository("tests/fixtures/pdf/ktr-chromium-ruled.pdf")).unwrap();
    assert_eq!(told.try_iter().map(|p| (p.done, p.total)).max(), Some((2, 2)));
}
