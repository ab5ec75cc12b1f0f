//! `check` in each format, `explain`, `coverage` and `errata`.

use std::path::Path;

use crate::support::{Scratch, repository};

const DOCUMENT: &str = "## Couplings

Size\tT_KN [Nm]\tT_Kmax [Nm]\tX [mm]
19\t10\t20\t7
24\t35\t70\t3
28\t95\t190\t9
38\t190\t830\t4
42\t265\t530\t8
";

const RECIPE: &str = r#"format = 1
source = "jaw.txt"
title = "Jaw couplings"

[[table]]
name = "ratings"
about = "Ratings"
under = "Couplings"
columns = ["size", "rated_torque [Nm]", "max_torque [Nm]", "X [mm]"]
rules = ["peak"]
"#;

const RULE: &str = r#"format = 1

[[rule]]
kind = "identity"
name = "peak"
holds = "max_torque = 2 * rated_torque"
why = "The peak torque is twice the rated one."
"#;

const ERRATA: &str = r#"format = 1

[[erratum]]
table = "ratings"
row = { size = 38 }
column = "max_torque"
printed = "830"
correct = "380"
why = "Twice T_KN | as in *all* other rows."
"#;

fn misprinted() -> Scratch {
    let scratch = Scratch::new();
    scratch
        .write("sources/jaw/jaw.txt", DOCUMENT)
        .write("sources/jaw/catalogue.toml", RECIPE)
        .write("sources/rules/peak.toml", RULE);
    scratch
}

fn corrected() -> Scratch {
    let scratch = misprinted();
    scratch.write("sources/jaw/errata/ratings.toml", ERRATA);
    scratch
}

#[test]
fn every_format_points_at_the_misprint() {
    let scratch = misprinted();
    let check = |format| scratch.katalog(&["check", "--format", format]).exits(1);
    let finding = &check("json").json()[0];
    assert_eq!(finding["file"], "jaw/jaw.txt");
    assert_eq!([&finding["line"], &finding["cell"]], [7, 3]);
    assert!(check("text").stdout.contains("--> sources/jaw/jaw.txt:7:3\n"));
    assert!(check("github").stdout.contains(",file=sources/jaw/jaw.txt,line=7::"));
    assert!(check("junit").stdout.contains(r#"file="sources/jaw/jaw.txt" line="7""#));
    let sarif = check("sarif").json();
    let place = &sarif["runs"][0]["results"][0]["locations"][0]["physicalLocation"];
    assert!(scratch.path(place["artifactLocation"]["uri"].as_str().unwrap()).is_file());
    assert_eq!(place["region"]["startLine"], 7);
}

#[test]
fn a_clean_check_is_empty_in_every_format() {
    let scratch = corrected();
    let check = |format| scratch.katalog(&["check", "--format", format]).exits(0);
    assert_eq!(check("json").stdout, "[]\n");
    assert_eq!(check("github").stdout, "");
    assert_eq!(check("sarif").json()["runs"][0]["results"], serde_json::json!([]));
    assert!(check("junit").stdout.contains(r#"tests="1" failures="0""#));
}

#[test]
fn a_hint_shows_on_request_and_is_no_failure() {
    let scratch = corrected();
    let feed = r#"[[feed]]
        view = "couplings"
        tables = ["ratings", { name = "ratings", except = { size = 42 } }]"#;
    scratch
        .copy("sources/views.toml", "sources/views.toml")
        .write("sources/jaw/views/a.toml", feed);
    assert_eq!(scratch.katalog(&["check", "--format", "json"]).exits(0).stdout, "[]\n");
    assert!(
        scratch.katalog(&["check", "--hints"]).exits(0).stdout.contains("hint[view-unmatched]")
    );
}

#[test]
fn explain_knows_every_code_in_the_source() {
    fn declared(path: &Path, names: &mut Vec<String>) {
        if let Ok(entries) = std::fs::read_dir(path) {
            return entries.for_each(|entry| declared(&entry.unwrap().path(), names));
        }
        if path.extension().is_some_and(|e| e == "rs") && !path.ends_with("tests.rs") {
            let source = std::fs::read_to_string(path).unwrap();
            let code = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
            let rests = code.split("Code {").skip(1).map(str::trim_start);
            let found = rests.filter_map(|rest| rest.strip_prefix("name: \"")?.split('"').next());
            names.extend(found.map(str::to_owned));
        }
    }
    let mut names = Vec::new();
    for part in [".", "model", "ingest", "normalize", "validate", "emit"] {
        declared(&repository(part).join("src"), &mut names);
    }
    assert!(names.iter().any(|name| name == "bad-recipe"), "{names:?}");
    let list = Scratch::new().katalog(&["explain"]).exits(0).stdout;
    names.retain(|name| !list.lines().any(|line| line.split(' ').next() == Some(name)));
    assert!(names.is_empty(), "add these to their crate's CODES: {names:?}");
}

#[test]
fn explain_takes_a_code_and_mends_a_slip() {
    let scratch = Scratch::new();
    let text = scratch.katalog(&["explain", "limit-exceeded"]).exits(0).stdout;
    assert!(text.starts_with("limit-exceeded (error): ") && text.contains("--limit"), "{text}");
    let slip = scratch.katalog(&["explain", "limit-exeeded"]).exits(2);
    assert!(slip.stderr.contains("did you mean `limit-exceeded`?"), "{}", slip.stderr);
    let page = scratch.katalog(&["explain", "--format", "markdown"]).exits(0).stdout;
    assert!(page.contains("(#limit-exceeded)") && page.contains("\n## limit-exceeded\n"));
}

#[test]
fn coverage_lists_what_no_rule_would_notice() {
    let scratch = corrected();
    let json =
        scratch.katalog(&["coverage", "--against", "digit", "--format", "json"]).exits(0).json();
    assert_eq!(json[0]["figures"], 15);
    let unguarded = json[0]["unguarded"].as_array().unwrap();
    assert_eq!(unguarded.iter().map(|cell| &cell["column"]).collect::<Vec<_>>(), ["X"; 5]);
    let cells = scratch.katalog(&["coverage", "ratings", "--against", "digit"]).exits(0).stdout;
    assert!(cells.starts_with("jaw/jaw.txt:4:4  size=19  X = 7\n"), "{cells}");
    insta::assert_snapshot!(scratch.katalog(&["coverage", "--against", "digit"]).exits(0).stdout);
    assert!(scratch.katalog(&["coverage", "rating"]).exits(2).stderr.contains("`ratings`?"));
}

#[test]
fn errata_are_listed_for_the_publisher() {
    let scratch = corrected();
    scratch.write(
        "sources/jaw/catalogue.toml",
        format!("errata_note = \"Model-labelled.\"\n{RECIPE}"),
    );
    insta::assert_snapshot!(scratch.katalog(&["errata"]).exits(0).stdout);
}
