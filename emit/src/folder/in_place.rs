//! Replaces files one by one, where the folder cannot be swapped.
//!
//! Every new file is complete before the first rename, and an error undoes the renames. All old
//! files leave before a new one arrives, `datapackage.json` first out and last in. So a kill in
//! those moments leaves a folder that lacks it, and never old figures beside new.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::paths::{Changes, DESCRIPTOR, MANIFEST};
use super::sink::create_parent;

/// `claims` is a manifest of both old and new files, so that after a kill the next build may
/// replace either.
pub(super) fn replace(out: &Path, stage: &Path, changes: &Changes, claims: &str) -> io::Result<()> {
    let aside = stage.join(".old");
    let staged = || changes.staged.iter().copied().filter(|&path| path != MANIFEST);
    let mut leaving: Vec<_> = staged().chain(changes.stale.iter().copied()).collect();
    leaving.retain(|path| out.join(path).exists());
    leaving.sort_by_key(|&path| path != DESCRIPTOR);
    let mut arriving: Vec<_> = staged().collect();
    arriving.sort_by_key(|&path| path == DESCRIPTOR);

    let mut moves = Vec::new();
    moves.extend(leaving.iter().map(|path| (out.join(path), aside.join(path))));
    moves.extend(arriving.iter().map(|path| (stage.join(path), out.join(path))));
    if changes.staged.contains(MANIFEST) {
        let interim = stage.join(".interim");
        fs::write(&interim, claims)?;
        fs::rename(interim, out.join(MANIFEST))?;
        moves.push((stage.join(MANIFEST), out.join(MANIFEST)));
    }
    move_all(&moves)
}

fn move_all(moves: &[(PathBuf, PathBuf)]) -> io::Result<()> {
    for (done, (from, to)) in moves.iter().enumerate() {
        if let Err(error) = create_parent(to).and_then(|()| fs::rename(from, to)) {
            for (from, to) in moves[..done].iter().rev() {
                let _ = fs::rename(to, from);
            }
            return Err(error);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_move_undoes_those_before_it() {
        let folder = tempfile::tempdir().unwrap();
        let at = |path: &str| folder.path().join(path);
        fs::write(at("table"), "old").unwrap();
        fs::write(at("staged"), "new").unwrap();
        let moves = [("table", "aside/table"), ("staged", "table"), ("missing", "other")];
        assert!(move_all(&moves.map(|(from, to)| (at(from), at(to)))).is_err());
        assert_eq!(fs::read_to_string(at("table")).unwrap(), "old");
    }
}
