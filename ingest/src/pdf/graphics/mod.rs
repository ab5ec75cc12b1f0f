//! A page's drawing operators in; its glyphs, rules and curves out, as [`Graphics`].
//!
//! `recorder` takes what the interpreter draws, and `paths` sorts the shapes. `cleanup` undoes
//! typesetters' tricks. `shading` finds the edges of filled boxes, and `rules` joins all lines up.

mod cleanup;
mod glyph;
mod paths;
mod recorder;
mod rules;
mod shading;
#[cfg(test)]
pub mod sketch;
#[cfg(test)]
mod tests;

use kurbo::Rect;

use crate::pdf::tolerances::MARK_SIZES;
pub use glyph::{Glyph, Turn, upright};
use paths::Drawing;
pub use recorder::{Recorder, image_area};
pub use rules::{Rule, Rules, within};

/// Everything is measured with the page turned so that most of its text is upright.
pub struct Graphics {
    pub area: Rect,
    pub turn: Turn,
    pub glyphs: Vec<Glyph>,
    pub rules: Rules,
    pub curves: Vec<Rect>,
    /// Shaded boxes and images that are small enough to be a dot or a tick.
    pub small_shapes: Vec<Rect>,
}

impl Graphics {
    pub fn new(mut glyphs: Vec<Glyph>, mut drawing: Drawing, paper: Rect) -> Self {
        cleanup::drop_overprints(&mut glyphs);
        cleanup::attach_accents(&mut glyphs);
        let count = |turn: Turn| glyphs.iter().filter(|glyph| glyph.turn == turn).count();
        let turn = (1..4).find(|turn| count(*turn) * 10 > glyphs.len() * 8).unwrap_or(0);
        drawing.transform(upright(turn));
        let typed = cleanup::take_typed_lines(&mut glyphs, turn);
        let shaded = shading::visible_lines(&drawing);
        let coloured = drawing.shades.iter().filter(|shade| shade.colour != shading::PAPER);
        let shapes = coloured.map(|shade| shade.area).chain(drawing.images);
        let small_shapes = shapes.filter(|area| is_mark_sized(*area)).collect();
        let rules = Rules::new(drawing.lines.into_iter().chain(shaded).chain(typed));
        let area = upright(turn).transform_rect_bbox(paper);
        Self { area, turn, glyphs, rules, curves: drawing.curves, small_shapes }
    }
}

pub fn is_mark_sized(area: Rect) -> bool {
    MARK_SIZES.contains(&area.width()) && MARK_SIZES.contains(&area.height())
}

#[cfg(test)]
impl Graphics {
    pub fn sketch(top: f64, lines: &[&str]) -> Self {
        let (glyphs, drawing) = sketch::draw(top, lines);
        Self::new(glyphs, drawing, sketch::A4)
    }
}
