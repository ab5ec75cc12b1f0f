//! Runs of consecutive pages, set one under the other so that they get the same columns.

use kurbo::{Rect, Vec2};

use super::continued::says_continued;
use super::margins::is_footnote;
use super::page::Page;
use super::phrase::{Phrase, TextLine, median, misalignment, shared_width, text_lines};
use super::rules::Rules;
use super::runs::{self, Run};
use super::table::{Table, interval};
use super::{strays, unruled};

pub struct Scroll {
    lines: Vec<TextLine>,
    rules: Rules,
    parts: Vec<Part>,
    /// Lone lines between the run and the top or foot of its page: rows, if the table goes on.
    lead: Fringe,
    trail: Fringe,
}

#[derive(Default)]
struct Fringe {
    page: usize,
    lines: Vec<TextLine>,
}

impl Fringe {
    /// Takes the text on one side of `area`, if it is a few lines that could be rows.
    fn take(
        page: &mut Page,
        index: usize,
        frames: &[Rect],
        run: &Run,
        is_beyond: impl Fn(Rect) -> bool,
    ) -> Self {
        let size = run.lines[0].size;
        let beyond: Vec<&Phrase> = page.phrases.iter().filter(|it| is_beyond(it.area)).collect();
        let area = run.area();
        let whole = beyond.iter().fold(area, |whole, it| whole.union(it.area));
        let could_be_row = |it: &&Phrase| {
            // A cell's last line may be only its footnote mark.
            let is_mark = it.size < size && it.text.len() < 4;
            ((it.size - size).abs() < 0.05 * size || is_mark)
                && !it.is_caption()
                && !it.is_note()
                && !is_footnote(it)
                && !says_continued(it)
        };
        let step = (1.15 * row_step(&run.lines, &[], size)).max(2.3 * size);
        let are_rows = beyond.iter().filter(|it| !it.is_key()).count() <= 4
            && beyond.iter().all(could_be_row)
            && whole.height() - area.height() < step * beyond.len() as f64
            && !frames.iter().any(|frame| is_beyond(*frame));
        let phrases = page.phrases.extract_if(.., |it| are_rows && is_beyond(it.area));
        Self { page: index, lines: text_lines(phrases.collect()) }
    }

    fn release(self, pages: &mut [Page]) {
        pages[self.page].phrases.extend(self.lines.into_iter().flat_map(|line| line.phrases));
    }
}

struct Part {
    run: Run,
    page: usize,
    shift: Vec2,
    /// Where it begins on the scroll.
    top: f64,
}

impl Scroll {
    /// `frames` are the boxes of all tables and runs on the page.
    pub fn new(run: Run, index: usize, page: &mut Page, frames: &[Rect]) -> Self {
        let area = run.area();
        let mut rules = Rules::default();
        rules.append(&page.rules, area.inflate(5.0, 2.0 * run.lines[0].size), Vec2::ZERO);
        Self {
            lines: run.lines.clone(),
            rules,
            lead: Fringe::take(page, index, frames, &run, |it| it.y1 < area.y0),
            trail: Fringe::take(page, index, frames, &run, |it| it.y0 > area.y1),
            parts: vec![Part { run, page: index, shift: Vec2::ZERO, top: f64::MIN }],
        }
    }

    /// The box on its first page.
    pub fn area(&self) -> Rect {
        self.parts[0].run.area()
    }

    /// Its box on each of its pages.
    pub fn parts(&self) -> impl Iterator<Item = (usize, Rect)> {
        self.parts.iter().map(|part| (part.page, part.run.area()))
    }

    /// Gives back the lone lines that no page break made rows.
    pub fn release_fringes(&mut self, pages: &mut [Page]) {
        std::mem::take(&mut self.lead).release(pages);
        std::mem::take(&mut self.trail).release(pages);
    }

    /// Adds the lines of `page` that follow it, down to `floor`, while each is one entry in a column.
    pub fn take_lone_rows(&mut self, page: &mut Page, index: usize, floor: f64) {
        let Part { run, page: own_page, shift: own_shift, .. } = &self.parts[self.parts.len() - 1];
        let (left, last) = (run.area().x0, &self.lines[self.lines.len() - 1]);
        let (is_own_page, own_shift) = (*own_page == index, *own_shift);
        let ceiling = if is_own_page { last.base - own_shift.y } else { f64::MIN };
        let recent = || self.lines.iter().rev().take(40).flat_map(|line| &line.phrases);
        let step = row_step(&self.lines[self.lines.len().saturating_sub(12)..], &[], last.size);
        let below = page.phrases.iter().filter(|it| ceiling < it.area.y0 && it.area.y1 < floor);
        let mut lines = text_lines(below.cloned().collect());
        let is_entry = |at: &usize| {
            let (line, phrase) = (&lines[*at], &lines[*at].phrases[0]);
            line.phrases.len() == 1
                && (phrase.is_key() || phrase.word_count() <= 3 && line.area.x0 > left + line.size)
                && line.size < 1.05 * last.size
                && match at.checked_sub(1) {
                    Some(above) => line.base - lines[above].base < 1.2 * step,
                    None => !is_own_page || line.base - ceiling < 1.2 * step,
                }
                && recent().any(|it| misalignment(it.area, line.area + own_shift) < 0.5)
        };
        lines.truncate((0..lines.len()).take_while(is_entry).count());
        let Some(first) = lines.first().filter(|_| self.lines.len() > 2) else { return };
        let drop = if is_own_page { own_shift.y } else { last.base + step - first.base };
        let shift = Vec2::new(own_shift.x, drop);
        let top = last.area.y1.midpoint(first.area.y0 + shift.y);
        let drawn = self.lines.iter().flat_map(|it| &it.phrases).map(|it| it.order).max();
        let later = (drawn.unwrap_or(0) + 1).wrapping_sub(first.phrases[0].order);
        page.phrases.retain(|it| lines.iter().all(|line| line.phrases[0].order != it.order));
        self.lines.extend(lines.iter().map(|line| moved(line, shift, later)));
        match self.parts.last_mut().filter(|_| is_own_page) {
            Some(part) => part.run.lines.extend(lines),
            None => self.parts.push(Part { run: Run { lines }, page: index, shift, top }),
        }
    }

    /// Adds the lines of the next page's run, without its header, if it is the same table.
    pub fn append(&mut self, next: &mut Self) -> bool {
        let pairs = self.lines.iter().zip(&next.lines);
        let repeated = pairs.take_while(|(a, b)| a.reads_as(b)).count();
        // Text before a repeated header is a caption, so that is another table.
        if repeated > 0 && !(next.lead.lines.is_empty() && self.trail.lines.is_empty()) {
            return false;
        }
        let added: Vec<TextLine> =
            next.lead.lines.iter().chain(&next.lines[repeated..]).cloned().collect();
        let (Some(first), Some(last)) =
            (added.first(), self.trail.lines.last().or(self.lines.last()))
        else {
            return false;
        };
        let own_shift = self.parts[self.parts.len() - 1].shift;
        let last =
            if self.trail.lines.is_empty() { last.clone() } else { moved(last, own_shift, 0) };
        let recent = &self.lines[self.lines.len().saturating_sub(12)..];
        let step = row_step(recent, &next.lines, last.size);
        let indent = if repeated > 0 { self.lines[0].area.x0 - next.lines[0].area.x0 } else { 0.0 };
        let shift = Vec2::new(indent, last.base + step - first.base);
        let titles = self.lines[..repeated].iter().flat_map(|line| &line.phrases);
        let mut titles = titles.zip(next.lines.iter().flat_map(|line| &line.phrases));
        if titles.any(|(a, b)| (a.area.x0 - b.area.x0 - indent).abs() > 0.3 * a.size) {
            return false;
        }
        let orders = |lines: &[TextLine]| -> Vec<usize> {
            lines.iter().flat_map(|line| &line.phrases).map(|phrase| phrase.order).collect()
        };
        // The order of drawing runs on over the break.
        let drawn = orders(recent).into_iter().max().unwrap_or(0) + 1;
        let later = |lines: &[TextLine], drawn: usize| {
            drawn.wrapping_sub(orders(lines).into_iter().min().unwrap_or(0))
        };
        let trail = &self.trail.lines;
        let trail: Vec<TextLine> =
            trail.iter().map(|it| moved(it, own_shift, later(trail, drawn))).collect();
        let later = later(&added, drawn + trail.len());
        let lines: Vec<TextLine> = added.iter().map(|line| moved(line, shift, later)).collect();

        let known = || recent.iter().chain(self.lines.iter().take(8)).flat_map(|it| &it.phrases);
        let is_under =
            |it: &&Phrase| known().any(|other| shared_width(it.area, other.area) > -it.size);
        let cells = |lines: &[TextLine]| lines.iter().map(|it| it.phrases.len()).max().unwrap_or(0);
        // Each half of a section row may have its own words; a row of figures follows it.
        let is_section = |at: usize| {
            let opens_with_key = |row: &TextLine| row.is_data() && row.phrases[0].is_figure;
            lines[at].phrases.len() == 2
                && lines[at].figures() == 0
                && cells(recent) > 5
                && lines.get(at + 1).is_some_and(opens_with_key)
        };
        let row = (0..lines.len()).find(|at| lines[*at].phrases.len() > 1 && !is_section(*at));
        let Some(row) = row.map(|at| &lines[at]) else { return false };
        let has_own_title = last.is_data()
            && lines[0].phrases.len() == 1
            && row.figures() == 0
            && lines[0].phrases[0].word_count() > 2;
        let fits = is_only_header(&self.lines) && !has_own_title
            || row.phrases.iter().filter(is_under).count() * 5 >= row.phrases.len() * 4
                && cells(&lines) <= 2 * cells(&self.lines[self.lines.len().saturating_sub(200)..])
                && !has_own_title
                && !runs::is_unlike(&self.lines, row);
        let size = |lines: &[TextLine]| median(lines.iter().map(|it| it.size)).unwrap_or(1.0);
        if !fits || (size(&lines) - size(recent)).abs() > 0.15 * size(recent) {
            return false;
        }
        let top = last.area.y1.midpoint(lines[0].area.y0);
        self.rules.level.retain(|rule| rule.at < top);
        self.rules.append(
            &next.rules,
            Rect::new(f64::MIN, first.area.y0, f64::MAX, f64::MAX),
            shift,
        );
        self.lines.extend(trail.into_iter().chain(lines));
        let at = self.parts.len() - 1;
        self.parts[at].run.lines.append(&mut self.trail.lines);
        next.parts[0].run.lines.append(&mut next.lead.lines);
        self.trail = std::mem::take(&mut next.trail);
        self.parts.extend(next.parts.drain(..).map(|part| Part { shift, top, ..part }));
        true
    }

    /// Gives the text back to its pages if it is no table.
    pub fn read(self, pages: &mut [Page]) -> Option<Table> {
        let art = &pages[self.parts[0].page].art;
        let Some(mut table) = unruled::read(&self.lines, &self.rules, art) else {
            for part in self.parts {
                let page = &mut pages[part.page];
                page.findings.extend(strays::in_run(&part.run, page));
                page.phrases.extend(part.run.into_phrases());
            }
            return None;
        };
        let tops: Vec<f64> = self.parts.iter().map(|part| part.top).chain([f64::MAX]).collect();
        for band in &mut table.bands {
            let Part { page, shift, .. } =
                self.parts[interval(&tops, band.top.midpoint(band.bottom))];
            (band.page, band.indent) = (page, -shift.x);
            (band.top, band.bottom) = (band.top - shift.y, band.bottom - shift.y);
        }
        Some(table)
    }
}

/// The usual distance from row to row in two parts of a table.
fn row_step(above: &[TextLine], below: &[TextLine], size: f64) -> f64 {
    let steps = above.windows(2).chain(below.windows(2)).map(|it| it[1].base - it[0].base);
    median(steps.filter(|step| *step > 1.25 * size)).unwrap_or(1.3 * size)
}

/// Whether no two lines are rows of figures, and few open with a key.
fn is_only_header(lines: &[TextLine]) -> bool {
    if lines.len() >= 16 {
        return false;
    }
    let count = |test: fn(&TextLine) -> bool| lines.iter().filter(|it| test(it)).count();
    // A long title may reach far beyond the rows.
    let with_cells = lines.iter().filter(|line| line.phrases.len() > 1);
    let left = with_cells.map(|line| line.area.x0).fold(f64::MAX, f64::min);
    let is_keyed = |it: &&TextLine| it.phrases[0].is_key() && it.area.x0 < left + 8.0 * it.size;
    let rows = lines.windows(2).filter(|it| it[1].base - it[0].base > 1.3 * it[1].size).count();
    rows < 5
        && count(|it| it.is_data() && it.figures() > 1) < 2
        && lines.iter().filter(is_keyed).count() < 3
}

fn moved(line: &TextLine, by: Vec2, later: usize) -> TextLine {
    let moved = |it: &Phrase| Phrase { order: it.order.wrapping_add(later), ..it.moved(by) };
    TextLine::new(line.phrases.iter().map(moved).collect())
}
