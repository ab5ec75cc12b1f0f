//! One build at a time in a folder. The system drops the lock of a build that is killed.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

/// Used where a folder itself cannot be locked: on Windows, and on NFS.
const LOCK_FILE: &str = ".katalog-lock";

pub(super) struct Lock {
    _held: File,
}

impl Lock {
    /// Creates the folder if need be, waits for it, and gives its real path.
    pub fn folder(path: &Path) -> io::Result<(PathBuf, Self)> {
        // A swap moves the working directory, if that is inside.
        let path = std::path::absolute(path)?;
        loop {
            create(&path)?;
            match Self::once(&path) {
                Ok(Some(locked)) => return Ok(locked),
                // The build that we waited for swapped the folder, or failed and removed it.
                Ok(None) => {}
                Err(error) if error.kind() == ErrorKind::NotFound && !path.exists() => {}
                Err(error) => return Err(error),
            }
        }
    }

    fn once(path: &Path) -> io::Result<Option<(PathBuf, Self)>> {
        let real = fs::canonicalize(path)?;
        if let Ok(lock) = Self::on(File::open(&real)) {
            return Ok(lock.is_at(&real)?.then_some((real, lock)));
        }
        let lock = Self::on(File::options().append(true).create(true).open(real.join(LOCK_FILE)))?;
        Ok(Some((real, lock)))
    }

    pub fn on(file: io::Result<File>) -> io::Result<Self> {
        let file = file?;
        file.lock()?;
        Ok(Self { _held: file })
    }

    #[cfg(unix)]
    fn is_at(&self, path: &Path) -> io::Result<bool> {
        use std::os::unix::fs::MetadataExt;
        let (held, now) = (self._held.metadata()?, fs::metadata(path)?);
        Ok((held.dev(), held.ino()) == (now.dev(), now.ino()))
    }

    #[cfg(not(unix))]
    fn is_at(&self, _: &Path) -> io::Result<bool> {
        Ok(true)
    }
}

fn create(path: &Path) -> io::Result<()> {
    fs::create_dir_all(path).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists if path.exists() => {
            io::Error::new(ErrorKind::NotADirectory, "it is a file, not a folder")
        }
        ErrorKind::AlreadyExists => io::Error::new(ErrorKind::NotFound, "a link leads nowhere"),
        _ => error,
    })
}
