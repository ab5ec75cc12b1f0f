//! What a page break does to rows, headers and merged cells.

use super::writer::{Page, page, pdf};
use super::{extract, read};

const ROWS: [&str; 5] =
    ["Size|L [mm]|Torque [Nm]", "14|35|120", "19|66|240", "24|78|480", "28|90|960"];
const GROUPS: [&str; 7] =
    ["Size|Spider|Mass", "14|92|0,1", "|98", "19|92|0,2", "|98", "24|92|0,3", "|98"];

fn foot(rows: &[&str]) -> Page {
    page().rows(100.0, 740.0 - 16.0 * (rows.len() - 1) as f64, rows)
}

fn head(rows: &[&str]) -> Page {
    page().rows(100.0, 100.0, rows)
}

/// A box around each text, as `(column, first row, rows, text)`.
fn boxes(top: f64, cells: &[(u8, u8, u8, &str)]) -> Page {
    cells.iter().fold(page(), |page, &(column, row, rows, text)| {
        let (x, y) = (96.0 + 70.0 * f64::from(column), top + 16.0 * f64::from(row));
        let height = 16.0 * f64::from(rows);
        page.raw(&format!("{x} {} 70 {height} re S", 842.0 - y - height)).text(
            x + 4.0,
            y + 12.0,
            text,
        )
    })
}

#[test]
fn padded_rows_at_the_edge_are_no_page_numbers() {
    let rows = [&ROWS[..], &["|7"]].concat();
    let padded = (0..)
        .zip(&rows)
        .fold(page(), |page, (at, row)| page.rows(100.0, 660.0 + 22.0 * f64::from(at), &[row]));
    assert_eq!(read(&[padded]), [rows]);
}

#[test]
fn last_rows_with_one_cell_stay_in_their_table() {
    for rest in [&["|99", "38"][..], &["|92|7", "|98|8", "6.0 steel"]] {
        assert_eq!(read(&[foot(&ROWS), head(rest)]), [[&ROWS[..], rest].concat()]);
    }
}

#[test]
fn a_header_alone_at_the_foot_heads_the_next_page() {
    // The footnote mark has a line of its own.
    let header = page()
        .rows(100.0, 720.0, &["Size|Overall"])
        .text(170.0, 731.0, "length")
        .text_in("Plain", 6.0, 170.0, 739.0, "1)")
        .text(240.0, 720.0, "Torque");
    let wanted = [&["Size|Overall length 1)|Torque"], &ROWS[1..]].concat();
    assert_eq!(read(&[header, head(&ROWS[1..])]), [wanted]);
}

#[test]
fn a_small_table_at_the_foot_is_not_the_next_one_s_header() {
    let rings = ["Rings|Torque", "1 ring|as listed", "2 rings|twice that", "3 rings|thrice that"];
    let wide = ["d|D|H|L|M", "20|47|17|26|288", "22|47|17|26|317", "24|50|17|26|345"];
    assert_eq!(read(&[foot(&rings), head(&wide)]), [rings, wide]);

    let factors = ["Spindles|Axes|Encoders", "2|3|10"];
    let titled = [&["By shock load"], &ROWS[..]].concat();
    assert_eq!(read(&[foot(&factors), head(&titled)]), [&factors[..], &titled]);
}

#[test]
fn a_section_row_in_two_halves_is_no_new_header() {
    let first = ["Size|a|b|c|d|e", "14|1|2|3|4|5", "19|2|3|4|5|6", "24|3|4|5|6|7", "28|4|5|6|7|8"];
    let rest = ["Steel hubs|||Light spacer", "38|5|6|7|8|9", "42|6|7|8|9|10"];
    for set in [Page::rows, Page::boxed] {
        let padded = ["Steel hubs|||Light spacer||", rest[1], rest[2]];
        let pages = [set(page(), 100.0, 680.0, &first), set(page(), 100.0, 100.0, &padded)];
        assert_eq!(read(&pages), [[&first[..], &rest].concat()]);
    }
}

#[test]
fn a_row_cut_between_the_lines_of_a_cell_is_one_row() {
    let first = [&ROWS[..], &["38|114|19 x"]].concat();
    let wanted = [&ROWS[..], &["38|114|19 x 100", "42|126|2650"]].concat();
    assert_eq!(read(&[foot(&first), head(&["||100", "42|126|2650"])]), [wanted]);
}

#[test]
fn a_row_alone_on_its_page_keeps_its_wrapped_cells() {
    let first = ["Size|Hub|Torque", "14|Steel|120", "19|Steel|240", "24|Steel|480", "28|Steel|960"];
    let last =
        page().text(100.0, 105.0, "38").text(170.0, 100.0, "Cast").text(170.0, 110.0, "iron");
    let wanted = [&first[..], &["38|Cast iron|1900"]].concat();
    assert_eq!(read(&[foot(&first), last.text(240.0, 105.0, "1900")]), [wanted]);
}

#[test]
fn a_group_s_value_on_the_next_page_belongs_to_its_first_row() {
    // The small sizes have no value in that column.
    let small = ["7|92", "|98", "9|92", "|98", "12|92", "|98"];
    let first = [&GROUPS[..1], &small, &GROUPS[1..], &["28|92"]].concat();
    let found = read(&[foot(&first), head(&["|98|0,4", "38|92|0,5", "|98"])]);
    assert_eq!(found[0][13..15], ["28|92|0,4 v2", "|98"]);
}

#[test]
fn a_merged_box_is_whole_although_most_groups_leave_its_column_blank() {
    let mut cells = vec![(0, 0, 1, "Size"), (1, 0, 1, "Spider"), (2, 0, 1, "Speed")];
    for (row, size) in [(1, "7"), (3, "9"), (5, "14")] {
        cells.extend([(0, row, 2, size), (1, row, 1, "92"), (1, row + 1, 1, "98")]);
    }
    cells.extend([(2, 1, 1, ""), (2, 2, 1, ""), (2, 3, 1, ""), (2, 4, 1, ""), (2, 5, 2, "9000")]);
    cells.extend([(0, 7, 1, "19"), (1, 7, 1, "92"), (2, 7, 1, "")]);
    let rest = boxes(90.0, &[(0, 0, 1, ""), (1, 0, 1, "98"), (2, 0, 1, "7000")]);
    assert_eq!(read(&[boxes(620.0, &cells), rest])[0][7..], ["19 v2|92|7000 v2", "|98"]);
}

#[test]
fn a_hole_in_the_frame_belongs_to_the_merged_cell_above() {
    let mut cells = vec![(0, 0, 1, "Size"), (1, 0, 1, "Spider"), (2, 0, 1, "Torque")];
    cells.extend([(0, 1, 2, "14"), (0, 3, 1, "19"), (0, 7, 2, "28")]);
    for row in 1..9 {
        cells.extend([(1, row, 1, ["98", "92"][usize::from(row % 2)]), (2, row, 1, "10")]);
    }
    // The box of 19 ends a row early, and that of 24 has no top.
    let holed = boxes(100.0, &cells).line((96.0, 180.0), (96.0, 212.0)).text(100.0, 192.0, "24");
    assert_eq!(read(&[holed])[0][3..7], ["19 v2|92|10", "|98|10", "24 v2|92|10", "|98|10"]);
}

#[test]
fn a_row_that_cannot_be_joined_to_its_table_is_reported() {
    let smaller = [(100.0, "38"), (170.0, "114"), (240.0, "1900")]
        .into_iter()
        .fold(page(), |page, (x, text)| page.text_in("Plain", 7.0, x, 100.0, text));
    let run = extract(&pdf(&[foot(&ROWS), smaller]), &[]).exits(1);
    assert!(run.stderr.contains("`38` on page 2 is in line with a table"), "{}", run.stderr);
}

#[test]
fn a_first_row_in_small_letters_is_not_the_rest_of_the_header() {
    let rows = ["Spider|Soft|Hard", "damping|0,80|0,75", "resonance|7,90|8,50"];
    let pages = [page().boxed(100.0, 740.0, &rows[..1]), page().boxed(100.0, 100.0, &rows[1..])];
    assert_eq!(read(&pages), [rows]);
}
