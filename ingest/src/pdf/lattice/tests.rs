use super::*;
use crate::pdf::graphics::Graphics;

const RULE: &str = "+--------------------+";

fn read(lines: &[&str]) -> Page {
    let mut page = Page::new(Graphics::sketch(100.0, lines), 1);
    take_tables(&mut page);
    page
}

#[test]
fn a_missing_rule_is_a_span() {
    let page = read(&[RULE, "| Size | Dimensions  |", RULE, "| 19   | 20   | 66   |", RULE]);
    assert_eq!(page.tables[0].shown(), ["Size|Dimensions >2|", "19|20|66"]);
    assert!(page.phrases.is_empty());
}

#[test]
fn lines_of_figures_in_one_box_are_rows() {
    let page = read(&[
        RULE,
        "| Size | d    | L    |",
        RULE,
        "| 19   | 20   | 66   |",
        "| 24   | 28   | 78   |",
        RULE,
    ]);
    assert_eq!(page.tables[0].shown(), ["Size|d|L", "19|20|66", "24|28|78"]);
}

#[test]
fn a_caption_inside_the_frame_is_given_back() {
    let page = read(&[
        RULE,
        "| Table 2 Hubs       |",
        RULE,
        "| Size | d    | L    |",
        RULE,
        "| 19   | 20   | 66   |",
        RULE,
    ]);
    assert_eq!(page.tables[0].shown(), ["Size|d|L", "19|20|66"]);
    assert_eq!(page.phrases[0].text, "Table 2 Hubs");
}
