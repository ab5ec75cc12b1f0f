//! Titles and labels without rules: which are cells, and how far they reach.

use super::read;
use super::writer::{Page, page};

const ROWS: [&str; 4] = ["Size|L [mm]|Torque [Nm]", "19|66|240", "24|78|480", "28|90|960"];

/// In Helvetica, digits and the letters a, b, d, e and n are all as wide.
fn flush_right(page: Page, right: f64, y: f64, text: &str) -> Page {
    let width = match text {
        "Load" => 22.24,
        "Speed" => 28.91,
        "Hubs of steel" => 58.37,
        _ => 5.56 * text.len() as f64,
    };
    page.text(right - width, y, text)
}

#[test]
fn titles_set_flush_right_reach_leftwards() {
    let rows = [
        "||Load||Speed",
        "d|a|b|e|n",
        "||||Hubs of steel",
        "9|5|10|900|1500",
        "14|120|240|80|900",
        "100|60|1200|7000|80",
    ];
    let mut page = page();
    for (row, y) in rows.iter().zip((0..).map(|at| 100.0 + 16.0 * f64::from(at))) {
        for (text, right) in row.split('|').zip([120.0, 190.0, 260.0, 330.0, 400.0]) {
            page = if text.is_empty() { page } else { flush_right(page, right, y, text) };
        }
    }
    assert_eq!(read(&[page])[0][..3], ["Load >3|||Speed >2", "d|a|b|e|n", "Hubs of steel >5"]);
}

#[test]
fn a_title_is_not_cut_at_a_space_that_falls_before_a_column() {
    // The second word starts where the third column does.
    let page = page().text(170.0, 100.0, "0000000000a0 [mm]");
    let page = (0..).zip(["Size|L|E", "19|66|16", "24|78|18", "28|90|20"]).fold(
        page,
        |page, (at, row)| {
            let cells = row.split('|').zip([100.0, 170.0, 239.5]);
            cells.fold(page, |page, (text, x)| page.text(x, 116.0 + 16.0 * f64::from(at), text))
        },
    );
    assert_eq!(read(&[page])[0][0], "|0000000000a0 [mm] >2");
}

#[test]
fn the_last_line_of_a_long_title_is_no_row() {
    let title = "Torque of one or more rings on a shaft, for type";
    let page =
        page().text(100.0, 73.0, title).text(100.0, 84.0, "1").rows(100.0, 100.0, &ROWS[1..]);
    assert_eq!(read(&[page])[0][0], format!("{title} 1 >3"));
}

#[test]
fn a_title_row_under_a_paragraph_stays_with_its_table() {
    let page = [50.0, 62.0, 74.0]
        .into_iter()
        .fold(page(), |page, y| page.text(100.0, y, "and so the coupling carries its load well"));
    let rows = ["Compact|||Aluminium", "Size|L|E|Torque", "19|66|16|240", "24|78|18|480"];
    assert_eq!(read(&[page.rows(100.0, 100.0, &rows)]), [rows]);
}

#[test]
fn two_levels_of_a_header_beside_a_tall_title_are_two_cells() {
    let page = page().text(100.0, 109.0, "Size").text(170.0, 100.0, "offset").rows(
        170.0,
        118.0,
        &["axial|radial"],
    );
    let page = (0..)
        .zip(&ROWS[1..])
        .fold(page, |page, (at, row)| page.rows(100.0, 136.0 + 18.0 * f64::from(at), &[row]));
    assert_eq!(read(&[page])[0][1], "|axial|radial");
}

#[test]
fn a_key_alone_in_a_low_row_is_a_row() {
    let rows = ["Hub|Bore|Torque", "1.0|10|240", "2.0|12|480", "6.0 light|14|960"];
    let page = (0..)
        .zip(rows)
        .fold(page(), |page, (at, row)| page.rows(100.0, 100.0 + 18.0 * f64::from(at), &[row]));
    let page = page.text(100.0, 169.0, "6.0 P").rows(100.0, 187.0, &["7.5|16|1900"]);
    assert_eq!(read(&[page])[0][3..5], ["6.0 light|14|960", "6.0 P"]);
}

#[test]
fn a_label_beside_the_middle_row_starts_where_it_is_drawn() {
    let mut page = page();
    // One label stands too high, so that their places alone do not tell the groups.
    for (group, (label, row)) in (0..).zip([("14", 1.0), ("19", 0.0), ("24", 1.0), ("28", 1.0)]) {
        let top = 116.0 + 48.0 * f64::from(group);
        page = page.text(100.0, top + 16.0 * row, label).rows(
            170.0,
            top,
            &["10|20", "11|22", "12|24"],
        );
    }
    // The header is drawn last, so the order of drawing does not give all rows.
    let found = read(&[page.rows(100.0, 100.0, &["Size|Bore|Torque"])]);
    assert_eq!(
        [1, 4, 7, 10].map(|row| &found[0][row]),
        ["14 v3|10|20", "19 v3|10|20", "24 v3|10|20", "28 v3|10|20"]
    );
}

#[test]
fn a_wide_header_close_under_a_narrow_table_starts_another() {
    let rings = ["Rings|Torque", "1 ring|as listed", "2 rings|twice that", "3 rings|thrice that"];
    let wide = ["d|D|H|L|M", "20|47|17|26|288", "22|47|17|26|317", "24|50|17|26|345"];
    assert_eq!(read(&[page().rows(100.0, 100.0, &rings).rows(100.0, 178.0, &wide)]), [rings, wide]);
}

#[test]
fn figures_that_recur_in_a_header_do_not_part_the_table() {
    let rows = ["|8,8|10,9|||8,8|10,9", "M3|2210|3110|||1,3|1,9", "M4|3900|5450|||2,9|4,1"];
    let page = page().rows(40.0, 100.0, &["Screw|Preload||||Torque"]).rows(40.0, 116.0, &rows);
    assert_eq!(read(&[page]).len(), 1);
}
