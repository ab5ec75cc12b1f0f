//! `sizing/` is a workspace of its own, so its tests are run from here.

use std::process::Command;

use crate::support::repository;

#[test]
fn its_own_tests_pass() {
    let mut cargo = Command::new(env!("CARGO"));
    let run = cargo.args(["test", "--locked"]).current_dir(repository("sizing")).output().unwrap();
    let [stdout, stderr] = [&run.stdout, &run.stderr].map(|text| String::from_utf8_lossy(text));
    assert!(run.status.success(), "{stdout}\n{stderr}");
}
