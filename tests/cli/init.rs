//! `katalog init`, and the walk from a new file to a checked dataset.

use crate::support::{Scratch, repository};

/// Runs each `katalog` command of the guide, and makes each edit that it shows.
#[test]
fn the_guide_works_as_written() {
    let scratch = Scratch::new();
    let guide = std::fs::read_to_string(repository("docs/new-catalogue.md")).unwrap();
    let mut commands = 0;
    for block in guide.split("```").skip(1).step_by(2) {
        let (info, body) = block.split_once('\n').unwrap();
        match info.split_once(" file=") {
            Some((_, path)) => drop(scratch.write(path, body)),
            None if info == "console" => {
                for step in body.split("$ katalog ").skip(1) {
                    let (command, shown) = step.split_once('\n').unwrap();
                    let (command, code) =
                        command.split_once("  # exits ").unwrap_or((command, "0"));
                    let run = scratch
                        .katalog(&command.split_whitespace().collect::<Vec<_>>())
                        .exits(code.parse().unwrap());
                    for line in shown.lines().filter(|line| line.trim() != "…") {
                        assert!(
                            run.stdout.contains(line.trim_end_matches('…')),
                            "`{command}` does not print\n{line}\nbut\n{}",
                            run.stdout
                        );
                    }
                    commands += 1;
                }
            }
            None => {}
        }
    }
    assert!(commands >= 5);
    assert!(scratch.read("out/csv/acme_table.csv").contains("28,95,190,0.46"));
}

#[test]
fn each_real_catalogue_builds_from_its_drafts() {
    for id in ["ktr", "sit-lock", "spidex", "sit"] {
        let scratch = Scratch::new();
        scratch
            .copy(&format!("sources/{id}/{id}.txt"), "new.txt")
            .katalog(&["init", "new.txt"])
            .exits(0);
        let build = scratch.katalog(&["build", "--format", "csv"]);
        assert!(build.code < 2, "{id}: {}", build.stderr);
        assert!(!build.stderr.contains("unclaimed-table"), "{id}");
        assert!(scratch.read("out/csv/facts.csv").contains("_torque"), "{id}");
    }
}

#[test]
fn transposed_tables_and_matrices_are_recognised() {
    let scratch = Scratch::new();
    let text = "# Limiters\n\n| Size | A | B |\n|---|---|---|\n| Rated torque [Nm] | 10 | 20 |\n| Mass [g] | 250 | 400 |\n\n\
        # Hubs\n\n| Size | Ø8 | Ø10 | Ø12 |\n|---|---|---|---|\n| 14 | 7 | 8 | |\n| 19 | | 25 | 27 |\n";
    scratch.write("x.md", text).katalog(&["init", "x.md"]).exits(0);
    scratch.katalog(&["build", "--format", "csv"]).exits(0);
    assert!(scratch.read("out/csv/x_limiters.csv").contains("B,20,0.4"));
    assert!(scratch.read("out/csv/x_hubs.csv").contains("19,12,27"));
}

#[test]
fn unknown_headers_get_a_name_and_a_question() {
    let scratch = Scratch::new();
    scratch
        .write("p.csv", "model;tdh [m];Masa\nP1;6;2\nP2;12;3\nP3;18;4\n")
        .katalog(&["init", "p.csv"])
        .exits(0);
    assert!(
        scratch.read("sources/p/recipes/tables.toml").contains("no unit is printed for `masa`")
    );
    scratch.katalog(&["build", "--format", "csv"]).exits(0);
    assert!(scratch.read("out/csv/p_table.csv").contains("P2,12000,3"));
}

#[test]
fn nothing_is_overwritten_and_a_failure_leaves_nothing() {
    let scratch = Scratch::new();
    scratch.write("a.csv", "Size;L [mm]\n1;10\n2;20\n").write("sources/a/notes.txt", "mine");
    assert!(scratch.katalog(&["init", "a.csv"]).exits(2).stderr.contains("exists already"));
    assert!(!scratch.path("sources/a/catalogue.toml").exists());
    scratch.katalog(&["init", "a.csv", "--id", "b"]).exits(0);

    scratch.write("prose.txt", "No table here.\n").katalog(&["init", "prose.txt"]).exits(2);
    assert!(!scratch.path("sources/prose").exists());
}
