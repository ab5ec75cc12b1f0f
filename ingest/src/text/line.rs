//! The lines of a text.

use katalog_model::Diagnostic;

use crate::budget::Budget;
use crate::html;
use crate::layout::Start;

/// A line that is not blank.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: u32,
    pub text: &'a str,
    pub start: Start,
    /// How many parts its tabs cut it into.
    pub fields: usize,
}

pub fn lines<'a>(text: &'a str, budget: &Budget) -> Result<Vec<Line<'a>>, Diagnostic> {
    let mut lines: Vec<Line> = Vec::new();
    for (number, text) in (1..=u32::MAX).zip(text.split('\n')) {
        if !text.trim().is_empty() {
            budget.foresee(lines.len() as u64 + 1)?;
            let previous = lines.last().map_or(0, |line| line.number);
            let fields = 1 + text.bytes().filter(|byte| *byte == b'\t').count();
            lines.push(Line { number, text, start: Start::between(previous, number), fields });
        }
    }
    Ok(lines)
}

pub fn opens_html(line: &str) -> bool {
    line.trim_start().starts_with('<') && html::count_tags(line, "<table") > 0
}
