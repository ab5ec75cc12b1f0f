//! For tests: a page typed as text. `|` and `+--+` are rules, and three spaces part two cells.

use kurbo::Rect;

use super::glyph::Glyph;
use super::ink::Ink;
use super::paths::Drawing;

pub const A4: Rect = Rect::new(0.0, 0.0, 595.0, 842.0);
const BLACK: Ink = Ink { colour: Some([0; 3]), opacity: 1.0, is_blended: false, order: 1 };
const LETTER_WIDTH: f64 = 3.5;
const LINE_STEP: f64 = 16.0;

/// One text operator in 10 pt.
pub fn glyphs(text: &str, left: f64, base: f64) -> Vec<Glyph> {
    let glyph = |(index, (at, letter)): (usize, (usize, char))| {
        let left = left + LETTER_WIDTH * index as f64;
        let (right, after_space) = (left + LETTER_WIDTH, text[..at].ends_with(' '));
        Glyph {
            letter,
            left,
            right,
            base,
            size: 10.0,
            turn: 0,
            after_space,
            opens_operator: at == 0,
            is_slanted: false,
            ink: BLACK,
            doubt: None,
        }
    };
    text.char_indices().enumerate().map(glyph).filter(|it| it.letter != ' ').collect()
}

/// Draws line by line, from the height `top`.
pub fn draw(top: f64, lines: &[&str]) -> (Vec<Glyph>, Drawing) {
    let (mut all, mut drawing) = (Vec::new(), Drawing::default());
    let x = |column: usize| 50.0 + LETTER_WIDTH * column as f64;
    for (row, line) in lines.iter().enumerate() {
        let y = top + LINE_STEP * row as f64;
        if line.starts_with("+-") {
            drawing.lines.push(Rect::new(x(0), y, x(line.len() - 1), y));
            continue;
        }
        let vertical = |at: usize| Rect::new(x(at), y - LINE_STEP, x(at), y + LINE_STEP);
        drawing.lines.extend(line.match_indices('|').map(|(at, _)| vertical(at)));
        let mut column = 0;
        for part in line.replace('|', " ").split("  ") {
            let indent = part.len() - part.trim_start().len();
            all.extend(glyphs(part.trim(), x(column + indent), y + 3.0));
            column += part.chars().count() + 2;
        }
    }
    (all, drawing)
}
