use katalog_model::Diagnostic;

use super::{check, check_rows};

pub(super) fn codes(findings: &[Diagnostic]) -> Vec<&str> {
    findings.iter().map(|finding| finding.code.name).collect()
}

#[test]
fn each_column_has_its_own_convention() {
    let findings =
        check_rows("a|b\n850|0.125\n1.200|1.250\n2.400,5|", "1.200 => 1200; 1.250 => 1.25");
    assert!(findings.is_empty());
    check_rows(
        "Typ|W [kg]|n [1/min]\n7|0,003|40,000\n9|0,455|7,100\n42|2,000|6,000",
        "2,000 => 2 kg; 40,000 => 40000 /min",
    );
}

#[test]
fn a_lone_two_way_figure_is_ambiguous() {
    let findings = check_rows("Typ|M [Nm]\nA|1.200", "1.200 => ambiguous");
    assert_eq!(codes(&findings), ["ambiguous-number"]);
}

#[test]
fn damaged_digits_are_never_run_together() {
    let findings =
        check_rows("Typ|L [mm]\nA|12.34.5\nB|1 23", "12.34.5 => unreadable; 1 23 => unreadable");
    assert_eq!(codes(&findings), ["unreadable-cell"; 2]);
}

#[test]
fn a_lost_comma_is_kept_and_flagged() {
    let findings = check_rows("Typ|s [mm]\nA|1,2\nB|1,4\nC|16\nD|1,8", "16 => 16 mm");
    assert_eq!(codes(&findings), ["misplaced-point"]);
    assert_eq!(findings[0].site.label, "perhaps 1.6");
    assert!(check_rows("Typ|s [mm]\nA|1,2\nB|1,4\nC|2\nD|2,5", "2 => 2 mm").is_empty());
    assert!(check_rows("Typ|p\nA|1\nB|1\nC|0,0001\nD|1", "0,0001 => 0.0001").is_empty());
}

#[test]
fn a_header_out_of_line_leaves_units_open() {
    let findings = check(
        "a.txt",
        "d [mm]→D [mm]→M [Nm]→m [kg]\n20→47→28→270→0,2\n22→48→29→300→0,3",
        "47 => 47 mm; 28 => 28; 270 => 270",
    );
    assert_eq!(codes(&findings), ["header-out-of-line"]);
}

#[test]
fn a_row_out_of_line_leaves_its_units_open() {
    check(
        "a.txt",
        "Typ→L [mm]→Śruba→Ms [Nm]→m [kg]\nA→20→M4→3→0,2\nB→25→M5→6→0,3\nC→M6→10→0,4→\nD→35→M8→25→0,5",
        "6 => 6 N.m; 0,4 => 0.4; 0,5 => 0.5 kg",
    );
}

#[test]
fn a_file_without_a_table_says_so() {
    let document = katalog_model::Document::default();
    let found = super::extract(&document, &super::Vocabulary::built_in(), None);
    assert_eq!(codes(&found.findings), ["no-table"]);
}
