//! Builds that are killed, crowded, or refused by the system. The earlier output must stay whole.
#![cfg(unix)]

use std::collections::BTreeMap;
use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Output, Stdio};

use crate::output::{one_table, tree};
use crate::support::Scratch;

const BUILD_NEW: [&str; 3] = ["build", "--sources", "new"];

/// Two editions of a catalogue, with `out` built from the old one.
struct Editions {
    scratch: Scratch,
    old: BTreeMap<String, Vec<u8>>,
    new: BTreeMap<String, Vec<u8>>,
}

impl Editions {
    fn new() -> Self {
        let scratch = Scratch::new();
        for (edition, first) in [("old", 100), ("new", 200)] {
            let rows = (1..200).map(|size| format!("{size}\t{}\tstal\n", first + size));
            one_table(&scratch, edition, &format!("{edition}_hubs"), &rows.collect::<String>());
        }
        scratch.katalog(&BUILD_NEW).exits(0);
        let new = tree(&scratch.path("out"));
        scratch.katalog(&["build", "--sources", "old"]).exits(0);
        Self { old: tree(&scratch.path("out")), new, scratch }
    }

    fn out(&self) -> BTreeMap<String, Vec<u8>> {
        tree(&self.scratch.path("out"))
    }

    /// Runs a script, in which `$0` is the binary, after the words of `launcher`.
    fn shell(&self, launcher: &[&str], script: &str) -> std::io::Result<Output> {
        let words = [launcher, &["sh", "-c", script, env!("CARGO_BIN_EXE_katalog")]].concat();
        Command::new(words[0]).args(&words[1..]).current_dir(self.scratch.path("")).output()
    }

    /// Runs a script that may mount, unseen by all others. Many systems forbid that, so the tests
    /// that call this run only with `--ignored`.
    fn with_own_mounts(&self, script: &str) -> Output {
        let launcher = ["unshare", "--map-root-user", "--mount"];
        let trial = self.shell(&launcher, "mount -t tmpfs none out");
        assert!(trial.as_ref().is_ok_and(|run| run.status.success()), "cannot mount: {trial:?}");
        self.shell(&launcher, script).unwrap()
    }

    #[track_caller]
    fn assert_refused(&self, run: &Output, cause: &str) {
        let stderr = String::from_utf8_lossy(&run.stderr);
        assert_eq!(run.status.code(), Some(2), "{stderr}");
        assert!(stderr.contains("cannot write `out") && stderr.contains(cause), "{stderr}");
        assert!(self.out() == self.old);
        self.assert_tidy();
    }

    #[track_caller]
    fn assert_tidy(&self) {
        let names = fs::read_dir(self.scratch.path("")).unwrap().map(|e| e.unwrap().file_name());
        assert_eq!(names.count(), ["old", "new", "out"].len());
    }
}

#[test]
fn a_kill_in_the_middle_of_a_file_changes_nothing_and_the_next_build_clears_up() {
    let editions = Editions::new();
    // The system kills a process when a file of its own passes this size.
    let run = editions.shell(&[], r#"ulimit -c 0; ulimit -f 32; exec "$0" build --sources new"#);
    assert!(run.unwrap().status.signal().is_some());
    assert!(editions.scratch.path(".out.katalog-stage").is_dir());
    assert!(editions.out() == editions.old);

    editions.scratch.katalog(&BUILD_NEW).exits(0);
    assert!(editions.out() == editions.new);
    editions.assert_tidy();
}

#[test]
fn a_kill_at_any_step_leaves_one_edition_whole() {
    let editions = Editions::new();
    // The last two appear just before the swap, and just after it.
    for sign in ["", "csv", "datapackage.json", ".katalog-files", "csv/old_hubs.csv"] {
        editions.scratch.katalog(&["build", "--sources", "old"]).exits(0);
        let sign = editions.scratch.path(".out.katalog-stage").join(sign);
        let mut build = editions.scratch.command(&BUILD_NEW).stdout(Stdio::null()).spawn().unwrap();
        while !sign.exists() && build.try_wait().unwrap().is_none() {
            std::thread::yield_now();
        }
        build.kill().unwrap();
        build.wait().unwrap();
        assert!([&editions.old, &editions.new].contains(&&editions.out()), "{}", sign.display());
    }
}

#[test]
fn builds_at_once_take_turns() {
    let editions = Editions::new();
    let builds = ["new", "old", "new", "old", "new"].map(|sources| {
        let mut build = editions.scratch.command(&["build", "--sources", sources]);
        build.stdout(Stdio::null()).spawn().unwrap()
    });
    assert_eq!(builds.map(|mut build| build.wait().unwrap().code()), [Some(0); 5]);
    assert!([&editions.old, &editions.new].contains(&&editions.out()));
    editions.assert_tidy();
}

#[test]
fn a_refused_write_is_reported_in_every_format() {
    let editions = Editions::new();
    for format in ["csv", "json", "parquet", "rust", "sqlite", "xlsx"] {
        // With the signal ignored, a write past the limit fails as on a full disk.
        let script = format!(
            r#"trap '' XFSZ; ulimit -f 4; exec "$0" build --sources new --format {format}"#
        );
        editions.assert_refused(&editions.shell(&[], &script).unwrap(), "free some space");
    }
}

#[test]
#[ignore = "needs private mounts, by `unshare`"]
fn a_full_disk_leaves_the_earlier_output() {
    let editions = Editions::new();
    let script = r#"set -e; mount -t tmpfs -o size=4m none out; "$0" build --sources old
        cat /dev/zero > out/filler || true
        "$0" build --sources new && exit 0 || status=$?
        rm out/filler; cp -a out left; umount out; rm -r out; mv left out; exit $status"#;
    let run = editions.with_own_mounts(script);
    editions.assert_refused(&run, "free some space");
}

#[test]
fn a_read_only_folder_is_left_alone() {
    let editions = Editions::new();
    for folder in ["out", "out/csv"] {
        let set =
            |mode| fs::set_permissions(editions.scratch.path(folder), Permissions::from_mode(mode));
        set(0o555).unwrap();
        let run = editions.scratch.command(&BUILD_NEW).output().unwrap();
        set(0o755).unwrap();
        editions.assert_refused(&run, "read-only");
    }
}

#[test]
#[ignore = "needs private mounts, by `unshare`"]
fn a_read_only_mount_is_left_alone() {
    let editions = Editions::new();
    let script =
        r#"mount --bind out out && mount -o remount,ro,bind out && "$0" build --sources new"#;
    let run = editions.with_own_mounts(script);
    editions.assert_refused(&run, "make the folder writable");
}

#[test]
#[ignore = "needs private mounts, by `unshare`"]
fn a_mount_point_under_a_read_only_parent_is_rebuilt_in_place() {
    let editions = Editions::new();
    let script = r#"set -e; mount --bind out out; mount --rbind . "$PWD"; cd "$PWD"
        mount -o remount,ro,bind "$PWD"; "$0" build --sources new"#;
    let run = editions.with_own_mounts(script);
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    assert!(editions.out() == editions.new);
}

#[test]
fn the_working_directory_is_rebuilt_in_place() {
    let editions = Editions::new();
    let script = r#"cd out && "$0" build --sources ../new --out . && test -f csv/new_hubs.csv"#;
    assert!(editions.shell(&[], script).unwrap().status.success());
    assert!(editions.out() == editions.new);
    editions.assert_tidy();
}

#[test]
fn a_closed_pipe_does_not_stop_a_build() {
    let editions = Editions::new();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut build = editions.scratch.command(&BUILD_NEW);
    let status = build.stderr(writer.try_clone().unwrap()).stdout(writer).status().unwrap();
    assert_eq!(status.code(), Some(0));
    assert!(editions.out() == editions.new);
}

#[test]
fn a_file_in_the_folders_place_is_named() {
    let editions = Editions::new();
    let run =
        editions.scratch.katalog(&["build", "--sources", "new", "--out", "old/acme/acme.txt"]);
    assert!(run.exits(2).stderr.contains("`old/acme/acme.txt`: it is a file, not a folder"));
}
