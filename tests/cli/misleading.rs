//! Small files made after public bug reports against other readers. `answers.tsv` beside them says
//! what a person reads, and the snapshot agrees with it. `agreement` holds `build` to the same.

use std::fmt::Write;

use crate::support::{Scratch, repository};

#[test]
fn each_gives_what_a_person_reads_or_a_finding() {
    let folder = std::fs::read_dir(repository("tests/fixtures/misleading")).unwrap();
    let mut names: Vec<String> =
        folder.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.retain(|name| name != "answers.tsv");
    names.sort();

    let (scratch, mut shown) = (Scratch::new(), String::new());
    for name in names {
        scratch.copy(&format!("tests/fixtures/misleading/{name}"), &name);
        let run = scratch.katalog(&["extract", &name]);
        writeln!(shown, "=== {name}\n{}", run.stdout.trim_end()).unwrap();
        for finding in run.stderr.lines().filter(|line| line.contains("]: ")) {
            writeln!(shown, "{finding}").unwrap();
        }
    }
    insta::assert_snapshot!("extract", shown);
}
