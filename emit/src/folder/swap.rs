//! Replaces the folder in one step, by exchanging it with the stage.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::Path;

use super::lock::Lock;
use super::paths::Changes;
use super::sink::create_parent;

/// A swap links every file that is kept. With more than this, as for `--out ~`, it is not tried.
const MOST_KEPT: usize = 200_000;

/// On an error `out` is untouched, and the staged files are still in `stage`.
pub(super) fn exchange(out: &Path, stage: &Path, changes: &Changes) -> io::Result<()> {
    // A swap would strand the user's shell in the old folder.
    let is_working_in_it = std::env::current_dir().is_ok_and(|here| here.starts_with(out));
    if stage.starts_with(out) || is_working_in_it {
        return Err(ErrorKind::Unsupported.into());
    }
    let mut room = MOST_KEPT;
    each_kept(out, Path::new(""), changes, &mut |path, is_folder| {
        room = room.checked_sub(1).ok_or(ErrorKind::Unsupported)?;
        if is_folder {
            system::copy_folder(&out.join(path), &stage.join(path))
        } else {
            // A hard link keeps the file's inode and time, so nothing downstream rebuilds.
            fs::hard_link(out.join(path), stage.join(path))
        }
    })?;
    // After the swap the stage is the folder, so the next build waits on this lock.
    let _lock = Lock::on(File::open(stage))?;
    system::exchange(stage, out)?;
    let old = stage;
    // Saves what another program wrote between the linking and the swap.
    let modified = |path: &Path| fs::symlink_metadata(path).and_then(|file| file.modified()).ok();
    let _ = each_kept(old, Path::new(""), changes, &mut |path, is_folder| {
        let (from, to) = (old.join(path), out.join(path));
        if !is_folder && modified(&from) > modified(&to) {
            let _ = create_parent(&to).and_then(|()| fs::rename(&from, &to));
        }
        Ok(())
    });
    let _ = fs::remove_dir_all(old);
    Ok(())
}

/// Visits every folder, and every file that is neither replaced nor stale. Follows no link.
fn each_kept(
    root: &Path,
    folder: &Path,
    changes: &Changes,
    visit: &mut dyn FnMut(&Path, bool) -> io::Result<()>,
) -> io::Result<()> {
    visit(folder, true)?;
    for entry in fs::read_dir(root.join(folder))? {
        let entry = entry?;
        let path = folder.join(entry.file_name());
        let goes = |path: &str| changes.staged.contains(path) || changes.stale.contains(path);
        if entry.file_type()?.is_dir() {
            each_kept(root, &path, changes, visit)?;
        } else if !path.to_str().is_some_and(goes) {
            visit(&path, false)?;
        }
    }
    Ok(())
}

#[cfg(any(target_os = "linux", target_vendor = "apple"))]
mod system {
    use std::os::unix::fs::{MetadataExt, chown};
    use std::path::Path;
    use std::{fs, io};

    use rustix::fs::{Access, CWD, RenameFlags, access, renameat_with};

    pub fn exchange(one: &Path, other: &Path) -> io::Result<()> {
        Ok(renameat_with(CWD, one, CWD, other, RenameFlags::EXCHANGE)?)
    }

    /// Makes `to` a folder with the owner and permissions of `from`.
    pub fn copy_folder(from: &Path, to: &Path) -> io::Result<()> {
        // The old one must be emptied after the swap.
        access(from, Access::WRITE_OK)?;
        fs::create_dir_all(to)?;
        let (old, new) = (fs::metadata(from)?, fs::metadata(to)?);
        if old.dev() != new.dev() {
            return Err(io::ErrorKind::CrossesDevices.into());
        }
        if (old.uid(), old.gid()) != (new.uid(), new.gid()) {
            chown(to, Some(old.uid()), Some(old.gid()))?;
        }
        fs::set_permissions(to, old.permissions())
    }
}

#[cfg(not(any(target_os = "linux", target_vendor = "apple")))]
mod system {
    use std::io;
    use std::path::Path;

    pub fn exchange(_: &Path, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub fn copy_folder(_: &Path, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
