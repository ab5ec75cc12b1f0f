//! Runs of lines that may be a table without boxes.

use kurbo::Rect;

use super::margins::is_footnote;
use super::phrase::{Phrase, TextLine, hull, median, misalignment, shared_width, text_lines};
use super::rules::Rules;

/// Lines from top to bottom; there is at least one.
#[derive(Clone, Debug)]
pub struct Run {
    pub lines: Vec<TextLine>,
}

impl Run {
    pub fn area(&self) -> Rect {
        hull(self.lines.iter().map(|line| line.area))
    }

    pub fn into_phrases(self) -> impl Iterator<Item = Phrase> {
        self.lines.into_iter().flat_map(|line| line.phrases)
    }
}

/// Moves the runs out of `phrases`. No run reaches over one of the `obstacles`.
pub fn take_runs(phrases: &mut Vec<Phrase>, obstacles: &[Rect], rules: &Rules) -> Vec<Run> {
    let lines = text_lines(std::mem::take(phrases));
    let mut lines: Vec<Option<TextLine>> =
        lines.into_iter().flat_map(|line| cut_at(line, obstacles)).map(Some).collect();
    let mut runs = Vec::new();
    for seed in 0..lines.len() {
        let Some(line) = lines[seed].take_if(|line| is_row(line)) else { continue };
        let mut growth =
            Growth { area: line.area, lines: vec![line], opens_page: seed < 3, obstacles, rules };
        growth.down(&mut lines[seed + 1..]);
        if growth.lines.len() == 1 {
            // It may yet be the top of the header of a run below.
            lines[seed] = growth.lines.pop();
            continue;
        }
        growth.up(&mut lines[..seed]);
        runs.push(Run { lines: growth.lines });
    }
    // A single row is a table only with the help of the page before or after.
    for at in 0..lines.len() {
        let Some(row) = lines[at].take_if(|line| is_row(line)) else { continue };
        let (from, to) = (at.saturating_sub(3), lines.len().min(at + 4));
        let near = lines[from..to].iter_mut();
        let mut own: Vec<TextLine> =
            near.filter_map(|it| it.take_if(|it| is_wrapped_in(&row, it))).collect();
        own.insert(own.partition_point(|line| line.base < row.base), row);
        runs.push(Run { lines: own });
    }
    phrases.extend(lines.into_iter().flatten().flat_map(|line| line.phrases));
    runs
}

/// Whether `line` is of a cell that is drawn with those of `row`, and centred on its height.
fn is_wrapped_in(row: &TextLine, line: &TextLine) -> bool {
    let order = line.phrases[0].order;
    (line.base - row.base).abs() < 0.9 * row.size
        && row.phrases.iter().all(|it| shared_width(it.area, line.area) < 0.0)
        && row.phrases.iter().any(|it| it.order < order)
        && row.phrases.iter().any(|it| it.order + 2 >= order)
}

fn cut_at(line: TextLine, obstacles: &[Rect]) -> Vec<TextLine> {
    let y = line.area.center().y;
    let is_open = |a: &Phrase, b: &Phrase| {
        !obstacles
            .iter()
            .any(|it| it.y0 < y && y < it.y1 && a.area.x1 <= it.x0 && it.x1 <= b.area.x0)
    };
    match line.phrases.windows(2).all(|it| is_open(&it[0], &it[1])) {
        true => vec![line],
        false => line.phrases.chunk_by(is_open).map(|part| TextLine::new(part.to_vec())).collect(),
    }
}

/// Whether a line has cells, rather than a bullet or number before a sentence, or loose spacing.
fn is_row(line: &TextLine) -> bool {
    let first = &line.phrases[0];
    let is_loose = |it: &[Phrase]| {
        it[1].area.x0 - it[0].area.x1 < 1.2 * line.size
            && it[1].words[0].after_space
            && !it[1].is_figure
    };
    match line.phrases.as_slice() {
        [_] => false,
        _ if first.is_caption() || first.is_note() => false,
        [label, text] if is_list_label(label) && !text.is_figure && !text.is_mark() => false,
        all => !(all.windows(2).all(is_loose) && all.iter().any(|it| it.word_count() > 4)),
    }
}

/// `•`, `3.`, `(a)`, `2.1.` or a raised mark.
pub fn is_list_label(phrase: &Phrase) -> bool {
    let text = phrase.text.as_str();
    phrase.is_mark()
        || text == "o"
        || text.len() <= 6 && text.ends_with(['.', ')']) && {
            let core = text.trim_matches(['(', ')', '.']);
            core.len() == 1 || core.chars().all(|it| it.is_ascii_digit() || ".ivx".contains(it))
        }
}

struct Growth<'a> {
    lines: Vec<TextLine>,
    area: Rect,
    opens_page: bool,
    obstacles: &'a [Rect],
    rules: &'a Rules,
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

    /// Whether a paragraph or table at the line's height shows it to be in another page column.
    fn is_aside(&self, line: &TextLine) -> bool {
        shared_width(self.area, line.area) < 0.0
            && (self.lines.iter().filter(|it| is_row(it)).count() > 3
                && line.figures() == 0
                && line.phrases[0].word_count() > 4
                || self.is_blocked(self.area.y0, line.area.y1, line))
    }

    fn down(&mut self, lines: &mut [Option<TextLine>]) {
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
            let reach = (if is_ruled { 3.6 } else { 2.8 } * size)
                .max(1.3 * self.usual_gap().unwrap_or(0.0));
            let first = &line.phrases[0];
            if gap > reach
                || self.is_blocked(bottom, line.area.y1, line)
                || first.is_caption()
                || first.is_note()
                || is_footnote(first) && !is_row(line) && first.word_count() > 1
            {
                break;
            }
            if is_row(line) {
                let between: Vec<&TextLine> =
                    waiting.iter().filter_map(|at| lines[*at].as_ref()).collect();
                // Only a run that opens its page can lack a header, and so open with a row's label.
                let repeats_corner = !self.opens_page
                    && !between.is_empty()
                    && self.lines.len() > 2
                    && is_corner(&self.lines[0], line);
                if repeats_corner || starts_anew(&self.lines, &between, line) {
                    break;
                }
                bottom = bottom.max(line.area.y1);
                for at in waiting.drain(..).chain([index]) {
                    lines[at].take().into_iter().for_each(|line| self.push(line));
                }
            } else {
                let spanning = waiting.iter().filter_map(|at| lines[*at].as_ref()).chain([line]);
                let is_wide =
                    |it: &&TextLine| it.area.width() > 0.6 * self.area.width() && self.bridges(it);
                if line.size > 1.18 * size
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

    fn size(&self) -> f64 {
        self.lines.iter().rev().take(4).map(|line| line.size).fold(0.0, f64::max)
    }

    fn usual_gap(&self) -> Option<f64> {
        let recent = &self.lines[self.lines.len().saturating_sub(12)..];
        median(recent.windows(2).map(|it| it[1].area.y0 - it[0].area.y1))
    }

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
                    || line.area.x0 > self.area.x0 + 2.0 * line.size
                    || is_drawn_early;
            line.base - above.base < 1.45 * line.size.max(above.size)
                && ((line.size - above.size).abs() < 0.05 * line.size || is_drawn_early)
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
            && line.base - last.base < 1.05 * steps.fold(0.0, f64::max).min(2.4 * line.size)
            && (line.size - last.size).abs() < 0.05 * line.size
            && above.any(|it| misalignment(it.area, line.area) < 1.0)
            && !self.bridges(line)
            && !self.rules.crosses(last.base, line.area.y0, self.area.x0, self.area.x1)
    }

    /// Adds the upper lines of the header, which have one phrase each.
    fn up(&mut self, lines: &mut [Option<TextLine>]) {
        let (mut taken, mut has_title) = (None, false);
        for index in (0..lines.len()).rev().take(8) {
            let Some(line) = lines[index].as_ref().filter(|line| !self.is_aside(line)) else {
                continue;
            };
            let (top, phrase) = (&self.lines[0], &line.phrases[0]);
            let (area, gap) = (self.area, self.area.y0 - line.area.y1);
            let rule_within =
                |top: f64, bottom: f64| self.rules.crosses(top, bottom, area.x0, area.x1);
            let is_under_rule = rule_within(line.area.y0 - 2.2 * line.size, line.area.y0);
            let is_over_rule = rule_within(line.base, area.y0 + 1.0);
            let in_stub = line.area.x0 < area.x0 + line.size;
            let opens_a_cell = !self.bridges(line)
                && line.base > top.base - 1.35 * line.size
                && top.phrases.iter().any(|it| shared_width(it.area, line.area) > 0.0)
                || line.area.y1 > top.area.y0;
            let is_centred = (line.area.center().x - area.center().x).abs() < line.size;
            let is_title = !in_stub
                && !is_centred
                && line.area.width() < 0.75 * area.width()
                && gap < 1.6 * line.size;
            // A title in a row of its own keeps the rows' spacing, which a paragraph does not.
            let row_gap = median(
                self.lines
                    .windows(2)
                    .map(|it| it[1].area.y0 - it[0].area.y1)
                    .filter(|it| *it > 0.45 * line.size),
            );
            // Scripts push the lines of a wrapped title apart.
            let leading =
                if top.phrases[0].text.starts_with(char::is_lowercase) { 1.8 } else { 1.45 };
            let is_title_row = row_gap
                .is_some_and(|usual| gap < usual.min(1.2 * line.size) + 0.45 * line.size)
                && (line.size - top.size).abs() < 0.05 * top.size
                && !phrase.is_note()
                && !is_footnote(phrase)
                && (!has_title || top.base - line.base < line.size * leading);
            let belongs = match (is_over_rule, is_under_rule) {
                (true, true) => !in_stub && gap < 1.6 * line.size,
                (true, false) => false,
                (false, true) => gap < line.size * if in_stub { 1.6 } else { 2.6 },
                (false, false) => opens_a_cell || is_title || is_title_row,
            };
            if !belongs
                || phrase.is_caption()
                || line.size > 1.18 * top.size
                || shared_width(area, line.area) < 0.0 && !opens_a_cell
                || self.is_blocked(line.area.y0, area.y0, line)
            {
                // What was taken last may only be the end of this caption.
                let runs_on = top.base - line.base < 1.45 * line.size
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

/// How many phrases of `line` reach over two or more of `row`.
fn bridged(row: &TextLine, line: &TextLine) -> usize {
    let under = |it: &Phrase| {
        row.phrases.iter().filter(|other| shared_width(it.area, other.area) > 0.0).count()
    };
    line.phrases.iter().filter(|it| under(it) > 1).count()
}

/// Whether `line` opens another table rather than carrying on with `lines`.
fn starts_anew(lines: &[TextLine], between: &[&TextLine], line: &TextLine) -> bool {
    let recent = &lines[lines.len().saturating_sub(8)..];
    let last = &recent[recent.len() - 1];
    let stack = || [last].into_iter().chain(between.iter().copied());
    let gaps = stack().zip(stack().skip(1).chain([line])).map(|(a, b)| b.area.y0 - a.area.y1);
    let widest = gaps.fold(f64::MIN, f64::max);
    let usual = median(recent.windows(2).map(|it| it[1].area.y0 - it[0].area.y1));
    let is_set_off = usual.is_some_and(|usual| widest > usual.max(0.0) + 0.55 * line.size);
    let is_stray = lines.len() == 1 && widest > 1.6 * line.size && line.figures() == 0;
    is_stray || (is_set_off || !between.is_empty()) && is_unlike(lines, line)
}

/// Whether `line` opens with the title of the first column of `header`.
fn is_corner(header: &TextLine, line: &TextLine) -> bool {
    let corner = &header.phrases[0].text;
    *corner == line.phrases[0].text && !corner.contains(char::is_numeric)
}

/// Whether `line` is a header, or has other columns than the last of `lines`.
pub fn is_unlike(lines: &[TextLine], line: &TextLine) -> bool {
    let recent = &lines[lines.len().saturating_sub(8)..];
    let is_data = |it: &&TextLine| it.is_data();
    let Some(model) = recent.iter().filter(is_data).max_by_key(|it| it.phrases.len()) else {
        let keyed = || recent.iter().filter(|it| it.phrases.len() > 1 && it.phrases[0].is_key());
        let rows = hull(keyed().map(|it| it.area));
        let is_wider = keyed().count() > 2
            && line.figures() == 0
            && (recent.iter().all(|it| 2 * it.phrases.len() <= line.phrases.len())
                || line.phrases.iter().filter(|it| shared_width(it.area, rows) < 0.0).count() > 1);
        return is_wider
            || lines.len() > 4
                && recent.iter().all(|it| bridged(it, line) > 0 || it.phrases.len() == 1);
    };
    let over_figures = |it: &&Phrase| {
        model.phrases[1..]
            .iter()
            .any(|other| other.is_figure && shared_width(it.area, other.area) > 0.0)
    };
    let titles = line.phrases.iter().filter(over_figures);
    let is_title = |it: &&Phrase| !it.is_figure && it.text.contains(char::is_alphabetic);
    let (worded, all) = (titles.clone().filter(is_title).count(), titles.count());
    let right = lines.iter().rev().take(60).map(|it| it.area.x1).fold(f64::MIN, f64::max);
    let is_beyond = line.figures() == 0
        && line.phrases.iter().filter(|it| it.area.x0 > right && !it.is_mark()).count() > 1;
    let is_header = (worded > 0 && worded * 3 > all * 2 || is_beyond)
        && lines.iter().filter(is_data).take(2).count() > 1;
    let header = lines.iter().take(3).enumerate().find(|it| it.1.phrases.len() > 1);
    let header = header.filter(|(at, header)| *at > 0 || header.figures() == 0);
    let repeats_header =
        lines.len() > 2 && header.is_some_and(|(_, header)| is_corner(header, line));
    let misfits = bridged(model, line) + bridged(line, model);
    let is_misfit = misfits * 3 >= line.phrases.len().min(model.phrases.len()).max(2);
    is_header || repeats_header || is_misfit && lines.len() > 2
}
