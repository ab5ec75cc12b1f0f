//! Tables that run across two facing pages, with their keys on the left one only.

use std::ops::Range;

use crate::look::Look;
use crate::pdf::lattice::split_down;
use crate::pdf::measure::interval;
use crate::pdf::page::Page;
use crate::pdf::table::{Cell, Facing, Table};
use crate::pdf::tolerances::{PAGE_SLACK, RULE_OVERHANG};

/// Sets each right half beside its left half. The cells must be sorted by row and column.
pub fn join(tables: &mut Vec<Table>, pages: &[Page]) {
    let mut on_page: Vec<Vec<usize>> = vec![Vec::new(); pages.len()];
    for (at, table) in tables.iter().enumerate().filter(|it| it.1.parts().count() == 1) {
        on_page[table.bands[0].page].push(at);
    }
    let mut is_joined = vec![false; tables.len()];
    for index in (1..pages.len()).filter(|at| pages[at - 1].number + 1 == pages[*at].number) {
        for &left in &on_page[index - 1] {
            let faces = |right: &&usize| {
                !is_joined[left]
                    && !is_joined[**right]
                    && tables[left].facing.is_none()
                    && are_halves(&tables[left], &tables[**right], &pages[index - 1..=index])
            };
            if let Some(&right) = on_page[index].iter().find(faces) {
                let half = tables[right].clone();
                append(&mut tables[left], half);
                is_joined[right] = true;
            }
        }
    }
    let mut is_joined = is_joined.into_iter();
    tables.retain(|_| is_joined.next() == Some(false));
}

/// Whether their rows are level, their titles differ, and `right` has no keys of its own.
fn are_halves(left: &Table, right: &Table, pages: &[Page]) -> bool {
    let is_level = |a: f64, b: f64| (a - b).abs() < PAGE_SLACK;
    let (one, other) = (left.area(), right.area());
    if !is_level(one.y1, other.y1) || pages.iter().any(|page| page.turn != 0) {
        return false;
    }
    let (keys, firsts) = (first_column(left), first_column(right));
    let (Some(corner), Some(title)) = (keys.first(), firsts.first()) else { return false };
    let body = |cells: &[&Cell]| -> Vec<String> {
        let texts = cells.iter().skip(1).map(|cell| cell.text());
        texts.skip_while(|it| Look::of(it) == Look::Word).collect()
    };
    let (keys, values) = (body(&keys), body(&firsts));
    let lower = &right.bands[right.height().saturating_sub(values.len())..];
    let level = lower.iter().filter(|it| left.bands.iter().any(|own| is_level(own.top, it.top)));
    let crosses_fold =
        one.x1 > pages[0].area.x1 - RULE_OVERHANG && other.x0 < pages[1].area.x0 + RULE_OVERHANG;
    let mut distinct = values.clone();
    distinct.dedup();
    let are_figures = |texts: &[String]| texts.iter().all(|it| Look::of(it) != Look::Code);
    let could_be_keys = !are_figures(&values) || are_figures(&keys) && distinct == values;
    values.len() >= 3
        && level.count() * 10 >= values.len() * 9
        && is_level(one.y0, other.y0)
        && Look::of(&title.text()) != Look::Figure
        && corner.text() != title.text()
        && keys != values
        && (crosses_fold || !could_be_keys)
}

/// The cells of the first column that any cell has to itself.
fn first_column(table: &Table) -> Vec<&Cell> {
    let single = table.cells.iter().filter(|cell| cell.columns.len() == 1);
    let column = single.map(|cell| cell.columns.start).min().unwrap_or(0);
    table.cells.iter().filter(|cell| cell.columns.contains(&column)).collect()
}

fn append(left: &mut Table, mut right: Table) {
    // The white at the fold is no column.
    for (fold, table) in [(left.width() - 1, &mut *left), (0, &mut right)] {
        let is_used = table.cells.iter().any(|it| it.columns == (fold..fold + 1));
        if !is_used && table.width() > 1 {
            table.keep_columns(&(0..table.width()).map(|at| at != fold).collect::<Vec<_>>());
        }
    }
    let (band, bottom) = (left.bands[0], left.area().y1);
    let mut edges: Vec<f64> = left.bands.iter().chain(&right.bands).map(|it| it.top).collect();
    edges.sort_by(f64::total_cmp);
    edges.dedup_by(|later, first| *later - *first < PAGE_SLACK);
    edges.push(bottom);
    let (first_column, shift) = (left.width(), left.edges[left.width()] - right.edges[0]);
    let facing = Facing { first_column, shift };
    let mut cells = Vec::new();
    for (table, offset) in [(&*left, 0), (&right, first_column)] {
        for cell in &table.cells {
            let rows = rows_between(table, &cell.rows, &edges);
            let columns = cell.columns.start + offset..cell.columns.end + offset;
            let is_cut = rows.len() > cell.rows.len();
            let cell = Cell::new(rows, columns, cell.phrases.clone());
            cells.extend(if is_cut && cell.is_figure() {
                split_down(cell, &edges)
            } else {
                vec![cell]
            });
        }
    }
    let columns = left.edges.iter().copied().chain(right.edges[1..].iter().map(|it| it + shift));
    *left = Table { facing: Some(facing), ..Table::new(cells, columns.collect(), &edges) };
    left.bands.iter_mut().for_each(|it| it.page = band.page);
    left.resolve_overlaps();
}

/// Some `rows` of a half, counted by the `edges` of both.
fn rows_between(half: &Table, rows: &Range<usize>, edges: &[f64]) -> Range<usize> {
    let start = interval(edges, half.bands[rows.start].top + PAGE_SLACK / 2.0);
    start..start.max(interval(edges, half.bands[rows.end - 1].bottom - PAGE_SLACK)) + 1
}
