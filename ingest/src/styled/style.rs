//! How a run of text is set, as far as that bears on what it says.

use super::fonts::Face;

/// Colours this close in every channel cannot be told apart.
const SAME_COLOUR: u8 = 8;
/// In points. Smaller text is a speck.
const LEAST_SIZE: f32 = 1.5;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Style {
    /// Raised (1), lowered (-1) or on the line (0).
    pub shift: i8,
    pub struck: bool,
    /// It takes no room.
    pub hidden: bool,
    pub face: Face,
    /// In points.
    pub size: Option<f32>,
    /// `None` leaves the choice to the program.
    pub ink: Option<Colour>,
    pub paper: Colour,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    Rgb([u8; 3]),
    /// An entry of the file's palette or theme, and its tint. It equals only itself.
    Entry(u32, i8),
    Transparent,
    /// A picture, a pattern, or a shading that is not worked out.
    Unknown,
}

impl Default for Colour {
    fn default() -> Self {
        Self::WHITE
    }
}

impl Colour {
    pub const WHITE: Self = Self::Rgb([255; 3]);
    pub const BLACK: Self = Self::Rgb([0; 3]);

    /// The last six digits of `#1f3864` or `FF1F3864`.
    pub fn from_hex(text: &str) -> Option<Self> {
        let digits = text.get(text.len().checked_sub(6)?..)?;
        let [_, rgb @ ..] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
        Some(Self::Rgb(rgb))
    }
}

impl Style {
    pub(super) fn is_speck(&self) -> bool {
        self.size.is_some_and(|size| size < LEAST_SIZE)
    }

    /// Whether it is set, but leaves no mark.
    pub(super) fn is_veiled(&self) -> bool {
        match (self.ink, self.paper) {
            _ if self.is_speck() => true,
            (Some(Colour::Transparent), _) => true,
            (Some(Colour::Rgb(ink)), Colour::Rgb(paper)) => {
                ink.iter().zip(paper).all(|(ink, paper)| ink.abs_diff(paper) <= SAME_COLOUR)
            }
            (Some(ink @ Colour::Entry(..)), paper) => ink == paper,
            _ => false,
        }
    }

    /// Whether text in it reads as it is stored.
    pub fn is_ordinary(&self) -> bool {
        (self.shift, self.struck, self.face) == (0, false, Face::Text)
            && !self.hidden
            && !self.is_veiled()
    }
}
