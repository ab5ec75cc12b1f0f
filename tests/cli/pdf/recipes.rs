//! Recipes on tables whose titles and spans the print shows only in part.

use super::writer::{Page, page, pdf};
use crate::support::Scratch;

/// The table's CSV, and what `check` says.
fn compiled(pages: &[Page], recipe: &str) -> (String, String) {
    let scratch = Scratch::new();
    scratch
        .write("sources/x/x.pdf", pdf(pages))
        .write("sources/x/catalogue.toml", "format = 1\nsource = \"x.pdf\"\n")
        .write(
            "sources/x/recipes/x.toml",
            format!("format = 1\nfamily = \"X\"\n[[table]]\nname = \"hubs\"\n{recipe}"),
        );
    scratch.katalog(&["build"]);
    let run = scratch.katalog(&["check"]);
    (scratch.read("out/csv/hubs.csv"), run.stdout + &run.stderr)
}

#[test]
fn a_title_on_its_first_column_heads_the_blanks_after_it() {
    let rows = ["Size|Wymiar [mm]|", "|L|E", "19|66|16", "24|78|18", "28|90|20"];
    let boxed = page().boxed(100.0, 100.0, &rows);
    // The title row is the table's only span.
    let titled = boxed.raw("96 754 210 16 re S").text(100.0, 84.0, "Steel hubs");
    let (csv, _) = compiled(&[titled], "having = \"Size\"\n");
    assert!(csv.starts_with("size,dim_l_mm,dim_e_mm"), "{csv}");
}

#[test]
fn a_dimension_that_no_title_gives_a_unit_is_reported() {
    let page = page().rows(100.0, 100.0, &["Size|L [mm]|E", "19|66|16", "24|78|18", "28|90|20"]);
    let (_, said) = compiled(&[page], "having = \"Size\"\n");
    assert!(said.contains("no title gives `E` a unit"), "{said}");
}

#[test]
fn a_header_count_that_takes_in_values_is_reported() {
    let page = page().rows(100.0, 100.0, &["Size|L [mm]", "19|66", "24|78", "28|90"]);
    let (_, said) = compiled(&[page], "having = \"Size\"\nheader = 2\n");
    assert!(said.contains("`header = 2` takes in the row `19`"), "{said}");
}

#[test]
fn having_finds_a_title_that_a_page_break_parts() {
    let first = page().text(100.0, 740.0, "Torques of hub type");
    let second = page().rows(100.0, 100.0, &["7.5", "Size|L [mm]", "19|66", "24|78", "28|90"]);
    let (csv, _) = compiled(&[first, second], "having = \"type 7.5\"\n");
    assert!(csv.contains("28,90"), "{csv}");
}

#[test]
fn text_that_wraps_into_the_next_row_does_not_unmerge_the_other_columns() {
    let page = page()
        .rows(100.0, 100.0, &["Size|Bore [mm]|L [mm]|Material", "19|10|66|Cast"])
        .text(310.0, 127.0, "iron")
        .rows(100.0, 132.0, &["|12", "24|14|78|Steel", "|16", "28|18|90|Steel", "|20"]);
    let (csv, _) = compiled(&[page], "having = \"Size\"\nkey = [\"size\", \"bore\"]\n");
    assert!(csv.contains("24,16,78"), "{csv}");
}

#[test]
fn a_repair_finds_its_cell_however_the_print_breaks_it() {
    let page = page()
        .boxed(100.0, 100.0, &["Size|", "19|66", "24|78", "28|90"])
        .text(170.0, 100.0, "Len- gth")
        .text_in("Plain", 6.0, 207.0, 96.0, "1)");
    let repair = "[[repair]]\ntable = \"hubs\"\nrow = \"Size\"\ncells = 2\n\
        printed = \"Len-gth <sup>1)</sup>\"\ncorrect = \"L [mm]\"\nwhy = \"Test.\"\n";
    let (csv, said) = compiled(&[page], &format!("having = \"Size\"\n{repair}"));
    assert!(csv.contains("dim_l_mm") && !said.contains("stale-erratum"), "{said}");
}

#[test]
fn a_repair_gives_a_drawn_mark_its_text() {
    let boxed = page().boxed(100.0, 100.0, &["Size|L [mm]|Stock", "19|66|x", "24|78|", "28|90|"]);
    let pages = [boxed.raw("250 710 5 5 re f")];
    let recipe = "having = \"Size\"\ncolumns = { 3 = { is = \"held\", about = \"In stock\" } }\n";
    assert!(compiled(&pages, recipe).1.contains("drawn-mark"));
    let repair = "[[repair]]\ntable = \"hubs\"\nrow = \"24\"\ncells = 3\n\
        printed = \"\"\ncorrect = \"●\"\nwhy = \"Test.\"\n";
    let (csv, said) = compiled(&pages, &format!("{recipe}{repair}"));
    assert!(csv.contains("24,78,true") && said.contains("\n0 open findings"), "{csv}{said}");
}
