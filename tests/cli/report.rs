//! The report's files. `scripts/test-report.py` tests what a browser makes of them.

use serde_json::{Value, json};

use crate::support::Scratch;

fn built() -> Scratch {
    let scratch = Scratch::new();
    scratch.copy("tests/fixtures/review", "sources");
    scratch.katalog(&["accept"]).exits(0);
    scratch.katalog(&["build", "--format", "report"]).exits(1);
    scratch
}

/// Fails unless the file is one call with one JSON value, so that no source text can run.
fn data(scratch: &Scratch, name: &str) -> Value {
    let script = scratch.read(&format!("out/report/data/{name}.js"));
    let json = script.strip_prefix(&format!("receive(\"{name}\", ")).unwrap();
    serde_json::from_str(json.strip_suffix(");\n").unwrap()).unwrap()
}

#[test]
fn the_page_needs_only_files_beside_it() {
    let scratch = built();
    let page = scratch.read("out/report/index.html");
    let scripts = page.split("src=\"").skip(1).map(|rest| rest.split('"').next().unwrap());
    let files: Vec<_> = scripts.chain(["report.css"]).collect();
    assert!(files.contains(&"router.js"));
    for file in files {
        assert!(!scratch.read(&format!("out/report/{file}")).contains("innerHTML"), "{file}");
    }
}

#[test]
fn a_value_keeps_its_printed_cell_status_and_erratum() {
    let scratch = built();
    let catalogue = data(&scratch, "catalogue_0");
    assert_eq!(catalogue["printed"][0]["rows"][3], json!(["6:1", ["28/38", "95", "910", "2,5"]]));
    let fact = &catalogue["tables"][0]["rows"][2][1][2][0];
    assert_eq!([&fact[0], &fact[1], &fact[3]["status"]], ["190", "6:3", "corrected"]);
    assert_eq!(catalogue["errata"][0]["places"], json!(["6:3"]));
    assert_eq!(catalogue["findings"][0]["sites"][0]["at"], "7:3");
    assert_eq!(data(&scratch, "overview")["catalogues"][0]["statuses"], json!([40, 0, 1, 0, 0]));
    assert_eq!(data(&scratch, "search")[1][5][2], "d=50;D=80");
}

#[test]
fn a_second_build_gives_the_same_bytes() {
    let again = built().katalog(&["build", "--format", "report"]).exits(1).stdout;
    assert!(again.contains("0 files written"), "{again}");
}
