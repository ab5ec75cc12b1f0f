//! The lines that filled boxes show: thin boxes, and edges where the colour changes.

use kurbo::{Point, Rect};

use super::paths::{Colour, Drawing, Shade, is_thin};
use super::rules::Rules;
use crate::pdf::tolerances::{CELL_PADDING, EDGE_RULE, FINE_SLACK, Pt, SEAM};

pub const PAPER: Colour = [255; 3];
/// The height of the strips by which boxes are looked up.
const STRIP: Pt = 8.0;
/// More boxes than this across one strip of the page are a picture.
const CROWD: usize = 2_000;

/// The wide boxes by strip of the page, in painting order.
struct Backdrop<'a> {
    top: f64,
    strips: Vec<Vec<&'a Shade>>,
}

impl<'a> Backdrop<'a> {
    fn new(shades: &'a [Shade]) -> Self {
        let top = shades.iter().map(|shade| shade.area.y0).fold(f64::MAX, f64::min);
        let mut backdrop = Self { top, strips: Vec::new() };
        for shade in shades.iter().filter(|shade| !is_thin(shade.area)) {
            let (first, last) = (backdrop.strip(shade.area.y0), backdrop.strip(shade.area.y1));
            if backdrop.strips.len() <= last {
                backdrop.strips.resize(last + 1, Vec::new());
            }
            let open = backdrop.strips[first..=last].iter_mut().filter(|it| it.len() < CROWD);
            open.for_each(|strip| strip.push(shade));
        }
        backdrop
    }

    fn strip(&self, y: f64) -> usize {
        (((y - self.top) / STRIP) as usize).min(2_000)
    }

    fn colour_at(&self, x: f64, y: f64) -> Colour {
        let strip = self.strips.get(self.strip(y)).map_or(&[][..], Vec::as_slice);
        let holds = |shade: &&&Shade| shade.area.inflate(SEAM, SEAM).contains(Point::new(x, y));
        strip.iter().rev().find(holds).map_or(PAPER, |shade| shade.colour)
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
