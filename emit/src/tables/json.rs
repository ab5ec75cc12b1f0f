//! JSON: an array with one object per line.

use std::io::{self, Write};

use super::writer::TableWriter;
use crate::folder::Sink;
use crate::frame::{Datum, Frame, write_with_point};

pub(super) struct Json {
    sink: Sink,
    /// What comes before each value: `{"size":`, then `,"mass_kg":`.
    names: Vec<String>,
    is_empty: bool,
}

impl Json {
    pub fn new(frame: &Frame, mut sink: Sink) -> io::Result<Self> {
        let mut names = Vec::new();
        for field in &frame.fields {
            let opening = if names.is_empty() { "\n{" } else { "," };
            let name = serde_json::to_string(&field.name)?;
            names.push(format!("{opening}{name}:"));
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
            out.extend_from_slice(name.as_bytes());
            match datum {
                Datum::Null => out.extend_from_slice(b"null"),
                Datum::Boolean(mark) => serde_json::to_writer(&mut *out, mark)?,
                Datum::Integer(count) => serde_json::to_writer(&mut *out, count)?,
                // `1889.0`, so that a reader infers a float even from a column of whole figures.
                Datum::Number(number) => write_with_point(*number, out)?,
                Datum::Text(text) => serde_json::to_writer(&mut *out, text)?,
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
