//! CSV: RFC 4180 with `\n`, in UTF-8. An empty field is null.

use std::io::{self, Write};

use crate::folder::Sink;
use crate::frame::{Datum, Frame};

pub(crate) fn write(frame: &Frame, sink: &mut Sink) -> io::Result<()> {
    let mut csv = csv::Writer::from_writer(sink);
    let mut record = csv::ByteRecord::new();
    let mut spelled = Vec::new();
    frame.fields.iter().for_each(|field| push_text(&mut record, &field.name));
    csv.write_byte_record(&record).map_err(cause)?;
    frame.each_row(&mut |row| {
        record.clear();
        for datum in row {
            match datum {
                Datum::Null => record.push_field(b""),
                Datum::Text(text) => push_text(&mut record, text),
                Datum::Boolean(mark) => record.push_field(if *mark { b"true" } else { b"false" }),
                Datum::Integer(count) => {
                    record.push_field(itoa::Buffer::new().format(*count).as_bytes());
                }
                Datum::Number(number) => {
                    spelled.clear();
                    write!(spelled, "{}", number.normalize())?;
                    record.push_field(&spelled);
                }
            }
        }
        csv.write_byte_record(&record).map_err(cause)
    })?;
    csv.flush()
}

/// Unwraps an I/O error, whose kind decides the advice.
fn cause(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}

fn push_text(record: &mut csv::ByteRecord, text: &str) {
    if needs_apostrophe(text) {
        record.push_field(format!("'{text}").as_bytes());
    } else {
        record.push_field(text.as_bytes());
    }
}

/// Whether a spreadsheet would compute the text. Text that starts with an apostrophe gets one
/// too, so that dropping a leading apostrophe always gives the text back.
fn needs_apostrophe(text: &str) -> bool {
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
