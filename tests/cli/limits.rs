//! Input past a limit is refused by name, and damage never keeps a check from running.

mod damage;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{Run, Scratch, repository};

const TABLE: &str = "[[table]]\nname = \"t\"\n";
/// Twelve cells. `|` stands for a tab.
const SMALL: &str = "Rozmiar|A [mm]|B [mm]\n1|10|11\n2|20|22\n3|30|33\n";

fn catalogue(text: &str, recipes: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("sources/a/a.txt", text.replace('|', "\t"));
    scratch.write("sources/a/catalogue.toml", format!("source = \"a.txt\"\n{recipes}"));
    scratch
}

fn shapes() -> Scratch {
    let scratch = Scratch::new();
    scratch.copy("tests/fixtures/shapes", "sources");
    scratch
}

fn limited(scratch: &Scratch, args: &[&str], limit: &str) -> Run {
    scratch.katalog(&[args, &["--limit", limit]].concat())
}

#[track_caller]
fn assert_refused(run: Run, limit: &str) {
    let stderr = run.exits(2).stderr;
    assert!(stderr.starts_with("error[limit-exceeded]"), "{stderr}");
    assert!(stderr.contains(&format!("`--limit {limit}=N`")), "{stderr}");
    assert!(stderr.contains("sources/"), "no place in {stderr}");
}

#[test]
fn every_command_keeps_the_limits_on_a_document() {
    let html =
        "<table><tr><th>d<th>D<th><b><i>L</i></b><tr><td>1<td colspan=2>2</table>".as_bytes();
    let workbook = std::fs::read(repository("tests/fixtures/formats/couplings.xlsx")).unwrap();
    let text = SMALL.replace('|', "\t");
    for (limit, most, bytes) in [
        ("file-bytes", text.len() - 1, text.as_bytes()),
        ("row-cells", 2, text.as_bytes()),
        ("table-cells", 11, text.as_bytes()),
        ("file-cells", 11, text.as_bytes()),
        ("span", 1, html),
        ("nesting", 1, html),
        ("unpacked-bytes", 1000, &workbook),
    ] {
        let scratch = catalogue("", TABLE);
        scratch.write("sources/a/a.txt", bytes);
        let file = "sources/a/a.txt";
        for args in [&["extract", file][..], &["init", file, "--id", "b"], &["check"], &["build"]] {
            assert_refused(limited(&scratch, args, &format!("{limit}={most}")), limit);
        }
        assert!(!scratch.path("out").exists() && !scratch.path("sources/b").exists());
    }
}

#[test]
fn input_that_just_meets_a_limit_is_taken() {
    let scratch = catalogue(SMALL, TABLE);
    let bytes = format!("file-bytes={}", SMALL.len());
    for limit in [&bytes, "row-cells=3", "table-cells=12", "file-cells=12"] {
        limited(&scratch, &["check"], limit).exits(0);
    }
}

#[test]
fn short_rows_count_as_long_as_the_longest() {
    let ragged = format!("{}\n{}", ["L"; 1500].join("|"), "1|2\n".repeat(1000));
    assert_refused(
        catalogue(&ragged, TABLE).katalog(&["extract", "sources/a/a.txt"]),
        "table-cells",
    );
}

#[test]
fn every_kind_of_toml_file_has_a_limit() {
    let padding = format!("# {}\n", "x".repeat(5000));
    let others = ["acme/catalogue.toml", "templates.toml", "vocabulary.toml", "rules/shared.toml"];
    for name in damage::SAMPLE_TOML.iter().chain(&others) {
        let scratch = shapes();
        scratch.write(&format!("sources/{name}"), &padding);
        assert_refused(limited(&scratch, &["check"], "recipe-bytes=5000"), "recipe-bytes");
    }
}

#[test]
fn a_rule_has_a_length_and_a_depth() {
    let long = format!("A = {}B", "B + ".repeat(200));
    let deep = format!("A = {}B{}", "(".repeat(101), ")".repeat(101));
    for (holds, limit) in [(long, "expression-length"), (deep, "nesting")] {
        let scratch = catalogue(SMALL, TABLE);
        let rule = format!("name = \"r\"\nkind = \"identity\"\nholds = \"{holds}\"\nwhy = \"So.\"");
        scratch.write("sources/rules/r.toml", format!("[[rule]]\n{rule}"));
        assert_refused(scratch.katalog(&["check"]), limit);
        limited(&scratch, &["check"], &format!("{limit}=1000")).exits(1);
    }
}

#[test]
fn shapes_that_multiply_cells_meet_a_limit() {
    let repeated = |item: &str| [item; 40].join(", ");
    let list = format!("Rozmiar|A [mm]\n{}|5\n2|6\n", repeated("1"));
    let matrix =
        "Rozmiar|A|B|C|D|E|1|2|3|4|5|6\n".to_owned() + &"1|2|3|4|5|6|7|8|9|9|9|9\n".repeat(2);
    let labels = ('a'..='j').chain(['a'; 8]).map(|label| format!("1|{label}|2\n"));
    let stacked = format!("Rozmiar||A [mm]\n{}", labels.collect::<String>());
    let repair =
        "[[repair]]\ntable = \"t\"\nrow = \"2\"\ncells = 900\nwithhold = true\nwhy = \"So.\"";
    for (text, recipe) in [
        (list.as_str(), "columns.1 = { split = ',' }".to_owned()),
        (SMALL, format!("panels = [{}]", repeated("\"1-\""))),
        (SMALL, format!("columns.2 = [{}]", repeated("\"A\""))),
        (SMALL, repair.to_owned()),
        (&matrix, "across = { key = \"bore [mm]\", value = \"mass [kg]\" }".to_owned()),
        (&stacked, "header = 1\nstacked = { label = 2, cells = 3 }".to_owned()),
    ] {
        let scratch = catalogue(text, &format!("{TABLE}{recipe}"));
        assert_refused(limited(&scratch, &["build"], "table-cells=60"), "table-cells");
        assert!(!scratch.path("out").exists());
        assert_ne!(scratch.katalog(&["check"]).code, 2, "{recipe}");
    }
    let turned = catalogue(SMALL, &format!("{TABLE}transposed = true"));
    assert_refused(limited(&turned, &["check"], "row-cells=3"), "row-cells");
}

#[test]
fn what_is_used_many_times_counts_each_time() {
    let recipes = ('a'..='j').map(|name| format!("[[table]]\nname = \"{name}\"\ncells = \"1-\"\n"));
    let shared = catalogue(SMALL, &recipes.collect::<String>());
    assert_refused(limited(&shared, &["check"], "file-cells=100"), "file-cells");

    let merged = format!("Rozmiar|A [mm]\n{}|1\n{}", "x".repeat(100), "|2\n".repeat(20));
    let run = limited(&catalogue(&merged, TABLE), &["check"], "unpacked-bytes=1000");
    assert_refused(run, "unpacked-bytes");
}

#[test]
fn feeds_that_multiply_rows_meet_a_limit() {
    let scratch = shapes();
    let feed = scratch.read("sources/acme/views/tables.toml");
    let aliases = feed.replace("\"95 Sh A\"", &["\"95 Sh A\""; 50].join(", "));
    scratch.write("sources/acme/views/tables.toml", aliases);
    assert_refused(limited(&scratch, &["check"], "table-cells=500"), "table-cells");
    assert_refused(limited(&scratch, &["check"], "file-cells=500"), "file-cells");
}

#[test]
fn endless_faults_and_patterns_in_a_recipe_end_in_errors() {
    let faults = catalogue(SMALL, &format!("table = [{}]", "{ nam = \"t\" }, ".repeat(500)));
    assert_eq!(faults.katalog(&["check"]).exits(2).stderr.matches("unknown key").count(), 50);
    let pattern = format!("{TABLE}columns.2 = {{ take = '((a{{999}}){{999}}){{999}}' }}");
    for recipe in [pattern, format!("a = {}", "[".repeat(100_000))] {
        let stderr = catalogue(SMALL, &recipe).katalog(&["check"]).exits(2).stderr;
        assert!(stderr.starts_with("error[bad-recipe]"), "{stderr}");
    }
}

#[test]
fn a_finding_deep_in_a_long_table_shows_its_own_line() {
    let row = |size| format!("{size}|{}\n", if size == 700 { "1.2.3" } else { "5" });
    let text = format!("Rozmiar|A [mm]\n{}", (1..1000).map(row).collect::<String>());
    let stdout = catalogue(&text, TABLE).katalog(&["check"]).exits(1).stdout;
    assert!(stdout.contains("701 | 700 | 1.2.3"), "{stdout}");
}

#[test]
fn an_endless_list_is_a_finding() {
    let text = format!("Rozmiar|F [mm]\n1|8 9 10\n2|{}\n3|9 10 11\n", "1 ".repeat(5000));
    let scratch = catalogue(&text, &format!("{TABLE}columns.2 = {{ holds = \"lists\" }}"));
    let findings = scratch.katalog(&["check", "--format", "json"]).exits(1).json();
    assert_eq!(
        (&findings[0]["code"], &findings[0]["line"]),
        (&"unreadable-cell".into(), &3.into())
    );
}

#[test]
fn the_manual_states_every_limit() {
    let manual = std::fs::read_to_string(repository("docs/limits.md")).unwrap().replace(',', "");
    for limit in katalog_model::Limit::ALL {
        let most = katalog_model::Limits::default().get(limit);
        let row = |most: String| manual.contains(&format!("| `{}` | {most} |", limit.name()));
        assert!(row(most.to_string()) || row(format!("{} MiB", most >> 20)), "{limit:?}");
    }
}

#[test]
fn the_catalogue_that_is_damaged_below_starts_clean() {
    assert!(shapes().katalog(&["check"]).exits(0).stdout.contains("9 tables, 1 view"));
}

fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(8);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

fn edits(most: usize) -> impl Strategy<Value = Vec<u8>> {
    vec(any::<[u8; damage::EDIT]>(), 1..=most).prop_map(|edits| edits.concat())
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn damage_to_any_shape_gives_findings_and_no_error(edits in edits(12)) {
        let (scratch, file) = (shapes(), "sources/acme/acme.txt");
        scratch.write(file, damage::document(&scratch.read(file), &edits));
        let run = scratch.katalog(&["check"]);
        prop_assert!(run.code < 2, "{}", run.stderr);
        let run = scratch.katalog(&["build"]);
        prop_assert!(run.code < 2 || run.stderr.contains("[table-not-found]"), "{}", run.stderr);
        let run = scratch.katalog(&["init", file, "--sources", "drafted"]);
        prop_assert_eq!(run.code, 0, "{}", run.stderr);
    }

    #[test]
    fn a_damaged_recipe_is_used_or_refused(
        name in prop::sample::select(&damage::SAMPLE_TOML[..]),
        edits in edits(2),
    ) {
        let (scratch, file) = (shapes(), format!("sources/{name}"));
        scratch.write(&file, damage::toml(&scratch.read(&file), &edits));
        let run = scratch.katalog(&["check"]);
        prop_assert!(run.code < 2 || run.stderr.starts_with("error[bad-recipe]"), "{}", run.stderr);
    }
}

proptest! {
    #![proptest_config(seeded(2))]

    #[test]
    fn damage_to_the_real_catalogues_gives_findings_and_no_error(edits in edits(300)) {
        let scratch = Scratch::new();
        scratch.copy("sources", "sources");
        for id in katalog_normalize::catalogue_ids(&scratch.path("sources")).unwrap() {
            let file = format!("sources/{id}/{id}.txt");
            scratch.write(&file, damage::document(&scratch.read(&file), &edits));
        }
        let run = scratch.katalog(&["check"]);
        prop_assert!(run.code < 2, "{}", run.stderr);
    }
}
