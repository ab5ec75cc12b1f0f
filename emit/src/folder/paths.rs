//! Paths within the output folder: relative, and with `/`.

use std::collections::BTreeSet;

pub(crate) const DESCRIPTOR: &str = "datapackage.json";
pub(crate) const DICTIONARY: &str = "dictionary.md";
pub(crate) const DATABASE: &str = "katalog.sqlite";
pub(crate) const WORKBOOK: &str = "katalog.xlsx";
/// Lists every file that a build wrote, with its hash.
pub(super) const MANIFEST: &str = ".katalog-files";

/// What a commit has to do.
pub(super) struct Changes<'a> {
    /// New or changed files, which wait in the stage.
    pub staged: BTreeSet<&'a str>,
    /// Files of an earlier build that this one does not have.
    pub stale: BTreeSet<&'a str>,
}

/// `rust/src` and then `rust`, for `rust/src/lib.rs`.
pub(super) fn folders_of(path: &str) -> impl Iterator<Item = &str> {
    path.rmatch_indices('/').map(|(at, _)| &path[..at])
}
