//! The lines that filled boxes show: thin boxes, and edges where the colour changes.

use kurbo::{Point, Rect};

use super::outline::{Colour, Drawing, Shade, THIN};
use super::rules::Rules;

pub const PAPER: Colour = [255; 3];
const STRIP: f64 = 8.0;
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
        for shade in shades.iter().filter(|shade| !is_thin(shade)) {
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
        let holds = |shade: &&&Shade| shade.area.inflate(0.15, 0.15).contains(Point::new(x, y));
        strip.iter().rev().find(holds).map_or(PAPER, |shade| shade.colour)
    }

    /// The colours on either side of a line.
    fn beside(&self, line: Rect) -> [Colour; 2] {
        let Point { x, y } = line.center();
        match line.width() >= line.height() {
            true => [self.colour_at(x, line.y0 - 0.5), self.colour_at(x, line.y1 + 0.5)],
            false => [self.colour_at(line.x0 - 0.5, y), self.colour_at(line.x1 + 0.5, y)],
        }
    }
}

fn is_thin(shade: &Shade) -> bool {
    shade.area.width().min(shade.area.height()) <= THIN
}

fn alike(one: Colour, other: Colour) -> bool {
    one.iter().zip(other).all(|(one, other)| one.abs_diff(other) <= 3)
}

/// Word processors shade a cell in several pieces of one colour, whose seams nobody sees.
pub fn visible_lines(drawing: &Drawing) -> Vec<Rect> {
    let shades = &drawing.shades;
    let thin = shades.iter().filter(|it| is_thin(it)).map(|it| it.area);
    let rules = Rules::new(thin.chain(drawing.lines.iter().copied()));
    let backdrop = Backdrop::new(shades);
    let mut lines = Vec::new();
    for shade in shades {
        let Rect { x0, y0, x1, y1 } = shade.area;
        if is_thin(shade) {
            if !backdrop.beside(shade.area).iter().all(|side| alike(*side, shade.colour)) {
                lines.push(shade.area);
            }
            continue;
        }
        // Shading that stops short of the rules on both sides is a paragraph's, inside its cell.
        let y = y0.midpoint(y1);
        let is_ruled = |x: f64| rules.parts(x - 2.0, x + 2.0, y);
        if rules.parts(x0 - 12.0, x0, y)
            && rules.parts(x1, x1 + 12.0, y)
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
