use super::*;
use crate::pdf::graphics::{Graphics, Rules};
use crate::pdf::text::{phrases, text_lines};

/// The three parts in their order, on a body with no header.
fn read(lines: &[&str]) -> Table {
    let rules = Rules::default();
    let lines = text_lines(phrases(&Graphics::sketch(100.0, lines).glyphs, 0, &rules));
    let extents = columns::find(&lines, 0, &rules);
    let mut cells = wrapping::join(columns::pieces(&lines, &extents), f64::MIN, &rules);
    let row_edges = rows::assign(&mut cells);
    Table::new(cells, vec![0.0; extents.len() + 1], &row_edges)
}

#[test]
fn a_blank_keeps_the_figures_after_it_in_their_column() {
    assert_eq!(
        read(&["19   20   66", "24        78", "28   38   90"]).shown(),
        ["19|20|66", "24||78", "28|38|90"]
    );
}

#[test]
fn text_across_a_gutter_spans_both_columns() {
    let table = read(&["19   20   66", "24   28   78", "28   on order"]);
    assert_eq!(table.shown()[2], "28|on order >2|");
}

#[test]
fn a_currency_sign_stays_with_its_figure() {
    assert_eq!(read(&["19   $   20", "24   $   28"]).shown(), ["19|$ 20", "24|$ 28"]);
}

#[test]
fn a_span_gives_way_to_another_cell() {
    let mut table = read(&["19   20   66", "24   28   78"]);
    table.cells[0].columns = 0..3;
    table.resolve_overlaps();
    assert_eq!(table.shown()[0], "19|20|66");
}
