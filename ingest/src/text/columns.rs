//! Puts the fields of space-aligned lines into columns.

use std::ops::Range;

use katalog_model::{Cell, Diagnostic, Place, Site};

use crate::codes::AMBIGUOUS_COLUMN;
use crate::layout;
use crate::look::Look;

/// Positions count characters from the start of the line.
pub type Column = Range<usize>;

#[derive(Clone)]
pub struct Field<'a> {
    pub text: &'a str,
    at: Range<usize>,
}

impl<'a> Field<'a> {
    pub fn split(line: &'a str, gap: &str) -> Vec<Self> {
        let mut position = 0;
        let field = |part: &'a str| {
            let text = part.trim();
            let start = position + part.chars().take_while(|c| c.is_whitespace()).count();
            position += part.chars().count() + gap.len();
            (!text.is_empty()).then(|| Self { text, at: start..start + text.chars().count() })
        };
        line.split(gap).filter_map(field).collect()
    }

    pub fn blank() -> Self {
        Self { text: "", at: 0..0 }
    }

    /// Some bytes of it.
    pub fn part(&self, bytes: Range<usize>) -> Self {
        let (start, text) =
            (self.at.start + self.text[..bytes.start].chars().count(), &self.text[bytes]);
        Self { text, at: start..start + text.chars().count() }
    }

    pub fn is_figure(&self) -> bool {
        Look::of(self.text) == Look::Figure
    }

    /// The indexes of the columns that it touches; where it touches none, the gap it is in.
    pub fn touches(&self, columns: &[Column]) -> Range<usize> {
        let first = columns.partition_point(|column| column.end <= self.at.start);
        first..columns.partition_point(|column| column.start < self.at.end).max(first)
    }
}

/// The columns of the fullest lines, or of all figures together where every line has a blank.
pub fn find(lines: &[(u32, Vec<Field>)]) -> Vec<Column> {
    let lines = || lines.iter().map(|(_, fields)| fields);
    let most = lines().map(Vec::len).max().unwrap_or(0);
    let body = lines().filter(|fields| fields.len() > 1 && fields.iter().any(Field::is_figure));
    let mut spans: Vec<Column> = body.flatten().map(|field| field.at.clone()).collect();
    spans.sort_by_key(|span| span.start);
    spans.dedup_by(|next, span| {
        let touches = next.start <= span.end;
        span.end = if touches { span.end.max(next.end) } else { span.end };
        touches
    });
    let is_headed =
        lines().any(|fields| fields.len() == most && !fields.iter().any(Field::is_figure));
    if spans.len() > most && !is_headed && lines().any(|fields| (2..most).contains(&fields.len())) {
        return spans;
    }
    let mut columns = vec![Range { start: usize::MAX, end: 0 }; most];
    for fields in lines().filter(|fields| fields.len() == most) {
        for (column, field) in columns.iter_mut().zip(fields) {
            *column = column.start.min(field.at.start)..column.end.max(field.at.end);
        }
    }
    columns
}

/// The cells of one line. `next` is the line below it.
pub fn place(
    fields: &[Field],
    next: &[Field],
    columns: &[Column],
    line: u32,
    findings: &mut Vec<Diagnostic>,
) -> Vec<Cell> {
    let place = |index: usize| Place::new(line, index as u32 + 1);
    if fields.len() == columns.len() {
        let cells = fields.iter().enumerate();
        return cells.map(|(index, field)| layout::cell(field.text, place(index))).collect();
    }
    // Above another header row, words that cross columns are one label over them all.
    let is_parent = !next.iter().any(Field::is_figure);
    let mut cells: Vec<Cell> = Vec::new();
    for field in fields.iter().flat_map(|field| parted(field, columns, is_parent)) {
        let touched = field.touches(columns);
        let index = if touched.is_empty() { nearest(&field, columns) } else { touched.start };
        if field.is_figure() && (touched.len() != 1 || index < cells.len()) {
            let message = format!("`{}` does not stand clearly under one column", field.text);
            let site = Site::at(place(index.max(cells.len())));
            let help = "separate the cells of this table with tabs or pipes";
            findings.push(Diagnostic::new(&AMBIGUOUS_COLUMN, site, message).with_help(help));
        }
        cells.extend((cells.len()..index).map(|index| Cell::empty(place(index))));
        cells.push(layout::cell(field.text, place(cells.len())));
    }
    cells
}

/// Splits a field whose words are only one space apart, if each column under it gets its own.
pub fn parted<'a>(field: &Field<'a>, columns: &[Column], is_parent: bool) -> Vec<Field<'a>> {
    let touched = field.touches(columns);
    if touched.len() < 2 || (is_parent && !field.is_figure() && !field.text.starts_with('[')) {
        return vec![field.clone()];
    }
    // Each part is a column's index and bytes of the field.
    let mut parts: Vec<(usize, Range<usize>)> = Vec::new();
    let (mut byte, mut start) = (0, field.at.start);
    for text in field.text.split(' ') {
        let word = Field { text, at: start..start + text.chars().count() };
        let under = word.touches(columns);
        match parts.last_mut() {
            // Digits in the gap could be the end of one figure or the start of the next.
            _ if under.len() > 1 || (under.is_empty() && word.is_figure()) => {
                return vec![field.clone()];
            }
            Some((index, bytes)) if under.is_empty() || *index == under.start => {
                bytes.end = byte + text.len();
            }
            _ => parts.push((under.start, byte..byte + text.len())),
        }
        (byte, start) = (byte + text.len() + 1, word.at.end + 1);
    }
    if !parts.iter().map(|(index, _)| *index).eq(touched) {
        return vec![field.clone()];
    }
    let part =
        |(index, bytes): (usize, _)| Field { text: &field.text[bytes], at: columns[index].clone() };
    parts.into_iter().map(part).collect()
}

fn nearest(field: &Field, columns: &[Column]) -> usize {
    let right = field.touches(columns).start;
    let to_left = right.checked_sub(1).map(|left| field.at.start.abs_diff(columns[left].end));
    let to_right = columns.get(right).map(|column| column.start.abs_diff(field.at.end));
    match (to_left, to_right) {
        // A label in the gap is centred over both neighbours, and starts at the left one.
        (Some(left), Some(to_right)) if left <= to_right || !field.is_figure() => right - 1,
        _ => right,
    }
}
