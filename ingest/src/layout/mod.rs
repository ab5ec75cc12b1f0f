//! Finds the tables among rows. Text, CSV and sheets share these rules, so that one content gives
//! the same blocks in each.

mod continuation;
mod lines;
mod row;
mod side_by_side;

use katalog_model::{Block, Grid};

pub use continuation::RECENT_ROWS;
pub use lines::push_paragraph;
use row::Run;
pub use row::{Row, Start, cell};

/// Turns rows into blocks. An empty column never parts two tables.
pub fn arrange(rows: Vec<Row>, blocks: &mut Vec<Block>) {
    let only_lone = rows.iter().all(Row::is_lone);
    for run in join(runs(rows)) {
        push_run(run, only_lone, blocks);
    }
}

/// Like [`arrange`], for a sheet, where tables may also stand side by side.
pub fn arrange_sheet(rows: Vec<Row>, blocks: &mut Vec<Block>) {
    let only_lone = rows.iter().all(Row::is_lone);
    for run in join(runs(rows)) {
        match side_by_side::cuts(&run.rows)[..] {
            [] => push_run(run, only_lone, blocks),
            ref cuts => {
                side_by_side::split(run.rows, cuts)
                    .into_iter()
                    .for_each(|rows| arrange(rows, blocks));
            }
        }
    }
}

/// Cuts at every gap and heading, and at a title between two tables that touch.
fn runs(rows: Vec<Row>) -> Vec<Run> {
    let mut starts: Vec<bool> = rows.iter().map(|row| row.start != Start::Adjacent).collect();
    let mut last_full = None;
    for (at, row) in rows.iter().enumerate() {
        if starts[at] {
            last_full = None;
        }
        if lines::is_heading(row) {
            starts[at..].iter_mut().take(2).for_each(|start| *start = true);
        } else if !row.is_lone()
            && let Some(last) = last_full.replace(at).filter(|last| last + 1 < at)
            && continuation::is_new_table(&rows[last], &rows[at - 1], &rows[at..])
        {
            starts[at - 1] = true;
        }
    }
    let mut runs: Vec<Vec<Row>> = Vec::new();
    for (row, start) in rows.into_iter().zip(starts) {
        match runs.last_mut() {
            Some(run) if !start => run.push(row),
            _ => runs.push(vec![row]),
        }
    }
    runs.into_iter().map(|rows| Run { columns: row::extent(&rows), rows }).collect()
}

/// Joins what empty rows cut apart, also around the name of a section.
fn join(runs: Vec<Run>) -> Vec<Run> {
    let mut joined: Vec<Run> = Vec::new();
    for mut run in runs {
        let table = match &joined[..] {
            [.., above] if continuation::continues(above, &run, false) => joined.len() - 1,
            [.., above, Run { rows: between, columns: None }]
                if above.rows.last().is_some_and(|row| !row.is_lone())
                    && run.rows.first().is_some_and(Row::has_figure)
                    && matches!(&between[..], [row] if lines::is_label(row))
                    && continuation::continues(above, &run, true) =>
            {
                joined.len() - 2
            }
            _ => {
                joined.push(run);
                continue;
            }
        };
        let section = joined.split_off(table + 1);
        joined[table].rows.extend(section.into_iter().flat_map(|run| run.rows));
        joined[table].rows.append(&mut run.rows);
        if let (Some(columns), Some(more)) = (&mut joined[table].columns, run.columns) {
            columns.end = columns.end.max(more.end);
        }
    }
    joined
}

fn push_run(run: Run, only_lone: bool, blocks: &mut Vec<Block>) {
    let figures = || run.rows.iter().filter(|row| row.has_figure()).count();
    let texts = || run.rows.iter().filter(|row| row.extent().is_some()).count();
    let least = if only_lone { 1 } else { 3 };
    // A single column is a table when it is mostly figures.
    if run.columns.is_some() || (figures() >= least && figures() * 2 >= texts()) {
        push_table(run.rows, None, blocks);
    } else {
        run.rows.into_iter().for_each(|row| lines::push_row(row, blocks));
    }
}

/// Adds a table, and before and after it the prose and footnotes that merely touch it.
pub fn push_table(mut rows: Vec<Row>, header_rows: Option<usize>, blocks: &mut Vec<Block>) {
    let columns = row::extent(&rows);
    let left = columns.as_ref().map_or(0, |columns| columns.start);
    let is_outside = |row: &Row| {
        row.is_lone() && row.extent().is_some_and(|extent| extent.start < left)
            || (row.is_line && columns.is_some())
    };
    let is_above_body = |row: &&Row| row.is_lone() && (columns.is_some() || !row.has_figure());
    let leading = rows.iter().take_while(is_above_body).count();
    let above = rows[..leading].iter().rposition(|row| is_outside(row) || lines::is_preface(row));
    let above = above.map_or(0, |last| last + 1);
    let trailing = rows[above..].iter().rev();
    let trailing = trailing.take_while(|row| row.is_lone() || lines::is_parted_note(row)).count();
    let below = (rows.len() - trailing..rows.len()).find(|&at| {
        (is_outside(&rows[at]) && lines::is_words(&rows[at])) || lines::is_afterword(&rows[at])
    });
    let after = rows.split_off(below.unwrap_or(rows.len()));
    rows.drain(..above).for_each(|row| lines::push_row(row, blocks));
    if rows.iter().any(|row| row.extent().is_some()) {
        let header_rows = header_rows.and_then(|count| count.checked_sub(above)).filter(|n| *n > 0);
        blocks.push(Block::Table(grid(rows, header_rows)));
    }
    after.into_iter().for_each(|row| lines::push_row(row, blocks));
}

/// Drops the empty margin at the left, and keeps each span inside the table.
fn grid(rows: Vec<Row>, header_rows: Option<usize>) -> Grid {
    let margin = rows.iter().filter_map(Row::extent).map(|extent| extent.start).min().unwrap_or(0);
    let height = rows.len();
    let trimmed = |(at, Row { mut cells, .. }): (usize, Row)| {
        cells.drain(..margin.min(cells.len().saturating_sub(1)));
        let width = cells.len();
        for (column, cell) in cells.iter_mut().enumerate() {
            cell.row_span = (cell.row_span as usize).min(height - at) as u32;
            cell.col_span = (cell.col_span as usize).min(width - column) as u32;
        }
        cells
    };
    Grid { rows: rows.into_iter().enumerate().map(trimmed).collect(), header_rows }
}
