//! Words to phrases: tells the space between words from the gap between cells.

use katalog_vocabulary::notation;

use super::phrase::Phrase;
use super::words::{Level, Word, words};
use crate::look::is_bare_figure;
use crate::pdf::graphics::{Glyph, Rules, Turn, upright};
use crate::pdf::measure::cluster;
use crate::pdf::tolerances::{
    CELL_GAP, DEEP_OVERLAP, EQUAL_SPACES, FIGURE_SPACE, JUSTIFIED_SPACE, KERNING, MID_HEIGHT,
    PITCH_SLACK, RANGE_GAP, ROUNDING, SAME_PITCH, SENTENCE_SPACE, SLACK, SPACE_WIDTHS,
    TYPEWRITER_SPACE, WIDE_SPACE, WORD_BASELINE,
};

/// The phrases of a page in the order of drawing, with `turn` as the page's own.
pub fn phrases(glyphs: &[Glyph], turn: Turn, rules: &Rules) -> Vec<Phrase> {
    let mut phrases = Vec::new();
    for by in (0..4).filter(|by| glyphs.iter().any(|glyph| glyph.turn == (turn + by) % 4)) {
        let glyphs = glyphs.iter().enumerate().filter(|it| it.1.turn == (turn + by) % 4);
        if by == 0 {
            phrases.extend(join(words(glyphs, rules), rules));
        } else {
            let rules = Rules::new(rules.lines().map(|line| upright(by).transform_rect_bbox(line)));
            phrases.extend(place_turned(join(words(glyphs, &rules), &rules), by));
        }
    }
    phrases.sort_by_key(|phrase| phrase.order);
    phrases.iter_mut().enumerate().for_each(|(order, phrase)| phrase.order = order);
    phrases
}

/// Moves phrases from their own frame to the page's. Turned titles that stand side by side get one
/// baseline, and so make one row.
fn place_turned(mut phrases: Vec<Phrase>, turn: Turn) -> Vec<Phrase> {
    for phrase in &mut phrases {
        phrase.area = upright(4 - turn).transform_rect_bbox(phrase.area);
        phrase.turn = turn;
    }
    phrases.sort_by(|a, b| a.area.y1.total_cmp(&b.area.y1));
    let mut base = f64::MIN;
    for phrase in &mut phrases {
        if phrase.area.y0 > base {
            base = phrase.area.y1;
        }
        phrase.base = base;
    }
    phrases
}

fn join(mut words: Vec<Word>, rules: &Rules) -> Vec<Phrase> {
    let draws_spaces = draws_spaces(&words);
    words.sort_by(|a, b| a.base.total_cmp(&b.base));
    let mut phrases = Vec::new();
    for mut line in cluster(words, |a, b| b.base - a.base < WORD_BASELINE * a.size.min(b.size)) {
        line.sort_by(|a, b| a.left.total_cmp(&b.left));
        let mut stretched = stretched_spaces(&line);
        for (at, _) in line.windows(3).enumerate().filter(|it| is_range(it.1)) {
            stretched[at..at + 2].fill(true);
        }
        let mut at = 0;
        let together = |a: &Word, b: &Word| {
            at += 1;
            let is_ruled_off =
                rules.separates(a.right - SLACK, b.left + SLACK, b.base - MID_HEIGHT * b.size);
            !is_ruled_off && (stretched[at - 1] || belong_together(a, b, draws_spaces))
        };
        phrases.extend(line.chunk_by(together).map(|words| Phrase::new(words.to_vec())));
    }
    phrases
}

/// Which gaps are the spaces of a justified line. `made  of  hardened  steel` has equal gaps
/// between words of unequal width, which columns have not.
fn stretched_spaces(line: &[Word]) -> Vec<bool> {
    let is_space = |it: &[Word]| {
        (it[1].after_space || !it[1].opens_operator)
            && it[0].order < it[1].order
            && it[0].gap(&it[1]) < JUSTIFIED_SPACE
    };
    let are_equal = |a: &&[Word], b: &&[Word]| {
        is_space(a) && is_space(b) && (a[0].gap(&a[1]) - b[0].gap(&b[1])).abs() < EQUAL_SPACES
    };
    let gaps: Vec<&[Word]> = line.windows(2).collect();
    let mut stretched = Vec::with_capacity(gaps.len());
    for equal in gaps.chunk_by(are_equal) {
        let width = |word: &Word| word.right - word.left;
        let is_worded =
            |it: &&&[Word]| it[1].text.starts_with(char::is_lowercase) && it[1].text.len() > 1;
        let is_prose = equal.len() >= 2
            && equal.iter().filter(is_worded).count() * 2 >= equal.len()
            && equal.iter().filter(|it| (width(&it[0]) - width(&it[1])).abs() > ROUNDING).count()
                * 3
                > equal.len() * 2;
        stretched.extend(equal.iter().map(|_| is_prose));
    }
    stretched
}

/// `18  to  98` is one cell, though its figures are set in columns of their own.
fn is_range(words: &[Word]) -> bool {
    let [low, to, high] = words else { return false };
    let number = |word: &Word| word.text.replace(',', ".").parse::<f64>().ok();
    // Between two figures that fall, an `a` is a cell.
    let rises = || number(low).zip(number(high)).is_some_and(|(low, high)| low < high);
    is_bare_figure(&low.text)
        && is_bare_figure(&high.text)
        && (to.text == "÷" || notation().range_to.contains(&to.text))
        && (to.text.chars().count() > 1 || rises())
        && low.gap(to).max(to.gap(high)) < RANGE_GAP
}

/// Whether the file draws its spaces. Then a gap without one is the edge of a cell.
fn draws_spaces(words: &[Word]) -> bool {
    let narrow = words.windows(2).filter(|it| SPACE_WIDTHS.contains(&it[0].gap(&it[1])));
    let (drawn, skipped): (Vec<_>, Vec<_>) = narrow.partition(|it| it[1].after_space);
    let is_word_gap = |it: &&&[Word]| {
        !it[1].opens_operator || it[1].text.len() > 1 && it[1].text.starts_with(char::is_lowercase)
    };
    drawn.len() > 3 * skipped.iter().filter(is_word_gap).count()
}

/// Whether two neighbours on a line are one phrase. Figures need more proof than words do: `12 400`
/// is one, but `12  40` is two.
fn belong_together(a: &Word, b: &Word, draws_spaces: bool) -> bool {
    let gap = a.gap(b);
    if b.level != Level::Normal && gap < WIDE_SPACE {
        return true;
    }
    if gap < -DEEP_OVERLAP || gap < -KERNING && is_bare_figure(&b.text) {
        return false;
    }
    if !a.is_apart_from(b) {
        return true;
    }
    let is_unspaced = draws_spaces && !b.after_space;
    let are_figures =
        a.level == Level::Normal && is_bare_figure(&a.text) && is_bare_figure(&b.text);
    if are_figures {
        return match is_next_group(&a.text, &b.text) {
            true => !is_unspaced && gap < if b.after_space { WIDE_SPACE } else { FIGURE_SPACE },
            false => b.after_space && gap < FIGURE_SPACE,
        };
    }
    match b.after_space {
        true => {
            gap < CELL_GAP
                || gap < SENTENCE_SPACE
                    && (!b.opens_operator
                        || is_typewritten(a, b)
                        || a.text.ends_with(['.', ':', ',']))
        }
        false if is_unspaced && b.opens_operator => gap < KERNING,
        false => gap < CELL_GAP || is_typewritten(a, b) && gap < TYPEWRITER_SPACE,
    }
}

/// `12` and `400`, which may be one figure with its thousands set apart.
fn is_next_group(left: &str, right: &str) -> bool {
    let lead = left.trim_start_matches(|letter: char| !letter.is_ascii_digit());
    lead.len() <= 3
        && lead.bytes().all(|byte| byte.is_ascii_digit())
        && right.bytes().take_while(u8::is_ascii_digit).count() == 3
}

/// Whether both are in a font of fixed pitch, and one of its wide spaces parts them.
fn is_typewritten(a: &Word, b: &Word) -> bool {
    let pitch = |word: &Word| (word.right - word.left) / word.text.chars().count() as f64;
    (pitch(a) - pitch(b)).abs() < SAME_PITCH * a.size
        && (b.left - a.right - pitch(a)).abs() < PITCH_SLACK * a.size
}
