//! JSON: an array with one object per line.

use std::io::{self, Write};

use crate::folder::Sink;
use crate::frame::{Datum, Frame};
use crate::spelling::{
    Repeated, needs_escape, push_boolean, push_bytes, push_decimal, push_integer,
};
use crate::tables::TableWriter;

pub(crate) struct Json {
    sink: Sink,
    /// What comes before each value: `{"size":`, then `,"mass_kg":`.
    names: Vec<Repeated>,
    is_empty: bool,
}

impl Json {
    pub fn new(frame: &Frame, mut sink: Sink) -> io::Result<Self> {
        let mut names = Vec::new();
        for field in &frame.fields {
            let opening = if names.is_empty() { "\n{" } else { "," };
            let name = serde_json::to_string(&field.name)?;
            names.push(Repeated::new(&format!("{opening}{name}:")));
        }
        sink.write_all(b"[")?;
        Ok(Self { sink, names, is_empty: true })
    }
}

impl TableWriter for Json {
    fn push(&mut self, row: &[Datum]) -> io::Result<()> {
        let out = self.sink.buffer()?;
        if !std::mem::take(&mut self.is_empty) {
            out.push(b',');
        }
        for (name, datum) in self.names.iter().zip(row) {
            name.push_to(out);
            match datum {
                Datum::Null => out.extend_from_slice(b"null"),
                Datum::Boolean(mark) => push_boolean(out, *mark),
                Datum::Integer(count) => push_integer(out, *count),
                // With its point, so that a reader infers the same type in each build.
                Datum::Number(number) => push_decimal(out, *number, ".0"),
                Datum::Text(text) => push_text(out, text)?,
            }
        }
        out.push(b'}');
        Ok(())
    }

    fn finish(mut self: Box<Self>) -> io::Result<Sink> {
        self.sink.write_all(b"\n]\n")?;
        Ok(self.sink)
    }
}

#[inline]
fn push_text(out: &mut Vec<u8>, text: &str) -> io::Result<()> {
    if needs_escape(text, [b'"', b'\\']) {
        return Ok(serde_json::to_writer(out, text)?);
    }
    out.push(b'"');
    push_bytes(out, text.as_bytes());
    out.push(b'"');
    Ok(())
}
