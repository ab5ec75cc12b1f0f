//! Joins the lines of a wrapped cell, where no rule shows which lines those are.
//!
//! Most programs draw a table cell by cell, so the order of drawing often settles it. Where
//! they draw line by line, spacing and wording have to.

use super::cell::{Cell, column_count};
use crate::pdf::graphics::Rules;
use crate::pdf::measure::{median, misalignment, overlap, shared_width};
use crate::pdf::text::Level;
use crate::pdf::tolerances::{
    ALIGNED, APART_LEADING, CELLS_BY_COLUMN, CLOSE_LEADING, EXACT_STEP, FIGURES_BY_COLUMN,
    FULL_LINE, KEY_LEADING, LARGER_SIZE, LOOSE_LEADING, OTHER_LINE, PARAGRAPH_LEADING,
    PART_FULL_LINE, ROW_SHIFT, SAME_LINE, SPACE, TALLEST_ROW, TIGHT_LEADING, TIGHT_STEP,
    TITLE_ALIGNED, UNDERLINE_SLACK, UNPADDED_LEADING,
};

/// `pieces` hold one line each. Those above the height `body_top` are the header.
pub fn join(mut pieces: Vec<Cell>, body_top: f64, rules: &Rules) -> Vec<Cell> {
    pieces.sort_by(|a, b| base(a).total_cmp(&base(b)));
    let all = Pieces::new(&pieces, body_top, rules);
    let joins: Vec<Option<usize>> = (0..pieces.len())
        .map(|below| all.above[below].filter(|above| all.wraps(*above, below)))
        .collect();
    let mut cells: Vec<Cell> = Vec::new();
    let mut cell_of: Vec<usize> = Vec::new();
    for (piece, above) in pieces.into_iter().zip(joins) {
        cell_of.push(above.map_or(cells.len(), |above| cell_of[above]));
        match cells.get_mut(cell_of[cell_of.len() - 1]) {
            Some(cell) => {
                let (a, b) = (&cell.columns, &piece.columns);
                cell.columns = a.start.min(b.start)..a.end.max(b.end);
                cell.phrases.extend(piece.phrases);
            }
            None => cells.push(piece),
        }
    }
    cells
}

fn base(piece: &Cell) -> f64 {
    piece.phrases[0].base
}

struct Pieces<'a> {
    pieces: &'a [Cell],
    rules: &'a Rules,
    body_top: f64,
    /// The piece over each, where the two have only each other as neighbours.
    above: Vec<Option<usize>>,
    /// The usual distance from row to row.
    pitch: Option<f64>,
    /// The widest text in each column of the body.
    widths: Vec<f64>,
    drawn_by_column: bool,
    /// Whether some cell of the header, and some cell of the body, is drawn whole.
    drawn_by_cell: [bool; 2],
    rows_are_ruled: bool,
}

impl<'a> Pieces<'a> {
    fn new(pieces: &'a [Cell], body_top: f64, rules: &'a Rules) -> Self {
        let width = column_count(pieces);
        let mut widths = vec![0.0_f64; width];
        for piece in pieces.iter().filter(|it| it.columns.len() == 1 && base(it) > body_top) {
            widths[piece.columns.start] = widths[piece.columns.start].max(piece.area().width());
        }
        let mut all = Self {
            pieces,
            rules,
            body_top,
            above: neighbours(pieces, width),
            pitch: None,
            widths,
            drawn_by_column: false,
            drawn_by_cell: [false; 2],
            rows_are_ruled: false,
        };
        let pairs: Vec<(usize, usize)> =
            (0..pieces.len()).filter_map(|below| Some((all.above[below]?, below))).collect();
        let in_body = || pairs.iter().copied().filter(|it| base(&pieces[it.0]) > body_top);
        let mut rows: Vec<(usize, usize)> =
            in_body().filter(|&(a, b)| pieces[a].is_figure() && pieces[b].is_figure()).collect();
        let consecutive = |pairs: &[(usize, usize)]| {
            pairs.iter().filter(|it| all.follows(it.0, it.1)).count() as f64 / pairs.len() as f64
        };
        all.drawn_by_column = match rows.len() {
            0..3 => consecutive(&pairs) > CELLS_BY_COLUMN,
            _ => consecutive(&rows) > FIGURES_BY_COLUMN,
        };
        if rows.is_empty() {
            let opens = |at: usize| !pieces[at].phrases[0].opens_lowercase();
            rows.extend(in_body().filter(|it| pieces[it.1].columns.start == 0 && opens(it.1)));
        }
        all.pitch = median(rows.iter().map(|&(a, b)| base(&pieces[b]) - base(&pieces[a])));
        let ruled = rows.iter().filter(|it| all.is_ruled_off(it.0, it.1)).count();
        all.rows_are_ruled = ruled >= 2 && ruled * 5 >= rows.len() * 3;
        for &(a, b) in &pairs {
            if all.is_drawn_whole(a, b) && !all.is_ruled_off(a, b) {
                all.drawn_by_cell[usize::from(base(&pieces[a]) > body_top)] = true;
            }
        }
        all
    }

    fn follows(&self, a: usize, b: usize) -> bool {
        self.pieces[a].draw_order().1 + 1 == self.pieces[b].draw_order().0
    }

    fn is_ruled_off(&self, a: usize, b: usize) -> bool {
        let (above, below) = (self.pieces[a].area(), self.pieces[b].area());
        let x = below.center().x;
        let is_underline =
            |from: f64, to: f64| (from - above.x0).abs() + (to - above.x1).abs() < UNDERLINE_SLACK;
        let rules = self.rules.horizontal_within(above.center().y, below.center().y);
        rules.iter().any(|it| it.from < x && x < it.to && !is_underline(it.from, it.to))
    }

    /// The other pieces on its line.
    fn on_line(&self, at: usize) -> impl Iterator<Item = &'a Cell> {
        self.beside(at, SAME_LINE)
    }

    fn is_alone(&self, at: usize) -> bool {
        self.on_line(at).next().is_none()
    }

    /// The other pieces whose baseline is within `reach` ems of this one's.
    fn beside(&self, at: usize, reach: f64) -> impl Iterator<Item = &'a Cell> {
        let piece = &self.pieces[at];
        let (y, reach) = (base(piece), reach * piece.size());
        let first = self.pieces.partition_point(|other| base(other) < y - reach);
        let near = self.pieces[first..].iter().take_while(move |other| base(other) <= y + reach);
        near.filter(move |other| !overlap(&other.columns, &piece.columns))
    }

    /// Whether `b` is drawn straight after `a`, though a file that drew line by line would draw a
    /// neighbour in between. Then the two are lines of one cell.
    fn is_drawn_whole(&self, a: usize, b: usize) -> bool {
        let (above, below) = (&self.pieces[a], &self.pieces[b]);
        let slack = ROW_SHIFT * below.size();
        // Over a paragraph gap, only a cell that starts as high shows that the row began above.
        let is_close = base(below) - base(above) < CLOSE_LEADING * below.size().max(above.size());
        let floor = if is_close { base(below) - slack } else { base(above) + slack };
        let comes_late = |it: &Cell| it.draw_order().0 > below.draw_order().0 && base(it) < floor;
        let came_early =
            |it: &Cell| it.draw_order().0 < above.draw_order().0 && base(it) > base(above) + slack;
        !self.drawn_by_column
            && self.follows(a, b)
            && base(below) - base(above) < PARAGRAPH_LEADING * below.size()
            && (self.beside(b, TALLEST_ROW).any(comes_late)
                || self.beside(a, TALLEST_ROW).any(came_early))
    }

    /// Whether piece `b` is the next line of the cell of piece `a`.
    fn wraps(&self, a: usize, b: usize) -> bool {
        let (above, below) = (&self.pieces[a], &self.pieces[b]);
        let (in_body, step) = (base(above) > self.body_top, base(below) - base(above));
        let is_turned = above.phrases[0].turn != 0 || below.phrases[0].turn != 0;
        if self.is_ruled_off(a, b)
            || is_turned
            || self.are_entries(a, b)
            || in_body && self.is_heading(a, b)
        {
            return false;
        }

        // The end of a long title is no row, even if it is a figure.
        if a == 0
            && above.word_count() > 8
            && self.is_alone(a)
            && self.is_alone(b)
            && step < UNPADDED_LEADING * below.size()
        {
            return true;
        }
        let is_tight = self.pitch.is_some_and(|pitch| step < TIGHT_STEP * pitch);
        // Rows are set apart more than the lines of a cell, unless there is no padding at all.
        let is_padded = !is_tight && step > UNPADDED_LEADING * below.size();
        let is_row_step = self.pitch.is_some_and(|pitch| (step - pitch).abs() < EXACT_STEP * pitch);
        let opens_row = self.are_rows(a, b) || below.is_figure() && self.is_alone(a);
        if in_body && is_row_step && opens_row {
            return false;
        }
        let are_figures = above.is_figure() && below.is_figure();
        // `Dimensions` and the `d` under it are drawn one after the other too, but lie further
        // apart than the lines of one title, unless those have scripts.
        let mut words = above.phrases.iter().chain(&below.phrases).flat_map(|it| &it.words);
        let is_next_level = !in_body
            && !is_tight
            && step > APART_LEADING * below.size()
            && words.all(|it| it.level == Level::Normal);
        if self.is_drawn_whole(a, b)
            && !is_next_level
            && (is_tight || in_body == (base(below) > self.body_top))
            && (!are_figures || is_tight || self.pitch.is_none())
        {
            return true;
        }
        if in_body != (base(below) > self.body_top) {
            return false;
        }
        let by_cell = match in_body {
            true => self.drawn_by_cell[1],
            false => self.drawn_by_cell.contains(&true) && self.rules.horizontal.is_empty(),
        };
        if by_cell && !self.follows(a, b) && !(self.rows_are_ruled && in_body) {
            return false;
        }
        // `2,2 x 10` and a raised `-`, then the `6` on a line of its own.
        if self.follows(a, b)
            && !above.phrases[above.phrases.len() - 1].is_whole_value()
            && above.is_figure()
            && step < LOOSE_LEADING * above.size()
        {
            return true;
        }
        let is_close = step < LOOSE_LEADING * below.size();
        if !in_body {
            let is_aligned =
                misalignment(above.area(), below.area()) < TITLE_ALIGNED * below.size();
            // With no rule to mark a header's levels, only close leading shows one title.
            let is_one_title = self.follows(a, b)
                || !above.text().ends_with(']')
                    && (step < TIGHT_LEADING * below.size() || !self.rules.horizontal.is_empty());
            return is_close
                && is_one_title
                && is_aligned
                && !is_padded
                && (is_tight
                    || !below.is_figure()
                    || above.columns == below.columns && self.on_line(a).count() > 1);
        }
        let is_next_key =
            below.phrases[0].is_key() && step > KEY_LEADING * below.size() && !self.follows(a, b);
        if are_figures || self.are_rows(a, b) || is_next_key && !self.rows_are_ruled {
            return false;
        }
        self.rows_are_ruled
            || is_close
                && (is_tight && self.is_full(above, below, PART_FULL_LINE) || self.runs_on(a, b))
    }

    /// Whether `a` names a section that starts with the row of `b`: it is larger, or in capitals.
    fn is_heading(&self, a: usize, b: usize) -> bool {
        let (above, below) = (&self.pieces[a], &self.pieces[b]);
        let stands_out = || {
            let (upper, lower) = (above.text(), below.text());
            above.size() > LARGER_SIZE * below.size()
                || upper.chars().filter(|it| it.is_uppercase()).count() > 4
                    && !upper.contains(char::is_lowercase)
                    && lower.starts_with(char::is_uppercase)
                    && lower.contains(char::is_lowercase)
        };
        above.columns.start == 0 && self.is_alone(a) && !self.is_alone(b) && stands_out()
    }

    /// Whether both lines have a figure in some other column.
    fn are_rows(&self, a: usize, b: usize) -> bool {
        let figures = |at| self.on_line(at).filter(|it| it.is_figure() || it.phrases[0].is_mark());
        figures(a).any(|one| figures(b).any(|other| overlap(&one.columns, &other.columns)))
    }

    /// Whether each line has a label of its own and a value: `Rated voltage | 240VAC` over
    /// `Switching voltage | 30VDC, 240VAC`.
    fn are_entries(&self, a: usize, b: usize) -> bool {
        [a, b].into_iter().all(|at| {
            let line = || self.on_line(at).chain([&self.pieces[at]]);
            let is_label = |it: &Cell| {
                let text = it.text();
                text.starts_with(char::is_uppercase)
                    && it.word_count() > 1
                    && !text.ends_with(['-', ',', '/'])
            };
            line().any(|it| it.columns.start == 0 && is_label(it))
                && line().any(|it| it.columns.start > 0 && it.phrases[0].is_key())
        })
    }

    /// Whether the first word of `below` had no room after `above`.
    fn is_full(&self, above: &Cell, below: &Cell, share: f64) -> bool {
        let word = &below.phrases[0].words[0];
        let wanted = above.area().width() + SPACE * word.size + word.right - word.left;
        wanted > share * self.widths[above.columns.start]
    }

    /// Whether `a` fills its column and the wording goes on in `b`: `Torque,` over `reversing`.
    fn runs_on(&self, a: usize, b: usize) -> bool {
        let (above, below) = (&self.pieces[a], &self.pieces[b]);
        let (before, after) = (above.text(), below.text());
        let hangs = below.area().x0 > above.area().x0 + ALIGNED * below.size();
        let lacks_stub = below.columns.start > 0
            && !self.on_line(b).any(|it| it.columns.start == 0 || it.is_figure());
        let is_unfinished = before.ends_with(['-', ',', '/', '&']) && before.len() > 3
            || after.starts_with(|it: char| it.is_lowercase() || it == '(')
                && !before.ends_with(':');
        let stubs = |at: usize| self.on_line(at).filter(|it| it.columns.start == 0);
        let both_open =
            stubs(a).next().is_some() && stubs(b).any(|it| !it.phrases[0].opens_lowercase());
        self.is_full(above, below, FULL_LINE)
            && !both_open
            && (is_unfinished
                || self.is_alone(b) && hangs && !self.is_alone(a)
                || lacks_stub && above.word_count() > 2)
    }
}

/// For each piece, the one right over it, unless either has two neighbours there.
fn neighbours(pieces: &[Cell], width: usize) -> Vec<Option<usize>> {
    let mut lowest: Vec<Option<usize>> = vec![None; width];
    let mut above: Vec<Option<usize>> = Vec::new();
    let mut first_below: Vec<Option<usize>> = vec![None; pieces.len()];
    for (index, piece) in pieces.iter().enumerate() {
        let over = || lowest[piece.columns.clone()].iter().flatten().copied();
        let nearest = over().max();
        let is_level =
            |a: usize, b: usize| base(&pieces[a]) - base(&pieces[b]) < OTHER_LINE * piece.size();
        let mut only =
            nearest.filter(|&nearest| over().all(|it| it == nearest || !is_level(nearest, it)));
        if let Some(nearest) = nearest
            && let Some(sibling) = first_below[nearest].replace(index)
        {
            above[sibling] = above[sibling].filter(|_| !is_level(index, sibling));
            only = None;
        }
        let is_near = |at: &usize| {
            pieces[*at].is_figure()
                || shared_width(pieces[*at].area(), piece.area()) > -piece.size()
        };
        above.push(only.filter(is_near));
        lowest[piece.columns.clone()].fill(Some(index));
    }
    above
}
