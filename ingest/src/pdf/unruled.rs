//! Reads a run of lines as a table, if it is one.

use kurbo::Rect;

use super::phrase::{TextLine, hull, misalignment};
use super::rules::Rules;
use super::runs::is_list_label;
use super::table::{Slot, Table};
use super::{columns, labels, rows, spans, wrapping};

pub fn read(lines: &[TextLine], rules: &Rules, art: &[Rect]) -> Option<Table> {
    if lines.len() < 2 {
        return None;
    }
    let header = header_lines(lines, rules);
    let extents = columns::find(lines, header, rules);
    if extents.len() < 2 {
        return None;
    }
    let body_top = lines[header - 1].base.midpoint(lines[header].base);
    let mut cells = wrapping::join(columns::pieces(lines, &extents), body_top, rules);
    let levels = rows::assign(&mut cells);
    let in_body = cells.iter().filter(|cell| cell.phrases[0].base > body_top);
    let header_rows = in_body.map(|cell| cell.rows.start).min().unwrap_or(0);
    spans::widen_titles(&mut cells, header_rows, &extents, rules);
    spans::widen_sections(&mut cells, header_rows, &extents);
    labels::lengthen(&mut cells, header_rows, levels.len() - 1);
    labels::raise(&mut cells, header_rows, levels.len() - 1);

    let area = hull(lines.iter().map(|line| line.area));
    let gutters = extents.windows(2).map(|it| it[0].right.midpoint(it[1].left));
    let edges = [area.x0 - 1.0].into_iter().chain(gutters).chain([area.x1 + 1.0]).collect();
    let table = Table::new(cells, edges, &levels);
    is_table(&table, header_rows, rules, art).then_some(table)
}

/// How many of two or more lines are the header: at least one, and not all.
pub fn header_lines(lines: &[TextLine], rules: &Rules) -> usize {
    let area = hull(lines.iter().take(40).filter(|it| it.phrases.len() > 1).map(|it| it.area));
    let is_ruled_over = |at: usize| {
        let left = area.x0.midpoint(lines[at].area.x0.min(area.x0 + 4.0 * lines[at].size));
        rules.crosses(lines[at - 1].base, lines[at].area.center().y, left, area.x1)
    };
    let has_stub = |at: usize| lines[at].area.x0 < area.x0 + 0.15 * area.width();
    let is_data = |at: &usize| {
        let rest = &lines[*at].phrases[1..];
        let entries = rest.iter().filter(|it| it.is_entry()).count();
        // Where the first cell is blank, only more such lines show that it is no line of titles.
        let is_like =
            |other: &usize| !has_stub(*other) && lines[*other].phrases.len() == rest.len() + 1;
        let is_row = has_stub(*at)
            || (at + 1..lines.len().min(at + 4)).any(|it| is_like(&it))
            || at + 1 == lines.len();
        entries > 0 && entries * 2 >= rest.len() && is_row
    };
    let top = 1..lines.len().min(16);
    let Some(data) = top.clone().find(is_data) else {
        return top.take(5).find(|at| is_ruled_over(*at)).unwrap_or(1);
    };
    let is_label = |at: usize| {
        let is_centred = (lines[at].area.center().x - area.center().x).abs() < 0.03 * area.width();
        lines[at].phrases.len() == 1
            && (has_stub(at) || is_centred && lines[at].phrases[0].word_count() > 1 && at > 1)
    };
    let labels = (1..data).rev().take_while(|at| is_label(*at)).count();
    if let Some(ruled) = (data - labels..=data).find(|at| is_ruled_over(*at)) {
        return ruled;
    }
    // Years and bores are titles too, as a rule below them or a blank first cell shows.
    let later = (data + 1..lines.len().min(data + 4)).find(|at| is_ruled_over(*at));
    match later.filter(|at| at * 2 <= lines.len()) {
        Some(ruled) if !(1..data).any(is_ruled_over) || !has_stub(data) => ruled,
        _ => {
            (1..data).rev().find(|at| is_ruled_over(*at)).filter(|at| data - at > 3).unwrap_or_else(
                || {
                    let is_close =
                        |at: usize| lines[at].base - lines[at - 1].base < 0.9 * lines[at].size;
                    (data - labels..data).find(|at| !is_close(*at)).unwrap_or(data)
                },
            )
        }
    }
}

fn is_table(table: &Table, header: usize, rules: &Rules, art: &[Rect]) -> bool {
    let rows = table.row_counts().iter().filter(|count| **count > 1).count();
    let body: Vec<&Slot> = table.slots.iter().filter(|slot| slot.rows.start >= header).collect();
    if rows < 2 || body.is_empty() {
        return false;
    }
    let share = |test: &dyn Fn(&Slot) -> bool| {
        body.iter().filter(|slot| test(slot)).count() as f64 / body.len() as f64
    };
    let (area, size) = (table.area(), body[0].size());
    let is_ruled = |y: f64| rules.crosses(y - 1.5 * size, y + 1.5 * size, area.x0, area.x1);
    let ruled_rows = table
        .bands
        .iter()
        .filter(|band| rules.crosses(band.bottom - size, band.bottom + size, area.x0, area.x1))
        .count();
    let is_framed = is_ruled(area.y1) && (is_ruled(area.y0) || is_ruled(table.bands[0].bottom))
        || ruled_rows >= 3 && ruled_rows * 2 > table.height();
    let figures =
        share(&|slot| slot.columns.start > 0 && (slot.is_figure() || slot.phrases[0].is_mark()));
    let words = body.iter().map(|slot| slot.word_count()).sum::<usize>() as f64 / body.len() as f64;
    // Titles and section rows aside.
    let counts = table.row_counts();
    let in_rows = |slot: &Slot| slot.rows.clone().filter(|row| counts[*row] > 1).count();
    let covered: usize = table.slots.iter().map(|it| in_rows(it) * it.columns.len()).sum();
    let filled = covered as f64 / (table.width() * rows) as f64
        * if rows * 2 < table.height() { 0.7 } else { 1.0 };
    // Two or three lines beside a drawing are more likely its labels.
    let around = if rows < 4 { area.inflate(1.5 * size, 1.5 * size) } else { area };
    let strokes = art.iter().filter(|it| it.size().max_side() > 3.0 && around.overlaps(**it));
    // However sparse a matrix is, each of its columns has a title.
    let titled: usize = table
        .slots
        .iter()
        .filter(|it| it.rows.contains(&header.saturating_sub(1)))
        .map(|it| it.columns.len())
        .sum();
    let is_stray =
        |it: &Slot| it.columns.len() > 1 || it.columns.start == 0 && is_list_label(&it.phrases[0]);
    let is_enough = match (figures >= 0.2, is_framed) {
        (_, true) => rows >= 3 || figures >= 0.2 && filled > 0.7,
        (true, false) => rows >= 3 || filled > 0.8 && words < 3.5,
        (false, false) => rows >= 3 && words < 5.0 && filled > 0.7 && share(&is_stray) < 0.1,
    };
    let aligned = aligned_share(table, header);
    is_enough
        && aligned >= if filled < 0.5 { 0.9 } else { 0.7 }
        && (filled > 0.55 || rows >= 8 || titled * 2 > table.width())
        && (strokes.count() < if rows < 4 { 2 } else { 4 }
            || filled > 0.8 && aligned > 0.9 && rows > 3)
        && share(&|slot| slot.phrases[0].turn != 0) < 0.3
        && !has_axis(table)
        && !is_contents(table)
}

/// The share of the cells that line up with another in their column.
fn aligned_share(table: &Table, header: usize) -> f64 {
    let mut columns: Vec<Vec<&Slot>> = vec![Vec::new(); table.width()];
    table.slots.iter().for_each(|slot| columns[slot.columns.start].push(slot));
    let (mut aligned, mut all) = (0, 0);
    for column in &columns {
        for (index, slot) in column.iter().enumerate().filter(|it| it.1.rows.start >= header) {
            let near = index.saturating_sub(4)..column.len().min(index + 5);
            let slack = slot.size() * if table.height() < 4 { 1.0 } else { 0.3 };
            let lines_up =
                |at: usize| at != index && misalignment(column[at].area(), slot.area()) < slack;
            aligned += usize::from(near.into_iter().any(lines_up));
            all += 1;
        }
    }
    aligned as f64 / f64::from(all.max(1))
}

fn whole_column(table: &Table, column: usize) -> Vec<Option<f64>> {
    let mut slots: Vec<&Slot> =
        table.slots.iter().filter(|it| it.columns.start == column).collect();
    slots.sort_by_key(|slot| slot.rows.start);
    let number = |slot: &&Slot| slot.text().replace([' ', '%', '$', ','], "").parse().ok();
    slots.iter().map(number).collect()
}

/// A chart's scale falls in even steps, and has no title in line with it.
fn has_axis(table: &Table) -> bool {
    [0, table.width() - 1].into_iter().any(|column| {
        let numbers: Vec<f64> =
            whole_column(table, column).into_iter().map_while(|it| it).collect();
        let is_even = |it: &[f64]| it[0] > it[1] && (it[0] - 2.0 * it[1] + it[2]).abs() < 1e-6;
        numbers.len() >= 4 && numbers.windows(3).all(is_even)
    })
}

/// Headings with rising page numbers, and no header.
fn is_contents(table: &Table) -> bool {
    let pages: Option<Vec<f64>> = whole_column(table, table.width() - 1).into_iter().collect();
    let is_heading = |slot: &&Slot| slot.columns.end == table.width() - 1 && slot.word_count() > 1;
    table.width() <= 3
        && pages.is_some_and(|pages| pages.is_sorted() && pages.iter().all(|it| it.fract() == 0.0))
        && table.slots.iter().filter(is_heading).filter(|it| !it.is_figure()).count() * 2
            > table.height()
}
