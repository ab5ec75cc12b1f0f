//! Joins the sections of one table. A data sheet names its models once, and then sets `Engine`,
//! `Masses` and so on as headings between rows that keep the same columns.

use kurbo::Rect;

use super::regions::Region;
use crate::look::Look;
use crate::pdf::measure::{misalignment, shared_width};
use crate::pdf::text::{Phrase, TextLine, text_lines};
use crate::pdf::tolerances::{SECTION_BREAK, TITLE_ALIGNED, WIDEST_LEADING};

/// The headings between the sections move out of `phrases`. No table reaches over an obstacle.
pub fn join(
    mut regions: Vec<Region>,
    phrases: &mut Vec<Phrase>,
    obstacles: &[Rect],
) -> Vec<Region> {
    let mut sorted: Vec<usize> = (0..regions.len()).collect();
    let areas: Vec<Rect> = regions.iter().map(Region::area).collect();
    sorted.sort_by(|a, b| areas[*a].y0.total_cmp(&areas[*b].y0));
    // Each region's lines are with this one.
    let mut owners: Vec<usize> = (0..regions.len()).collect();
    for (rank, &at) in sorted.iter().enumerate() {
        let is_over = |it: &&usize| shared_width(areas[**it], areas[at]) > 0.0;
        let Some(&last) = sorted[..rank].iter().rfind(is_over) else { continue };
        let (above, below, across) = (owners[last], &regions[at], areas[last].union(areas[at]));
        let size = below.lines[0].size;
        let gap = Rect::new(across.x0 - size, areas[last].y1, across.x1 + size, areas[at].y0);
        let is_between = |it: &Phrase| gap.contains(it.area.center());
        if !(-size..SECTION_BREAK * size).contains(&gap.height()) {
            continue;
        }
        let headings = text_lines(phrases.iter().filter(|it| is_between(it)).cloned().collect());
        let is_heading = |line: &TextLine| {
            let first = &line.phrases[0];
            line.phrases.len() == 1
                && !first.is_caption()
                && !first.is_note()
                && !first.is_footnote()
        };
        if headings.len() <= 1
            && headings.iter().all(is_heading)
            && !obstacles.iter().any(|it| it.overlaps(gap))
            && goes_on(&regions[above].lines, &below.lines, gap.height() < size)
        {
            phrases.retain(|it| !is_between(it));
            let lines = std::mem::take(&mut regions[at].lines);
            regions[above].lines.extend(headings.into_iter().chain(lines));
            regions[above].lines.sort_by(|a, b| a.base.total_cmp(&b.base));
            owners[at] = above;
        }
    }
    regions.retain(|region| !region.lines.is_empty());
    regions
}

/// Whether `above` has a header, and `below` has none, but its columns.
fn goes_on(above: &[TextLine], below: &[TextLine], touches: bool) -> bool {
    let rows = |lines: &'_ [TextLine]| lines.iter().position(|it| it.phrases.len() >= 3);
    let (Some(header), Some(first)) = (rows(above), rows(below)) else { return false };
    let (header, first, opening) = (&above[header], &below[first], &below[..first]);
    let left = below.iter().map(|line| line.area.x0).fold(f64::MAX, f64::min);
    let is_label = |it: &&Phrase| it.area.x0 < left + it.size;
    let level = below[opening.len()..]
        .iter()
        .take_while(|it| it.base < first.base + WIDEST_LEADING * first.size);
    let Some(label) = level.map(|line| &line.phrases[0]).find(is_label) else {
        return false;
    };
    let known = || above.iter().take(60).flat_map(|line| &line.phrases);
    let values: Vec<&Phrase> = first.phrases.iter().filter(|it| !is_label(it)).collect();
    let is_in_line =
        |own: &Phrase| known().any(|it| misalignment(it.area, own.area) < TITLE_ALIGNED * own.size);
    let is_titled =
        |own: &Phrase| header.phrases.iter().any(|it| shared_width(it.area, own.area) > 0.0);
    let is_value =
        |it: &Phrase| Look::of(&it.text) == Look::Figure || touches && it.opens_lowercase();
    let figures = values.iter().filter(|it| is_value(it)).count();
    // Where figures are titles, `Size | 42 | 48` may be the next table's header.
    header.figures() * 2 < header.phrases.len() - 1
        && opening.iter().all(|line| line.phrases.len() == 1)
        && figures * 2 > values.len()
        && values.len() + 2 >= header.phrases.len()
        && values.iter().all(|it| is_in_line(it) && is_titled(it))
        && label.text != header.phrases[0].text
        && (above.len() == 1 && label.area.x1 < header.area.x0 || is_in_line(label))
}
