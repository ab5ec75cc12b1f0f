//! Words that stand together on a line: the smallest thing that can be a cell.

use kurbo::{Rect, Vec2};

use super::words::{Level, Word};
use crate::look::is_bare_figure;
use crate::pdf::graphics::Turn;
use crate::pdf::tolerances::{ASCENT, DESCENT};

#[derive(Clone, Debug)]
pub struct Phrase {
    /// In the frame in which they are upright.
    pub words: Vec<Word>,
    /// The words on the line itself, without scripts.
    pub text: String,
    pub area: Rect,
    pub base: f64,
    pub size: f64,
    pub turn: Turn,
    /// Its place among the page's phrases in the order of drawing.
    pub order: usize,
    pub is_figure: bool,
}

impl Phrase {
    /// `words` are in reading order, and there is at least one.
    pub fn new(words: Vec<Word>) -> Self {
        let main = words.iter().max_by_key(|word| word.text.len()).unwrap_or(&words[0]);
        let (base, size) = (main.base, main.size);
        let right = words.iter().map(|word| word.right).fold(f64::MIN, f64::max);
        let mut text = String::new();
        for (index, word) in words.iter().enumerate().filter(|it| it.1.level == Level::Normal) {
            if !text.is_empty() && words[index - 1].is_apart_from(word) {
                text.push(' ');
            }
            text.push_str(&word.text);
        }
        Self {
            area: Rect::new(words[0].left, base - ASCENT * size, right, base + DESCENT * size),
            base,
            size,
            turn: 0,
            order: words.iter().map(|word| word.order).min().unwrap_or(0),
            is_figure: is_bare_figure(&text),
            text,
            words,
        }
    }

    pub fn word_count(&self) -> usize {
        self.text.split(' ').count()
    }

    pub fn moved(&self, by: Vec2) -> Self {
        Self { area: self.area + by, base: self.base + by.y, ..self.clone() }
    }

    /// Whether it reads as the rest of a sentence.
    pub fn opens_lowercase(&self) -> bool {
        self.text.starts_with(char::is_lowercase)
    }

    /// The figure, roughly: good enough to see that `1,000` and `2,000` are steps of a scale.
    pub fn number(&self) -> Option<f64> {
        let digits = || self.text.replace([' ', '%', '$', '€', ','], "").replace(['−', '–'], "-");
        self.is_figure.then(|| digits().parse().ok())?
    }

    /// A bullet, a dash or a tick.
    pub fn is_mark(&self) -> bool {
        self.text.chars().count() <= 3
            && !self.text.contains(|it: char| it.is_alphanumeric() || "[]()".contains(it))
    }

    /// A figure or mark that needs no other line, unlike `197 x` or `12,9)`.
    pub fn is_whole_value(&self) -> bool {
        let is_whole = !self.breaks_off() && self.text.contains('(') == self.text.contains(')');
        self.is_mark() || self.is_figure && is_whole
    }

    /// Whether it ends in a sign that more must follow.
    pub fn breaks_off(&self) -> bool {
        self.words[self.words.len() - 1].text.ends_with(['x', '×', '-', '–', '/'])
    }

    /// `19`, `6.0 steel` or `2.0C`, but not `3. Assembly`.
    pub fn is_key(&self) -> bool {
        self.text.starts_with(|it: char| it.is_ascii_digit())
            && self.word_count() <= 3
            && !self.words[0].text.ends_with(['.', ')'])
    }
}
