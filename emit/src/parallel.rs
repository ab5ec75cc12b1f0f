//! Errors of files that are written in parallel.

use katalog_model::Diagnostic;
use rayon::prelude::*;

/// The first error in order, not in time, so that a failure reads the same on each run.
pub(crate) fn first_error(
    results: impl ParallelIterator<Item = Result<(), Diagnostic>>,
) -> Result<(), Diagnostic> {
    results.find_first(Result::is_err).unwrap_or(Ok(()))
}
