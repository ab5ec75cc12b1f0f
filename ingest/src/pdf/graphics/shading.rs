//! The lines that filled boxes show: thin boxes, and edges where the colour changes.

use kurbo::{Point, Rect};

use super::ink::{Colour, PAPER};
use super::paths::{Drawing, Shade, is_thin};
use super::rules::Rules;
use super::strips::Strips;
use crate::pdf::tolerances::{CELL_PADDING, EDGE_RULE, FINE_SLACK, SEAM};

/// The wide boxes, in painting order.
struct Backdrop<'a>(Strips<&'a Shade>);

impl<'a> Backdrop<'a> {
    fn new(shades: &'a [Shade]) -> Self {
        Self(Strips::new(shades.iter().filter(|it| !is_thin(it.area)).map(|it| (it.area, it))))
    }

    fn colour_at(&self, x: f64, y: f64) -> Colour {
        let holds = |shade: &&&Shade| shade.area.inflate(SEAM, SEAM).contains(Point::new(x, y));
        self.0.at(y).iter().rev().find(holds).map_or(PAPER, |shade| shade.colour)
    }

    /// The colours on either side of a line.
    fn beside(&self, line: Rect) -> [Colour; 2] {
        let Point { x, y } = line.center();
        match line.width() >= line.height() {
            true => {
                [self.colour_at(x, line.y0 - FINE_SLACK), self.colour_at(x, line.y1 + FINE_SLACK)]
            }
            false => {
                [self.colour_at(line.x0 - FINE_SLACK, y), self.colour_at(line.x1 + FINE_SLACK, y)]
            }
        }
    }
}

fn alike(one: Colour, other: Colour) -> bool {
    one.iter().zip(other).all(|(one, other)| one.abs_diff(other) <= 3)
}

/// Thin boxes, and the edges at which the colour changes. Word processors shade one cell in
/// several pieces of one colour, and the seams between those are no rules.
pub fn visible_lines(drawing: &Drawing) -> Vec<Rect> {
    let shades = &drawing.shades;
    let thin = shades.iter().filter(|it| is_thin(it.area)).map(|it| it.area);
    let rules = Rules::new(thin.chain(drawing.lines.iter().copied()));
    let backdrop = Backdrop::new(shades);
    let mut lines = Vec::new();
    for shade in shades {
        let Rect { x0, y0, x1, y1 } = shade.area;
        if is_thin(shade.area) {
            if !backdrop.beside(shade.area).iter().all(|side| alike(*side, shade.colour)) {
                lines.push(shade.area);
            }
            continue;
        }
        // A shaded paragraph inside a ruled cell stops short of the rules, and is no box of its
        // own.
        let y = y0.midpoint(y1);
        let is_ruled = |x: f64| rules.separates(x - EDGE_RULE, x + EDGE_RULE, y);
        if rules.separates(x0 - CELL_PADDING, x0, y)
            && rules.separates(x1, x1 + CELL_PADDING, y)
            && !is_ruled(x0)
            && !is_ruled(x1)
        {
            continue;
        }
        for edge in [(x0, y0, x1, y0), (x0, y1, x1, y1), (x0, y0, x0, y1), (x1, y0, x1, y1)] {
            let edge = Rect::new(edge.0, edge.1, edge.2, edge.3);
            let [one, other] = backdrop.beside(edge);
            if !alike(one, other) {
                lines.push(edge);
            }
        }
    }
    lines
}
