//! Running heads and page numbers, which interrupt a table without ending it.

use kurbo::Rect;

use crate::pdf::measure::{hull, median, misalignment};
use crate::pdf::page::Page;
use crate::pdf::text::Phrase;
use crate::pdf::tolerances::{
    FINE_SLACK, MARGIN_DEPTH, MARGIN_GAP, MARGIN_LOOKAHEAD, MARGIN_TEXT_HEIGHT, MARGIN_TEXT_SIZE,
    NEXT_ROW_STEP, PAGE_SLACK, ROW_BASELINE,
};

/// Moves them from each page's phrases to its margins.
pub fn set_aside(pages: &mut [Page]) {
    let (outer, inner): (Vec<Vec<Phrase>>, Vec<Rect>) = pages.iter().map(outer_phrases).unzip();
    for (index, page) in pages.iter_mut().enumerate() {
        let near =
            || (index.saturating_sub(2)..outer.len().min(index + 3)).filter(|at| *at != index);
        let is_foot = |phrase: &Phrase| phrase.base > page.area.center().y;
        let recurs = |phrase: &Phrase| {
            near().flat_map(|at| &outer[at]).any(|other| {
                (other.base - phrase.base).abs() < PAGE_SLACK
                    && (other.text == phrase.text
                        || is_foot(phrase) && wording(other).eq(wording(phrase)))
            })
        };
        // A running head stands at a height where the pages around it have no body text.
        let is_outside = |phrase: &Phrase| {
            near().all(|at| !(inner[at].y0..inner[at].y1).contains(&phrase.area.center().y))
        };
        let mut orders = Vec::new();
        for line in outer[index].chunk_by(|a, b| (a.base - b.base).abs() < PAGE_SLACK) {
            let is_known = |phrase: &Phrase| {
                (phrase.is_page_number() || recurs(phrase) && !phrase.is_note())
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
    let boxed = page.tables.iter().flat_map(|table| table.filled()).flat_map(|cell| &cell.phrases);
    let mut all: Vec<&Phrase> = page.phrases.iter().chain(boxed).collect();
    all.sort_by(|a, b| a.base.total_cmp(&b.base));
    let size = median(all.iter().map(|phrase| phrase.size)).unwrap_or(1.0);
    let blocks: Vec<&[&Phrase]> =
        all.chunk_by(|a, b| b.area.y0 - a.area.y1 < MARGIN_GAP * size).collect();
    let inner = page.area.inflate(0.0, -MARGIN_DEPTH * page.area.height());
    let is_outer = |block: &&[&Phrase]| {
        let area = hull(block.iter().map(|phrase| phrase.area));
        (area.y1 < inner.y0 || area.y0 > inner.y1)
            && area.height() < MARGIN_TEXT_HEIGHT * size.max(MARGIN_TEXT_SIZE)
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

/// Whether text at the edge of the page, whose inner line is at `base`, is one more row: it keeps
/// the step and the columns of the rows further in. Padding can set a row off as far as a running
/// head.
fn carries_on<'a>(block: &[&Phrase], base: f64, inwards: impl Iterator<Item = &'a Phrase>) -> bool {
    let near: Vec<&Phrase> =
        inwards.take_while(|it| (it.base - base).abs() < MARGIN_LOOKAHEAD * it.size).collect();
    let lines: Vec<&[&Phrase]> =
        near.chunk_by(|a, b| (a.base - b.base).abs() < ROW_BASELINE * a.size).collect();
    let first = &lines[..lines.len().min(6)];
    let steps = first.windows(2).map(|it| (it[1][0].base - it[0][0].base).abs());
    let lines_up = |own: &&Phrase| {
        near.iter().any(|it| misalignment(it.area, own.area) < FINE_SLACK && it.word_count() < 8)
    };
    first.iter().filter(|line| line.len() > 1).count() > 1
        && median(steps).is_some_and(|step| (near[0].base - base).abs() < NEXT_ROW_STEP * step)
        && block.iter().any(lines_up)
}
