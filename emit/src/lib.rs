//! Writes a dataset into an output folder. Each format is one module; all read the same frames.

mod codes;
mod csv;
mod dictionary;
mod folder;
mod format;
mod frame;
mod json;
mod markdown;
mod package;
mod parquet;
mod report;
mod rust;
mod spelling;
mod sqlite;
mod tables;
#[cfg(test)]
mod tests;
mod xlsx;

use std::path::Path;

use katalog_model::{Dataset, Diagnostic};
use rayon::prelude::*;

pub use codes::{CANNOT_WRITE, CODES};
pub use csv::needs_apostrophe;
pub use folder::Written;
pub use format::Format;

use folder::{DATABASE, DICTIONARY, Folder, WORKBOOK};
use frame::Frame;

/// The version of the output's layout. It rises when a reader of the old one would go wrong.
pub const FORMAT_VERSION: u32 = 1;

/// Makes `out` hold the dataset in these formats, and nothing from an earlier build.
///
/// On an error `out` is as it was. Files that no build wrote are never changed or removed.
pub fn write(dataset: &Dataset, out: &Path, formats: &[Format]) -> Result<Written, Diagnostic> {
    let frames = frame::all(dataset)?;
    let folder = Folder::open(out)?;
    let tabular: Vec<_> = tables::FORMATS.into_iter().filter(|f| formats.contains(f)).collect();
    let chosen = Format::ALL.into_par_iter().filter(|format| formats.contains(format));
    let (tables, others) = rayon::join(
        || tables::write(&frames, &tabular, &folder),
        || first_error(chosen.map(|format| write_format(format, dataset, &frames, &folder))),
    );
    tables.and(others)?;
    folder.put(DICTIONARY, |sink| dictionary::write(dataset, &frames, sink))?;
    if let Some(&described) = tabular.first() {
        package::write(dataset, &frames, described, &folder)?;
    }
    folder.commit()
}

fn write_format(
    format: Format,
    dataset: &Dataset,
    frames: &[Frame],
    folder: &Folder,
) -> Result<(), Diagnostic> {
    match format {
        // `tables` writes these together.
        Format::Csv | Format::Json | Format::Parquet => Ok(()),
        Format::Rust => rust::write(dataset, folder),
        Format::Report => report::write(dataset, folder),
        Format::Sqlite => {
            folder.put(DATABASE, |sink| sqlite::write(frames, &folder.scratch(), sink))
        }
        Format::Xlsx => folder.put(WORKBOOK, |sink| xlsx::write(frames, sink)),
    }
}

/// The first error in order, not in time, so that a failure reads the same on each run.
fn first_error(
    results: impl ParallelIterator<Item = Result<(), Diagnostic>>,
) -> Result<(), Diagnostic> {
    results.find_first(Result::is_err).unwrap_or(Ok(()))
}
