//! A letter on the page, and the way it is turned.

use kurbo::Affine;

/// Quarter turns clockwise from upright text.
pub type Turn = u8;

/// Maps the page to the frame in which text of this turn is upright.
pub fn upright(turn: Turn) -> Affine {
    let (cos, sin) = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)][usize::from(turn % 4)];
    Affine::new([cos, -sin, sin, cos, 0.0, 0.0])
}

/// One letter, measured in the frame in which it is upright.
#[derive(Clone, Copy, Debug)]
pub struct Glyph {
    pub letter: char,
    pub left: f64,
    pub right: f64,
    pub base: f64,
    pub size: f64,
    pub turn: Turn,
    /// The file draws a space just before it.
    pub after_space: bool,
    /// It is the first that its text operator draws.
    pub opens_operator: bool,
}
