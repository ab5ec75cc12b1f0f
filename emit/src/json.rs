//! JSON: an array with one object per line.

use std::io::{self, Write};

use crate::folder::Sink;
use crate::frame::{Datum, Frame};

pub(crate) fn write(frame: &Frame, sink: &mut Sink) -> io::Result<()> {
    let mut names = Vec::new();
    for field in &frame.fields {
        let opening = if names.is_empty() { '{' } else { ',' };
        names.push(format!("{opening}{}:", serde_json::to_string(&field.name)?));
    }
    let mut line = b"\n".to_vec();
    sink.write_all(b"[")?;
    frame.each_row(&mut |row| {
        for (name, datum) in names.iter().zip(row) {
            line.extend_from_slice(name.as_bytes());
            push(&mut line, datum)?;
        }
        line.push(b'}');
        sink.write_all(&line)?;
        line.clear();
        line.extend_from_slice(b",\n");
        Ok(())
    })?;
    sink.write_all(b"\n]\n")
}

fn push(line: &mut Vec<u8>, datum: &Datum) -> io::Result<()> {
    match datum {
        Datum::Null => line.write_all(b"null"),
        Datum::Boolean(mark) => write!(line, "{mark}"),
        Datum::Integer(count) => line.write_all(itoa::Buffer::new().format(*count).as_bytes()),
        Datum::Text(text) => Ok(serde_json::to_writer(line, text.as_ref())?),
        Datum::Number(number) => {
            // With its point, so that a reader which infers types finds the same one in each build.
            let number = number.normalize();
            write!(line, "{number}{}", if number.scale() == 0 { ".0" } else { "" })
        }
    }
}
