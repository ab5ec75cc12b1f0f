//! CSV: RFC 4180 with `\n`, in UTF-8. An empty field is null.

use std::io;

use csv::{ByteRecord, ErrorKind, Writer, WriterBuilder};

use super::writer::TableWriter;
use crate::folder::Sink;
use crate::frame::{Datum, Frame, digits};

pub(super) struct Csv {
    writer: Writer<Sink>,
    /// Reused for every row.
    record: ByteRecord,
}

impl Csv {
    pub fn new(frame: &Frame, sink: Sink) -> io::Result<Self> {
        // The crate quotes text that holds the comment character. Here that is the tab, at which
        // spreadsheets split an unquoted field.
        let writer = WriterBuilder::new().comment(Some(b'\t')).from_writer(sink);
        let header: Vec<_> = frame.fields.iter().map(|field| Datum::text(&field.name)).collect();
        let mut csv = Self { writer, record: ByteRecord::new() };
        csv.push(&header)?;
        Ok(csv)
    }
}

impl TableWriter for Csv {
    fn push(&mut self, row: &[Datum]) -> io::Result<()> {
        self.record.clear();
        let mut push = |text: &str| self.record.push_field(text.as_bytes());
        for datum in row {
            match datum {
                Datum::Null => push(""),
                Datum::Text(text) if needs_apostrophe(text) => push(&format!("'{text}")),
                Datum::Text(text) => push(text),
                Datum::Boolean(mark) => push(if *mark { "true" } else { "false" }),
                Datum::Integer(count) => push(itoa::Buffer::new().format(*count)),
                Datum::Number(number) => push(digits(*number).as_ref()),
            }
        }
        // The crate's own conversion would hide the kind of error, such as a full disk.
        self.writer.write_byte_record(&self.record).map_err(|error| match error.kind() {
            ErrorKind::Io(cause) => io::Error::new(cause.kind(), error),
            _ => error.into(),
        })
    }

    fn finish(self: Box<Self>) -> io::Result<Sink> {
        self.writer.into_inner().map_err(|error| error.into_error())
    }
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
