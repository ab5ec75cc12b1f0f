//! Running heads and page numbers, which interrupt a table without ending it.

use kurbo::Rect;

use super::page::Page;
use super::phrase::{Phrase, hull, median, misalignment};
use super::words::Level;

/// Moves them, and the notes at the foot of a page, from each page's phrases to its margins.
pub fn set_aside(pages: &mut [Page]) {
    let (outer, inner): (Vec<Vec<Phrase>>, Vec<Rect>) = pages.iter().map(outer_phrases).unzip();
    for (index, page) in pages.iter_mut().enumerate() {
        let near =
            || (index.saturating_sub(2)..outer.len().min(index + 3)).filter(|at| *at != index);
        let is_foot = |phrase: &Phrase| phrase.base > page.area.center().y;
        let recurs = |phrase: &Phrase| {
            near().flat_map(|at| &outer[at]).any(|other| {
                (other.base - phrase.base).abs() < 2.0
                    && (other.text == phrase.text
                        || is_foot(phrase) && wording(other).eq(wording(phrase)))
            })
        };
        // On a margin, no other page has its ordinary text.
        let is_outside = |phrase: &Phrase| {
            near().all(|at| !(inner[at].y0..inner[at].y1).contains(&phrase.area.center().y))
        };
        let mut orders = Vec::new();
        for line in outer[index].chunk_by(|a, b| (a.base - b.base).abs() < 2.0) {
            let is_known = |phrase: &Phrase| {
                (is_page_number(&phrase.text) || recurs(phrase) && !phrase.is_note())
                    && is_outside(phrase)
            };
            let figures = line.iter().filter(|phrase| phrase.is_figure).count();
            if line.len() <= 3
                && figures <= 2
                && line.iter().any(is_known)
                && (figures < line.len() || figures == 1)
            {
                orders.extend(line.iter().map(|phrase| phrase.order));
            }
        }
        page.margins =
            page.phrases.extract_if(.., |phrase| orders.contains(&phrase.order)).collect();
    }
}

fn wording(phrase: &Phrase) -> impl Iterator<Item = char> {
    phrase.text.chars().filter(|letter| !letter.is_ascii_digit())
}

/// The text near the top and bottom edges that white sets off from the rest, from the top down,
/// and the box of the rest.
fn outer_phrases(page: &Page) -> (Vec<Phrase>, Rect) {
    let boxed = page.tables.iter().flat_map(|table| table.filled()).flat_map(|slot| &slot.phrases);
    let mut all: Vec<&Phrase> = page.phrases.iter().chain(boxed).collect();
    all.sort_by(|a, b| a.base.total_cmp(&b.base));
    let size = median(all.iter().map(|phrase| phrase.size)).unwrap_or(1.0);
    let blocks: Vec<&[&Phrase]> = all.chunk_by(|a, b| b.area.y0 - a.area.y1 < 1.1 * size).collect();
    let inner = page.area.inflate(0.0, -0.11 * page.area.height());
    let is_outer = |block: &&[&Phrase]| {
        let area = hull(block.iter().map(|phrase| phrase.area));
        (area.y1 < inner.y0 || area.y0 > inner.y1) && area.height() < 3.5 * size.max(10.0)
    };
    let is_row = |block: &&[&Phrase]| {
        let (top, bottom) = (block[0].base, block[block.len() - 1].base);
        match top < page.area.center().y {
            true => carries_on(block, bottom, all.iter().copied().filter(|it| it.base > bottom)),
            false => carries_on(block, top, all.iter().copied().rev().filter(|it| it.base < top)),
        }
    };
    let (outer, rest): (Vec<&[&Phrase]>, Vec<_>) =
        blocks.into_iter().partition(|block| is_outer(block) && !is_row(block));
    (outer.concat().into_iter().cloned().collect(), hull(rest.concat().iter().map(|it| it.area)))
}

/// Whether a block whose inner line is at `base` keeps the step and the columns of the rows
/// further in. Padding sets rows as far apart as a running head is from the text.
fn carries_on<'a>(block: &[&Phrase], base: f64, inwards: impl Iterator<Item = &'a Phrase>) -> bool {
    let near: Vec<&Phrase> =
        inwards.take_while(|it| (it.base - base).abs() < 20.0 * it.size).collect();
    let lines: Vec<&[&Phrase]> =
        near.chunk_by(|a, b| (a.base - b.base).abs() < 0.7 * a.size).collect();
    let first = &lines[..lines.len().min(6)];
    let steps = first.windows(2).map(|it| (it[1][0].base - it[0][0].base).abs());
    let lines_up = |own: &&Phrase| {
        near.iter().any(|it| misalignment(it.area, own.area) < 0.5 && it.word_count() < 8)
    };
    first.iter().filter(|line| line.len() > 1).count() > 1
        && median(steps).is_some_and(|step| (near[0].base - base).abs() < 1.2 * step)
        && block.iter().any(lines_up)
}

/// `7`, `- 7 -`, `7/12`, `Strona 7 z 12`; but not `-1,0` or `2.0 / 2.1`.
fn is_page_number(text: &str) -> bool {
    const WORDS: [&str; 8] = ["page", "of", "strona", "str", "z", "seite", "von", "p"];
    let mut words = text.split(|letter: char| !letter.is_alphabetic()).filter(|it| !it.is_empty());
    let has_decimals = text
        .as_bytes()
        .windows(3)
        .any(|it| it[0].is_ascii_digit() && b".,".contains(&it[1]) && it[2].is_ascii_digit());
    text.contains(|letter: char| letter.is_ascii_digit())
        && !has_decimals
        && words.all(|word| WORDS.iter().any(|known| word.eq_ignore_ascii_case(known)))
}

/// Whether it opens with a footnote mark.
pub fn is_footnote(phrase: &Phrase) -> bool {
    phrase.words[0].level == Level::Raised || phrase.text.starts_with(['*', '†', '¹', '²', '³'])
}
