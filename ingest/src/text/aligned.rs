//! Finds tables whose columns are set apart by two or more spaces.

use std::ops::Range;

use katalog_model::{Diagnostic, Place};

use super::columns::{self, Column, Field};
use super::header;
use super::line::{Line, opens_html};
use super::pipes;
use crate::budget::Budget;
use crate::codes::doubtful;
use crate::layout::{RECENT_ROWS, Row, Start};
use crate::look::{Break, Look, RowLook};

/// Reads the aligned table or the text at the start of `lines`, and tells how many lines it took.
pub fn read(
    lines: &[Line],
    budget: &mut Budget,
    rows: &mut Vec<Row>,
    findings: &mut Vec<Diagnostic>,
) -> Result<usize, Diagnostic> {
    let lines = &lines[..stretch(lines).max(1)];
    if !is_table(lines) {
        budget.end_table();
        budget.spend(lines.len() as u64, Place::new(lines[0].number, 1))?;
        rows.extend(lines.iter().map(|line| Row::of_line(line.text, line.number, line.start)));
        return Ok(lines.len());
    }
    let mut split = Vec::new();
    for line in lines.iter().filter(|line| !is_rule(line.text)) {
        budget.widen(0, parts(line.text).count(), Place::new(line.number, 1))?;
        split.push((line.number, Field::split(line.text, "  ")));
    }
    let columns = columns::find(&split);
    let unclear = mend_header(&mut split, &columns);
    let first = rows.len();
    for (at, (number, fields)) in split.iter().enumerate() {
        budget.widen(fields.len(), columns.len(), Place::new(*number, 1))?;
        let next = split.get(at + 1).map_or(&[][..], |(_, fields)| fields);
        let cells = columns::place(fields, next, &columns, *number, findings);
        for (index, cell) in cells.iter().enumerate().skip(1).filter(|_| at > 0) {
            if unclear.iter().any(|it| it.contains(&index))
                && Look::of(&cell.text.plain) == Look::Figure
            {
                findings.push(doubtful(
                    "no label of the header stands clearly over this column",
                    cell.place,
                ));
            }
        }
        rows.push(Row { cells, start: Start::Adjacent, is_line: false });
    }
    if let Some(row) = rows.get_mut(first) {
        row.start = Start::NewTable;
    }
    Ok(lines.len())
}

/// Gives a header of one line a label for each column, or else tells which columns are in doubt.
fn mend_header(lines: &mut [(u32, Vec<Field>)], columns: &[Column]) -> Vec<Range<usize>> {
    let [(_, labels), (_, body), ..] = lines else { return Vec::new() };
    let has_figure = |fields: &[Field]| fields.iter().any(Field::is_figure);
    if labels.len() >= columns.len() || has_figure(labels) || !has_figure(body) {
        return Vec::new();
    }
    let parted: Vec<_> = labels.iter().flat_map(|it| columns::parted(it, columns, false)).collect();
    // Position alone may cut `Torque [Nm] Mass [kg]` behind `Torque`.
    let is_whole =
        parted.len() == labels.len() || !parted.iter().any(|it| it.text.starts_with('['));
    if is_whole && parted.len() == columns.len() {
        return Vec::new();
    }
    match header::complete(labels, body, columns) {
        Some(complete) => {
            *labels = complete;
            Vec::new()
        }
        None => header::unclear(if is_whole { &parted } else { labels }, columns),
    }
}

fn parts(line: &str) -> impl Iterator<Item = &str> {
    line.split("  ").map(str::trim).filter(|part| !part.is_empty())
}

fn is_rule(line: &str) -> bool {
    line.chars().all(|c| matches!(c, '-' | '=' | '_' | '─' | '═' | '+' | ' '))
        && line.split(' ').any(|dashes| dashes.chars().nth(2).is_some())
}

fn has_figure(line: &str) -> bool {
    parts(line).any(|part| Look::of(part) == Look::Figure)
}

/// Prose has double spaces too: after a full stop, around a formula, behind a bullet.
fn is_row(line: &str) -> bool {
    let is_prose = |part: &str| {
        part.starts_with("= ") || (part.split(' ').nth(7).is_some() && !has_figure(line))
    };
    line.trim().contains("  ")
        && parts(line).nth(1).is_some()
        && !line.trim_start().starts_with(['#', '$'])
        && !parts(line).take(64).any(is_prose)
}

fn is_figures(line: &str) -> bool {
    let mut words = line.split_whitespace();
    words.clone().nth(1).is_some() && words.all(|word| Look::of(word) == Look::Figure)
}

/// How many lines may form one table: rows, rules, and single lines between rows.
fn stretch(lines: &[Line]) -> usize {
    let (mut end, mut widest, mut broken) = (0, 0, false);
    let mut body: Vec<&str> = Vec::new();
    for (at, line) in lines.iter().enumerate() {
        let is_other = line.text.contains('\t') || opens_html(line.text);
        if at > 0 && (is_other || pipes::length(&lines[at..lines.len().min(at + 2)]).is_some()) {
            break;
        }
        broken |= line.start != Start::Adjacent;
        if is_row(line.text) && !is_rule(line.text) {
            let count = parts(line.text).count();
            if broken && !body.is_empty() && (count > widest || starts_table(&body, line.text)) {
                break;
            }
            body.extend(has_figure(line.text).then_some(line.text));
            (end, widest, broken) = (at + 1, widest.max(count), false);
        } else if end == at && at > 0 && !broken && (is_rule(line.text) || is_figures(line.text)) {
            end = at + 1;
        } else if end < at || line.text.starts_with('#') || (at == 0 && !spans_next_row(lines)) {
            break;
        } else {
            broken = true;
        }
    }
    end
}

fn starts_table<'a>(body: &[&'a str], line: &'a str) -> bool {
    let looks = |line: &'a str| RowLook::in_columns(parts(line).enumerate());
    let recent: Vec<RowLook> = body.iter().rev().take(RECENT_ROWS).copied().map(looks).collect();
    looks(line).starts_table(None, &recent, Break::Deliberate)
}

/// Whether a first line with no wide gap is in the columns of the row below: it is indented,
/// has a word for each of them, or has several units.
fn spans_next_row(lines: &[Line]) -> bool {
    let [line, next, ..] = lines else { return false };
    let indent = |line: &Line| line.text.len() - line.text.trim_start().len();
    let words = || line.text.split_whitespace().filter(|word| !word.starts_with(['[', '(']));
    next.start == Start::Adjacent
        && is_row(next.text)
        && (indent(line) > indent(next) + 3
            || (has_figure(next.text)
                && (words().count() == parts(next.text).count()
                    || line.text.matches('[').count() > 1)))
}

fn is_table(lines: &[Line]) -> bool {
    if lines.len() < 2 {
        return false;
    }
    let rows = || lines.iter().filter(|line| is_row(line.text) && !is_rule(line.text));
    let with_figures = rows().filter(|line| has_figure(line.text)).count();
    let is_ruled = lines.iter().any(|line| is_rule(line.text));
    rows().count() >= 2 && (is_ruled || with_figures * 3 >= rows().count())
}
