//! What `katalog build` writes, read as its users read it.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

use crate::support::{Scratch, repository};

/// Every file below a folder, hidden ones included.
pub fn tree(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let mut files = BTreeMap::new();
    for entry in std::fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if entry.path().is_dir() {
            let inner = tree(&entry.path()).into_iter();
            files.extend(inner.map(|(path, bytes)| (format!("{name}/{path}"), bytes)));
        } else {
            files.insert(name, std::fs::read(entry.path()).unwrap());
        }
    }
    files
}

/// Puts a catalogue of one table, `name`, in the folder `sources`.
pub fn one_table(scratch: &Scratch, sources: &str, name: &str, rows: &str) {
    let recipe = format!(
        "format = 1\nsource = 'acme.txt'\ntitle = 'Acme'\nfamily = 'ACME'\n\
         [[table]]\nname = '{name}'\nabout = 'Hubs'\nunder = 'Piasty'\nheader = 1\n\
         columns = ['size', 'mass [kg]', 'material']\n"
    );
    scratch.write(&format!("{sources}/acme/catalogue.toml"), recipe);
    let text = format!("## Piasty\n\nRozmiar\tMasa [kg]\tMateriał\n{rows}");
    scratch.write(&format!("{sources}/acme/acme.txt"), text);
}

/// Builds the real SIT-LOCK catalogue. Whether it has open findings is tested elsewhere.
fn build_sit_lock(scratch: &Scratch, threads: &str, more: &[&str]) {
    let mut build = scratch.command(&[&["build", "--catalogue", "sit-lock"], more].concat());
    build.arg("--sources").arg(repository("sources")).env("RAYON_NUM_THREADS", threads);
    let run = build.output().unwrap();
    assert!(matches!(run.status.code(), Some(0 | 1)), "{}", String::from_utf8_lossy(&run.stderr));
}

fn json(scratch: &Scratch, path: &str) -> Value {
    serde_json::from_str(&scratch.read(path)).unwrap()
}

#[test]
fn two_builds_give_the_same_bytes_on_any_number_of_threads() {
    let scratch = Scratch::new();
    for (out, threads) in [("one", "1"), ("deeper/many", "5")] {
        build_sit_lock(&scratch, threads, &["--also", "sqlite,xlsx", "--out", out]);
    }
    let (one, many) = (tree(&scratch.path("one")), tree(&scratch.path("deeper/many")));
    assert!(one.contains_key("katalog.xlsx") && one.contains_key("parquet/facts.parquet"));
    assert_eq!(one.keys().collect::<Vec<_>>(), many.keys().collect::<Vec<_>>());
    one.iter().for_each(|(path, bytes)| assert!(*bytes == many[path], "{path} differs"));
}

#[test]
fn a_program_reads_a_torque_and_its_line_from_the_generated_crate() {
    let scratch = Scratch::new();
    build_sit_lock(&scratch, "2", &["--format", "rust"]);
    scratch.write(
        "app/Cargo.toml",
        "[package]\nname = 'app'\nedition = '2021'\n[workspace]\n\
         [dependencies]\nkatalog-data = { path = '../out/rust' }\n",
    );
    scratch.write(
        "app/src/main.rs",
        r#"use katalog_data::{Row, sit_lock::SitLock1};
        fn main() {
            let ring = SitLock1::get(50.0, 80.0).unwrap();
            assert_eq!(ring.transmissible_torque_nm, 1889.0);
            print!("{}", ring.cite("transmissible_torque_nm").unwrap().place.line);
        }"#,
    );
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--offline", "--target-dir", "target"]);
    let run = cargo.current_dir(scratch.path("app")).output().unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    let line: usize = String::from_utf8(run.stdout).unwrap().parse().unwrap();
    let source = std::fs::read_to_string(repository("sources/sit-lock/sit-lock.txt")).unwrap();
    let printed = source.lines().nth(line - 1).unwrap();
    assert!(printed.starts_with("50 x 80") && printed.contains("1.889"), "{printed}");
}

#[test]
fn source_text_stays_text() {
    let scratch = Scratch::new();
    let materials = ["=2+3", "@SUM(A1)", "a \"b\", // {c}"];
    let [a, b, c] = materials;
    one_table(
        &scratch,
        "sources",
        "hubs",
        &format!("12/24\t0,1\t{a}\n14\t0,2\t{b}\n19\t0,3\t{c}\n"),
    );
    scratch.katalog(&["build"]).exits(0);
    let rows = json(&scratch, "out/json/hubs.json");
    assert_eq!([0, 1, 2].map(|row| &rows[row]["material"]), materials.map(Value::from).each_ref());
    assert_eq!(
        scratch.read("out/csv/hubs.csv"),
        "size,mass_kg,material,key\n12/24,0.1,'=2+3,size=12/24\n14,0.2,'@SUM(A1),size=14\n\
         19,0.3,\"a \"\"b\"\", // {c}\",size=19\n"
    );
    assert!(scratch.read("out/rust/src/acme.rs").contains(r#"material: "a \"b\", // {c}","#));
}

#[test]
fn a_rebuild_leaves_unchanged_and_foreign_files_and_removes_its_stale_ones() {
    let scratch = Scratch::new();
    one_table(&scratch, "sources", "hubs", "14\t0,2\tstal\n19\t0,3\tstal\n");
    scratch.katalog(&["build", "--also", "xlsx"]).exits(0);
    scratch.write("out/csv/mine.csv", "mine");
    let modified = || scratch.path("out/csv/cells.csv").metadata().unwrap().modified().unwrap();
    let before = modified();

    one_table(&scratch, "sources", "flanges", "14\t0,2\tstal\n19\t0,3\tstal\n");
    scratch.katalog(&["build"]).exits(0);
    scratch.katalog(&["build", "--out", "fresh"]).exits(0);
    scratch.write("fresh/csv/mine.csv", "mine");
    assert!(tree(&scratch.path("out")) == tree(&scratch.path("fresh")));
    assert_eq!(modified(), before);
    assert!(scratch.katalog(&["build"]).exits(0).stdout.contains("0 files written"));
}

#[test]
fn a_foreign_file_is_not_overwritten() {
    let scratch = Scratch::new();
    one_table(&scratch, "sources", "hubs", "14\t0,2\tstal\n19\t0,3\tstal\n");
    scratch.write("out/csv/hubs.csv", "mine");
    let run = scratch.katalog(&["build"]).exits(2);
    assert!(run.stderr.contains("hubs.csv` is in the way"), "{}", run.stderr);
    assert_eq!(tree(&scratch.path("out")), [("csv/hubs.csv".into(), b"mine".into())].into());
}
