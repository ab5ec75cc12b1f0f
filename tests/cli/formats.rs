//! One content in any format gives the same values, and a bad file a clear error.

use rust_xlsxwriter::Workbook;
use serde_json::{Value, json};

use crate::support::{Run, Scratch};

/// The cells of the first table that `extract` finds.
fn cells(run: &Run) -> Vec<Value> {
    run.json()["tables"][0]["cells"].as_array().unwrap().clone()
}

fn values(run: &Run) -> Value {
    cells(run).iter().filter_map(|cell| cell["value"].as_f64()).collect()
}

fn extract(name: &str, content: impl AsRef<[u8]>, options: &[&str]) -> Run {
    Scratch::new()
        .write(name, content)
        .katalog(&[&["extract", name, "--format", "json"], options].concat())
}

/// The facts of catalogue `id`, before and after its text is replaced by `convert`'s file `name`.
fn facts_before_and_after(id: &str, name: &str, convert: fn(&str) -> Vec<u8>) -> [Value; 2] {
    let scratch = Scratch::new();
    for part in ["vocabulary.toml", "templates.toml", "views.toml", "rules", id] {
        scratch.copy(&format!("sources/{part}"), &format!("sources/{part}"));
    }
    let facts = || {
        let run = scratch.katalog(&["build"]);
        assert!(run.code < 2, "{}", run.stderr);
        let mut facts: Value = serde_json::from_str(&scratch.read("out/json/facts.json")).unwrap();
        for fact in facts.as_array_mut().unwrap() {
            fact.as_object_mut().unwrap().retain(|field, _| field != "file" && field != "page");
        }
        facts
    };
    let before = facts();
    let (text, manifest) = (format!("{id}.txt"), format!("sources/{id}/catalogue.toml"));
    scratch.write(
        &format!("sources/{id}/{name}"),
        convert(&scratch.read(&format!("sources/{id}/{text}"))),
    );
    std::fs::remove_file(scratch.path(&format!("sources/{id}/{text}"))).unwrap();
    scratch.write(&manifest, windows_unicode(&scratch.read(&manifest).replace(&text, name)));
    [before, facts()]
}

fn windows_unicode(text: &str) -> Vec<u8> {
    format!("\u{feff}{}", text.replace('\n', "\r\n"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect()
}

fn pasted(text: &str) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, line) in (0..).zip(text.lines()) {
        sheet.write_row(row, 0, line.split('\t')).unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_catalogue_pasted_into_a_workbook_compiles_to_the_same_facts() {
    let [before, after] = facts_before_and_after("sit-lock", "sit-lock.xlsx", pasted);
    assert!(before.as_array().unwrap().len() > 1000 && before == after);
}

#[test]
fn a_catalogue_saved_on_windows_compiles_to_the_same_facts() {
    let [before, after] = facts_before_and_after("spidex", "unicode.txt", windows_unicode);
    assert!(before.as_array().unwrap().len() > 1000 && before == after);
}

#[test]
fn every_text_format_gives_the_same_figures() {
    for (name, content) in [
        ("a.txt", "L [mm]\tm [kg]\n20\t1,5\n22\t2,5\n"),
        ("a.txt", "L [mm]   m [kg]\n    20      1,5\n    22      2,5\n"),
        ("a.md", "| L [mm] | m [kg] |\n|---|---|\n| 20 | 1,5 |\n| 22 | **2,5** |\n"),
        ("a.csv", "Cennik\r\nL [mm],m [kg]\r\n\r\n20,\"1,5\"\r\n22,\"2,5\"\r\n"),
        ("a.xls", "<table><tr><th>L [mm]<th>m [kg]<tr><td>20<td>1,5<tr><td>22<td>2,5</table>"),
    ] {
        assert_eq!(
            values(&extract(name, content, &[]).exits(0)),
            json!([20.0, 1.5, 22.0, 2.5]),
            "{name}"
        );
    }
}

#[test]
fn a_spreadsheet_s_damage_is_reported_and_gives_no_figure() {
    for format in ["xlsx", "xls", "ods"] {
        let scratch = Scratch::new();
        scratch.copy(&format!("tests/fixtures/formats/couplings.{format}"), "couplings");
        let run = scratch.katalog(&["extract", "couplings", "--format", "json"]).exits(1);
        let cells = cells(&run);
        let value = |line: u32, cell: u32| {
            cells.iter().find(|c| c["line"] == line && c["cell"] == cell).unwrap()["value"].as_f64()
        };
        assert_eq!([value(4, 4), value(5, 2), value(5, 4)], [0.3, 480.0, 1.125].map(Some));
        assert_eq!([value(4, 5), value(6, 2), value(7, 1)], [Some(0.000085), Some(95.0), None]);
        assert!(run.stderr.contains("row 6 is hidden") && run.stderr.contains("date-in-table"));
    }
}

#[test]
fn the_setting_that_a_doubt_names_settles_it() {
    assert!(extract("a.csv", "1,2\n3,4\n", &[]).exits(1).stderr.contains("--separator"));
    extract("a.csv", "1,2\n3,4\n", &["--separator", ","]).exits(0);
    let bytes = b"Typ;L [mm]\n\xA9;20\n";
    assert!(extract("a.csv", bytes, &[]).exits(1).stderr.contains("--encoding"));
    assert!(extract("a.csv", bytes, &["--encoding", "iso-8859-2"]).exits(0).stdout.contains('Š'));
}

#[test]
fn a_file_past_a_limit_is_refused_until_the_limit_is_raised() {
    let wide = format!("{}\n", ["1"; 2001].join("\t")).repeat(2);
    assert!(extract("a.txt", &wide, &[]).exits(2).stderr.contains("--limit row-cells=N"));
    assert_eq!(cells(&extract("a.txt", &wide, &["--limit", "row-cells=2001"])).len(), 4002);
}

#[cfg(unix)]
#[test]
fn a_named_pipe_is_refused_without_waiting_for_it() {
    let scratch = Scratch::new();
    assert!(
        std::process::Command::new("mkfifo").arg(scratch.path("a.txt")).status().unwrap().success()
    );
    assert!(scratch.katalog(&["extract", "a.txt"]).exits(2).stderr.contains("a pipe"));
}
