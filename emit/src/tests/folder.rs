use std::fs;
use std::path::Path;

use katalog_model::Dataset;

use super::sample::{dataset, number};
use super::{read, scratch};
use crate::{Format, Written, write};

const TEXT_FORMATS: &[Format] = &[Format::Csv, Format::Json, Format::Rust];

/// With one figure changed and the table `option` gone.
fn next_edition() -> Dataset {
    let mut dataset = dataset();
    dataset.tables.pop();
    dataset.tables[0].rows[0].cells[2] = katalog_model::Facts::One(number("7.25", 10));
    dataset
}

fn names(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> =
        entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn every_format_gives_the_same_bytes_again() {
    let (parent, out) = scratch();
    let first = write(&dataset(), &out, &Format::ALL).unwrap();
    let second = write(&dataset(), &out, &Format::ALL).unwrap();
    assert_eq!(second, Written { written: 0, unchanged: first.written, removed: 0 });
    assert_eq!(names(parent.path()), ["out"]);
}

#[test]
fn an_edited_file_is_put_right_wherever_it_differs() {
    let (_parent, out) = scratch();
    let mut long = dataset();
    long.tables[0].rows[0].cells[5] = (0..9000).map(|n| number(&n.to_string(), 10)).collect();
    write(&long, &out, &[Format::Csv]).unwrap();
    let right = read(&out, "csv/facts.csv");
    let late = right.replace(",8999,", ",1,");
    for edited in [&late, &format!("{right}more"), &right[..200_000], ""] {
        fs::write(out.join("csv/facts.csv"), edited).unwrap();
        assert_eq!(write(&long, &out, &[Format::Csv]).unwrap().written, 1);
        assert!(read(&out, "csv/facts.csv") == right);
    }
}

#[test]
fn stale_files_go_and_other_files_stay() {
    let (_parent, out) = scratch();
    write(&dataset(), &out, TEXT_FORMATS).unwrap();
    fs::create_dir(out.join("empty")).unwrap();
    let kept = ["notes.txt", "csv/mine.csv", "rust/Cargo.lock", "csv/option.csv"];
    kept.iter().for_each(|path| fs::write(out.join(path), "mine").unwrap());
    write(&next_edition(), &out, &[Format::Csv, Format::Rust]).unwrap();
    assert_eq!(kept.map(|path| read(&out, path)), ["mine"; 4]);
    assert!(out.join("empty").is_dir());
    assert!(!out.join("json").exists() && !out.join("rust/src/lib_.rs").exists());
}

#[test]
fn a_clone_without_the_manifest_is_brought_up_to_date() {
    let (_parent, out) = scratch();
    write(&dataset(), &out, TEXT_FORMATS).unwrap();
    fs::remove_dir_all(out.join("json")).unwrap();
    fs::remove_file(out.join(".katalog-files")).unwrap();
    fs::remove_file(out.join("csv/facts.csv")).unwrap();
    assert_eq!(write(&next_edition(), &out, TEXT_FORMATS).unwrap().removed, 2);
    assert!(read(&out, "csv/hubs.csv").contains("7.25"));
    assert!(!out.join("csv/option.csv").exists() && !out.join("rust/src/lib_.rs").exists());
}

#[test]
fn a_foreign_file_in_the_way_stops_the_build() {
    for path in ["csv/hubs.csv", "datapackage.json", "json", "rust/src/lib.rs"] {
        let (parent, out) = scratch();
        fs::create_dir_all(out.join(path).parent().unwrap()).unwrap();
        fs::write(out.join(path), r#"{"resources": []}"#).unwrap();
        let error = write(&dataset(), &out, TEXT_FORMATS).unwrap_err();
        assert_eq!(error.code.name, "foreign-file");
        assert!(error.message.contains(path), "{}", error.message);
        assert_eq!(read(&out, path), r#"{"resources": []}"#);
        assert_eq!((names(&out).len(), names(parent.path()).len()), (1, 1));
    }
}

#[cfg(unix)]
#[test]
fn a_forged_manifest_removes_nothing() {
    let (parent, out) = scratch();
    write(&dataset(), &out, &[Format::Csv]).unwrap();
    let manifest = read(&out, ".katalog-files");
    let hash = &manifest.lines().find(|line| line.ends_with("csv/hubs.csv")).unwrap()[..64];
    std::os::unix::fs::symlink(parent.path(), out.join("report")).unwrap();
    let victims = ["../a.csv", "notes.txt", "csv/../../b.csv", "report/c.csv"];
    victims.iter().for_each(|path| fs::write(out.join(path), read(&out, "csv/hubs.csv")).unwrap());
    let forged = victims.map(|path| format!("{hash}  {path}\n")).concat();
    fs::write(out.join(".katalog-files"), manifest + &forged).unwrap();
    assert_eq!(write(&dataset(), &out, &[Format::Csv]).unwrap().removed, 0);
    assert!(victims.iter().all(|path| out.join(path).exists()));
}

#[cfg(unix)]
#[test]
fn links_permissions_and_unchanged_files_survive_a_rebuild() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
    let (parent, out) = scratch();
    write(&dataset(), &out, TEXT_FORMATS).unwrap();
    let link = parent.path().join("link");
    symlink(&out, &link).unwrap();
    symlink("nowhere", out.join("dangling")).unwrap();
    fs::set_permissions(&out, fs::Permissions::from_mode(0o750)).unwrap();
    let identity = || {
        let file = fs::metadata(out.join("csv/hubs__bores.csv")).unwrap();
        (file.ino(), file.modified().unwrap())
    };
    let before = identity();
    write(&next_edition(), &link, TEXT_FORMATS).unwrap();
    assert!(read(&out, "csv/hubs.csv").contains("7.25"));
    assert_eq!(identity(), before);
    assert!(link.is_symlink() && out.join("dangling").is_symlink());
    assert_eq!(fs::metadata(&out).unwrap().mode() & 0o777, 0o750);
    assert_eq!(names(parent.path()), ["link", "out"]);
}
