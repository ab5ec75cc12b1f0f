//! Phrases that share a baseline.

use kurbo::Rect;

use super::phrase::Phrase;
use crate::look::RowLook;
use crate::pdf::measure::{cluster, hull, median};
use crate::pdf::tolerances::PHRASE_BASELINE;

/// Phrases on one baseline, from left to right.
#[derive(Clone, Debug)]
pub struct TextLine {
    pub phrases: Vec<Phrase>,
    pub area: Rect,
    pub base: f64,
    pub size: f64,
}

impl TextLine {
    /// There is at least one phrase.
    pub fn new(mut phrases: Vec<Phrase>) -> Self {
        phrases.sort_by(|a, b| a.area.x0.total_cmp(&b.area.x0));
        Self {
            area: hull(phrases.iter().map(|phrase| phrase.area)),
            base: phrases[0].base,
            size: median(phrases.iter().map(|phrase| phrase.size)).unwrap_or(1.0),
            phrases,
        }
    }

    pub fn figures(&self) -> usize {
        self.phrases.iter().filter(|phrase| phrase.is_figure).count()
    }

    /// Whether figures are at least half of its cells.
    pub fn is_data(&self) -> bool {
        self.figures() * 2 >= self.phrases.len() && self.phrases.len() > 1
    }

    /// The white between it and a line below.
    pub fn gap_to(&self, below: &Self) -> f64 {
        below.area.y0 - self.area.y1
    }

    pub fn looks(&self) -> RowLook<'_> {
        RowLook::placed(self.phrases.iter().map(|it| (it.area.x0..it.area.x1, &it.text)))
    }

    pub fn has_same_text(&self, other: &Self) -> bool {
        self.phrases.iter().map(|it| &it.text).eq(other.phrases.iter().map(|it| &it.text))
    }
}

/// From top to bottom.
pub fn text_lines(mut phrases: Vec<Phrase>) -> Vec<TextLine> {
    phrases.sort_by(|a, b| a.base.total_cmp(&b.base));
    cluster(phrases, |a, b| b.base - a.base < PHRASE_BASELINE * a.size.min(b.size))
        .into_iter()
        .map(TextLine::new)
        .collect()
}

pub fn usual_gap(lines: &[TextLine]) -> Option<f64> {
    median(lines.windows(2).map(|it| it[0].gap_to(&it[1])))
}
