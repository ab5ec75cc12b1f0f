//! How far an unboxed title reaches beyond its own text.

use std::ops::Range;

use kurbo::Rect;

use crate::pdf::graphics::Rules;
use crate::pdf::measure::{hull, misalignment, overlap};
use crate::pdf::table::{Cell, Extent};
use crate::pdf::tolerances::{
    CENTRED, COLUMN_BONUS, FINE_SLACK, FLUSH, GUTTER_CENTRING, OTHER_WIDTH, RULED_BONUS, SLACK,
    TITLE_CENTRING,
};

/// Widens the titles in the first `header` rows over the columns that they head.
pub fn widen_titles(cells: &mut [Cell], header: usize, extents: &[Extent], rules: &Rules) {
    let is_flush_left = is_set_flush(cells, extents.len(), |area| area.x0);
    let is_flush_right = is_set_flush(cells, extents.len(), |area| area.x1);
    for row in (0..header).rev() {
        let is_last = row + 1 == header;
        let in_header = || (0..cells.len()).filter(|at| cells[*at].rows.start < header);
        let mut titles: Vec<usize> =
            in_header().filter(|at| cells[*at].rows.contains(&row)).collect();
        titles.sort_by_key(|at| cells[*at].columns.start);
        let below: Vec<usize> = in_header().filter(|at| cells[*at].rows.start > row).collect();

        let mut choices: Vec<Vec<Choice>> = Vec::new();
        for (index, &at) in titles.iter().enumerate() {
            let title = &cells[at];
            let low = index.checked_sub(1).map_or(0, |left| cells[titles[left]].columns.end);
            let high = titles.get(index + 1).map_or(extents.len(), |it| cells[*it].columns.start);
            // The first column has a title of its own, or none.
            let is_stub_titled = below.iter().any(|at| cells[*at].columns.start == 0);
            let low = low.max(usize::from(!is_stub_titled || titles.len() == 1));
            let room = low.min(title.columns.start)..high.max(title.columns.end);
            let cuts_none = |columns: &Range<usize>| {
                let mut under =
                    below.iter().map(|at| &cells[*at].columns).filter(|it| overlap(it, columns));
                under.all(|it| columns.start <= it.start && it.end <= columns.end)
            };
            let mut own = match title.rows.len() {
                1 => choices_for(title, room, extents, rules, is_last),
                _ => vec![Choice { columns: title.columns.clone(), cost: 0.0, is_ruled: false }],
            };
            let is_anchored = is_flush_left && is_flush(title, cells, |area| area.x0)
                || (is_last
                    || !below.iter().any(|at| overlap(&cells[*at].columns, &title.columns)))
                    && (sits_on_first_column(title, cells, extents)
                        || is_flush(title, cells, |area| area.center().x));
            own.retain(|choice| {
                choice.columns == title.columns
                    || cuts_none(&choice.columns) && (choice.is_ruled || !is_anchored)
            });
            choices.push(own);
        }
        if is_flush_right && !is_last && widen_leftwards(cells, &titles, &below, extents.len()) {
            continue;
        }
        let best = cheapest(&choices);
        // Titles that each sit on their own column may be followed by blank cells instead.
        let sit_alone = titles.iter().all(|at| sits_on_first_column(&cells[*at], cells, extents));
        let tile = best.windows(2).all(|it| it[0].columns.end == it[1].columns.start)
            && best.last().is_some_and(|last| last.columns.end == extents.len())
            && best[0].columns.start <= 1;
        for (at, choice) in titles.into_iter().zip(best) {
            if choice.is_ruled || tile || !sit_alone {
                cells[at].columns = choice.columns;
            }
        }
    }
    if is_flush_left {
        widen_rightwards(cells, header, extents.len());
    }
}

/// `mm` under the first of `d`, `D` and `L` holds for all that `Dimensions` heads, if the header's last
/// row has a dash for each column without a unit.
pub fn widen_units(cells: &mut [Cell], header: usize) {
    let is_last = |cell: &Cell| header > 2 && cell.rows.end == header;
    if !cells.iter().any(|it| is_last(it) && it.phrases[0].is_mark()) {
        return;
    }
    let parents = cells.iter().filter(|it| it.rows.end + 1 < header && it.columns.len() > 1);
    for columns in parents.map(|it| it.columns.clone()).collect::<Vec<_>>() {
        let mut under = cells.iter_mut().filter(|it| is_last(it) && overlap(&it.columns, &columns));
        if let (Some(unit), None) = (under.next(), under.next())
            && unit.rows.len() == 1
            && !unit.phrases[0].is_mark()
            && columns.start <= unit.columns.start
            && unit.columns.end <= columns.end
        {
            unit.columns = columns;
        }
    }
}

/// In a table set flush left, a title over other titles reaches to the next one in its row. If no
/// title is wider than its column, the blank cells after it already say so.
fn widen_rightwards(cells: &mut [Cell], header: usize, width: usize) {
    let titles: Vec<usize> = (0..cells.len()).filter(|at| cells[*at].rows.start < header).collect();
    if titles.iter().all(|at| cells[*at].columns.len() == 1 && cells[*at].rows.len() == 1) {
        return;
    }
    for &at in &titles {
        let Cell { rows, columns, .. } = &cells[at];
        let in_column = |column: usize| {
            titles.iter().map(|it| &cells[*it]).filter(move |it| it.columns.contains(&column))
        };
        let has_title_below = |column| in_column(column).any(|it| it.rows.start >= rows.end);
        let is_open = |column: &usize| {
            let starts_above = |it: &Cell| it.rows.end <= rows.start && it.columns.start == *column;
            !in_column(*column).any(|it| overlap(&it.rows, rows) || starts_above(it))
        };
        if rows.len() == 1
            && has_title_below(columns.start)
            && is_flush(&cells[at], cells, |area| area.x0)
        {
            let end = (columns.end..width).find(|it| !is_open(it)).unwrap_or(width);
            cells[at].columns.end = end;
        }
    }
}

/// Whether most columns have cells of different widths with the same left or right `edge`.
fn is_set_flush(cells: &[Cell], width: usize, edge: fn(Rect) -> f64) -> bool {
    let mut last: Vec<Option<Rect>> = vec![None; width];
    let mut votes = 0;
    for cell in cells.iter().filter(|cell| cell.columns.len() == 1) {
        let area = cell.area();
        let above = last[cell.columns.start].replace(area);
        if let Some(above) = above.filter(|it| (it.width() - area.width()).abs() > OTHER_WIDTH) {
            votes += if (edge(above) - edge(area)).abs() < FINE_SLACK { 1 } else { -1 };
        }
    }
    votes > 0
}

/// Whether a title has the same `edge` as a cell under it.
fn is_flush(title: &Cell, cells: &[Cell], edge: fn(Rect) -> f64) -> bool {
    let is_under =
        |it: &&Cell| overlap(&it.columns, &title.columns) && it.rows.start >= title.rows.end;
    let mut under = cells.iter().filter(is_under).take(12).map(Cell::area);
    under.any(|it| (edge(it) - edge(title.area())).abs() < FLUSH)
}

/// In a table set flush right, `Dimensions` stands over the last of `d`, `D` and `L`, and is
/// widened back to the first. Tells whether any title was.
fn widen_leftwards(cells: &mut [Cell], titles: &[usize], below: &[usize], width: usize) -> bool {
    let is_group = |at: &usize| {
        cells[*at].rows.len() == 1
            && below.iter().any(|it| overlap(&cells[*it].columns, &cells[*at].columns))
    };
    let mut widened = Vec::new();
    let mut next = 0;
    for chunk in titles.chunk_by(|a, b| is_group(a) && is_group(b)) {
        let mut start = titles[..next].last().map_or(0, |at| cells[*at].columns.end);
        // A column with no lower title is no part of a group.
        let is_titled = |column: &usize| below.iter().any(|at| cells[*at].columns.contains(column));
        let first = cells[chunk[0]].columns.start;
        start = (start..first).find(is_titled).unwrap_or(first);
        next += chunk.len();
        let end = titles.get(next).map_or(width, |at| cells[*at].columns.start);
        let own = || chunk.iter().map(|at| &cells[*at]);
        let is_last_in_place = own().next_back().is_some_and(|it| it.columns.end == end);
        let is_first_late = cells[chunk[0]].columns.end > (start + 1).max(2);
        if is_group(&chunk[0])
            && !own().all(Cell::is_figure)
            && is_last_in_place
            && (is_first_late || own().any(|it| it.columns.len() > 1))
            && own().filter(|it| is_flush(it, cells, |area| area.x1)).count() * 3 > chunk.len() * 2
        {
            for &at in chunk {
                widened.push((at, std::mem::replace(&mut start, cells[at].columns.end)));
            }
        }
    }
    widened.iter().for_each(|&(at, start)| cells[at].columns.start = start);
    !widened.is_empty()
}

/// Columns that a title may head. The cost grows as it is off their centre, and falls with their
/// number.
#[derive(Clone)]
struct Choice {
    columns: Range<usize>,
    cost: f64,
    is_ruled: bool,
}

/// The columns that a rule under the title runs along, or else those it is centred on.
fn choices_for(
    title: &Cell,
    room: Range<usize>,
    extents: &[Extent],
    rules: &Rules,
    is_last: bool,
) -> Vec<Choice> {
    let (area, size) = (title.area(), title.size());
    let middle = area.center().x;
    let own = Choice { columns: title.columns.clone(), cost: 1.0, is_ruled: false };
    let mut under = rules.horizontal_within(area.center().y, area.y1 + size).iter();
    if let Some(rule) = under.find(|rule| rule.from < middle && middle < rule.to) {
        let is_along = |it: &Extent| rule.covers(it.left, it.right) > 0.5 * (it.right - it.left);
        let start = extents.iter().position(is_along).unwrap_or(0);
        let end = extents.iter().rposition(is_along).map_or(0, |last| last + 1);
        let holds_title = start <= title.columns.start && title.columns.end <= end;
        if !is_last
            && holds_title
            && room.start <= start
            && end <= room.end
            && end - start < extents.len()
        {
            return vec![own, Choice { columns: start..end, cost: -RULED_BONUS, is_ruled: true }];
        }
    }
    let mut choices = vec![own];
    for start in (room.start..=title.columns.start).rev().take(40) {
        for end in (title.columns.end..=room.end).take(40) {
            let (left, right) = (extents[start].left, extents[end - 1].right);
            let before = start.checked_sub(1).map_or(0.0, |at| left - extents[at].right);
            let after = extents.get(end).map_or(0.0, |next| next.left - right);
            let off = (left.midpoint(right) - middle).abs();
            if off < TITLE_CENTRING * size + GUTTER_CENTRING * before.max(after) {
                let cost = off / size - COLUMN_BONUS * (end - start) as f64;
                choices.push(Choice { columns: start..end, cost, is_ruled: false });
            }
        }
    }
    choices
}

/// One choice for each title, none overlapping the next. Each title's own columns are a choice.
fn cheapest(choices: &[Vec<Choice>]) -> Vec<Choice> {
    let mut paths: Vec<(f64, Vec<Choice>)> = vec![(0.0, Vec::new())];
    for own in choices {
        let extend = |choice: &Choice| {
            let fits = |path: &&(f64, Vec<Choice>)| {
                path.1.last().is_none_or(|last| last.columns.end <= choice.columns.start)
            };
            let (cost, path) = paths.iter().filter(fits).min_by(|a, b| a.0.total_cmp(&b.0))?;
            Some((cost + choice.cost, path.iter().chain([choice]).cloned().collect()))
        };
        paths = own.iter().filter_map(extend).collect();
    }
    paths.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).map_or(Vec::new(), |path| path.1)
}

/// Whether a title is in line with the cells of its own first column.
fn sits_on_first_column(title: &Cell, cells: &[Cell], extents: &[Extent]) -> bool {
    let (area, column) = (title.area(), title.columns.start);
    let is_under =
        |it: &&Cell| it.columns == (column..column + 1) && it.rows.start >= title.rows.end;
    let Extent { left, right } = extents[column];
    let mut under = cells.iter().filter(is_under).take(3).map(Cell::area).peekable();
    under.peek().is_none() && (left.midpoint(right) - area.center().x).abs() < SLACK
        || under.any(|it| {
            (it.x0 - area.x0).abs() < SLACK
                || title.columns.len() == 1 && misalignment(it, area) < SLACK
        })
}

/// A line of words that is centred on the table, and alone in its row, heads the rows below.
pub fn widen_sections(cells: &mut [Cell], header: usize, extents: &[Extent]) {
    let mut counts = vec![0; cells.iter().map(|cell| cell.rows.end).max().unwrap_or(0)];
    cells.iter().flat_map(|cell| cell.rows.clone()).for_each(|row| counts[row] += 1);
    let (left, right) = (extents[0].left, extents[extents.len() - 1].right);
    // A title over the last columns may widen the table beyond them.
    let middles = [left.midpoint(right), hull(cells.iter().map(Cell::area)).center().x];
    let is_flush_right = is_set_flush(cells, extents.len(), |area| area.x1);
    for cell in cells.iter_mut().filter(|it| counts[it.rows.clone()] == [1]) {
        let [one, other] = middles.map(|middle| (cell.area().center().x - middle).abs());
        let off_centre = one.min(other);
        let is_free = cell.columns.len() > 1
            || extents.len() > 3 && (cell.rows.start >= header || cell.rows.end == 1 && header > 2);
        let ends_flush = is_flush_right && cell.word_count() > 2 && cell.area().x1 > right - FLUSH;
        if ends_flush && (is_free || cell.rows.end == header && header > 2)
            || is_free
                && !cell.is_figure()
                && cell.text().len() > 3
                && off_centre < cell.size().max(CENTRED * (right - left))
        {
            cell.columns = 0..extents.len();
        }
    }
}
