//! `why`, on a catalogue of two small tables and a view.

use serde_json::json;

use crate::support::{Run, Scratch};

fn why(args: &[&str]) -> Run {
    Scratch::new().copy("tests/fixtures/review", "sources").katalog(&[&["why"], args].concat())
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no `{part}` in:\n{text}");
    }
}

#[test]
fn a_corrected_value_shows_its_cell_erratum_and_guard() {
    let way = why(&["ratings", "28/38", "max_torque"]).exits(0).stdout;
    let marked = "28/38 | 95 | 910 | 2,5\n                        ^^^\n";
    assert_has(&way, &["`910` at jaw/jaw.txt:6:3", marked, "T_Kmax [Nm] at jaw/jaw.txt:3:3"]);
    assert_has(&way, &["`910` to `190` by jaw/catalogue.toml:21", "Twice the rated torque."]);
    assert_has(&way, &["guard    peak", "output   190 N·m (corrected)"]);
}

#[test]
fn scale_footnote_merging_and_ambiguity_are_told() {
    let way = why(&["ratings", "38/45", "axial_force_n"]).exits(0).stdout;
    assert_has(&way, &["× 1000", "footnote With a steel hub.", "3800 N (printed)"]);
    let row = why(&["rings", "45"]).exits(0).stdout;
    assert_has(
        &row,
        &["jaw/jaw.txt:15:2\n      merged   yes", "1140 N·m", "ambiguous, and settled"],
    );
}

#[test]
fn keys_and_columns_may_be_spelled_in_many_ways() {
    let spellings = [
        ("d=50;D=80", "transmissible_torque"),
        ("d=50,D=80", "transmissible_torque_nm"),
        ("50x80", "M_T"),
        ("50 x 80", "Transmissible_Torque"),
        ("D=80", "transmissible_torque"),
    ];
    for (key, column) in spellings {
        let answer = why(&["rings", key, column, "--format", "json"]).exits(0).json();
        assert_eq!(answer["key"], "d=50;D=80");
        assert_eq!(answer["values"][0]["value"], 1587);
        assert_eq!(answer["values"][0]["fact"]["raw"], "1.587");
    }
}

#[test]
fn a_view_is_traced_to_the_fact() {
    let values = &why(&["couplings", "JAW 28/38", "--format", "json"]).exits(0).json()["values"];
    let of = |name: &str| values.as_array().unwrap().iter().find(|v| v["column"] == name).unwrap();
    assert_eq!(of("family")["status"], "stated");
    let fact = &of("max_torque_nm")["fact"];
    assert_eq!([&fact["table"], &fact["key"]], ["ratings", "size=28/38"]);
    assert_eq!(fact["place"], json!({ "file": "jaw/jaw.txt", "line": 6, "cell": 3 }));
}

#[test]
fn a_slip_gets_a_suggestion() {
    let refusal = |args: &[&str]| why(args).exits(2).stderr;
    assert_has(&refusal(&["rigns", "50"]), &["unknown-table", "did you mean `rings`?"]);
    assert_has(&refusal(&["rings", "50x8"]), &["unknown-key", "d=50;D=80"]);
    assert_has(&refusal(&["ratings", "38"]), &["fits 2 rows", "size=28/38", "size=38/45"]);
    assert_has(&refusal(&["ratings", "19", "max_torqeu"]), &["did you mean `max_torque`?"]);
}
