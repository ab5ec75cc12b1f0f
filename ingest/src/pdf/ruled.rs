//! Tables whose cells are boxed by rules or shading.

use kurbo::Rect;

use super::lattice::{Lattice, lattices};
use super::page::Page;
use super::partly_ruled;
use super::phrase::{Phrase, median, text_lines};
use super::table::{Slot, Table, interval};

/// Moves the text of ruled tables out of the page.
///
/// Boxes that are no table by themselves are taken last, in case a page break cut them off one.
pub fn take_tables(page: &mut Page) {
    let mut lattices = lattices(&page.rules);
    let is_chart = |area: Rect| {
        page.charts.iter().any(|it| it.intersect(area).area() > 0.5 * it.area().min(area.area()))
    };
    lattices.retain(|lattice| !is_chart(lattice.area));
    lattices.retain_mut(|lattice| !take(lattice, page, is_whole));
    for lattice in &mut lattices {
        take(lattice, page, |table, _| table.height() < if table.width() == 1 { 3 } else { 20 });
    }
}

fn take(lattice: &mut Lattice, page: &mut Page, is_wanted: fn(&Table, &[Rect]) -> bool) -> bool {
    let area = lattice.area;
    let is_inside = |phrase: &Phrase| area.contains(phrase.area.center());
    let inside: Vec<Phrase> = page.phrases.iter().filter(|it| is_inside(it)).cloned().collect();
    let Some((table, released)) = read(lattice, inside) else { return false };
    if !is_wanted(&table, &page.art) || runs_on_outside(&table, area, &page.phrases) {
        return false;
    }
    page.phrases.retain(|phrase| !is_inside(phrase));
    page.phrases.extend(released);
    page.tables.push(table);
    true
}

/// Whether it is a table without help from the page before or after.
pub fn is_whole(table: &Table, art: &[Rect]) -> bool {
    let counts = table.row_counts();
    table.width() > 1
        && counts.iter().filter(|count| **count > 0).count() >= 2
        && counts.iter().sum::<usize>() >= 3
        && !is_drawing(table, art)
}

/// The table, and the text within its frame that is not part of it.
fn read(lattice: &mut Lattice, phrases: Vec<Phrase>) -> Option<(Table, Vec<Phrase>)> {
    let size = median(phrases.iter().map(|phrase| phrase.size))?;
    let mut table = fill(lattice, phrases.clone());
    let gutters = partly_ruled::unruled_gutters(&table);
    if gutters.len() >= table.width() {
        return None;
    }
    if !gutters.is_empty() {
        lattice.edges.extend(gutters);
        lattice.edges.sort_by(f64::total_cmp);
        table = fill(lattice, phrases);
    }
    let mut released = trim(&mut table);
    if table.height() == 0 {
        return None;
    }
    partly_ruled::split_boxes(&mut table);
    released.extend(drop_slivers(&mut table, size));
    if table.width() == 0 || table.height() == 0 {
        return None;
    }
    partly_ruled::split_bands(&mut table);
    Some((table, released))
}

fn fill(lattice: &Lattice, phrases: Vec<Phrase>) -> Table {
    let mut table = Table::new(lattice.boxes(), lattice.edges.clone(), &lattice.levels);
    let width = table.width();
    let mut owner = vec![0; width * table.height()];
    for (index, slot) in table.slots.iter().enumerate() {
        for row in slot.rows.clone() {
            owner[row * width..][slot.columns.clone()].fill(index);
        }
    }
    for phrase in text_lines(phrases).into_iter().flat_map(|line| line.phrases) {
        let middle = phrase.area.center();
        let at = interval(&lattice.levels, middle.y) * width + interval(&lattice.edges, middle.x);
        table.slots[owner[at]].phrases.push(phrase);
    }
    table
}

/// Takes out the caption and the notes where the frame holds them too.
fn trim(table: &mut Table) -> Vec<Phrase> {
    let mut alone: Vec<Option<&Slot>> = vec![None; table.height()];
    let counts = table.row_counts();
    let is_wide = |slot: &&Slot| slot.columns.len() * 4 > table.width() * 3;
    for slot in table.filled().filter(is_wide).filter(|slot| counts[slot.rows.start] == 1) {
        alone[slot.rows.start] = Some(slot);
    }
    let is_outer = |row: &usize| alone[*row].is_some() || counts[*row] == 0;
    let is_title = |slot: &Slot| slot.phrases[0].is_caption() || slot.word_count() > 25;
    let is_note = |slot: &Slot| slot.phrases[0].is_note() || slot.word_count() > 12;
    let mut keep = vec![true; table.height()];
    let head = (0..table.height()).take_while(is_outer).count();
    if alone[..head].iter().flatten().any(|slot| is_title(slot)) {
        keep[..head].fill(false);
    }
    let foot = table.height() - (0..table.height()).rev().take_while(is_outer).count();
    if alone[foot..].iter().flatten().any(|slot| is_note(slot)) {
        keep[foot..].fill(false);
    }
    table.keep_rows(&keep)
}

/// Removes the rows and columns that double rules and padding make.
fn drop_slivers(table: &mut Table, size: f64) -> Vec<Phrase> {
    let mut rows: Vec<bool> =
        table.bands.iter().map(|it| it.bottom - it.top > 0.8 * size).collect();
    let mut columns: Vec<bool> = table.edges.windows(2).map(|it| it[1] - it[0] > 7.0).collect();
    // An empty column is as narrow, but the rows' rules run through it.
    let mut boxes = vec![0; table.width()];
    table
        .slots
        .iter()
        .filter(|it| it.columns.len() == 1)
        .for_each(|it| boxes[it.columns.start] += 1);
    columns.iter_mut().zip(boxes).for_each(|(keep, boxes)| *keep |= boxes * 2 > table.height());
    for slot in table.filled() {
        if !rows[slot.rows.clone()].contains(&true) {
            rows[slot.rows.start] = true;
        }
        if !columns[slot.columns.clone()].contains(&true) {
            columns[slot.columns.start] = true;
        }
    }
    table.keep_columns(&columns);
    table.keep_rows(&rows)
}

/// A chart's grid and bars, or a drawing's outlines, enclose little text and in no order.
fn is_drawing(table: &Table, art: &[Rect]) -> bool {
    let counts = table.row_counts();
    let mut in_column = vec![0; table.width()];
    table.filled().for_each(|slot| in_column[slot.columns.start] += 1);
    let share = |counts: &[usize], least: usize| {
        counts.iter().filter(|count| **count >= least).count() as f64 / counts.len() as f64
    };
    let filled = table.filled().count() as f64 / table.slots.len() as f64;
    let area = table.area();
    let is_large =
        |art: &&Rect| art.width().min(art.height()) > 2.0 && art.size().max_side() > 12.0;
    let strokes = art.iter().filter(is_large).filter(|art| area.contains(art.center())).count();
    share(&counts, 2) < 0.25
        || filled < 0.6 && (share(&counts, 1) < 0.7 || share(&in_column, 1) < 0.65 || strokes > 3)
}

/// Whether the rules box only a part of the table, such as its header or its figures.
fn runs_on_outside(table: &Table, area: Rect, phrases: &[Phrase]) -> bool {
    let size = median(table.filled().map(Slot::size)).unwrap_or(1.0);
    let near = |area: Rect| phrases.iter().filter(move |it| area.contains(it.area.center()));
    let is_row = |top: f64, bottom: f64| {
        let lines = text_lines(near(Rect::new(area.x0, top, area.x1, bottom)).cloned().collect());
        lines.iter().any(|line| {
            let column = |x: f64| interval(&table.edges, x);
            let mut columns: Vec<_> = line.phrases.iter().map(|it| column(it.area.x0)).collect();
            let fits = |it: &Phrase| column(it.area.x0 + 1.0) == column(it.area.x1 - 1.0);
            columns.dedup();
            columns.len() >= 2.max(table.width() * 2 / 3) && line.phrases.iter().all(fits)
        })
    };
    let stubs = near(Rect::new(area.x0 - 15.0 * size, area.y0, area.x0, area.y1));
    let mut rows: Vec<usize> = stubs
        .filter(|stub| !stub.text.starts_with(char::is_lowercase) && stub.word_count() < 8)
        .filter_map(|stub| {
            let on_its_line = |slot: &&Slot| (slot.phrases[0].base - stub.base).abs() < 0.2 * size;
            table.filled().find(on_its_line).map(|slot| slot.rows.start)
        })
        .collect();
    rows.sort_unstable();
    rows.dedup();
    let mut first_column = table.filled().filter(|it| it.columns.start == 0 && it.rows.start > 1);
    let lacks_stub =
        rows.len() >= 3.max(table.height() * 3 / 4) && first_column.all(Slot::is_figure);
    let is_only_header =
        table.width() > 1 && table.height() <= 3 && is_row(area.y1, area.y1 + 1.6 * size);
    is_only_header || is_row(area.y0 - 1.3 * size, area.y0) && table.height() == 1 || lacks_stub
}
