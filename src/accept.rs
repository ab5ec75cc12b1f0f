//! Records the documents' present headers in the lock files.

use std::fs;
use std::path::PathBuf;

use katalog_emit::CANNOT_WRITE;
use katalog_model::{Dataset, Diagnostic, Site};
use katalog_normalize::{LOCK_CODES, LockFile};

use crate::compile::is_lost_table;
use crate::error::Error;

/// How the documents differ from their locks, and the locks that would accept them as they are.
///
/// ```
/// let review = katalog::Compiler::new().catalogues(["spidex"]).review("sources")?;
/// assert_eq!(review.changes().count(), 0);
/// # Ok::<(), katalog::Error>(())
/// ```
#[derive(Debug)]
pub struct Review {
    pub(crate) dataset: Dataset,
    pub(crate) locks: Vec<LockFile>,
    pub(crate) sources: PathBuf,
}

impl Review {
    /// The product tables and findings under the old locks.
    pub fn dataset(&self) -> &Dataset {
        &self.dataset
    }

    /// The findings and hints that tell what has changed.
    pub fn changes(&self) -> impl Iterator<Item = &Diagnostic> {
        self.dataset.findings.iter().filter(|finding| LOCK_CODES.contains(&finding.code))
    }

    /// Writes the lock files that differ, and returns their paths.
    ///
    /// Fails if a recipe has lost its table, whose header would be forgotten.
    pub fn accept(&self) -> Result<Vec<PathBuf>, Error> {
        let lost: Vec<_> =
            self.dataset.findings.iter().filter(|it| is_lost_table(it)).cloned().collect();
        if !lost.is_empty() {
            return Err(Error::under(&self.sources, lost));
        }
        let mut written = Vec::new();
        for lock in &self.locks {
            let path = self.sources.join(&lock.path);
            if fs::read_to_string(&path).is_ok_and(|old| old.lines().eq(lock.text.lines())) {
                continue;
            }
            // A full disk must not leave half a lock.
            let staged = path.with_extension("lock.new");
            let done = fs::write(&staged, &lock.text).and_then(|()| fs::rename(&staged, &path));
            if let Err(error) = done {
                let _ = fs::remove_file(&staged);
                let (site, message) =
                    (Site::file(path.display().to_string()), format!("cannot write it: {error}"));
                return Err(Diagnostic::new(&CANNOT_WRITE, site, message).into());
            }
            written.push(path);
        }
        Ok(written)
    }
}
