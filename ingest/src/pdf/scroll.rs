//! Runs of consecutive pages, set one under the other so that they get the same columns.

use katalog_model::{Diagnostic, Place, Site};
use kurbo::{Rect, Vec2};

use super::codes::LOOSE_FIGURES;
use super::continued::says_continued;
use super::margins::is_footnote;
use super::page::Page;
use super::phrase::{Phrase, TextLine, median, shared_width, text_lines};
use super::rules::Rules;
use super::runs::{self, Run};
use super::table::{Table, interval};
use super::unruled;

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
            (it.size - size).abs() < 0.05 * size
                && !it.is_caption()
                && !it.is_note()
                && !is_footnote(it)
                && !says_continued(it)
        };
        let are_rows = beyond.len() <= 4
            && beyond.iter().all(could_be_row)
            && whole.height() - area.height() < 2.3 * size * beyond.len() as f64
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
        let steps =
            recent.windows(2).chain(next.lines.windows(2)).map(|it| it[1].base - it[0].base);
        let step = median(steps.filter(|step| *step > 1.25 * last.size)).unwrap_or(1.3 * last.size);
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
        let Some(row) = lines.iter().find(|line| line.phrases.len() > 1) else { return false };
        let is_only_header = self.lines.len() < 4
            || self.lines.iter().all(|line| line.figures() == 0) && self.lines.len() < 8;
        let fits = is_only_header
            || row.phrases.iter().filter(is_under).count() * 5 >= row.phrases.len() * 4;
        if !fits
            || runs::is_unlike(&self.lines, row)
            || (row.size - last.size).abs() > 0.15 * last.size
        {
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
        self.lead.release(pages);
        self.trail.release(pages);
        let art = &pages[self.parts[0].page].art;
        let Some(mut table) = unruled::read(&self.lines, &self.rules, art) else {
            for part in self.parts {
                let page = &mut pages[part.page];
                page.findings.extend(loose_figures(&part.run, page));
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

fn moved(line: &TextLine, by: Vec2, later: usize) -> TextLine {
    let moved = |it: &Phrase| Phrase { order: it.order.wrapping_add(later), ..it.moved(by) };
    TextLine::new(line.phrases.iter().map(moved).collect())
}

/// Rows of figures must not become plain text without a word, unless a drawing explains them.
fn loose_figures(run: &Run, page: &Page) -> Option<Diagnostic> {
    let area = run.area();
    let rows = run.lines.iter().filter(|line| line.figures() >= 3).count();
    (rows >= 3 && !page.art.iter().any(|art| area.overlaps(*art))).then(|| {
        let place =
            Place { page: Some(page.number), bounds: Some(page.bounds(area)), ..Place::default() };
        let message = format!(
            "{rows} lines of figures on page {} make no table, and give no values",
            page.number
        );
        Diagnostic::new(&LOOSE_FIGURES, Site::at(place), message)
            .with_help("see the page with `katalog extract FILE --picture DIR`")
    })
}
