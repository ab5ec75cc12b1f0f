//! The ways in which makers set their tables.

use super::writer::{Page, page, pdf};
use super::{cell, extract, read};

/// Rules around rows that end at these heights, in columns 70 points apart.
fn ruled(mut page: Page, left: f64, columns: u8, heights: &[f64]) -> Page {
    let (right, bottom) = (left + 70.0 * f64::from(columns), heights[heights.len() - 1]);
    for &y in heights {
        page = page.line((left, y), (right, y));
    }
    for x in (0..=columns).map(|at| left + 70.0 * f64::from(at)) {
        page = page.line((x, heights[0]), (x, bottom));
    }
    page
}

/// Digits, each centred on its place.
fn centred(page: Page, y: f64, cells: &[(f64, &str)]) -> Page {
    cells.iter().fold(page, |page, (x, text)| page.text(x - 2.78 * text.len() as f64, y, text))
}

#[test]
fn two_products_in_one_ruled_row_are_two_rows() {
    let page = ruled(page(), 96.0, 4, &[88.0, 104.0, 136.0])
        .rows(100.0, 100.0, &["Model|L|H|W", "GR15A|55", "GR15B|74"])
        .rows(240.0, 124.0, &["28|34"]);
    assert_eq!(read(&[page]), [["Model|L|H|W", "GR15A|55|28 v2|34 v2", "GR15B|74"]]);
}

#[test]
fn a_table_across_facing_pages_is_one() {
    let heights = [88.0, 104.0, 120.0, 136.0, 152.0];
    let left = ruled(page(), 400.0, 2, &heights);
    let left = left.rows(404.0, 100.0, &["Model|L", "GR15|55", "GR20|70", "GR25|79"]);
    let right = |rows| ruled(page(), 40.0, 3, &heights).rows(44.0, 100.0, rows);
    let pages = [left.clone(), right(&["F|C|m", "60|14|2", "60|23|3", "80|33|5"])];
    assert_eq!(
        read(&pages),
        [["Model|L|F|C|m", "GR15|55|60|14|2", "GR20|70|60|23|3", "GR25|79|80|33|5"]]
    );
    let cell = cell(&extract(&pdf(&pages), &[]), "23");
    assert_eq!(
        (&cell["page"], &cell["box"]),
        (&2.into(), &serde_json::json!([110, 120, 180, 136]))
    );
    assert_eq!(read(&[left, right(&["Rail|C|m", "R1|14|2", "R2|23|3", "R3|33|5"])]).len(), 2);
}

#[test]
fn a_highlight_makes_no_column() {
    let rows = ["Size|Price", "19|8.14", "24|8.32", "28|8.53", "38|8.71"];
    let page = page().raw("q 1 1 0 rg 106 706 110 16 re f Q");
    let page = ruled(page, 96.0, 2, &[88.0, 104.0, 120.0, 136.0, 152.0, 168.0]);
    assert_eq!(read(&[page.rows(110.0, 100.0, &rows)]), [rows]);
}

#[test]
fn a_range_with_wide_gaps_is_one_cell() {
    let mut page = page().boxed(100.0, 100.0, &["Size|Bore", "19|", "24|", "28|"]);
    for (y, low, high) in [(116.0, "18", "98"), (132.0, "20", "65"), (148.0, "15", "80")] {
        page = page.text(170.0, y, low).text(190.0, y, "to").text(208.0, y, high);
    }
    assert_eq!(read(&[page]), [["Size|Bore", "19|18 to 98", "24|20 to 65", "28|15 to 80"]]);
}

#[test]
fn a_figure_in_line_with_its_column_does_not_fill_an_open_box() {
    let page = page()
        .boxed(100.0, 100.0, &["Size|Min.|Max.", "14|150|9000", "19|150|8000"])
        .raw("96 690 70 16 re 166 690 140 16 re S")
        .rows(100.0, 148.0, &["24||7100"]);
    assert_eq!(read(&[page])[0][3], "24||7100");
}

#[test]
fn sections_under_one_row_of_models_are_one_table() {
    let page = page()
        .rows(100.0, 100.0, &["|KH-60|KH-80|KH-90"])
        .text_in("Plain", 14.0, 100.0, 135.0, "Drive")
        .rows(100.0, 155.0, &["Power|6|8|9", "Speed|900|950|990"])
        .text_in("Plain", 14.0, 100.0, 210.0, "Masses")
        .rows(100.0, 230.0, &["Net|41|45|52", "Gross|44|49|57"]);
    let read = read(&[page]);
    assert_eq!(
        read,
        [[
            "|KH-60|KH-80|KH-90",
            "Drive",
            "Power|6|8|9",
            "Speed|900|950|990",
            "Masses",
            "Net|41|45|52",
            "Gross|44|49|57"
        ]]
    );
}

#[test]
fn a_value_that_is_centred_on_several_models_holds_for_each() {
    let mut page =
        page().rows(100.0, 100.0, &["Model", "Power", "Voltage", "Current", "Speed", "Mass"]);
    let across =
        |texts: [&'static str; 3]| [(200.0, texts[0]), (270.0, texts[1]), (340.0, texts[2])];
    page = centred(page, 100.0, &across(["KH60", "KH80", "KH90"]));
    page = centred(page, 116.0, &across(["6", "8", "12"]));
    page = centred(page, 132.0, &[(235.0, "230"), (340.0, "400")]);
    page = centred(page, 148.0, &across(["14", "16", "9"]));
    page = centred(page, 164.0, &[(270.0, "950")]);
    page = centred(page, 180.0, &across(["41", "45", "152"]));
    let table = &read(&[page])[0];
    assert_eq!([&table[2], &table[4]], ["Voltage|230 >2||400", "Speed|950 >3"]);
}

#[test]
fn bullets_and_the_scales_of_a_chart_are_no_tables() {
    let list =
        page().rows(100.0, 100.0, &[r"\225|Cages|11-15", r"\225|Seals|16-19", r"\225|Oils|20-22"]);
    let scales = page().rows(100.0, 100.0, &["bar|0|69|138|207", "psi|0|1000|2000|3000"]);
    assert!(read(&[list]).is_empty() && read(&[scales]).is_empty());
}

#[test]
fn rows_that_are_divided_only_where_models_differ_are_one_table() {
    let labels = ["Model", "Power", "Voltage", "Phases", "Current", "Noise", "Mass", "Height"];
    let mut page = page().rows(100.0, 100.0, &labels).text(174.0, 100.0, "KH-600-AM2 KH-800-AM2");
    for y in (0..=8).map(|row| 88.0 + 16.0 * f64::from(row)) {
        page = page.line((96.0, y), (296.0, y));
    }
    for (y, left, right) in [(116.0, "600", "800"), (164.0, "14", "16")] {
        page = centred(page, y, &[(204.0, left), (262.0, right)]);
        page = page.line((233.0, y - 12.0), (233.0, y + 4.0));
    }
    for (y, shared) in [(132.0, "230"), (148.0, "3"), (180.0, "55"), (196.0, "41"), (212.0, "638")]
    {
        page = centred(page, y, &[(233.0, shared)]);
    }
    let read = read(&[page]);
    assert_eq!(read[0][..3], ["Model|KH-600-AM2|KH-800-AM2", "Power|600|800", "Voltage|230 >2"]);
    assert_eq!((read.len(), read[0].len()), (1, 8));
}
