//! Words that stand together on a line: the smallest thing that can be a cell.

use kurbo::{Rect, Vec2};

use super::ink::Turn;
use super::words::{Level, Word};
pub use crate::look::is_bare_figure as is_figure;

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
            area: Rect::new(words[0].left, base - 0.72 * size, right, base + 0.15 * size),
            base,
            size,
            turn: 0,
            order: words.iter().map(|word| word.order).min().unwrap_or(0),
            is_figure: is_figure(&text),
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

    /// A bullet, a dash or a tick.
    pub fn is_mark(&self) -> bool {
        self.text.chars().count() <= 3
            && !self.text.contains(|it: char| it.is_alphanumeric() || "[]()".contains(it))
    }

    /// A figure or mark that needs no other line, unlike `197 x` or `12,9)`.
    pub fn is_entry(&self) -> bool {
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

    /// Whether it opens with `Table 3`, `Rys. 2` or the like.
    pub fn is_caption(&self) -> bool {
        const NAMES: [&str; 13] = [
            "table", "tab.", "tabela", "tabelle", "tablica", "tableau", "exhibit", "figure",
            "fig.", "rys.", "rysunek", "chart", "wykres",
        ];
        let mut words = self.text.split(' ').skip_while(|it| it.eq_ignore_ascii_case("appendix"));
        let is_number = |word: &str| {
            word.contains(|c: char| c.is_ascii_digit())
                || word.len() <= 4 && !word.contains(char::is_lowercase)
        };
        words.next().is_some_and(|word| NAMES.iter().any(|name| word.eq_ignore_ascii_case(name)))
            && words.next().is_some_and(is_number)
    }

    /// Whether it opens with `Source:`, `Note:` or the like.
    pub fn is_note(&self) -> bool {
        const NAMES: [&str; 7] = ["source", "sources", "note", "notes", "uwaga", "uwagi", "źródło"];
        self.text.split_once([':', '.']).is_some_and(|(name, _)| {
            name.len() < 12 && NAMES.contains(&name.trim().to_lowercase().as_str())
        })
    }
}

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

    pub fn reads_as(&self, other: &Self) -> bool {
        self.phrases.iter().map(|it| &it.text).eq(other.phrases.iter().map(|it| &it.text))
    }
}

/// From top to bottom.
pub fn text_lines(mut phrases: Vec<Phrase>) -> Vec<TextLine> {
    phrases.sort_by(|a, b| a.base.total_cmp(&b.base));
    let mut lines: Vec<Vec<Phrase>> = Vec::new();
    for phrase in phrases {
        match lines.last_mut() {
            Some(line) if phrase.base - line[0].base < 0.35 * phrase.size.min(line[0].size) => {
                line.push(phrase);
            }
            _ => lines.push(vec![phrase]),
        }
    }
    lines.into_iter().map(TextLine::new).collect()
}

pub fn hull(areas: impl IntoIterator<Item = Rect>) -> Rect {
    areas.into_iter().reduce(|a, b| a.union(b)).unwrap_or_default()
}

/// The lower one, where there are two.
pub fn median(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<f64> = values.into_iter().collect();
    let middle = values.len().checked_sub(1)? / 2;
    Some(*values.select_nth_unstable_by(middle, f64::total_cmp).1)
}

/// The width that two boxes share; less than zero for the gap between them.
pub fn shared_width(a: Rect, b: Rect) -> f64 {
    a.x1.min(b.x1) - a.x0.max(b.x0)
}

/// How far two boxes are from being set flush left, flush right or centred on each other.
pub fn misalignment(a: Rect, b: Rect) -> f64 {
    (a.x0 - b.x0).abs().min((a.x1 - b.x1).abs()).min((a.center().x - b.center().x).abs())
}
