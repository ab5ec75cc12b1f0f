//! Tests of [`crate::write`] on a small dataset that has every kind of column and hostile text.

mod folder;
mod formats;
mod sample;

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

/// An output folder that does not exist yet, and the scratch folder around it.
fn scratch() -> (TempDir, PathBuf) {
    let parent = TempDir::new().unwrap();
    let out = parent.path().join("out");
    (parent, out)
}

fn read(out: &Path, path: &str) -> String {
    fs::read_to_string(out.join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}
