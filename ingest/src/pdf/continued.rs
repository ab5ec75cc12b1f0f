//! The document's tables, with those that run over a page break made whole.

use kurbo::Rect;

use super::margins::is_footnote;
use super::page::Page;
use super::phrase::Phrase;
use super::runs::{self, Run};
use super::scroll::Scroll;
use super::table::Table;
use super::{cut_rows, groups, prose, ruled, side_by_side, splice, strays};

/// Takes every table out of the pages, and leaves them their other text.
pub fn tables(pages: &mut [Page]) -> Vec<Table> {
    let mut boxed: Vec<Vec<Table>> =
        pages.iter_mut().map(|it| std::mem::take(&mut it.tables)).collect();
    for (page, tables) in boxed.iter_mut().enumerate() {
        tables.iter_mut().flat_map(|table| &mut table.bands).for_each(|band| band.page = page);
    }
    let mut frames = vec![Vec::new(); pages.len()];
    let mut tables = chained(pages, &frames, boxed, Table::area, splice::append);
    let is_whole = |table: &Table| ruled::is_whole(table, &pages[table.bands[0].page].art);
    let others: Vec<Table> = tables.extract_if(.., |table| !is_whole(table)).collect();
    for table in others {
        for slot in table.slots {
            pages[table.bands[slot.rows.start].page].phrases.extend(slot.phrases);
        }
    }
    for (page, area) in tables.iter().flat_map(Table::parts) {
        frames[page].push(area);
    }
    let scrolls = |(index, page): (usize, &mut Page)| {
        let runs = take_runs(page, &frames[index]);
        let areas: Vec<Rect> =
            runs.iter().map(Run::area).chain(frames[index].iter().copied()).collect();
        runs.into_iter().map(|run| Scroll::new(run, index, page, &areas)).collect()
    };
    let scrolls = pages.iter_mut().enumerate().map(scrolls).collect();
    let mut scrolls = chained(pages, &frames, scrolls, Scroll::area, Scroll::append);
    for (page, area) in scrolls.iter().flat_map(Scroll::parts) {
        frames[page].push(area);
    }
    scrolls.iter_mut().for_each(|scroll| scroll.release_fringes(pages));
    scrolls.iter_mut().for_each(|scroll| take_last_rows(scroll, pages, &frames));
    tables.extend(scrolls.into_iter().filter_map(|scroll| scroll.read(pages)));
    for table in &mut tables {
        table.untangle();
        cut_rows::mend(table);
        groups::complete_spans(table);
        strays::report_near(table, pages);
    }
    tables
}

/// Offers the part that opens each page to the one that closed the page before.
fn chained<T>(
    pages: &[Page],
    frames: &[Vec<Rect>],
    parts: Vec<Vec<T>>,
    area: fn(&T) -> Rect,
    append: fn(&mut T, &mut T) -> bool,
) -> Vec<T> {
    let mut wholes: Vec<T> = Vec::new();
    let mut open: Option<(usize, u32)> = None;
    for ((page, frames), parts) in pages.iter().zip(frames).zip(parts) {
        let areas: Vec<Rect> = parts.iter().map(area).chain(frames.iter().copied()).collect();
        let earlier = open.take().filter(|it| it.1 + 1 == page.number).map(|it| it.0);
        for (mut part, &own) in parts.into_iter().zip(&areas) {
            let joined = earlier
                .filter(|at| opens(page, &areas, own) && append(&mut wholes[*at], &mut part));
            let at = joined.unwrap_or_else(|| {
                wholes.push(part);
                wholes.len() - 1
            });
            if closes(page, &areas, own) {
                open = Some((at, page.number));
            }
        }
    }
    wholes
}

/// A table's last rows may have one cell each, in a column that only an earlier page shows.
fn take_last_rows(scroll: &mut Scroll, pages: &mut [Page], frames: &[Vec<Rect>]) {
    let floor = |index: usize, top: f64| {
        frames[index].iter().map(|it| it.y0).filter(|it| *it > top).fold(f64::MAX, f64::min)
    };
    if let Some((index, area)) = scroll.parts().skip(1).last() {
        scroll.take_lone_rows(&mut pages[index], index, floor(index, area.y1));
    }
    let Some((index, area)) = scroll.parts().last() else { return };
    let [page, next, ..] = &mut pages[index..] else { return };
    if page.is_at_foot(area) && next.number == page.number + 1 && closes(page, &frames[index], area)
    {
        scroll.take_lone_rows(next, index + 1, floor(index + 1, f64::MIN));
    }
}

fn take_runs(page: &mut Page, frames: &[Rect]) -> Vec<Run> {
    let in_chart =
        |it: &mut Phrase| page.charts.iter().any(|chart| chart.contains(it.area.center()));
    let labels: Vec<Phrase> = page.phrases.extract_if(.., in_chart).collect();
    let paragraphs = prose::take_paragraphs(&mut page.phrases, &page.rules, page.area);
    let areas = paragraphs.iter().map(|line| line.area.inflate(0.0, 0.25 * line.size));
    let obstacles: Vec<Rect> = areas.chain(frames.iter().chain(&page.charts).copied()).collect();
    let runs = runs::take_runs(&mut page.phrases, &obstacles, &page.rules);
    page.phrases.extend(paragraphs.into_iter().chain(labels));
    runs.into_iter().flat_map(|run| side_by_side::split(run, &page.rules)).collect()
}

/// Whether nothing stands above `area` but a note that the table goes on.
fn opens(page: &Page, frames: &[Rect], area: Rect) -> bool {
    let mut above = page.phrases.iter().filter(|phrase| phrase.base < area.y0);
    frames.iter().all(|other| *other == area || other.y0 > area.y0 + 5.0)
        && above.all(says_continued)
}

/// Whether nothing stands below `area` but its footnotes.
fn closes(page: &Page, frames: &[Rect], area: Rect) -> bool {
    let mut below = page.phrases.iter().filter(|phrase| phrase.base > area.y1);
    frames
        .iter()
        .all(|other| other.y0 == area.y0 && other.overlaps(area) || other.y1 < area.y1 - 5.0)
        && below.all(|phrase| says_continued(phrase) || is_footnote(phrase))
}

pub fn says_continued(phrase: &Phrase) -> bool {
    let text = phrase.text.to_lowercase();
    ["continued", "(cont", "ciąg dalszy", "cd.", "c.d.", "fortsetzung"]
        .iter()
        .any(|it| text.contains(it))
}
