use super::*;
use crate::pdf::graphics::Graphics;
use crate::pdf::lattice;

const RULE: &str = "+-------------+";

fn read(lines: &[&str], curves: &[Rect]) -> Document {
    let mut page = Page::new(Graphics::sketch(100.0, lines), 7);
    lattice::take_tables(&mut page);
    page.curves = curves.to_vec();
    let tables = std::mem::take(&mut page.tables);
    document(vec![page], tables, &Limits::default()).unwrap()
}

#[test]
fn text_and_rows_are_numbered_down_the_page() {
    let read =
        read(&["Hubs", RULE, "| Size | d    |", RULE, "| 19   | 20   |", RULE, "Steel"], &[]);
    let [Block::Text(above), Block::Table(grid), Block::Text(below)] = &read.blocks[..] else {
        panic!("{:?}", read.blocks)
    };
    let Place { page, line, cell, .. } = grid.rows[1][1].place;
    assert_eq!((grid.rows[1][1].raw.as_str(), page, line, cell), ("20", Some(7), 3, 2));
    assert_eq!((above.place.line, below.place.line), (1, 4));
}

#[test]
fn a_drawn_dot_in_a_blank_cell_is_reported() {
    let dot = Rect::new(85.0, 146.0, 89.0, 150.0);
    let read = read(&[RULE, "| Size | d    |", RULE, "| 19   |      |", RULE], &[dot]);
    assert_eq!(read.findings.iter().map(|it| it.code.name).collect::<Vec<_>>(), ["drawn-mark"]);
}

#[test]
fn columns_of_a_page_are_read_one_after_the_other() {
    let item = |x: f64, y: f64, name: char| (Rect::new(x, y, x + 200.0, y + 10.0), name);
    let mut items =
        [item(0.0, 0.0, 'a'), item(300.0, 0.0, 'c'), item(0.0, 12.0, 'b'), item(0.0, 99.0, 'd')];
    reading_order::sort(&mut items, 10.0, 0);
    assert_eq!(items.map(|it| it.1), ['a', 'b', 'c', 'd']);
}
