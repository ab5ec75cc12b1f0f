//! Where tables are, and which cells they have.

use super::writer::{Page, page, pdf};
use super::{cell, extract, read};
use crate::support::Scratch;

const ROWS: [&str; 4] = ["Size|L [mm]|Torque [Nm]", "19|66|240", "24|78|480", "28|90|960"];
const MORE: [&str; 2] = ["38|114|1900", "42|126|2650"];

fn prose(mut page: Page, left: f64, top: f64, lines: u32) -> Page {
    for line in 0..lines {
        page = page.text(
            left,
            top + 12.0 * f64::from(line),
            "and so the coupling carries its load well",
        );
    }
    page
}

#[test]
fn rules_and_shading_make_no_difference() {
    let plain = || page().rows(100.0, 100.0, &ROWS);
    let level = |page: Page, y| page.line((96.0, y), (306.0, y));
    let plumb = |page: Page, x| page.line((x, 88.0), (x, 152.0));
    let under_header = [88.0, 104.0, 152.0].into_iter().fold(plain(), level);
    let columns = [96.0, 166.0, 236.0, 306.0].into_iter().fold(under_header.clone(), plumb);
    let striped =
        page().raw("0.8 g 96 738 210 16 re f 96 706 210 16 re f 0 g").rows(100.0, 100.0, &ROWS);
    for page in [plain(), page().boxed(100.0, 100.0, &ROWS), under_header, columns, striped] {
        assert_eq!(read(&[page]), [ROWS]);
    }
}

#[test]
fn a_missing_rule_is_a_merged_cell() {
    let page = page()
        .raw("96 690 210 64 re S")
        .line((166.0, 88.0), (166.0, 152.0))
        .line((236.0, 104.0), (236.0, 152.0))
        .line((166.0, 104.0), (306.0, 104.0))
        .line((96.0, 120.0), (306.0, 120.0))
        .line((166.0, 136.0), (306.0, 136.0))
        .rows(100.0, 100.0, &["Size|Torque [Nm]", "|rated|peak", "19|10|20", "|17|34"]);
    assert_eq!(read(&[page]), [["Size v2|Torque [Nm] >2", "|rated|peak", "19 v2|10|20", "|17|34"]]);
}

#[test]
fn centred_text_shows_merged_cells_without_rules() {
    let page = page()
        .text(100.0, 108.0, "Size")
        .text(190.0, 100.0, "Torque [Nm]")
        .rows(170.0, 116.0, &["rated|peak"])
        .text(100.0, 140.0, "19")
        .rows(170.0, 132.0, &["10|20", "17|34"])
        .text(100.0, 172.0, "24")
        .rows(170.0, 164.0, &["35|70", "60|120"]);
    let rows = [
        "Size v2|Torque [Nm] >2",
        "|rated|peak",
        "19 v2|10|20",
        "|17|34",
        "24 v2|35|70",
        "|60|120",
    ];
    assert_eq!(read(&[page]), [rows]);
}

#[test]
fn a_wrapped_cell_is_one_cell() {
    let page = page()
        .rows(100.0, 100.0, &["Hub|L [mm]", "Steel|66", "Aluminium|78"])
        .text(100.0, 143.0, "with a ring")
        .rows(100.0, 159.0, &["Cast iron|90", "Bronze|95"]);
    assert_eq!(
        read(&[page]),
        [["Hub|L [mm]", "Steel|66", "Aluminium with a ring|78", "Cast iron|90", "Bronze|95"]]
    );
}

#[test]
fn tables_side_by_side_are_two() {
    let other = ["Size|Mass [kg]", "38|4", "42|6", "48|9"];
    assert_eq!(
        read(&[page().boxed(40.0, 100.0, &ROWS).boxed(300.0, 100.0, &other)]),
        [ROWS, other]
    );
    assert_eq!(read(&[page().rows(40.0, 100.0, &ROWS).rows(400.0, 100.0, &other)]), [ROWS, other]);
}

#[test]
fn prose_lists_and_charts_are_no_tables() {
    let mut page = prose(prose(page(), 40.0, 60.0, 12), 300.0, 60.0, 3).rows(300.0, 120.0, &ROWS);
    for (y, item) in [(240.0, "1."), (254.0, "2."), (268.0, "3.")] {
        page = page.text(40.0, y, item).text(60.0, y, "Tighten the screws");
    }
    for (y, label) in [(400.0, "40"), (420.0, "30"), (440.0, "20"), (460.0, "10")] {
        page =
            page.text(80.0, y + 3.0, label).line((96.0, y), (296.0, y)).text(300.0, y + 3.0, label);
    }
    assert_eq!(read(&[page.raw("96 362 200 80 re S 120 362 30 50 re f")]), [ROWS]);
}

#[test]
fn a_table_over_a_page_break_is_one_table_whose_rows_cite_their_pages() {
    let recipe = "format = 1\nfamily = \"X\"\n[[table]]\nname = \"hubs\"\nunder = \"Hubs\"\ncolumns.3 = \"rated_torque\"\n";
    let with_header = [&ROWS[..1], &MORE].concat();
    for set in [Page::rows, Page::boxed] {
        for rest in [&MORE[..], &with_header] {
            let furnished =
                |number| page().text(100.0, 30.0, "Couplings 2026").text(300.0, 820.0, number);
            let first = set(furnished("1").text(100.0, 670.0, "Hubs"), 100.0, 700.0, &ROWS);
            let scratch = Scratch::new();
            scratch
                .write("sources/x/x.pdf", pdf(&[first, set(furnished("2"), 100.0, 100.0, rest)]))
                .write("sources/x/catalogue.toml", "format = 1\nsource = \"x.pdf\"\n")
                .write("sources/x/recipes/x.toml", recipe);
            let run = scratch.katalog(&["build", "--format", "json"]);
            assert!(run.stdout.contains("1 table,"), "{}", run.stderr);
            let facts: Vec<serde_json::Value> =
                serde_json::from_str(&scratch.read("out/json/facts.json")).unwrap();
            let torques = facts.iter().filter(|fact| fact["property"] == "rated_torque");
            let cited: Vec<_> = torques
                .map(|it| format!("{} p{}", it["raw"].as_str().unwrap(), it["page"]))
                .collect();
            assert_eq!(cited, ["240 p1", "480 p1", "960 p1", "1900 p2", "2650 p2"]);
        }
    }
}

#[test]
fn a_caption_on_the_next_page_starts_another_table() {
    for set in [Page::rows, Page::boxed] {
        let second = set(page().text(100.0, 120.0, "Steel hubs"), 100.0, 150.0, &ROWS);
        assert_eq!(read(&[set(page(), 100.0, 700.0, &ROWS), second]), [ROWS, ROWS]);
    }
}

#[test]
fn pages_can_be_chosen_and_keep_their_numbers() {
    let numbered = |at| page().text(100.0, 150.0, &format!("Type {at}")).boxed(100.0, 200.0, &ROWS);
    let file = pdf(&(1..=20).map(numbered).collect::<Vec<_>>());
    let pages = |options| -> Vec<u64> {
        let json = extract(&file, options).exits(0).json();
        json["tables"]
            .as_array()
            .unwrap()
            .iter()
            .map(|table| table["page"].as_u64().unwrap())
            .collect()
    };
    assert_eq!(pages(&[]), (1..=20).collect::<Vec<_>>());
    assert_eq!(pages(&["--pages", "3,19-"]), [3, 19, 20]);
    assert!(extract(&file, &["--pages", "21"]).exits(2).stderr.contains("the last page is 20"));
}

#[test]
fn the_picture_has_the_print_and_each_cell_where_it_is_cited() {
    let scratch = Scratch::new();
    scratch.write("in.pdf", pdf(&[page().boxed(100.0, 100.0, &ROWS)]));
    let run =
        scratch.katalog(&["extract", "in.pdf", "--format", "json", "--picture", "pages"]).exits(0);
    assert_eq!(cell(&run, "480")["box"], serde_json::json!([236, 120, 306, 136]));
    let svg = scratch.read("pages/page-1.svg");
    let drawn = svg.lines().find(|line| line.contains("line 3, cell 3: 480")).unwrap();
    assert!(drawn.starts_with("<rect x='236' y='120' width='70' height='16'"), "{drawn}");
    assert_eq!(svg.matches("<use ").count(), ROWS.concat().replace('|', "").len());
}
