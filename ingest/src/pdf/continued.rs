//! The document's tables, with those that run over a page break made whole.

use kurbo::{Rect, Vec2};

use super::margins::is_footnote;
use super::page::Page;
use super::phrase::{Phrase, TextLine, hull, median, shared_width};
use super::rules::Rules;
use super::runs::{self, Run};
use super::table::{Slot, Table, interval};
use super::{prose, ruled, side_by_side, unruled};

/// Takes every table out of the pages, and leaves them their other text.
pub fn tables(pages: &mut [Page]) -> Vec<Table> {
    let runs: Vec<Vec<Run>> = pages.iter_mut().map(take_runs).collect();
    let frames: Vec<Vec<Rect>> = pages
        .iter()
        .zip(&runs)
        .map(|(page, runs)| {
            page.tables.iter().map(Table::area).chain(runs.iter().map(Run::area)).collect()
        })
        .collect();
    let mut boxed: Vec<Table> = Vec::new();
    let mut scrolls: Vec<Scroll> = Vec::new();
    let (mut open_table, mut open_scroll): (Option<usize>, Option<usize>) = (None, None);
    for (index, runs) in runs.into_iter().enumerate() {
        let follows = index > 0 && pages[index - 1].number + 1 == pages[index].number;
        let (last_table, last_scroll) = (open_table.take(), open_scroll.take());
        let tables = std::mem::take(&mut pages[index].tables);
        let (page, frames) = (&pages[index], &frames[index]);
        for mut table in tables {
            table.bands.iter_mut().for_each(|band| band.page = index);
            let area = table.area();
            let earlier = last_table.filter(|_| follows && opens(page, frames, area));
            let at = match earlier.filter(|at| append(&mut boxed[*at], &mut table)) {
                Some(at) => at,
                None => {
                    boxed.push(table);
                    boxed.len() - 1
                }
            };
            open_table = closes(page, frames, area).then_some(at).or(open_table);
        }
        for run in runs {
            let area = run.area();
            let earlier = last_scroll.filter(|_| follows && opens(page, frames, area));
            let at = match earlier.filter(|at| scrolls[*at].append(&run, index, &page.rules)) {
                Some(at) => at,
                None => {
                    scrolls.push(Scroll::new(run, index, &page.rules));
                    scrolls.len() - 1
                }
            };
            open_scroll = closes(page, frames, area).then_some(at).or(open_scroll);
        }
    }
    for table in boxed.extract_if(.., |table| !ruled::is_whole(table)) {
        for slot in table.slots {
            pages[table.bands[slot.rows.start].page].phrases.extend(slot.phrases);
        }
    }
    boxed.extend(scrolls.into_iter().filter_map(|scroll| scroll.read(pages)));
    boxed
}

fn take_runs(page: &mut Page) -> Vec<Run> {
    let paragraphs = prose::take_paragraphs(&mut page.phrases, &page.rules);
    let areas = paragraphs.iter().map(|lines| hull(lines.iter().map(|line| line.area)));
    let obstacles: Vec<Rect> = areas.chain(page.tables.iter().map(Table::area)).collect();
    let runs = runs::take_runs(&mut page.phrases, &obstacles, &page.rules);
    page.phrases.extend(paragraphs.into_iter().flatten());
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
    frames.iter().all(|other| *other == area || other.y1 < area.y1 - 5.0)
        && below.all(|phrase| says_continued(phrase) || is_footnote(phrase))
}

fn says_continued(phrase: &Phrase) -> bool {
    let text = phrase.text.to_lowercase();
    ["continued", "(cont", "ciąg dalszy", "cd.", "c.d.", "fortsetzung"]
        .iter()
        .any(|it| text.contains(it))
}

fn row_texts(table: &Table, row: usize) -> Vec<String> {
    let mut slots: Vec<&Slot> = table.filled().filter(|slot| slot.rows.start == row).collect();
    slots.sort_by_key(|slot| slot.columns.start);
    slots.into_iter().map(Slot::text).collect()
}

/// Adds the rows of `next` to `table`, without its header, if it is the same table.
fn append(table: &mut Table, next: &mut Table) -> bool {
    let indent = next.edges[0] - table.edges[0];
    let column = |edge: &f64| table.edges.iter().position(|own| (edge - indent - own).abs() < 3.0);
    let same_rows = (0..table.height().min(next.height()).min(8))
        .take_while(|row| row_texts(table, *row) == row_texts(next, *row))
        .count();
    // Where only merged cells fall on one page, it lacks some of the other's rules.
    let columns: Option<Vec<usize>> = next.edges.iter().map(column).collect();
    let columns = match columns
        .filter(|it| it.last() == Some(&table.width()) && it.is_sorted_by(|a, b| a < b))
    {
        Some(columns) if columns.len() * 2 > table.edges.len() => columns,
        _ if same_rows > 0 && next.width() == table.width() => (0..=table.width()).collect(),
        _ => return false,
    };
    let has_figures = |table: &Table, rows: std::ops::Range<usize>| {
        table
            .filled()
            .any(|it| rows.contains(&it.rows.start) && it.columns.start > 0 && it.is_figure())
    };
    let counts = next.row_counts();
    let first = (same_rows..next.height()).find(|row| counts[*row] > 1).unwrap_or(same_rows);
    let end = table.height();
    let has_own_header = first < next.height()
        && counts[first] > 1
        && !has_figures(next, first..first + 1)
        && has_figures(table, end - 1..end)
        && next.filled().any(|it| {
            it.rows.start == first
                && it.columns.start > 0
                && it.text().contains(char::is_alphabetic)
        });
    if has_own_header {
        return false;
    }
    next.keep_rows(&(0..next.height()).map(|row| row >= same_rows).collect::<Vec<_>>());
    table.slots.extend(next.slots.drain(..).map(|slot| Slot {
        rows: end + slot.rows.start..end + slot.rows.end,
        columns: columns[slot.columns.start]..columns[slot.columns.end],
        ..slot
    }));
    next.bands.iter_mut().for_each(|band| band.indent = indent);
    table.bands.append(&mut next.bands);
    true
}

/// Runs of consecutive pages, set one under the other so that they get the same columns.
struct Scroll {
    lines: Vec<TextLine>,
    rules: Rules,
    /// Each run with its page, how far it was moved, and its top after that.
    parts: Vec<(Run, usize, Vec2, f64)>,
}

impl Scroll {
    fn new(run: Run, page: usize, rules: &Rules) -> Self {
        let mut own = Rules::default();
        own.append(rules, run.area().inflate(5.0, 2.0 * run.lines[0].size), Vec2::ZERO);
        Self {
            lines: run.lines.clone(),
            rules: own,
            parts: vec![(run, page, Vec2::ZERO, f64::MIN)],
        }
    }

    fn append(&mut self, run: &Run, page: usize, rules: &Rules) -> bool {
        let pairs = self.lines.iter().zip(&run.lines);
        let repeated = pairs.take_while(|(a, b)| a.reads_as(b)).count();
        let (Some(first), Some(last)) = (run.lines.get(repeated), self.lines.last()) else {
            return false;
        };
        let recent = &self.lines[self.lines.len().saturating_sub(12)..];
        let steps = recent.windows(2).chain(run.lines.windows(2)).map(|it| it[1].base - it[0].base);
        let step = median(steps).unwrap_or(0.0).max(1.3 * last.size);
        let indent = if repeated > 0 { self.lines[0].area.x0 - run.lines[0].area.x0 } else { 0.0 };
        let shift = Vec2::new(indent, last.base + step - first.base);
        let moved = |line: &TextLine| {
            TextLine::new(line.phrases.iter().map(|it| it.moved(shift)).collect())
        };
        let lines: Vec<TextLine> = run.lines[repeated..].iter().map(moved).collect();
        let known = || {
            recent.iter().chain(&self.lines[..self.lines.len().min(8)]).flat_map(|it| &it.phrases)
        };
        let is_under = |it: &&Phrase| known().any(|other| shared_width(it.area, other.area) > 0.0);
        let Some(row) = lines.iter().find(|line| line.phrases.len() > 1) else { return false };
        let fits = row.phrases.iter().filter(is_under).count() * 5 >= row.phrases.len() * 4;
        if !fits
            || runs::is_unlike(&self.lines, row)
            || (row.size - last.size).abs() > 0.15 * last.size
        {
            return false;
        }
        let top = last.area.y1.midpoint(lines[0].area.y0);
        let area = run.area().inflate(5.0, 2.0 * first.size);
        self.rules.level.retain(|rule| rule.at < top);
        self.rules.append(rules, Rect { y0: first.area.y0, ..area }, shift);
        self.lines.extend(lines);
        self.parts.push((run.clone(), page, shift, top));
        true
    }

    /// Gives the text back to its pages if it is no table.
    fn read(self, pages: &mut [Page]) -> Option<Table> {
        let Some(mut table) = unruled::read(&self.lines, &self.rules, &pages[self.parts[0].1].art)
        else {
            self.parts
                .into_iter()
                .for_each(|(run, page, ..)| pages[page].phrases.extend(run.into_phrases()));
            return None;
        };
        let tops: Vec<f64> = self.parts.iter().map(|part| part.3).chain([f64::MAX]).collect();
        for band in &mut table.bands {
            let (_, page, shift, _) = self.parts[interval(&tops, band.top.midpoint(band.bottom))];
            (band.page, band.indent) = (page, -shift.x);
            (band.top, band.bottom) = (band.top - shift.y, band.bottom - shift.y);
        }
        Some(table)
    }
}
