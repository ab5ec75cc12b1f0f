//! Plain text and Markdown. A table is tab-separated, between pipes, aligned by spaces, or HTML.

mod aligned;
mod columns;
mod header;
mod line;
mod pipes;

use katalog_model::{Diagnostic, Document, Place};

use crate::budget::Budget;
use crate::html::{self, Stylesheet};
use crate::layout::{self, Row, Start};

use line::{Line, lines, opens_html};
pub use pipes::is_delimiter_row;

pub fn read(
    text: &str,
    sheet: &Stylesheet,
    budget: &mut Budget,
    document: &mut Document,
) -> Result<(), Diagnostic> {
    let text = &*line::with_plain_gaps(text);
    let lines = lines(text, budget)?;
    // Known now, before any cell is made.
    budget.foresee(lines.iter().map(|line| line.fields as u64).sum())?;
    let mut rows = Vec::new();
    let mut rest = &lines[..];
    while let Some(line) = rest.first() {
        if line.start != Start::Adjacent {
            budget.end_table();
        }
        let taken = if opens_html(line.text) {
            layout::arrange(std::mem::take(&mut rows), &mut document.blocks);
            read_html(rest, sheet, budget, document)?
        } else if let Some(length) = pipes::length(rest) {
            pipes::read(&rest[..length], budget, &mut rows)?;
            length
        } else if line.fields > 1 {
            let fields = line.fields;
            budget.widen(0, fields, Place::new(line.number, 1))?;
            rows.push(Row::of_fields(line.text.split(['\t']), fields, line.number, line.start));
            1
        } else {
            aligned::read(rest, budget, &mut rows, &mut document.findings)?
        };
        rest = &rest[taken..];
    }
    layout::arrange(rows, &mut document.blocks);
    Ok(())
}

/// Reads up to the line that closes the table, and tells how many lines that is.
fn read_html(
    lines: &[Line],
    sheet: &Stylesheet,
    budget: &mut Budget,
    document: &mut Document,
) -> Result<usize, Diagnostic> {
    let (mut source, mut open, mut taken) = (String::new(), 0, 0);
    let mut previous = lines[0].number;
    for line in lines {
        source.extend((previous..line.number).map(|_| '\n'));
        source.push_str(line.text);
        (previous, taken) = (line.number, taken + 1);
        open += html::count_tags(line.text, "<table");
        open = open.saturating_sub(html::count_tags(line.text, "</table"));
        if open == 0 {
            break;
        }
    }
    html::read(&source, lines[0].number, sheet, budget, document)?;
    Ok(taken)
}
