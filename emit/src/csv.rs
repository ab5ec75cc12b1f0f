//! CSV: RFC 4180 with `\n`, in UTF-8. An empty field is null.
//!
//! Fields go straight into the file's buffer, which saves the copies that a record would cost.

use std::io;

use crate::folder::Sink;
use crate::frame::{Datum, Frame};
use crate::spelling::{needs_escape, push_boolean, push_bytes, push_decimal, push_integer};
use crate::tables::TableWriter;

pub(crate) struct Csv(Sink);

impl Csv {
    pub fn new(frame: &Frame, sink: Sink) -> io::Result<Self> {
        let header: Vec<_> = frame.fields.iter().map(|field| Datum::text(&field.name)).collect();
        let mut csv = Self(sink);
        csv.push(&header)?;
        Ok(csv)
    }
}

impl TableWriter for Csv {
    fn push(&mut self, row: &[Datum]) -> io::Result<()> {
        let out = self.0.buffer()?;
        for (index, datum) in row.iter().enumerate() {
            if index > 0 {
                out.push(b',');
            }
            match datum {
                Datum::Null => {}
                Datum::Text(text) => push_text(out, text),
                Datum::Boolean(mark) => push_boolean(out, *mark),
                Datum::Integer(count) => push_integer(out, *count),
                Datum::Number(number) => push_decimal(out, *number, ""),
            }
        }
        out.push(b'\n');
        Ok(())
    }

    fn finish(self: Box<Self>) -> io::Result<Sink> {
        Ok(self.0)
    }
}

#[inline]
fn push_text(out: &mut Vec<u8>, text: &str) {
    let is_quoted = needs_escape(text, [b'"', b',']);
    if is_quoted {
        out.push(b'"');
    }
    if !text.as_bytes().first().is_some_and(u8::is_ascii_alphanumeric) && needs_apostrophe(text) {
        out.push(b'\'');
    }
    if !is_quoted {
        return push_bytes(out, text.as_bytes());
    }
    if text.contains('"') {
        out.extend_from_slice(text.replace('"', "\"\"").as_bytes());
    } else {
        out.extend_from_slice(text.as_bytes());
    }
    out.push(b'"');
}

/// Whether a spreadsheet would compute the text. Text that starts with an apostrophe gets one
/// too, so that dropping a leading apostrophe always gives the text back.
pub fn needs_apostrophe(text: &str) -> bool {
    let mut chars = text.trim_start_matches(' ').chars();
    match chars.next() {
        Some('=' | '@' | '\'' | '\t' | '\r' | '\n' | '＝' | '＠' | '＋' | '－') => true,
        Some('+' | '-') => !chars.all(|c| c.is_ascii_digit() || matches!(c, '.' | ',')),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::needs_apostrophe;

    #[test]
    fn only_text_that_a_spreadsheet_would_compute_is_guarded() {
        for text in ["=1+1", " =A1", "@SUM(A1)", "+cmd|x", "-0,3/+0,6", "\t=1", "'quoted"] {
            assert!(needs_apostrophe(text), "{text}");
        }
        for text in ["-", "-0,5", "+1.4", "12/24", "size=19", "±0,5"] {
            assert!(!needs_apostrophe(text), "{text}");
        }
    }
}
