//! Joins the regions of an unruled table that page breaks cut. They are set one under the other, as
//! on one long page, and read together.

use kurbo::{Rect, Vec2};

use super::loose_figures;
use crate::pdf::graphics::Rules;
use crate::pdf::measure::{interval, median, misalignment, shared_width, tail};
use crate::pdf::page::Page;
use crate::pdf::stream::{self, Region, is_only_header};
use crate::pdf::table::Table;
use crate::pdf::text::{Phrase, TextLine, text_lines};
use crate::pdf::tolerances::{
    ALIGNED, CONTINUED_SIZE, FINE_SLACK, LEAST_ROW_STEP, NEXT_ROW_STEP, RULE_CLEARANCE,
    RULE_OVERHANG, SAME_SIZE, USUAL_LEADING, WIDEST_LEADING,
};

/// Regions of consecutive pages. `lines` and `rules` are placed on the long page.
pub struct Chain {
    lines: Vec<TextLine>,
    rules: Rules,
    parts: Vec<Part>,
    /// Lone lines between the region and the top or foot of its page: rows, if the table goes on.
    before: LoneLines,
    after: LoneLines,
}

#[derive(Default)]
struct LoneLines {
    page: usize,
    lines: Vec<TextLine>,
}

impl LoneLines {
    /// Takes the text on one side of `area`, if it is a few lines that could be rows.
    fn take(
        page: &mut Page,
        index: usize,
        taken: &[Rect],
        region: &Region,
        is_beyond: impl Fn(Rect) -> bool,
    ) -> Self {
        let size = region.lines[0].size;
        let beyond: Vec<&Phrase> = page.phrases.iter().filter(|it| is_beyond(it.area)).collect();
        let area = region.area();
        let whole = beyond.iter().fold(area, |whole, it| whole.union(it.area));
        let could_be_row = |it: &&Phrase| {
            // A cell's last line may be only its footnote mark.
            let is_mark = it.size < size && it.text.len() < 4;
            ((it.size - size).abs() < SAME_SIZE * size || is_mark)
                && !it.is_caption()
                && !it.is_note()
                && !it.is_footnote()
                && !it.says_continued()
        };
        let step = (NEXT_ROW_STEP * row_step(&region.lines, &[], size)).max(WIDEST_LEADING * size);
        let are_rows = beyond.iter().filter(|it| !it.is_key()).count() <= 4
            && beyond.iter().all(could_be_row)
            && whole.height() - area.height() < step * beyond.len() as f64
            && !taken.iter().any(|it| is_beyond(*it));
        let phrases = page.phrases.extract_if(.., |it| are_rows && is_beyond(it.area));
        Self { page: index, lines: text_lines(phrases.collect()) }
    }

    fn release(self, pages: &mut [Page]) {
        pages[self.page].phrases.extend(self.lines.into_iter().flat_map(|line| line.phrases));
    }
}

struct Part {
    region: Region,
    page: usize,
    shift: Vec2,
    /// Where it begins on the long page, once moved by `shift`.
    top: f64,
}

impl Chain {
    /// `taken` are the boxes of all tables and regions on the page.
    pub fn new(region: Region, index: usize, page: &mut Page, taken: &[Rect]) -> Self {
        let area = region.area();
        let mut rules = Rules::default();
        let around = area.inflate(RULE_OVERHANG, RULE_CLEARANCE * region.lines[0].size);
        rules.append(&page.rules, around, Vec2::ZERO);
        Self {
            lines: region.lines.clone(),
            rules,
            before: LoneLines::take(page, index, taken, &region, |it| it.y1 < area.y0),
            after: LoneLines::take(page, index, taken, &region, |it| it.y0 > area.y1),
            parts: vec![Part { region, page: index, shift: Vec2::ZERO, top: f64::MIN }],
        }
    }

    /// The box on its first page.
    pub fn area(&self) -> Rect {
        self.parts[0].region.area()
    }

    /// Its box on each of its pages.
    pub fn parts(&self) -> impl Iterator<Item = (usize, Rect)> {
        self.parts.iter().map(|part| (part.page, part.region.area()))
    }

    /// Gives back the lone lines that no page break made rows.
    pub fn release_lone_lines(&mut self, pages: &mut [Page]) {
        std::mem::take(&mut self.before).release(pages);
        std::mem::take(&mut self.after).release(pages);
    }

    /// Adds the lines of `page` that follow it, down to `floor`, while each is one entry in a
    /// column.
    pub fn take_lone_rows(&mut self, page: &mut Page, index: usize, floor: f64) {
        let Part { region, page: own_page, shift: own_shift, .. } =
            &self.parts[self.parts.len() - 1];
        let (left, last) = (region.area().x0, &self.lines[self.lines.len() - 1]);
        let (is_own_page, own_shift) = (*own_page == index, *own_shift);
        let ceiling = if is_own_page { last.base - own_shift.y } else { f64::MIN };
        let recent = || self.lines.iter().rev().take(40).flat_map(|line| &line.phrases);
        let step = row_step(tail(&self.lines, 12), &[], last.size);
        let below = page.phrases.iter().filter(|it| ceiling < it.area.y0 && it.area.y1 < floor);
        let mut lines = text_lines(below.cloned().collect());
        let is_lone_row = |at: &usize| {
            let (line, phrase) = (&lines[*at], &lines[*at].phrases[0]);
            line.phrases.len() == 1
                && (phrase.is_key() || phrase.word_count() <= 3 && line.area.x0 > left + line.size)
                && line.size < (1.0 + SAME_SIZE) * last.size
                && match at.checked_sub(1) {
                    Some(above) => line.base - lines[above].base < NEXT_ROW_STEP * step,
                    None => !is_own_page || line.base - ceiling < NEXT_ROW_STEP * step,
                }
                && recent().any(|it| misalignment(it.area, line.area + own_shift) < FINE_SLACK)
        };
        lines.truncate((0..lines.len()).take_while(is_lone_row).count());
        let Some(first) = lines.first().filter(|_| self.lines.len() > 2) else { return };
        let drop = if is_own_page { own_shift.y } else { last.base + step - first.base };
        let shift = Vec2::new(own_shift.x, drop);
        let top = last.area.y1.midpoint(first.area.y0 + shift.y);
        let later =
            (orders(&self.lines).max().unwrap_or(0) + 1).wrapping_sub(first.phrases[0].order);
        page.phrases.retain(|it| lines.iter().all(|line| line.phrases[0].order != it.order));
        self.lines.extend(lines.iter().map(|line| moved(line, shift, later)));
        match self.parts.last_mut().filter(|_| is_own_page) {
            Some(part) => part.region.lines.extend(lines),
            None => self.parts.push(Part { region: Region { lines }, page: index, shift, top }),
        }
    }

    /// Adds the lines of the next page's region, without its header, if it is the same table.
    pub fn append(&mut self, next: &mut Self) -> bool {
        let pairs = self.lines.iter().zip(&next.lines);
        let repeated = pairs.take_while(|(a, b)| a.has_same_text(b)).count();
        // Text before a repeated header is a caption, so that is another table.
        if repeated > 0 && !(next.before.lines.is_empty() && self.after.lines.is_empty()) {
            return false;
        }
        let added: Vec<TextLine> =
            next.before.lines.iter().chain(&next.lines[repeated..]).cloned().collect();
        let (Some(first), Some(last)) =
            (added.first(), self.after.lines.last().or(self.lines.last()))
        else {
            return false;
        };
        let own_shift = self.parts[self.parts.len() - 1].shift;
        let last =
            if self.after.lines.is_empty() { last.clone() } else { moved(last, own_shift, 0) };
        let recent = tail(&self.lines, 12);
        let step = row_step(recent, &next.lines, last.size);
        let indent = if repeated > 0 { self.lines[0].area.x0 - next.lines[0].area.x0 } else { 0.0 };
        let shift = Vec2::new(indent, last.base + step - first.base);
        let titles = self.lines[..repeated].iter().flat_map(|line| &line.phrases);
        let mut titles = titles.zip(next.lines.iter().flat_map(|line| &line.phrases));
        if titles.any(|(a, b)| (a.area.x0 - b.area.x0 - indent).abs() > ALIGNED * a.size) {
            return false;
        }
        // The order of drawing runs on over the break.
        let drawn = orders(recent).max().unwrap_or(0) + 1;
        let later =
            |lines: &[TextLine], drawn: usize| drawn.wrapping_sub(orders(lines).min().unwrap_or(0));
        let after = &self.after.lines;
        let after: Vec<TextLine> =
            after.iter().map(|it| moved(it, own_shift, later(after, drawn))).collect();
        let later = later(&added, drawn + after.len());
        let lines: Vec<TextLine> = added.iter().map(|line| moved(line, shift, later)).collect();

        let known = || recent.iter().chain(self.lines.iter().take(8)).flat_map(|it| &it.phrases);
        let is_under =
            |it: &&Phrase| known().any(|other| shared_width(it.area, other.area) > -it.size);
        let cells = |lines: &[TextLine]| lines.iter().map(|it| it.phrases.len()).max().unwrap_or(0);
        let is_section = |at: usize| {
            let below = lines.get(at + 1).map(TextLine::looks);
            lines[at].looks().is_section(below.as_ref(), cells(recent))
        };
        let Some(row) = (0..lines.len()).find(|at| !is_section(*at)).map(|at| &lines[at]) else {
            return false;
        };
        let has_own_title = last.is_data()
            && lines[0].phrases.len() == 1
            && row.figures() == 0
            && lines[0].phrases[0].word_count() > 2;
        let fits = is_only_header(&self.lines) && !has_own_title
            || row.phrases.iter().filter(is_under).count() * 5 >= row.phrases.len() * 4
                && cells(&lines) <= 2 * cells(tail(&self.lines, 200))
                && !has_own_title
                && !stream::starts_table(&self.lines, row);
        let size = |lines: &[TextLine]| median(lines.iter().map(|it| it.size)).unwrap_or(1.0);
        if !fits || (size(&lines) - size(recent)).abs() > CONTINUED_SIZE * size(recent) {
            return false;
        }
        let top = last.area.y1.midpoint(lines[0].area.y0);
        self.rules.horizontal.retain(|rule| rule.at < top);
        let below = Rect::new(f64::MIN, first.area.y0, f64::MAX, f64::MAX);
        self.rules.append(&next.rules, below, shift);
        self.lines.extend(after.into_iter().chain(lines));
        let at = self.parts.len() - 1;
        self.parts[at].region.lines.append(&mut self.after.lines);
        next.parts[0].region.lines.append(&mut next.before.lines);
        self.after = std::mem::take(&mut next.after);
        self.parts.extend(next.parts.drain(..).map(|part| Part { shift, top, ..part }));
        true
    }

    /// Gives the text back to its pages if it is no table.
    pub fn read(self, pages: &mut [Page]) -> Option<Table> {
        let curves = &pages[self.parts[0].page].curves;
        let Some(mut table) = stream::read(&self.lines, &self.rules, curves) else {
            for part in self.parts {
                let page = &mut pages[part.page];
                page.findings.extend(loose_figures::in_region(&part.region, page));
                page.phrases.extend(part.region.into_phrases());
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
    median(steps.filter(|step| *step > LEAST_ROW_STEP * size)).unwrap_or(USUAL_LEADING * size)
}

fn orders(lines: &[TextLine]) -> impl Iterator<Item = usize> {
    lines.iter().flat_map(|line| &line.phrases).map(|phrase| phrase.order)
}

/// The line moved `by` a distance, and as if it were drawn `later` by so many phrases.
fn moved(line: &TextLine, by: Vec2, later: usize) -> TextLine {
    let moved = |it: &Phrase| Phrase { order: it.order.wrapping_add(later), ..it.moved(by) };
    TextLine::new(line.phrases.iter().map(moved).collect())
}
