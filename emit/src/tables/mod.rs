//! The formats that have a file per table. A table's rows are made once, for all of them.

mod csv;
mod json;
mod parquet;
mod writer;

use std::io;

use katalog_model::Diagnostic;
use rayon::prelude::*;

use self::csv::Csv;
pub use self::csv::needs_apostrophe;
use crate::folder::{Folder, Sink};
use crate::format::Format;
use crate::frame::Frame;
use crate::parallel::first_error;
use json::Json;
use parquet::Parquet;
use writer::TableWriter;

/// In the order in which `datapackage.json` prefers to describe them.
pub(crate) const FORMATS: [Format; 3] = [Format::Csv, Format::Parquet, Format::Json];

pub(crate) fn write(
    frames: &[Frame],
    formats: &[Format],
    folder: &Folder,
) -> Result<(), Diagnostic> {
    if formats.is_empty() {
        return Ok(());
    }
    // Backwards, so that the long evidence tables start first.
    let frames = frames.par_iter().rev().with_max_len(1);
    first_error(frames.map(|frame| write_one(frame, formats, folder)))
}

fn write_one(frame: &Frame, formats: &[Format], folder: &Folder) -> Result<(), Diagnostic> {
    let paths: Vec<_> = formats.iter().map(|format| format.path_of(&frame.name)).collect();
    let mut writers = Vec::new();
    for (&format, path) in formats.iter().zip(&paths) {
        let writer = begin(format, frame, folder.begin(path));
        writers.push(writer.map_err(|error| folder.failure(path, &error))?);
    }
    let mut current = 0;
    let pushed = frame.each_row(&mut |row| {
        writers.iter_mut().enumerate().try_for_each(|(index, writer)| {
            current = index;
            writer.push(row)
        })
    });
    pushed.map_err(|error| folder.failure(&paths[current], &error))?;
    writers.into_iter().zip(&paths).try_for_each(|(writer, path)| folder.end(path, writer.finish()))
}

fn begin(format: Format, frame: &Frame, sink: Sink) -> io::Result<Box<dyn TableWriter>> {
    Ok(match format {
        Format::Csv => Box::new(Csv::new(frame, sink)?),
        Format::Json => Box::new(Json::new(frame, sink)?),
        _ => Box::new(Parquet::new(frame, sink)?),
    })
}
