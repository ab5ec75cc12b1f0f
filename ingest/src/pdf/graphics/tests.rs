use kurbo::{Affine, Circle, Shape};

use super::sketch::{A4, glyphs};
use super::*;

fn letters(glyphs: Vec<Glyph>) -> String {
    Graphics::new(glyphs, Drawing::default(), Painting::default(), A4)
        .glyphs
        .iter()
        .map(|it| it.letter)
        .collect()
}

fn filled(boxes: &[(Rect, u8)]) -> Graphics {
    let mut drawing = Drawing::default();
    for (area, grey) in boxes {
        drawing.fill(&area.to_path(0.1), Affine::IDENTITY, A4, [*grey; 3]);
    }
    Graphics::new(Vec::new(), drawing, Painting::default(), A4)
}

fn heights(rules: &Rules) -> Vec<f64> {
    rules.horizontal.iter().map(|rule| rule.at).collect()
}

#[test]
fn text_drawn_twice_for_bold_is_read_once() {
    assert_eq!(letters([glyphs("1100", 50.0, 90.0), glyphs("1100", 50.3, 90.0)].concat()), "1100");
}

#[test]
fn two_figures_that_overlap_in_a_digit_keep_both() {
    assert_eq!(letters([glyphs("10", 50.0, 90.0), glyphs("0,5", 53.5, 90.0)].concat()), "100,5");
}

#[test]
fn a_loose_accent_follows_its_letter() {
    assert_eq!(letters([glyphs("˙", 50.0, 90.0), glyphs("z", 50.0, 90.0)].concat()), "z\u{307}");
}

#[test]
fn leaders_are_dropped_and_a_row_of_dashes_is_a_rule() {
    assert_eq!(letters(glyphs("Size ...... 1.5", 50.0, 90.0)), "Size1.5");
    let dashes =
        Graphics::new(glyphs("--------", 50.0, 90.0), Drawing::default(), Painting::default(), A4);
    assert_eq!((dashes.glyphs.len(), heights(&dashes.rules)), (0, vec![87.0]));
}

#[test]
fn the_dashes_of_a_line_are_one_rule() {
    let rules = Rules::new([0.0, 5.0, 10.0, 40.0].map(|x| Rect::new(x, 9.0, x + 3.0, 9.0)));
    let ends: Vec<_> = rules.horizontal.iter().map(|rule| (rule.from, rule.to)).collect();
    assert_eq!(ends, [(0.0, 13.0)]);
}

#[test]
fn shading_makes_a_rule_only_where_its_colour_changes() {
    let row = |top: f64, grey| (Rect::new(50.0, top, 200.0, top + 20.0), grey);
    let page = filled(&[row(100.0, 200), row(120.0, 200), row(140.0, 90)]);
    assert_eq!(heights(&page.rules), [100.0, 140.0, 160.0]);
}

#[test]
fn a_circle_is_curves_and_no_rule() {
    let mut drawing = Drawing::default();
    drawing.fill(&Circle::new((99.0, 99.0), 20.0).to_path(0.1), Affine::IDENTITY, A4, [0; 3]);
    let page = Graphics::new(Vec::new(), drawing, Painting::default(), A4);
    assert!(!page.curves.is_empty() && page.rules.lines().next().is_none());
}
