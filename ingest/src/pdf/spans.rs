//! How far an unboxed title or label reaches beyond its own text.

use std::ops::Range;

use super::columns::Extent;
use super::rules::Rules;
use super::table::{Slot, overlap};

/// Widens the titles in the first `header` rows over the columns that they head.
pub fn widen_titles(cells: &mut [Slot], header: usize, extents: &[Extent], rules: &Rules) {
    for row in (0..header.saturating_sub(1)).rev() {
        let in_header = || (0..cells.len()).filter(|at| cells[*at].rows.start < header);
        let mut titles: Vec<usize> =
            in_header().filter(|at| cells[*at].rows.contains(&row)).collect();
        titles.sort_by_key(|at| cells[*at].columns.start);
        let below: Vec<usize> = in_header().filter(|at| cells[*at].rows.start > row).collect();
        let is_headed = |column: usize| below.iter().any(|at| cells[*at].columns.contains(&column));
        let mut choices: Vec<Vec<Choice>> = Vec::new();
        for (index, &at) in titles.iter().enumerate() {
            let title = &cells[at];
            let low = index.checked_sub(1).map_or(0, |left| cells[titles[left]].columns.end);
            let high = titles.get(index + 1).map_or(extents.len(), |it| cells[*it].columns.start);
            let low = (low..title.columns.start).rev().take_while(|it| is_headed(*it)).last();
            let high = (title.columns.end..high).take_while(|it| is_headed(*it)).last();
            let room =
                low.unwrap_or(title.columns.start)..high.map_or(title.columns.end, |it| it + 1);
            let cuts_none = |columns: &Range<usize>| {
                let mut under =
                    below.iter().map(|at| &cells[*at].columns).filter(|it| overlap(it, columns));
                under.all(|it| columns.start <= it.start && it.end <= columns.end)
            };
            let mut own = match title.rows.len() {
                1 => choices_for(title, room, extents, rules),
                _ => vec![Choice { columns: title.columns.clone(), cost: 0.0, is_ruled: false }],
            };
            own.retain(|choice| choice.columns == title.columns || cuts_none(&choice.columns));
            choices.push(own);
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
}

#[derive(Clone)]
struct Choice {
    columns: Range<usize>,
    cost: f64,
    is_ruled: bool,
}

/// The columns that a rule under the title runs along, or else those it is centred on.
fn choices_for(title: &Slot, room: Range<usize>, extents: &[Extent], rules: &Rules) -> Vec<Choice> {
    let (area, size) = (title.area(), title.size());
    let middle = area.center().x;
    let own = Choice { columns: title.columns.clone(), cost: 1.0, is_ruled: false };
    let mut under = rules.level_within(area.center().y, area.y1 + size).iter();
    if let Some(rule) = under.find(|rule| rule.from < middle && middle < rule.to) {
        let is_along = |it: &Extent| rule.covers(it.left, it.right) > 0.5 * (it.right - it.left);
        let start = extents.iter().position(is_along).unwrap_or(0);
        let end = extents.iter().rposition(is_along).map_or(0, |last| last + 1);
        let holds_title = start <= title.columns.start && title.columns.end <= end;
        if holds_title && room.start <= start && end <= room.end && end - start < extents.len() {
            return vec![own, Choice { columns: start..end, cost: -100.0, is_ruled: true }];
        }
    }
    let mut choices = vec![own];
    for start in (room.start..=title.columns.start).rev().take(40) {
        for end in (title.columns.end..=room.end).take(40) {
            let (left, right) = (extents[start].left, extents[end - 1].right);
            let before = start.checked_sub(1).map_or(0.0, |at| left - extents[at].right);
            let after = extents.get(end).map_or(0.0, |next| next.left - right);
            let off = (left.midpoint(right) - middle).abs();
            if off < 0.7 * size + 0.3 * before.max(after) {
                let cost = off / size - 0.5 * (end - start) as f64;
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

fn sits_on_first_column(title: &Slot, cells: &[Slot], extents: &[Extent]) -> bool {
    let (area, column) = (title.area(), title.columns.start);
    let is_under =
        |it: &&Slot| it.columns == (column..column + 1) && it.rows.start >= title.rows.end;
    let Extent { left, right } = extents[column];
    let mut under = cells.iter().filter(is_under).take(3).map(Slot::area).peekable();
    under.peek().is_none() && (left.midpoint(right) - area.center().x).abs() < 1.0
        || under.any(|it| {
            (it.x0 - area.x0).abs() < 1.0
                || title.columns.len() == 1 && super::phrase::misalignment(it, area) < 1.0
        })
}

/// Labels in the first column that each stand by the middle row of a group take the whole group.
///
/// Only a first row without a label, and groups that fill the body exactly, show this.
pub fn lengthen_labels(cells: &mut [Slot], header: usize, height: usize) {
    let groups = |cells: &[Slot], column: usize| -> Option<Vec<(usize, Range<usize>)>> {
        let is_label =
            |at: &usize| cells[*at].columns.contains(&column) && cells[*at].rows.start >= header;
        let mut labels: Vec<usize> = (0..cells.len()).filter(is_label).collect();
        labels.sort_by_key(|at| cells[*at].rows.start);
        let mut next = header;
        let mut groups = Vec::new();
        for at in labels {
            let rows = &cells[at].rows;
            let end = rows.end + rows.start.checked_sub(next)?;
            groups.push((at, next..end));
            next = end;
            if cells[at].columns.len() > 1 && groups[groups.len() - 1].1 != *rows {
                return None;
            }
        }
        (next == height && groups.len() > 1).then_some(groups)
    };
    let Some(first) = groups(cells, 0) else { return };
    let width = cells.iter().map(|cell| cell.columns.end).max().unwrap_or(0);
    for column in 0..width {
        let same = |it: &Vec<(usize, Range<usize>)>| {
            it.iter().map(|it| &it.1).eq(first.iter().map(|it| &it.1))
        };
        for (at, rows) in groups(cells, column).filter(same).unwrap_or_default() {
            cells[at].rows = rows;
        }
    }
}
