//! The lines of a text.

use std::borrow::Cow;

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

/// Writes a run of spaces as plain ones, so that it parts columns also if some do not break.
/// One such space alone holds a figure together, and stays.
pub fn with_plain_gaps(text: &str) -> Cow<'_, str> {
    let is_fixed =
        |c: char| matches!(c, '\u{a0}' | '\u{2002}'..='\u{200a}' | '\u{202f}' | '\u{3000}');
    if text.is_ascii() || !text.contains(is_fixed) {
        return text.into();
    }
    let is_space = |c: char| c == ' ' || is_fixed(c);
    let plain = |line: &'_ str| -> String {
        let is_aligned = !line.contains(['\t', '|']);
        let spaced = |at: usize, c: char| {
            line[..at].ends_with(is_space) || line[at + c.len_utf8()..].starts_with(is_space)
        };
        let chars = line.char_indices();
        chars
            .map(|(at, c)| if is_aligned && is_fixed(c) && spaced(at, c) { ' ' } else { c })
            .collect()
    };
    text.split_inclusive('\n').map(plain).collect::<String>().into()
}

pub fn opens_html(line: &str) -> bool {
    line.trim_start().starts_with('<') && html::count_tags(line, "<table") > 0
}
