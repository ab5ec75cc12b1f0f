//! Finds the rows and columns that a ruled table leaves undrawn.

use std::collections::BTreeMap;

use super::phrase::{Phrase, TextLine, text_lines};
use super::rules::Rules;
use super::table::{Band, Slot, Table, interval};
use super::{columns, rows, wrapping};

/// Where a ruled column holds several columns of figures.
pub fn unruled_gutters(table: &Table) -> Vec<f64> {
    let mut by_columns: BTreeMap<(usize, usize), Vec<Phrase>> = BTreeMap::new();
    for slot in table.filled().filter(|slot| slot.columns.len() == 1) {
        let key = (slot.columns.start, slot.columns.end);
        by_columns.entry(key).or_default().extend(slot.phrases.iter().cloned());
    }
    let mut gutters = Vec::new();
    for lines in by_columns.into_values().map(text_lines) {
        let is_split = |line: &&TextLine| {
            let wide = |it: &[Phrase]| it[1].area.x0 - it[0].area.x1 > 0.5 * line.size;
            let is_pair = |it: &[Phrase]| wide(it) && it[1].is_figure && !it[0].is_mark();
            line.phrases.windows(2).any(is_pair)
        };
        let split = lines.iter().filter(is_split).count();
        if split >= 3 && split * 2 > lines.len() {
            let extents = columns::find(&lines, 0, &Rules::default());
            gutters.extend(extents.windows(2).map(|it| it[0].right.midpoint(it[1].left)));
        }
    }
    gutters
}

/// Splits each box whose text keeps to the rows and columns that rules elsewhere mark out.
pub fn split_boxes(table: &mut Table) {
    let levels: Vec<f64> = [table.bands[0].top]
        .into_iter()
        .chain(table.bands.iter().map(|band| band.bottom))
        .collect();
    let slots = std::mem::take(&mut table.slots).into_iter();
    table.slots = slots
        .flat_map(|slot| split_across(slot, &table.edges))
        .flat_map(|slot| split_down(slot, &levels))
        .collect();
}

fn split_across(slot: Slot, edges: &[f64]) -> Vec<Slot> {
    if slot.columns.len() == 1 || slot.phrases.len() < 2 {
        return vec![slot];
    }
    let lines = text_lines(slot.phrases.clone());
    let is_clear = |edge: f64| {
        let cuts = |it: &Phrase| it.area.x0 < edge - 1.0 && edge + 1.0 < it.area.x1;
        let lies_between = |it: &[Phrase]| it[0].area.x1 < edge + 1.0 && edge - 1.0 < it[1].area.x0;
        !slot.phrases.iter().any(cuts)
            && lines.iter().any(|line| line.phrases.windows(2).any(lies_between))
    };
    let inner = (slot.columns.start + 1..slot.columns.end).filter(|at| is_clear(edges[*at]));
    let cuts: Vec<usize> =
        [slot.columns.start].into_iter().chain(inner).chain([slot.columns.end]).collect();
    let part = |cut: &[usize]| {
        let columns = cut[0]..cut[1];
        let column = |it: &Phrase| {
            interval(edges, it.area.center().x).clamp(slot.columns.start, slot.columns.end - 1)
        };
        let phrases: Vec<Phrase> =
            slot.phrases.iter().filter(|it| columns.contains(&column(it))).cloned().collect();
        // A figure among blanks stands in its own column.
        let is_within = |it: &Phrase| {
            it.is_figure && interval(edges, it.area.x0) == interval(edges, it.area.x1)
        };
        let columns = match phrases.as_slice() {
            [only] if cuts.len() > 2 && is_within(only) => column(only)..column(only) + 1,
            _ => columns,
        };
        Slot { rows: slot.rows.clone(), columns, phrases }
    };
    cuts.windows(2).map(part).collect()
}

fn split_down(slot: Slot, levels: &[f64]) -> Vec<Slot> {
    if slot.rows.len() == 1 || slot.phrases.len() < 2 {
        return vec![slot];
    }
    let row = |it: &Phrase| {
        interval(levels, it.area.center().y).clamp(slot.rows.start, slot.rows.end - 1)
    };
    let parts: Vec<&[Phrase]> = slot.phrases.chunk_by(|a, b| row(a) == row(b)).collect();
    let stands_apart = |pair: &[&[Phrase]]| {
        let (above, below) = (&pair[0][pair[0].len() - 1], &pair[1][0]);
        if row(above) >= row(below) {
            return false;
        }
        let level = levels[row(below)];
        let step = below.base - above.base;
        let is_wide = step > 1.6 * below.size;
        // The lines of one cell are closer than any two rows.
        let lowest = (level - levels[row(below) - 1]).min(levels[row(below) + 1] - level);
        let is_list = parts.len() >= 4 && parts.len() * 4 >= slot.rows.len() * 3;
        step > 0.85 * lowest
            && above.area.y1 < level + 1.0
            && level - 1.0 < below.area.y0
            && (above.is_entry() && below.is_entry()
                || (is_wide || is_list)
                    && !above.is_figure
                    && slot.rows.len() > 2
                    && !below.text.starts_with(char::is_lowercase))
    };
    let mut slots: Vec<Slot> = vec![Slot { phrases: parts[0].to_vec(), ..slot.clone() }];
    let apart = parts.windows(2).filter(|pair| stands_apart(pair)).count();
    for pair in parts.windows(2) {
        let last = slots.len() - 1;
        let start = row(&pair[1][0]);
        if apart * 2 >= parts.len() && stands_apart(pair) && start > slots[last].rows.start {
            slots[last].rows.end = start;
            let (rows, columns) = (start..slot.rows.end, slot.columns.clone());
            slots.push(Slot { rows, columns, phrases: pair[1].to_vec() });
        } else {
            slots[last].phrases.extend_from_slice(pair[1]);
        }
    }
    slots
}

/// Splits each ruled row that holds several rows of text.
pub fn split_bands(table: &mut Table) {
    let mut by_row: Vec<Vec<Slot>> = vec![Vec::new(); table.height()];
    let mut tall = Vec::new();
    let is_sparsely_ruled = table.height() <= 4;
    for slot in table.slots.drain(..) {
        if slot.rows.len() == 1 { by_row[slot.rows.start].push(slot) } else { tall.push(slot) }
    }
    let mut first_row = Vec::new();
    for (index, (band, slots)) in
        std::mem::take(&mut table.bands).into_iter().zip(by_row).enumerate()
    {
        let start = table.bands.len();
        first_row.push(start);
        let (slots, levels) = match holds_rows(&slots, index == 0, is_sparsely_ruled) {
            true => split_band(slots, band),
            false => split_at_blank_lines(slots, band),
        };
        table.bands.extend(levels.windows(2).map(|it| Band { top: it[0], bottom: it[1], ..band }));
        let moved = |it: Slot| Slot { rows: start + it.rows.start..start + it.rows.end, ..it };
        table.slots.extend(slots.into_iter().map(moved));
    }
    first_row.push(table.bands.len());
    let moved = |it: Slot| Slot { rows: first_row[it.rows.start]..first_row[it.rows.end], ..it };
    table.slots.extend(tall.into_iter().map(moved));
}

/// Splits a row where white runs right across it, and a new label starts below with text beside it.
fn split_at_blank_lines(slots: Vec<Slot>, band: Band) -> (Vec<Slot>, Vec<f64>) {
    let mut levels = vec![band.top];
    let stub = slots.iter().min_by_key(|slot| slot.columns.start).filter(|it| it.phrases.len() > 1);
    let all = || slots.iter().flat_map(|slot| &slot.phrases);
    for label in stub.map_or(&[][..], |stub| &stub.phrases[1..]) {
        let (above, below): (Vec<&Phrase>, Vec<_>) = all().partition(|it| it.base < label.area.y0);
        let floor = above.iter().map(|it| it.area.y1).fold(f64::MIN, f64::max);
        let has_text_beside =
            below.iter().any(|it| (it.base - label.base).abs() < 1.0 && it.area.x0 > label.area.x1);
        if !above.is_empty()
            && label.area.y0 - floor > label.size
            && has_text_beside
            && !label.text.starts_with(char::is_lowercase)
        {
            levels.push(floor.midpoint(label.area.y0));
        }
    }
    levels.dedup();
    levels.push(band.bottom);
    if levels.len() == 2 {
        return (slots.into_iter().map(|slot| Slot { rows: 0..1, ..slot }).collect(), levels);
    }
    let mut parts = Vec::new();
    for (row, slot) in
        (0..levels.len() - 1).flat_map(|row| slots.iter().map(move |slot| (row, slot)))
    {
        let own = slot.phrases.iter().filter(|it| interval(&levels, it.area.center().y) == row);
        parts.push(Slot {
            rows: row..row + 1,
            columns: slot.columns.clone(),
            phrases: own.cloned().collect(),
        });
    }
    (parts, levels)
}

fn holds_rows(slots: &[Slot], is_first: bool, is_sparsely_ruled: bool) -> bool {
    let filled = || slots.iter().filter(|slot| !slot.is_empty());
    if filled().filter(|slot| slot.phrases.len() > 1).count() < 2 {
        return false;
    }
    let stacks: Vec<Vec<TextLine>> = filled().map(|it| text_lines(it.phrases.clone())).collect();
    let is_entry = |line: &&TextLine| match line.phrases.as_slice() {
        [only] => only.is_entry(),
        _ => false,
    };
    let entries = |lines: &[TextLine]| lines.iter().filter(is_entry).count();
    let of_figures: Vec<_> =
        stacks.iter().filter(|it| entries(it) >= 2 && entries(it) * 2 > it.len()).collect();
    let most = of_figures.iter().map(|lines| entries(lines)).max().unwrap_or(0);
    // Without a label for each line, `12,5` over `(0,3)` is one entry.
    let is_labelled = stacks.iter().take(3).any(|lines| lines.len() >= most);
    let has_figures = is_labelled
        && (of_figures.len() >= 3 || most > 0 && of_figures.len() * 2 >= stacks.len())
        && (!is_first || most > 2 || of_figures.len() == stacks.len());
    let opens_entries = |lines: &Vec<TextLine>| {
        let opens = |line: &&TextLine| !line.phrases[0].text.starts_with(char::is_lowercase);
        lines.len() >= 4 && lines.iter().filter(opens).count() * 4 >= lines.len() * 3
    };
    has_figures
        || !is_first && is_drawn_as_rows(slots)
        || is_sparsely_ruled && !is_first && stacks.iter().all(opens_entries)
}

/// Whether the file draws a wrapped cell whole, and then comes back to the first column.
fn is_drawn_as_rows(slots: &[Slot]) -> bool {
    let mut drawn: Vec<(usize, &Phrase)> = slots
        .iter()
        .flat_map(|slot| slot.phrases.iter().map(|it| (slot.columns.start, it)))
        .collect();
    drawn.sort_by_key(|it| it.1.order);
    let is_lower = |a: &Phrase, b: &Phrase| b.base > a.base + 0.5 * a.size;
    let wraps = drawn.windows(2).any(|it| it[0].0 < it[1].0 && is_lower(it[1].1, it[0].1));
    let mut returns = (1..drawn.len()).filter(|at| drawn[*at].0 < drawn[at - 1].0).peekable();
    let opens_row = |at: usize| drawn[at].0 == drawn[0].0 && is_lower(drawn[at - 1].1, drawn[at].1);
    wraps && returns.peek().is_some() && returns.all(opens_row)
}

fn split_band(slots: Vec<Slot>, band: Band) -> (Vec<Slot>, Vec<f64>) {
    let mut pieces = Vec::new();
    for slot in slots {
        let lines = text_lines(slot.phrases).into_iter();
        pieces.extend(lines.map(|it| Slot {
            rows: 0..1,
            columns: slot.columns.clone(),
            phrases: it.phrases,
        }));
    }
    let mut slots = wrapping::join(pieces, f64::MIN, &Rules::default());
    let mut levels = rows::assign(&mut slots);
    let last = levels.len() - 1;
    (levels[0], levels[last]) = (band.top, band.bottom);
    // One entry beside several rows is merged over them.
    let mut entries: BTreeMap<usize, usize> = BTreeMap::new();
    slots
        .iter()
        .flat_map(|it| it.columns.clone())
        .for_each(|at| *entries.entry(at).or_default() += 1);
    for slot in slots.iter_mut().filter(|slot| slot.columns.clone().all(|at| entries[&at] == 1)) {
        let off_centre = (slot.area().center().y - band.top.midpoint(band.bottom)).abs();
        if off_centre < 0.6 * slot.size() {
            slot.rows = 0..last;
        }
    }
    (slots, levels)
}
