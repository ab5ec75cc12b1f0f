//! Excerpts of our catalogues, as `scripts/make_pdf_fixtures.py` has them typeset.

use katalog_model::Block;

use crate::support::{Scratch, repository};

const SETTINGS: [&str; 4] =
    ["libreoffice-ruled", "libreoffice-unruled", "chromium-ruled", "chromium-unruled"];

fn fixture(catalogue: &str, setting: &str) -> String {
    format!("tests/fixtures/pdf/{catalogue}-{setting}.pdf")
}

/// The catalogue's own recipes or errata, less those of tables that are not in the excerpt.
fn entries_for(file: &str, tables: &[&str]) -> String {
    let text = std::fs::read_to_string(repository(file)).unwrap();
    let mut entries: Vec<String> = vec![String::new()];
    for line in text.lines() {
        if line.starts_with("[[") && !line.contains('.') {
            entries.push(String::new());
        }
        *entries.last_mut().unwrap() += &format!("{line}\n");
    }
    let names = |entry: &str, table: &str| {
        ["name", "table"].iter().any(|key| entry.contains(&format!("\n{key} = \"{table}\"")))
    };
    entries
        .retain(|entry| !entry.starts_with("[[") || tables.iter().any(|table| names(entry, table)));
    entries.concat()
}

/// Every fact that the recipes get out of `document`, without its place.
fn facts(catalogue: &str, family: &str, tables: &[&str], document: &str) -> Vec<String> {
    let scratch = Scratch::new();
    let source = document.rsplit('/').next().unwrap();
    scratch
        .copy("sources/templates.toml", "sources/templates.toml")
        .copy("sources/rules", "sources/rules")
        .copy("sources/vocabulary.toml", "sources/vocabulary.toml")
        .copy(document, &format!("sources/x/{source}"))
        .write("sources/x/catalogue.toml", format!("format = 1\nsource = \"{source}\"\n"));
    for kind in ["recipes", "errata"] {
        let entries = entries_for(&format!("sources/{catalogue}/{kind}/{family}.toml"), tables);
        scratch.write(&format!("sources/x/{kind}/{family}.toml"), entries);
    }
    let run = scratch.katalog(&["build", "--format", "json"]);
    assert!(run.code < 2 && !run.stderr.contains("stale-erratum"), "{document}: {}", run.stderr);
    let facts: Vec<serde_json::Value> =
        serde_json::from_str(&scratch.read("out/json/facts.json")).unwrap();
    let fields = ["table", "key", "column", "value", "min", "max", "text", "unit", "status"];
    facts.iter().map(|fact| fields.map(|field| fact[field].to_string()).join(" ")).collect()
}

fn gives_the_same_values(catalogue: &str, family: &str, tables: &[&str]) {
    let wanted = facts(catalogue, family, tables, &format!("sources/{catalogue}/{catalogue}.txt"));
    assert!(wanted.len() > 700, "{}", wanted.len());
    for setting in SETTINGS {
        let found = facts(catalogue, family, tables, &fixture(catalogue, setting));
        assert_eq!(wanted.iter().zip(&found).find(|(a, b)| a != b), None, "{setting}");
        assert_eq!(wanted.len(), found.len(), "{setting}");
    }
}

#[test]
fn sit_lock_gives_the_same_values_as_its_text() {
    let tables = ["sit_lock_1", "sit_lock_2", "sit_lock_1_in_series", "sit_lock_2_in_series"];
    gives_the_same_values("sit-lock", "sit-lock", &tables);
}

#[test]
fn rotex_gs_gives_the_same_values_as_its_text() {
    let tables = [
        "rotex_gs_damping",
        "rotex_gs_ratings",
        "rotex_gs_temperature_factor",
        "rotex_gs_stiffness_factor",
        "rotex_gs_shock_factor",
    ];
    gives_the_same_values("ktr", "rotex-gs", &tables);
}

#[test]
fn every_digit_that_pdf_extract_finds_is_found() {
    for (catalogue, setting) in
        ["sit-lock", "ktr"].iter().flat_map(|it| SETTINGS.map(|setting| (it, setting)))
    {
        let path = repository(&fixture(catalogue, setting));
        let mut ours = String::new();
        for block in katalog_ingest::read_file(&path, &Default::default()).unwrap().blocks {
            match block {
                Block::Heading(line) | Block::Text(line) => {
                    ours.extend([line.text.plain.to_string(), line.text.marks.concat()])
                }
                Block::Footnote(note) => ours.extend([note.mark, note.text]),
                Block::Table(grid) => ours.extend(
                    grid.cells().flat_map(|it| [it.text.plain.to_string(), it.text.marks.concat()]),
                ),
            }
        }
        let theirs = pdf_extract::extract_text(&path).unwrap();
        for (digit, raised) in ('0'..='9').zip("⁰¹²³⁴⁵⁶⁷⁸⁹".chars()) {
            let count = |text: &str| text.matches([digit, raised]).count();
            assert!(count(&theirs) > 50 && count(&ours) >= count(&theirs), "{digit} in {path:?}");
        }
    }
}
