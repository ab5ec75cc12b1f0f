//! Grows a region from its first row: down through the body, then up through the header.

use kurbo::Rect;

use super::boundary::{bridged, is_row, starts_table_below};
use crate::pdf::graphics::Rules;
use crate::pdf::measure::{median, misalignment, shared_width, tail};
use crate::pdf::text::{Phrase, TextLine, usual_gap};
use crate::pdf::tolerances::{
    CELL_INDENT, CELL_LEADING, GROUP_TITLE_WIDTH, LARGER_SIZE, LONE_ROW_STEP, ROW_GAP,
    ROW_GAP_GROWTH, ROW_PADDING, RULE_OVER_TITLE, RULED_ROW_GAP, RULED_TITLE_GAP, SAME_SIZE,
    SAME_STEP, SCRIPT_LEADING, SLACK, TITLE_GAP, TITLE_LEADING, TITLE_ROW_GAP, WIDE_LINE,
};

/// A region so far. `obstacles` are the paragraphs, charts and ruled tables of its page.
pub struct Growth<'a> {
    pub lines: Vec<TextLine>,
    pub area: Rect,
    pub opens_page: bool,
    pub obstacles: &'a [Rect],
    pub rules: &'a Rules,
}

impl Growth<'_> {
    fn push(&mut self, line: TextLine) {
        self.area = self.area.union(line.area);
        self.lines.push(line);
    }

    fn is_blocked(&self, top: f64, bottom: f64, line: &TextLine) -> bool {
        let across = self.area.union(line.area);
        let is_between = |it: &&Rect| it.y0 < bottom && top < it.y1;
        self.obstacles.iter().filter(is_between).any(|it| shared_width(*it, across) > line.size)
    }

    /// Whether a line is beside the region, in another column of the page, and so to be passed
    /// over.
    fn is_aside(&self, line: &TextLine) -> bool {
        shared_width(self.area, line.area) < 0.0
            && (self.lines.iter().filter(|it| is_row(it)).count() > 3
                && line.figures() == 0
                && line.phrases[0].word_count() > 4
                || self.is_blocked(self.area.y0, line.area.y1, line))
    }

    /// Takes the rows below, up to a wide gap, a caption, a note, a heading or a new table.
    pub fn down(&mut self, lines: &mut [Option<TextLine>]) {
        // Lines of one phrase belong to the table only if a row follows them.
        let mut waiting: Vec<usize> = Vec::new();
        let mut bottom = self.area.y1;
        for index in 0..lines.len() {
            let Some(line) = lines[index].as_ref().filter(|line| !self.is_aside(line)) else {
                continue;
            };
            let size = self.size();
            let gap = line.area.y0 - bottom;
            let is_ruled = self.rules.crosses(bottom, line.area.y0, self.area.x0, self.area.x1);
            let reach = (if is_ruled { RULED_ROW_GAP } else { ROW_GAP } * size)
                .max(ROW_GAP_GROWTH * usual_gap(tail(&self.lines, 12)).unwrap_or(0.0));
            let first = &line.phrases[0];
            if gap > reach
                || self.is_blocked(bottom, line.area.y1, line)
                || first.is_caption()
                || first.is_note()
                || first.is_footnote() && !is_row(line) && first.word_count() > 1
            {
                break;
            }
            if is_row(line) {
                let between: Vec<&TextLine> =
                    waiting.iter().filter_map(|at| lines[*at].as_ref()).collect();
                // `Size` again, after a title, is a new header. At the top of a page the first line
                // may be a row instead, whose label the next section repeats.
                let repeats_corner = !self.opens_page
                    && !between.is_empty()
                    && self.lines.len() > 2
                    && line.looks().repeats(&self.lines[0].looks());
                let goes_on =
                    self.shares_label(line) || between.is_empty() && self.keeps_pace(line);
                if repeats_corner || !goes_on && starts_table_below(&self.lines, &between, line) {
                    break;
                }
                bottom = bottom.max(line.area.y1);
                for at in waiting.drain(..).chain([index]) {
                    lines[at].take().into_iter().for_each(|line| self.push(line));
                }
            } else {
                let spanning = waiting.iter().filter_map(|at| lines[*at].as_ref()).chain([line]);
                let is_wide = |it: &&TextLine| {
                    it.area.width() > WIDE_LINE * self.area.width() && self.bridges(it)
                };
                if line.size > LARGER_SIZE * size
                    || waiting.len() > 12
                    || spanning.filter(is_wide).count() > 1
                {
                    break;
                }
                bottom = bottom.max(line.area.y1);
                waiting.push(index);
            }
        }
        for at in waiting {
            let Some(line) =
                lines[at].take_if(|line| self.ends_a_cell(line) || self.is_lone_entry(line))
            else {
                break;
            };
            self.push(line);
        }
    }

    /// Whether the rule over `line` leaves out the first column, as under a label for several rows.
    fn shares_label(&self, line: &TextLine) -> bool {
        let (area, top) = (self.area, self.lines[self.lines.len() - 1].base);
        let is_ruled = |left: f64, right: f64| self.rules.crosses(top, line.base, left, right);
        self.lines.len() > 3
            && is_ruled(area.center().x, area.x1)
            && !is_ruled(area.x0, area.x0 + CELL_INDENT * line.size)
            && self.rules.crosses(area.y0, top, area.x0, area.x0 + CELL_INDENT * line.size)
    }

    /// Whether `line` follows a rule as closely as the rows before it do. Wrapped cells make the
    /// usual gap seem smaller than that.
    fn keeps_pace(&self, line: &TextLine) -> bool {
        let ruled_gap = |above: &TextLine, below: &TextLine| {
            let is_ruled = self.rules.crosses(above.base, below.base, self.area.x0, self.area.x1);
            is_ruled.then(|| above.gap_to(below))
        };
        let recent = tail(&self.lines, 24);
        let gaps: Vec<f64> = recent.windows(2).filter_map(|it| ruled_gap(&it[0], &it[1])).collect();
        let is_usual =
            |own: f64| gaps.iter().filter(|it| own < *it + ROW_PADDING * line.size).count() >= 2;
        gaps.len() >= 4 && ruled_gap(&recent[recent.len() - 1], line).is_some_and(is_usual)
    }

    fn size(&self) -> f64 {
        self.lines.iter().rev().take(4).map(|line| line.size).fold(0.0, f64::max)
    }

    /// Whether a phrase of `line` runs across a gutter of the last rows.
    fn bridges(&self, line: &TextLine) -> bool {
        self.lines.iter().rev().take(6).any(|row| bridged(row, line) > 0)
    }

    /// Whether a line under the last row is the rest of one of its cells.
    fn ends_a_cell(&self, line: &TextLine) -> bool {
        let is_over = |it: &&Phrase| shared_width(it.area, line.area) > 0.0;
        let recent = || self.lines.iter().rev().take(3).flat_map(|it| &it.phrases);
        recent().find(is_over).is_some_and(|above| {
            let is_drawn_early = recent().any(|it| it.order > line.phrases[0].order);
            let runs_on =
                line.phrases[0].text.starts_with(|it: char| it.is_lowercase() || it == '(')
                    || line.area.x0 > self.area.x0 + CELL_INDENT * line.size
                    || is_drawn_early;
            line.base - above.base < CELL_LEADING * line.size.max(above.size)
                && ((line.size - above.size).abs() < SAME_SIZE * line.size || is_drawn_early)
                && runs_on
                && !self.bridges(line)
                && !self.rules.crosses(above.base, line.area.y0, line.area.x0, line.area.x1)
        })
    }

    /// Whether a line under the last row is a row with one entry, in line with its column.
    fn is_lone_entry(&self, line: &TextLine) -> bool {
        let last = &self.lines[self.lines.len() - 1];
        let recent = || self.lines.iter().rev().take(8);
        let steps = recent().zip(recent().skip(1)).map(|(a, b)| a.base - b.base);
        let mut above = recent().flat_map(|it| &it.phrases);
        let is_in_stub = line.area.x0 < self.area.x0 + line.size;
        line.phrases[0].word_count() <= 3
            && (!is_in_stub || line.figures() > 0 || line.phrases[0].is_key())
            && line.base - last.base
                < SAME_STEP * steps.fold(0.0, f64::max).min(LONE_ROW_STEP * line.size)
            && (line.size - last.size).abs() < SAME_SIZE * line.size
            && above.any(|it| misalignment(it.area, line.area) < SLACK)
            && !self.bridges(line)
            && !self.rules.crosses(last.base, line.area.y0, self.area.x0, self.area.x1)
    }

    /// Adds the upper lines of the header, which have one phrase each.
    pub fn up(&mut self, lines: &mut [Option<TextLine>]) {
        let (mut taken, mut has_title) = (None, false);
        for index in (0..lines.len()).rev().take(8) {
            let Some(line) = lines[index].as_ref().filter(|line| !self.is_aside(line)) else {
                continue;
            };
            let (top, phrase) = (&self.lines[0], &line.phrases[0]);
            let (area, gap) = (self.area, self.area.y0 - line.area.y1);
            let rule_within =
                |top: f64, bottom: f64| self.rules.crosses(top, bottom, area.x0, area.x1);
            let is_under_rule =
                rule_within(line.area.y0 - RULE_OVER_TITLE * line.size, line.area.y0);
            let is_over_rule = rule_within(line.base, area.y0 + SLACK);
            let in_stub = line.area.x0 < area.x0 + line.size;
            let opens_a_cell = !self.bridges(line)
                && line.base > top.base - TITLE_LEADING * line.size
                && top.phrases.iter().any(|it| shared_width(it.area, line.area) > 0.0)
                || line.area.y1 > top.area.y0;
            let is_centred = (line.area.center().x - area.center().x).abs() < line.size;
            let is_title = !in_stub
                && !is_centred
                && line.area.width() < GROUP_TITLE_WIDTH * area.width()
                && gap < TITLE_GAP * line.size;
            // `Steel hubs` over the header is spaced like the rows. A paragraph's last line is not.
            let gaps = self.lines.windows(2).map(|it| it[0].gap_to(&it[1]));
            let row_gap = median(gaps.filter(|it| *it > ROW_PADDING * line.size));
            // Scripts push the lines of a wrapped title apart.
            let leading =
                if top.phrases[0].opens_lowercase() { SCRIPT_LEADING } else { CELL_LEADING };
            let is_title_row = row_gap.is_some_and(|usual| {
                gap < usual.min(TITLE_ROW_GAP * line.size) + ROW_PADDING * line.size
            }) && (line.size - top.size).abs() < SAME_SIZE * top.size
                && !phrase.is_note()
                && !phrase.is_footnote()
                && (!has_title || top.base - line.base < line.size * leading);
            let belongs = match (is_over_rule, is_under_rule) {
                (true, true) => !in_stub && gap < TITLE_GAP * line.size,
                (true, false) => false,
                (false, true) => {
                    gap < line.size * if in_stub { TITLE_GAP } else { RULED_TITLE_GAP }
                }
                (false, false) => opens_a_cell || is_title || is_title_row,
            };
            if !belongs
                || phrase.is_caption()
                || line.size > LARGER_SIZE * top.size
                || shared_width(area, line.area) < 0.0 && !opens_a_cell
                || self.is_blocked(line.area.y0, area.y0, line)
            {
                // The line taken last may be the second line of this caption: give it back.
                let runs_on = top.base - line.base < CELL_LEADING * line.size
                    && shared_width(top.area, line.area) > 0.0
                    && !is_over_rule;
                if let Some(taken) = taken.filter(|_| runs_on && top.phrases.len() == 1) {
                    lines[taken] = Some(self.lines.remove(0));
                }
                break;
            }
            taken = Some(index);
            has_title |= !opens_a_cell && !is_title;
            self.area = area.union(line.area);
            self.lines.splice(0..0, lines[index].take());
        }
    }
}
