//! Glyphs to words, with superscripts and subscripts tied to the line they belong to.

use super::ink::Glyph;
use super::rules::Rules;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Normal,
    Raised,
    Lowered,
}

/// Letters of one size on one baseline, with no gap.
#[derive(Clone, Debug)]
pub struct Word {
    pub text: String,
    pub left: f64,
    pub right: f64,
    /// For a raised or lowered word, `base` and `size` are those of its line.
    pub base: f64,
    pub size: f64,
    pub level: Level,
    /// Its place in the order of drawing.
    pub order: usize,
    pub after_space: bool,
    pub opens_run: bool,
}

impl Word {
    /// The white before `next`, in ems.
    pub fn gap(&self, next: &Self) -> f64 {
        (next.left - self.right) / self.size.max(next.size)
    }

    /// Whether a reader sees a space before `next`.
    pub fn is_apart_from(&self, next: &Self) -> bool {
        self.gap(next) > if next.after_space { 0.03 } else { WORD_GAP }
    }
}

const WORD_GAP: f64 = 0.14;
/// Figures that overlap by more than kerning does are two figures.
pub const OVERLAP: f64 = 0.2;

/// `glyphs` are all of one turn, each with its place in the order of drawing.
pub fn words<'a>(glyphs: impl Iterator<Item = (usize, &'a Glyph)>, rules: &Rules) -> Vec<Word> {
    let mut words: Vec<Word> = Vec::new();
    let mut last_left = 0.0;
    for (order, glyph) in glyphs {
        match words.last_mut() {
            Some(word) if continues(word, last_left, glyph, rules) => {
                word.text.push(glyph.letter);
                word.right = glyph.right;
            }
            _ => words.push(Word {
                text: glyph.letter.to_string(),
                left: glyph.left,
                right: glyph.right,
                base: glyph.base,
                size: glyph.size,
                level: Level::Normal,
                order,
                after_space: glyph.after_space,
                opens_run: glyph.opens_run,
            }),
        }
        last_left = glyph.left;
    }
    tie_scripts(&mut words, rules);
    words
}

fn continues(word: &Word, last_left: f64, glyph: &Glyph, rules: &Rules) -> bool {
    let gap = (glyph.left - word.right) / word.size;
    let is_ruled_off = || {
        let (left, right) = (last_left.midpoint(word.right), glyph.left.midpoint(glyph.right));
        glyph.opens_run && rules.parts(left, right, glyph.base - 0.3 * glyph.size)
    };
    gap <= if glyph.after_space { 0.03 } else { WORD_GAP }
        && glyph.left >= last_left - 0.05 * word.size
        && (glyph.base - word.base).abs() < 0.06 * word.size
        && (glyph.size - word.size).abs() < 0.08 * word.size
        && !(glyph.opens_run && gap < -OVERLAP && glyph.letter.is_ascii_digit())
        && !is_ruled_off()
}

/// A script is smaller than the word beside it, and off its baseline.
fn tie_scripts(words: &mut [Word], rules: &Rules) {
    let largest = words.iter().map(|word| word.size).fold(0.0, f64::max);
    let mut by_base: Vec<(f64, usize)> = words.iter().map(|word| word.base).zip(0..).collect();
    by_base.sort_by(|a, b| a.0.total_cmp(&b.0));
    for index in 0..words.len() {
        let word = &words[index];
        if word.size > 0.9 * largest {
            continue;
        }
        let first = by_base.partition_point(|it| it.0 < word.base - 0.8 * word.size);
        let near = by_base[first..].iter().take_while(|it| it.0 < word.base + 1.2 * word.size);
        let hosts = near.take(500).filter_map(|&(_, at)| {
            let host = &words[at];
            let level = script_level(word, host)?;
            let follows = word.left > host.left;
            let (left, right) = if follows { (host, word) } else { (word, host) };
            let reach = if at.abs_diff(index) == 1 && right.after_space { 0.65 } else { 0.3 };
            let gap = left.gap(right);
            let is_tied = (-0.5..reach).contains(&gap)
                && (follows || level == Level::Raised && host.level == Level::Normal)
                && !rules.parts(left.right - 0.5, right.left + 0.5, host.base - 0.3 * host.size);
            is_tied.then_some((gap + f64::from(!follows), level, host.base, host.size))
        });
        if let Some((_, level, base, size)) = hosts.min_by(|a, b| a.0.total_cmp(&b.0)) {
            let word = &mut words[index];
            (word.level, word.base, word.size) = (level, base, size);
        }
    }
}

fn script_level(word: &Word, host: &Word) -> Option<Level> {
    match (host.base - word.base) / host.size {
        _ if !(0.4..0.9).contains(&(word.size / host.size)) => None,
        0.17..0.7 => Some(Level::Raised),
        -0.45..-0.06 => Some(Level::Lowered),
        _ => None,
    }
}
