//! Markdown's pipe tables, and those drawn with `+---+`.
//!
//! They are split here rather than by the Markdown parser, which drops the cells of a row that is
//! longer than the header. Markdown has exactly one header row whatever was printed, so where the
//! header ends is left to inference.

use katalog_model::{Diagnostic, Place};

use super::line::Line;
use crate::budget::Budget;
use crate::layout::{Row, Start};

/// `|---|:--:|` or `+===+===+`.
pub fn is_delimiter_row(line: &str) -> bool {
    line.chars().all(|c| matches!(c, '|' | '+' | '-' | '=' | ':' | ' ' | '\t'))
        && line.contains(['|', '+'])
        && (line.contains("--")
            || line.contains("==")
            || line.contains("|-")
            || line.contains(":-"))
}

fn is_fenced(line: &str) -> bool {
    let line = line.trim();
    line.len() > 2 && line.starts_with('|') && line.ends_with('|')
}

/// How many lines the pipe table at the start of `lines` has.
pub fn length(lines: &[Line]) -> Option<usize> {
    let is_row = |line: &Line| line.text.contains('|') || is_delimiter_row(line.text);
    let next = lines.get(1).filter(|next| next.start == Start::Adjacent);
    let opens = match lines.first().filter(|first| is_row(first))? {
        first if is_fenced(first.text) => true,
        first if is_delimiter_row(first.text) => next.is_some_and(|next| is_fenced(next.text)),
        _ => next.is_some_and(|next| is_delimiter_row(next.text)),
    };
    let more = lines[1..].iter().take_while(|line| line.start == Start::Adjacent && is_row(line));
    opens.then(|| 1 + more.count())
}

pub fn read(lines: &[Line], budget: &mut Budget, rows: &mut Vec<Row>) -> Result<(), Diagnostic> {
    // Below the second line, `|--|--|` is a row of dashes: "not made".
    let is_rule = |at: usize, line: &Line| {
        is_delimiter_row(line.text)
            && (at < 2 || line.text.contains('+') || line.text.contains("---"))
    };
    let has_header = lines.iter().enumerate().any(|(at, line)| is_rule(at, line));
    let mut start = if has_header { Start::NewTable } else { lines[0].start };
    for (_, line) in lines.iter().enumerate().filter(|(at, line)| !is_rule(*at, line)) {
        let count = fields(line.text).count();
        budget.widen(0, count, Place::new(line.number, 1))?;
        let row = Row::of_fields(fields(line.text), count, line.number, start);
        if row.extent().is_some() {
            rows.push(row);
            start = Start::Adjacent;
        }
    }
    Ok(())
}

fn fields(line: &str) -> impl Iterator<Item = &str> {
    let line = line.trim();
    let line = line.strip_prefix('|').unwrap_or(line);
    let line = line.strip_suffix('|').filter(|line| !line.ends_with('\\')).unwrap_or(line);
    let mut previous = ' ';
    line.split(move |c| std::mem::replace(&mut previous, c) != '\\' && c == '|')
}
