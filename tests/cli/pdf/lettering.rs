//! What a cell says.

use super::writer::{Page, page, pdf};
use super::{cell, extract, tables};

/// A boxed table whose cell at (170, 132) is left to the test.
fn with_gap() -> Page {
    page().boxed(100.0, 100.0, &["Size|Torque [Nm]", "19|240", "24|", "28|960"])
}

#[test]
fn a_raised_mark_is_a_footnote_and_no_digit() {
    let page = with_gap().text(170.0, 132.0, "480").text_in("Plain", 6.0, 186.7, 128.5, "2)");
    let cell = cell(&extract(&pdf(&[page]), &[]), "480²⁾");
    assert_eq!((&cell["value"], &cell["marks"][0]), (&480.into(), &"2".into()));
}

#[test]
fn a_raised_power_in_a_header_scales_its_column() {
    let page = page()
        .boxed(100.0, 100.0, &["Size|m [10", "19|240", "24|480"])
        .text_in("Plain", 6.0, 195.1, 96.5, "-3")
        .text(203.0, 100.0, "kg]");
    let run = extract(&pdf(&[page]), &[]);
    assert_eq!(tables(&run)[0][0], "Size|m [10⁻³ kg]");
    assert_eq!(cell(&run, "480")["value"], 0.48);
}

#[test]
fn a_subscript_stays_with_its_symbol() {
    let page = page()
        .rows(100.0, 100.0, &["d|H", "19|24", "24|30"])
        .text_in("Plain", 6.0, 177.3, 102.0, "1");
    assert_eq!(tables(&extract(&pdf(&[page]), &[]))[0][0], "d|H₁");
}

#[test]
fn a_turned_header_reads_in_its_own_direction() {
    for matrix in ["0 1 -1 0 180 738", "0 -1 1 0 175 755"] {
        let page = page()
            .rows(100.0, 100.0, &["Size", "19|240", "24|480"])
            .raw(&format!("BT /Plain 10 Tf {matrix} Tm (120) Tj ET"));
        assert_eq!(tables(&extract(&pdf(&[page]), &[])), [["Size|120", "19|240", "24|480"]]);
    }
}

#[test]
fn a_turned_page_reads_as_an_upright_one() {
    let rows = ["Size|Torque [Nm]", "19|240", "24|480"];
    for entries in ["/Rotate 90", "/Rotate 180", "/Rotate 270"] {
        let page = Page { entries, ..page().boxed(100.0, 100.0, &rows) };
        assert_eq!(tables(&extract(&pdf(&[page]), &[])), [rows]);
    }
    // The box is given as a viewer shows the page.
    let page = Page { entries: "/Rotate 90", ..page().boxed(100.0, 100.0, &rows) };
    assert_eq!(
        cell(&extract(&pdf(&[page]), &[]), "Size")["box"],
        serde_json::json!([738, 96, 754, 166])
    );
}

#[test]
fn overprinted_bold_is_read_once() {
    let page = page()
        .boxed(100.0, 100.0, &["Size|Torque [Nm]", "19|100", "24|1100"])
        .text(170.2, 116.0, "100");
    assert_eq!(tables(&extract(&pdf(&[page]), &[])), [["Size|Torque [Nm]", "19|100", "24|1100"]]);
}

#[test]
fn a_narrow_gap_parts_figures_that_have_spaces_inside() {
    let mut page = page().text(100.0, 100.0, "n").text(134.0, 100.0, "T");
    for (y, left, right) in
        [(116.0, "12 400", "11 300"), (132.0, "10 200", "110 300"), (148.0, "14 000", "900")]
    {
        page = page.text(100.0, y, left).text(134.0, y, right);
    }
    let run = extract(&pdf(&[page]), &[]);
    assert_eq!(tables(&run), [["n|T", "12 400|11 300", "10 200|110 300", "14 000|900"]]);
    assert_eq!(cell(&run, "11 300")["value"], 11300);
}

#[test]
fn polish_letters_are_read_by_name_and_from_loose_accents() {
    let page = page()
        .boxed(100.0, 100.0, &["|", "19|240", "24|480"])
        .text_in("Polish", 10.0, 100.0, 100.0, "cuk ilo")
        .text_in("Polish", 10.0, 128.9, 100.0, "ab")
        .raw(r"BT /Plain 10 Tf 170 742 Td [(otw) -100 (\264) 433 (or)] TJ ET");
    assert_eq!(tables(&extract(&pdf(&[page]), &[]))[0][0], "Łuk ilość|otwór");
}

#[test]
fn a_glyph_without_a_name_is_reported_and_the_figures_are_read() {
    let page = page().boxed(100.0, 100.0, &["|Torque [Nm]", "19|240", "24|480"]);
    let run = extract(&pdf(&[page.text_in("Nameless", 10.0, 100.0, 100.0, "Iloab")]), &[]).exits(1);
    assert_eq!(tables(&run)[0][0], "Ilo\u{fffd}\u{fffd}|Torque [Nm]");
    assert_eq!(cell(&run, "480")["value"], 480);
    assert!(run.stderr.contains("unmapped-glyph"), "{}", run.stderr);
}

#[test]
fn a_line_break_that_may_fall_inside_a_figure_is_reported() {
    for (upper, lower) in [("L+10", "0"), ("M25x1,", "5")] {
        let page = page()
            .rows(100.0, 100.0, &["Size|Length|Torque", "19|L+50|240", "24|L+60|480"])
            .rows(100.0, 148.0, &[&format!("28|{upper}")])
            .text(170.0, 159.0, lower)
            .text(240.0, 148.0, "960")
            .rows(100.0, 175.0, &["38|L+120|1900"]);
        let run = extract(&pdf(&[page]), &[]).exits(1);
        assert!(run.stderr.contains("split-figure"), "{}", run.stderr);
    }
}

#[test]
fn a_mark_that_is_drawn_does_not_pass_for_a_blank() {
    let dot = "180 713 m 180 715 182 715 v 184 715 184 713 v 184 711 182 711 v 180 711 180 713 v f";
    let tick = "178 713 m 181 710 l 186 718 l S";
    let image = "q 6 0 0 6 180 710 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q";
    for mark in [dot, tick, "180 710 5 5 re f", image] {
        let run = extract(&pdf(&[with_gap().raw(mark)]), &[]).exits(1);
        assert_eq!(run.stderr.matches("[drawn-mark]").count(), 1, "{}", run.stderr);
    }
}

#[test]
fn a_struck_out_cell_and_a_shape_beside_text_are_no_marks() {
    for shape in ["166 706 m 236 722 l S", "200 726 5 5 re f", "1 g 180 710 5 5 re f"] {
        extract(&pdf(&[with_gap().raw(shape)]), &[]).exits(0);
    }
}
